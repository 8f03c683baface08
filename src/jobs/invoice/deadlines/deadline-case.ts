import type { Day } from "../../../engine/calendar";
import { isNoticeLate, listDeadlines, type Deadline } from "../../../engine/law/deadlines";
import { capitalised, dateInWords, isoDate, listInWords } from "../../../engine/swedish";
import { DATE, TEXT } from "../../sheets/looks";
import type { Case, CaseFigure, CaseRow, Doubt } from "../case/case";
import { bulleted, onDay, sentences, WE_RETURN, type Paragraph } from "../case/letter";
import {
  ANSWERS,
  DAY_LABELS,
  DEMAND_KEYS,
  DEMANDS,
  NOTICE_DAYS,
  type ReceivedNotice,
} from "./received-notice";

const lacksOf = ({ answers }: ReceivedNotice): string[] =>
  DEMAND_KEYS.flatMap((key) => (answers[key] === "no" && DEMANDS[key].lack) || []);

/** The new terms may not be applied on this notice, from any day. */
const isVoid = (received: ReceivedNotice): boolean =>
  isNoticeLate(received.notice) || DEMAND_KEYS.some((key) => received.answers[key] === "no");

const shownDay = (deadline: Deadline, received: ReceivedNotice): Day | undefined =>
  deadline === received.deadlines.earliestChange && isVoid(received) ? undefined : deadline.day;

const hasPassed = ({ day }: Deadline, { today }: ReceivedNotice): boolean => day !== undefined && day < today;

function voidReply(received: ReceivedNotice): Paragraph[] {
  const { notice, answers, today } = received;
  const { notified, change } = notice;
  const hasBegun = change !== undefined && change <= today;
  const verdict = sentences(
    hasBegun
      ? `De nya villkoren får inte tillämpas för dig från ${onDay(change)}.`
      : `De nya villkoren börjar inte gälla för dig${change === undefined ? "" : ` ${onDay(change)}`}.`,
    `Dina ${hasBegun ? "tidigare" : "nuvarande"} villkor fortsätter att gälla.`,
    hasBegun && "Har du fakturerats enligt de nya rättar vi det.",
  );
  if (answers.contract === "no")
    return [
      verdict,
      ["Ditt avtal ger oss inte rätt att ändra villkoren ensidigt, så en ändring kräver att vi är överens."],
    ];
  const lacks = lacksOf(received);
  return [
    verdict,
    sentences(
      isNoticeLate(notice) &&
        `Enligt 18 § fjärrvärmelagen ska du få besked minst två månader före en ändring, och du fick det först ${onDay(notified)}.`,
      lacks.length > 0 && `Vårt besked ${listInWords(lacks)}, vilket 18 § fjärrvärmelagen kräver.`,
      "Det ber vi om ursäkt för.",
    ),
    [
      "Om vi vill ändra villkoren får du en ny underrättelse minst två månader i förväg. Då har du rätt att begära förhandling, att ansöka om medling om vi inte kommer överens och att säga upp avtalet utan kostnad.",
    ],
  ];
}

/** A right whose time is out is named as such. */
function rights(received: ReceivedNotice): string[] {
  const { negotiationEnded, mediationEnded } = received.notice;
  const { negotiation, mediation, termination } = received.deadlines;
  const right = (deadline: Deadline & { day: Day }, action: string, open: string): string =>
    hasPassed(deadline, received) ? `Tiden för att ${action} gick ut ${onDay(deadline.day)}.` : open;
  const terminate = right(
    termination,
    "säga upp avtalet på grund av ändringen",
    `Du kan säga upp avtalet utan kostnad till och med ${onDay(termination.day)}. Det upphör då tre månader efter uppsägningen, och under den tiden gäller dina nuvarande villkor.`,
  );
  if (mediationEnded !== undefined) return [terminate];
  if (negotiationEnded !== undefined && mediation.day !== undefined) {
    const apply = `Du kan ansöka om medling. Ansökan ska ha kommit in till myndigheten som medlar senast ${onDay(mediation.day)}.`;
    return [right({ ...mediation, day: mediation.day }, "ansöka om medling", apply), terminate];
  }
  const condition = hasPassed(negotiation, received)
    ? "Om du begärde förhandling i tid och vi inte kommer överens"
    : "Om vi inte kommer överens";
  return [
    right(
      negotiation,
      "begära förhandling om ändringen",
      `Du kan begära förhandling med oss till och med ${onDay(negotiation.day)}.`,
    ),
    `${condition} kan du ansöka om medling inom tre veckor från vårt besked om att förhandlingen är avslutad.`,
    terminate,
  ];
}

