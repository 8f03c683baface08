import { addressOf, cellArea } from "../../../jobs/sheets/address";
import type { Area } from "../../../jobs/sheets/plan";
import { enclosing } from "../../shared/areas";
import { tokensOf } from "../formula-tokens";

export const MOST = { rows: 1_048_576, columns: 16_384 } as const;

const letters: string[] = [];
export const columnLetters = (column: number): string =>
  (letters[column] ??= addressOf(cellArea(0, column)).slice(0, -1));

/** From `AB` or `AB12`. */
export function columnNumber(address: string): number {
  let column = 0;
  for (let at = 0; address.charCodeAt(at) > 64; at++) column = column * 26 + (address.charCodeAt(at) & 31);
  return column - 1;
}

function cornerAt(address: string): Area | undefined {
  const [, column, row] = /^\$?([A-Za-z]{1,3})?\$?(\d+)?$/.exec(address) ?? [];
  if (!column && !row) return undefined;
  const area = {
    ...(row ? { row: Number(row) - 1, rows: 1 } : { row: 0, rows: MOST.rows }),
    ...(column ? { column: columnNumber(column), columns: 1 } : { column: 0, columns: MOST.columns }),
  };
  return area.row >= 0 && area.row < MOST.rows && area.column < MOST.columns ? area : undefined;
}

/** From `B4`, `$A$1:$E$20` or `A:A`. */
export function areaAt(address = ""): Area | undefined {
  const [first, last = first] = address.split(":").map(cornerAt);
  return first && last && enclosing(first, last);
}

/** From addresses with spaces between. */
export const areasAt = (addresses = ""): Area[] => addresses.split(" ").flatMap((one) => areaAt(one) ?? []);

export const sheetNameIn = (prefix: string): string => prefix.replace(/^'|'?!$/g, "").replaceAll("''", "'");

/** From a formula that is one address and nothing more. */
export function placeAt(formula: string): (Area & { sheet?: string }) | undefined {
  const [first] = tokensOf(formula);
  if (first?.kind !== "sheet") return /[\d:]/.test(formula) ? areaAt(formula) : undefined;
  const area = areaAt(formula.slice(first.text.length));
  return area && { ...area, sheet: sheetNameIn(first.text) };
}

function shiftedCells(address: string, down: number, across: number): string {
  const moved = address.replace(/(\$?)([A-Za-z]+|\d+)/g, (whole, anchor: string, part: string) => {
    if (anchor) return whole;
    const isRow = /\d/.test(part);
    const index = isRow ? Number(part) - 1 + down : columnNumber(part) + across;
    if (index < 0 || index >= (isRow ? MOST.rows : MOST.columns)) return "#";
    return isRow ? String(index + 1) : columnLetters(index);
  });
  return moved.includes("#") ? "#REF!" : moved;
}

/** Gives the formula as it reads when copied down and across. */
export function copierOf(formula: string): (down: number, across: number) => string {
  const tokens = tokensOf(formula);
  return (down, across) =>
    tokens.map(({ kind, text }) => (kind === "cells" ? shiftedCells(text, down, across) : text)).join("");
}
