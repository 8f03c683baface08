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

export const DAYS_1900_TO_1904 = 1462;

/** Gathers the text of `<t>`, without phonetic guides, or else of `<v>`. Some writers give both. */
export function textGatherer(): Required<XmlListener> & { take(): string } {
  let gathered = { t: "", v: "" };
  let inside: "t" | "v" | undefined;
  let isPhonetic = false;
  return {
    open(name) {
      isPhonetic ||= name === "rPh";
      inside = !isPhonetic && (name === "v" || name === "t") ? name : undefined;
    },
    text(text) {
      if (inside) gathered[inside] += text;
    },
    close(name) {
      inside = undefined;
      isPhonetic &&= name !== "rPh";
    },
    take() {
      const text = gathered.t || gathered.v;
      gathered = { t: "", v: "" };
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
  if (text === "" || (type === "n" && !text.trim())) {
    if (!hasFormula || type === "str" || type === "inlineStr") return "";
    return new FjvError("formeln har inget sparat värde. Öppna filen i Excel och spara den igen.");
  }
  if (type === "n") return numberCell(text.trim(), style, book);
  if (type === "b") return /1|true/i.test(text);
  if (type === "e") return new Error(text);
  if (type === "d") return text.replace(/Z$/, "");
  const cell = type === "s" ? book.strings[Number(text)] : text;
  if (cell === undefined) throw damagedFile();
  return cell;
}

/** `fallback` is for a cell without an address, or with only its row's number. */
function columnIn(address: string | undefined, fallback: number): number {
  let column = 0;
  for (const letter of address?.toUpperCase() ?? "") {
    if (letter >= "A") column = column * 26 + letter.charCodeAt(0) - 64;
  }
  return column > 0 ? column - 1 : fallback;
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
      if (name === "c") [attributes, column] = [given, columnIn(given.r, column + 1)];
      // An inline string makes the cell text, whatever its type says.
      if (name === "is") attributes = { ...attributes, t: "inlineStr" };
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
