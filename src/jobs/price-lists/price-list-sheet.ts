import type { Range } from "../../input/values/cell";
import { cellArea } from "../sheets/address";
import { SheetBuilder } from "../sheets/builder";
import { INPUT } from "../sheets/looks";
import type { Area, SheetContent, SheetPlan } from "../sheets/plan";
import { dressPriceTable, PRICE_TABLE_WIDTHS } from "../sheets/price-table-look";
import { TABLE_COLUMNS } from "./table-rows";

const SHEET_NAME = "Prislistor";
/** For cells that an earlier table, or the row above an inserted one, has left its look on. */
const PLAIN = { bold: false, fill: "#FFFFFF", numberFormat: "General" };

function putTable(sheet: SheetBuilder, rows: Range): Area {
  sheet.format({ row: sheet.row, column: sheet.column, rows: rows.length, columns: TABLE_COLUMNS }, PLAIN);
  const table = sheet.table(rows);
  dressPriceTable(sheet, table, rows);
  rows.forEach(([, value, unit], index) => {
    if (unit && typeof value === "number") sheet.format(cellArea(table.row + index, table.column + 1), INPUT);
  });
  return table;
}

/** The sheet that a workbook's first own list gets. */
export function priceListsSheet(rows: Range): { plan: SheetPlan; table: Area } {
  const sheet = new SheetBuilder(SHEET_NAME, PRICE_TABLE_WIDTHS);
  sheet.title(
    "Egna prislistor",
    "Ändra priserna i de gula cellerna, och ange en tabell som prislista i en formel.",
  );
  sheet.row++;
  const table = putTable(sheet, rows);
  return { plan: sheet.plan(), table };
}

/** One more table on a sheet that has its column widths already. */
export function priceTableContent(area: Area, rows: Range): SheetContent {
  const sheet = new SheetBuilder(SHEET_NAME, []);
  sheet.moveTo(area.row, area.column);
  putTable(sheet, rows);
  const { blocks, formats } = sheet.plan();
  return { blocks, formats };
}
