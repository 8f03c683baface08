import { Exact } from "../exact";
import { listInWords } from "../swedish";
import { clockLabel, monthAt, startOf, type Clock } from "./clock";
import { gapsInWords, monthsFrom, type MonthTotal } from "./month-total";
import type { Span, Use } from "./use";

/** The part of an interval's rise that falls in `month`, in proportion to time. */
function riseWithin(month: Span, { start, end }: Span, rise: Exact): Exact {
  const shared = Math.min(end, month.end) - Math.max(start, month.start);
  return shared === end - start ? rise : rise.times(Exact.ratio(shared, end - start));
}

function judge(month: Span, intervals: readonly Use[], clock: Clock): Omit<MonthTotal, "month"> {
  const [first, last] = [intervals[0] as Use, intervals.at(-1) as Use];
  const between = ({ start, end }: Span): string =>
    `mellan ${clockLabel(clock.wallTime(start))} och ${clockLabel(clock.wallTime(end))}`;
  const rises = intervals.flatMap((part) => (part.value ? [riseWithin(month, part, part.value)] : []));
  const value = rises.length > 0 ? Exact.sum(rises) : undefined;
  const gaps = [
    { start: month.start, end: first.start },
    { start: last.end, end: month.end },
  ].filter((gap) => gap.start < gap.end);
  const unknown = intervals.find((interval) => !interval.value);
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

/** `intervals` are the rises between readings, so each starts where the one before ends. */
export function registersByMonth(intervals: readonly Use[], clock: Clock): MonthTotal[] {
  const [first, last] = [intervals[0], intervals.at(-1)];
  if (!first || !last) return [];
  let from = 0;
  return monthsFrom(monthAt(first.start, clock), monthAt(last.end - 1, clock)).map((month) => {
    const span = { start: startOf(month, clock), end: startOf(month + 1, clock) };
    while ((intervals[from] as Use).end <= span.start) from++;
    let to = from;
    while ((intervals[to]?.start ?? Infinity) < span.end) to++;
    return { month, ...judge(span, intervals.slice(from, to), clock) };
  });
}
