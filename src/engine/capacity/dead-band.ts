import type { Exact } from "../exact";
import type { CapacityRule } from "./rule";

/** Then a revision leaves the old capacity as it is. A change of exactly the band's share is within it. */
export const isWithinDeadBand = ({ deadBand }: CapacityRule, before: Exact, derived: Exact): boolean =>
  deadBand !== undefined && !derived.minus(before).abs().isAbove(before.times(deadBand));
