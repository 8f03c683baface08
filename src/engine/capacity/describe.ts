import { Exact } from "../exact";
import { formatNumber, monthsLabel } from "../swedish";
import type { PriceList } from "../tariff/price-list";
import { hoursOf, meanUseOf, type Derivation } from "./derivation";
import type { Category } from "./rule";

export const describeCategory = ({ name, hours, mostHours }: Category): string =>
  `${name} ${formatNumber(hours)}${mostHours ? `–${formatNumber(mostHours)}` : ""}`.trim();

export function describeMethod(list: PriceList): string {
  const { method, months } = list.capacityRule;
  if (method !== "avtalad") return `${method} ${monthsLabel(months)}`;
  return list.needsCapacity ? "avtalad" : "ingen effektavgift";
}

/** `15,819 kW: 22 400 kWh i jan-feb / 1 416 timmar` */
export function describeEstimate({ rule, periods, category, unrounded, rounded, value }: Derivation): string {
  const hours = category?.hours ?? Exact.mean(periods.map((period) => hoursOf(period, rule)));
  return [
    `${formatNumber(value)} kW: ${formatNumber(meanUseOf(periods), 1)} kWh i ${monthsLabel(rule.months)}`,
    ` / ${formatNumber(hours)} timmar`,
    category ? ` (kategorital${category.name && ` för ${category.name}`})` : "",
    rule.step && !rounded.equals(unrounded) ? `, avrundat till närmaste ${formatNumber(rule.step)} kW` : "",
    value.isAbove(rounded) ? ", höjt till lägsta effekt" : "",
  ].join("");
}
