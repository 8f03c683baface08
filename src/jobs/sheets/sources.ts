import type { Range } from "../../input/values/cell";
import type { Place } from "../workbook/workbook";
import { cellArea } from "./address";
import { bodyOf, columnOf, planCell, type SheetBuilder } from "./builder";
import { lookFor } from "./fit";
import type { Term } from "./formula";
import { DATE, RIGHT, TEXT, UNIT_PRICE } from "./looks";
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
export const PRICE_TABLE_WIDTHS = [220, 170, 80, 100, 90];

export const listArgument = (source: string | TableSource): string | Range =>
  typeof source === "string" ? source : source.rows;

export const isTooLargeForFormulas = ({ rows }: TableSource): boolean =>
  rows.length * (rows[0]?.length ?? 0) > MOST_CELLS_PER_ARGUMENT;

/** Refers to a table where it is, or else copies it to the cursor as input. */
export function placeTable(sheet: SheetBuilder, heading: string, { rows, place }: TableSource): Term {
  if (place && sheet.isLive) return place;
  sheet.heading(heading);
  const [header = []] = rows;
  const hasHeader = header.some(
    (cell) => typeof cell === "string" && /\p{L}{3}/u.test(cell) && !/^\d/.test(cell),
  );
  const table = hasHeader ? sheet.table(rows) : sheet.put(rows, lookFor(null, rows.flat().map(planCell)));
  sheet.markAsInput(hasHeader ? bodyOf(table) : table);
  return table;
}

/** Formats a price-list table, whether it is written out or spilled. */
export function dressPriceTable(sheet: SheetBuilder, table: Area, rows: Range): void {
  sheet.format(columnOf(table, 1), { ...TEXT, numberFormat: "General" });
  rows.forEach(([post, value, unit], index) => {
    const cell = cellArea(table.row + index, table.column + 1);
    if (post === "Gäller från" || post === "Gäller till") sheet.format(cell, { ...DATE, ...TEXT });
    else if (typeof value === "number" && String(unit).includes("/")) sheet.format(cell, UNIT_PRICE);
    else if (typeof value === "number" && unit) sheet.format(cell, RIGHT);
  });
}

/** Price lists as a formula's argument: an id as it is, and a table where it is or as a copy at the cursor. */
export function placeLists(sheet: SheetBuilder, lists: string | TableSource): Term {
  if (typeof lists === "string") return lists;
  if (lists.place && sheet.isLive) return lists.place;
  sheet.heading("Prislistor");
  const table = sheet.table(lists.rows);
  dressPriceTable(sheet, table, lists.rows);
  return table;
}
