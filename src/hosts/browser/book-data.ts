// A whole workbook as plain data, for storing and for xlsx files. Cells and styles have Univer's shapes, but
// nothing here needs Univer to run.
import type { IConditionFormattingRule } from "@univerjs/preset-sheets-conditional-formatting";
import type { ICellData, IRange, IStyleData, IWorksheetData } from "@univerjs/presets";
import type { Area, ChartPlan, DropDown } from "../../jobs/sheets/plan";

/** By row and then by column. */
export type CellMatrix = Record<number, Record<number, ICellData>>;

/** What belongs to a sheet but that Univer has no place for. */
export interface SheetExtras {
  readonly charts?: readonly ChartPlan[];
  readonly dropDowns?: readonly DropDown[];
  /** Prints one page wide. */
  readonly printable?: boolean;
  /** How many whole columns from A are printed. */
  readonly printColumns?: number;
  /** Printed again on each later page. */
  readonly repeatedRow?: number;
  readonly landscape?: boolean;
}

export interface SheetData extends Partial<Omit<IWorksheetData, "cellData" | "custom">> {
  readonly id: string;
  readonly name: string;
  readonly cellData: CellMatrix;
  readonly custom?: SheetExtras;
  /** The conditional formats, the strongest first. */
  readonly rules: readonly IConditionFormattingRule[];
  /** The areas that formulas spill into, each with its formula in the first cell. */
  readonly spills?: readonly Area[];
  /** The results in those areas. */
  readonly spilled?: CellMatrix;
}

export interface DefinedName {
  readonly name: string;
  /** In English syntax, without `=`. */
  readonly formula: string;
  /** Missing if the name holds in the whole workbook. */
  readonly sheetId?: string;
  readonly hidden?: boolean;
  readonly comment?: string;
}

export interface BookData {
  /** The file's name, without its ending. */
  readonly name: string;
  readonly sheets: readonly SheetData[];
  readonly activeSheetId?: string;
  readonly styles: Readonly<Record<string, IStyleData | null | undefined | void>>;
  readonly names: readonly DefinedName[];
  readonly settings: Readonly<Record<string, string>>;
}

/** The values of Univer's `CellValueType`. */
export const CELL_TYPE = { text: 1, number: 2, boolean: 3, forcedText: 4 } as const;

/** Other text is marked as text, which shows as an apostrophe in the formula bar. */
const PLAINLY_TEXT = /^(?!true|false|infinity)\p{L}/iu;

export const isPlainlyText = (text: string): boolean => PLAINLY_TEXT.test(text);

export const textCell = (text: string): ICellData => ({
  v: text,
  t: isPlainlyText(text) ? CELL_TYPE.text : CELL_TYPE.forcedText,
});

/** About as wide as Excel's default font, which the plans' column widths assume. */
export const DEFAULT_FONT = { ff: "Arial", fs: 10 } as const;

/** Univer lets text run on without counting the left padding, so more of it would cut off a last letter. */
export const PADDING = { t: 5, b: 2, l: 2, r: 2 } as const;
/** In pixels, about one of Excel's indents. */
export const INDENT = 12;

export const NEW_SHEET = { rows: 1000, columns: 26 } as const;
/** Univer's sheets end, and a result that reaches past the end does not spill. */
export const SPARE = { rows: 500, columns: 15 } as const;

export const areaOfRange = ({ startRow, startColumn, endRow, endColumn }: IRange): Area => ({
  row: startRow,
  column: startColumn,
  rows: endRow - startRow + 1,
  columns: endColumn - startColumn + 1,
});

export const rangeOfArea = ({ row, column, rows, columns }: Area): IRange => ({
  startRow: row,
  startColumn: column,
  endRow: row + rows - 1,
  endColumn: column + columns - 1,
});

/** The numbers of the rows or columns that any of the lists has, in order. */
export function indexesIn(...lists: readonly (object | null | undefined)[]): number[] {
  const keyed = lists.map((list) => Object.keys(list ?? {})).filter((keys) => keys.length > 0);
  if (keyed.length < 2) return (keyed[0] ?? []).map(Number);
  return [...new Set(keyed.flat())].map(Number).sort((first, second) => first - second);
}
