import type { Range } from "../../input/values/cell";
import { MISTAKES } from "../../engine/audit/mistakes";
import { listInWords } from "../../engine/swedish";
import { prepareAudit } from "./calculation";
import type { Declaration } from "../declaration";
import { auditHeader, auditRow } from "./result";
import { optional, options } from "../shared/parameters";

const INVOICES = [
  ["Kund", "Månad", "Förbrukning", "Effekt", "Fakturerat"],
  ["Kund 1", "2025-04", 9000, 40, 13950],
];

export const FAKTURAKONTROLL: Declaration<Range> = {
  name: "FAKTURAKONTROLL",
  help: "Räknar om varje faktura i en tabell och anger orsaken till varje avvikelse.",
  details: [
    "Kolumner in: Kund, Anläggning, Fakturanr, Prislista, Månad (eller Från och Till), Förbrukning, Effekt, Flöde, Årsförbrukning, Övrigt, Fakturerat och Preliminär. Beloppen innehåller moms om inte rubriken säger exkl.",
    "Kolumner ut: Kund, Period, Fakturerat, Beräknat, Differens, Status och Orsak. Status är OK, Avvikelse, Granska (rätt belopp, men dubblett, överlapp, lucka, preliminär eller nollförbrukning) eller Fel (går inte att räkna).",
    `En orsak nämns bara om fakturan, omräknad med det felet, ger det fakturerade beloppet. Felen som prövas är ${listInWords(MISTAKES.map(({ name }) => name))}.`,
  ],
  parameters: [
    {
      name: "fakturor",
      help: "En tabell med rubrikrad: minst Månad (eller Från och Till), Förbrukning och Fakturerat.",
    },
    optional(
      "prislista",
      "Ett id, en ort eller ett område med daterade prislistor. Går före kolumnen Prislista.",
    ),
    options("tolerans (standard 1 kr), nollor"),
  ],
  result: "matrix",
  examples: [
    {
      about: "April fakturerad med vinterpris",
      args: [INVOICES, "Storfors"],
      at: [2, 6],
      gives: "Avvikelse",
    },
  ],
  run: (invoices, list, choices) => {
    const { rows, basis, judgeRow } = prepareAudit(invoices, list, choices);
    return [auditHeader(basis), ...rows.map((row) => auditRow(judgeRow(row)))];
  },
};
