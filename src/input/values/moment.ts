import { dayOf, daysIn, monthOf, type Day } from "../../engine/calendar";
import { SECONDS_PER_DAY, SECONDS_PER_HOUR } from "../../engine/swedish-time";
import type { Cell } from "./cell";
import { monthNamed } from "./month-names";
import { tidy } from "./text";

/** A month, a day or a time, as a cell gives it. */
export interface Moment {
  readonly precision: "month" | "day" | "time";
  /** For a month, its first day. */
  readonly day: Day;
  /** Since midnight; `24:00` is a whole day. */
  readonly seconds: number;
  /** Seconds ahead of UTC, if the text ends in `Z` or an offset. */
  readonly offset?: number;
}

/** No column proves `year-first`, as in 25-01-31; only the user can say so. */
export type DateOrder = "day-first" | "month-first" | "year-first";

const FIRST_SERIAL = dayOf(2000, 0, 1);
const LAST_SERIAL = dayOf(2100, 11, 31);
const LONGEST_DATE = 60;
const CLOCK =
  /(?:t|,? (?:kl\.? ?)?)(\d{1,2})[:.](\d\d)(?:[:.](\d\d)(?:[.,]\d+)?)? ?(am|pm)? ?(z|ces?t|utc|gmt|(?:utc|gmt)?[+-]\d\d?(?::?\d\d)?)?$/;
/** `20/10 2026`, which never has the month first. */
const HANDWRITTEN = /^(\d\d?)\/(\d\d?) (\d{4})$/;
const HOUR_ONLY = /^(\d{4}-\d\d-\d\d)[t ](\d\d?)$/;
const COMPACT_TIME = /^((?:19|20)\d{6})[t ]?(\d\d)(\d\d)(\d\d)?(z?)$/;
const WEEKDAY =
  /^(mån|tis|ons|tors?|fre|lör|sön|mon|tues?|wed(nes)?|thu(rs)?|fri|sat(ur)?|sun)(dag|day)?\.?,? /;
const NAMED_OFFSETS: Readonly<Record<string, string>> = { cet: "+01", cest: "+02" };
const WIDEST_OFFSET = 14 * SECONDS_PER_HOUR;
/** 61 is 1961, as in a weather archive, and 30 is 2030. */
const FIRST_SHORT_YEAR_OF_1900S = 60;
const SLASHED_OR_DASHED = /(?:^|[^\d/-])(\d{1,2})[/-](\d{1,2})(?:\/\d\d|-\d{4})/;
const YEAR_LAST = /^(\d{1,2})([./-])(\d{1,2})\2(\d{4}|\d\d)$/;

function dateOf(year: number, month: number | undefined, dayOfMonth?: number): Moment | undefined {
  if (month === undefined || month < 0 || month > 11 || year < 1700 || year > 2100) return undefined;
  if (dayOfMonth === undefined) return { precision: "month", day: dayOf(year, month, 1), seconds: 0 };
  if (dayOfMonth < 1 || dayOfMonth > daysIn(monthOf(year, month))) return undefined;
  return { precision: "day", day: dayOf(year, month, dayOfMonth), seconds: 0 };
}

function fullYear(digits = ""): number {
  const year = Number(digits);
  return digits.length === 2 ? year + (year < FIRST_SHORT_YEAR_OF_1900S ? 2000 : 1900) : year;
}

function fromNumber(value: number): Moment | undefined {
  if (value >= FIRST_SERIAL && value < LAST_SERIAL + 1) {
    const all = Math.round(value * SECONDS_PER_DAY);
    const seconds = all % SECONDS_PER_DAY;
    return { precision: seconds ? "time" : "day", day: Math.floor(all / SECONDS_PER_DAY), seconds };
  }
  const [, year, month, day] = /^((?:19|20|21)\d\d)(\d\d)(\d\d)?$/.exec(String(value)) ?? [];
  return year ? dateOf(Number(year), Number(month) - 1, day ? Number(day) : undefined) : undefined;
}

function fromYearLast(text: string, order?: DateOrder): Moment | "ambiguous" | undefined {
  const [, a, separator, b, year] = YEAR_LAST.exec(text) ?? [];
  if (!year) return undefined;
  // 25-01-02 is the year first in Sweden and the year last elsewhere.
  if (year.length === 2 && order === "year-first") return dateOf(fullYear(a), Number(b) - 1, Number(year));
  if (year.length === 2 && separator === "-" && !order) return "ambiguous";
  if (order === "year-first") return undefined;
  const dayFirst = dateOf(fullYear(year), Number(b) - 1, Number(a));
  const monthFirst = dateOf(fullYear(year), Number(a) - 1, Number(b));
  if (order) return order === "day-first" ? dayFirst : monthFirst;
  if (separator === ".") return dayFirst;
  return dayFirst && monthFirst && dayFirst.day !== monthFirst.day ? "ambiguous" : (dayFirst ?? monthFirst);
}

