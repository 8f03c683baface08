import type { Day } from "../../engine/calendar";
import type { Deadline, PriceNotice } from "../../engine/law/deadlines";
import { capitalised, dateInWords, isoDate } from "../../engine/swedish";
import { DATE } from "../sheets/looks";
import { bulleted, letter, type Case } from "./case";

/** In the order of the deadlines. */
const OPENINGS = [
  "Du kan begära förhandling till och med",
  "Du kan säga upp avtalet till och med",
  "De nya villkoren får börja gälla tidigast",
  "Du kan ansöka om medling till och med",
];

const on = (day: Day): string => `den ${dateInWords(day)}`;

function inWords({ day, explanation }: Deadline, index: number): string {
  return day
    ? `${OPENINGS[index]} ${on(day)}, ${explanation}`
    : `Om vi förhandlar utan att enas kan du ansöka om medling. ${capitalised(explanation)}`;
}

export function deadlineCase(
  { notified, change, negotiationEnded }: PriceNotice,
  deadlines: readonly Deadline[],
): Case {
  const talks = negotiationEnded
    ? `, och att du fick besked om avslutad förhandling ${on(negotiationEnded)}`
    : "";
  return {
    title: "Frister vid prisändring",
    facts: [
      ["Kunden underrättades", isoDate(notified)],
      ["Ändringen ska gälla från", change ? isoDate(change) : ""],
      ["Besked om avslutad förhandling", negotiationEnded ? isoDate(negotiationEnded) : ""],
    ],
    table: [
      ["Frist", "Datum", "Lagrum"],
      ...deadlines.map(({ name, day, statute }) => [name, day ?? "", statute]),
    ],
    looks: [DATE],
    reply: letter(
      [
        `Tack för din fråga om prisändringen. Vi har utgått från att du underrättades ${on(notified)}${talks}.`,
      ],
      bulleted("Enligt fjärrvärmelagen (2008:263) gäller då följande:", deadlines.map(inWords)),
    ),
  };
}
