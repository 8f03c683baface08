import { totalUse } from "../../engine/change/side";
import { explainChange, type CostChange } from "../../engine/change/steps";
import type { ChangeWeather } from "../../engine/change/weather";
import { FjvError, refusal } from "../../engine/error";
import { Exact } from "../../engine/exact";
import { newestOf } from "../../engine/tariff/price-history";
import type { VatBasis } from "../../engine/vat";
import { measureKeys } from "../../input/measures/read-measures";
import { readWeather } from "../../input/months/weather";
import { shareChoices, TABLE_OPTIONS, type TableChoices } from "../../input/table/choices";
import type { Doubts } from "../../input/table/doubts";
import type { Argument } from "../../input/values/cell";
import { readOptions } from "../../input/values/options";
import { readChoicesWith } from "../shared/list-choices";
import { readCapacitySettings, type CapacitySettings } from "../capacity/settings";
import { listsAtHand } from "../shared/list-range";
import { pickList } from "../shared/price-list";
import { readYearTerms } from "../shared/year-terms";
import { readSide, type ReadSide } from "./sides";

const OPTIONS = [
  "effekt",
  "flöde",
  "m³",
  "årsförbrukning",
  "varmvattenandel",
  "baslast",
  "lista",
  "nollor",
  ...TABLE_OPTIONS,
] as const;
const LIKELY_MWH_FACTOR = Exact.of(200);

function readChangeWeather(
  argument: Argument,
  { baseLoad }: CapacitySettings,
  choices: TableChoices,
): ChangeWeather | undefined {
  const indexes = readWeather(argument, choices, false);
  if (indexes === "corrected")
    throw new FjvError(
      "Graddagar ska här vara en tabell med Månad, Graddagar och Normal. Utelämna den om förbrukningen redan är korrigerad.",
    );
  if (!indexes) return undefined;
  if (baseLoad && baseLoad.kind !== "summer") return { ...indexes, baseLoad };
  throw refusal(
    'Varmvattenandel eller baslast saknas, men behövs för att skilja ut vädret. Ange till exempel val "varmvattenandel=25 %".',
    {
      problem: "missing",
      field: "varmvattenandel",
    },
  );
}

function refuseLikelyMWh(side: ReadSide, other: ReadSide, name: string): void {
  const use = totalUse(side);
  if (side.hasUnit || use.isZero() || !use.times(LIKELY_MWH_FACTOR).isBelow(totalUse(other))) return;
  throw refusal(
    `${name} har mindre än en tvåhundradel av den andra periodens förbrukning och ser ut att vara i MWh. Skriv enheten i rubriken, kWh eller MWh.`,
    {
      problem: "unlikely",
      table: name,
    },
  );
}

export interface CalculatedChange extends CostChange {
  readonly fallback?: string;
  readonly doubts?: Doubts;
}

export function calculateChange(
  priceList: Argument,
  beforeTable: Argument,
  afterTable: Argument,
  weatherTable: Argument,
  basis: VatBasis,
  optionsArgument: Argument,
): CalculatedChange {
  const lists = listsAtHand(priceList);
  const options = readOptions(optionsArgument, OPTIONS, measureKeys(lists));
  const { history, fallback } = pickList(priceList, options.lista, { isDated: true });
  const settings = readCapacitySettings(options);
  const terms = { history, yearlyUse: readYearTerms(options).yearlyUse, allowZeros: settings.allowZeros };
  const choices = shareChoices(readChoicesWith(lists, options), [beforeTable, afterTable, weatherTable]);
  const context = { ...terms, list: newestOf(history), lists, options };
  const [before, after] = [
    readSide(beforeTable, "Före", context, choices[0]),
    readSide(afterTable, "Efter", context, choices[1]),
  ];
  refuseLikelyMWh(before, after, "Före");
  refuseLikelyMWh(after, before, "Efter");
  return {
    ...explainChange(before, after, terms, basis, readChangeWeather(weatherTable, settings, choices[2])),
    fallback,
    doubts: choices[0]?.doubts,
  };
}
