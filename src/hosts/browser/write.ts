import {
  SetWorksheetColWidthMutation,
  type FRange,
  type FWorksheet,
  type ISetWorksheetColWidthMutationParams,
} from "@univerjs/preset-sheets-core";
import { CellValueType, type ICellData } from "@univerjs/presets";
import { areaOf, convertCells, enclosing, hasCells, isFormula } from "../shared/areas";
import type { Area, Highlight, Look, PlanCell, SheetContent } from "../../taskpane/sheets/plan";
import { rangeAt } from "./cells";
import type { Spreadsheet } from "./spreadsheet";

/** Univer's sheets end, and a result that reaches past the end does not spill. */
const SPARE_ROWS = 500;
const SPARE_COLUMNS = 15;

/** Other text is marked as text, which shows as an apostrophe in the formula bar. */
const PLAINLY_TEXT = /^(?!true|false|infinity)\p{L}/iu;

const NOTHING: ICellData = { v: null, f: null, si: null, p: null, t: null };

function toCellData(cell: PlanCell): ICellData {
  if (isFormula(cell)) return { ...NOTHING, f: cell.formula };
  if (cell === null || cell === "") return { ...NOTHING };
  if (typeof cell === "string")
    return {
      ...NOTHING,
      v: cell,
      t: PLAINLY_TEXT.test(cell) ? CellValueType.STRING : CellValueType.FORCE_STRING,
    };
  return {
    ...NOTHING,
    v: Number(cell),
    t: typeof cell === "number" ? CellValueType.NUMBER : CellValueType.BOOLEAN,
  };
}

function makeRoom({ book }: Spreadsheet, sheet: FWorksheet, areas: readonly Area[]): void {
  const { rows, columns } = areas.reduce(enclosing, { row: 0, column: 0, rows: 1, columns: 1 });
  // A formula can give a row for each row of a table on any sheet.
  const longest = Math.max(rows, ...book.getSheets().map((each) => each.getLastRow()));
  if (longest + SPARE_ROWS > sheet.getMaxRows()) sheet.setRowCount(longest + SPARE_ROWS);
  if (columns + SPARE_COLUMNS > sheet.getMaxColumns()) sheet.setColumnCount(columns + SPARE_COLUMNS);
}

/** The facade's way measures every row of the sheet anew for each column, which takes seconds. */
function setColumnWidth({ api, book }: Spreadsheet, sheet: FWorksheet, column: number, pixels: number): void {
  api.syncExecuteCommand<ISetWorksheetColWidthMutationParams>(SetWorksheetColWidthMutation.id, {
    unitId: book.getId(),
    subUnitId: sheet.getSheetId(),
    ranges: [sheet.getRange(0, column).getRange()],
    colWidth: pixels,
  });
}

function applyLook(range: FRange, look: Look): void {
  if (look.bold !== undefined) range.setFontWeight(look.bold ? "bold" : "normal");
  if (look.italic !== undefined) range.setFontStyle(look.italic ? "italic" : "normal");
  if (look.fontSize) range.setFontSize(look.fontSize);
  if (look.color) range.setFontColor(look.color);
  if (look.fill) range.setBackground(look.fill);
  // Univer's facade calls right-aligned "normal".
  if (look.align) range.setHorizontalAlignment(look.align === "left" ? "left" : "normal");
  if (look.wrap !== undefined) range.setWrap(look.wrap);
  if (look.wrap) range.setVerticalAlignment("top");
  if (look.numberFormat) range.setNumberFormat(look.numberFormat);
}

function addHighlight(sheet: FWorksheet, { area, when, look }: Highlight): void {
  let rule = sheet.newConditionalFormattingRule().whenFormulaSatisfied(when.formula);
  if (look.bold !== undefined) rule = rule.setBold(look.bold);
  if (look.color) rule = rule.setFontColor(look.color);
  if (look.fill) rule = rule.setBackground(look.fill);
  sheet.addConditionalFormattingRule(rule.setRanges([rangeAt(sheet, area).getRange()]).build());
}

/** Charts are left out: Univer's are not open source. */
export async function write(spreadsheet: Spreadsheet, name: string, content: SheetContent): Promise<void> {
  const sheet = spreadsheet.sheetNamed(name);
  const blocks = content.blocks.filter((block) => hasCells(areaOf(block)));
  const formats = (content.formats ?? []).filter(({ area }) => hasCells(area));
  const highlights = (content.highlights ?? []).filter(({ area }) => hasCells(area));
  makeRoom(spreadsheet, sheet, [
    ...blocks.map(areaOf),
    ...[...formats, ...highlights].map(({ area }) => area),
  ]);

  for (const block of blocks) rangeAt(sheet, areaOf(block)).setValues(convertCells(block, toCellData));
  content.columnWidths?.forEach((pixels, column) => setColumnWidth(spreadsheet, sheet, column, pixels));
  for (const { area, look } of formats) applyLook(rangeAt(sheet, area), look);
  for (const highlight of highlights) addHighlight(sheet, highlight);
  if (content.printable) sheet.setHiddenGridlines(true);

  await spreadsheet.calculated();
  for (const { area, look } of formats) if (look.wrap) sheet.autoResizeRows(area.row, area.rows);
}
