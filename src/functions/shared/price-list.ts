import { refusal } from "../../engine/error";
import { newestOf, type PriceHistory } from "../../engine/tariff/price-history";
import { titleOf, type PriceList } from "../../engine/tariff/price-list";
import { isSingle, requireValue, singleCell, vectorOf } from "../../input/values/argument";
import type { Argument, Cell } from "../../input/values/cell";
import { isBlankOrZero, quote, textOf } from "../../input/values/text";
import { LIST_REMEDY, listsInRange, tariffsInRange } from "./list-range";
import {
  pickBuiltIn,
  picked,
  pickInRange,
  pickTariff,
  severalTariffs,
  type PickedList,
  type Picking,
} from "./pick-tariff";

export const listName = (cell: Cell): string =>
  textOf(requireValue(cell === 0 ? null : cell, "Prislista", LIST_REMEDY));

/** The argument `prislista`. `wanted` is the value of `val` `lista=`. */
export function pickList(argument: Argument, wanted: Cell | undefined, picking: Picking): PickedList {
  const named = isSingle(argument) ? pickBuiltIn(listName(singleCell(argument, "")), picking) : undefined;
  const tariffs = named ? [named.history] : tariffsInRange(argument);
  const [only] = tariffs.length === 1 ? tariffs : [];
  if (wanted === undefined) {
    if (only) return named ?? picked(only);
    throw severalTariffs(tariffs, 'Välj en med val "lista=" och dess ort eller namn.');
  }
  if (!only) return pickTariff(tariffs, textOf(wanted), picking);
  const own = pickInRange(tariffs, textOf(wanted));
  if (own) return own;
  throw refusal(
    `Val lista ${quote(wanted)} passar inte prislistan ${quote(titleOf(newestOf(only)))}. Rätta valet, eller ta bort det.`,
    { field: "prislista" },
  );
}

/** For functions that bill a period. */
export const readPriceHistory = (argument: Argument, wanted?: Cell): PriceHistory =>
  pickList(argument, wanted, { isDated: true }).history;

/** The newest version. A built-in list's bare place is refused. */
export const readPriceList = (argument: Argument, wanted?: Cell): PriceList =>
  newestOf(pickList(argument, wanted, { isDated: false }).history);

/** Ids in cells or parted by semicolons, or every list in a table, each by itself. Only a place has versions. */
export function readEachList(argument: Argument, isDated: boolean): readonly PriceHistory[] {
  const cells = vectorOf(argument);
  if (!cells) return listsInRange(argument).map((list) => [list]);
  const given = cells.filter((cell) => !isBlankOrZero(cell));
  return (given.length > 0 ? given : [null])
    .flatMap((cell) => listName(cell).split(";"))
    .map((name) => pickBuiltIn(name, { isDated }).history);
}

export const readPriceLists = (argument: Argument): readonly PriceList[] =>
  readEachList(argument, false).flat();
