import type { ICellData, IColumnData, IRowData } from "@univerjs/presets";
import { FjvError } from "../../../engine/error";
import { damagedFile, scanPart, type Attributes } from "../../../input/files/xlsx-parts";
import { DAYS_1900_TO_1904, textGatherer } from "../../../input/files/xlsx-sheet";
import type { Steps } from "../../../input/steps";
import type { Area } from "../../../jobs/sheets/plan";
import { CELL_TYPE, textCell, type CellMatrix } from "../book-data";
import type { Losses } from "./losses";
import type { StyleReader } from "./read-styles";
import { areaAt, columnNumber, copierOf, MOST } from "./references";
import { pixelsPerDigit, POINTS_PER_PIXEL } from "./style-words";
import { attributesIn, decoded, isOn, positive, treeBuilder, type XmlNode } from "./xml";

/** Univer holds every cell as an object, and a browser tab has little memory. */
const MOST_CELLS = 3_000_000;
const DAY_MS = 86_400_000;
const SERIAL_OF_1970 = 25_569;

const tooManyCells = (): FjvError =>
  new FjvError(
    "Arbetsboken har fler än 3 miljoner celler, vilket är gränsen i webbläsaren. Dela upp den, eller öppna den i Excel.",
  );

/** What the sheets of one file share. */
export interface Reading {
  readonly bytes: Uint8Array;
  readonly strings: readonly string[];
  readonly styles: StyleReader;
  /** In a workbook that counts days from 1904, whether each style shows a date. */
  readonly datesFrom1904?: readonly boolean[];
  readonly losses: Losses;
  cellCount: number;
}

export interface FormulaInFile {
  readonly row: number;
  readonly column: number;
  readonly text: string;
  readonly spill?: Area;
}

export interface SheetCells {
  /** Every value, results too. */
  readonly cellData: CellMatrix;
  readonly formulas: readonly FormulaInFile[];
  readonly rowData: Record<number, IRowData>;
  readonly columnData: Record<number, IColumnData>;
  readonly size: { rows: number; columns: number };
  /** The sheet's XML without its rows. */
  readonly tree: XmlNode;
}

const MIXED_TEXT = "Text med flera format i samma cell fick cellens format";

export function* readStrings(bytes: Uint8Array, key: string, losses: Losses): Steps<string[]> {
  const strings: string[] = [];
  const gatherer = textGatherer();
  function close(name: string): void {
    gatherer.close(name);
    if (name === "rPr") losses.add(MIXED_TEXT);
    if (name === "si" && strings.push(gatherer.take()) > MOST_CELLS) throw tooManyCells();
  }
  yield* scanPart(bytes, key, { ...gatherer, close });
  return strings;
}

function cellOf({ t: type = "n", s: style }: Attributes, text: string, reading: Reading): ICellData {
  if (type === "str" || type === "inlineStr") return textCell(text);
  if (!text.trim()) return {};
  if (type === "b") return { v: Number(isOn(text.trim().toLowerCase())), t: CELL_TYPE.boolean };
  if (type === "e") return { v: text, t: CELL_TYPE.text };
  if (type === "s") {
    const shared = reading.strings[Number(text)];
    if (shared === undefined) throw damagedFile();
    return textCell(shared);
  }
  const day = type === "d" && Date.parse(text.replace(/(T[\d:.]+)$/, "$1Z"));
  const value = day === false ? Number(text) : day / DAY_MS + SERIAL_OF_1970;
  // A program other than Excel may store a meter id with more digits than a number holds.
  if (!Number.isFinite(value) || (text.length > 15 && /^\d+$/.test(text) && String(value) !== text))
    return textCell(text);
  const isOldDate = day === false && value >= 1 && reading.datesFrom1904?.[Number(style ?? 0)];
  return { v: isOldDate ? value + DAYS_1900_TO_1904 : value, t: CELL_TYPE.number };
}

function lineFormat(given: Attributes, style: string | undefined): { hd?: 1; s?: string } {
  return { ...(isOn(given.hidden) && { hd: 1 }), ...(style && { s: style }) };
}

