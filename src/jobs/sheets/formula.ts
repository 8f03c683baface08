import type { FunctionName } from "../../functions";
import { addressOf } from "./address";
import type { Area, Formula } from "./plan";

export interface Call {
  readonly name: string;
  readonly args: readonly Term[];
}

/** Part of a formula. A string is a text literal, an area a reference, and nothing an omitted argument. */
export type Term =
  string | number | boolean | null | undefined | (Area & { sheet?: string }) | Call | Formula;

export const fjv = (name: FunctionName, ...args: Term[]): Call => ({ name: `FJV.${name}`, args });
export const builtIn = (name: string, ...args: Term[]): Call => ({ name, args });

/** Excel refuses a longer text in a formula. */
const LONGEST_LITERAL = 250;

function literal(text: string, isSwedish: boolean): string {
  // Univer misreads a doubled quote in a formula that also has a defined name.
  const quote = isSwedish ? '""' : '"&CHAR(34)&"';
  const start = `"${text.slice(0, LONGEST_LITERAL).replaceAll('"', quote)}"`;
  const rest = text.slice(LONGEST_LITERAL);
  return rest ? `${start}&${literal(rest, isSwedish)}` : start;
}

function write(term: Term, isSwedish: boolean): string {
  if (term === null || term === undefined) return "";
  if (typeof term === "string") return literal(term, isSwedish);
  if (typeof term === "number") return isSwedish ? String(term).replace(".", ",") : String(term);
  if (typeof term === "boolean") return term ? "TRUE" : "FALSE";
  if ("formula" in term) return term.formula.slice(1);
  if ("row" in term) return addressOf(term, "$");
  const args = term.args.map((argument) => write(argument, isSwedish));
  return `${term.name}(${args.slice(0, args.findLastIndex(Boolean) + 1).join(isSwedish ? ";" : ",")})`;
}

export const formulaOf = (term: Term): Formula => ({ formula: `=${write(term, false)}` });

/** As it is typed where the decimal mark is a comma, which makes the separator a semicolon, or a point. */
export const formulaAsTyped = (call: Call, hasDecimalComma: boolean): string =>
  `=${write(call, hasDecimalComma)}`;

/** A formula with operators: expression`${after}-${before}`. */
export const expression = (parts: TemplateStringsArray, ...terms: Term[]): Formula => ({
  formula: `=${String.raw({ raw: parts }, ...terms.map((term) => write(term, false)))}`,
});

export const definedName = (name: string): Formula => ({ formula: `=${name}` });

/** For a conditional format, which is written for its first row and moves down with each of the others. */
export const inEachRow = (cell: Area): Formula => ({
  formula: formulaOf({ ...cell, rows: 1, columns: 1 }).formula.replace(/\$(?=\d)/, ""),
});

/** A plain reference would show an empty cell as 0. */
export const keepingBlanks = (cells: Term): Term => builtIn("IF", expression`${cells}=""`, "", cells);
