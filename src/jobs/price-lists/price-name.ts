import { levelLabel } from "../../engine/tariff/levels";
import { seasonalName, type Price } from "../../engine/tariff/price";
import type { PriceList } from "../../engine/tariff/price-list";

/** Tells a price from the list's others, by its season and level. */
export const priceName = (list: PriceList, price: Price): string =>
  `${seasonalName(price)}${price.levelFrom ? `, ${levelLabel(list, price.levelFrom)}` : ""}`;
