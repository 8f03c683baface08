import { fold } from "../values/text";
import type { Header } from "../vocabulary/header";

const LETTERS = 26;
const FIRST_LETTER = "A".charCodeAt(0);
/** Longer than this, a header is given by its letter, so that the advice fits in a message. */
const LONGEST_REFERENCE = 32;

/** A, B, … Z, AA for an index from 0. */
export const columnLetter = (index: number): string =>
  (index >= LETTERS ? columnLetter(Math.floor(index / LETTERS) - 1) : "") +
  String.fromCharCode(FIRST_LETTER + (index % LETTERS));

/** The index that a letter, or a number from 1, stands for. */
export function findByPosition(given: string): number | undefined {
  if (/^[1-9]\d{0,2}$/.test(given)) return Number(given) - 1;
  if (!/^[a-z]{1,2}$/i.test(given)) return undefined;
  const digits = [...given.toUpperCase()].map((letter) => letter.charCodeAt(0) - FIRST_LETTER + 1);
  return digits.reduce((number, digit) => number * LETTERS + digit) - 1;
}

/** The whole header counts first, and then the header without its unit and brackets. */
export function findByHeader(headers: readonly Header[], given: string): number[] {
  const key = fold(given);
  const tests: ((header: Header) => boolean)[] = [
    ({ text }) => text.toLowerCase() === given.toLowerCase(),
    (header) => key !== "" && header.key === key,
    ({ name }) => key.length > 1 && name === key,
  ];
  const found = tests.map((test) => headers.flatMap((header, index) => (test(header) ? [index] : [])));
  return found.find((indexes) => indexes.length > 0) ?? [];
}

/** The columns that `val` means by a header or, failing that, a letter. */
export function findColumns(headers: readonly Header[], given: string): number[] {
  const named = findByHeader(headers, given);
  const position = findByPosition(given);
  return named.length === 0 && position !== undefined && position < headers.length ? [position] : named;
}

/** The parts of `Moms, År`. A header may hold a comma itself. */
export function splitReferences(list: string | undefined, headers: readonly Header[]): string[] {
  const parts = list?.split(/(,| och )/) ?? [];
  const references: string[] = [];
  for (let start = 0; start < parts.length;) {
    const joined = (end: number): string =>
      parts
        .slice(start, end + 1)
        .join("")
        .trim();
    const end = parts.findLastIndex(
      (_, at) =>
        at === start || (at > start && at % 2 === 0 && headers.some(({ text }) => text === joined(at))),
    );
    if (joined(end)) references.push(joined(end));
    start = end + 2;
  }
  return references;
}

/**
 * How `val` can name a column: by its header, which survives a moved column, or else by its position.
 * A bare position means the function's first table, so a later one has its `tableNumber` in front: `2:C`.
 */
export function referenceTo(headers: readonly Header[], index: number, tableNumber?: number): string {
  const text = headers[index]?.text ?? "";
  const isUsable = text !== "" && text.length <= LONGEST_REFERENCE && !/[;,="]| och /.test(text);
  const means = (given: string): boolean => findColumns(headers, given).join() === String(index);
  if (isUsable && means(text) && !(tableNumber && text.length === 1)) return text;
  const position = means(columnLetter(index)) ? columnLetter(index) : String(index + 1);
  return tableNumber ? `${tableNumber}:${position}` : position;
}
