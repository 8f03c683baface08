import { refusal } from "../../engine/error";
import { remembering } from "../../engine/remembering";
import { rangeOf } from "../values/argument";
import type { Argument, Cell, Range } from "../values/cell";
import { dateOrderOf, type DateOrder } from "../values/moment";
import { decimalMarkOf } from "../values/number-text";
import { isBlankOrZero, quote } from "../values/text";
import type { TableChoices } from "./choices";
import { findColumns, splitReferences } from "./column-reference";
import { MOST_COLUMNS, type Header } from "../vocabulary/header";
import { withGroups } from "./group-headers";
import { isSameRow, locateAnyHeader, locateHeader, type HeaderTest } from "./locate-header";
import { ReadingLog } from "./reading";
import { missingHeaderRow, tableRefusal } from "./refusals";
import { checkHeight, type Column, type Grid, type Row } from "./table";
import { isPlainTotal, isTotalLabel, mentionsTotal, totalledName } from "../vocabulary/total-labels";

export interface GridSpec extends HeaderTest {
  /** The argument's name, for messages. */
  readonly name: string;
  /** The headers that the table needs, in words. */
  readonly wanted: string;
}

const ROWS_TO_COMPARE = 200;

function once<T>(compute: () => T): () => T {
  let memo: { value: T } | undefined;
  return () => (memo ??= { value: compute() }).value;
}

/** Headers together with what the cells below them prove, worked out only if a cell asks. */
export function withEvidence(headers: readonly Header[], body: () => readonly (readonly Cell[])[]): Column[] {
  const orderIn = headers.map((_, index) => once(() => dateOrderOf(body().map((row) => row[index]))));
  const tableOrder = once((): DateOrder | undefined => {
    const [order, other] = new Set(orderIn.flatMap((find) => find() ?? []));
    return other ? undefined : order;
  });
  return headers.map((header, index) => ({
    ...header,
    index,
    decimalMark: once(() => {
      // Three decimals are the rule in MWh, whatever the other columns look like.
      const sample = header.unit?.symbol === "MWh" ? [] : body().slice(0, ROWS_TO_COMPARE);
      return decimalMarkOf(
        body().map((row) => row[index]),
        sample.flatMap((row) => row.filter((_, at) => at !== index)),
      );
    }),
    dateOrder: () => orderIn[index]?.() ?? tableOrder(),
  }));
}

function applyChoices(grid: Grid, choices: TableChoices): Grid {
  const { allColumns, log } = grid;
  const find = (given: string): Column[] => {
    const found = findColumns(allColumns, given).flatMap((index) => allColumns[index] ?? []);
    if (found.length > 0 || choices.isShared) return found;
    throw tableRefusal(
      grid,
      `val nämner kolumnen ${quote(given)}, som inte finns. Skriv rubrik eller bokstav.`,
    );
  };
  const skipped = splitReferences(choices.skipped, allColumns).flatMap(find);
  for (const column of skipped) log.skip(column, "Hoppas över enligt val.");
  const chosen = new Map<string, Column>();
  for (const { field, given } of choices.columns ?? []) {
    const [column, twin] = find(given);
    if (twin)
      throw tableRefusal(grid, `flera kolumner heter ${quote(given)}. Ange kolumnens bokstav i val.`, twin);
    if (column && (skipped.includes(column) || [...chosen.values()].includes(column)))
      throw tableRefusal(grid, `val nämner kolumnen ${quote(given)} två gånger. Ta bort det ena.`, column);
    if (column) chosen.set(field.name, column);
  }
  return { ...grid, chosen, openColumns: allColumns.filter((column) => !skipped.includes(column)) };
}

/**
 * Finds the header below any title rows, and applies `kolumn …=` and `hoppa över=`. Where no row passes the
 * test, the likeliest one is taken, so that the caller can name what it saw.
 */
export function openTable(argument: Argument, spec: GridSpec, choices: TableChoices = {}): Grid {
  const range: Range = rangeOf(argument);
  checkHeight(range, spec.name);
  const header = locateHeader(range, spec) ?? locateAnyHeader(range);
  if (!header) throw missingHeaderRow(spec);
  const body = range.slice(header.index + 1);
  const allColumns = withEvidence(withGroups(header.headers, range[header.index - 1]), () => body);
  const log = choices.log ?? new ReadingLog();
  log.start(header.index + 1, header.headers, choices);
  const grid: Grid = {
    name: spec.name,
    titleRows: range.slice(0, header.index),
    headerRow: header.index + 1,
    headerCells: range[header.index] ?? [],
    hasUnitsRow: header.hasUnitsRow,

    allColumns,
    openColumns: allColumns,
    chosen: new Map(),
    body,
    log,
    isHeat: choices.isHeat,
    doubtedVersions: choices.doubtedVersions,
    tableNumber: choices.tableNumber,
  };
  if (grid.headerCells.slice(MOST_COLUMNS).some((cell) => !isBlankOrZero(cell)))
    throw refusal(`${spec.name} har fler än ${MOST_COLUMNS} kolumner. Dela upp tabellen.`, {
      table: spec.name,
    });
  return applyChoices(grid, choices);
}

/**
 * Tells data from empty rows, totals and repeated headers, by the columns that are read. A word such as `Summa`
 * in another column counts only in a row whose `labels`, such as the customer and the month, are empty.
 */
export function classifyRows(
  { body, headerRow, headerCells, hasUnitsRow }: Grid,
  read: readonly Column[],
  labels: readonly Column[] = [],
): Row[] {
  const [readAt, labelAt] = [read.map(({ index }) => index), labels.map(({ index }) => index)];
  const namesUnder = remembering((index: number) => new Set(body.map((cells) => String(cells[index]))));
  const isTotal = (cells: readonly Cell[]): boolean => {
    const first = cells.findIndex((cell) => !isBlankOrZero(cell));
    const name = totalledName(cells[first]);
    if (isTotalLabel(cells[first]) || (name && namesUnder(first).has(name)))
      return labelAt.includes(first) || labelAt.every((index) => isBlankOrZero(cells[index]));
    return readAt.some((index) => index !== first && isPlainTotal(cells[index]));
  };
  /** Settles nearly every row of a long table: it has a figure of its own, and no word for a sum. */
  const isPlainlyData = (cells: readonly Cell[]): boolean => {
    for (const cell of cells) if (mentionsTotal(cell)) return false;
    for (const index of readAt) {
      const cell = cells[index];
      if (typeof cell === "number" && cell !== 0 && cell !== headerCells[index]) return true;
    }
    return false;
  };
  const kindOf = (cells: readonly Cell[], offset: number): Row["kind"] => {
    if (readAt.every((index) => isBlankOrZero(cells[index]))) return "empty";
    if (offset === 0 && hasUnitsRow) return "header";
    if (readAt.every((index) => cells[index] === headerCells[index])) return "header";
    if (hasUnitsRow && isSameRow(cells, body[0] ?? [])) return "header";
    return isTotal(cells) ? "total" : "data";
  };
  return body.map((cells, offset) => ({
    number: headerRow + offset + 1,
    cells,
    kind: offset > 0 && isPlainlyData(cells) ? "data" : kindOf(cells, offset),
    comment: undefined,
  }));
}
