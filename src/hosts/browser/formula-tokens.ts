export type TokenKind =
  /** Followed by `(`. */
  | "function"
  | "text"
  /** With its `!`. */
  | "sheet"
  /** One cell, or whole columns or rows. */
  | "cells"
  /** A table's column, or another workbook. */
  | "brackets"
  | "error"
  | "number"
  | "name"
  | "space"
  | "mark";

export interface Token {
  readonly kind: TokenKind;
  readonly text: string;
}

const WORD = String.raw`[\p{L}_][\p{L}\d_.?]*`;
const WORD_ENDS = String.raw`(?![\p{L}\d_.?(\[])`;

const PATTERNS: Readonly<Record<TokenKind, string>> = {
  text: `"(?:[^"]|"")*"`,
  sheet: `'(?:[^']|'')*'!|${WORD}!`,
  function: String.raw`${WORD}(?=\()`,
  cells: String.raw`(?:\$?[A-Za-z]{1,3}\$?\d+|\$?[A-Za-z]{1,3}:\$?[A-Za-z]{1,3}|\$?\d+:\$?\d+)${WORD_ENDS}`,
  brackets: String.raw`\[(?:'.|[^[\]']|\[(?:'.|[^[\]'])*\])*\]`,
  error: String.raw`#(?:N/A|[A-Z][A-Z/0_]*[!?])`,
  number: String.raw`(?:\d+\.?\d*|\.\d+)(?:[Ee][+-]?\d+)?`,
  name: WORD,
  space: String.raw`\s+`,
  mark: "<>|<=|>=|[^]",
};

const KINDS = Object.keys(PATTERNS) as TokenKind[];
const TOKEN = new RegExp(KINDS.map((kind) => `(${PATTERNS[kind]})`).join("|"), "gu");

/** The tokens' texts, joined, are the formula again. */
export const tokensOf = (formula: string): Token[] =>
  Array.from(formula.matchAll(TOKEN), (match) => ({
    kind: KINDS[match.indexOf(match[0], 1) - 1] ?? "mark",
    text: match[0],
  }));

export const textOf = (tokens: readonly Token[]): string => tokens.map(({ text }) => text).join("");