function ifTalksGoOn(received: ReceivedNotice): Paragraph {
  const { negotiationEnded, mediationEnded } = received.notice;
  const { negotiation, mediation } = received.deadlines;
  if (mediationEnded !== undefined) return [];
  const [condition, end] =
    negotiationEnded === undefined
      ? [
          hasPassed(negotiation, received)
            ? "Om en förhandling eller medling pågår och vi inte enas"
            : "Om vi förhandlar eller går till medling utan att enas",
          "det är avslutat",
        ]
      : [
          hasPassed(mediation, received) ? "Om du ansökte om medling i tid" : "Om du ansöker om medling",
          "medlingen har avslutats eller ansökan avslagits",
        ];
  return [
    `${condition} börjar de nya villkoren gälla tidigast tre veckor efter att ${end}. Du kan säga upp avtalet även under de tre veckorna.`,
  ];
}

function rightsReply(received: ReceivedNotice): Paragraph[] {
  const { notified, negotiationEnded, mediationEnded } = received.notice;
  return [
    bulleted("Om du inte vill godta ändringen gäller det här enligt fjärrvärmelagen:", rights(received)),
    ifTalksGoOn(received),
    sentences(
      `Vi har räknat från att du fick besked om ändringen ${onDay(notified)}.`,
      negotiationEnded !== undefined &&
        `Beskedet om att förhandlingen är avslutad fick du ${onDay(negotiationEnded)}.`,
      mediationEnded !== undefined && `Medlingsärendet avslutades ${onDay(mediationEnded)}.`,
    ),
  ];
}

function verdict({ notice: { change, mediationEnded }, deadlines, today }: ReceivedNotice): Paragraph {
  const earliest = deadlines.earliestChange.day;
  const talks = mediationEnded === undefined ? "Förhandlingen" : "Medlingen";
  return sentences(
    earliest <= today
      ? `De nya villkoren får tillämpas från ${onDay(earliest)}.`
      : `De nya villkoren börjar gälla tidigast ${onDay(earliest)}.`,
    change !== undefined && change < earliest && `${talks} har skjutit upp ändringen från ${onDay(change)}.`,
  );
}

function doubtsAbout(received: ReceivedNotice): Doubt[] {
  const { notice, answers } = received;
  if (notice.change !== undefined && notice.change < notice.notified) {
    const text = `Ändringsdagen ${isoDate(notice.change)} ligger före underrättelsen ${isoDate(notice.notified)}. Är året rätt, eller har datumen bytt plats?`;
    return [{ title: "Kontrollera datumen.", text, confirmation: "Datumen stämmer" }];
  }
  if (isVoid(received) || DEMAND_KEYS.every((key) => answers[key] === "yes")) return [];
  return [
    {
      title: "Datumet räcker inte.",
      text: "Svara på frågorna om avtalet och underrättelsen. Till dess säger svaret inte att de nya villkoren gäller.",
    },
  ];
}

function figureOf(received: ReceivedNotice): CaseFigure {
  const { notice, answers, deadlines } = received;
  if (!isVoid(received))
    return { label: "Ändringen får gälla tidigast", value: dateInWords(deadlines.earliestChange.day) };
  const text = "De nya villkoren får inte tillämpas på den här underrättelsen.";
  if (answers.contract === "no")
    return { label: "Avtalet tillåter inte ändringen", value: "Kräver samtycke", text };
  return {
    label: isNoticeLate(notice) ? "Underrättelsen kom för sent" : "Underrättelsen är ofullständig",
    value: "Skicka en ny",
    text,
  };
}

/** The deadlines as the pane lists them. */
export const deadlineRows = (received: ReceivedNotice): CaseRow[] =>
  listDeadlines(received.deadlines).map((deadline) => {
    const day = shownDay(deadline, received);
    const isOut = deadline !== received.deadlines.earliestChange && hasPassed(deadline, received);
    return {
      name: `${deadline.name}${isOut ? " (har gått ut)" : ""}`,
      detail: `${capitalised(deadline.explanation)} ${deadline.statute}.`,
      values: [day ? isoDate(day) : "–"],
    };
  });

export function deadlineCase(received: ReceivedNotice): Case {
  const { notice, answers, deadlines } = received;
  const figure = figureOf(received);
  const checking = [
    "Vi kontrollerar avtalet och beskedet som du fick, innan vi kan säga om och när de nya villkoren gäller.",
  ];
  return {
    title: "Frister vid prisändring",
    figure,
    cause: isVoid(received) ? figure.label : undefined,
    facts: [
      ...NOTICE_DAYS.map((key) => [DAY_LABELS[key], notice[key] ? isoDate(notice[key]) : undefined] as const),
      ...DEMAND_KEYS.map((key) => [DEMANDS[key].question, ANSWERS[answers[key]]] as const),
    ],
    table: [
      ["Frist", "Datum", "Lagrum"],
      ...listDeadlines(deadlines).map((deadline) => [
        deadline.name,
        shownDay(deadline, received) ?? "–",
        deadline.statute,
      ]),
    ],
    looks: [TEXT, DATE, TEXT],
    widths: [100, 300],
    body: isVoid(received) ? voidReply(received) : [verdict(received), ...rightsReply(received)],
    doubts: doubtsAbout(received),
    // The customer's time runs while the notice is checked.
    pending: [checking, ...(isVoid(received) ? [] : rightsReply(received)), WE_RETURN],
  };
}
