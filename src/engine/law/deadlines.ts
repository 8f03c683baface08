import { addMonths, weekdayOf, type Day } from "../calendar";
import { refusal } from "../error";
import { capitalised, dateInWords, isoDate } from "../swedish";
import { workingDayFrom } from "./working-days";

export interface PriceNotice {
  readonly notified: Day;
  readonly change?: Day;
  readonly negotiationEnded?: Day;
  /** The day on which the mediation was ended, or the application for it refused. */
  readonly mediationEnded?: Day;
}

export interface Deadline {
  readonly name: string;
  /** Absent while the event that starts the time has not happened. */
  readonly day?: Day;
  readonly statute: string;
  /** The rule, as it continues a sentence after the date. */
  readonly explanation: string;
}

export interface Deadlines {
  readonly negotiation: Required<Deadline>;
  readonly termination: Required<Deadline>;
  readonly earliestChange: Required<Deadline>;
  readonly mediation: Deadline;
}

/** A time that must pass, and the rule that sets it. */
interface Wait {
  readonly until: Day;
  readonly rule: string;
}

const THREE_WEEKS = 21;
const NOTICE_MONTHS = 2;
const WEEKDAYS = ["söndag", "måndag", "tisdag", "onsdag", "torsdag", "fredag", "lördag"];
const AFTER_NEGOTIATION = "tre veckor efter beskedet att förhandlingen är avslutad";
const AFTER_MEDIATION = "tre veckor efter beslutet att avsluta medlingen eller avslå ansökan";

const cite = (sections: string): string => `${sections} fjärrvärmelagen (2008:263)`;

export function describeDeadline({ day, explanation }: Deadline): string {
  const date = day ? `${isoDate(day)} (${WEEKDAYS[weekdayOf(day)]} ${dateInWords(day)})` : "Inget datum ännu";
  return `${date}: ${explanation}`;
}

export const earliestChangeAfter = (notified: Day): Day => addMonths(notified, NOTICE_MONTHS);

/** The 29th to 31st of December all give two months to the last of February. */
export function lastDayToNotify(change: Day): Day {
  let day = addMonths(change, -NOTICE_MONTHS);
  while (earliestChangeAfter(day + 1) <= change) day++;
  return day;
}

export const isNoticeLate = ({ notified, change }: PriceNotice): boolean =>
  change !== undefined && change < earliestChangeAfter(notified);

function refuseWrongOrder({ notified, negotiationEnded, mediationEnded }: PriceNotice): void {
  const pairs = [
    ["förhandling avslutad", negotiationEnded, "underrättelsen", notified],
    ["medling avslutad", mediationEnded, "underrättelsen", notified],
    ["medling avslutad", mediationEnded, "förhandlingens slut", negotiationEnded],
  ] as const;
  for (const [field, day, earlierEvent, earlierDay] of pairs) {
    if (day === undefined || earlierDay === undefined || day >= earlierDay) continue;
    throw refusal(
      `${capitalised(field)} ${isoDate(day)} ligger före ${earlierEvent} ${isoDate(earlierDay)}. Kontrollera datumen.`,
      { problem: "unlikely", field },
    );
  }
}

const threeWeeksAfter = (day: Day | undefined, rule: string): Wait | undefined =>
  day === undefined ? undefined : { until: day + THREE_WEEKS, rule };

const longer = (first: Wait, second: Wait | undefined): Wait =>
  second && second.until > first.until ? second : first;

function lastDayToAct(name: string, sections: string, wait: Wait, remark = ""): Required<Deadline> {
  const day = workingDayFrom(wait.until);
  const moved =
    day === wait.until ? "" : ` Fristen flyttas fram från ${dateInWords(wait.until)}, som inte är en vardag.`;
  return { name, day, statute: cite(sections), explanation: `${wait.rule}.${moved}${remark}` };
}

function judgeNotice(notice: PriceNotice, earliest: Day): string {
  const { change, mediationEnded } = notice;
  if (change === undefined) return "";
  const date = dateInWords(change);
  if (isNoticeLate(notice)) {
    return ` Underrättelsen kom för sent för en ändring den ${date}. Villkoren får då inte tillämpas, inte heller från datumet här: skicka en ny underrättelse minst två månader före en ny ändringsdag (18 §).`;
  }
  const talks = mediationEnded === undefined ? "förhandlingen" : "medlingen";
  const delayed = change < earliest ? `, men ${talks} skjuter upp ändringen` : "";
  return ` Underrättelsen kom i tid för en ändring den ${date}${delayed}.`;
}

/** The deadlines that a notice of changed terms starts. */
export function deadlinesAfter(notice: PriceNotice): Deadlines {
  refuseWrongOrder(notice);
  const { notified, change, negotiationEnded, mediationEnded } = notice;
  const afterNotice = { until: addMonths(notified, NOTICE_MONTHS), rule: "två månader efter underrättelsen" };
  const afterNegotiation = threeWeeksAfter(negotiationEnded, AFTER_NEGOTIATION);
  const afterMediation = threeWeeksAfter(mediationEnded, AFTER_MEDIATION);
  const wait = longer(longer(afterNotice, afterNegotiation), afterMediation);
  const earliest = longer(wait, change ? { until: change, rule: "den aviserade ändringsdagen" } : undefined);
  const ifMediated = (effect: string, section: number): string =>
    afterMediation
      ? ""
      : ` Efter en ansökan om medling ${effect} tre veckor efter att medlingen har avslutats eller ansökan avslagits (${section} §).`;
  const mediation = "Ansök om medling senast";
  return {
    negotiation: lastDayToAct("Begär förhandling senast", "19 §", {
      until: notified + THREE_WEEKS,
      rule: "tre veckor efter underrättelsen",
    }),
    termination: lastDayToAct(
      "Säg upp senast",
      afterMediation ? "22 och 24 §§" : "22 och 23 §§",
      wait,
      ifMediated("går fristen ut tidigast", 24),
    ),
    earliestChange: {
      name: "Ändring tidigast",
      day: earliest.until,
      statute: cite(afterMediation ? "18 och 21 §§" : afterNegotiation ? "18 och 20 §§" : "18 §"),
      explanation: `${earliest.rule}.${judgeNotice(notice, earliest.until)}${ifMediated("får ändringen gälla tidigast", 21)}`,
    },
    mediation: afterNegotiation
      ? lastDayToAct(mediation, "11 §", afterNegotiation)
      : { name: mediation, statute: cite("11 §"), explanation: `fristen är ${AFTER_NEGOTIATION}.` },
  };
}

/** In the order of FRISTER's rows. */
export const listDeadlines = (deadlines: Deadlines): Deadline[] => [
  deadlines.negotiation,
  deadlines.termination,
  deadlines.earliestChange,
  deadlines.mediation,
];
