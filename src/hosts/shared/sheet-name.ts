import { FjvError } from "../../engine/error";

const LONGEST = 31;

const withoutEdges = (name: string): string => name.replace(/^[\s']+|[\s']+$/g, "");

/** The nearest name that Excel allows and that no sheet has: `Kalkyl`, then `Kalkyl 2`. */
export function freeSheetName(wanted: string, taken: readonly string[]): string {
  const allowed = withoutEdges(wanted.replace(/[\\/?*:[\]]/g, " ").replace(/\s+/g, " ")) || "Blad";
  // Excel keeps this name, in the user's language, for itself.
  const used = new Set(["history", "historik", ...taken.map((name) => name.toLowerCase())]);
  for (let number = 1; ; number++) {
    const suffix = number === 1 ? "" : ` ${number}`;
    const name = withoutEdges(allowed.slice(0, LONGEST - suffix.length)) + suffix;
    if (!used.has(name.toLowerCase())) return name;
  }
}

export const missingSheet = (name: string): FjvError =>
  new FjvError(`Bladet ”${name}” finns inte längre. Det kan ha tagits bort eller bytt namn.`);
