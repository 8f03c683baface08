import { addMonths, weekdayOf, type Day } from "../calendar";
import { FjvError } from "../error";
import { dateInWords, isoDate } from "../swedish";
import { workingDayFrom } from "./working-days";

export interface PriceNotice {
  readonly notified: Day;
  readonly change?: Day;
  readonly negotiationEnded?: Day;
}

export interface Deadline {
  readonly name: string;
  /** Absent while the event that starts the time has not happened. */
  readonly day?: Day;
  readonly statute: string;
  /** The rule, as it continues a sentence after the date. */
  readonly explanation: string;
}

const THREE_WEEKS = 21;
const NOTICE_MONTHS = 2;
const WEEKDAYS = ["söndag", "måndag", "tisdag", "onsdag", "torsdag", "fredag", "lördag"];

const statuteOf = (sections: string): string => `${sections} fjärrvärmelagen (2008:263)`;

export function describeDeadline({ day, explanation }: Deadline): string {
  const date = day ? `${isoDate(day)} (${WEEKDAYS[weekdayOf(day)]} ${dateInWords(day)})` : "Inget datum ännu";
  return `${date}: ${explanation}`;
}

function lastDayToAct(name: string, sections: string, due: Day, rule: string): Deadline {
  const day = workingDayFrom(due);
  const moved = day === due ? "" : ` Fristen flyttas fram från ${dateInWords(due)}, som inte är en vardag.`;
  return { name, day, statute: statuteOf(sections), explanation: `${rule}.${moved}` };
}

function describeNotice({ notified, change }: PriceNotice, earliest: Day): string {
  if (change === undefined) return "";
  const date = dateInWords(change);
  if (change < addMonths(notified, NOTICE_MONTHS)) {
    return ` Underrättelsen kom för sent: de nya villkoren får inte tillämpas den ${date}.`;
  }
  const delayed = change < earliest ? ", men förhandlingen skjuter upp ändringen" : "";
  return ` Underrättelsen kom i tid för en ändring den ${date}${delayed}.`;
}

/** The deadlines that a notice of changed terms starts. */
export function deadlinesAfter(notice: PriceNotice): Deadline[] {
  const { notified, negotiationEnded } = notice;
  if (negotiationEnded !== undefined && negotiationEnded < notified) {
    throw new FjvError(
      `Förhandling avslutad ${isoDate(negotiationEnded)} ligger före underrättelsen ${isoDate(notified)}. Kontrollera datumen.`,
    );
  }
  const afterNotice = addMonths(notified, NOTICE_MONTHS);
  const afterTalks = negotiationEnded === undefined ? undefined : negotiationEnded + THREE_WEEKS;
  const later = Math.max(afterNotice, afterTalks ?? afterNotice);
  const talksRule = "tre veckor efter beskedet att förhandlingen är avslutad";
  const rule = later > afterNotice ? talksRule : "två månader efter underrättelsen";
  const mediation = "Ansök om medling senast";
  return [
    lastDayToAct(
      "Begär förhandling senast",
      "19 §",
      notified + THREE_WEEKS,
      "tre veckor efter underrättelsen",
    ),
    lastDayToAct("Säg upp senast", "22 och 23 §§", later, rule),
    {
      name: "Ändring tidigast",
      day: later,
      statute: statuteOf(afterTalks === undefined ? "18 §" : "18 och 20 §§"),
      explanation: `${rule}.${describeNotice(notice, later)}`,
    },
    afterTalks === undefined
      ? { name: mediation, statute: statuteOf("11 §"), explanation: `fristen är ${talksRule}.` }
      : lastDayToAct(mediation, "11 §", afterTalks, talksRule),
  ];
}
