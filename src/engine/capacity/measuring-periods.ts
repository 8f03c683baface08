import { daysIn, monthOf, monthOfYearOf, type Month } from "../calendar";
import { Exact } from "../exact";
import { rememberingWeakly } from "../remembering";
import { monthLabel, monthsLabel } from "../swedish";
import type { CapacityRule } from "./rule";

/** What a capacity is derived for: a year, or under a rolling revision one month of it. */
export interface BillingTime {
  readonly year: number;
  readonly month?: Month;
}

export const billingTimeLabel = ({ year, month }: BillingTime): string =>
  month === undefined ? `år ${year}` : monthLabel(month);

function periodEndingIn(year: number, rule: CapacityRule): Month[] {
  const months: Month[] = [];
  let month = monthOf(year, 11);
  for (const monthOfYear of rule.months.toReversed()) {
    while (monthOfYearOf(month) !== monthOfYear) month--;
    months.push(month);
  }
  return months.reverse();
}

function findPeriods(rule: CapacityRule, { year, month }: BillingTime): Month[][] {
  if (rule.revision === "årlig")
    return Array.from({ length: rule.years }, (_, index) => periodEndingIn(year - rule.years + index, rule));
  const last = month ?? monthOf(year - 1, 11);
  const twelve = Array.from({ length: 12 }, (_, index) => last - 11 + index);
  return [twelve.filter((each) => rule.months.includes(monthOfYearOf(each)))];
}

const knownPeriods = rememberingWeakly((rule: CapacityRule) =>
  rememberingWeakly((time: BillingTime) => findPeriods(rule, time)),
);

/** Oldest first. A year on a rolling rule stands for the value that it starts with. A revision's customers share them. */
export const measuringPeriods = (rule: CapacityRule, time: BillingTime): readonly (readonly Month[])[] =>
  knownPeriods(rule)(time);

export function describeMeasuringPeriod({ revision, months, years }: CapacityRule): string {
  if (revision === "årlig") return `Mätperioden är ${monthsLabel(months)}, och underlaget är ${years} år.`;
  return `Mätperioden är ${months.length < 12 ? `${monthsLabel(months)} under ` : ""}de senaste tolv månaderna, och effekten revideras varje månad.`;
}

export const daysInMonths = (months: readonly Month[]): Exact =>
  Exact.of(months.reduce((days, month) => days + daysIn(month), 0));

export function monthSpanLabel(months: readonly Month[]): string {
  const [first = 0] = months;
  return months.length > 1
    ? `${monthLabel(first)} – ${monthLabel(months.at(-1) ?? first)}`
    : monthLabel(first);
}
