import type { Month } from "../calendar";
import type { Exact } from "../exact";
import { counted, listInWords } from "../swedish";
import { SECONDS_PER_DAY, SECONDS_PER_HOUR } from "../swedish-time";
import { clockLabel, dayAt, isMidnight, type Clock } from "./clock";
import type { Span } from "./use";

export type Completeness = "Komplett" | "Interpolerad" | "Ofullständig";

export interface MonthTotal {
  readonly month: Month;
  /** For an incomplete month, the part that was measured, if any. */
  readonly value?: Exact;
  readonly completeness: Completeness;
  /** What is missing or interpolated, in Swedish. */
  readonly reason?: string;
}

const MOST_NAMED = 3;

export const monthsFrom = (first: Month, last: Month): Month[] =>
  Array.from({ length: last - first + 1 }, (_, step) => first + step);

export function spanLabel({ start, end }: Span, clock: Clock): string {
  const [from, to] = [clock.wallTime(start), clock.wallTime(end)];
  if (!isMidnight(from) || !isMidnight(to)) {
    const [day, time = "00:00"] = clockLabel(from).split(" ");
    return `${day} ${time}${end - start > SECONDS_PER_HOUR ? ` till ${clockLabel(to)}` : ""}`;
  }
  const isOneDay = dayAt(to) - dayAt(from) === 1;
  return isOneDay ? clockLabel(from) : `${clockLabel(from)} till ${clockLabel(to - SECONDS_PER_DAY)}`;
}

function lengthInWords(gaps: readonly Span[], clock: Clock): string {
  const onWall = gaps.map(({ start, end }) => [clock.wallTime(start), clock.wallTime(end)] as const);
  if (onWall.every((ends) => ends.every(isMidnight))) {
    return `${onWall.reduce((days, [from, to]) => days + dayAt(to) - dayAt(from), 0)} dygn`;
  }
  const seconds = gaps.reduce((sum, { start, end }) => sum + end - start, 0);
  return seconds % SECONDS_PER_HOUR === 0
    ? counted(seconds / SECONDS_PER_HOUR, "timme", "timmar")
    : counted(Math.ceil(seconds / 60), "minut", "minuter");
}

/** `a och b`, or `a, b, c med flera` */
export function aFewInWords<Item>(items: readonly Item[], label: (item: Item) => string): string {
  const named = items.slice(0, MOST_NAMED).map(label);
  return items.length > MOST_NAMED ? `${named.join(", ")} med flera` : listInWords(named);
}

/** `2 dygn saknas (2025-02-09 och 2025-02-11)` */
export const gapsInWords = (gaps: readonly Span[], clock: Clock): string =>
  `${lengthInWords(gaps, clock)} saknas (${aFewInWords(gaps, (gap) => spanLabel(gap, clock))})`;

/** `Ofullständig: what is missing; a remark` */
export function statusText(total: MonthTotal, remarks: readonly string[]): string {
  const parts = [...(total.reason ? [total.reason] : []), ...remarks];
  return parts.length > 0 ? `${total.completeness}: ${parts.join("; ")}` : total.completeness;
}