function fromWords(text: string): Moment | undefined {
  const parts = text.replace(/^den |(\d)(?:st|nd|rd|th|:[ae])\b/g, "$1").match(/\p{L}+|\d+/gu) ?? [];
  const at = parts.findIndex((part) => monthNamed(part) !== undefined);
  const numbers = parts.filter((_, index) => index !== at);
  const [first = "", second] = numbers;
  if (at < 0 || numbers.length > 2 || !numbers.every((part) => /^\d+$/.test(part))) return undefined;
  const month = monthNamed(parts[at] ?? "");
  // "25-jan" is a day without its year, not January 2025.
  if (second === undefined)
    return at === 0 || first.length === 4 ? dateOf(fullYear(first), month) : undefined;
  return first.length === 4
    ? dateOf(Number(first), month, Number(second))
    : dateOf(fullYear(second), month, Number(first));
}

function fromDateText(text: string, order?: DateOrder): Moment | "ambiguous" | undefined {
  const [, year, month, day] = /^(\d{4})(?:[-/.: ]| ?m)(\d{1,2})(?:[-/.](\d{1,2}))?$/.exec(text) ?? [];
  if (year) return dateOf(Number(year), Number(month) - 1, day ? Number(day) : undefined);
  if (/^\d+([.,]\d+)?$/.test(text) && !/^\d\d?\.\d{4}$/.test(text))
    return fromNumber(Number(text.replace(",", ".")));
  const [, monthFirst, yearLast] = /^(\d{1,2})[-/.](\d{4})$/.exec(text) ?? [];
  if (yearLast) return dateOf(Number(yearLast), Number(monthFirst) - 1);
  return fromYearLast(text, order) ?? fromWords(text);
}

function offsetOf(zone: string | undefined): number | undefined {
  if (zone === undefined) return undefined;
  const [, sign, hours = "0", minutes = "0"] =
    /([+-])(\d\d??):?(\d\d)?$/.exec(NAMED_OFFSETS[zone] ?? zone) ?? [];
  return (sign === "-" ? -1 : 1) * (Number(hours) * SECONDS_PER_HOUR + Number(minutes) * 60);
}

function withClock(date: Moment, clock: RegExpExecArray): Moment | undefined {
  const [, hourText, minute, second = "0", half, zone] = clock;
  const hour = half ? (Number(hourText) % 12) + (half === "pm" ? 12 : 0) : Number(hourText);
  const seconds = hour * SECONDS_PER_HOUR + Number(minute) * 60 + Number(second);
  if (Number(minute) > 59 || Number(second) > 59 || seconds > SECONDS_PER_DAY) return undefined;
  const offset = offsetOf(zone);
  if (Math.abs(offset ?? 0) > WIDEST_OFFSET || (half && Number(hourText) > 12)) return undefined;
  return { precision: "time", day: date.day, seconds, offset };
}

/** `ambiguous` is a date such as 01/02/2025, which `order` settles. */
export function parseMoment(cell: Cell | undefined, order?: DateOrder): Moment | "ambiguous" | undefined {
  if (typeof cell === "number") return fromNumber(cell);
  if (typeof cell !== "string" || cell.length > LONGEST_DATE) return undefined;
  const text = tidy(cell)
    .toLowerCase()
    .replace(/[–−‑]/g, "-")
    .replace(WEEKDAY, "")
    .replace(HANDWRITTEN, "$1.$2.$3")
    .replace(HOUR_ONLY, "$1 $2:00")
    .replace(
      COMPACT_TIME,
      (_, date: string, hour: string, minute: string, second = "00", zone: string) =>
        `${date} ${hour}:${minute}:${second}${zone}`,
    );
  const clock = CLOCK.exec(text);
  const date = fromDateText(clock ? text.slice(0, clock.index) : text, order);
  if (!clock || typeof date !== "object") return date;
  return date.precision === "day" ? withClock(date, clock) : undefined;
}

/** The order that a column's dates prove, by a day above 12. */
export function dateOrderOf(cells: Iterable<Cell | undefined>): DateOrder | undefined {
  const proven = new Set<DateOrder>();
  for (const cell of cells) {
    const [, a, b] = (typeof cell === "string" && SLASHED_OR_DASHED.exec(cell)) || [];
    if (Number(a) > 12) proven.add("day-first");
    if (Number(b) > 12) proven.add("month-first");
  }
  return proven.size === 1 ? [...proven][0] : undefined;
}
