// Between the running workbook and plain data.
import {
  SCOPE_WORKBOOK_VALUE_DEFINED_NAME,
  type FWorksheet,
  type IDefinedNamesServiceParam,
} from "@univerjs/preset-sheets-core";
import { generateRandomId, LocaleType, type IWorkbookData } from "@univerjs/presets";
import type { BookData, DefinedName, SheetData } from "./book-data";
import type { Spreadsheet } from "./spreadsheet";
import { placeAt } from "./xlsx/references";

function sheetDataOf(spreadsheet: Spreadsheet, sheet: FWorksheet): SheetData {
  const { cellData, custom, ...config } = sheet.getSheet().getSnapshot();
  return {
    ...config,
    custom: custom ?? undefined,
    cellData,
    mergeData: sheet.getSheet().getMergeData(),
    rules: sheet.getConditionalFormattingRules(),
    spills: spreadsheet.spills(sheet),
    spilled: spreadsheet.spilled(sheet),
  };
}

const nameFromUniver = ({
  name,
  formulaOrRefString,
  localSheetId,
  hidden,
  comment,
}: IDefinedNamesServiceParam): DefinedName => ({
  name,
  formula: formulaOrRefString.replace(/^=/, ""),
  ...(localSheetId && localSheetId !== SCOPE_WORKBOOK_VALUE_DEFINED_NAME && { sheetId: localSheetId }),
  ...(hidden && { hidden }),
  ...(comment && { comment }),
});

/** The cells are not copied, so the data holds only until the next edit. */
export function dataOf(spreadsheet: Spreadsheet): BookData {
  const { book, settings } = spreadsheet;
  return {
    name: book.getName(),
    sheets: book.getSheets().map((sheet) => sheetDataOf(spreadsheet, sheet)),
    activeSheetId: book.getActiveSheet().getSheetId(),
    styles: book.getWorkbook().getStyles().toJSON(),
    names: book.getDefinedNames().map((item) => nameFromUniver(item.toBuilder().build())),
    settings: Object.fromEntries(settings),
  };
}

const nameForUniver = ({ formula, sheetId, ...rest }: DefinedName): IDefinedNamesServiceParam => ({
  ...rest,
  id: generateRandomId(),
  formulaOrRefString: placeAt(formula) ? formula : `=${formula}`,
  localSheetId: sheetId ?? SCOPE_WORKBOOK_VALUE_DEFINED_NAME,
});

/** Without the conditional formats. */
export function snapshotOf({ name, sheets, styles, names }: BookData): Partial<IWorkbookData> {
  const byId = Object.fromEntries(names.map(nameForUniver).map((item) => [item.id, item]));
  return {
    id: generateRandomId(),
    name,
    // Decides how the menu's Paste reads numbers. There is no Swedish, and French writes them alike.
    locale: LocaleType.FR_FR,
    styles,
    sheetOrder: sheets.map(({ id }) => id),
    sheets: Object.fromEntries(
      sheets.map((sheet) => [
        sheet.id,
        { ...sheet, rules: undefined, spills: undefined, spilled: undefined },
      ]),
    ),
    resources: [{ name: "SHEET_DEFINED_NAME_PLUGIN", data: JSON.stringify(byId) }],
  };
}
