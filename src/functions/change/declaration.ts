import { describeSide, EXPLANATIONS, sideNotes } from "../../engine/change/explanations";
import { CAUSES, type Cause, type PricedSide } from "../../engine/change/steps";
import type { VatBasis } from "../../engine/vat";
import type { Cell, Range } from "../../input/values/cell";
import { readVatArgument } from "../../input/values/vat";
import type { Declaration } from "../declaration";
import { joinComments } from "../portfolio/calculation";
import { cellOf, moneyHeaders } from "../shared/cells";
import { optional, options, PRICE_LIST_FOR_PERIOD, VAT } from "../shared/parameters";
import { calculateChange, type CalculatedChange } from "./calculation";

const sideRow = (name: string, side: PricedSide, remark = ""): Cell[] => [
  name,
  side.total.toNumber(),
  [describeSide(side), ...sideNotes(side).map(({ text }) => text), remark].join(" ").trim(),
];

export const changeTable = (change: CalculatedChange, basis: VatBasis): Range => [
  ["Orsak", ...moneyHeaders(basis, "Belopp"), "Förklaring"],
  sideRow("Före", change.before, joinComments([change.fallback, change.doubts?.comment])),
  ...(Object.keys(CAUSES) as Cause[]).map((cause) => [
    CAUSES[cause],
    cellOf(change.amounts[cause]),
    EXPLANATIONS[cause](change),
  ]),
  sideRow("Efter", change.after),
];

const HEADER = ["Månad", "kWh", "Effekt"];

export const FORANDRING: Declaration<Range> = {
  name: "FORANDRING",
  help: "Delar upp skillnaden mellan två perioders kostnad på väder, förbrukning, effekt, flöde och pris.",
  details: [
    "Kolumner: Orsak, Belopp och Förklaring. Rader: Före, Väder, Förbrukning, Effekt, Flöde, Pris och Efter. Raderna emellan summerar till skillnaden.",
    "Månaderna paras ihop i tidsordning. Beräkningen utgår från före och byter en sak i taget mot efter, i radernas ordning.",
    "Är före och efter samma månader räknas före som en budget för normalt väder. Utan graddagar är Väder tom, och vädret ingår i Förbrukning.",
    "En enda prislista prissätter båda perioderna. Ge ett område med båda årens listor för att se vad prisändringen gör.",
  ],
  parameters: [
    PRICE_LIST_FOR_PERIOD,
    {
      name: "före",
      help: "En tabell med Månad och kWh för högst tolv månader, och vid behov Effekt, m³ och temperaturer.",
    },
    { name: "efter", help: "En likadan tabell med lika många månader." },
    optional(
      "graddagar",
      "En tabell med Månad, Graddagar och Normal. Kräver varmvattenandel eller baslast i val.",
    ),
    VAT,
    options(
      "effekt, flöde eller m³ (hela periodens), årsförbrukning, varmvattenandel, baslast, lista, nollor, mätvärden som returtemperatur",
    ),
  ],
  result: "matrix",
  examples: [
    {
      about: "2 000 kWh mer i januari: 2 000 × 1,153",
      args: ["storfors-2025", [HEADER, ["2025-01", 9000, 40]], [HEADER, ["2026-01", 11000, 43]]],
      at: [4, 2],
      gives: 2306,
    },
  ],
  run: (list, before, after, weather, vat, choices) => {
    const basis = readVatArgument(vat);
    return changeTable(calculateChange(list, before, after, weather, basis, choices), basis);
  },
};
