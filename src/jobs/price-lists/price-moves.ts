import type { MonthOfYear } from "../../engine/calendar";
import type { Exact } from "../../engine/exact";
import { formatNumber } from "../../engine/swedish";
import { appliesOnLevel, fixedLimit, isSameSeries, priceLabel, type Price } from "../../engine/tariff/price";
import type { PriceList } from "../../engine/tariff/price-list";
import { priceName } from "./price-name";

/** The price in another list that stands where this one does. */
export const findCounterpart = (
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
