import { distance } from "fastest-levenshtein";
import type { Cell } from "./cell";

const LONGEST_QUOTE = 30;
const ALREADY_TIDY = /^[!-~]*$/;
const INVISIBLE = /[\0\u200b-\u200f\u202a-\u202e\u2060\ufeff\u00ad]/g;
const [FIRST_DIGIT, LAST_LETTER] = ["0".charCodeAt(0), "z".charCodeAt(0)];
const MISSING = /^(|[-–—−]{1,3})$/;

/** Without invisible characters, and with single plain spaces between words. */
export function tidy(text: string): string {
  if (ALREADY_TIDY.test(text)) return text;
  return text.replace(INVISIBLE, "").replace(/\s+/g, " ").trim();
}

/** Lower case without accents: å and ä are a, ö is o, ³ is 3. */
export function unaccented(text: string): string {
  return tidy(text).normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
}

/** A unit is one word however it is written: `k_Wh` is not Wh, and `EnergiMWh` has a unit. */
export const wordsOf = (text: string): string[] =>
  unaccented(text)
    .replace(/(^|\P{L})([kmg])[ _-]w(?=[ _-]?h(?!\p{L})|\P{L}|$)/gu, "$1$2w")
    .replace(/([kmg])w[ _-]?h(?!\p{L})/gu, " $1wh")
    .match(/[\p{L}\d]+/gu) ?? [];

/** Every table that is read folds the same names again. */
const folded = new Map<string, string>();
const MOST_FOLDED = 5000;

/** The form in which names are compared: case, accents, spaces and punctuation do not count. */
export function fold(text: string): string {
  const known = folded.get(text);
  if (known !== undefined) return known;
  const result = wordsOf(text).join("");
  if (folded.size >= MOST_FOLDED) folded.clear();
  if (text.length <= LONGEST_QUOTE) folded.set(text, result);
  return result;
}

/** Empty, or a dash for a missing value. */
export function isBlank(cell: Cell | undefined): boolean {
  if (typeof cell !== "string") return cell === null || cell === undefined;
  const first = cell.charCodeAt(0);
  // Most cells start with a digit or a letter, which settles it without tidying.
  return !(first >= FIRST_DIGIT && first <= LAST_LETTER) && MISSING.test(tidy(cell));
}

/** For a cell where 0 cannot be meant, since older Excel builds pass an empty cell as 0. */
export const isBlankOrZero = (cell: Cell | undefined): boolean => cell === 0 || isBlank(cell);

export function textOf(cell: Cell | undefined): string {
  if (typeof cell === "number") return String(cell).replace(".", ",");
  if (typeof cell === "boolean") return cell ? "SANT" : "FALSKT";
  return tidy(cell instanceof Error ? cell.message : String(cell ?? ""));
}

/** A cell's value for a message, short enough to leave room for the remedy. */
export function quote(cell: Cell | undefined): string {
  const text = textOf(cell);
  const short = text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE - 1)}…` : text;
  return typeof cell === "number" ? short : `"${short}"`;
}

export function nearest(text: string, candidates: readonly string[]): string {
  const wanted = fold(text.slice(0, 100));
  // A place typed without its year is compared with the start of each id as well.
  const gap = (name: string): number =>
    Math.min(distance(wanted, fold(name)), distance(wanted, fold(name).slice(0, wanted.length)) + 0.5);
  return candidates.reduce((best, name) => (gap(name) < gap(best) ? name : best));
}

export const isNear = (text: string, name: string): boolean =>
  distance(fold(text.slice(0, 100)), fold(name)) <= fold(name).length / 3;
