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

function intervalsOf(readings: readonly Reading[]): Interval[] {
  let beforeFall: Exact | undefined;
  return readings.slice(1).map((to, index) => {
    const [before, from, after] = [readings[index - 1], readings[index] as Reading, readings[index + 2]];
    const rise = to.value.minus(from.value);
    // A register that leaps back up after a dip was misread, and so was one that leaps up and falls back.
    const isRebound =
      !!beforeFall &&
      from.value.isBelow(beforeFall) &&
      !to.value.isBelow(beforeFall) &&
      (before?.value === beforeFall || rise.isAbove(from.value));
    const isSpike =
      after?.meter === to.meter &&
      !!after?.value.isBelow(to.value) &&
      !after.value.isBelow(from.value) &&
      !from.value.isZero();
    if (rise.isNegative()) beforeFall = from.value;
    const isKnown = from.meter === to.meter && !rise.isNegative() && !isRebound && !isSpike;
    return { start: from.at, end: to.at, rise: isKnown ? rise : undefined };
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
  const intervals = intervalsOf(withoutLeadingBlanks(withoutBlanks(readings)));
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
