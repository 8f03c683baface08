import type { Range } from "../../input/values/cell";
import { readVatArgument } from "../../input/values/vat";
import { Exact } from "../../engine/exact";
import { monthLabel } from "../../engine/swedish";
import type { Declaration } from "../declaration";
import { moneyHeaders } from "../shared/cells";
import { options, PRICE_LIST_FOR_PERIOD, VAT } from "../shared/parameters";
import { settleTables } from "./calculation";

const ESTIMATES = [
  ["Månad", "kWh"],
  ["2025-03", 3000],
  ["2025-04", 2000],
];

export const AVRAKNING: Declaration<Range> = {
  name: "AVRAKNING",
  help: "Räknar av preliminärt fakturerade månader mot avläst förbrukning.",
  details: [
    "Kolumner: Månad, Preliminärt, Verkligt, Differens (alla i kWh) och Belopp, och sist raden Summa. Ett positivt belopp ska kunden betala; ett negativt krediteras. Är något i tabellerna oklart följer en rad Obs.",
    "En avläst summa fördelas på månaderna i proportion till de preliminära värdena, och varje månad får sitt eget energipris.",
    "Har båda tabellerna en kolumn m³ räknas också flödet av. Andra poster som följer förbrukningen, som returtemperatur och volymrabatt, ingår i beloppet. Årsavgifter ändras inte.",
  ],
  parameters: [
    PRICE_LIST_FOR_PERIOD,
    { name: "preliminärt", help: "En tabell med Månad och kWh, och gärna m³: det som fakturerades." },
    {
      name: "verkligt",
      help: "Avlästa kWh för månaderna tillsammans, ett värde per månad, eller en tabell som preliminärt.",
    },
    VAT,
    options(
      "effekt eller årsförbrukning när priset beror på nivån, mätvärden som returtemperatur, lista, nollor, enhet, kolumn, hoppa över, läsning",
    ),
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
    const { months, notes } = settleTables(list, estimated, actual, basis, choices);
    const keys = ["estimated", "actual", "difference", "amount"] as const;
    return [
      ["Månad", "Preliminärt", "Verkligt", "Differens", ...moneyHeaders(basis, "Belopp")],
      ...months.map((settled) => [monthLabel(settled.month), ...keys.map((key) => settled[key].toNumber())]),
      ["Summa", ...keys.map((key) => Exact.sum(months.map((settled) => settled[key])).toNumber())],
      ...notes.map(({ kind, text }) => [kind, "", "", "", text]),
    ];
  },
};
