import { FjvError } from "../engine/error";
import { rangeOf } from "./argument";
import type { Argument, Cell, Range } from "./cell";
import type { DateContext } from "./dates";
import { parseHeader, type Header } from "./header";
import { dateOrderOf } from "./moment";
import { monthNamed } from "./month-names";
import { decimalMarkOf } from "./number-text";
import type { NumberContext } from "./numbers";
import { isBlankOrZero, quote, wordsOf } from "./text";
import { energyUnitInTitle } from "./title-unit";
import { unitNamed, type Dimension } from "./units";

/** How a column is recognised. All names are folded. */
export interface ColumnSpec {
  readonly names?: readonly string[];
  /** Weaker names, in order: the first one found serves if no column has one of `names`. */
  readonly fallbacks?: readonly string[];
  /** Names that count only together with a unit; `""` is a header that is just the unit. */
  readonly namesWithUnit?: readonly string[];
  /** The units that the header may carry. */
  readonly dimensions?: readonly Dimension[];
  readonly matches?: (header: Header) => boolean;
}

export interface Column extends Header, NumberContext, DateContext {
  readonly index: number;
}

export type Columns<Key extends string> = Partial<Record<Key, Column>>;

export interface TableSpec<Key extends string> {
  /** The argument's name, for messages. */
  readonly name: string;
  readonly columns: Readonly<Record<Key, ColumnSpec>>;
  readonly isComplete: (has: (key: Key) => boolean) => boolean;
  /** The headers that `isComplete` wants, in words. */
  readonly wanted: string;
}

export interface Row {
  /** Counted from the top of the range, from 1. */
  readonly number: number;
  readonly cells: readonly Cell[];
  /** Only `data` is read; the others keep results lined up with the input. */
  readonly kind: "data" | "empty" | "total" | "header";
}

export interface Table<Key extends string> {
  readonly titleRows: Range;
  readonly columns: Columns<Key>;
  readonly rows: readonly Row[];
}

/** Excel's own height. */
export const MOST_ROWS = 1_048_576;
const MOST_TITLE_ROWS = 100;
const MOST_HEADER_CELLS = 500;
const ROWS_TO_COMPARE = 200;
const TOTAL_WORD = /^(summa|totalt|total|totals|sum|delsumma|totalsumma|slutsumma|arssumma|subtotal)$/;
const TOTAL_COMPANION =
  /^(\d{4}|alla|kunder|fakturor|forbrukning|energi|ar|aret|period|perioden|for|hela|grand)$/;

/** "Summa" and "Totalt 2025" are totals; "Total Bygg AB" is a customer. */
export function isTotalLabel(cell: Cell | undefined): boolean {
  if (typeof cell !== "string" || !/sum|total/i.test(cell)) return false;
  const words = wordsOf(cell);
  const belongs = (word: string): boolean =>
    TOTAL_WORD.test(word) ||
    TOTAL_COMPANION.test(word) ||
    !!unitNamed(word) ||
    monthNamed(word) !== undefined;
  return words.some((word) => TOTAL_WORD.test(word)) && words.every(belongs);
}

function matchingIndexes(spec: ColumnSpec, headers: readonly Header[]): number[] {
  const where = (test: (header: Header) => boolean): number[] =>
    headers.flatMap((header, index) =>
      (!header.unit || spec.dimensions?.includes(header.unit.dimension)) && test(header) ? [index] : [],
    );
  const strong = where(
    (header) =>
      !!spec.names?.includes(header.name) ||
      (!!header.unit && !!spec.namesWithUnit?.includes(header.name)) ||
      !!spec.matches?.(header),
  );
  const weak = (spec.fallbacks ?? []).map((name) => where((header) => header.name === name));
  return [strong, ...weak].find((indexes) => indexes.length > 0) ?? [];
}

interface HeaderRow<Key> {
  readonly index: number;
  readonly headers: readonly Header[];
  readonly matches: ReadonlyMap<Key, number[]>;
}

function matchHeaderRow<Key extends string>(
  cells: readonly Cell[],
  index: number,
  spec: TableSpec<Key>,
): HeaderRow<Key> {
  const headers = cells.slice(0, MOST_HEADER_CELLS).map(parseHeader);
  const keys = Object.keys(spec.columns) as Key[];
  const found = keys.map((key): [Key, number[]] => [key, matchingIndexes(spec.columns[key], headers)]);
  return { index, headers, matches: new Map(found.filter(([, indexes]) => indexes.length > 0)) };
}

