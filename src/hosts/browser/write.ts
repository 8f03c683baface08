import {
  AddWorksheetMergeMutation,
  type IAddWorksheetMergeMutationParams,
  SetWorksheetColWidthMutation,
  type FWorksheet,
  type ISetWorksheetColWidthMutationParams,
} from "@univerjs/preset-sheets-core";
import {
  CellValueType,
  HorizontalAlign,
  ObjectMatrix,
  VerticalAlign,
  WrapStrategy,
  type ICellData,
  type IStyleData,
} from "@univerjs/presets";
import { areaOf, convertCells, enclosing, hasCells, isFormula } from "../shared/areas";
import type { Area, Block, Format, Highlight, Look, PlanCell, SheetContent } from "../../jobs/sheets/plan";
import { INDENT, PADDING, SPARE, textCell } from "./book-data";
import { rangeAt } from "./cells";
import { addExtras } from "./extras";
import type { Spreadsheet } from "./spreadsheet";

const MANY_CELLS = 5000;

const NOTHING: ICellData = { v: null, f: null, si: null, p: null, t: null };

function toCellData(cell: PlanCell): ICellData {
  if (isFormula(cell)) return { ...NOTHING, f: cell.formula };
  if (cell === null || cell === "") return { ...NOTHING };
  if (typeof cell === "string") return { ...NOTHING, ...textCell(cell) };
  return {
    ...NOTHING,
    v: Number(cell),
    t: typeof cell === "number" ? CellValueType.NUMBER : CellValueType.BOOLEAN,
  };
}

function writeBlock(spreadsheet: Spreadsheet, sheet: FWorksheet, block: Block): void {
  const [area, rows] = [areaOf(block), convertCells(block, toCellData)];
  if (area.rows * area.columns < MANY_CELLS) return void rangeAt(sheet, area).setValues(rows);
  const from = <Item>(first: number, items: readonly Item[]): Record<number, Item> =>
    Object.fromEntries(items.map((item, index) => [first + index, item]));
  spreadsheet.setManyCells(
    sheet,
    from(
      area.row,
      rows.map((cells) => from(area.column, cells)),
    ),
  );
}

function makeRoom({ book }: Spreadsheet, sheet: FWorksheet, areas: readonly Area[]): void {
  const { rows, columns } = areas.reduce(enclosing, { row: 0, column: 0, rows: 1, columns: 1 });
  // A formula can give a row for each row of a table on any sheet.
  const longest = Math.max(rows, ...book.getSheets().map((each) => each.getLastRow()));
  if (longest + SPARE.rows > sheet.getMaxRows()) sheet.setRowCount(longest + SPARE.rows);
  if (columns + SPARE.columns > sheet.getMaxColumns()) sheet.setColumnCount(columns + SPARE.columns);
}

/** In one change. The facade's way measures every row of the sheet anew for each column, which takes seconds. */
function setColumnWidths({ api, book }: Spreadsheet, sheet: FWorksheet, pixels: readonly number[]): void {
  if (pixels.length === 0) return;
  api.syncExecuteCommand<ISetWorksheetColWidthMutationParams>(SetWorksheetColWidthMutation.id, {
    unitId: book.getId(),
    subUnitId: sheet.getSheetId(),
    ranges: [sheet.getRange(0, 0, 1, pixels.length).getRange()],
    colWidth: Object.fromEntries(pixels.entries()),
  });
}

function styleOf(look: Look): IStyleData {
  const style: IStyleData = {
    pd: { ...PADDING, ...(look.align === "right" && { r: INDENT }), ...(look.fontSize && { t: 1 }) },
  };
  if (look.bold !== undefined) style.bl = Number(look.bold);
  if (look.italic !== undefined) style.it = Number(look.italic);
  if (look.fontSize) style.fs = look.fontSize;
  if (look.color) style.cl = { rgb: look.color };
  if (look.fill) style.bg = { rgb: look.fill };
  if (look.align) style.ht = look.align === "left" ? HorizontalAlign.LEFT : HorizontalAlign.RIGHT;
  if (look.wrap !== undefined) style.tb = look.wrap ? WrapStrategy.WRAP : WrapStrategy.UNSPECIFIED;
  if (look.top) style.vt = VerticalAlign.TOP;
  if (look.numberFormat) style.n = { pattern: look.numberFormat };
  return style;
}

/** In one change, since Univer measures rows anew after each. */
function applyFormats(sheet: FWorksheet, formats: readonly Format[]): void {
  if (formats.length === 0) return;
  const looks = new ObjectMatrix<Look>();
  for (const { area, look } of formats)
    for (let row = area.row; row < area.row + area.rows; row++)
      for (let column = area.column; column < area.column + area.columns; column++)
        looks.setValue(row, column, { ...looks.getValue(row, column), ...look });
  const cells = new ObjectMatrix<ICellData>();
  looks.forValue((row, column, look) => cells.setValue(row, column, { s: styleOf(look) }));
  rangeAt(sheet, formats.map(({ area }) => area).reduce(enclosing)).setValues(cells.getMatrix());
}

/** The facade's way would move the selection. */
function merge({ api, book }: Spreadsheet, sheet: FWorksheet, formats: readonly Format[]): void {
  const merged = formats.filter(({ area, look }) => look.mergedHeight && area.columns > 1);
  if (merged.length === 0) return;
  api.syncExecuteCommand<IAddWorksheetMergeMutationParams>(AddWorksheetMergeMutation.id, {
    unitId: book.getId(),
    subUnitId: sheet.getSheetId(),
    ranges: merged.map(({ area }) => rangeAt(sheet, area).getRange()),
  });
}

function addHighlight(sheet: FWorksheet, { area, when, look }: Highlight): void {
  let rule = sheet.newConditionalFormattingRule().whenFormulaSatisfied(when.formula);
  if (look.bold !== undefined) rule = rule.setBold(look.bold);
  if (look.color) rule = rule.setFontColor(look.color);
  if (look.fill) rule = rule.setBackground(look.fill);
  sheet.addConditionalFormattingRule(rule.setRanges([rangeAt(sheet, area).getRange()]).build());
}

export async function write(spreadsheet: Spreadsheet, name: string, content: SheetContent): Promise<void> {
  const sheet = spreadsheet.sheetNamed(name);
  const blocks = content.blocks.filter((block) => hasCells(areaOf(block)));
  const formats = (content.formats ?? []).filter(({ area }) => hasCells(area));
  const highlights = (content.highlights ?? []).filter(({ area }) => hasCells(area));
  makeRoom(spreadsheet, sheet, [
    { row: 0, column: 0, rows: 1, columns: content.columnWidths?.length ?? 1 },
    ...blocks.map(areaOf),
    ...[...formats, ...highlights].map(({ area }) => area),
  ]);

  for (const block of blocks) writeBlock(spreadsheet, sheet, block);
  setColumnWidths(spreadsheet, sheet, content.columnWidths ?? []);
  applyFormats(sheet, formats);
  merge(spreadsheet, sheet, formats);
  for (const highlight of highlights) addHighlight(sheet, highlight);
  if (content.printable) sheet.setHiddenGridlines(true);
  addExtras(sheet, content);

  await spreadsheet.calculated();
  for (const { area, look } of formats) {
    if (look.mergedHeight) sheet.setRowHeightsForced(area.row, 1, Math.ceil(look.mergedHeight));
    else if (look.wrap) sheet.autoResizeRows(area.row, area.rows);
  }
}
