import { FjvError } from "../../engine/error";
import { COMPONENT_NAMES, COMPONENTS } from "../../engine/tariff/price";
import type { VatBasis } from "../../engine/vat";
import type { Cell, Range } from "../../input/values/cell";
import { readVatArgument } from "../../input/values/vat";
import type { Declaration } from "../declaration";
import { cellOf, moneyHeaders } from "../shared/cells";
import { withDoubts } from "../shared/doubts";
import {
  MEASURE_KEYS,
  optional,
  options,
  PRICE_LIST,
  RISE_HELP,
  TABLE_KEYS,
  VAT,
} from "../shared/parameters";
import { calculateSaving, type Saving, type SavingRow } from "./calculation";

function figuresOf({ saving }: SavingRow): Cell[] {
  if (saving instanceof FjvError) return Array<Cell>(COMPONENTS.length + 3).fill(saving);
  const { before, after, components, total } = saving;
  return [
    before.kilowatts,
    after.kilowatts,
    ...COMPONENTS.map((component) => components[component]),
    total,
  ].map(cellOf);
}

export const savingTable = ({ rows, doubts }: Saving, basis: VatBasis): Range =>
  withDoubts(
    [
      [
        "År",
        "kW före",
        "kW efter",
        ...moneyHeaders(basis, ...Object.values(COMPONENT_NAMES), "Summa"),
        "Kommentar",
      ],
      ...rows.map((row) => [row.label, ...figuresOf(row), row.comment]),
    ],
    doubts,
  );

export const BESPARING: Declaration<Range> = {
  name: "BESPARING",
  help: "Visar år för år vad en energiåtgärd sparar, med den fördröjning som distributionstalet har.",
  details: [
    "Kolumner: År, kW före, kW efter, Fast, Effekt, Energi, Flöde, Summa och Kommentar. Beloppen är kostnaden före minus kostnaden efter, så en besparing är positiv. Delarna kan skilja sig från Summa med något öre.",
    "Åtgärden gäller från 1 januari det första året. Effekten följer förbrukningen i de mätperioder som sätter varje års värde, och faller därför först efter hand. Är effekten avtalad eller satt ur dygnsvärden står den kvar.",
    'Med val "del=uppvärmning" gäller en ändring bara förbrukningen över baslasten, och med "del=varmvatten" bara baslasten. Den är dygnsmedlet för juni–augusti, eller "baslast=" kWh per månad.',
    'Flödet behåller sina m³ per kWh. Val som "effekt efter=30" (eller "oförändrad"), "flöde efter=" och "returtemperatur efter=35" gäller alla år.',
    'Med val "år=" blir raderna kalenderår, med de priser som gäller då.',
    RISE_HELP,
    "Nuvärde och internränta räknas ur kolumnen Summa med Excels NETNUVÄRDE och IR.",
  ],
  parameters: [
    PRICE_LIST,
    {
      name: "före",
      help: "Årets kWh före åtgärden: ett tal (fördelas efter standardprofilen), tolv celler från januari, eller en tabell med Månad och kWh.",
    },
    { name: "efter", help: "Årets kWh efter åtgärden, i samma former, eller en ändring som -15 %." },
    optional("effekt", 'Den effekt som debiteras i dag, i kW, eller "uppskatta".'),
    optional("flöde", "Årets m³ före åtgärden. Behövs när listan har ett flödespris."),
    VAT,
    options(
      `antal år (1–50, standard 10), del, baslast, effekt efter, flöde efter, år, prisökning, prisår, lista, vinterandel, kategori, effektsteg, nollor, ${MEASURE_KEYS} (också följda av "efter"), ${TABLE_KEYS}`,
    ),
  ],
  result: "matrix",
  examples: [
    {
      about: "Första året sparas bara energin: 10 % av 60 640 kr",
      args: ["broby", 80000, -0.1, 16],
      at: [2, 8],
      gives: 6064,
    },
    {
      about: "Från tredje året också 1,6 kW × 1 700 kr",
      args: ["broby", 80000, -0.1, 16],
      at: [4, 8],
      gives: 8784,
    },
  ],
  run: (priceList, before, after, capacity, flow, vat, choices) => {
    const basis = readVatArgument(vat);
    return savingTable(
      calculateSaving({ priceList, before, after, capacity, flow, options: choices }, basis),
      basis,
    );
  },
};
