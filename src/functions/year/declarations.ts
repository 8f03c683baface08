import type { Range } from "../../input/values/cell";
import { readVatArgument } from "../../input/values/vat";
import { yearTotal } from "../../engine/billing/year-cost";
import { calculateYear, specify } from "./calculation";
import type { Declaration } from "../declaration";
import { statementTable } from "../shared/statement";
import {
  MEASURE_KEYS,
  optional,
  options,
  PRICE_LIST,
  RISE_HELP,
  TABLE_KEYS,
  VAT,
  YEAR_USE,
} from "../shared/parameters";

const PARAMETERS = [
  PRICE_LIST,
  YEAR_USE,
  optional(
    "effekt",
    'Debiterad effekt i kW (distributionstal, E-värde), eller "uppskatta". Behövs när listan har en effektavgift.',
  ),
  optional("flöde", "Årets m³, i samma former som förbrukning. Behövs när listan har ett flödespris."),
  VAT,
  options(
    `år, prisökning, prisår, lista, årsförbrukning, vinterandel, kategori, effektsteg, nollor, ${MEASURE_KEYS}, ${TABLE_KEYS}`,
  ),
];

export const ARSKOSTNAD: Declaration<number> = {
  name: "ARSKOSTNAD",
  help: "Räknar ut ett års fjärrvärmekostnad i kronor, utan moms om inget annat anges.",
  details: [
    "Året summeras exakt och avrundas en gång till öre. Tolv fakturor kan därför skilja sig från året med några öre.",
    '"uppskatta" räknar fram effekten ur årets förbrukning med prislistans metod, för kategorin bostäder om val inte säger annat.',
    "En månadstabell kan också ha kolumnerna m³, Effekt och mätvärden som Returtemperatur. De används när argumenten utelämnas.",
    RISE_HELP,
    'Ett årsvärde under 1 000 utan enhet avvisas, eftersom det troligen är MWh. Skriv då "80 MWh".',
  ],
  parameters: PARAMETERS,
  result: "scalar",
  examples: [
    { about: "Prislistans eget exempel", args: ["Broby", 80000, 16], gives: 90840 },
    { about: "Samma fastighet, med moms", args: ["Hästveda", "80 MWh", 16, null, "inkl"], gives: 113550 },
  ],
  run: (list, use, capacity, flow, vat, choices) =>
    yearTotal(calculateYear(list, use, capacity, flow, choices), readVatArgument(vat)).toNumber(),
};

export const SPECIFIKATION: Declaration<Range> = {
  name: "SPECIFIKATION",
  help: "Visar årskostnaden rad för rad, med antaganden och anmärkningar.",
  details: [
    "Kolumner: Post, Mängd, Enhet, À-pris, Belopp och Förklaring. Raderna summerar till raden Summa, som är lika med ARSKOSTNAD.",
  ],
  parameters: PARAMETERS,
  result: "matrix",
  examples: [
    { about: "Effektavgiften: 16 kW × 1 700 kr", args: ["Broby", 80000, 16], at: [3, 5], gives: 27200 },
  ],
  run: (list, use, capacity, flow, vat, choices) =>
    statementTable(specify(calculateYear(list, use, capacity, flow, choices), readVatArgument(vat))),
};
