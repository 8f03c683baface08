import { FjvError } from "../../engine/error";

const LONGEST = 100;
/** Excel would take these for cells: `AB12`, `R`, `R1C1`. */
const LIKE_A_CELL = /^([a-z]{1,3}\d+|(r\d*)?(c\d*)?)$/i;

export const byName = (first: { name: string }, second: { name: string }): number =>
  first.name.localeCompare(second.name, "sv");

export const hasPrefix = (name: string, prefix: string): boolean =>
  name.toLowerCase().startsWith(prefix.toLowerCase());

/** The nearest name that Excel allows and that is not taken: `Min_lista`, then `Min_lista_2`. */
export function freeDefinedName(wanted: string, taken: readonly string[]): string {
  const words = (wanted.match(/[\p{L}\d]+/gu) ?? []).join("_").slice(0, LONGEST);
  const allowed = LIKE_A_CELL.test(words) || /^\d/.test(words) ? `_${words}` : words;
  const used = new Set(taken.map((name) => name.toLowerCase()));
  for (let number = 1; ; number++) {
    const name = number === 1 ? allowed : `${allowed}_${number}`;
    if (!used.has(name.toLowerCase())) return name;
  }
}

export const missingName = (name: string): FjvError =>
  new FjvError(`Namnet ${name} finns inte längre i arbetsboken. Markera tabellen och lägg till den igen.`);

export const constantFormula = (text: string): string => `="${text.replaceAll('"', '""')}"`;
export const constantIn = (formula: string): string => formula.replace(/^=?"|"$/g, "").replaceAll('""', '"');
