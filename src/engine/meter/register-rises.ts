import { Exact } from "../exact";
import type { Instant } from "./clock";
import { findOutliers } from "./outliers";
import type { Use } from "./use";

export interface Reading {
  readonly at: Instant;
  readonly value: Exact;
  /** Readings of different meters cannot be subtracted. */
  readonly meter?: string;
  readonly isEstimate?: boolean;
}

const IMPLAUSIBLE_PACE = Exact.of(5);

/** A 0 after a higher reading is an empty cell, unless a new meter starts from it. */
function withoutBlanks(readings: readonly Reading[]): Reading[] {
  let highest: Exact | undefined;
  return readings.filter(({ value }, index) => {
    if (!value.isZero()) highest = value;
    if (!value.isZero() || !highest) return true;
    const next = readings[index + 1]?.value;
    return !!next && !next.isZero() && next.isBelow(highest);
  });
}

/** Zeros before the first real reading are empty cells, unless the meter can have started from one. */
function withoutLeadingBlanks(readings: readonly Reading[]): readonly Reading[] {
  const zeros = readings.findIndex(({ value }) => !value.isZero());
  const [zero, first, second] = readings.slice(zeros - 1);
  if (zeros < 1 || !zero || !first) return readings;
  if (!second) return zeros > 1 ? [first] : readings;
  const pace = (from: Reading, to: Reading): Exact =>
    to.value.minus(from.value).over(Exact.of(to.at - from.at));
  const fastest = readings
    .slice(zeros + 1)
    .reduce((most, to, at) => Exact.max(most, pace(readings[zeros + at] as Reading, to)), Exact.ZERO);
  return pace(zero, first).isAbove(fastest.times(IMPLAUSIBLE_PACE)) ? readings.slice(zeros) : readings;
}

/** The indexes of the rises that a misread register made: back up after a dip, or up before a fall back. */
function misreadRises(readings: readonly Reading[]): Set<number> {
  const misread = new Set<number>();
  let beforeFall: Exact | undefined;
  readings.slice(1).forEach((to, index) => {
    const [before, from, after] = [readings[index - 1], readings[index] as Reading, readings[index + 2]];
    const isRebound =
      !!beforeFall &&
      from.value.isBelow(beforeFall) &&
      !to.value.isBelow(beforeFall) &&
      (before?.value === beforeFall || to.value.minus(from.value).isAbove(from.value));
    const fallsBack =
      after?.meter === to.meter &&
      !!after?.value.isBelow(to.value) &&
      !after.value.isBelow(from.value) &&
      !from.value.isZero();
    if (to.value.isBelow(from.value)) beforeFall = from.value;
    if (isRebound || fallsBack) misread.add(index);
  });
  return misread;
}

/** The use between each two readings, which are in order and at different times. */
export function registerRises(given: readonly Reading[]): Use[] {
  const readings = withoutLeadingBlanks(withoutBlanks(given));
  const rises = readings.slice(1).map((to, index): Use => {
    const from = readings[index] as Reading;
    const rise = to.value.minus(from.value);
    const value = from.meter === to.meter && !rise.isNegative() ? rise : undefined;
    return { start: from.at, end: to.at, value, isEstimate: from.isEstimate || to.isEstimate };
  });
  const [misread, leaps] = [misreadRises(readings), findOutliers(rises)];
  return rises.map((rise, index) => {
    const leap = leaps.get(index);
    if (!leap && !misread.has(index)) return rise;
    // A register that has stood still may be catching up with real use.
    const isUse = !misread.has(index) && (leap === "unusual" || catchesUp(rises, index));
    return { ...rise, value: isUse ? rise.value : undefined, outlier: leap && rise.value };
  });
}

function catchesUp(rises: readonly Use[], index: number): boolean {
  let first = index;
  while (rises[first - 1]?.value?.isZero()) first--;
  if (first === index) return false;
  const whole = { ...(rises[index] as Use), start: (rises[first] as Use).start };
  return findOutliers(rises.toSpliced(first, index - first + 1, whole)).get(first) !== "impossible";
}
