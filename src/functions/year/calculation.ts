import { singleCell } from "../../input/values/argument";
import type { Argument } from "../../input/values/cell";
import { asksForEstimate, readCapacity, YEAR_OPTIONS, yearOptionsOf } from "../../input/months/year-options";
import { readYearFlow, readYearUse } from "../../input/months/year-use";
import { readOptions } from "../../input/values/options";
import { priceYear, type YearCost } from "../../engine/billing/year-cost";
import { readPriceList } from "../shared/price-list";

export function calculateYear(
  priceList: Argument,
  use: Argument,
  capacity: Argument,
  flow: Argument,
  options: Argument,
): YearCost {
  const list = readPriceList(priceList);
  const settings = yearOptionsOf(readOptions(options, YEAR_OPTIONS));
  const capacityCell = singleCell(capacity, "Effekt", "Många kunder räknas med FJV.PORTFOLJ.");
  const isEstimated = asksForEstimate(capacityCell);
  const given = isEstimated ? undefined : readCapacity(capacityCell);
  const yearUse = readYearUse(use, given, settings);
  return priceYear(list, {
    use: yearUse,
    capacity: isEstimated ? settings.estimate : given,
    flow: readYearFlow(flow, yearUse),
    allowZeros: settings.allowZeros,
  });
}
