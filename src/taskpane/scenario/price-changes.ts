import { isBareShareAllowed, readChange } from "../../input/values/change";
import { ALL_MONTHS, type MonthOfYear } from "../../engine/calendar";
import { attempt, FjvError } from "../../engine/error";
import { monthsLabel } from "../../engine/swedish";
import { COMPONENT_NAMES, COMPONENTS, type Price } from "../../engine/tariff/price";
import { pricesOf, type PriceList } from "../../engine/tariff/price-list";
import { typedPercent } from "../ui/typed-cell";
import type { PriceChange } from "./scenario-job";

/** Months that share their price on every level, so that no month is changed twice. */
function seasonsOf(prices: readonly Price[]): MonthOfYear[][] {
  const keyOf = (month: MonthOfYear): string =>
    prices.map((price) => Number(price.months.includes(month))).join("");
  const seasons = new Map<string, MonthOfYear[]>();
  for (const month of new Set(prices.flatMap((price) => price.months))) {
    seasons.set(keyOf(month), [...(seasons.get(keyOf(month)) ?? []), month]);
  }
  return [...seasons.values()];
}

/** A share where JUSTERA takes one as a number, and otherwise the text. */
function changeCell(typed: string): string | number {
  const text = typedPercent(typed) || "0 %";
  const change = attempt(() => readChange(text, ""));
  const isSmallShare = !(change instanceof FjvError) && "share" in change && isBareShareAllowed(change.share);
  return isSmallShare ? change.share.toNumber() : text;
}

/** One change for each component of the list, and for each season on its own. `typed` is by label. */
export function priceChangesOf(list: PriceList, typed: Readonly<Record<string, string>>): PriceChange[] {
  return COMPONENTS.flatMap((component) => {
    const prices = pricesOf(list, component);
    return seasonsOf(prices).map((season) => {
      const months = season.length < ALL_MONTHS.length ? monthsLabel(season) : null;
      const label = [prices[0]?.name, months].filter(Boolean).join(" ");
      return {
        label,
        post: COMPONENT_NAMES[component].toLowerCase(),
        months,
        change: changeCell(typed[label] ?? ""),
      };
    });
  });
}
