import type { FWorksheet } from "@univerjs/preset-sheets-core";
import { cutToUsed, enclosing, surroundingRegion } from "../shared/areas";
import type { Area } from "../../jobs/sheets/plan";
import type { Place } from "../../jobs/workbook/workbook";
import { areaOfRange } from "./book-data";
import { isFilled } from "./cells";
import type { Spreadsheet } from "./spreadsheet";

export function activeCell({ book }: Spreadsheet): Place {
  const sheet = book.getActiveSheet();
  const cell = sheet.getActiveCell();
  const [row, column] = cell ? [cell.getRow(), cell.getColumn()] : [0, 0];
  return { sheet: sheet.getSheetName(), row, column, rows: 1, columns: 1 };
}

// Univer's own data range and data region count formatted cells and miss spilled ones.
function usedArea(sheet: FWorksheet, spills: readonly Area[]): Area | undefined {
  let used = spills.length > 0 ? spills.reduce(enclosing) : undefined;
  sheet
    .getSheet()
    .getCellMatrix()
    .forValue((row, column) => {
      const cell = { row, column, rows: 1, columns: 1 };
      if (isFilled(sheet, row, column)) used = enclosing(used ?? cell, cell);
    });
  return used;
}

export function selectedData(spreadsheet: Spreadsheet): Place {
  const sheet = spreadsheet.book.getActiveSheet();
  const range = sheet.getActiveRange();
  const selected = range ? areaOfRange(range.getRange()) : activeCell(spreadsheet);
  const area =
    selected.rows === 1 && selected.columns === 1
      ? surroundingRegion(selected, (row, column) => isFilled(sheet, row, column))
      : cutToUsed(selected, usedArea(sheet, spreadsheet.spills(sheet)));
  return { ...area, sheet: sheet.getSheetName() };
}

export function tableAround(spreadsheet: Spreadsheet, place: Place): Place {
  const sheet = spreadsheet.sheetNamed(place.sheet);
  return { ...surroundingRegion(place, (row, column) => isFilled(sheet, row, column)), sheet: place.sheet };
}
