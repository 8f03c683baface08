import type { Range } from "../../input/values/cell";
import { FINDING_NAMES } from "../../engine/audit/finding";
import { MISTAKES } from "../../engine/audit/mistakes";
import { listInWords } from "../../engine/swedish";
import { auditAtOnce } from "./calculation";
import type { Declaration } from "../declaration";
import { auditTable } from "./result";
import { optional, options } from "../shared/parameters";

const INVOICES = [
  ["Kund", "Månad", "Förbrukning", "Effekt", "Fakturerat"],
  ["Kund 1", "2025-04", 9000, 40, 13950],
];

export const INVOICE_LISTS = optional(
  "prislista",
  "Ett id, en ort eller ett område med prislistor. Går före kolumnen Prislista, som annars väljer bland områdets orter.",
);

export const FAKTURAKONTROLL: Declaration<Range> = {
  name: "FAKTURAKONTROLL",
  help: "Räknar om varje faktura i en tabell och anger orsaken till varje avvikelse.",
  details: [
    "Kolumner in: Kund, Anläggning, Fakturanr, Prislista, Månad (eller Period, eller Från och Till), Förbrukning (eller två mätarställningar), Effekt, Flöde, Årsförbrukning, Övrigt, Fakturerat, Preliminär och de mätvärden som listan behöver. Beloppen innehåller moms om inte rubriken, val eller kolumnen Moms visar annat.",
    "Tabellen kan också ha en rad per fakturarad, med Fakturanr, Artikel, Kvantitet, Enhet och Belopp. Svaret står då på fakturans första rad.",
    "Kolumner ut: Kund, Period, Fakturerat, Beräknat, Differens, Status och Orsak. Status är OK, Avvikelse, Granska (inget fel är visat, men se orsaken) eller Fel (går inte att räkna). En faktura och kreditfakturan som tar ut den är båda OK. Det är också en makulerad faktura, och en faktura vars avvikelse en senare rad har rättat.",
    'Med val "rimlighet=ja" prövas också mängderna. Hög förbrukning och Låg förbrukning är över dubbelt eller under hälften mot samma månader året innan, och minst 1 000 kWh. Mer än hela årsförbrukningen är också hög. Ändrad effekt är en ändring under kalenderåret, eller med mer än hälften.',
    '"rad N" i Orsak räknas från tabellens första rad. Med val "rubrikrad=20", den rad där formeln står, menas i stället raderna i svarets eget blad.',
    `En orsak nämns bara om fakturan, omräknad med det felet, ger det fakturerade beloppet. Felen som prövas är ${listInWords(MISTAKES.map(({ kind }) => FINDING_NAMES[kind]))}.`,
  ],
  parameters: [
    {
      name: "fakturor",
      help: "En tabell med rubrikrad: minst Månad (eller Från och Till), Förbrukning och Fakturerat.",
    },
    INVOICE_LISTS,
    options(
      "tolerans (standard 1 kr), rimlighet, rubrikrad, nollor, lista, belopp, enhet, kolumn, hoppa över, läsning, och mätvärden som returtemperatur",
    ),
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
    const audit = auditAtOnce(invoices, list, choices);
    return auditTable(audit, audit.headerRow);
  },
};
