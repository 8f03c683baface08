import { ERROR_TYPE_SET, type ErrorType, type FRange, type FWorksheet } from "@univerjs/preset-sheets-core";
import { CellValueType } from "@univerjs/presets";
import type { Cell, Range } from "../../input/values/cell";
import type { Area } from "../../jobs/sheets/plan";

export const cellKey = (sheetId: string, row: number, column: number): string =>
  [sheetId, row, column].join();

export const rangeAt = (sheet: FWorksheet, { row, column, rows, columns }: Area): FRange =>
  sheet.getRange(row, column, rows, columns);

/** The cell's value or result, before any number format. */
export function cellAt(sheet: FWorksheet, row: number, column: number): Cell {
  if (row >= sheet.getMaxRows() || column >= sheet.getMaxColumns()) return "";
  const stored = sheet.getSheet().getCellRaw(row, column);
  // Only a result needs Univer's own reading, which is slow since it works out the cell's style too.
  const constant =
    stored?.f || stored?.si || stored?.p || stored?.v === "" ? undefined : (stored?.v ?? undefined);
  const value = constant ?? sheet.getRange(row, column).getValue() ?? "";
  const type = (constant === undefined ? sheet.getSheet().getCell(row, column) : stored)?.t;
  if (type === CellValueType.BOOLEAN && typeof value === "number") return value !== 0;
  const isError = type !== CellValueType.FORCE_STRING && ERROR_TYPE_SET.has(value as ErrorType);
  return isError ? new Error(String(value)) : value;
}

function mapArea<Result>(area: Area, read: (row: number, column: number) => Result): Result[][] {
  return Array.from({ length: area.rows }, (_, row) =>
    Array.from({ length: area.columns }, (_, column) => read(area.row + row, area.column + column)),
  );
}

export const cellsIn = (sheet: FWorksheet, area: Area): Range =>
  mapArea(area, (row, column) => cellAt(sheet, row, column));

/** Holds a value, a spilled result or a formula, even one that gives "". */
export function isFilled(sheet: FWorksheet, row: number, column: number): boolean {
  const stored = sheet.getSheet().getCellRaw(row, column);
  return Boolean(stored?.f || stored?.si) || cellAt(sheet, row, column) !== "";
}

export const isEmpty = (sheet: FWorksheet, area: Area): boolean =>
  !mapArea(area, (row, column) => isFilled(sheet, row, column)).some((row) => row.includes(true));
