import { singleCell } from "../../input/values/argument";
import type { Argument } from "../../input/values/cell";
import { asksForEstimate, readCapacity, YEAR_OPTIONS, yearOptionsOf } from "../../input/months/year-options";
import { readYearFlow, readYearUse } from "../../input/months/year-use";
import { readOptions } from "../../input/values/options";
import { priceYear, type YearCost } from "../../engine/billing/year-cost";
import { measureKeys, measureReader } from "../../input/measures/read-measures";
import { listsAtHand } from "../shared/list-range";
import { pickList } from "../shared/price-list";
import { readYearTerms, TERM_OPTIONS } from "../shared/year-terms";

export function calculateYear(
  priceList: Argument,
  use: Argument,
  capacity: Argument,
  flow: Argument,
  optionsArgument: Argument,
): YearCost {
  const options = readOptions(
    optionsArgument,
    [...YEAR_OPTIONS, ...TERM_OPTIONS],
    measureKeys(listsAtHand(priceList)),
  );
  const terms = readYearTerms(options);
  const { history } = pickList(priceList, options.lista, { isDated: terms.year !== undefined });
  const settings = yearOptionsOf(options);
  const capacityCell = singleCell(capacity, "Effekt", "Många kunder räknas med FJV.PORTFOLJ.");
  const isEstimated = asksForEstimate(capacityCell);
  const given = isEstimated ? undefined : readCapacity(capacityCell);
  const yearUse = readYearUse(use, given, settings);
  return priceYear(
    history,
    {
      use: yearUse,
      capacity: isEstimated ? settings.estimate : given,
      flow: readYearFlow(flow, yearUse),
      allowZeros: settings.allowZeros,
      measures: measureReader(options)(),
    },
    terms,
  );
}