export function* readCells(key: string, sheet: string, reading: Reading): Steps<SheetCells> {
  const { styles, losses } = reading;
  const [gatherer, outside] = [textGatherer(), treeBuilder()];
  const formulas: FormulaInFile[] = [];
  const read: SheetCells = {
    cellData: {},
    formulas,
    rowData: {},
    columnData: {},
    size: { rows: 0, columns: 0 },
    tree: outside.root,
  };
  const shared = new Map<string | undefined, (row: number, column: number) => string>();
  const columnStyles: (string | undefined)[] = [];
  let [row, column, isInRows, isInFormula] = [-1, -1, false, false];
  let [cell, rowStyle]: [Attributes, string?] = [{}];
  let formula: { given: Attributes; text: string } | undefined;

  function openColumns(given: Attributes): void {
    const width = positive(given.width);
    const style = styles.keyOf(given.style);
    const format = {
      ...lineFormat(given, style),
      ...(width && { w: Math.round(width * pixelsPerDigit(styles.defaultFont)) }),
    };
    for (let at = (positive(given.min) ?? Infinity) - 1; at < Math.min(Number(given.max), MOST.columns); at++)
      [read.columnData[at], columnStyles[at]] = [{ ...format }, style];
  }

  function openRow(given: Attributes): void {
    [row, column] = [given.r ? Number(given.r) - 1 : row + 1, -1];
    if (!Number.isInteger(row) || row < 0 || row >= MOST.rows) throw damagedFile();
    rowStyle = isOn(given.customFormat) ? styles.keyOf(given.s) : undefined;
    const height = isOn(given.customHeight) && positive(given.ht);
    if (height || rowStyle || isOn(given.hidden))
      read.rowData[row] = {
        ...lineFormat(given, rowStyle),
        ...(height && { h: Math.round(height / POINTS_PER_PIXEL), ia: 0 }),
      };
  }

  function keepFormula({ t: type, si, ref }: Attributes, text: string): void {
    if (type === "shared" && text) {
      const [copy, top, left] = [copierOf(text), row, column];
      shared.set(si, (down, across) => copy(down - top, across - left));
    }
    const spill = type === "array" ? areaAt(ref) : undefined;
    const isSpill = spill?.row === row && spill.column === column && spill.rows * spill.columns > 1;
    formulas.push({
      row,
      column,
      text: text || (shared.get(si)?.(row, column) ?? ""),
      ...(isSpill && { spill }),
    });
  }

  function closeCell(): void {
    const data = cellOf(cell, gatherer.take(), reading);
    const style = styles.keyOf(cell.s, rowStyle, columnStyles[column]);
    if (style) data.s = style;
    if (formula) keepFormula(formula.given, decoded(formula.text));
    else if (data.v === undefined && !style) return;
    if (row < 0 || column >= MOST.columns) throw damagedFile();
    if (++reading.cellCount > MOST_CELLS) throw tooManyCells();
    (read.cellData[row] ??= {})[column] = data;
    read.size.rows = Math.max(read.size.rows, row + 1);
    read.size.columns = Math.max(read.size.columns, column + 1);
  }

  const scan = scanPart(reading.bytes, key, {
    open(name, given) {
      if (given.outlineLevel) losses.add("Grupperade rader och kolumner är inte längre grupperade");
      if (name === "col") openColumns(given);
      isInRows ||= name === "sheetData";
      if (!isInRows) return outside.open(name, given);
      gatherer.open(name, given);
      isInFormula = name === "f";
      if (name === "c") {
        const named = columnNumber(given.r ?? "");
        [cell, column, formula] = [given, named < 0 ? column + 1 : named, undefined];
      } else if (name === "f") formula = { given, text: "" };
      else if (name === "row") openRow(given);
      else if (name === "is") cell = { ...cell, t: "inlineStr" };
      else if (name === "rPr") losses.add(MIXED_TEXT, sheet);
    },
    text(text) {
      if (isInFormula && formula) formula.text += text;
      else (isInRows ? gatherer : outside).text(text);
    },
    close(name) {
      isInFormula = false;
      (isInRows ? gatherer : outside).close(name);
      if (name === "c" && isInRows) closeCell();
      isInRows &&= name !== "sheetData";
    },
  });
  const before = reading.cellCount;
  for (const share of scan) {
    // Refuses early a sheet that says it is too large, once its first rows bear that out.
    const expected = share > 0.02 ? (reading.cellCount - before) / share : 0;
    const stated = expected > MOST_CELLS * 1.2 && areaAt(attributesIn(outside.root, "dimension").ref);
    if (stated && stated.rows * stated.columns > MOST_CELLS) throw tooManyCells();
    yield share;
  }
  return read;
}
