import { daysIn, firstDayOf, monthContaining, monthOf, type Month } from "../../engine/calendar";
import { attempt, FjvError, refusal } from "../../engine/error";
import { remembering } from "../../engine/remembering";
import { monthLabel } from "../../engine/swedish";
import { SECONDS_PER_DAY } from "../../engine/swedish-time";
import { skipOption } from "../table/refusals";
import type { Column, Row } from "../table/table";
import { requireValue } from "../values/argument";
import type { Cell } from "../values/cell";
import { readMoment, type DateContext } from "../values/dates";
import { parseMoment, type DateOrder, type Moment } from "../values/moment";
import { monthNamedOrNumbered } from "../values/month-names";
import { readWholeNumber } from "../values/numbers";
import { isBlank, isBlankOrZero, quote, textOf, unaccented } from "../values/text";
import type { SeriesTable } from "./series-table";
import type { TimeColumns } from "./time-columns";
import { asMomentText, isShareOfDay, parseClock, parseYear, splitEnds } from "./time-text";

export interface RowTime {
  readonly start: Moment;
  readonly end?: Moment;
}

const EXAMPLE = '"2026-01-31"';
const SUMMARY = /^(del|ars|manads)?(summa|sum\b|s:a|total|antal)/;
const STATISTIC = /^(ars|manads)?(medel|snitt|genomsnitt|average|mean|max|min\b|hogsta|lagsta)/;

/** The one year that the title rows name. An export date does not count. */
export function yearInTitle({ titleRows }: SeriesTable): number | undefined {
  const texts = titleRows.flat().map(textOf);
  const figures = texts.flatMap((text) => text.match(/[\d/.-]+/g) ?? []);
  const years = new Set(figures.filter((figure) => /^20\d\d$/.test(figure)));
  return years.size === 1 ? Number([...years][0]) : undefined;
}

function monthReader(
  table: SeriesTable,
  year: Column | undefined,
  month: Column,
): (cells: readonly Cell[]) => Month {
  const fixedYear = year ? undefined : yearInTitle(table);
  let previous: Month | undefined;
  return (cells) => {
    const cell = requireValue(cells[month.index], month.text, "Fyll i månaden.");
    const monthOfYear = monthNamedOrNumbered(textOf(cell));
    if (monthOfYear === undefined)
      throw new FjvError(`${quote(cell)} är ingen månad. Skriv till exempel jan eller 1.`);
    const yearCell = year && cells[year.index];
    // A merged cell holds its year in the first row only.
    const isMerged = isBlankOrZero(yearCell) && previous !== undefined && previous % 12 < monthOfYear;
    const given = parseYear(yearCell) ?? (isMerged ? Math.floor((previous as Month) / 12) : undefined);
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

/** Från and Till win over a month that holds them, or that follows their end, as the month of invoicing does. */
function checkStatedMonth(
  table: SeriesTable,
  column: Column,
  cell: Cell,
  { start, end = start }: RowTime,
): void {
  const stated = parseMoment(cell);
  if (typeof stated !== "object") return;
  const month = monthContaining(stated.day);
  const [first, next] = [firstDayOf(month), firstDayOf(month + 1)];
  // A day's margin allows for an end day that is shared, and for times in UTC.
  const isWithin = start.day >= first - 1 && end.day <= next;
  if (isWithin || (end.day >= firstDayOf(month - 1) && end.day <= first)) return;
  const option = skipOption(table, column);
  throw refusal(
    `${quote(column.text)} är ${monthLabel(month)}, men Från och Till gäller en annan period. Rätta den ena, eller ange val "${option}" om perioden stämmer.`,
    { problem: "ambiguous", column: column.index + 1, option },
  );
}

/** A quarter such as `1` or `Q1` takes its year from the column beside it. */
function withYear(cell: Cell, year: Cell | undefined): Cell {
  const [, quarter] = (year !== undefined && /^\D*([1-4])$/.exec(textOf(cell))) || [];
  return quarter ? `kv ${quarter} ${textOf(year)}` : cell;
}

/** Returns the reader of one row's time. It throws `FjvError`. */
export function timeReader(
  table: SeriesTable,
  columns: TimeColumns,
  order?: DateOrder,
): (cells: readonly Cell[]) => RowTime {
  const { date, end, year, month, day, clock, statedMonth } = columns;
  const context: DateContext = { dateOrder: () => order ?? date?.dateOrder?.() };
  const monthIn = month && monthReader(table, year, month);
  // Meters in one table share their dates, and so do the hours of a day.
  const readDate = remembering((cell: Cell): RowTime => {
    const [start, last] = splitEnds(cell).map((part) =>
      readMoment(part, date?.text || "Datum", EXAMPLE, context),
    );
    return { start: start as Moment, end: last };
  });
  // In a column of Excel's times, 1 is 24:00.
  const hasShares = !!clock && table.rows.some(({ cells }) => isShareOfDay(cells[clock.index]));
  return (cells) => {
    const written: RowTime = monthIn
      ? { start: { precision: "month", day: firstDayOf(monthIn(cells)), seconds: 0 } }
      : readDate(withYear((date && cells[date.index]) ?? null, year && cells[year.index]));
    let { start } = written;
    if (day && start.precision === "month") start = onDay(start, cells[day.index], day.text);
    if (clock && start.precision !== "month") {
      const cell = requireValue(cells[clock.index], clock.text, "Fyll i klockslaget.");
      const seconds = hasShares && cell === 1 ? SECONDS_PER_DAY : parseClock(cell);
      if (seconds === undefined)
        throw new FjvError(`${quote(cell)} är inget klockslag. Skriv till exempel 13:00.`);
      start = { precision: "time", day: start.day, seconds };
    }
    const time = {
      start,
      end:
        written.end ??
        (end && readMoment(asMomentText(cells[end.index] ?? null), end.text, EXAMPLE, context)),
    };
    if (statedMonth) checkStatedMonth(table, statedMonth, cells[statedMonth.index] ?? null, time);
    return time;
  };
}

/** A row's time, or `undefined` for a footnote or a summary, which has none. */
export function timeUnlessNote(
  { cells }: Row,
  readTime: (cells: readonly Cell[]) => RowTime,
  values: readonly Column[],
): RowTime | undefined {
  const time = attempt(() => readTime(cells));
  if (!(time instanceof FjvError)) return time;
  const hasFigure = values.some(
    ({ index }) => !isBlankOrZero(cells[index]) && /^\W*\d/.test(textOf(cells[index])),
  );
  const startsWithWords = !/^\W*\d/.test(textOf(cells.find((cell) => !isBlank(cell))));
  const isEmpty = values.every(({ index }) => isBlankOrZero(cells[index]));
  const isSummary = cells.some(
    (cell) => typeof cell === "string" && [SUMMARY, STATISTIC].some((words) => words.test(unaccented(cell))),
  );
  if (isSummary || isEmpty || (!hasFigure && startsWithWords && !cells.some(namesUnit))) return undefined;
  throw time;
}

/** The header of another table further down must not pass for a note, since its unit may differ. */
const namesUnit = (cell: Cell): boolean => /[kmg]wh|ställning|gj\b/i.test(textOf(cell));
