import type { Day } from "../../engine/calendar";
import { withPrices } from "../../engine/scenario/adjust";
import type { Price } from "../../engine/tariff/price";
import { ADJUSTED, type PriceList } from "../../engine/tariff/price-list";
import { isSameTariff, tariffName } from "../../engine/tariff/tariffs";
import { vatLabel } from "../../engine/vat";
import { readPriceLists } from "../../functions/shared/price-list";
import type { Range } from "../../input/values/cell";
import { quotesAPrice, writeNextList } from "../price-lists/next-list";
import { describeMove, findCounterpart, type Move } from "../price-lists/price-moves";
import type { PriceField } from "./price-fields";
import type { Scenario } from "./scenario-run";
import type { NewPrice } from "./typed-change";

/** The list itself if none of the prices is its own. */
export function withNewPrices(list: PriceList, typed: readonly NewPrice[]): PriceList {
  if (!typed.some((each) => each.list === list)) return list;
  const prices = list.prices.map((price) => ({
    ...price,
    value: typed.find((each) => each.price === price)?.value ?? price.value,
  }));
  return withPrices(list, prices);
}

export const titleOfNew = (list: PriceList): string => tariffName(list).replace(ADJUSTED, "");

/** Each changing network's list, and the one that it gets. */
export function movesOf({ recipe, newLists }: Scenario): Move[] {
  const lists = readPriceLists(newLists);
  return recipe.changing.map(({ list: old }) => ({
    old,
    list: lists.findLast((list) => lists.length === 1 || isSameTariff(old, list)) ?? old,
  }));
}

/** A price list prints hundredths of its unit, and hundredths of an öre for a kWh. */
const rounded = (price: Price): Price => ({
  ...price,
  value: price.value.round(price.unit.symbol === "kr/kWh" ? 4 : 2),
});

const isKept = (price: Price, old: PriceList): boolean =>
  !!findCounterpart(price, old)?.value.equals(price.value);

const isRepriced = ({ old, list }: Move): boolean =>
  list.prices.length !== old.prices.length || !list.prices.every((price) => isKept(price, old));

/** The changed lists as each network's next version. None where the alternative is the saved lists themselves. */
export function listsToSave(scenario: Scenario, from: Day): Range[] {
  const { changes, alternative } = scenario.recipe;
  const isSaved = ({ old, list }: Move): boolean =>
    alternative.kind === "list" && list.validFrom === from && isSameTariff(old, list);
  return movesOf(scenario)
    .filter((move) => isRepriced(move) && !isSaved(move))
    .map(({ old, list }) => {
      // Only a change by a share or an amount leaves more decimals than were asked for.
      const prices = list.prices.map((price) =>
        changes.length === 0 || isKept(price, old) ? price : rounded(price),
      );
      // Another network's model brings its prices and rules, and not its places or its conditions.
      const { places, customerType } = old;
      const conditions = isSameTariff(old, list) && alternative.kind !== "list" ? list.conditions : [];
      return writeNextList({ ...list, prices, places, customerType, conditions }, { from });
    });
}

/** A condition that quotes a price is not saved with new prices, and would be missed on the price sheet. */
export function describeLostConditions({ recipe }: Scenario): string | undefined {
  const lost = [...new Set(recipe.changing.flatMap(({ list }) => list.conditions.filter(quotesAPrice)))];
  return lost.length > 0 && recipe.others.length === 0
    ? `Villkor som nämner ett pris följer inte med: ${lost.map((text) => `”${text}”`).join(" ")} Gäller de fortfarande skriver du dem under Mer information i prisbladet.`
    : undefined;
}

const MOST_SHOWN = 3;

/** What a field's prices are, and what they become in the changed lists. */
export function describeField(
  { prices, column }: PriceField,
  changed: readonly PriceList[],
): string | undefined {
  const base = prices.filter(({ price }) => price.kind.isBase);
  const texts = (base.length > 0 ? base : prices).map(({ list, price }) => {
    const after = changed.find((other) => isSameTariff(other, list));
    const month = column?.months?.find((each) => price.months.includes(each));
    const move = describeMove(price, (after && findCounterpart(price, after, month)) ?? price);
    return list.vatBasis === "inkl" ? `${move} ${vatLabel("inkl")}` : move;
  });
  const distinct = [...new Set(texts)];
  return (
    [...distinct.slice(0, MOST_SHOWN), ...(distinct.length > MOST_SHOWN ? ["…"] : [])].join("\n") || undefined
  );
}
