import type { Argument } from "../../cells/cell";
import { readActuals, readEstimates } from "../../cells/inputs/estimates";
import { readCapacity } from "../../cells/inputs/year-options";
import { readYearlyTotal } from "../../cells/inputs/year-use";
import { option, readOptions } from "../../cells/options";
import { settle, type SettledMonth } from "../../engine/cost/settlement";
import type { VatBasis } from "../../engine/vat";
import { readPriceHistory } from "../arguments/price-list";

export function calculateSettlement(
  priceList: Argument,
  estimated: Argument,
  actual: Argument,
  basis: VatBasis,
  optionsArgument: Argument,
): SettledMonth[] {
  const history = readPriceHistory(priceList);
  const options = readOptions(optionsArgument, ["effekt", "årsförbrukning"]);
  const capacity = option(options, "effekt", (cell) => readCapacity(cell));
  const yearlyUse = option(options, "årsförbrukning", (cell, name) =>
    readYearlyTotal(cell, name, capacity, false),
  );
  const estimates = readEstimates(estimated);
  return settle(history, { estimates, actual: readActuals(actual, estimates), capacity, yearlyUse }, basis);
}
