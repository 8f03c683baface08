import type { Range } from "../../input/values/cell";
import { parseHeader } from "../../input/table/header";
import { writePriceTable } from "../../input/price-table/write-price-table";
import type { PriceList } from "../../engine/tariff/price-list";
import type { Place } from "../workbook";
import { cellArea } from "./address";
import { bodyOf, columnOf, type SheetBuilder } from "./builder";
import type { Term } from "./formula";
import { DATE, INPUT, TEXT } from "./looks";
import type { Area } from "./plan";

/** A table that the user has given the pane. */
export interface TableSource {
  readonly rows: Range;
  /** Where it came from, in words. */
  readonly origin: string;
  /** Set if it is in the workbook, so that formulas can refer to it. */
  readonly place?: Place;
  /** The user's corrections of how it is read, as `val` text: `kolumn kund=B; enhet=kWh`. */
  readonly options?: string;
}

/** A built-in list's id, or the user's own table in the workbook. */
export type ListSource = string | (TableSource & { readonly place: Place });

/** Excel on the web may refuse a custom function that is given more. */
const MOST_CELLS_PER_ARGUMENT = 10_000;
const DATE_HEADER = /^(manad|period|datum|fran|till|tom|from|date|month)|datum$/;
export const PRICE_TABLE_WIDTHS = [220, 170, 80, 100, 90];

export const listArgument = (source: ListSource): string | Range =>
  typeof source === "string" ? source : source.rows;
export const listTerm = (source: ListSource): string | Place =>
  typeof source === "string" ? source : source.place;

export const isTooLargeForFormulas = ({ rows }: TableSource): boolean =>
  rows.length * (rows[0]?.length ?? 0) > MOST_CELLS_PER_ARGUMENT;

/** Refers to a table where it is, or else copies it to the cursor as input. */
export function placeTable(sheet: SheetBuilder, heading: string, { rows, place }: TableSource): Term {
  if (place && sheet.isLive) return place;
  sheet.heading(heading);
  const [header = [], first = []] = rows;
  const isDate = (column: number): boolean =>
    DATE_HEADER.test(parseHeader(header[column] ?? null).name) &&
    Number(first[column]) > 30_000 &&
    Number(first[column]) < 80_000;
  const hasHeader = header.some(
    (cell) => typeof cell === "string" && /\p{L}{3}/u.test(cell) && !/^\d/.test(cell),
  );
  const table = hasHeader
    ? sheet.table(
        rows,
        header.map((_, column) => (isDate(column) ? DATE : TEXT)),
      )
    : sheet.put(rows);
  sheet.markAsInput(hasHeader ? bodyOf(table) : table);
  return table;
}

/** Formats a price-list table, whether it is written out or spilled. */
export function dressPriceTable(sheet: SheetBuilder, table: Area, rows: Range): void {
  sheet.format(columnOf(table, 1), { align: "left" });
  rows.forEach(([post], index) => {
    if (post === "Gäller från" || post === "Gäller till") {
      sheet.format(cellArea(table.row + index, table.column + 1), { ...DATE, align: "left" });
    }
  });
}

/** An editable copy at the cursor, without what holds only for the published prices. */
export function placePriceTable(sheet: SheetBuilder, list: PriceList): Area {
  const remarks = list.id
    ? list.remarks.map((remark) => `Om den publicerade listan: ${remark}`)
    : list.remarks;
  const rows = writePriceTable({ ...list, id: undefined, printedPrices: [], remarks });
  const table = sheet.table(rows);
  dressPriceTable(sheet, table, rows);
  rows.forEach(([, value, unit], index) => {
    if (sheet.isLive && unit && typeof value === "number")
      sheet.format(cellArea(table.row + index, table.column + 1), INPUT);
  });
  return table;
}
