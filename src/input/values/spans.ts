import { monthContaining, monthOf, monthOfYearOf, type Month } from "../../engine/calendar";
import { monthLabel } from "../../engine/swedish";
import { parseMoment } from "./moment";
import { monthNamed } from "./month-names";
import { tidy, unaccented } from "./text";

const LONGEST_SPAN = 120;
const YEAR = /(?:19|20)\d\d/;
const PARTS_OF_YEAR: readonly (readonly [months: number, pattern: RegExp])[] = [
  [3, /^(?:q|k|kv|kvartal|quarter)([1-4])$/],
  [3, /^([1-4])(?:a|e)?(?:q|kv|kvartalet)$/],
  [4, /^(?:t|tertial)([1-3])$/],
  [6, /^(?:h|halvar)([12])$/],
];
const SPACED_SEPARATOR = / (?:[-–—]|till|to|t\.?o\.?m\.?) | ?\.\. ?/i;
/** `1-31 mars 2025` or `1 mars - 31 mars 2025` */
const DAYS_OF_MONTH = /^(\d\d?)( \p{L}+)? ?[-–] ?(\d\d?)(?=\2) (\p{L}+ \d{4})$/u;
const DASHES = /--|[-–—]/g;

const asEnds = (first: Month, last: Month): [string, string] => [monthLabel(first), monthLabel(last)];

/** `2025-Q1`, `kv 1 2025`, `H2 2025` */
function partOfYear(text: string): [string, string] | undefined {
  const year = YEAR.exec(text)?.[0];
  const rest = unaccented(text.replace(YEAR, "")).replace(/[^a-z\d]/g, "");
  for (const [months, pattern] of year ? PARTS_OF_YEAR : []) {
    const number = pattern.exec(rest)?.[1];
    const first = monthOf(Number(year), (Number(number) - 1) * months);
    if (number) return asEnds(first, first + months - 1);
  }
  return undefined;
}

/** `jan-mar 2025` and `nov-jan 2026`, whose year is that of the end, or `2025 jan-mar`. */
function withSharedYear(from: string, to: string): [string, string] | undefined {
  const [start, end] = [parseMoment(from), parseMoment(to)];
  const [firstName, lastName] = [monthNamed(from), monthNamed(to)];
  if (firstName !== undefined && typeof end === "object" && end.precision === "month") {
    const last = monthContaining(end.day);
    return asEnds(last - ((monthOfYearOf(last) - firstName + 12) % 12), last);
  }
  if (lastName !== undefined && typeof start === "object" && start.precision === "month") {
    const first = monthContaining(start.day);
    return asEnds(first, first + ((lastName - monthOfYearOf(first) + 12) % 12));
  }
  return undefined;
}

/** `250101-250131`, unless both ends are months, as in `202501-202503`. */
function shortDays(text: string): [string, string] | undefined {
  const [, from, to] = /^(\d{6}) ?(?:--|[-–—]) ?(\d{6})$/.exec(text) ?? [];
  const ends: [string, string] = [`20${from}`, `20${to}`];
  return from && !(parseMoment(from) && parseMoment(to)) && ends.every((end) => parseMoment(end))
    ? ends
    : undefined;
}

/** The two ends of a quarter or a span such as `jan-mar 2025` or `202501-202503`, each readable as a date. */
export function splitSpan(cell: string): [string, string] | undefined {
  if (cell.length > LONGEST_SPAN || parseMoment(cell)) return undefined;
  const text = tidy(cell).replace(DAYS_OF_MONTH, "$1 $4 - $3 $4");
  const [from = "", to, ...more] = text.split(SPACED_SEPARATOR);
  if (to !== undefined && more.length === 0) return withSharedYear(from, to) ?? shortDays(text) ?? [from, to];
  for (const { index, 0: dash } of text.matchAll(DASHES)) {
    const ends: [string, string] = [text.slice(0, index), text.slice(index + dash.length)];
    const span = ends.every((end) => parseMoment(end)) ? ends : withSharedYear(...ends);
    if (span) return span;
  }
  return shortDays(text) ?? partOfYear(text);
}
