import { addressOf } from "../../../jobs/sheets/address";
import type { Area } from "../../../jobs/sheets/plan";
import { textOf, tokensOf, type Token } from "../formula-tokens";
import { placeAt } from "./references";
import { areaInTable, type Table } from "./tables";
import { ADD_IN_PREFIX } from "./write-formula";

/** What a file's formulas may refer to. Names are in upper case. */
export interface Surroundings {
  readonly tables: ReadonlyMap<string, Table>;
  /** Whether each defined name could be kept. */
  readonly names: ReadonlyMap<string, boolean>;
  hasFunction(name: string): boolean;
  spillFrom(sheet: string, cell: Area): Area | undefined;
}

export interface ReadFormula {
  /** In English syntax, with its `=`. */
  readonly formula: string;
  /** Whether `A1#` or a table's name became an address, which does not grow with its data. */
  readonly isFixed: boolean;
}

const PREFIXES = /^(_xlfn\.|_xlws\.|_xlpm\.|_xleta\.)+/i;

/** `undefined` if the formula cannot be calculated here. `at` is its cell, if it has one. */
export function formulaFromFile(
  inFile: string,
  around: Surroundings,
  at: { sheet?: string; row?: number } = {},
): ReadFormula | undefined {
  const tokens = tokensOf(inFile);
  let isFixed = false;

  function fixed(
    area: Area | undefined,
    sheet: string | undefined,
    anchor: "" | "$" = "$",
  ): string | undefined {
    isFixed = true;
    return area && addressOf({ ...area, sheet: sheet === at.sheet ? undefined : sheet }, anchor);
  }

  function spillInCall(call: number): string | undefined {
    const end = tokens.findIndex(({ text }, index) => index > call && text === ")");
    const [, , ...inside] = tokens.splice(call, end - call + 1, tokens[call] as Token).slice(0, -1);
    const cell = placeAt(textOf(inside));
    const sheet = cell?.sheet ?? at.sheet;
    return fixed(cell && around.spillFrom(sheet ?? "", cell), sheet);
  }

  function translated({ kind, text }: Token, index: number): string | undefined {
    if (kind === "brackets" || (kind === "sheet" && text.includes("["))) return undefined;
    if (kind !== "function" && kind !== "name") return text;
    const plain = text.replace(PREFIXES, "");
    const word = plain.toUpperCase();
    if (/^_xlpm\./i.test(text)) return plain;
    const table = kind === "name" && around.tables.get(word);
    if (table) {
      const [brackets] = tokens[index + 1]?.kind === "brackets" ? tokens.splice(index + 1, 1) : [];
      const isOwnRow = /#this row/i.test(brackets?.text ?? "");
      return fixed(areaInTable(table, brackets?.text ?? "[]", at.row), table.sheet, isOwnRow ? "" : "$");
    }
    if (kind === "name") return around.names.get(word) === false ? undefined : plain;
    if (word === "ANCHORARRAY") return spillInCall(index);
    // A misspelt FJV function is kept, so that the pane can say what is wrong with it.
    if (word.startsWith(ADD_IN_PREFIX.toUpperCase())) return `FJV.${word.slice(ADD_IN_PREFIX.length)}`;
    return word.startsWith("FJV.") || around.hasFunction(word) || around.names.get(word) ? plain : undefined;
  }

  let formula = "=";
  for (const [index, token] of tokens.entries()) {
    const text = translated(token, index);
    if (text === undefined) return undefined;
    formula += text;
  }
  return formula === "=" ? undefined : { formula, isFixed };
}
