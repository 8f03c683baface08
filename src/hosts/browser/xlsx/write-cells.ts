import type { ICellData, IStyleData } from "@univerjs/presets";
import { FjvError } from "../../../engine/error";
import type { Steps } from "../../../input/steps";
import { addressOf } from "../../../jobs/sheets/address";
import { FOLLOW_HINT, INPUT_HINT, VALUES_HINT } from "../../../jobs/sheets/looks";
import { CELL_TYPE, indexesIn, isPlainlyText, type BookData, type SheetData } from "../book-data";
import type { Losses } from "./losses";
import { columnLetters, copierOf } from "./references";
import { POINTS_PER_PIXEL } from "./style-words";
import { fileFormula } from "./write-formula";
import type { Numbering, StyleWriter } from "./write-styles";
import { attributesOf, escaped } from "./xml";

/** In pixels. */
const TALLEST_SINGLE_LINE = 30;
const ROOM_FOR_OTHER_FONTS = 1.15;

/** What the sheets of one file share. */
export interface Writing {
  readonly book: BookData;
  readonly valuesOnly: boolean;
  readonly styles: StyleWriter;
  readonly strings: Numbering;
  readonly addInCalls: Set<string>;
  readonly losses: Losses;
}

const LONGEST_TEXT = 32_767;
const CELLS_PER_STEP = 5000;
const ERROR = /^#(NULL!|DIV\/0!|VALUE!|REF!|NAME\?|NUM!|N\/A)$/;
/** A file has no code for these, and Excel too saves them as `#VALUE!`. */
const NEWER_ERROR = /^#(SPILL|CALC|CYCLE|ERROR)!$/;

type StyleKey = ICellData["s"];
type Value = string | number | boolean | { readonly error: string };

/** `undefined` for an empty cell. */
export function valueOf(cell: ICellData | undefined): Value | undefined {
  const value = cell?.p?.body?.dataStream.replace(/\r\n$/, "").replaceAll("\r", "\n") ?? cell?.v;
  if (value === undefined || value === null) return undefined;
  const type = Number(cell?.t);
  if (type === CELL_TYPE.boolean) return Boolean(Number(value)) || /^true$/i.test(String(value));
  if (type === CELL_TYPE.forcedText) return String(value);
  if (typeof value === "number" && !Number.isFinite(value)) return { error: "#NUM!" };
  if (typeof value !== "string") return type === CELL_TYPE.text ? String(value) : value;
  if (ERROR.test(value)) return { error: value };
  if (NEWER_ERROR.test(value)) return { error: "#VALUE!" };
  return type === CELL_TYPE.number && value.trim() && Number.isFinite(Number(value)) ? Number(value) : value;
}

export const styleOf = ({ styles }: BookData, key: StyleKey): IStyleData =>
  (typeof key === "string" ? styles[key] : key) ?? {};

/** In a file a cell's style is whole, while Univer lays it over those of its row, column and sheet. */
export function styleNumberer(
  sheet: SheetData,
  { book, styles }: Writing,
): (layers: StyleKey[], staysText?: boolean) => number {
  const known = new Map<string, number>();
  return (layers, staysText = false) => {
    let key = staysText ? "'" : "";
    for (const layer of layers)
      key += `|${layer && typeof layer === "object" ? JSON.stringify(layer) : (layer ?? "")}`;
    let number = known.get(key);
    if (number === undefined) {
      const parts = [sheet.defaultStyle, ...layers].flatMap((layer) => Object.entries(styleOf(book, layer)));
      number = styles.ofCell(Object.fromEntries(parts.filter(([, part]) => part !== undefined)), staysText);
      known.set(key, number);
    }
    return number;
  };
}

/** Univer keeps a filled-down formula in one cell, and only its id in the others. */
function formulaReader({ cellData }: SheetData): (cell: ICellData, row: number, column: number) => string {
  let shared: Map<string, (row: number, column: number) => string> | undefined;
  function findShared(): NonNullable<typeof shared> {
    const found: typeof shared = new Map();
    for (const top of indexesIn(cellData))
      for (const left of indexesIn(cellData[top])) {
        const { f, si } = cellData[top]?.[left] ?? {};
        const copy = f && si && copierOf(f);
        if (copy) found.set(si, (row, column) => copy(row - top, column - left));
      }
    return found;
  }
  return ({ f, si }, row, column) => f || (si && (shared ??= findShared()).get(si)?.(row, column)) || "";
}

