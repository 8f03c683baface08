import Papa from "papaparse";
import { FjvError } from "../../engine/error";
import type { Range } from "../values/cell";
import { stretch, type Steps } from "../steps";
import { decodeText } from "./decode";
import { delimiterOf } from "./delimiter";
import { checkTableSize } from "./limits";
import { typeCells } from "./typed-cells";

const PIECE_LENGTH = 200_000;
const SEP_LINE = /^"?sep=([^\n"])"?[;,\t ]*(\n|$)/i;
const DIGITS = /^ *-?\d+ *$/;

function countLines(text: string): number {
  let lines = 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) lines++;
  return lines;
}

/** Papa Parse sees a quoted field only if its quote comes right after the delimiter. */
function withoutSpacesBeforeQuotes(text: string, delimiter: string): string {
  if (!text.includes(`${delimiter} "`)) return text;
  return text.replace(/"[^"]*"|([;,\t]) (?=")/g, (all, mark?: string) => (mark === delimiter ? mark : all));
}

function* splitRows(text: string, delimiter: string): Steps<string[][]> {
  const rows: string[][] = [];
  let cells = 0;
  for (let start = 0, length = PIECE_LENGTH; start < text.length;) {
    const end = text.indexOf("\n", start + length) + 1 || text.length;
    const { data, errors } = Papa.parse<string[]>(text.slice(start, end), { delimiter, newline: "\n" });
    const [fault] = errors;
    if (fault?.code === "MissingQuotes" && end < text.length) {
      // The piece ended inside a quoted field.
      length *= 2;
      continue;
    }
    if (fault) {
      const row = rows.length + (fault.row ?? 0) + 1;
      throw new FjvError(`Rad ${row} har ett citattecken som inte avslutas rätt. Rätta eller ta bort det.`);
    }
    if (text[end - 1] === "\n") data.pop();
    for (const row of data) {
      rows.push(row);
      cells += row.length;
    }
    checkTableSize(1, cells);
    [start, length] = [end, PIECE_LENGTH];
    yield end / text.length;
  }
  return rows;
}

/** Between commas, an unquoted 1026,7 would lose its decimals and shift the rest of the row. */
function refuseSplitDecimals(rows: readonly string[][]): void {
  let headerWidth = 0;
  rows.forEach((row, index) => {
    if (row.length <= headerWidth) return;
    if (!row.some((cell) => DIGITS.test(cell))) headerWidth = row.length;
    const isSplit = (cell: string, at: number): boolean =>
      DIGITS.test(cell) && DIGITS.test(row[at - 1] ?? "");
    if (headerWidth < 2 || row.length <= headerWidth || !row.some(isSplit)) return;
    // A note in a spare column makes a row longer too, but is no number and has no twin above it.
    const hasNumberBeyond = row.slice(headerWidth).some((cell) => DIGITS.test(cell));
    const hasShiftedText = rows[index + 1]?.[row.length - 1] === row.at(-1) && row.at(-1)?.trim() !== "";
    if (!hasNumberBeyond && !hasShiftedText) return;
    throw new FjvError(
      `Rad ${index + 1} har fler fält än rubrikraden, troligen för att komma också är decimaltecken. Spara filen med semikolon mellan fälten.`,
    );
  });
}

export function* readDelimited(bytes: Uint8Array): Steps<Range> {
  const whole = decodeText(bytes);
  const [sepLine = "", declared] = SEP_LINE.exec(whole) ?? [];
  const text = whole.slice(sepLine.length);
  checkTableSize(countLines(text), 1);
  const delimiter = declared ?? delimiterOf(text);
  const rows = yield* stretch(splitRows(withoutSpacesBeforeQuotes(text, delimiter), delimiter), 0, 0.4);
  if (delimiter === ",") refuseSplitDecimals(rows);
  return yield* stretch(typeCells(rows, delimiter), 0.4, 1);
}
