import type { MonthOfYear } from "../../engine/calendar";
import { SECONDS_PER_DAY, SECONDS_PER_HOUR } from "../../engine/swedish-time";
import { ENERGY_RANKS, energyRank } from "../fields/meter";
import type { Header } from "../table/header";
import type { Cell } from "../values/cell";
import { textOf } from "../values/text";
import { isTimeHeader } from "./series-table";
import { parseClock } from "./time-text";

/** The hours, half hours or quarters of a day. */
const PARTS_OF_DAY = [24, 48, 96];
/** What stands around the time in `Timme 1`, `kWh_01` and `00-01 (kWh)`. */
const HOUR_WORDS = /^[\p{L}_. ]+|[([].*| ?[km]wh?$/giu;

/** Dates count only if they run month by month, since a data row has a start and an end too. */
export function hasMonthsAcross(headers: readonly Header[]): boolean {
  const across = headers.filter(({ month }) => month !== undefined);
  const months = across.map(({ month }) => month ?? 0);
  if (across.every(({ text }) => /\p{L}{3}|^\d{4}-?\d\d$/u.test(text))) return new Set(months).size >= 2;
  const isInTurn = (month: MonthOfYear, at: number): boolean =>
    at === 0 || [1, 11].includes((month + 12 - (months[at - 1] ?? 0)) % 12);
  return months.length >= 3 && months.every(isInTurn);
}

export const isYearHeader = (header: Header): boolean =>
  header.year !== undefined && (header.name === "" || energyRank(header) > ENERGY_RANKS.secondHand);

export const hasYearsAcross = (headers: readonly Header[]): boolean =>
  headers.some(isYearHeader) && headers.some((header) => isTimeHeader(header) || header.text === "");

/** The second of the day at which each column's hour or quarter starts, by index. Empty unless they cover a day. */
export function findHoursAcross(cells: readonly Cell[]): Map<number, number> {
  if (cells.length < 24 || cells.length > 500) return new Map();
  const readClock = (cell: Cell): number | undefined =>
    parseClock(typeof cell === "number" ? cell : textOf(cell).replace(HOUR_WORDS, "").trim());
  const clocks = cells.map(readClock);
  // A blank may arrive as 0, so the run starts at the last 0 before the next time.
  const second = clocks.findIndex((seconds) => !!seconds);
  const step = clocks[second] ?? 0;
  const count = SECONDS_PER_DAY / step;
  if (!PARTS_OF_DAY.includes(count)) return new Map();
  const ends = clocks.slice(second);
  // The hour that autumn repeats may have a column of its own.
  const repeated = ends.findIndex(
    (seconds, at) => seconds === ends[at - 1] && !!seconds && seconds <= 3 * SECONDS_PER_HOUR,
  );
  const expected = (at: number): number => step * (repeated >= 0 && at >= repeated ? at : at + 1);
  const extra = Number(repeated >= 0);
  if (!Array.from({ length: count - 1 + extra }, (_, at) => ends[at] === expected(at)).every(Boolean))
    return new Map();
  const last = ends[count - 1 + extra];
  const lastCell = cells[second + count - 1 + extra];
  // Numbered 1 to 24, a column names the end of its hour.
  const namesEnds = last === SECONDS_PER_DAY || clocks[second - 1] !== 0 || lastCell === 1;
  if (namesEnds && last === undefined) return new Map();
  const first = namesEnds ? second : second - 1;
  return new Map(
    Array.from({ length: count + extra }, (_, at) => [
      first + at,
      namesEnds ? expected(at) - step : (clocks[first + at] ?? 0),
    ]),
  );
}
