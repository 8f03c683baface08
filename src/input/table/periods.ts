import {
  dayOf,
  monthContaining,
  monthOf,
  monthOfYearOf,
  wholeMonth,
  yearOf,
  type Period,
} from "../../engine/calendar";
import { attempt, FjvError, refusal } from "../../engine/error";
import { remembering } from "../../engine/remembering";
import { periodLabel } from "../../engine/swedish";
import { FROM, MONTH, PERIOD, TO, YEAR } from "../fields/time";
import type { Cell } from "../values/cell";
import { readEnds, readWrittenPeriod, withoutNextFirst, type WrittenPeriod } from "../values/dates";
import { parseMoment } from "../values/moment";
import { monthNamedOrNumbered } from "../values/month-names";
import { readWholeNumber } from "../values/numbers";
import { splitSpan } from "../values/spans";
import { isBlankOrZero, quote, textOf } from "../values/text";
import type { Table } from "./find-table";
import { skipOption } from "./refusals";
import { cellAt, type Column, type Columns, type Row } from "./table";
import { shareEndDays } from "./shared-days";
import { namesPartsOfYear } from "../vocabulary/period-words";

/** The fields that `periodReader` reads, to spread among a table's own. */
export const PERIOD_FIELDS = { year: YEAR, month: MONTH, period: PERIOD, from: FROM, to: TO } as const;
export type PeriodKey = keyof typeof PERIOD_FIELDS;

export const hasPeriod = (has: (key: PeriodKey) => boolean): boolean =>
  has("month") || has("period") || (has("from") && has("to"));

const ofWholeMonths = (period: Period): WrittenPeriod => ({
  ...period,
  endsOnDay: false,
  endsAtMidnight: false,
});

/** A month's name or number, or a quarter, takes its year from the column År. A year alone is the whole year. */
function readCell(cell: Cell, yearCell: Cell, column: Column, name: string): WrittenPeriod {
  const text = textOf(cell);
  if (isYear(cell) && name !== MONTH.label)
    return ofWholeMonths({ first: dayOf(Number(text), 0, 1), last: dayOf(Number(text), 11, 31) });
  const part = /^\d$/.test(text) && namesPartsOfYear(column) ? `${column.name} ${text}` : text;
  const month = monthNamedOrNumbered(part);
  const lacksYear =
    month !== undefined || (!splitSpan(part) && !/\d\d/.test(part) && !!splitSpan(`${part} 2000`));
  if (!lacksYear) return readWrittenPeriod(cell, name, column);
  if (isBlankOrZero(yearCell)) {
    throw refusal(`${name} ${quote(cell)} saknar år. Skriv som 2026-01, eller lägg till kolumnen År.`, {
      problem: "missing",
      field: YEAR.name,
    });
  }
  const year = readWholeNumber(yearCell, "År", 1900, 2100);
  return month === undefined
    ? readWrittenPeriod(`${part} ${year}`, name)
    : ofWholeMonths(wholeMonth(monthOf(year, month)));
}

/** Days win over a month that holds them, or that follows their end, as the month of invoicing does. */
function agrees(days: Period, stated: Period): boolean {
  const isWithin = days.first >= stated.first && days.last <= stated.last;
  return isWithin || monthContaining(days.last) + 1 === monthContaining(stated.first);
}

type Read = WrittenPeriod | FjvError;

/** Few cells differ in a long table, so each pair of them is read once. */
function rememberingPairs(read: (a: Cell, b: Cell) => WrittenPeriod): (a: Cell, b: Cell) => Read {
  const byFirst = remembering((a: Cell) => remembering((b: Cell) => attempt(() => read(a, b))));
  return (a, b) => byFirst(a)(b);
}

const trimmed = (period: WrittenPeriod): WrittenPeriod => ({ ...period, ...withoutNextFirst(period) });

const isYear = (cell: Cell | undefined): boolean => /^20\d\d$/.test(textOf(cell));

