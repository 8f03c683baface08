import type { MonthOfYear } from "../../engine/calendar";
import { FjvError } from "../../engine/error";
import { MONTH_NAMES } from "../../engine/swedish";
import { requireValue } from "./argument";
import type { Cell } from "./cell";
import { fold, quote, textOf, unaccented } from "./text";

const ENGLISH_NAMES =
  "january february march april may june july august september october november december".split(" ");

const MONTHS_BY_NAME = new Map(
  [MONTH_NAMES, ENGLISH_NAMES].flatMap((names) =>
    names.flatMap((name, month) =>
      [name, name.slice(0, 3), name.slice(0, 4)].map((spelling): [string, MonthOfYear] => [spelling, month]),
    ),
  ),
);

export const monthNamed = (text: string): MonthOfYear | undefined => MONTHS_BY_NAME.get(fold(text));

/** A month's name, or its number from 1 to 12. */
export function monthNamedOrNumbered(text: string): MonthOfYear | undefined {
  return /^(0?[1-9]|1[0-2])$/.test(text.trim()) ? Number(text) - 1 : monthNamed(text);
}

function monthsOfSpan(span: string): MonthOfYear[] | undefined {
  const ends = span.split(/[-–—−]| till /).map(monthNamedOrNumbered);
  const [first, last] = [ends[0], ends.at(-1)];
  if (ends.length > 2 || first === undefined || last === undefined) return undefined;
  return Array.from({ length: ((last - first + 12) % 12) + 1 }, (_, step) => (first + step) % 12);
}

/** `nov-mar` or `mar-apr, okt-nov`, in the order written. */
export function readMonthsOfYear(cell: Cell | undefined, name: string): MonthOfYear[] {
  const given = requireValue(cell, name, "Skriv till exempel nov-mar.");
  const text = unaccented(textOf(given)).replace(/^(hela aret|alla)$/, "jan-dec");
  const isDate = typeof given === "number" ? given > 12 : /\d{4}|^\d+[- ][a-z]+$|^[a-z]+[- ]\d+$/.test(text);
  if (isDate) {
    throw new FjvError(`${name} ${quote(cell)} ser ut som ett datum. Skriv månaderna med namn, som nov-mar.`);
  }
  const spans = typeof given === "number" ? [text] : text.split(/[,;+&]| och /);
  const months = spans.map(monthsOfSpan);
  if (months.includes(undefined)) {
    throw new FjvError(`${name} ${quote(cell)} går inte att läsa. Skriv som nov-mar eller mar-apr, okt-nov.`);
  }
  return [...new Set(months.flatMap((span) => span ?? []))];
}