/** The row that names the most columns, since a title can happen to name one. */
function findHeaderRow<Key extends string>(range: Range, spec: TableSpec<Key>): HeaderRow<Key> {
  let best: HeaderRow<Key> | undefined;
  let rowsTried = 0;
  for (const [index, cells] of range.entries()) {
    if (cells.every(isBlankOrZero)) continue;
    const dataHasBegun = best && best.matches.size > 1 && cells.some((cell) => typeof cell === "number");
    if (dataHasBegun || ++rowsTried > MOST_TITLE_ROWS) break;
    const row = matchHeaderRow(cells, index, spec);
    if (spec.isComplete((key) => row.matches.has(key)) && row.matches.size > (best?.matches.size ?? 0))
      best = row;
  }
  if (best) return best;
  throw new FjvError(
    `${spec.name} saknar en rubrikrad med ${spec.wanted}. Ta med rubrikerna i området, till exempel Tabell1[#Alla].`,
  );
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

/** A row such as `; MWh; kW` right below the header. */
export function isUnitsRow(cells: readonly Cell[]): boolean {
  const given = cells.slice(0, MOST_HEADER_CELLS).filter((cell) => !isBlankOrZero(cell));
  const isWords = (cell: Cell): boolean => typeof cell === "string" && !/^\W*\d/.test(cell);
  const isUnit = (cell: Cell): boolean => wordsOf(String(cell)).some(unitNamed) || String(cell).includes("°");
  return (
    given.every(isWords) && given.some((cell) => isUnit(cell) && /^(c|ar|man)?$/.test(parseHeader(cell).name))
  );
}

/** Only with a unit below a quantity's header, so that a price's own `kr/år` does not count. */
function unitsRowOf<Key extends string>(
  { matches }: HeaderRow<Key>,
  cells: Cell[],
  spec: TableSpec<Key>,
): Cell[] | undefined {
  const hasUnit = ([key, [index = 0]]: [Key, number[]]): boolean =>
    !!spec.columns[key].dimensions && !!parseHeader(cells[index] ?? null).unit;
  return isUnitsRow(cells) && [...matches].some(hasUnit) ? cells : undefined;
}

function columnsOf<Key extends string>(
  { headers, matches }: HeaderRow<Key>,
  body: Range,
  spec: TableSpec<Key>,
  unitsRow: readonly Cell[] | undefined,
  titleRows: Range,
): Columns<Key> {
  const columns: Columns<Key> = {};
  // A column Enhet counts before the title.
  const hasUnitColumn = headers.some(({ name }) => name === "enhet" || name === "unit");
  const titleUnit = once(() =>
    hasUnitColumn ? undefined : energyUnitInTitle(titleRows, "Skriv enheten i kolumnens rubrik."),
  );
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
      (dimensions?.includes("energy") ? titleUnit() : undefined);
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
  if (range.length > MOST_ROWS)
    throw new FjvError(`${spec.name} har fler än 1 048 576 rader. Dela upp tabellen.`);
  const headerRow = findHeaderRow(range, spec);
  const body = range.slice(headerRow.index + 1);
  const unitsRow = unitsRowOf(headerRow, body[0] ?? [], spec);
  const titleRows = range.slice(0, headerRow.index);
  const columns = columnsOf(headerRow, body, spec, unitsRow, titleRows);
  const known = Object.values<Column>(columns as Record<Key, Column>);
  const headerCells = range[headerRow.index] ?? [];

  const kindOf = (cells: readonly Cell[]): Row["kind"] => {
    if (known.every(({ index }) => isBlankOrZero(cells[index]))) return "empty";
    if (isTotalLabel(cells.find((cell) => !isBlankOrZero(cell)))) return "total";
    if (known.some(({ index }) => isTotalLabel(cells[index]))) return "total";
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

export const dataRows = (table: Table<string>): Row[] => table.rows.filter((row) => row.kind === "data");

/** A column that the table lacks reads as empty. */
export const cellAt = (row: Row, column: Column | undefined): Cell =>
  (column && row.cells[column.index]) ?? null;
