import type { MonthOfYear } from "../calendar";
import { Exact } from "../exact";
import { formatNumber, monthsLabel } from "../swedish";

export const COMPONENTS = ["fixed", "capacity", "energy", "flow"] as const;
export type Component = (typeof COMPONENTS)[number];

export const COMPONENT_NAMES: Readonly<Record<Component, string>> = {
  fixed: "Fast",
  capacity: "Effekt",
  energy: "Energi",
  flow: "Flöde",
};

export const byComponent = <T>(valueOf: (component: Component) => T): Record<Component, T> => ({
  fixed: valueOf("fixed"),
  capacity: valueOf("capacity"),
  energy: valueOf("energy"),
  flow: valueOf("flow"),
});

export interface PriceUnit {
  readonly symbol: string;
  readonly component: Component;
  /** Turns a price into kronor a year, a kW and year, a kWh or a m³. */
  readonly factor: Exact;
  readonly isMonthly?: true;
}

export const PRICE_UNITS: readonly PriceUnit[] = [
  { symbol: "kr/år", component: "fixed", factor: Exact.ONE },
  { symbol: "kr/mån", component: "fixed", factor: Exact.of(12), isMonthly: true },
  { symbol: "kr/kW", component: "capacity", factor: Exact.ONE },
  { symbol: "kr/kW/mån", component: "capacity", factor: Exact.of(12), isMonthly: true },
  { symbol: "öre/kWh", component: "energy", factor: Exact.ratio(1, 100) },
  { symbol: "kr/kWh", component: "energy", factor: Exact.ONE },
  { symbol: "kr/MWh", component: "energy", factor: Exact.ratio(1, 1000) },
  { symbol: "kr/m³", component: "flow", factor: Exact.ONE },
];

/** One price row of a list, in the list's VAT basis. */
export interface Price {
  /** As the list calls it, such as `Distributionsavgift`. */
  readonly name: string;
  readonly value: Exact;
  readonly unit: PriceUnit;
  readonly months: readonly MonthOfYear[];
  /** The bound of the one level that it belongs to; absent for every level. */
  readonly levelFrom?: Exact;
}

/** Fees run with time; the other prices with what is delivered. */
export const isFee = (component: Component): boolean => component === "fixed" || component === "capacity";
export const isSeasonal = (price: Price): boolean => price.months.length < 12;
export const rateOf = (price: Price): Exact => price.value.times(price.unit.factor);

export const appliesOnLevel = (price: Price, bound: Exact | undefined): boolean =>
  !price.levelFrom || !bound || price.levelFrom.equals(bound);

export const sharesAMonth = (a: Price, b: Price): boolean =>
  a.months.some((month) => b.months.includes(month));

export function priceLabel({ value, unit }: Price): string {
  const leastDecimals = value.equals(value.round(0)) ? 0 : 2;
  return `${formatNumber(value, 6, leastDecimals)} ${unit.symbol}`;
}

/** `kr/kW` is the one unit of a fee that does not name its time. */
export const priceLabelWithTime = (price: Price): string =>
  `${priceLabel(price)}${price.unit.component === "capacity" && !price.unit.isMonthly ? " och år" : ""}`;

/** `Energi nov-mar` */
export const seasonalName = (price: Price): string =>
  isSeasonal(price) ? `${price.name} ${monthsLabel(price.months)}` : price.name;
