import { FjvError } from "../../../engine/error";
import { ROWS_PER_STEP, stretch, type Steps } from "../../../input/steps";
import { addressOf } from "../../../jobs/sheets/address";
import type { Area } from "../../../jobs/sheets/plan";
import type { BookData, DefinedName, SheetData } from "../book-data";
import { METADATA_XML, TASK_PANES_XML, webExtensionXml } from "./add-in";
import { Archive } from "./archive";
import { chartXml, drawingXml, type ChartSource } from "./charts";
import { choicesSheet, listsToPutAside } from "./drop-downs";
import { Losses } from "./losses";
import { columnLetters } from "./references";
import { styleOf, valueOf, type Writing } from "./write-cells";
import { fileFormula } from "./write-formula";
import { usedArea, writeSheet } from "./write-sheet";
import { Numbering, StyleWriter } from "./write-styles";
import { DECLARATION, escaped, RELATIONSHIPS, SPREADSHEET, tag } from "./xml";

export interface SavedFile {
  readonly bytes: Uint8Array<ArrayBuffer>;
  /** What the file could not hold, in Swedish. */
  readonly losses: readonly string[];
}

const WORKBOOK = "xl/workbook.xml";
const TASK_PANES = "xl/webextensions/taskpanes.xml";
export const PRINT_AREA = "_xlnm.Print_Area";
export const PRINT_TITLES = "_xlnm.Print_Titles";
export const SHEET_STATES = [undefined, "hidden", "veryHidden"] as const;
/** Excel 2019's and later. After an older one, Excel calculates anew, and without FJV the results would be lost. */
const CALCULATION_ENGINE = 191029;

function refuseSheetNames(sheets: readonly SheetData[]): void {
  const odd = sheets.find(({ name }) => name.length > 31 || /[\\/?*:[\]]|^'|'$/.test(name));
  if (odd)
    throw new FjvError(
      `Excel godtar inte bladnamnet ”${odd.name.slice(0, 40)}”. Byt till ett med högst 31 tecken och utan \\ / ? * : [ ].`,
    );
}

function nameXml({ name, formula, sheetId, hidden, comment }: DefinedName, writing: Writing): string {
  const inFile = fileFormula(formula);
  if (!inFile) writing.losses.add("Namn med en formel som Excel inte kan läsa följde inte med", name);
  if (!inFile || (writing.valuesOnly && inFile.addInCalls.length > 0)) return "";
  for (const call of inFile.addInCalls) writing.addInCalls.add(call);
  const sheet = writing.book.sheets.findIndex(({ id }) => id === sheetId);
  if (sheetId !== undefined && sheet < 0) return "";
  const given = { name, comment: comment || undefined, localSheetId: sheet >= 0 && sheet, hidden };
  return tag("definedName", given, escaped(inFile.text));
}

/** A file keeps the print area and the repeated header as names. */
function printNames({ id, name, custom = {} }: SheetData, used: Area): DefinedName[] {
  const { printable, printColumns, repeatedRow } = custom;
  const address = addressOf({ ...used, sheet: name }, "$");
  const onSheet = (cells: string): string => address.replace(/[^!]*$/, () => cells);
  return Object.entries({
    [PRINT_AREA]: printColumns ? onSheet(`$A:$${columnLetters(printColumns - 1)}`) : printable && address,
    [PRINT_TITLES]: repeatedRow !== undefined && onSheet(`$${repeatedRow + 1}:$${repeatedRow + 1}`),
  }).flatMap(([printed, formula]) => (formula ? { name: printed, formula, sheetId: id } : []));
}

function workbookXml(sheets: readonly SheetData[], names: readonly string[], activeTab: number): string {
  const listed = sheets.map(({ name, hidden }, index) =>
    tag("sheet", { name, sheetId: index + 1, state: SHEET_STATES[hidden ?? 0], "r:id": `rId${index + 1}` }),
  );
  return (
    DECLARATION +
    tag("workbook", { xmlns: SPREADSHEET, "xmlns:r": RELATIONSHIPS }, [
      tag("workbookPr"),
      tag("bookViews", {}, tag("workbookView", { activeTab })),
      tag("sheets", {}, listed),
      names.some(Boolean) ? tag("definedNames", {}, names) : "",
      tag("calcPr", { calcId: CALCULATION_ENGINE }),
    ])
  );
}

