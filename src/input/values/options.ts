import { FjvError } from "../../engine/error";
import { listInWords } from "../../engine/swedish";
import { isAbsentOrZero, rangeOf, requireValue } from "./argument";
import type { Argument, Cell } from "./cell";
import { fold, isBlankOrZero, quote, textOf } from "./text";

/** The `val` argument: each key that was given, with its unread value. */
export type Options<Key extends string> = Partial<Record<Key, Cell>>;

const FORM = 'Skriv "nyckel=värde; nyckel=värde", eller ange ett område med två kolumner.';

function pairsInText(cell: Cell): [Cell, Cell][] {
  // A comma parts two options only where a key follows, so decimals survive.
  const parts = String(requireValue(cell, "Val", FORM)).split(/[;\n]|,(?=\s*\p{L}[^=,;]{0,30}=)/u);
  return parts
    .filter((part) => part.trim())
    .map((part) => {
      const at = part.indexOf("=");
      if (at < 0) throw new FjvError(`Val ${quote(part)} saknar likhetstecken. ${FORM}`);
      return [part.slice(0, at), part.slice(at + 1).trim()];
    });
}

function pairsInRow(row: readonly Cell[], index: number): [Cell, Cell][] {
  const [key = null, value = null] = row;
  if (row.every(isBlankOrZero) || (index === 0 && fold(textOf(value)) === "varde")) return [];
  if (row.length === 1 || textOf(key).includes("=")) {
    return row.filter((cell) => !isBlankOrZero(cell)).flatMap(pairsInText);
  }
  if (row.length > 2) throw new FjvError(`Val har ${row.length} kolumner. ${FORM}`);
  return [[key, value]];
}

export function readOptions<const Key extends string>(
  argument: Argument,
  keys: readonly Key[],
): Options<Key> {
  const options: Options<Key> = {};
  if (isAbsentOrZero(argument)) return options;
  for (const [given, value] of rangeOf(argument).flatMap(pairsInRow)) {
    const key = keys.find((known) => fold(known) === fold(textOf(given)));
    if (key === undefined) {
      throw new FjvError(`Val ${quote(given)} används inte av funktionen. Den tar ${listInWords(keys)}.`);
    }
    if (key in options) throw new FjvError(`Val ${quote(given)} står två gånger. Ta bort det ena.`);
    options[key] = requireValue(value, `Värdet för ${key} i val`, "Fyll i det, eller ta bort nyckeln.");
  }
  return options;
}

/** Reads an option's value if it was given. */
export function option<Key extends string, T>(
  options: Options<Key>,
  key: Key,
  read: (cell: Cell, name: string) => T,
): T | undefined {
  const cell = options[key];
  return cell === undefined ? undefined : read(cell, `Val ${key}`);
}
