import type { Month } from "../../engine/calendar";
import { FjvError, refusal } from "../../engine/error";
import { monthLabel, monthName } from "../../engine/swedish";
import type { Field } from "../fields/field";
import type { AccountKey } from "../table/accounts";
import type { Table } from "../table/find-table";
import type { TableCell } from "../table/row-unit";
import type { Column, Grid, Row } from "../table/table";

/** One month of a table: a row, or a cell where the months or the years run across. */
export interface MonthEntry {
  readonly row: Row;
  /** In year 0 if the table gives no years. */
  readonly month: Month;
  readonly isIncomplete: boolean;
  /** The table's main figure, such as the use. */
  readonly value: TableCell;
}

export interface MonthTableSpec {
  readonly name: string;
  readonly wanted: string;
  /** The main figure. */
  readonly value: Field;
  /** A second figure that every month must have. Such a table cannot have its months across. */
  readonly second?: Field;
  readonly optional?: readonly Field[];
  /** Picks among the columns that name the main figure. */
  readonly choose?: (candidates: readonly Column[]) => readonly Column[] | undefined;
  /** A row that is not one whole month is then left out, where it would otherwise be refused. */
  readonly skipsPartMonths?: boolean;
  /** Columns that the caller reads in another way, so that they raise no doubt. */
  readonly examines?: (column: Column) => boolean;
  readonly needsYears?: boolean;
  /** What the rows are grouped by, if the table holds several series. */
  readonly groups?: Readonly<Partial<Record<AccountKey | "place", Field>>>;
}

export interface MonthTable {
  readonly table: Table<AccountKey | "place" | "second">;
  /** The header of the main figure, or of its first column. */
  readonly valueColumn: Column;
  /** Adds a row's months to `entries`, or refuses the row. */
  readonly collect: (row: Row, entries: MonthEntry[]) => void;
  /** Another figure of a month, if the table has a column for it. */
  readonly figure: (field: Field) => ((entry: MonthEntry) => TableCell) | undefined;
}

export const hasYear = (month: Month): boolean => month >= 12;
export const nameOfMonth = (month: Month): string => (hasYear(month) ? monthLabel(month) : monthName(month));

/** As `inRow` for each item, without a closure and a label for every one of a long table's rows. */
export function forEachInRow<T>(
  { name }: Pick<Grid, "name">,
  items: readonly T[],
  rowOf: (item: T) => Pick<Row, "number">,
  work: (item: T) => void,
): void {
  let current: T | undefined;
  try {
    for (current of items) work(current);
  } catch (error) {
    if (!(error instanceof FjvError) || current === undefined) throw error;
    const row = rowOf(current).number;
    throw new FjvError(`${name}, rad ${row}: ${error.reason}`, error.kind, {
      table: name,
      row,
      ...error.fields,
    });
  }
}

/** The months of some rows, in their order. A month may stand only once. */
export function readEntries({ table, collect }: MonthTable, rows: readonly Row[]): MonthEntry[] {
  const entries: MonthEntry[] = [];
  forEachInRow(
    table,
    rows,
    (row) => row,
    (row) => {
      const fault = table.otherRow?.(row);
      if (fault) throw fault;
      collect(row, entries);
    },
  );
  if (entries.every(({ month }, at) => at === 0 || month > (entries[at - 1] as MonthEntry).month))
    return entries;
  const seen = new Map<Month, Row>();
  for (const { month, row } of entries) {
    const earlier = seen.get(month);
    if (earlier) {
      const where =
        earlier === row
          ? `två gånger på rad ${row.number}`
          : `på både rad ${earlier.number} och rad ${row.number}`;
      throw refusal(
        `${table.name} har ${nameOfMonth(month)} ${where}. Ange en rad per månad; FJV.MANADSVARDEN gör månader av dygn och timmar.`,
        { problem: "ambiguous", table: table.name, row: row.number },
      );
    }
    seen.set(month, row);
  }
  return entries;
}
