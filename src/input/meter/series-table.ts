import type { Field } from "../fields/field";
import { METER_TIME, names } from "../fields/meter";
import type { TableChoices } from "../table/choices";
import { findByHeader, findByPosition } from "../table/column-reference";
import { parseHeader, parseHeaders, type Header } from "../vocabulary/header";
import { isFigure } from "../table/locate-header";
import { classifyRows, openTable } from "../table/open-table";
import { tableRefusal } from "../table/refusals";
import { dataRows, type Column, type Grid, type Row } from "../table/table";
import type { Cell, Range } from "../values/cell";
import { isBlank } from "../values/text";
import { isPlainTime } from "../vocabulary/time-words";

/** A table of values over time, whose columns get their roles from their cells as well as their headers. */
export interface SeriesTable extends Grid {
  /** Without empty rows, totals and repeated headers. */
  readonly rows: readonly Row[];
  /** Those that `val` has neither named nor skipped. */
  readonly freeColumns: readonly Column[];
  /** The columns of a cross table whose values have been given a row each. */
  readonly across?: readonly Column[];
  /** Rows that are not heat, and what every status should say of them. */
  readonly leftOut?: readonly { readonly rows: readonly Row[]; readonly remark: string }[];
}

export interface SeriesSpec {
  readonly name: string;
  /** The headers that the table needs, in words. */
  readonly wanted: string;
  readonly fields: readonly Field[];
  readonly isHeader: (headers: readonly Header[]) => boolean;
  /** A header row of figures, such as months or hours. */
  readonly isAcross?: (headers: readonly Header[], cells: readonly Cell[]) => boolean;
}

/** Metadata above the table can have a header of its own, with a row or two below it. */
const RECORDS_TO_SETTLE = 3;
const SAMPLE_ROWS = 60;

export const isTimeHeader = (header: Header): boolean => names(header, METER_TIME);

/** A line of metadata has a word and then one figure; a record has a figure under the time's header. */
function isRecord(cells: readonly Cell[], headers: readonly Header[], { isAcross }: SeriesSpec): boolean {
  const times = headers.flatMap((header, at) => (isTimeHeader(header) ? [cells[at] ?? null] : []));
  const isDate = (cell: Cell): boolean => isFigure(cell) || parseHeader(cell).month !== undefined;
  if (times.length > 0) return times.some(isDate);
  // Months or hours across are the header, and a line such as `Förbrukning (kWh)` above them its title.
  return cells.some(isFigure) && !isAcross?.(parseHeaders(cells), cells);
}

const takesUnits = (headers: readonly Header[], units: readonly Header[]): boolean =>
  headers.some(isTimeHeader) && !units.some(isPlainTime);

export function openSeriesTable(range: Range, spec: SeriesSpec, choices: TableChoices): SeriesTable {
  const named = (choices.columns ?? []).filter(({ given }) => findByPosition(given) === undefined);
  const score = (headers: readonly Header[], cells: readonly Cell[]): number => {
    if (named.some(({ given }) => findByHeader(headers, given).length === 0)) return 0;
    if (spec.isAcross?.(headers, cells)) return 1;
    const isWords = headers.every(
      ({ text }, at) => !isFigure(cells[at]) || /^(19|20)\d\d\b(?![-/.])/.test(text),
    );
    if (!isWords || !(named.length > 0 || spec.isHeader(headers))) return 0;
    // Units alone are the header only where no row above names the columns.
    return headers.every(({ name, year }) => name === "" && !year) ? 0.5 : 1;
  };
  const test = {
    ...spec,
    score,
    isRecord: (cells: readonly Cell[], headers: readonly Header[]) => isRecord(cells, headers, spec),
    takesUnits,
    recordsToSettle: RECORDS_TO_SETTLE,
  };
  const grid = openTable(range, test, choices);
  grid.log.fields = spec.fields;
  for (const [name, column] of choices.isShared ? [] : grid.chosen) {
    if (!spec.fields.some((field) => field.name === name))
      throw tableRefusal(
        grid,
        `tabellen har ingen användning för ${name}. Ta bort val "kolumn ${name}".`,
        column,
      );
  }
  const { openColumns } = grid;
  const chosen = spec.fields.map(({ name }) => grid.chosen.get(name));
  return {
    ...grid,
    rows: dataRows({ rows: classifyRows(grid, openColumns, openColumns) }),
    freeColumns: openColumns.filter((column) => !chosen.includes(column)),
  };
}

/** The first cells that a column has anything in. */
export function sampleCells({ rows }: SeriesTable, { index }: Column): Cell[] {
  const cells: Cell[] = [];
  for (const row of rows) {
    if (!isBlank(row.cells[index]) && cells.push(row.cells[index] ?? null) === SAMPLE_ROWS) break;
  }
  return cells;
}

export const cellsOf = ({ rows }: SeriesTable): (readonly Cell[])[] => rows.map(({ cells }) => cells);

/** The columns that share the highest rank above 0. */
export function bestRanked(columns: readonly Column[], rank: (column: Column) => number): Column[] {
  const highest = Math.max(1, ...columns.map(rank));
  return columns.filter((column) => rank(column) === highest);
}