/** Beside a finer date, a Period that holds only years is the column År. */
export function periodColumns({ columns, rows }: Table<PeriodKey>): Columns<PeriodKey> {
  const { year, month, period, from, to } = columns;
  const holdsYears =
    period &&
    (month ?? (from && to)) &&
    rows.every((row) => row.kind !== "data" || isYear(cellAt(row, period)));
  return holdsYears ? { year: year ?? period, month, from, to } : columns;
}

/**
 * Each row's period, from Från and Till, Period, or Månad and År. `accountOf` tells whose row it is, so that
 * a day which ends one of a customer's periods and starts the next is counted once.
 */
export function periodReader(
  table: Table<PeriodKey>,
  accountOf: (row: Row) => string | undefined = () => "",
): (row: Row) => Period {
  const { year, month, period, from, to } = periodColumns(table);
  const readDays = rememberingPairs((first, last) =>
    trimmed(readEnds([first, last], ["Från", "Till"], [from, to])),
  );
  const stated = [
    period && { column: period, name: PERIOD.label },
    month && { column: month, name: MONTH.label },
  ]
    .filter((source) => !!source)
    .map(({ column, name }) => ({
      column,
      read: rememberingPairs((cell, yearCell) => trimmed(readCell(cell, yearCell, column, name))),
    }));

  const written = (row: Row): Read => {
    const [first, last] = [cellAt(row, from), cellAt(row, to)];
    if (stated.length === 0 || (from && to && !(isBlankOrZero(first) && isBlankOrZero(last))))
      return readDays(first, last);
    let finest: Read | undefined;
    for (const { column, read } of stated) {
      const next = read(cellAt(row, column), cellAt(row, year));
      if (next instanceof FjvError) finest ??= next;
      else if (!finest || finest instanceof FjvError || isFiner(next, finest)) finest = next;
    }
    return finest as Read;
  };
  const hasDays =
    (!!from && !!to) ||
    stated.some(({ column, read }) =>
      [...new Set(table.body.map((cells) => cells[column.index]))].some((cell) =>
        endsOnDay(read(cell ?? null, null)),
      ),
    );
  const shared = hasDays ? shareEndDays(table.rows, written, accountOf) : undefined;
  const lone = from && to ? undefined : (from ?? to);
  const hasRivals = stated.length + Number(!!from && !!to) > 1;

  return (row) => {
    const own = written(row);
    if (own instanceof FjvError) throw own;
    const days = shared?.get(row) ?? own;
    for (const { column, read } of hasRivals ? stated : []) {
      const other = read(cellAt(row, column), cellAt(row, year) || yearNear(days, cellAt(row, column)));
      if (other instanceof FjvError || other === own || agrees(days, other)) continue;
      const option = skipOption(table, column);
      throw refusal(
        `${quote(column.text)} är ${periodLabel(other)}, men radens period är ${periodLabel(days)}. Rätta den ena, eller ange val "${option}" om perioden stämmer.`,
        { problem: "ambiguous", column: column.index + 1, option },
      );
    }
    const edge = lone && parseMoment(cellAt(row, lone), lone.dateOrder?.());
    if (typeof edge === "object" && edge.day > days.first && edge.day < days.last)
      throw refusal(`${quote(lone?.text)} ligger inne i ${periodLabel(days)}. Ange både Från och Till.`, {
        problem: "ambiguous",
        column: (lone?.index ?? 0) + 1,
      });
    return { first: days.first, last: days.last };
  };
}

const endsOnDay = (read: Read): boolean => !(read instanceof FjvError) && read.endsOnDay;

/** A month inside a quarter or a year that the row also names. */
const isFiner = (a: Period, b: WrittenPeriod): boolean =>
  !b.endsOnDay && a.first >= b.first && a.last <= b.last && a.last - a.first < b.last - b.first;

/** The year of a month that is given by name only, beside days that have one. */
function yearNear({ last }: Period, cell: Cell): number {
  const next = monthContaining(last) + 1;
  return yearOf(monthNamedOrNumbered(textOf(cell)) === monthOfYearOf(next) ? next : next - 1);
}
