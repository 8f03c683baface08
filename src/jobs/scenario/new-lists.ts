import type { Day, MonthOfYear } from "../../engine/calendar";
import { within } from "../../engine/error";
import type { Exact } from "../../engine/exact";
import { withoutUntrueRemarks } from "../../engine/scenario/remarks";
import { formatNumber } from "../../engine/swedish";
import { priceListOf } from "../../engine/tariff/levels";
import { appliesOnLevel, fixedLimit, isSameSeries, priceLabel, type Price } from "../../engine/tariff/price";
import { ADJUSTED, type PriceList } from "../../engine/tariff/price-list";
import { isSameTariff, tariffName } from "../../engine/tariff/tariffs";
import { vatLabel } from "../../engine/vat";
import { FJV } from "../../functions";
import { readPriceLists } from "../../functions/shared/price-list";
import type { Range } from "../../input/values/cell";
import { writeListTables } from "../networks/list-tables";
import { writeNextList } from "../price-lists/next-list";
import { priceName } from "../price-lists/price-name";
import type { ComparedLists } from "./compared-lists";
import type { PriceField } from "./price-fields";
import type { NewPrice, TypedChanges } from "./typed-change";

/** The proposed lists with the new prices written in. `typed` gives those that were. */
export function withNewPrices(
  lists: readonly PriceList[],
  prices: readonly NewPrice[],
): { lists: PriceList[]; typed: Map<Price, NewPrice> } {
  const typed = new Map<Price, NewPrice>();
  const replace = (price: Price): Price => {
    const given = prices.find((each) => each.price === price);
    if (!given) return price;
    const replacement = { ...price, value: given.value };
    typed.set(replacement, given);
    return replacement;
  };
  const changed = lists.map((list) =>
    prices.some((each) => each.list === list)
      ? withoutUntrueRemarks(priceListOf({ ...list, id: undefined, prices: list.prices.map(replace) }), list)
      : list,
  );
  return { lists: changed, typed };
}

export const onlyOption = ({ only }: ComparedLists): string | null => (only ? `lista=${only}` : null);

/** Each step goes through JUSTERA's table, as in the sheet, so that both give the same figures. */
export const applyChanges = (lists: ComparedLists, { changes, prices }: TypedChanges): Range =>
  changes.reduce(
    (table, { label, post, change, months }) =>
      within(label, () => FJV.JUSTERA(table, post, change, months, onlyOption(lists))),
    writeListTables(withNewPrices(lists.proposed, prices).lists),
  );

/** The price in another list that stands where this one does. */
const findCounterpart = (
  price: Price,
  list: PriceList,
  month = price.months[0] as MonthOfYear,
): Price | undefined =>
  list.prices.find(
    (other) =>
      isSameSeries(other, price) &&
      fixedLimit(other).equals(fixedLimit(price)) &&
      other.months.includes(month) &&
      appliesOnLevel(other, price.levelFrom),
  );

/** A new list and the one that it follows. */
export interface Move {
  readonly old: PriceList;
  readonly list: PriceList;
}

export const titleOfNew = (list: PriceList): string => tariffName(list).replace(ADJUSTED, "");

export const pairLists = (olds: readonly PriceList[], newLists: Range): Move[] =>
  readPriceLists(newLists).map((list) => ({
    list,
    old: olds.findLast((old) => isSameTariff(old, list)) ?? list,
  }));

/** Each new price with the old one, where there is one to compare with. */
export const pairPrices = ({ old, list }: Move): { name: string; before?: Price; after: Price }[] =>
  list.prices.map((price) => ({
    name: priceName(list, price),
    before: old !== list && old.vatBasis === list.vatBasis ? findCounterpart(price, old) : undefined,
    after: price,
  }));

const shown = (value: Exact): string => formatNumber(value, 4, value.equals(value.round(0)) ? 0 : 2);

/** `68 → 72 öre/kWh` */
export function describeMove(before: Price | undefined, after: Price): string {
  const now = `${shown(after.value)} ${after.unit.symbol}`;
  if (!before) return now;
  if (before.unit.symbol !== after.unit.symbol) return `${priceLabel(before)} → ${now}`;
  return before.value.equals(after.value) ? now : `${shown(before.value)} → ${now}`;
}

/** A price list prints hundredths of its unit, and hundredths of an öre for a kWh. */
const rounded = (price: Price): Price => ({
  ...price,
  value: price.value.round(price.unit.symbol === "kr/kWh" ? 4 : 2),
});

const isKept = (price: Price, old: PriceList): boolean =>
  !!findCounterpart(price, old)?.value.equals(price.value);

export const isRepriced = (list: PriceList, old: PriceList): boolean =>
  !list.prices.every((price) => isKept(price, old));

/** A changed list as the version after `old`. Prices that were not touched keep all their decimals. */
export function writeNextYear(changed: PriceList, old: PriceList, from: Day): Range {
  const prices = changed.prices.map((price) => (isKept(price, old) ? price : rounded(price)));
  return writeNextList({ ...changed, prices }, { from });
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
