import type { Exact } from "../exact";
import type { Clock, Instant } from "./clock";
import type { SeriesKind } from "./series-kind";

/** From `start` up to, but not including, `end`. */
export interface Span {
  readonly start: Instant;
  readonly end: Instant;
}

/** What was used in a period, or between two readings. No `value` where that is unknown. */
export interface Use extends Span {
  readonly value?: Exact;
  /** The source says that it is not measured. */
  readonly isEstimate?: boolean;
  /** A spike's or a leap's size. It is also the `value`, unless it cannot be use at all. */
  readonly outlier?: Exact;
}

/** One quantity of one meter, from which both months and days are made. */
export interface UseSeries {
  /** In order, without overlaps. */
  readonly uses: readonly Use[];
  readonly clock: Clock;
  readonly kind: SeriesKind;
}

export const median = (values: readonly number[]): number =>
  Float64Array.from(values).sort()[values.length >> 1] ?? 0;

/** The usual seconds from one value to the next. */
export const usualStep = (spans: readonly Span[]): number =>
  median(spans.map(({ start, end }) => end - start));
