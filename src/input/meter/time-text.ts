import { SECONDS_PER_DAY, SECONDS_PER_HOUR } from "../../engine/swedish-time";
import type { Cell } from "../values/cell";
import { parseMoment } from "../values/moment";
import { splitSpan } from "../values/spans";
import { textOf, tidy } from "../values/text";

const CLOCK_RANGE_END = / ?[-–] ?\d\d?([:.]\d\d){0,2}$/;
/** Written with a space and no seconds, `04:00-05:00` is an hour of the day and not a UTC offset. */
const DATE_WITH_CLOCK_RANGE = /^(\S{8,} (?:kl\.? ?)?\d\d?(?:[:.]\d\d)?) ?[-–] ?\d\d?(?:[:.]\d\d)?$/;
/** A logger's seconds or milliseconds since 1970, from 2001 to 2033. Later ones would look like `2025013100`. */
const UNIX_TIME = /^1\d{9}(\d{3})?$/;
const HOUR_STAMP = /^(20\d{6})[T ]?([01]\d|2[0-4])$/;
const ONE_ISO_TIME = /^\d{4}-\d\d-\d\d([T ][\d:.]+Z?)?$/;

/** Unix time, and an hour as `2025020113`, as text that reads as a time. Any other cell is left as it is. */
export function asMomentText(cell: Cell): Cell {
  if (UNIX_TIME.test(String(cell))) return new Date(Number(String(cell).padEnd(13, "0"))).toISOString();
  const [, day, hour] = HOUR_STAMP.exec(String(cell)) ?? [];
  return day ? `${day} ${hour}:00` : cell;
}

/** A cell such as `2025-01-01 - 2025-01-31` or `2025-Q1` as its start and its end. */
export function splitEnds(cell: Cell): [start: Cell, end?: Cell] {
  const moment = asMomentText(cell);
  if (moment !== cell) return [moment];
  if (typeof cell !== "string" || ONE_ISO_TIME.test(cell)) return [cell];
  const [, start] = DATE_WITH_CLOCK_RANGE.exec(tidy(cell)) ?? [];
  return start ? [start] : (splitSpan(cell) ?? [cell]);
}

export const parseYear = (cell: Cell | undefined): number | undefined =>
  Number(/^(?:år |year )?((?:19|20)\d\d)(?:[.,]0+)?$/i.exec(textOf(cell))?.[1]) || undefined;

export const isShareOfDay = (cell: Cell | undefined): boolean =>
  typeof cell === "number" && cell > 0 && cell < 1;

/** Seconds since midnight of `13`, `13:00`, `13:00-14:00` or Excel's share of a day. */
export function parseClock(cell: Cell): number | undefined {
  if (isShareOfDay(cell)) return Math.round(Number(cell) * SECONDS_PER_DAY);
  const text = textOf(cell)
    .replace(/^kl\.? ?/i, "")
    .replace(CLOCK_RANGE_END, "")
    .replace(/^(\d\d?) ?([ap]m)$/i, "$1:00 $2");
  if (/^\d\d?$/.test(text)) return Number(text) <= 24 ? Number(text) * SECONDS_PER_HOUR : undefined;
  // A file's 13.15 has become a number on its way here.
  const clock = typeof cell === "number" ? cell.toFixed(2) : text;
  const moment = parseMoment(`2000-01-01 ${clock}`);
  return typeof moment === "object" && moment.precision === "time" && moment.offset === undefined
    ? moment.seconds
    : undefined;
}
