// What a sheet's contents decide of its look. Lengths are in pixels, and estimated: no host can measure text ahead.
import { fold, isBlank } from "../../input/values/text";
import { DATE, QUANTITY, RIGHT, TEXT, WHOLE } from "./looks";
import type { Look, PlanCell } from "./plan";

/** With room for a wide bold font. */
const [CHARACTER_WIDTH, PADDING] = [8, 22];
/** Running text has more narrow letters and spaces. */
const PROSE_CHARACTER_WIDTH = 6.7;
const [LINE_HEIGHT, TALLEST_ROW] = [20, 545];
const NORMAL_FONT_SIZE = 11;
export const DEFAULT_WIDTH = 100;
export const WIDEST_FITTED = 300;

const DATE_HEADER = /^(manad|period|datum|fran|till|tom|from|date|month|galler)|datum$|^tid$/;
const LABEL_HEADER = /^(kund|anlaggning|matare|manad|period)$|(nr|nummer|id)$/;
const YEAR_HEADER = /år|year/i;

const allWithin = (numbers: readonly number[], least: number, most: number): boolean =>
  numbers.every((number) => number >= least && number <= most);

/** How to show the cells under a header or beside a label, so that figures are grouped but ids and years are not. */
export function lookFor(header: PlanCell | undefined, cells: readonly (PlanCell | undefined)[]): Look {
  const numbers = cells.filter((cell) => typeof cell === "number");
  const texts = cells.filter((cell) => typeof cell === "string" && !isBlank(cell));
  if (numbers.length === 0 || numbers.length < texts.length) return TEXT;
  const title = typeof header === "string" ? header : "";
  if (DATE_HEADER.test(fold(title)) && allWithin(numbers, 30_000, 80_000)) return DATE;
  if (LABEL_HEADER.test(fold(title))) return TEXT;
  if (!numbers.every(Number.isInteger)) return QUANTITY;
  // Without a format, a small whole number also shows the decimals that the user may type later.
  const isPlain =
    allWithin(numbers, -999, 999) || (YEAR_HEADER.test(title) && allWithin(numbers, 1900, 2100));
  return isPlain ? RIGHT : WHOLE;
}

function lengthShown(cell: PlanCell | undefined, { numberFormat = "" }: Look): number {
  if (typeof cell !== "number") return typeof cell === "string" ? cell.length : 0;
  if (numberFormat === DATE.numberFormat) return numberFormat.length;
  const digits = String(Math.trunc(cell)).length;
  const decimals = numberFormat.split(".")[1]?.length ?? 0;
  return Math.ceil((digits * 4) / 3) + (decimals > 0 ? decimals + 1 : 0);
}

export const widthNeeded = (cell: PlanCell | undefined, look: Look = {}): number =>
  Math.ceil(lengthShown(cell, look) * CHARACTER_WIDTH) + PADDING;

function countLines(text: string, lineLength: number): number {
  let [lines, used] = [1, 0];
  for (const { length } of text.split(" ")) {
    if (used > 0 && used + length > lineLength) [lines, used] = [lines + 1, 0];
    lines += Math.floor(length / (lineLength + 1));
    used += (length % (lineLength + 1)) + 1;
  }
  return lines;
}

/** The height of `text` wrapped at `width`, or nothing if one line holds it. */
export function wrappedHeight(text: string, width: number, { fontSize, bold }: Look): number | undefined {
  const scale = (fontSize ?? NORMAL_FONT_SIZE) / NORMAL_FONT_SIZE;
  const lineLength = Math.floor(width / (scale * (bold ? CHARACTER_WIDTH : PROSE_CHARACTER_WIDTH)));
  const lines = text.split("\n").reduce((sum, line) => sum + countLines(line, lineLength), 0);
  return lines > 1 ? Math.min(Math.ceil(lines * LINE_HEIGHT * scale), TALLEST_ROW) : undefined;
}
