import { ALL_MONTHS, monthContaining, monthOfYearOf, yearOf, type Day } from "../calendar";
import { Exact } from "../exact";
import { SECONDS_PER_DAY } from "../swedish-time";
import { STEADY_CLOCK } from "./clock";
import type { MonthTotal } from "./month-total";
import { sumByMonth } from "./sum-by-month";

export interface DailyMean {
  readonly day: Day;
  readonly celsius?: Exact;
  /** It was given as exactly 0 °C, which may be an empty cell. */
  readonly isDoubtfulZero?: boolean;
}

export interface YearSpan {
  readonly first: number;
  readonly last: number;
}

export interface DegreeDayMonth extends MonthTotal {
  readonly normal?: Exact;
  /** The complete years of this calendar month that the normal has to go by. */
  readonly normalYears: number;
  readonly doubtfulZeros: readonly DailyMean[];
}

export const STANDARD_BASE = Exact.of(17);
export const LEAST_NORMAL_YEARS = 10;

/** `days` are in order, each at most once. Without `normalPeriod`, every year counts towards the normal. */
export function degreeDaysByMonth(
  days: readonly DailyMean[],
  base: Exact,
  normalPeriod?: YearSpan,
): DegreeDayMonth[] {
  const daily = days.map(({ day, celsius }) => ({
    start: day * SECONDS_PER_DAY,
    end: (day + 1) * SECONDS_PER_DAY,
    value: celsius && Exact.max(Exact.ZERO, base.minus(celsius)),
  }));
  const totals = sumByMonth(daily, STEADY_CLOCK);
  const { first = -Infinity, last = Infinity } = normalPeriod ?? {};
  const usable = totals.filter(
    ({ month, completeness }) =>
      completeness === "Komplett" && yearOf(month) >= first && yearOf(month) <= last,
  );
  const normals = ALL_MONTHS.map((monthOfYear) => {
    const years = usable.flatMap(({ month, value }) =>
      value && monthOfYearOf(month) === monthOfYear ? [value] : [],
    );
    return {
      normalYears: years.length,
      normal: years.length < LEAST_NORMAL_YEARS ? undefined : Exact.mean(years),
    };
  });
  const zeros = days.filter(({ isDoubtfulZero }) => isDoubtfulZero);
  const zeroMonths = zeros.map(({ day }) => monthContaining(day));
  return totals.map((total) => ({
    ...total,
    normalYears: 0,
    ...normals[monthOfYearOf(total.month)],
    doubtfulZeros: zeros.filter((_, at) => zeroMonths[at] === total.month),
  }));
}
