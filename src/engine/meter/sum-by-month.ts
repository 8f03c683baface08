import { Exact } from "../exact";
import { SECONDS_PER_DAY } from "../swedish-time";
import { clockLabel, monthAt, startOf, type Clock } from "./clock";
import { gapsInWords, monthsFrom, type MonthTotal } from "./month-total";
import type { Span, Use } from "./use";

/** `uses` are in order and do not overlap. Each belongs to the month in which it starts. */
export function sumByMonth(uses: readonly Use[], clock: Clock): MonthTotal[] {
  const [first, last] = [uses[0], uses.at(-1)];
  if (!first || !last) return [];
  let next = 0;
  let latest: Use | undefined;
  return monthsFrom(monthAt(first.start, clock), monthAt(last.start, clock)).map((month): MonthTotal => {
    const [start, end] = [startOf(month, clock), startOf(month + 1, clock)];
    const crosses = (edge: number): Use[] =>
      latest && latest.end > edge && latest.end - latest.start > SECONDS_PER_DAY ? [latest] : [];
    const crossing = crosses(start);
    const gaps: Span[] = [];
    let value: Exact | undefined;
    const coveredTo = (): number => Math.max(start, latest?.end ?? start);
    for (let use = uses[next]; use && use.start < end; use = uses[++next]) {
      if (!use.value) continue;
      if (use.start > coveredTo()) gaps.push({ start: coveredTo(), end: use.start });
      value = (value ?? Exact.ZERO).plus(use.value);
      latest = use;
    }
    if (coveredTo() < end) gaps.push({ start: coveredTo(), end });
    const [across] = [...crosses(end), ...crossing];
    const reasons = [
      ...(gaps.length > 0 ? [gapsInWords(gaps, clock)] : []),
      ...(across
        ? [`perioden från ${clockLabel(clock.wallTime(across.start))} går över ett månadsskifte`]
        : []),
    ];
    return {
      month,
      value,
      completeness: reasons[0] ? "Ofullständig" : "Komplett",
      reason: reasons.join("; "),
    };
  });
}
