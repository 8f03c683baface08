import { daysIn, monthOf, monthOfYearOf, type Month } from "../calendar";
import { Exact } from "../exact";
import { monthLabel } from "../swedish";
import type { CapacityRule } from "./rule";

function periodEndingIn(year: number, rule: CapacityRule): Month[] {
  const months: Month[] = [];
  let month = monthOf(year, 11);
  for (const monthOfYear of rule.months.toReversed()) {
    while (monthOfYearOf(month) !== monthOfYear) month--;
    months.unshift(month);
  }
  return months;
}

/** The latest measuring periods that ended before the billing year, oldest first. */
export const measuringPeriods = (rule: CapacityRule, billingYear: number): Month[][] =>
  Array.from({ length: rule.years }, (_, index) => periodEndingIn(billingYear - rule.years + index, rule));

export const daysInMonths = (months: readonly Month[]): Exact =>
  Exact.of(months.reduce((days, month) => days + daysIn(month), 0));

export function monthSpanLabel(months: readonly Month[]): string {
  const [first = 0] = months;
  return months.length > 1
    ? `${monthLabel(first)} – ${monthLabel(months.at(-1) ?? first)}`
    : monthLabel(first);
}
