import { historyNamed, listNamed } from "../../catalogue/lookup";
import { isSingle, rangeOf, requireValue, singleCell, vectorOf } from "../../input/values/argument";
import type { Argument, Cell, Range } from "../../input/values/cell";
import { readPriceTable } from "../../input/price-table/read-price-table";
import { isBlankOrZero, textOf } from "../../input/values/text";
import { FjvError } from "../../engine/error";
import { newestOf, priceHistoryOf, type PriceHistory } from "../../engine/tariff/price-history";
import type { PriceList } from "../../engine/tariff/price-list";

const REMEDY = 'Ange ett id som "broby", eller ett område med en prislistetabell.';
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

function listsInTable(argument: Argument): PriceList[] {
  const known = recent.find(({ range }) => isSameRange(range, argument as Range));
  if (known) return known.lists;
  if (vectorOf(argument)) {
    throw new FjvError(
      `Prislista är en rad eller kolumn med flera celler. ${REMEDY} Många kunder räknas med FJV.PORTFOLJ.`,
    );
  }
  const range = rangeOf(argument).map((cells) => [...cells]);
  const lists = readPriceTable(range);
  recent.unshift({ range, lists });
  recent.splice(MOST_REMEMBERED);
  return lists;
}

const nameIn = (cell: Cell): string => textOf(requireValue(cell === 0 ? null : cell, "Prislista", REMEDY));

/** For functions that bill a period. */
export const readPriceHistory = (argument: Argument): PriceHistory =>
  isSingle(argument)
    ? historyNamed(nameIn(singleCell(argument, "")))
    : priceHistoryOf(listsInTable(argument));

/** As `readPriceHistory`, but a bare place is refused. */
export const readNamedHistory = (argument: Argument): PriceHistory =>
  isSingle(argument) ? [listNamed(nameIn(singleCell(argument, "")))] : priceHistoryOf(listsInTable(argument));

export const readPriceList = (argument: Argument): PriceList => newestOf(readNamedHistory(argument));

/** Ids in cells or parted by semicolons, or every list in a table. */
export function readPriceLists(argument: Argument): readonly PriceList[] {
  const cells = vectorOf(argument);
  if (!cells) return listsInTable(argument);
  const given = cells.filter((cell) => !isBlankOrZero(cell));
  return (given.length > 0 ? given : [null]).flatMap((cell) => nameIn(cell).split(";")).map(listNamed);
}
