import { FjvError } from "../../engine/error";
import { listInWords } from "../../engine/swedish";
import { isAbsentOrZero, rangeOf, requireValue } from "./argument";
import type { Argument, Cell } from "./cell";
import { fold, isBlankOrZero, quote, textOf } from "./text";

/** The `val` argument: each key that was given, with its unread value. */
export type Options<Key extends string> = Partial<Record<Key, Cell>>;

const FAMILY = "…";
/** Its value is a list, so it may be given again. */
const LIST_KEY = "hoppa över";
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

/** The key as it is kept. `kolumn …` stands for every key that begins with `kolumn` and goes on. */
function knownKey(given: string, keys: readonly string[]): string | undefined {
  const exact = keys.find((key) => !key.endsWith(FAMILY) && fold(key) === fold(given));
  const [first = "", ...rest] = given.split(" ");
  const family = keys.find((key) => key.endsWith(FAMILY) && fold(key) === fold(first));
  return exact ?? (rest.length > 0 ? family?.replace(FAMILY, rest.join(" ").toLowerCase()) : undefined);
}

/** `extraKeys` are accepted too, but left out of the message that lists the keys. */
export function readOptions<const Key extends string, const Extra extends string = never>(
  argument: Argument,
  keys: readonly Key[],
  extraKeys: readonly Extra[] = [],
): Options<Key | Extra> {
  const options: Record<string, Cell> = Object.create(null) as Record<string, Cell>;
  const pairs = isAbsentOrZero(argument) ? [] : rangeOf(argument).flatMap(pairsInRow);
  for (const [given, cell] of pairs) {
    const key = knownKey(textOf(given), [...keys, ...extraKeys]);
    if (key === undefined) {
      throw new FjvError(`Val ${quote(given)} används inte av funktionen. Den tar ${listInWords(keys)}.`);
    }
    const value = requireValue(cell, `Värdet för ${key} i val`, "Fyll i det, eller ta bort nyckeln.");
    if (key in options && key !== LIST_KEY)
      throw new FjvError(`Val ${quote(given)} står två gånger. Ta bort det ena.`);
    options[key] = key in options ? `${textOf(options[key])}, ${textOf(value)}` : value;
  }
  return options as Options<Key | Extra>;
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
