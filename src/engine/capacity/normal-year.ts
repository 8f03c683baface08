import type { Exact } from "../exact";

/** A period's use and weather. */
export interface Weathered {
  readonly use: Exact;
  /** The part of the use that does not depend on the weather. */
  readonly base: Exact;
  readonly actualIndex: Exact;
  readonly normalIndex: Exact;
}

export const isCorrectable = ({ use, base, actualIndex, normalIndex }: Weathered): boolean =>
  !actualIndex.isZero() && !normalIndex.isZero() && !use.isBelow(base);

/** B + (E − B) × N / A */
export function normalYearUse(period: Weathered): Exact {
  const { use, base, actualIndex, normalIndex } = period;
  return isCorrectable(period) ? base.plus(use.minus(base).times(normalIndex).over(actualIndex)) : use;
}
