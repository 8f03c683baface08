import { refuseMistakenUnit } from "../billing/capacity-unit";
import { requireFlow } from "../billing/flow";
import { partOfYear } from "../billing/part-of-year";
import type { PricedSlice } from "../billing/slices";
import { daysSupplied, shareSupplied } from "../billing/supply";
import type { Usage, UsedMonth } from "../billing/usage";
import { flowAtUse, planYear, priceUsage, type YearRequest, type YearTerms } from "../billing/year-cost";
import { inListUnit } from "../capacity/billed-capacity";
import type { Measures } from "../charges/measures";
import { Exact } from "../exact";
import { monthName } from "../swedish";
import type { PriceHistory } from "../tariff/price-history";
import type { Actual } from "./actual-months";

type ActualMonths = readonly (Actual | undefined)[];

const withActualMeasures = (budget: Measures, actual: ActualMonths): Measures => ({
  find: (measure, month) => {
    const reading = actual[month]?.measures?.find(measure, month);
    return reading ? { ...reading, isMonthly: true } : budget.find(measure, month);
  },
  remedy: budget.remedy,
});

/** Each month's latest effekt in the closed months, in its list's unit, or else the budget's. */
function capacities(budget: Usage, actual: ActualMonths): (Exact | undefined)[] {
  let latest: Actual | undefined;
  return budget.months.map(({ time: { list }, measuredIn, capacity }) => {
    if (actual[measuredIn]?.capacity) latest = actual[measuredIn];
    if (!latest?.capacity) return capacity && inListUnit(list, capacity, budget.capacityIn === "kW");
    if (!latest.capacityHasUnit && list.needsCapacity) refuseMistakenUnit(list, latest.capacity, budget);
    return inListUnit(list, latest.capacity, latest.capacityHasUnit);
  });
}

/**
 * The year with the closed months' actual figures in place of the budget's, at the budget's level. `actual` has the
 * closed months only. The customer's dates cut the fees and the budget's use, but never actual use.
 */
export function priceForecast(
  history: PriceHistory,
  request: YearRequest,
  terms: YearTerms,
  actual: ActualMonths,
): PricedSlice[] {
  const { usage: budget } = planYear(history, request, terms);
  const days = daysSupplied(request.supply, terms.year);
  /** Where prices change within a month, its actual use is parted by the days that were supplied. */
  const shareOfActual = ({ time, measuredIn }: UsedMonth): Exact => {
    if (time.shareOfMonth === Exact.ONE) return Exact.ONE;
    const supplied = (own: typeof time): Exact => own.shareOfMonth.times(shareSupplied(own, days));
    const all = Exact.sum(
      budget.months.flatMap((each) => (each.measuredIn === measuredIn ? supplied(each.time) : [])),
    );
    return all.isZero() ? time.shareOfMonth : supplied(time).over(all);
  };
  const billed = capacities(budget, actual);
  const usage: Usage = {
    ...budget,
    months: budget.months.map((month, at) => ({
      time: month.time,
      measuredIn: month.measuredIn,
      energy: actual[month.measuredIn]?.energy?.times(shareOfActual(month)) ?? month.energy,
      capacity: billed[at],
    })),
    capacityIn: "derived",
    flowIn: (month) => {
      const { measuredIn } = month;
      const { energy, flow } = actual[measuredIn] ?? {};
      if (!energy) return budget.flowIn(month);
      const volume = flow
        ? requireFlow(flow, energy, request.allowZeros, `Utfallets flöde för ${monthName(measuredIn)}`)
        : flowAtUse(request, measuredIn, energy);
      return volume.times(shareOfActual(month));
    },
    measures: withActualMeasures(budget.measures, actual),
  };
  const priced = priceUsage(usage, request);
  if (days === "all") return priced;
  return partOfYear(priced, ({ time, measuredIn }) => {
    const fees = shareSupplied(time, days);
    return { use: actual[measuredIn]?.energy ? Exact.ONE : fees, fees };
  });
}
