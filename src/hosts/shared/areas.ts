import { FjvError } from "../../engine/error";
import type { Area, Block, Formula, PlanCell } from "../../jobs/sheets/plan";

const SHEET_ROWS = 1_048_576;
const SHEET_COLUMNS = 16_384;

export const isFormula = (cell: PlanCell | undefined): cell is Formula =>
  typeof cell === "object" && cell !== null;

export const hasCells = ({ rows, columns }: Area): boolean => rows > 0 && columns > 0;

export function areaOf({ row, column, cells }: Block): Area {
  const columns = cells.reduce((widest, line) => Math.max(widest, line.length), 0);
  if (row + cells.length > SHEET_ROWS || column + columns > SHEET_COLUMNS)
    throw new FjvError(
      "Innehållet får inte plats på bladet. Välj en cell högre upp eller längre åt vänster.",
    );
  return { row, column, rows: cells.length, columns };
}

/** The block's cells in a host's own form, with short rows filled out. */
export function convertCells<Converted>(block: Block, convert: (cell: PlanCell) => Converted): Converted[][] {
  const length = areaOf(block).columns;
  return block.cells.map((line) => Array.from({ length }, (_, column) => convert(line[column] ?? null)));
}

export function overlap(first: Area, second: Area): Area | undefined {
  const row = Math.max(first.row, second.row);
  const column = Math.max(first.column, second.column);
  const rows = Math.min(first.row + first.rows, second.row + second.rows) - row;
  const columns = Math.min(first.column + first.columns, second.column + second.columns) - column;
  const area = { row, column, rows, columns };
  return hasCells(area) ? area : undefined;
}

/** The selection's used cells; a selection with none is cut to its first cell. */
export const cutToUsed = (selection: Area, used: Area | undefined): Area =>
  (used && overlap(selection, used)) ?? { ...selection, rows: 1, columns: 1 };

export function enclosing(first: Area, second: Area): Area {
  const row = Math.min(first.row, second.row);
  const column = Math.min(first.column, second.column);
  const rows = Math.max(first.row + first.rows, second.row + second.rows) - row;
  const columns = Math.max(first.column + first.columns, second.column + second.columns) - column;
  return { row, column, rows, columns };
}

/** Excel's current region: the area around `cell` that empty rows and columns bound. */
export function surroundingRegion(cell: Area, isFilled: (row: number, column: number) => boolean): Area {
  let [top, bottom, left, right] = [cell.row, cell.row, cell.column, cell.column];
  function anyFilled(from: number, to: number, isFilledAt: (index: number) => boolean): boolean {
    for (let index = Math.max(from - 1, 0); index <= to + 1; index++) if (isFilledAt(index)) return true;
    return false;
  }
  const rowTouches = (row: number): boolean =>
    row >= 0 && anyFilled(left, right, (column) => isFilled(row, column));
  const columnTouches = (column: number): boolean =>
    column >= 0 && anyFilled(top, bottom, (row) => isFilled(row, column));

  for (;;) {
    while (rowTouches(top - 1)) top--;
    while (rowTouches(bottom + 1)) bottom++;
    if (columnTouches(left - 1)) left--;
    else if (columnTouches(right + 1)) right++;
    else return { row: top, column: left, rows: bottom - top + 1, columns: right - left + 1 };
  }
}
