import { daysIn, lengthOf, monthOfYearOf, monthsIn, type Period } from "../calendar";
import { Exact } from "../exact";
import { profileWeight } from "./profile";
import type { MonthPart } from "./timeline";

/** The kWh or m³ of one line of an invoice. */
export interface DatedQuantity {
  readonly period: Period;
  readonly quantity: Exact;
}

type Weight = (time: MonthPart) => Exact;

const ALL_IN_ONE = [Exact.ONE];

/** From the first day of any to the last. */
export const spanning = (periods: readonly Period[]): Period =>
  periods.reduce((a, b) => ({ first: Math.min(a.first, b.first), last: Math.max(a.last, b.last) }));

/** How much of a month's part lies in the period. */
export function shareWithin({ period: own }: MonthPart, period: Period): Exact {
  if (!own) return Exact.ZERO;
  const days = Math.min(own.last, period.last) - Math.max(own.first, period.first) + 1;
  return days > 0 ? Exact.ratio(days, lengthOf(own)) : Exact.ZERO;
}

const weighPeriod = (period: Period): Exact =>
  Exact.sum(
    monthsIn(period).map(({ month, days }) =>
      profileWeight({ monthOfYear: monthOfYearOf(month), shareOfMonth: Exact.ratio(days, daysIn(month)) }),
    ),
  );

/** Each quantity is spread over its own days by the standard profile. There is no weight if they sum to 0. */
export function datedWeight(quantities: readonly DatedQuantity[]): Weight | undefined {
  if (Exact.sum(quantities.map(({ quantity }) => quantity)).isZero()) return undefined;
  const scaled = quantities.map(({ period, quantity }) => ({
    period,
    scale: quantity.over(weighPeriod(period)),
  }));
  return (time) =>
    profileWeight(time).times(
      Exact.sum(scaled.map(({ period, scale }) => scale.times(shareWithin(time, period)))),
    );
}

export function sharesBy(times: readonly MonthPart[], weight: Weight): readonly Exact[] {
  if (times.length === 1) return ALL_IN_ONE;
  const weights = times.map(weight);
  const total = Exact.sum(weights);
  return weights.map((own) => own.over(total));
}

/** The month's part, bearing fees for those of its days that lie in `feePeriod`. */
export function bearingFees(time: MonthPart, feePeriod: Period): MonthPart {
  const share = shareWithin(time, feePeriod);
  return {
    ...time,
    shareOfMonth: time.shareOfMonth.times(share),
    shareOfYear: time.shareOfYear.times(share),
  };
}
