import {
  civilDate,
  isWholeMonth,
  monthContaining,
  monthOfYearOf,
  yearOf,
  type Day,
  type Month,
  type MonthOfYear,
  type Period,
} from "./calendar";
import { Exact } from "./exact";

export const MONTH_NAMES: readonly string[] =
  "januari februari mars april maj juni juli augusti september oktober november december".split(" ");

const twoDigits = (value: number): string => String(value).padStart(2, "0");

/** `12 345,6`: no more decimals than needed, within the given bounds. */
export function formatNumber(value: Exact, mostDecimals = 3, leastDecimals = 0): string {
  const text = value.toFixed(mostDecimals);
  const point = mostDecimals > 0 ? text.length - mostDecimals - 1 : text.length;
  let end = text.length;
  while (end > point + 1 && text[end - 1] === "0") end--;
  const kept = text.slice(point + 1, end).padEnd(leastDecimals, "0");
  let whole = text.slice(0, point);
  for (let at = point - 3; at > (text[0] === "-" ? 1 : 0); at -= 3)
    whole = `${whole.slice(0, at)} ${whole.slice(at)}`;
  return kept ? `${whole},${kept}` : whole;
}

export const formatKronor = (amount: Exact): string => `${formatNumber(amount, 2, 2)} kr`;
export const formatPercent = (share: Exact, mostDecimals = 2): string =>
  `${formatNumber(share.times(Exact.of(100)), mostDecimals)} %`;

export const monthName = (month: MonthOfYear): string => MONTH_NAMES[month] ?? "";
export const shortMonthName = (month: MonthOfYear): string => monthName(month).slice(0, 3);
export const monthLabel = (month: Month): string => `${yearOf(month)}-${twoDigits(monthOfYearOf(month) + 1)}`;

export function isoDate(day: Day): string {
  const { year, monthOfYear, dayOfMonth } = civilDate(day);
  return `${year}-${twoDigits(monthOfYear + 1)}-${twoDigits(dayOfMonth)}`;
}

export function dateInWords(day: Day): string {
  const { year, monthOfYear, dayOfMonth } = civilDate(day);
  return `${dayOfMonth} ${monthName(monthOfYear)} ${year}`;
}

export const daysLabel = ({ first, last }: Period): string => `${isoDate(first)} – ${isoDate(last)}`;

/** `2026-01` for a whole month, otherwise both days. */
export const periodLabel = (period: Period): string =>
  isWholeMonth(period) ? monthLabel(monthContaining(period.first)) : daysLabel(period);

/** `nov-mar` or `mar-apr, okt-nov`, as the price-list table writes months. */
export function monthsLabel(months: readonly MonthOfYear[]): string {
  const runs: [MonthOfYear, MonthOfYear][] = [];
  for (const month of months) {
    const run = runs.at(-1);
    if (run && (run[1] + 1) % 12 === month) run[1] = month;
    else runs.push([month, month]);
  }
  return runs
    .map(([from, to]) =>
      from === to ? shortMonthName(from) : `${shortMonthName(from)}-${shortMonthName(to)}`,
    )
    .join(", ");
}

/** `a, b och c` */
export function listInWords(items: readonly string[], conjunction: "och" | "eller" = "och"): string {
  return items.length < 2
    ? items.join("")
    : `${items.slice(0, -1).join(", ")} ${conjunction} ${items.at(-1)}`;
}

/** `a, b och 3 till`, where there are more than `most`. */
export function someInWords<Item>(
  items: readonly Item[],
  most: number,
  label: (item: Item) => string,
): string {
  const named = items.slice(0, most).map((item) => label(item));
  return listInWords(items.length > most ? [...named, `${items.length - most} till`] : named);
}

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);
export const counted = (count: number, one: string, many: string): string =>
  `${formatNumber(Exact.of(count))} ${count === 1 ? one : many}`;

/** `40` or `40–44` */
export function spanOf(values: readonly Exact[], format: (value: Exact) => string): string | undefined {
  const sorted = values.toSorted((a, b) => a.compare(b));
  const [least, most] = [sorted[0], sorted.at(-1)];
  return least && most && (least.equals(most) ? format(most) : `${formatNumber(least)}–${format(most)}`);
}
