import { tokensOf, type Token } from "../formula-tokens";
import { prefixOf } from "./newer-functions";

/** A file names `FJV.ARSKOSTNAD` so. Under its typed name it would not be bound to the add-in. */
export const ADD_IN_PREFIX = "_xldudf_FJV_";

const LONGEST_FORMULA = 8192;
const LONGEST_TEXT = 255;

const TAKES_RANGES = new Set(["SUM", "SUMPRODUCT", "COUNT", "COUNTA", "MIN", "MAX", "AVERAGE"]);
const GIVES_RANGE = new Set(["INDIRECT", "OFFSET"]);

export interface FileFormula {
  readonly text: string;
  /** Whether it may work on arrays. Unless it is marked so, Excel would take one cell from each range. */
  readonly isDynamic: boolean;
  readonly addInCalls: readonly string[];
}

const isOperand = ({ kind }: Token): boolean => kind !== "mark" && kind !== "function" && kind !== "sheet";
const OPERATOR = /^([-+*/^&=<>:]|<>|<=|>=)$/;

/** Univer keeps whatever is typed, but one formula that Excel cannot parse makes it call the file damaged. */
function isWellFormed(tokens: readonly Token[]): boolean {
  const open: ("call" | "group" | "array")[] = [];
  let hasOperand = false;
  const fits = tokens.every((token, index) => {
    const { kind, text } = token;
    const before = tokens[index - 1];
    const had = hasOperand;
    const isSkipped = open.at(-1) === "call" && (before?.text === "(" || before?.text === ",");
    hasOperand = isOperand(token) || /^[)}%]$/.test(text);
    if (kind === "brackets") return false;
    if (kind !== "mark") return !had;
    if (text === "(") open.push(before?.kind === "function" || before?.text === ")" ? "call" : "group");
    if (text === "{") open.push("array");
    if (text === "(" || text === "{") return !had || before?.text === ")";
    if (text === ")") return (had || isSkipped) && (open.pop() ?? "array") !== "array";
    if (text === "}") return had && open.pop() === "array";
    if (text === ",") return (had || isSkipped) && open.length > 0;
    if (text === ";") return had && open.at(-1) === "array";
    return text === "+" || text === "-" || (had && (text === "%" || OPERATOR.test(text)));
  });
  return fits && hasOperand && open.length === 0;
}

/** The names that LET and LAMBDA declare, in upper case. */
function parametersIn(tokens: readonly Token[]): Set<string> {
  const names = new Set<string>();
  const calls: { name: string; argument: number }[] = [];
  tokens.forEach(({ kind, text }, index) => {
    const call = calls.at(-1);
    const before = tokens[index - 1]?.text ?? "";
    if (text === "(" || text === "{") calls.push({ name: before.toUpperCase(), argument: 0 });
    if (text === ")" || text === "}") calls.pop();
    if (text === "," && call) call.argument++;
    const declares = call?.name === "LAMBDA" || (call?.name === "LET" && call.argument % 2 === 0);
    if (declares && kind === "name" && tokens[index + 1]?.text === ",") names.add(text.toUpperCase());
  });
  return names;
}

/** False only for formulas of single cells, and plain sums and the like of whole ranges. */
function mayUseArrays(tokens: readonly Token[]): boolean {
  const calls: string[] = [];
  const plain = tokens.filter(({ kind }) => kind !== "sheet");
  const bounds = (index: number): boolean => /^[(),]$/.test(plain[index]?.text ?? "");
  return plain.some(({ kind, text }, index) => {
    const word = text.toUpperCase();
    if (text === "(") calls.push(plain[index - 1]?.text.toUpperCase() ?? "");
    if (text === ")") calls.pop();
    if (kind === "function") return word.startsWith("FJV.") || GIVES_RANGE.has(word) || prefixOf(word) !== "";
    const isRange =
      kind === "name" ? word !== "TRUE" && word !== "FALSE" : kind !== "text" && text.includes(":");
    const reach = text === ":" ? 2 : 1;
    const isWholeArgument = bounds(index - reach) && bounds(index + reach);
    return text === "{" || (isRange && !(isWholeArgument && TAKES_RANGES.has(calls.at(-1) ?? "")));
  });
}

/** Excel takes no longer text in a formula, but it may be joined from pieces. */
function inPieces(quoted: string): string {
  if (quoted.length <= LONGEST_TEXT + 2) return quoted;
  const pieces = quoted.slice(1, -1).match(/(?:""|[^"]){1,127}/gu) ?? [];
  return `(${pieces.map((piece) => `"${piece}"`).join("&")})`;
}

/** The formula as a file holds it, or `undefined` if Excel could not read it. */
export function fileFormula(formula: string): FileFormula | undefined {
  const tokens = tokensOf(formula.replace(/^=/, "").trim());
  const meaningful = tokens.filter(({ kind }) => kind !== "space");
  if (!isWellFormed(meaningful)) return undefined;
  const parameters = parametersIn(meaningful);
  const addInCalls: string[] = [];
  function inFile({ kind, text }: Token): string {
    if (kind === "text") return inPieces(text);
    const word = text.toUpperCase();
    if (parameters.has(word)) return `_xlpm.${text}`;
    if (kind !== "function") return kind === "cells" ? word : text;
    if (!word.startsWith("FJV.")) return prefixOf(word) + word;
    const call = word.replace("FJV.", ADD_IN_PREFIX);
    addInCalls.push(call);
    return call;
  }
  const text = tokens.map(inFile).join("");
  return text.length > LONGEST_FORMULA
    ? undefined
    : { text, isDynamic: mayUseArrays(meaningful), addInCalls };
}
