import { CATALOGUE } from "../../catalogue";
import { FjvError } from "../../engine/error";
import { rememberingWeakly } from "../../engine/remembering";
import type { PriceHistory } from "../../engine/tariff/price-history";
import type { PriceList } from "../../engine/tariff/price-list";
import { groupTariffs } from "../../engine/tariff/tariffs";
import { readPriceTable } from "../../input/price-table/read-price-table";
import { isSingle, rangeOf, vectorOf } from "../../input/values/argument";
import type { Argument, Cell, Range } from "../../input/values/cell";

export const LIST_REMEDY = 'Ange ett id som "broby", eller ett område med en prislistetabell.';
const MOST_REMEMBERED = 16;

/** A sheet often has thousands of calls with the same range, and comparing it is far cheaper than reading it. */
const recent: { range: Range; lists: PriceList[] }[] = [];

function isSameRange(a: Range, b: Range): boolean {
  if (a.length !== b.length) return false;
  for (let row = 0; row < a.length; row++) {
    const [left, right] = [a[row] as Cell[], b[row] as Cell[]];
    if (left.length !== right?.length) return false;
    for (let column = 0; column < left.length; column++) if (left[column] !== right[column]) return false;
  }
  return true;
}

export function listsInRange(argument: Argument): readonly PriceList[] {
  const known = recent.find(({ range }) => isSameRange(range, argument as Range));
  if (known) return known.lists;
  if (vectorOf(argument)) {
    throw new FjvError(
      `Prislista är en rad eller kolumn med flera celler. ${LIST_REMEDY} Många kunder räknas med FJV.PORTFOLJ.`,
    );
  }
  const range = rangeOf(argument).map((cells) => [...cells]);
  const lists = readPriceTable(range);
  recent.unshift({ range, lists });
  recent.splice(MOST_REMEMBERED);
  return lists;
}

const tariffsAmong = rememberingWeakly(groupTariffs);

export const tariffsInRange = (argument: Argument): readonly PriceHistory[] =>
  tariffsAmong(listsInRange(argument));

/** Every list that a call with these arguments could come to use. They decide which measures it takes. */
export const listsAtHand = (...listArguments: Argument[]): PriceList[] => [
  ...listArguments.flatMap((argument) => (isSingle(argument) ? [] : listsInRange(argument))),
  ...CATALOGUE,
];
