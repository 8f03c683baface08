import { ALL_MONTHS, monthOf, type Month } from "../../engine/calendar";
import { attempt, FjvError, within } from "../../engine/error";
import { monthLabel, monthName } from "../../engine/swedish";
import { rangeOf } from "../values/argument";
import type { Argument, Cell, Range } from "../values/cell";
import { readMonth } from "../values/dates";
import { monthNamedOrNumbered } from "../values/month-names";
import { readWholeNumber } from "../values/numbers";
import type { ColumnSpec } from "../table/header-row";
import { cellAt, dataRows, findTable, type Column, type Row, type Table } from "../table/table";
import { fold, quote, textOf } from "../values/text";
import { unitInCell } from "../table/unit-column";
import type { Unit } from "../values/units";
import { MONTH_COLUMN, MONTH_NAME_COLUMNS, YEAR_COLUMN } from "../table/columns";

/** A value as it stands in its table. */
export interface TableCell {
  readonly cell: Cell;
  readonly column: Column | undefined;
}

export interface MonthRow<Key extends string> {
  readonly row: number;
  /** In year 0 if the table gives no years. */
  readonly month: Month;
  readonly isIncomplete: boolean;
  readonly values: Readonly<Record<Key, TableCell>>;
}

export interface MonthTableSpec<Key extends string> {
  readonly name: string;
  readonly columns: Readonly<Record<Key, ColumnSpec>>;
  readonly wanted: string;
}

const WIDEST_TRANSPOSED = 1000;

export const hasYear = (month: Month): boolean => month >= 12;
export const nameOfMonth = (month: Month): string => (hasYear(month) ? monthLabel(month) : monthName(month));

/** A column without a unit takes the one in the row's Enhet, or in the corner above the years. */
function withUnit(column: Column | undefined, spec: ColumnSpec, unit: Unit | undefined): Column | undefined {
  return column && !column.unit && unit && spec.dimensions?.includes(unit.dimension)
    ? { ...column, unit }
    : column;
}

const yearIn = (row: Row, column: Column | undefined): number =>
  column ? readWholeNumber(cellAt(row, column), "År", 1900, 2100) : 0;

/** A month or a date, or a month's name or number beside an optional year. */
export function monthIn(row: Row, { month, year }: { month?: Column; year?: Column }): Month {
  const cell = cellAt(row, month);
  const monthOfYear = monthNamedOrNumbered(textOf(cell));
  return monthOfYear === undefined
    ? readMonth(cell, "Månad", month)
    : monthOf(yearIn(row, year), monthOfYear);
}

function mapRows<T>(table: Table<string>, name: string, read: (row: Row) => T[]): T[] {
  return dataRows(table).flatMap((row) => within(`${name}, rad ${row.number}`, () => read(row)));
}

function monthsDown<Key extends string>(range: Range, spec: MonthTableSpec<Key>): () => MonthRow<Key>[] {
  const keys = Object.keys(spec.columns) as Key[];
  const own = {
    month: MONTH_COLUMN,
    year: YEAR_COLUMN,
    status: { names: ["status"] },
    unit: { names: ["enhet", "unit"] },
  };
  const table = findTable<Key | keyof typeof own>(range, {
    ...spec,
    columns: { ...spec.columns, ...own },
    isComplete: (has) => has("month") && keys.every(has),
  });
  const { columns } = table;
  const valueIn = (row: Row, key: Key): TableCell => {
    const unit = unitInCell(cellAt(row, columns.unit));
    return { cell: cellAt(row, columns[key]), column: withUnit(columns[key], spec.columns[key], unit) };
  };
  return () =>
    mapRows(table, spec.name, (row) => [
      {
        row: row.number,
        month: monthIn(row, columns),
        isIncomplete: fold(textOf(cellAt(row, columns.status))).startsWith("ofullstandig"),
        values: Object.fromEntries(keys.map((key) => [key, valueIn(row, key)])) as Record<Key, TableCell>,
      },
    ]);
}

function monthsAcross<Key extends string>(
  range: Range,
  spec: MonthTableSpec<Key>,
  needsYear = false,
): () => MonthRow<Key>[] {
  const [key, ...others] = Object.keys(spec.columns) as [Key, ...Key[]];
  const { dimensions } = spec.columns[key];
  const months = Object.entries(MONTH_NAME_COLUMNS).map(
    ([name, column]) => [name, { ...column, dimensions }] as const,
  );
  const table = findTable<string>(range, {
    ...spec,
    columns: {
      year: { ...YEAR_COLUMN, fallbacks: ["manad", "armanad", "manadar"], dimensions },
      ...Object.fromEntries(months),
    },
    isComplete: (has) =>
      others.length === 0 &&
      (has("year") || !needsYear) &&
      months.filter(([name]) => has(name)).length >= (has("year") ? 2 : 12),
  });

  return () =>
    mapRows(table, spec.name, (row) =>
      ALL_MONTHS.flatMap((month) => {
        const column = withUnit(table.columns[monthName(month)], spec.columns[key], table.columns.year?.unit);
        if (!column) return [];
        const values = { [key]: { cell: cellAt(row, column), column } } as Record<Key, TableCell>;
        return [
          {
            row: row.number,
            month: monthOf(yearIn(row, table.columns.year), month),
            isIncomplete: false,
            values,
          },
        ];
      }),
    );
}

const transposed = (range: Range): Range =>
  range.length > WIDEST_TRANSPOSED
    ? []
    : (range[0] ?? []).map((_, column) => range.map((cells) => cells[column] ?? null));

function refuseRegisters([first]: readonly MonthRow<string>[], name: string): void {
  const header = Object.values(first?.values ?? {}).find(({ column }) =>
    /stallning|ackum|kumul/.test(fold(column?.text ?? "")),
  );
  if (header)
    throw new FjvError(
      `${name}: ${quote(header.column?.text)} är mätarställningar. Gör månadsvärden av dem med FJV.MANADSVARDEN.`,
    );
}

function refuseRepeats(rows: readonly MonthRow<string>[], name: string): void {
  const seen = new Map<Month, number>();
  for (const { month, row } of rows) {
    const earlier = seen.get(month);
    if (earlier !== undefined) {
      throw new FjvError(
        `${name} har ${nameOfMonth(month)} på både rad ${earlier} och rad ${row}. Ange en rad per månad; FJV.MANADSVARDEN gör månader av dygn och timmar.`,
      );
    }
    seen.set(month, row);
  }
}

/** A table with a row for each month, or with the months or the years across. The rows keep their order. */
export function readMonthTable<Key extends string>(
  argument: Argument,
  spec: MonthTableSpec<Key>,
): MonthRow<Key>[] {
  const range = rangeOf(argument);
  const down = attempt(() => monthsDown(range, spec));
  const others = [
    () => monthsDown(transposed(range), spec),
    () => monthsAcross(range, spec),
    () => monthsAcross(transposed(range), spec, true),
  ];
  const read =
    down instanceof FjvError ? others.map(attempt).find((layout) => typeof layout === "function") : down;
  if (!read) throw down as FjvError;
  const rows = read();
  if (rows.length === 0)
    throw new FjvError(`${spec.name} har inga rader under rubrikerna. Ta med månaderna i området.`);
  refuseRegisters(rows, spec.name);
  refuseRepeats(rows, spec.name);
  return rows;
}

export function requireYears(rows: readonly MonthRow<string>[], name: string): void {
  const undated = rows.find(({ month }) => !hasYear(month));
  if (undated)
    throw new FjvError(
      `${name}, rad ${undated.row}: månaden saknar år. Skriv som 2025-01, eller lägg till kolumnen År.`,
    );
}
