import { FjvError } from "../../engine/error";
import type { Watch } from "../../input/steps";
import type { Cell, Range } from "../../input/values/cell";
import { isBlank, textOf } from "../../input/values/text";
import { describePlace } from "../sheets/address";
import { planCell } from "../sheets/builder";
import { DEFAULT_WIDTH, lookFor, WIDEST_FITTED, widthNeeded } from "../sheets/fit";
import { chunksOf } from "../sheets/insert";
import { DATE, HEADER, TEXT } from "../sheets/looks";
import type { Area, Format, SheetPlan } from "../sheets/plan";
import { betweenRequests } from "../sheets/requests";
import { widthOf } from "../sheets/sources";
import type { Place, Workbook } from "./workbook";

/** A cell within a table, from 0. It may lie in a new column to the right. */
export interface CellChange {
  readonly row: number;
  readonly column: number;
  readonly value: Cell;
}

export interface TableEdit {
  readonly changes: readonly CellChange[];
  readonly addedRows: Range;
}

const SHEET_ROWS = 1_048_576;
const CHANGES_PER_REQUEST = 1000;
const ROWS_TO_MEASURE = 200;
/** Excel shows a longer number as 7,36E+11. */
const LONGEST_PLAIN_NUMBER = 1e10;

/** Sets cells under `header`, by row from 0 within the table. The column is added if `column` is not given. */
export function columnEdit(
  rows: Range,
  target: { readonly headerRow: number; readonly header: string; readonly column?: number },
  values: ReadonlyMap<number, Cell>,
): TableEdit {
  const column = target.column ?? widthOf(rows);
  const header =
    target.column === undefined ? [{ row: target.headerRow - 1, column, value: target.header }] : [];
  return {
    changes: [...header, ...[...values].map(([row, value]) => ({ row, column, value }))],
    addedRows: [],
  };
}

const widthAfter = (rows: Range, { changes, addedRows }: TableEdit): number =>
  changes.reduce(
    (width, { column }) => Math.max(width, column + 1),
    Math.max(widthOf(rows), widthOf(addedRows)),
  );

export function editedRows(rows: Range, edit: TableEdit): Range {
  const length = widthAfter(rows, edit);
  const edited = [...rows, ...edit.addedRows].map((cells) =>
    Array.from({ length }, (_, at) => cells[at] ?? ""),
  );
  for (const { row, column, value } of edit.changes) edited[row]?.splice(column, 1, value ?? "");
  return edited;
}

/** Only what a plain cell would show wrongly, since formatting every cell of a long table is slow. */
function numberFormats(headers: readonly Cell[], rows: Range, area: Area): Format[] {
  return headers.flatMap((header, index) => {
    const cells = rows.slice(0, ROWS_TO_MEASURE).map((row) => planCell(row[index] ?? null));
    const isLong = cells.some((cell) => Number.isInteger(cell) && Number(cell) >= LONGEST_PLAIN_NUMBER);
    const isDate = lookFor(textOf(header), cells) === DATE;
    const hasClock = cells.some((cell) => typeof cell === "number" && !Number.isInteger(cell));
    const date = hasClock ? { numberFormat: "yyyy-mm-dd hh:mm" } : DATE;
    const column = { ...area, column: area.column + index, columns: 1 };
    return isDate || isLong ? [{ area: column, look: isDate ? date : { ...TEXT, numberFormat: "0" } }] : [];
  });
}

function refuseTooLong(rows: number): void {
  if (rows > SHEET_ROWS) throw new FjvError("Tabellen får inte plats: ett blad har högst 1 048 576 rader.");
}

/** A file's table as it was read, from A1 of a sheet of its own. */
export function importPlan(name: string, rows: Range, headerRow: number | undefined): SheetPlan {
  refuseTooLong(rows.length);
  const columns = widthOf(rows);
  const above = headerRow ?? 0;
  const top = rows.slice(Math.max(0, above - 1), ROWS_TO_MEASURE);
  const body = { row: above, column: 0, rows: rows.length - above, columns };
  const widthOfColumn = (index: number): number =>
    Math.max(DEFAULT_WIDTH, ...top.map((cells) => widthNeeded(planCell(cells[index] ?? null))));
  return {
    name,
    blocks: [{ row: 0, column: 0, cells: rows.map((cells) => cells.map(planCell)) }],
    formats: [
      ...(headerRow ? [{ area: { ...body, row: headerRow - 1, rows: 1 }, look: HEADER }] : []),
      ...numberFormats(rows[above - 1] ?? [], rows.slice(above), body),
    ],
    columnWidths: Array.from({ length: columns }, (_, index) =>
      Math.min(WIDEST_FITTED, widthOfColumn(index)),
    ),
  };
}

/** Makes the edit in the sheet without writing over anything outside the table, and returns the table's new place. */
export async function writeEdit(
  workbook: Workbook,
  table: { readonly rows: Range; readonly place: Place; readonly headerRow: number },
  edit: TableEdit,
  watch: Watch,
): Promise<Place> {
  const { place, rows, headerRow } = table;
  const grown = { ...place, rows: place.rows + edit.addedRows.length, columns: widthAfter(rows, edit) };
  refuseTooLong(grown.row + grown.rows);
  const beside = { ...place, column: place.column + place.columns, columns: grown.columns - place.columns };
  if (beside.columns > 0 && !(await workbook.isEmpty(beside)))
    throw new FjvError(`Tabellen behöver fler kolumner. Flytta det som står i ${describePlace(beside)}.`);
  const below = { ...grown, row: place.row + place.rows, rows: edit.addedRows.length };
  if (below.rows > 0 && !(await workbook.isEmpty({ ...below, rows: below.rows + 1 })))
    await workbook.insertRows(place.sheet, below.row, below.rows);

  const cells = edit.changes.map(({ row, column, value }) => ({
    row: place.row + row,
    column: place.column + column,
    cells: [[isBlank(value) ? null : planCell(value)]],
  }));
  for (let done = 0; done < cells.length; done += CHANGES_PER_REQUEST)
    await workbook.write(place.sheet, { blocks: cells.slice(done, done + CHANGES_PER_REQUEST) });
  const chunks = chunksOf({ ...below, cells: edit.addedRows.map((added) => added.map(planCell)) });
  for (const [index, chunk] of chunks.entries()) {
    await workbook.write(place.sheet, { blocks: [chunk] });
    // Half an addition would leave the table incomplete, so it cannot be cancelled.
    await betweenRequests({ onProgress: watch.onProgress }, (index + 1) / chunks.length);
  }
  const newHeaders = { area: { ...beside, row: place.row + headerRow - 1, rows: 1 }, look: HEADER };
  const formats = [newHeaders, ...numberFormats(rows[headerRow - 1] ?? [], edit.addedRows, below)];
  await workbook.write(place.sheet, { blocks: [], formats });
  return grown;
}
