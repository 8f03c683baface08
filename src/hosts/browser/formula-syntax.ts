// Univer knows only English syntax. Users see and type the Swedish: semicolons and decimal commas.
import { textOf, tokensOf, type Token } from "./formula-tokens";

const BOOLEANS: Readonly<Record<string, string>> = { SANT: "TRUE", FALSKT: "FALSE" };

/** The commonest of Excel's own functions that have another name in Swedish. */
const FUNCTIONS: Readonly<Record<string, string>> = {
  ANTAL: "COUNT",
  "ANTAL.OM": "COUNTIF",
  AVRUNDA: "ROUND",
  DATUM: "DATE",
  ELLER: "OR",
  IDAG: "TODAY",
  LETARAD: "VLOOKUP",
  MEDEL: "AVERAGE",
  OCH: "AND",
  OM: "IF",
  OMFEL: "IFERROR",
  PASSA: "MATCH",
  SUMMA: "SUM",
  "SUMMA.OM": "SUMIF",
  XLETAUPP: "XLOOKUP",
};

interface PlacedToken extends Token {
  /** The innermost call or array around it. */
  readonly within?: "call" | "array";
}

function placed(tokens: readonly Token[]): PlacedToken[] {
  const open: PlacedToken["within"][] = [];
  return tokens.map((token, index) => {
    if (token.text === "{") open.push("array");
    if (token.text === "(") open.push(tokens[index - 1]?.kind === "function" ? "call" : open.at(-1));
    if (token.text === "}" || token.text === ")") open.pop();
    return { ...token, within: open.at(-1) };
  });
}

/** Reads a comma between two runs of digits as part of one number. */
function withDecimalCommas(formula: string): PlacedToken[] {
  const joined: Token[] = [];
  for (const token of tokensOf(formula)) {
    const [whole, comma] = [joined.at(-2), joined.at(-1)];
    const isDecimal =
      token.kind === "number" &&
      !token.text.includes(".") &&
      comma?.text === "," &&
      /^\d+$/.test(whole?.text ?? "");
    joined.push(isDecimal ? { kind: "number", text: textOf([...joined.splice(-2), token]) } : token);
  }
  return placed(joined);
}

const partsArguments = ({ text, within }: PlacedToken): boolean => text === ";" && within !== "array";
const englishCall = ({ kind, text }: Token): string | undefined =>
  kind === "function" ? FUNCTIONS[text.toUpperCase()] : undefined;
const isEnglish = (tokens: readonly Token[]): boolean => tokens.some(({ text }) => text === ",");

/** A semicolon parts an array's rows in both syntaxes, and Swedish parts its columns with a backslash. */
function inEnglish(token: PlacedToken): string {
  const { kind, text, within } = token;
  if (partsArguments(token) || (text === "\\" && within === "array")) return ",";
  if (kind === "number") return text.replace(",", ".");
  return (kind === "name" ? BOOLEANS[text.toUpperCase()] : englishCall(token)) ?? text;
}

function inSwedish({ kind, text, within }: PlacedToken): string {
  if (text === ",") return within === "array" ? "\\" : ";";
  return kind === "number" && text.includes(".")
    ? text
        .replace(/^\./, "0.")
        .replace(/\.(?!\d)/, "")
        .replace(".", ",")
    : text;
}

/** A formula is Swedish unless it has a comma that cannot be a decimal comma. Then it is left as it is. */
export function inEnglishSyntax(typed: string): string {
  const tokens = withDecimalCommas(typed);
  return isEnglish(tokens) ? typed : tokens.map(inEnglish).join("");
}

/** A kept formula still has a semicolon between arguments only if it was typed with commas as well. */
export const hasMixedSeparators = (formula: string): boolean =>
  placed(tokensOf(formula)).some(partsArguments);

export const inSwedishSyntax = (formula: string): string =>
  hasMixedSeparators(formula) ? formula : placed(tokensOf(formula)).map(inSwedish).join("");

/** The 1,5 in `=SUM(1,5)`, which is read as one number although English would have two. */
export function guessedDecimal(typed: string): string | undefined {
  const tokens = withDecimalCommas(typed);
  if (isEnglish(tokens) || tokens.some((token) => partsArguments(token) || englishCall(token)))
    return undefined;
  return tokens.find(({ kind, text, within }) => kind === "number" && within && text.includes(","))?.text;
}

/** As long as before, character for character. */
export const withCommasBetweenArguments = (formula: string): string =>
  formula.includes(";")
    ? placed(tokensOf(formula))
        .map((token) => (partsArguments(token) ? "," : token.text))
        .join("")
    : formula;

/** As Excel tidies a typed formula: functions and addresses in upper case, and the last brackets closed. */
export function tidied(formula: string): string {
  const tokens = tokensOf(formula);
  const count = (mark: string): number => tokens.filter(({ text }) => text === mark).length;
  const isUpperCase = ({ kind, text }: Token): boolean =>
    kind === "function" || kind === "cells" || /^(true|false)$/i.test(text);
  const text = tokens.map((token) => (isUpperCase(token) ? token.text.toUpperCase() : token.text)).join("");
  return text + ")".repeat(Math.max(0, count("(") - count(")")));
}
