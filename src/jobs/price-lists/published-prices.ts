import { ALL_MONTHS } from "../../engine/calendar";
import { describeRule } from "../../engine/capacity/describe";
import { formatNumber, monthName, monthsLabel, shortMonthName } from "../../engine/swedish";
import { isOpenBound, formatLevelMeasure } from "../../engine/tariff/levels";
import { isSeasonal, signedValue, type Price } from "../../engine/tariff/price";
import type { PriceList } from "../../engine/tariff/price-list";
import { inBasis, type VatBasis } from "../../engine/vat";

/** Prices in the words of a published list. */

const MOST_DECIMALS = 5;

/** `nov-mar` becomes `november–mars`. */
const withMonthsSpelt = (text: string): string =>
  ALL_MONTHS.reduce(
    (spelt, month) => spelt.replace(new RegExp(`\\b${shortMonthName(month)}\\b`, "g"), monthName(month)),
    text.replace(/\b([a-z]{3})-([a-z]{3})\b/g, "$1–$2"),
  );

/** How the effekt is set. */
export const publishedRule = (list: PriceList): string =>
  withMonthsSpelt(describeRule(list).join(" ")).replace("är avtalad och måste anges", "står i ditt avtal");

/** `Effektavgift, från 50 000 kWh per år` or `Energi november–mars` */
export function publishedName(list: PriceList, price: Price): string {
  const { name, levelFrom } = price;
  const season = isSeasonal(price) ? ` ${withMonthsSpelt(monthsLabel(price.months))}` : "";
  if (!levelFrom) return name + season;
  const bound = `${isOpenBound(list, levelFrom) ? "över" : "från"} ${formatLevelMeasure(list, levelFrom)}`;
  return `${name}${season}, ${bound}${list.levelBy === "effekt" ? "" : " per år"}`;
}

/** A yearly fee on a quantity is the one price whose unit does not name its time. */
export const publishedUnit = ({ unit }: Price): string =>
  unit.component === "capacity" && !unit.isMonthly ? `${unit.symbol} och år` : unit.symbol;

export function publishedValue(list: PriceList, price: Price, basis: VatBasis): string {
  const value = inBasis(signedValue(price), list, basis);
  return formatNumber(value, MOST_DECIMALS, value.equals(value.round(0)) ? 0 : 2);
}
