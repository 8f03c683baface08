import { distance } from "fastest-levenshtein";
import { rememberingWeakly } from "../../engine/remembering";
import type { Field } from "../fields/field";
import { MONTH_USES } from "../fields/time";
import { fold, quote } from "../values/text";
import { fitsDimension } from "../vocabulary/judge";
import { hasValues } from "./assign-roles";
import { columnOption, skipOption, tableRefusal } from "./refusals";
import type { Column, Grid } from "./table";

/** Shorter names are one letter from too many real words. */
const SHORTEST_NAME = 5;

/** One letter more, less or other, or two neighbours swapped. */
function isOneSlip(typed: string, name: string): boolean {
  if (Math.abs(typed.length - name.length) > 1) return false;
  if (typed[0] !== name[0] && typed.at(-1) !== name.at(-1)) return false;
  const at = [...typed].findIndex((letter, index) => letter !== name[index]);
  const swapped = typed.slice(0, at) + typed.charAt(at + 1) + typed.charAt(at) + typed.slice(at + 2);
  return distance(typed, name) === 1 || swapped === name;
}

const spellingsOf = rememberingWeakly(({ label, names = [], fallbacks = [] }: Field): string[] =>
  [fold(label), ...names, ...fallbacks].filter(({ length }) => length >= SHORTEST_NAME),
);

/** Where the months run across, the one that the header misspells, if no other column is that month. */
function misspeltMonth({ openColumns }: Grid, { unknownWords }: Column): Field | undefined {
  const present = new Set(openColumns.flatMap(({ month }) => month ?? []));
  return MONTH_USES.find(
    ({ name }, month) =>
      present.size > 1 &&
      !present.has(month) &&
      unknownWords.some((word) => isOneSlip(word, name) || isOneSlip(word, name.slice(0, 3))),
  );
}

/** Refuses an unread header that is one slip from a month, or from a field that has no column. A known word is no slip. */
export function refuseMisspelt(grid: Grid, unread: readonly Column[], missing: readonly Field[]): void {
  for (const column of unread.filter(({ unknownWords }) => unknownWords.length > 0)) {
    const field =
      misspeltMonth(grid, column) ??
      missing.find(
        (each) =>
          fitsDimension(column, each) && spellingsOf(each).some((name) => isOneSlip(column.name, name)),
      );
    if (!field || grid.chosen.has(field.name) || !hasValues(grid, column)) continue;
    const finding = `${quote(column.text)} ser ut att vara ${field.label}, felstavat. Rätta rubriken`;
    const option = grid.log.fields.includes(field) ? columnOption(grid, field, column) : undefined;
    const remedy = option
      ? `, eller ange val "${option}". Är det något annat:`
      : ". Är det något annat, ange val";
    throw tableRefusal(grid, `${finding}${remedy} "${skipOption(grid, column)}".`, column, {
      problem: "ambiguous",
      option,
    });
  }
}
