import type { MonthOfYear } from "../../engine/calendar";
import { attempt, FjvError } from "../../engine/error";
import { monthNamed, readMonthsOfYear } from "../values/month-names";
import { namesSeason } from "../vocabulary/price-list";

const WORD = /\p{L}+/gu;
const JOINED_NAME = /\bMaj-(\p{Lu}\p{L}+)/gu;

const blankUnlessMonths = (whole: string, second: string): string =>
  monthNamed(second) === undefined ? " ".repeat(whole.length) : whole;

/** The months that a text names from its first month to its last, as in `Tillägg spets (nov-mar)`. */
export function monthsInText(text: string): readonly MonthOfYear[] | "unclear" | undefined {
  // `Maj-Britt` is a name.
  const names = [...text.replace(JOINED_NAME, blankUnlessMonths).matchAll(WORD)].filter(
    ([word]) => monthNamed(word) !== undefined,
  );
  const [first, last] = [names[0], names.at(-1)];
  if (!first || !last) return namesSeason(text) ? "unclear" : undefined;
  const end = last.index + last[0].length;
  const [before, after] = [text.slice(0, first.index), text.slice(end)];
  // A lone month after `från`, or one with a day or a year, is a date, and `utom` turns the months round.
  const day = /\b1 $/.exec(before)?.[0] ?? "";
  const isDate =
    (/\d\W*$/.test(before) && (!day || first === last)) ||
    /^\W*\d/.test(after) ||
    (first === last && /\b(fr|till|t\.?o|efter|före)\S* (och med )?$/i.test(before));
  if (isDate || /\b(utom|ej|inte|exkl)/i.test(before)) return "unclear";
  const months = attempt(() => readMonthsOfYear(day + text.slice(first.index, end), ""));
  return months instanceof FjvError ? "unclear" : months;
}
