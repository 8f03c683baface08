import { FjvError, within } from "../../engine/error";
import { rangeOf } from "../values/argument";
import type { Argument, Cell, Range } from "../values/cell";
import type { DateContext } from "../values/dates";
import { parseHeader, type Header } from "./header";
import { findHeaderRow, unitsRowOf, type HeaderRow, type TableSpec } from "./header-row";
import { dateOrderOf } from "../values/moment";
import { decimalMarkOf } from "../values/number-text";
import type { NumberContext } from "../values/numbers";
import { isBlankOrZero, quote } from "../values/text";
import type { ReadingLog } from "./reading";
import { energyUnitInTitle } from "./title-unit";
import { isPlainTotal, isTotalLabel } from "./total-label";
import { unitsInColumn } from "./unit-column";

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
}

export interface Table<Key extends string> {
  readonly titleRows: Range;
  readonly columns: Columns<Key>;
  readonly rows: readonly Row[];
}

/** Excel's own height. */
export const MOST_ROWS = 1_048_576;
const ROWS_TO_COMPARE = 200;

export function checkHeight(range: Range, name: string): void {
  if (range.length > MOST_ROWS) throw new FjvError(`${name} har fler än 1 048 576 rader. Dela upp tabellen.`);
}

function once<T>(compute: () => T): () => T {
  let memo: { value: T } | undefined;
  return () => (memo ??= { value: compute() }).value;
}

/** A header together with what the cells below it prove, worked out only if a cell asks. */
export function columnOf(header: Header, index: number, body: () => readonly (readonly Cell[])[]): Column {
  const cells = (): (Cell | undefined)[] => body().map((row) => row[index]);
  return {
    ...header,
    index,
    decimalMark: once(() => {
      // Three decimals are the rule in MWh, whatever the other columns look like.
      const sample = header.unit?.symbol === "MWh" ? [] : body().slice(0, ROWS_TO_COMPARE);
      return decimalMarkOf(
        cells(),
        sample.flatMap((row) => row.filter((_, at) => at !== index)),
      );
    }),
    dateOrder: once(() => dateOrderOf(cells())),
  };
}

function columnsOf<Key extends string>(
  { headers, matches }: HeaderRow<Key>,
  body: Range,
  spec: TableSpec<Key>,
  unitsRow: readonly Cell[] | undefined,
  titleRows: Range,
): Columns<Key> {
  const columns: Columns<Key> = {};
  const unitAt = headers.findIndex(({ name }) => name === "enhet" || name === "unit");
  // A column Enhet counts before the title. A table that reads that column itself may mix units.
  const energyUnit = once(() => {
    const [unit, other] =
      unitAt < 0
        ? []
        : unitsInColumn(
            body.map((row) => row[unitAt]),
            "energy",
          );
    if (!other) return unit ?? energyUnitInTitle(titleRows, "Skriv enheten i kolumnens rubrik.");
    if ("unit" in spec.columns) return undefined;
    throw new FjvError(
      `${spec.name} har både ${unit?.symbol} och ${other.symbol} under Enhet. Använd en enhet, eller skriv den efter varje tal.`,
    );
  });
  for (const [key, [index = 0, twin]] of matches) {
    const header = headers[index] as Header;
    if (twin !== undefined) {
      const pair = `${quote(header.text)} och ${quote(headers[twin]?.text)}`;
      throw new FjvError(
        `${spec.name} har två kolumner som betyder samma sak: ${pair}. Ta bort eller byt namn på den ena.`,
      );
    }
    const below = unitsRow && parseHeader(unitsRow[index] ?? null);
    const { dimensions } = spec.columns[key];
    const unit =
      header.unit ??
      (dimensions && below?.unit) ??
      (dimensions?.includes("energy") ? energyUnit() : undefined);
    columns[key] = columnOf(
      { ...header, unit, vatBasis: header.vatBasis ?? below?.vatBasis },
      index,
      () => body,
    );
  }
  return columns;
}

/** Reads a range by its headers, below any title rows. */
export function findTable<Key extends string>(argument: Argument, spec: TableSpec<Key>): Table<Key> {
  const range = rangeOf(argument);
  checkHeight(range, spec.name);
  const headerRow = findHeaderRow(range, spec);
  const body = range.slice(headerRow.index + 1);
  const unitsRow = unitsRowOf(headerRow, body[0] ?? [], spec);
  const titleRows = range.slice(0, headerRow.index);
  const columns = columnsOf(headerRow, body, spec, unitsRow, titleRows);
  const known = Object.values<Column>(columns as Record<Key, Column>);
  const headerCells = range[headerRow.index] ?? [];

  const labels = (Object.keys(columns) as Key[]).flatMap((key) =>
    spec.columns[key].dimensions ? [] : (columns[key]?.index ?? []),
  );
  // A word in an unknown column counts only in a row that names no customer or month.
  const isTotal = (cells: readonly Cell[]): boolean => {
    const first = cells.findIndex((cell) => !isBlankOrZero(cell));
    if (isTotalLabel(cells[first]))
      return labels.includes(first) || labels.every((index) => isBlankOrZero(cells[index]));
    return known.some(({ index }) => isPlainTotal(cells[index]));
  };
  const kindOf = (cells: readonly Cell[]): Row["kind"] => {
    if (known.every(({ index }) => isBlankOrZero(cells[index]))) return "empty";
    if (isTotal(cells)) return "total";
    if (cells === unitsRow) return "header";
    return known.every(({ index }) => cells[index] === headerCells[index]) ? "header" : "data";
  };
  const rows = body.map((cells, offset) => ({
    number: headerRow.index + offset + 2,
    cells,
    kind: kindOf(cells),
  }));
  return { titleRows, columns, rows };
}

export const dataRows = (table: { readonly rows: readonly Row[] }): Row[] =>
  table.rows.filter((row) => row.kind === "data");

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
