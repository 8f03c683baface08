import type { Day } from "../../../engine/calendar";
import { isNoticeLate, listDeadlines } from "../../../engine/law/deadlines";
import type { Deadline, Deadlines, PriceNotice } from "../../../engine/law/deadlines";
import { isoDate } from "../../../engine/swedish";
import { DATE, TEXT } from "../../sheets/looks";
import type { Case } from "../case/case";
import { bulleted, onDay, sentences, type Paragraph } from "../case/letter";

export const DAY_LABELS = {
  notified: "Kunden underrättades",
  change: "Ändringsdag",
  negotiationEnded: "Förhandling avslutad",
  mediationEnded: "Medling avslutad",
} as const satisfies Record<keyof PriceNotice, string>;

export const NOTICE_DAYS = Object.keys(DAY_LABELS) as readonly (keyof PriceNotice)[];

/** After a late notice no day is the earliest for the change, until a new notice has been sent. */
export const shownDay = (deadline: Deadline, notice: PriceNotice, all: Deadlines): Day | undefined =>
  deadline === all.earliestChange && isNoticeLate(notice) ? undefined : deadline.day;

const lateNoticeReply = (notified: Day, change: Day): Paragraph[] => [
  [
    `De nya villkoren börjar inte gälla för dig ${onDay(change)}. Dina nuvarande villkor fortsätter att gälla.`,
  ],
  [
    `Enligt 18 § fjärrvärmelagen ska du få besked minst två månader före en ändring, och du fick det först ${onDay(notified)}. Det ber vi om ursäkt för.`,
  ],
  [
    "Om vi vill ändra villkoren får du en ny underrättelse minst två månader i förväg. Då har du rätt att begära förhandling, att ansöka om medling om vi inte kommer överens och att säga upp avtalet utan kostnad.",
  ],
];

function rights({ negotiationEnded, mediationEnded }: PriceNotice, deadlines: Deadlines): string[] {
  const { negotiation, mediation, termination } = deadlines;
  const terminate = `Du kan säga upp avtalet utan kostnad till och med ${onDay(termination.day)}. Det upphör då tre månader efter uppsägningen, och under den tiden gäller dina nuvarande villkor.`;
  if (mediationEnded !== undefined) return [terminate];
  const mediate =
    mediation.day === undefined
      ? "Om vi inte kommer överens kan du ansöka om medling inom tre veckor från vårt besked om att förhandlingen är avslutad."
      : `Du kan ansöka om medling. Ansökan ska ha kommit in till myndigheten som medlar senast ${onDay(mediation.day)}.`;
  const negotiate = `Du kan begära förhandling med oss till och med ${onDay(negotiation.day)}.`;
  return [...(negotiationEnded === undefined ? [negotiate] : []), mediate, terminate];
}

function reply(notice: PriceNotice, deadlines: Deadlines): Paragraph[] {
  const { notified, change, negotiationEnded, mediationEnded } = notice;
  if (change !== undefined && isNoticeLate(notice)) return lateNoticeReply(notified, change);
  const earliest = deadlines.earliestChange.day;
  const talks = mediationEnded === undefined ? "Förhandlingen" : "Medlingen";
  const pending =
    negotiationEnded === undefined
      ? "Om vi förhandlar eller går till medling utan att enas börjar de nya villkoren gälla tidigast tre veckor efter att det är avslutat."
      : "Om du ansöker om medling börjar de nya villkoren gälla tidigast tre veckor efter att medlingen har avslutats eller ansökan avslagits.";
  return [
    sentences(
      `De nya villkoren börjar gälla tidigast ${onDay(earliest)}.`,
      change !== undefined &&
        change < earliest &&
        `${talks} har skjutit upp ändringen från ${onDay(change)}.`,
    ),
    bulleted(
      "Om du inte vill godta ändringen gäller det här enligt fjärrvärmelagen:",
      rights(notice, deadlines),
    ),
    mediationEnded === undefined ? [`${pending} Du kan säga upp avtalet även under de tre veckorna.`] : [],
    sentences(
      `Vi har räknat från att du fick besked om ändringen ${onDay(notified)}.`,
      negotiationEnded !== undefined &&
        `Beskedet om att förhandlingen är avslutad fick du ${onDay(negotiationEnded)}.`,
      mediationEnded !== undefined && `Medlingsärendet avslutades ${onDay(mediationEnded)}.`,
    ),
  ];
}

export function deadlineCase(notice: PriceNotice, deadlines: Deadlines): Case {
  return {
    title: "Frister vid prisändring",
    facts: NOTICE_DAYS.map((key) => [DAY_LABELS[key], notice[key] ? isoDate(notice[key]) : undefined]),
    table: [
      ["Frist", "Datum", "Lagrum"],
      ...listDeadlines(deadlines).map((deadline) => [
        deadline.name,
        shownDay(deadline, notice, deadlines) ?? "–",
        deadline.statute,
      ]),
    ],
    looks: [TEXT, DATE, TEXT],
    widths: [100, 300],
    body: reply(notice, deadlines),
  };
}
