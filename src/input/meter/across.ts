import type { MonthOfYear } from "../../engine/calendar";
import { SECONDS_PER_DAY, SECONDS_PER_HOUR } from "../../engine/swedish-time";
import { ENERGY_RANKS, energyRank } from "../fields/meter";
import { isFigure } from "../table/locate-header";
import type { Cell } from "../values/cell";
import { textOf } from "../values/text";
import { parseHeader, type Header } from "../vocabulary/header";
import { isMeterNumber } from "../vocabulary/meter-words";
import { mayNameHour } from "../vocabulary/time-words";
import { isTimeHeader } from "./series-table";
import { isShareOfDay, parseClock } from "./time-text";

/** The hours, half hours or quarters of a day. */
const PARTS_OF_DAY = [24, 48, 96];
const MOST_COLUMNS = 500;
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

const LONG_ID = 10;
const ONE_TO_23 = Array.from({ length: 23 }, (_, at) => at + 1).join();

/** A time and then the meters' own numbers. One short number beside a caption is only a line of metadata. */
export function hasMeterNumbersAcross(headers: readonly Header[], cells: readonly Cell[]): boolean {
  const figures = headers.filter((_, at) => isFigure(cells[at]));
  const isEnough = figures.length > 1 || figures.some(({ name }) => name.length >= LONG_ID);
  return isEnough && figures.every(isMeterNumber) && headers.some(isTimeHeader);
}

/** A time and then columns that are only numbered, as a day's hours are or further. */
export const hasBareNumbersAcross = (headers: readonly Header[]): boolean =>
  headers.some(isTimeHeader) &&
  headers
    .map(({ text }) => Number(text || NaN))
    .join()
    .includes(ONE_TO_23);

const bareNumber = (cell: Cell): string => textOf(cell).replace(HOUR_WORDS, "").trim();

/** Numbers that go on past a day's 25 hours count something else, such as days or meters. */
const countsPastHours = (cells: readonly Cell[]): boolean => cells.some((cell) => bareNumber(cell) === "26");

function readClocks(cells: readonly Cell[]): (number | undefined)[] {
  // Among Excel's times, 1 is 24:00.
  const hasShares = cells.some(isShareOfDay);
  return cells.map((cell) => {
    if (typeof cell !== "number") {
      const words = parseHeader(textOf(cell).replace(/[ap]m$/i, ""));
      return mayNameHour(words) ? parseClock(bareNumber(cell)) : undefined;
    }
    return hasShares && cell === 1 ? SECONDS_PER_DAY : parseClock(cell);
  });
}

/** The second of the day at which each column's hour or quarter starts, by index. Empty unless they cover a day. */
export function findHoursAcross(cells: readonly Cell[]): Map<number, number> {
  const clocks =
    cells.length >= 24 && cells.length <= MOST_COLUMNS && !countsPastHours(cells) ? readClocks(cells) : [];
  const inner = [...clocks.entries()].flatMap(([at, seconds]) =>
    seconds && seconds < SECONDS_PER_DAY ? [[at, seconds] as const] : [],
  );
  const step = Math.min(...inner.map(([, seconds]) => seconds));
  const count = SECONDS_PER_DAY / step;
  const coversDay =
    PARTS_OF_DAY.includes(count) &&
    inner.every(([, seconds]) => seconds % step === 0) &&
    new Set(inner.map(([, seconds]) => seconds)).size === count - 1;
  // The hour that autumn repeats may have columns of its own.
  if (!coversDay || inner.length >= count + SECONDS_PER_HOUR / step) return new Map();

  const [first, last] = [clocks.indexOf(step), clocks.indexOf(SECONDS_PER_DAY - step)];
  const closing = clocks.indexOf(SECONDS_PER_DAY);
  // A blank may arrive as 0, so a bare 0 is midnight only beside the first or the last hour.
  const written = clocks.findIndex((seconds, at) => seconds === 0 && cells[at] !== 0);
  const midnight = [closing, written, first - 1, first + 1, last + 1].find(
    (at) => at >= 0 && (at === closing || clocks[at] === 0),
  );
  if (midnight === undefined) return new Map();
  // Numbered 1 to 24, or 01:00 to 00:00, a column names the end of its hour.
  const isSpan = /\d ?[-–] ?\d/.test(textOf(cells[midnight]));
  const namesEnds = midnight === closing || (Math.abs(midnight - last) === 1 && !isSpan);
  const named = [...inner, [midnight, namesEnds ? SECONDS_PER_DAY : 0] as const];
  return new Map(named.map(([at, seconds]) => [at, namesEnds ? seconds - step : seconds]));
}
