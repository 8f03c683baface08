import { refuseMistakenUnit } from "../../engine/billing/capacity-unit";
import { yearlyFees } from "../../engine/billing/yearly-fees";
import type { MonthlySeries } from "../../engine/capacity/monthly-history";
import { NO_MEASURES, type Measures } from "../../engine/charges/measures";
import { Exact } from "../../engine/exact";
import { levelFor } from "../../engine/tariff/levels";
import type { PriceList } from "../../engine/tariff/price-list";

export function lastTwelveMonths(use: MonthlySeries): number[] {
  const last = Math.max(...use.keys());
  return Array.from({ length: 12 }, (_, at) => last - 11 + at);
}

/** Nothing unless all of them are there. */
export function sumLastTwelveMonths(use: MonthlySeries): Exact | undefined {
  const months = lastTwelveMonths(use).map((month) => use.get(month));
  return months.every((kWh) => kWh !== undefined) ? Exact.sum(months) : undefined;
}

/** A bare capacity on a list in kWh/dygn may have been meant as kW. A rough year is enough to tell. */
export function refuseKilowatts(list: PriceList, bare: Exact, use: MonthlySeries): void {
  if (use.size === 0) return;
  const yearlyUse = sumLastTwelveMonths(use) ?? Exact.mean([...use.values()]).times(Exact.of(12));
  refuseMistakenUnit(list, bare, {
    months: [],
    isYear: true,
    capacityIn: "bare",
    yearlyUse,
    flowIn: () => Exact.ZERO,
    measures: NO_MEASURES,
  });
}

/** On one level, a fee that ignores the capacity is the same before and after, so its measure need not be known. */
const withoutUnchangedFees = (measures: Measures): Measures => ({
  ...measures,
  find: (measure, month) =>
    measure.ignoresCapacity
      ? { value: Exact.ZERO, form: "with-unit", isMonthly: false }
      : measures.find(measure, month),
});

/** The change in a year's Fast and Effekt without VAT, rounded once. */
export function priceChange(
  list: PriceList,
  before: Exact,
  after: Exact,
  yearlyUse: Exact | undefined,
  measures: Measures,
): Exact {
  const { minimum } = list.capacityRule;
  const [from, to] = [before, after].map((capacity) =>
    minimum ? Exact.max(capacity, minimum) : capacity,
  ) as [Exact, Exact];
  const staysOnLevel = levelFor(list, from, yearlyUse) === levelFor(list, to, yearlyUse);
  const fees = (capacity: Exact): Exact =>
    yearlyFees(list, capacity, yearlyUse, "exkl", staysOnLevel ? withoutUnchangedFees(measures) : measures)
      .amount;
  return fees(to).minus(fees(from)).round(2);
}
