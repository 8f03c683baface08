import { FjvError } from "../../engine/error";
import { listInWords } from "../../engine/swedish";
import type { Argument, Cell, Range } from "./cell";
import { fold, isBlank, isBlankOrZero, quote, textOf } from "./text";

export const isOmitted = (argument: Argument): argument is null | undefined =>
  argument === null || argument === undefined;

export const rangeOf = (argument: Argument): Range =>
  Array.isArray(argument) ? argument.map((row) => (Array.isArray(row) ? row : [row])) : [[argument ?? null]];

export function isSingle(argument: Argument): boolean {
  if (!Array.isArray(argument)) return true;
  const first = argument[0];
  return argument.length <= 1 && (!Array.isArray(first) || first.length <= 1);
}

/** The one cell of an argument that takes one value. */
export function singleCell(argument: Argument, name: string, remedy = "Ange en enda cell."): Cell {
  if (!Array.isArray(argument)) return argument ?? null;
  const range = rangeOf(argument);
  if (isSingle(range)) return range[0]?.[0] ?? null;
  const size = `${range.length} × ${range[0]?.length ?? 0}`;
  throw new FjvError(`${name} ska vara ett värde men är ett område på ${size} celler. ${remedy}`);
}

/** Omitted, or one empty cell. */
export const isAbsent = (argument: Argument): boolean =>
  isSingle(argument) && isBlank(singleCell(argument, ""));

/** Omitted, or one cell that is empty or that may be an empty cell passed as 0. */
export const isAbsentOrZero = (argument: Argument): boolean =>
  isSingle(argument) && isBlankOrZero(singleCell(argument, ""));

/** The cells of one row or one column; `undefined` for any other shape. */
export function vectorOf(argument: Argument): Cell[] | undefined {
  const range = rangeOf(argument);
  return range.length === 1 || range.every((row) => row.length === 1) ? range.flat() : undefined;
}

/** Refuses an empty cell and an error cell. */
export function requireValue(
  cell: Cell | undefined,
  name: string,
  remedy: string,
): string | number | boolean {
  if (cell instanceof Error) {
    if (cell instanceof FjvError) throw new FjvError(`${name}: ${cell.reason}`);
    throw new FjvError(`${name} innehåller felet ${quote(cell)}. Rätta den cellen först.`);
  }
  if (cell === null || cell === undefined || isBlank(cell)) throw new FjvError(`${name} saknas. ${remedy}`);
  return cell;
}

/** One of a few words. `choices` gives each word's other accepted spellings, folded. */
export function readChoice<Choice extends string>(
  cell: Cell | undefined,
  name: string,
  choices: Readonly<Record<Choice, readonly string[]>>,
): Choice {
  const words = Object.keys(choices) as Choice[];
  const remedy = `Skriv ${listInWords(words, "eller")}.`;
  const given = fold(textOf(requireValue(cell, name, remedy)));
  const choice = words.find((word) => fold(word) === given || choices[word].includes(given));
  if (choice === undefined) throw new FjvError(`${name} kan inte vara ${quote(cell)}. ${remedy}`);
  return choice;
}

export function readYesOrNo(cell: Cell | undefined, name: string): boolean {
  const answers = { ja: ["j", "x", "1", "sant", "true", "yes"], nej: ["n", "0", "falskt", "false", "no"] };
  return readChoice(cell, name, answers) === "ja";
}
