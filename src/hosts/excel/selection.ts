import { cutToUsed } from "../shared/areas";
import type { Area } from "../../jobs/sheets/plan";
import type { Place } from "../../jobs/workbook/workbook";

export const BOUNDS = ["rowIndex", "columnIndex", "rowCount", "columnCount"];

export const boundsOf = (range: Excel.Range): Area => ({
  row: range.rowIndex,
  column: range.columnIndex,
  rows: range.rowCount,
  columns: range.columnCount,
});

export async function activeCell(context: Excel.RequestContext): Promise<Place> {
  const cell = context.workbook.getActiveCell().load(BOUNDS);
  const sheet = cell.worksheet.load("name");
  await context.sync();
  return { sheet: sheet.name, ...boundsOf(cell) };
}

export async function selectedData(context: Excel.RequestContext): Promise<Place> {
  const selected = context.workbook.getSelectedRange().load(BOUNDS);
  const sheet = selected.worksheet.load("name");
  const region = selected.getSurroundingRegion().load(BOUNDS);
  const used = sheet.getUsedRangeOrNullObject(true).load(BOUNDS);
  await context.sync();
  const isOneCell = selected.rowCount === 1 && selected.columnCount === 1;
  const area = isOneCell
    ? boundsOf(region)
    : cutToUsed(boundsOf(selected), used.isNullObject ? undefined : boundsOf(used));
  return { sheet: sheet.name, ...area };
}

export async function tableAround(sheet: Excel.Worksheet, place: Place): Promise<Place> {
  const region = sheet.getCell(place.row, place.column).getSurroundingRegion().load(BOUNDS);
  await sheet.context.sync();
  return { sheet: place.sheet, ...boundsOf(region) };
}
