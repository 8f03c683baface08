import { daysIn, firstDayOf, monthContaining, monthOf, type Month } from "../../engine/calendar";
import { attempt, FjvError } from "../../engine/error";
import { SECONDS_PER_DAY } from "../../engine/swedish-time";
import { requireValue } from "../values/argument";
import type { Cell } from "../values/cell";
import { readMoment, type DateContext } from "../values/dates";
import type { DateOrder, Moment } from "../values/moment";
import { monthNamedOrNumbered } from "../values/month-names";
import { readWholeNumber } from "../values/numbers";
import { isBlank, isBlankOrZero, quote, textOf, unaccented } from "../values/text";
import { yearIn, type Grid, type GridRow } from "./grid";
import type { TimeColumns } from "./time-columns";
import { endsOf, isShareOfDay, parseClock } from "./time-text";
import type { Label } from "./vocabulary";

export interface RowTime {
  readonly start: Moment;
  readonly end?: Moment;
}

const EXAMPLE = '"2026-01-31"';
const SUMMARY =
  /^(del|ars|manads)?(summa|sum\b|s:a|total|medel|snitt|genomsnitt|max|min\b|hogsta|lagsta|antal|average|mean)/;

/** The one year that the title rows name. An export date does not count. */
export function yearInTitle({ titleRows }: Grid): number | undefined {
  const texts = titleRows.flat().map(textOf);
  const years = new Set(texts.flatMap((text) => text.match(/(?<![\d/.-])20\d\d(?![\d/.-])/g) ?? []));
  return years.size === 1 ? Number([...years][0]) : undefined;
}

function monthReader(grid: Grid, year: Label | undefined, month: Label): (cells: readonly Cell[]) => Month {
  const fixedYear = year ? undefined : yearInTitle(grid);
  let previous: Month | undefined;
  return (cells) => {
    const cell = requireValue(cells[month.index], month.text, "Fyll i månaden.");
    const monthOfYear = monthNamedOrNumbered(textOf(cell));
    if (monthOfYear === undefined)
      throw new FjvError(`${quote(cell)} är ingen månad. Skriv till exempel jan eller 1.`);
    const yearCell = year && cells[year.index];
    // A merged cell holds its year in the first row only.
    const isMerged = isBlankOrZero(yearCell) && previous !== undefined && previous % 12 < monthOfYear;
    const given = yearIn(yearCell) ?? (isMerged ? Math.floor((previous as Month) / 12) : undefined);
    const found = given ?? (previous === undefined ? fixedYear : undefined);
    if (!found)
      throw new FjvError(
        `Månaden ${quote(cell)} saknar årtal. Skriv som "2026-01", eller fyll i en kolumn År.`,
      );
    return (previous = monthOf(found, monthOfYear));
  };
}

function onDay(month: Moment, cell: Cell | undefined, name: string): Moment {
  const dayOfMonth = readWholeNumber(cell, name, 1, daysIn(monthContaining(month.day)));
  return { precision: "day", day: month.day + dayOfMonth - 1, seconds: 0 };
}

/** Returns the reader of one row's time. It throws `FjvError`. */
export function timeReader(
  grid: Grid,
  columns: TimeColumns,
  order?: DateOrder,
): (cells: readonly Cell[]) => RowTime {
  const { date, end, year, month, day, clock } = columns;
  const context: DateContext = { dateOrder: () => order ?? date?.dateOrder?.() ?? end?.dateOrder?.() };
  const monthIn = month && monthReader(grid, year, month);
  // In a column of Excel's times, 1 is 24:00.
  const hasShares = !!clock && grid.rows.some(({ cells }) => isShareOfDay(cells[clock.index]));
  return (cells) => {
    const [first, last = end && cells[end.index]] = endsOf((date && cells[date.index]) ?? null);
    let start: Moment = monthIn
      ? { precision: "month", day: firstDayOf(monthIn(cells)), seconds: 0 }
      : readMoment(first, date?.text || "Datum", EXAMPLE, context);
    if (day && start.precision === "month") start = onDay(start, cells[day.index], day.text);
    if (clock && start.precision !== "month") {
      const cell = requireValue(cells[clock.index], clock.text, "Fyll i klockslaget.");
      const seconds = hasShares && cell === 1 ? SECONDS_PER_DAY : parseClock(cell);
      if (seconds === undefined)
        throw new FjvError(`${quote(cell)} är inget klockslag. Skriv till exempel 13:00.`);
      start = { precision: "time", day: start.day, seconds };
    }
    return {
      start,
      end: last === undefined ? undefined : readMoment(last, end?.text ?? "Slutet", EXAMPLE, context),
    };
  };
}

/** A row's time, or `undefined` for a footnote or a summary, which has none. */
export function timeUnlessNote(
  { cells }: GridRow,
  readTime: (cells: readonly Cell[]) => RowTime,
  values: readonly Label[],
): RowTime | undefined {
  const time = attempt(() => readTime(cells));
  if (!(time instanceof FjvError)) return time;
  const hasFigure = values.some(
    ({ index }) => !isBlankOrZero(cells[index]) && /^\W*\d/.test(textOf(cells[index])),
  );
  const startsWithWords = !/^\W*\d/.test(textOf(cells.find((cell) => !isBlank(cell))));
  const isEmpty = values.every(({ index }) => isBlankOrZero(cells[index]));
  const isSummary = cells.some((cell) => typeof cell === "string" && SUMMARY.test(unaccented(cell)));
  if (isSummary || isEmpty || (!hasFigure && startsWithWords && !cells.some(namesUnit))) return undefined;
  throw time;
}

/** The header of another table further down must not pass for a note, since its unit may differ. */
const namesUnit = (cell: Cell): boolean => /[kmg]wh|ställning|gj\b/i.test(textOf(cell));
