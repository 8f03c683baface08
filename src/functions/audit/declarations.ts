import type { Range } from "../../input/values/cell";
import { readVatArgument } from "../../input/values/vat";
import { MISTAKES } from "../../engine/audit/mistakes";
import { Exact } from "../../engine/exact";
import { listInWords, monthLabel } from "../../engine/swedish";
import { prepareAudit } from "./calculation";
import { calculateSettlement } from "./settlement";
import type { Declaration } from "../declaration";
import { auditHeader, auditRow } from "./result";
import { linedUp, moneyHeaders } from "../shared/cells";
import { optional, options, PRICE_LIST_FOR_PERIOD, VAT } from "../shared/parameters";

const INVOICES = [
  ["Kund", "Månad", "Förbrukning", "Effekt", "Fakturerat"],
  ["Kund 1", "2025-04", 9000, 40, 13950],
];

const ESTIMATES = [
  ["Månad", "kWh"],
  ["2025-03", 3000],
  ["2025-04", 2000],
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
    const { rows, basis, judge } = prepareAudit(invoices, list, choices);
    return linedUp(auditHeader(basis), rows, (row) => auditRow(judge(row)));
  },
};

export const AVRAKNING: Declaration<Range> = {
  name: "AVRAKNING",
  help: "Räknar av preliminärt fakturerade månader mot avläst förbrukning.",
  details: [
    "Kolumner: Månad, Preliminärt, Verkligt, Differens (alla i kWh) och Belopp, och sist raden Summa. Ett positivt belopp ska kunden betala; ett negativt krediteras.",
    "En avläst summa fördelas på månaderna i proportion till de preliminära värdena, och varje månad får sitt eget energipris.",
  ],
  parameters: [
    PRICE_LIST_FOR_PERIOD,
    { name: "preliminärt", help: "En tabell med Månad och kWh: det som fakturerades." },
    { name: "verkligt", help: "Avlästa kWh för månaderna tillsammans, eller ett värde per månad." },
    VAT,
    options("effekt eller årsförbrukning, när energipriset beror på nivån"),
  ],
  result: "matrix",
  examples: [
    {
      about: "600 kWh × 1,153 + 400 kWh × 0,933",
      args: ["Storfors", ESTIMATES, 6000],
      at: [4, 5],
      gives: 1065,
    },
  ],
  run: (list, estimated, actual, vat, choices) => {
    const basis = readVatArgument(vat);
    const months = calculateSettlement(list, estimated, actual, basis, choices);
    const keys = ["estimated", "actual", "difference", "amount"] as const;
    return [
      ["Månad", "Preliminärt", "Verkligt", "Differens", ...moneyHeaders(basis, "Belopp")],
      ...months.map((settled) => [monthLabel(settled.month), ...keys.map((key) => settled[key].toNumber())]),
      ["Summa", ...keys.map((key) => Exact.sum(months.map((settled) => settled[key])).toNumber())],
    ];
  },
};
