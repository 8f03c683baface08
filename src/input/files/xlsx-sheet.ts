import { FjvError } from "../../engine/error";
import type { Cell, Range } from "../values/cell";
import { withOldDateAsText } from "../values/old-serial";
import type { Steps } from "../steps";
import { checkTableSize } from "./limits";
import { damagedFile, scanPart, type Attributes, type XmlListener } from "./xlsx-parts";

export interface Book {
  readonly strings: readonly string[];
  readonly dateStyles: readonly boolean[];
  readonly countsFrom1904: boolean;
}

const DAYS_1900_TO_1904 = 1462;

/** Gathers the text of `<v>` and `<t>`, without phonetic guides. */
function textGatherer(): Required<XmlListener> & { take(): string } {
  let gathered = "";
  let isInside = false;
  let isPhonetic = false;
  return {
    open(name) {
      isPhonetic ||= name === "rPh";
      isInside = !isPhonetic && (name === "v" || name === "t");
    },
    text(text) {
      if (isInside) gathered += text;
    },
    close(name) {
      isInside = false;
      isPhonetic &&= name !== "rPh";
    },
    take() {
      const text = gathered;
      gathered = "";
      return text.replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
    },
  };
}

export function* readSharedStrings(bytes: Uint8Array, path: string): Steps<string[]> {
  const strings: string[] = [];
  const gatherer = textGatherer();
  const close = (name: string): void => {
    gatherer.close(name);
    if (name === "si") strings.push(gatherer.take());
  };
  yield* scanPart(bytes, path, { ...gatherer, close });
  return strings;
}

function numberCell(text: string, style: string | undefined, book: Book): Cell {
  // A program other than Excel may store a meter id with more digits than a number holds.
  if (/^\d{16,}$/.test(text)) return text;
  const value = Number(text);
  if (!Number.isFinite(value)) return text;
  if (!book.dateStyles[Number(style ?? 0)]) return value;
  return withOldDateAsText(book.countsFrom1904 && value >= 1 ? value + DAYS_1900_TO_1904 : value);
}

function cellOf(
  { t: type = "n", s: style }: Attributes,
  text: string,
  hasFormula: boolean,
  book: Book,
): Cell {
  if (text === "") {
    if (!hasFormula || type === "str") return "";
    return new FjvError("formeln har inget sparat värde. Öppna filen i Excel och spara den igen.");
  }
  if (type === "n") return numberCell(text, style, book);
  if (type === "b") return text === "1" || text === "true";
  if (type === "e") return new Error(text);
  if (type === "d") return text.replace(/Z$/, "");
  const cell = type === "s" ? book.strings[Number(text)] : text;
  if (cell === undefined) throw damagedFile();
  return cell;
}

function columnOf(address: string): number {
  let column = 0;
  for (let at = 0; address.charCodeAt(at) >= 65; at++) column = column * 26 + address.charCodeAt(at) - 64;
  return column - 1;
}

export function* readSheet(bytes: Uint8Array, path: string, book: Book): Steps<Range> {
  const rows: Range = [];
  const gatherer = textGatherer();
  let [row, column, width] = [-1, -1, 0];
  let attributes: Attributes = {};
  let hasFormula = false;

  function place(cell: Cell): void {
    if (!Number.isInteger(row) || row < 0 || column < 0) throw damagedFile();
    width = Math.max(width, column + 1);
    checkTableSize(Math.max(row + 1, rows.length), width);
    while (rows.length <= row) rows.push([]);
    const cells = rows[row] as Cell[];
    while (cells.length < column) cells.push("");
    cells[column] = cell;
  }

  yield* scanPart(bytes, path, {
    ...gatherer,
    open(name, given) {
      gatherer.open(name, given);
      if (name === "row") [row, column] = [given.r ? Number(given.r) - 1 : row + 1, -1];
      if (name === "c") [attributes, column] = [given, given.r ? columnOf(given.r) : column + 1];
      hasFormula = name === "f" || (hasFormula && name !== "c");
    },
    close(name) {
      gatherer.close(name);
      const cell = name === "c" ? cellOf(attributes, gatherer.take(), hasFormula, book) : "";
      if (cell !== "") place(cell);
    },
  });
  return rows;
}
