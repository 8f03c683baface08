import type { Range } from "../../input/values/cell";
import { cellArea, columnOf } from "./address";
import type { SheetBuilder } from "./builder";
import { DATE, RIGHT, TEXT, UNIT_PRICE } from "./looks";
import type { Area } from "./plan";

export const PRICE_TABLE_WIDTHS = [220, 170, 80, 100, 90];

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
