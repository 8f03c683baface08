import { FjvError, within } from "../../engine/error";
import type { Cell, Range } from "../values/cell";
import type { DateContext } from "../values/dates";
import type { NumberContext } from "../values/numbers";
import type { Header } from "../vocabulary/header";
import type { Version } from "../vocabulary/titles";
import type { ReadingLog } from "./reading";

export interface Column extends Header, NumberContext, DateContext {
  readonly index: number;
}

export type Columns<Key extends string> = Partial<Record<Key, Column>>;

export interface Row {
  /** Counted from the top of the range, from 1. */
  readonly number: number;
  readonly cells: readonly Cell[];
  /** Only `data` is read; the others keep results lined up with the input. */
  kind: "data" | "empty" | "total" | "header" | "joined";
  /** What a result should say of the row, such as that it is `joined` with an earlier one. */
  comment?: string;
}

/** A table whose header row is found, before its columns have roles. */
export interface Grid {
  /** The argument's name, for messages. */
  readonly name: string;
  readonly titleRows: Range;
  /** Counted from the top of the range, from 1. */
  readonly headerRow: number;
  readonly headerCells: readonly Cell[];
  readonly hasUnitsRow: boolean;

  readonly allColumns: readonly Column[];
  /** Without those that `hoppa över` names. */
  readonly openColumns: readonly Column[];
  /** Those that `kolumn …=` names, by the field's name. */
  readonly chosen: ReadonlyMap<string, Column>;
  /** All rows below the header row. */
  readonly body: Range;
  readonly log: ReadingLog;
  /** Its place among the function's tables, from 1. Unset for the first. */
  readonly tableNumber?: number;
  /** `fjärrvärme=ja` */
  readonly isHeat?: boolean;
  readonly doubtedVersions?: readonly Version[];
}

/** Enough to tell what a column holds. */
export const ROWS_TO_SAMPLE = 200;

/** Excel's own height. */
export const MOST_ROWS = 1_048_576;

export function checkHeight(range: Range, name: string): void {
  if (range.length > MOST_ROWS) throw new FjvError(`${name} har fler än 1 048 576 rader. Dela upp tabellen.`);
}

export const dataRows = (table: { readonly rows: readonly Row[] }): Row[] =>
  table.rows.filter((row) => row.kind === "data");

/** Those that pass the test, or all if none does. */
export const preferring = (columns: Column[], test: (column: Column) => boolean): Column[] =>
  columns.some(test) ? columns.filter(test) : columns;

/** A column that the table lacks reads as empty. */
export const cellAt = (row: Row, column: Column | undefined): Cell =>
  (column && row.cells[column.index]) ?? null;

/** Puts the table and the row in front of any refusal that `read` raises. */
export const inRow = <T>(
  { name }: Pick<Grid, "name">,
  row: Pick<Row, "number">,
  read: () => T,
  column?: Column,
): T =>
  within(`${name}, rad ${row.number}`, read, {
    table: name,
    row: row.number,
    column: column && column.index + 1,
  });