/** Emits the rows of `<sheetData>`. */
export function* writeRows(sheet: SheetData, writing: Writing, emit: (xml: string) => void): Steps<void> {
  const { cellData, spilled, rowData, columnData } = sheet;
  const styleNumber = styleNumberer(sheet, writing);
  const formulaOf = formulaReader(sheet);
  const spills = new Map(
    sheet.spills?.map((area) => [`${columnLetters(area.column)}${area.row + 1}`, addressOf(area)]),
  );

  function cellXml(row: number, column: number): string {
    const cell = cellData[row]?.[column] ?? {};
    const result = spilled?.[row]?.[column];
    const address = `${columnLetters(column)}${row + 1}`;
    const typed = writing.valuesOnly ? "" : formulaOf(cell, row, column);
    const formula = typed ? fileFormula(typed) : undefined;
    // A spill shows an empty cell as 0.
    let value = result ? (valueOf(result) ?? 0) : valueOf(cell);
    if (typed && !formula) {
      writing.losses.add("Formler som Excel inte kan läsa sparades som text", `${sheet.name}!${address}`);
      value = typed;
    }
    if (cell.p?.body?.textRuns?.length)
      writing.losses.add(
        "Text med flera format i samma cell fick cellens format",
        `${sheet.name}!${address}`,
      );
    if (typeof value === "string" && value.length > LONGEST_TEXT)
      throw new FjvError(
        `Texten i ${sheet.name}!${address} är längre än Excels 32 767 tecken. Korta den och spara igen.`,
      );

    // The copy must not promise that it follows its inputs.
    if (writing.valuesOnly && (value === INPUT_HINT || value === FOLLOW_HINT)) value = VALUES_HINT;
    const isResult = formula !== undefined || (result !== undefined && !writing.valuesOnly);
    if (value === "" && !isResult) value = undefined;
    if (value === undefined && !formula && !cell.s) return "";
    const staysText = !isResult && typeof value === "string" && !isPlainlyText(value);
    const style = styleNumber([columnData?.[column]?.s, rowData?.[row]?.s, cell.s], staysText);
    let start = `<c r="${address}"${style ? ` s="${style}"` : ""}`;
    let content = "";
    if (typeof value === "number") content = String(value);
    else if (typeof value === "boolean") [start, content] = [`${start} t="b"`, value ? "1" : "0"];
    else if (typeof value === "object") [start, content] = [`${start} t="e"`, value.error];
    else if (value !== undefined && isResult) [start, content] = [`${start} t="str"`, escaped(value)];
    else if (value !== undefined) [start, content] = [`${start} t="s"`, String(writing.strings.of(value))];
    if (value !== undefined)
      content = `<v${/^\s|\s$/.test(content) ? ' xml:space="preserve"' : ""}>${content}</v>`;
    if (!formula) return content ? `${start}>${content}</c>` : `${start}/>`;

    for (const call of formula.addInCalls) writing.addInCalls.add(call);
    const spill = spills.get(address) ?? (formula.isDynamic ? address : undefined);
    const opening = spill ? ` cm="1"><f t="array" ref="${spill}">` : "><f>";
    return `${start}${opening}${escaped(formula.text)}</f>${content}</c>`;
  }

  function rowAttributes(row: number): string {
    const { h, ia, ah = 0, hd, s } = rowData?.[row] ?? {};
    // Excel fits wrapped rows itself. A copy is for any program, and LibreOffice skips rows with conditional formats.
    const fitted = writing.valuesOnly && ah > TALLEST_SINGLE_LINE && Math.ceil(ah * ROOM_FOR_OTHER_FONTS);
    const pixels = h && Number(ia) !== 1 ? h : fitted;
    const height = pixels && { ht: pixels * POINTS_PER_PIXEL, customHeight: 1 };
    const style = s && { s: styleNumber([s]), customFormat: 1 };
    return height || style || hd ? attributesOf({ ...style, ...height, hidden: Boolean(hd) }) : "";
  }

  const rows = indexesIn(cellData, spilled, rowData);
  let [xml, waiting] = ["", 0];
  for (const [index, row] of rows.entries()) {
    const columns = indexesIn(cellData[row], spilled?.[row]);
    const cells = columns.map((column) => cellXml(row, column)).join("");
    const attributes = rowAttributes(row);
    if (cells || attributes) xml += `<row r="${row + 1}"${attributes}>${cells}</row>`;
    waiting += columns.length + 1;
    if (waiting < CELLS_PER_STEP) continue;
    emit(xml);
    [xml, waiting] = ["", 0];
    yield index / rows.length;
  }
  emit(xml);
}
