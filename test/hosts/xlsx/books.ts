import { strFromU8, unzipSync } from "fflate";
import {
  textCell,
  type BookData,
  type CellMatrix,
  type SheetData,
} from "../../../src/hosts/browser/book-data";
import { readXlsx } from "../../../src/hosts/browser/xlsx/read";
import { writeXlsx } from "../../../src/hosts/browser/xlsx/write";
import { finish } from "../../../src/input/steps";
import { placeOf } from "../../support/driver";

export function areaAt(address: string) {
  const { row, column, rows, columns } = placeOf(address, "");
  return { row, column, rows, columns };
}

export function cellOf(value) {
  if (typeof value === "object") return value;
  if (typeof value === "string") return textCell(value);
  return { v: Number(value), t: typeof value === "number" ? 2 : 3 };
}

/** From values, or Univer's cells, by address. */
export function matrixOf(cells: Record<string, unknown>) {
  const matrix: CellMatrix = {};
  for (const [address, value] of Object.entries(cells)) {
    const { row, column } = areaAt(address);
    (matrix[row] ??= {})[column] = cellOf(value);
  }
  return matrix;
}

export const sheetOf = (name: string, cells: Record<string, unknown>, more = {}): SheetData => ({
  id: name,
  name,
  cellData: matrixOf(cells),
  rules: [],
  ...more,
});

export const bookOf = (sheets: SheetData[], more = {}): BookData => ({
  name: "Prov",
  sheets,
  styles: {},
  names: [],
  settings: {},
  ...more,
});

export const saved = (book: BookData, valuesOnly = false) => finish(writeXlsx(book, { valuesOnly }));

export const opened = (bytes: Uint8Array) =>
  finish(readXlsx(bytes, "Prov", (name) => /^[A-Z]/.test(name) && name !== "STOCKHISTORY"));

export const partsOf = (bytes: Uint8Array) =>
  Object.fromEntries(Object.entries(unzipSync(bytes)).map(([path, part]) => [path, strFromU8(part)]));
