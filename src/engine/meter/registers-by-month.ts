import { Exact } from "../exact";
import { listInWords } from "../swedish";
import { clockLabel, monthAt, startOf, type Clock, type Instant } from "./clock";
import { gapsInWords, monthsFrom, type MonthTotal, type Span } from "./month-total";

export interface Reading {
  readonly at: Instant;
  readonly value: Exact;
  /** Readings of different meters cannot be subtracted. */
  readonly meter?: string;
}

/** The time between two readings; no `rise` where the use is unknown. */
interface Interval extends Span {
  readonly rise?: Exact;
}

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

function intervalsOf(readings: readonly Reading[]): Interval[] {
  return readings.slice(1).map((to, index) => {
    const [before, from] = [readings[index - 1], readings[index] as Reading];
    // A register that dips and is back at once was misread, so its climb back is no use either.
    const isRebound = !!before && from.value.isBelow(before.value) && !to.value.isBelow(before.value);
    const isKnown = from.meter === to.meter && !to.value.isBelow(from.value) && !isRebound;
    return { start: from.at, end: to.at, rise: isKnown ? to.value.minus(from.value) : undefined };
  });
}

/** The part of an interval's rise that falls in `month`, in proportion to time. */
function riseWithin(month: Span, { start, end }: Span, rise: Exact): Exact {
  const shared = Math.min(end, month.end) - Math.max(start, month.start);
  return shared === end - start ? rise : rise.times(Exact.ratio(shared, end - start));
}

function judge(month: Span, intervals: readonly Interval[], clock: Clock): Omit<MonthTotal, "month"> {
  const [first, last] = [intervals[0] as Interval, intervals.at(-1) as Interval];
  const between = ({ start, end }: Span): string =>
    `mellan ${clockLabel(clock.wallTime(start))} och ${clockLabel(clock.wallTime(end))}`;
  const rises = intervals.flatMap((part) => (part.rise ? [riseWithin(month, part, part.rise)] : []));
  const value = rises.length > 0 ? Exact.sum(rises) : undefined;
  const gaps = [
    { start: month.start, end: first.start },
    { start: last.end, end: month.end },
  ].filter((gap) => gap.start < gap.end);
  const unknown = intervals.find((interval) => !interval.rise);
  const faults = [
    ...(gaps.length > 0 ? [gapsInWords(gaps, clock)] : []),
    ...(unknown ? [`förbrukningen ${between(unknown)} saknas (mätarbyte eller fel avläsning)`] : []),
  ];
  if (faults.length > 0) return { value, completeness: "Ofullständig", reason: faults.join("; ") };
  const shared = [...new Set([first, last])].filter(
    ({ start, end }) => start < month.start || end > month.end,
  );
  if (shared.length === 0) return { value, completeness: "Komplett" };
  const reason = `förbrukningen är jämnt fördelad ${listInWords(shared.map(between))}`;
  return { value, completeness: "Interpolerad", reason };
}

/** `readings` are in order, at different times. */
export function registersByMonth(readings: readonly Reading[], clock: Clock): MonthTotal[] {
  const intervals = intervalsOf(withoutBlanks(readings));
  const [first, last] = [intervals[0], intervals.at(-1)];
  if (!first || !last) return [];
  let from = 0;
  return monthsFrom(monthAt(first.start, clock), monthAt(last.end - 1, clock)).map((month) => {
    const span = { start: startOf(month, clock), end: startOf(month + 1, clock) };
    while ((intervals[from] as Interval).end <= span.start) from++;
    let to = from;
    while ((intervals[to]?.start ?? Infinity) < span.end) to++;
    return { month, ...judge(span, intervals.slice(from, to), clock) };
  });
}