function addCharts(archive: Archive, book: BookData, sheet: SheetData, number: number): void {
  const { charts = [] } = sheet.custom ?? {};
  if (charts.length === 0) return;
  const source: ChartSource = {
    sheet: sheet.name,
    valueAt: (row, column) => valueOf(sheet.spilled?.[row]?.[column] ?? sheet.cellData[row]?.[column]),
    formatAt: (row, column) => styleOf(book, sheet.cellData[row]?.[column]?.s).n?.pattern ?? "General",
  };
  const drawing = `xl/drawings/drawing${number}.xml`;
  archive.add(
    { path: drawing, kind: "drawing", owner: `xl/worksheets/sheet${number}.xml` },
    drawingXml(charts),
  );
  charts.forEach((chart, index) =>
    archive.add(
      { path: `xl/charts/chart${number}_${index + 1}.xml`, kind: "chart", owner: drawing },
      chartXml(chart, source),
    ),
  );
}

function* addStrings(archive: Archive, strings: readonly string[]): Steps<void> {
  const emit = archive.start({ path: "xl/sharedStrings.xml", kind: "strings", owner: WORKBOOK });
  emit(`${DECLARATION}<sst xmlns="${SPREADSHEET}" uniqueCount="${strings.length}">`);
  for (let at = 0; at < strings.length; at += ROWS_PER_STEP) {
    const some = strings.slice(at, at + ROWS_PER_STEP);
    emit(some.map((text) => `<si><t xml:space="preserve">${escaped(text)}</t></si>`).join(""));
    yield at / strings.length;
  }
  emit("</sst>", true);
}

function bindToAddIn(archive: Archive, { book, addInCalls }: Writing): void {
  archive.add({ path: "xl/metadata.xml", kind: "metadata", owner: WORKBOOK }, METADATA_XML);
  archive.add({ path: TASK_PANES, kind: "taskPanes", owner: "" }, TASK_PANES_XML);
  archive.add(
    { path: "xl/webextensions/webextension1.xml", kind: "webExtension", owner: TASK_PANES },
    webExtensionXml(book.settings, [...addInCalls].sort()),
  );
}

/** With `valuesOnly`, results stand in place of formulas and nothing in the file asks for FJV. */
export function* writeXlsx(book: BookData, { valuesOnly = false } = {}): Steps<SavedFile> {
  refuseSheetNames(book.sheets);
  const putAside = listsToPutAside(book.sheets);
  const sheets = putAside.length > 0 ? [...book.sheets, choicesSheet(putAside)] : book.sheets;
  const activeTab = Math.max(
    0,
    sheets.findIndex(({ id }) => id === book.activeSheetId),
  );
  const archive = new Archive();
  const writing: Writing = {
    book,
    valuesOnly,
    styles: new StyleWriter(styleOf(book, sheets[0]?.defaultStyle)),
    strings: new Numbering(),
    addInCalls: new Set(),
    losses: new Losses(),
  };

  const names = [...book.names];
  const areas = sheets.map(usedArea);
  const total = areas.reduce((sum, { rows, columns }) => sum + rows * columns, 0) / 0.9;
  let done = 0;
  for (const [index, sheet] of sheets.entries()) {
    const used = areas[index] as Area;
    const emit = archive.start({
      path: `xl/worksheets/sheet${index + 1}.xml`,
      kind: "worksheet",
      owner: WORKBOOK,
    });
    const steps = writeSheet(sheet, writing, { isActive: index === activeTab, used, putAside }, emit);
    yield* stretch(steps, done, (done += (used.rows * used.columns) / total));
    emit("", true);
    addCharts(archive, book, sheet, index + 1);
    const own = names.filter(({ sheetId }) => sheetId === sheet.id).map(({ name }) => name);
    names.push(...printNames(sheet, used).filter(({ name }) => !own.includes(name)));
  }
  yield* stretch(addStrings(archive, writing.strings.all), done, 1);
  archive.add({ path: "xl/styles.xml", kind: "styles", owner: WORKBOOK }, writing.styles.xml);
  const defined = names.map((name) => nameXml(name, writing));
  archive.add({ path: WORKBOOK, kind: "workbook", owner: "" }, workbookXml(sheets, defined, activeTab));
  if (!valuesOnly) bindToAddIn(archive, writing);
  return { bytes: archive.finish(), losses: writing.losses.lines };
}
