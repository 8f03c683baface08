import { daysInCommonYear, type MonthOfYear } from "../../engine/calendar";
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

const BETWEEN_ENDS = /[-–—−]| till och med | till | t\.? ?o\.? ?m\.? /;
/** `1 april` or `31/10` */
const DAY_AND_MONTH = /^(\d\d?)(?: ?\/ ?| )([a-z]+\.?|\d\d?)$/;

/** A supplier may write a season from a month's first day to another's last. */
function monthAtEnd(text: string, isStart: boolean): MonthOfYear | undefined {
  const [, day, name = ""] = DAY_AND_MONTH.exec(text.trim().replace(/^28 ?(\/29|\(29\))/, "28")) ?? [];
  const month = monthNamedOrNumbered(day ? name : text);
  if (!day || month === undefined) return month;
  if (isStart ? Number(day) === 1 : Number(day) >= daysInCommonYear(month)) return month;
  throw new FjvError(
    `Säsongen ${isStart ? "börjar" : "slutar"} ${quote(text)}, inne i en månad. Priser kan bara byta vid ett månadsskifte. Skriv hela månader, som nov-mar.`,
  );
}

function monthsOfSpan(span: string): MonthOfYear[] | undefined {
  const parts = span.split(BETWEEN_ENDS);
  const ends = parts.map((part, at) =>
    parts.length === 2 ? monthAtEnd(part, at === 0) : monthNamedOrNumbered(part),
  );
  const [first, last] = [ends[0], ends.at(-1)];
  if (ends.length > 2 || first === undefined || last === undefined) return undefined;
  return Array.from({ length: ((last - first + 12) % 12) + 1 }, (_, step) => (first + step) % 12);
}

/** `nov-mar` or `mar-apr, okt-nov`, in the order written. */
export function readMonthsOfYear(cell: Cell | undefined, name: string): MonthOfYear[] {
  const given = requireValue(cell, name, "Skriv till exempel nov-mar.");
  const text = unaccented(textOf(given))
    .replace(/^(?:vinter|sommar|var|host)[^(]*\((.*)\)$/, "$1")
    .replace(/^(fr\.? ?o\.? ?m\.?|fran( och med)?) /, "")
    .replace(/^(hela aret|helar|aret runt|alla)$/, "jan-dec");
  const isDate = typeof given === "number" ? given > 12 : /\d{4}|^\d+[- ][a-z]+$|^[a-z]+[- ]\d+$/.test(text);
  if (isDate) {
    throw new FjvError(`${name} ${quote(cell)} ser ut som ett datum. Skriv månaderna med namn, som nov-mar.`);
  }
  const spans = typeof given === "number" ? [text] : text.split(/[,;+&]| och | samt /);
  const months = spans.map(monthsOfSpan);
  if (months.includes(undefined)) {
    throw new FjvError(`${name} ${quote(cell)} går inte att läsa. Skriv som nov-mar eller mar-apr, okt-nov.`);
  }
  return [...new Set(months.flatMap((span) => span ?? []))];
}
