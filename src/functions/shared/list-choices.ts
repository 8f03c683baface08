import { FjvError } from "../../engine/error";
import type { PriceList } from "../../engine/tariff/price-list";
import { namedFields } from "../../input/measures/read-measures";
import { readTableChoices, type TABLE_OPTIONS } from "../../input/table/choices";
import { splitReferences } from "../../input/table/column-reference";
import type { Doubts } from "../../input/table/doubts";
import type { Options } from "../../input/values/options";
import { fold, quote, wordsOf } from "../../input/values/text";

/**
 * The choices of a call that prices tables by these lists. A column that a list left unread is a doubt, which
 * `hoppa över=` settles, so that reference is not passed on to the tables.
 */
export function readChoicesWith(
  lists: readonly PriceList[],
  options: Options<(typeof TABLE_OPTIONS)[number]>,
): ReturnType<typeof readTableChoices> {
  const choices = readTableChoices(options, namedFields(lists));
  const unread = [...new Set(lists.flatMap(({ unreadColumns }) => unreadColumns ?? []))];
  if (unread.length === 0) return choices;
  const skipped = splitReferences(choices.skipped, []);
  const referenceTo = (header: string): string =>
    /[;,="]| och /.test(header) ? wordsOf(header).join("-") : header;
  const settles = (given: string, header: string): boolean => fold(given) === fold(header);
  for (const header of unread.filter((own) => !skipped.some((given) => settles(given, own)))) {
    choices.doubts.add({
      table: "Prislista",
      finding: `Prislistans kolumn ${quote(header)} läses inte.`,
      question: "Gäller priserna som de står?",
      yes: `hoppa över=${referenceTo(header)}`,
    });
  }
  const others = skipped.filter((given) => !unread.some((header) => settles(given, header)));
  return others.length === skipped.length ? choices : { ...choices, skipped: others.join(", ") || undefined };
}

/** The `val` keys of a function whose only table is its price list. */
export const LIST_OPTIONS = ["hoppa över", "läsning"] as const;

export function readListDoubts(
  lists: readonly PriceList[],
  options: Options<(typeof LIST_OPTIONS)[number]>,
): Doubts {
  const { skipped, doubts } = readChoicesWith(lists, options);
  if (!skipped) return doubts;
  throw new FjvError(
    `Val hoppa över: ${quote(skipped)} är ingen oläst kolumn i prislistan. Rätta rubriken, eller ta bort valet.`,
  );
}
