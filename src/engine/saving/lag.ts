import { sumOver, valueIn, type ByMonth } from "../billing/profile";
import { monthOf, monthOfYearOf } from "../calendar";
import { measuringPeriods } from "../capacity/measuring-periods";
import type { CapacityRule } from "../capacity/rule";
import { Exact } from "../exact";

/** Any year will do, since only kWh are compared. */
const FIRST_YEAR = 2001;

/** How far a measure has reached into the measuring periods that set a year's capacity. */
export interface Lag {
  /** The periods' mean kWh over what they would have been without the measure. */
  readonly ratio: Exact;
  /** Their months, and those of them that lie after the measure. */
  readonly months: number;
  readonly monthsAfter: number;
}

/** The measure takes effect on 1 January, and `yearsSince` is 0 for that year. */
export function lagIn(rule: CapacityRule, before: ByMonth, after: ByMonth, yearsSince: number): Lag {
  const periods = measuringPeriods(rule, { year: FIRST_YEAR + yearsSince });
  const isAfter = (month: number): boolean => month >= monthOf(FIRST_YEAR, 0);
  const uses = periods.map((months) =>
    Exact.sum(months.map((month) => valueIn(isAfter(month) ? after : before, monthOfYearOf(month)))),
  );
  const unchanged = sumOver(before, rule.months);
  return {
    ratio: unchanged.isZero() ? Exact.ONE : Exact.mean(uses).over(unchanged),
    months: periods.flat().length,
    monthsAfter: periods.flat().filter(isAfter).length,
  };
}
