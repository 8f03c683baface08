import type { Month } from "../calendar";
import { FjvError } from "../error";
import { Exact } from "../exact";
import type { PriceList } from "../tariff/price-list";
import type { CategoryChoice, DailyFinding, DailyMethod, MonthlyFinding, MonthlyMethod } from "./method";
import { METHODS } from "./methods";
import { fromKilowatts, type CapacityRule, type Category } from "./rule";

export type { CategoryChoice };

/** A billed capacity with all that led to it. The three figures are in the rule's unit. */
export interface Derivation {
  readonly rule: CapacityRule;
  /** A period's months are absent when no year is known. */
  readonly periods: readonly { readonly months?: readonly Month[] }[];
  readonly finding: MonthlyFinding | DailyFinding;
  readonly category?: Category;
  readonly unrounded: Exact;
  readonly rounded: Exact;
  readonly value: Exact;
}

export const canDerive = (list: PriceList): boolean =>
  list.needsCapacity && METHODS[list.capacityRule.method].basis !== "contract";

export const isDaily = ({ method }: CapacityRule): boolean => METHODS[method].basis === "days";

export function needsTemperatures(rule: CapacityRule): boolean {
  const method = METHODS[rule.method];
  return (
    method.basis === "days" &&
    Boolean(method.readsTemperature || rule.lowestTemperature || rule.highestTemperature)
  );
}

export function derivingMethod({ capacityRule, needsCapacity }: PriceList): MonthlyMethod | DailyMethod {
  const method = METHODS[capacityRule.method];
  if (method.basis !== "contract") return method;
  throw new FjvError(
    needsCapacity
      ? `Prislistan har ingen metod för att räkna fram effekten. Ange den avtalade effekten i ${capacityRule.unit}, eller lägg till raden Metod.`
      : "Prislistan har ingen effektavgift och därför inget distributionstal. Räkna kostnaden utan effekt.",
    "no-price",
  );
}

const withStep = ({ step }: CapacityRule, capacity: Exact): Exact =>
  step ? capacity.over(step).round(0).times(step) : capacity;

export const withStepAndMinimum = (rule: CapacityRule, capacity: Exact): Exact =>
  Exact.max(withStep(rule, capacity), rule.minimum ?? Exact.ZERO);

/** Takes a method's finding to the list's unit, step and minimum. */
export function derive(
  rule: CapacityRule,
  periods: Derivation["periods"],
  finding: Derivation["finding"],
): Derivation {
  const unrounded = fromKilowatts(finding.power, rule.unit);
  const rounded = withStep(rule, unrounded);
  const value = rule.minimum ? Exact.max(rounded, rule.minimum) : rounded;
  return { rule, periods, finding, category: finding.category, unrounded, rounded, value };
}
