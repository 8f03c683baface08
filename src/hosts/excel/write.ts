import { areaOf, convertCells, hasCells, isFormula } from "../shared/areas";
import { columnLetter } from "../../input/table/column-reference";
import type { ChartPlan, Highlight, Look, PlanCell, SheetContent } from "../../jobs/sheets/plan";
import { addDropDowns } from "./drop-downs";
import { readCalculated } from "./read";
import { rangeAt } from "./run";

const POINTS_PER_PIXEL = 0.75;
/** Left free to the right of the contents, for tables that the user widens. */
const SPARE_COLUMNS = 10;

/** Excel reads a string as if it were typed, and a leading apostrophe is how typed text stays text. */
function asTyped(cell: PlanCell): string | number | boolean {
  if (isFormula(cell)) return cell.formula;
  if (cell === null || cell === "") return "";
  return typeof cell === "string" ? `'${cell}` : cell;
}

function applyColours(
  format: Excel.RangeFormat | Excel.ConditionalRangeFormat,
  look: Highlight["look"],
): void {
  if (look.bold !== undefined) format.font.bold = look.bold;
  if (look.color) format.font.color = look.color;
  if (look.fill) format.fill.color = look.fill;
}

function applyLook(range: Excel.Range, look: Look): void {
  const { format } = range;
  applyColours(format, look);
  if (look.italic !== undefined) format.font.italic = look.italic;
  if (look.fontSize) format.font.size = look.fontSize;
  if (look.align) format.horizontalAlignment = look.align === "left" ? "Left" : "Right";
  if (look.align) format.indentLevel = look.align === "left" ? 0 : 1;
  if (look.wrap !== undefined) format.wrapText = look.wrap;
  if (look.top) format.verticalAlignment = "Top";
  if (look.mergedHeight) {
    range.merge();
    format.rowHeight = look.mergedHeight * POINTS_PER_PIXEL;
  }
  // Excel gives every cell of the range the one value.
  if (look.numberFormat) range.numberFormat = [[look.numberFormat]];
}

function addHighlight(sheet: Excel.Worksheet, { area, when, look }: Highlight): void {
  const { custom } = rangeAt(sheet, area).conditionalFormats.add("Custom");
  custom.rule.formula = when.formula;
  applyColours(custom.format, look);
}

function addChart(sheet: Excel.Worksheet, { title, data, position }: ChartPlan): void {
  const chart = sheet.charts.add("ColumnClustered", rangeAt(sheet, data), "Columns");
  const frame = rangeAt(sheet, position);
  chart.title.text = title;
  chart.legend.position = "Bottom";
  chart.legend.visible = data.columns > 2;
  chart.setPosition(frame.getCell(0, 0), frame.getLastCell());
}

/** Excel can refuse this, as when there is no printer, and the sheet is worth keeping without it. */
async function setUpPage(sheet: Excel.Worksheet, content: SheetContent): Promise<void> {
  const { printColumns, repeatedRow, landscape } = content;
  await sheet.context.sync();
  sheet.pageLayout.printGridlines = false;
  // With no number of pages for the height, the sheet runs on to as many as it needs.
  sheet.pageLayout.zoom = { horizontalFitToPages: 1, verticalFitToPages: 0 };
  sheet.pageLayout.paperSize = "A4";
  if (landscape) sheet.pageLayout.orientation = "Landscape";
  if (printColumns) sheet.pageLayout.setPrintArea(`A:${columnLetter(printColumns - 1)}`);
  if (repeatedRow !== undefined) sheet.pageLayout.setPrintTitleRows(`${repeatedRow + 1}:${repeatedRow + 1}`);
  await sheet.context.sync().catch(() => undefined);
}

export async function write(
  sheet: Excel.Worksheet,
  content: SheetContent,
  signal?: AbortSignal,
): Promise<void> {
  const { highlights = [], charts = [], dropDowns = [], columnWidths = [] } = content;
  const blocks = content.blocks.filter((block) => hasCells(areaOf(block)));
  const formats = (content.formats ?? []).filter(({ area }) => hasCells(area));

  // A function that runs while a conditional format is created can give #CALC!, so those come first.
  for (const highlight of highlights) if (hasCells(highlight.area)) addHighlight(sheet, highlight);
  if (highlights.length > 0) await sheet.context.sync();
  for (const block of blocks) rangeAt(sheet, areaOf(block)).formulas = convertCells(block, asTyped);
  for (const { area, look } of formats) applyLook(rangeAt(sheet, area), look);
  columnWidths.forEach((pixels, column) => {
    sheet.getCell(0, column).format.columnWidth = pixels * POINTS_PER_PIXEL;
  });
  const used = [...blocks.map(areaOf), ...formats.map(({ area }) => area)];
  const freeColumn = used.reduce((end, { column, columns }) => Math.max(end, column + columns), 0);
  addDropDowns(
    sheet,
    dropDowns.filter(({ area }) => hasCells(area)),
    freeColumn + SPARE_COLUMNS,
  );
  if (content.printable) {
    sheet.showGridlines = false;
    await setUpPage(sheet, content);
  }

  // Row heights and a chart's series are decided from the results, so those must have arrived.
  const wrapped = formats.filter(({ look }) => look.wrap && !look.mergedHeight);
  if (wrapped.length === 0 && charts.length === 0) return;
  const withFormulas = blocks.filter(({ cells }) => cells.some((row) => row.some(isFormula)));
  await readCalculated(sheet, withFormulas.map(areaOf), signal);
  for (const { area } of wrapped) rangeAt(sheet, area).getEntireRow().format.autofitRows();
  for (const chart of charts) addChart(sheet, chart);
}
