import { daysInCommonYear, type Month } from "../calendar";
import { FjvError } from "../error";
import { Exact } from "../exact";
import type { PriceList } from "../tariff/price-list";
import type { CapacityRule, Category } from "./rule";
import { daysInMonths, measuringPeriods } from "./measuring-periods";
import type { Weathered } from "./normal-year";

export interface MeasuredPeriod {
  /** Absent when no year is known. */
  readonly months?: readonly Month[];
  /** Absent when the use came already corrected. */
  readonly weather?: Weathered;
  readonly normalUse: Exact;
}

/** A billed capacity with every operand that led to it. */
export interface Derivation {
  readonly rule: CapacityRule;
  readonly periods: readonly MeasuredPeriod[];
  /** Set for the kategorital method. */
  readonly category?: Category;
  readonly unrounded: Exact;
  readonly rounded: Exact;
  readonly value: Exact;
}

/** Called only if the method needs a category. */
export type CategoryChoice = (rule: CapacityRule) => Category;

const HOURS_PER_DAY = Exact.of(24);

export function derivableRule(list: PriceList): CapacityRule {
  if (list.capacityRule.method !== "avtalad") return list.capacityRule;
  throw new FjvError(
    list.needsCapacity
      ? "Prislistan har ingen metod för att räkna fram effekten. Ange den avtalade effekten i kW, eller lägg till raden Metod."
      : "Prislistan har ingen effektavgift och därför inget distributionstal. Räkna kostnaden utan effekt.",
    "no-price",
  );
}

export function hoursOf(period: MeasuredPeriod, rule: CapacityRule): Exact {
  const days = period.months
    ? daysInMonths(period.months)
    : Exact.of(rule.months.reduce((sum, month) => sum + daysInCommonYear(month), 0));
  return days.times(HOURS_PER_DAY);
}

export const meanPowerOf = (period: MeasuredPeriod, rule: CapacityRule): Exact =>
  period.normalUse.over(hoursOf(period, rule));

export const meanUseOf = (periods: readonly MeasuredPeriod[]): Exact =>
  Exact.mean(periods.map((period) => period.normalUse));

export function derive(
  rule: CapacityRule,
  periods: readonly MeasuredPeriod[],
  chooseCategory: CategoryChoice,
): Derivation {
  const category = rule.method === "kategorital" ? chooseCategory(rule) : undefined;
  const unrounded = category
    ? meanUseOf(periods).over(category.hours)
    : Exact.mean(periods.map((period) => meanPowerOf(period, rule)));
  const rounded = rule.step ? unrounded.over(rule.step).round(0).times(rule.step) : unrounded;
  const value = rule.minimum ? Exact.max(rounded, rule.minimum) : rounded;
  return { rule, periods, category, unrounded, rounded, value };
}

/** From the corrected use of each measuring period, oldest first, or from their mean. */
export function periodsFromTotals(
  rule: CapacityRule,
  totals: readonly Exact[],
  billingYear: number | undefined,
): MeasuredPeriod[] {
  if (billingYear === undefined) return totals.map((normalUse) => ({ normalUse }));
  return measuringPeriods(rule, billingYear).map((months, index) => ({
    months,
    normalUse: totals[index] ?? Exact.mean(totals),
  }));
}
