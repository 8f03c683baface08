import type { Argument } from "../../input/values/cell";
import { readActuals, readEstimates } from "../../input/invoices/estimates";
import { readCapacity } from "../../input/months/year-options";
import { readYearlyTotal } from "../../input/months/year-use";
import { option, readOptions } from "../../input/values/options";
import { settle, type SettledMonth } from "../../engine/billing/settlement";
import type { VatBasis } from "../../engine/vat";
import { readPriceHistory } from "../shared/price-list";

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
