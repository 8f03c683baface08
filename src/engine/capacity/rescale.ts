import { Exact } from "../exact";
import { withStepAndMinimum } from "./derivation";
import type { CapacityRule } from "./rule";

/** What a rule derives from a customer's use: in the rule's unit, before its step and minimum. */
export interface Derived {
  readonly rule: CapacityRule;
  readonly unrounded: Exact;
}

/**
 * Moves a billed capacity in proportion to what is derived, from `from`'s unit to `to`'s. A capacity at the minimum
 * says little about the building, so it counts as at most what was derived. `from.unrounded` must be above 0.
 */
export function rescaleCapacity(capacity: Exact, from: Derived, to: Derived): Exact {
  if (from.rule === to.rule && from.unrounded.equals(to.unrounded)) return capacity;
  const { minimum } = from.rule;
  const own = minimum && !capacity.isAbove(minimum) ? Exact.min(capacity, from.unrounded) : capacity;
  return withStepAndMinimum(to.rule, own.times(to.unrounded).over(from.unrounded));
}
