import { settle, type SettledMonth } from "../../engine/billing/settlement";
import type { SettlementSide } from "../../engine/billing/settlement-slices";
import type { Measures } from "../../engine/charges/measures";
import type { Note } from "../../engine/note";
import { newestOf } from "../../engine/tariff/price-history";
import type { VatBasis } from "../../engine/vat";
import { readActuals, readEstimates, type SideFigures } from "../../input/invoices/estimates";
import { measureKeys, measureReader } from "../../input/measures/read-measures";
import { leastKilowatts, readGivenCapacity } from "../../input/months/month-figures";
import { allowsZeros } from "../../input/months/year-options";
import { readYearlyTotal } from "../../input/months/year-use";
import { shareChoices, TABLE_OPTIONS } from "../../input/table/choices";
import type { Argument } from "../../input/values/cell";
import { option, readOptions } from "../../input/values/options";
import { refuseLikelyMWhMonth } from "../../input/values/slips";
import { readChoicesWith } from "../shared/list-choices";
import { listsAtHand } from "../shared/list-range";
import { readPriceHistory } from "../shared/price-list";

const KEYS = ["effekt", "årsförbrukning", "nollor", "lista", ...TABLE_OPTIONS] as const;

/** A measure that only the other table has holds for both. */
function sideOf({ name, energy, flow }: SideFigures, own: Measures, other: Measures): SettlementSide {
  const find: Measures["find"] = (measure, month) => own.find(measure, month) ?? other.find(measure, month);
  return { name, energy: energy.map(({ value }) => value), flow, measures: { find, remedy: own.remedy } };
}

/** The settled months, and the doubts about the two tables. */
export function settleTables(
  priceList: Argument,
  estimated: Argument,
  actual: Argument,
  basis: VatBasis,
  val: Argument,
): { months: SettledMonth[]; notes: readonly Note[] } {
  const lists = listsAtHand(priceList);
  const options = readOptions(val, KEYS, measureKeys(lists));
  const history = readPriceHistory(priceList, options.lista);
  const capacity = readGivenCapacity({ cell: options.effekt ?? null, column: undefined });
  const kilowatts = leastKilowatts(capacity, newestOf(history).capacityRule.unit);
  const yearlyUse = option(options, "årsförbrukning", (cell, name) =>
    readYearlyTotal(cell, name, kilowatts, false),
  );
  const choices = readChoicesWith(lists, options);
  const [estimateChoices, actualChoices] = shareChoices(choices, [estimated, actual]);
  const billed = readEstimates(estimated, estimateChoices);
  const read = readActuals(actual, billed, actualChoices);
  // One summer month may be that small, so the largest is judged.
  refuseLikelyMWhMonth(
    billed.energy.reduce((a, b) => (b.value.isAbove(a.value) ? b : a)),
    kilowatts,
    yearlyUse,
  );
  const measuresFor = measureReader(options);
  const [billedMeasures, readMeasures] = [measuresFor(billed.measureCells), measuresFor(read.measureCells)];
  const sides = {
    estimated: sideOf(billed, billedMeasures, readMeasures),
    actual: sideOf(read, readMeasures, billedMeasures),
  };
  const months = settle(
    history,
    { months: billed.months, ...sides, ...capacity, yearlyUse, allowZeros: allowsZeros(options) },
    basis,
  );
  return { months, notes: choices.doubts?.notes ?? [] };
}

export const calculateSettlement = (...args: Parameters<typeof settleTables>): SettledMonth[] =>
  settleTables(...args).months;
