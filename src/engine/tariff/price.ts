import type { MonthOfYear } from "../calendar";
import type { ChargeKind } from "../charges/kind";
import { Exact } from "../exact";
import { formatNumber, monthsLabel } from "../swedish";
import type { PriceUnit } from "./price-units";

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

export interface Limit {
  readonly side: "över" | "under" | "från";
  /** `nät` is the network's value for the month. */
  readonly value: Exact | "nät";
}

/** One price row of a list, in the list's VAT basis. */
export interface Price {
  readonly kind: ChargeKind;
  /** As the list calls it, such as `Distributionsavgift` or `Q/W över 19`. */
  readonly name: string;
  readonly limit?: Limit;
  /** The words after `Avgift på`, `Tillägg` or `Avdrag`, in lower case. */
  readonly subject?: string;
  readonly value: Exact;
  readonly unit: PriceUnit;
  readonly months: readonly MonthOfYear[];
  /** The bound of the one level that it belongs to; absent for every level. */
  readonly levelFrom?: Exact;
}

/** Fees run with time; the other prices with what is delivered. */
export const isFee = (component: Component): boolean => component === "fixed" || component === "capacity";
export const isSeasonal = (price: Price): boolean => price.months.length < 12;
export const signedValue = ({ kind, value }: Price): Exact =>
  kind.sign === "deduction" ? value.negated() : value;
export const rateOf = (price: Price): Exact => signedValue(price).times(price.unit.factor);
export const fixedLimit = ({ limit }: Price): Exact =>
  limit?.value instanceof Exact ? limit.value : Exact.ZERO;

/** Rows that price the same thing, in other months, on other levels or from other limits. */
export const isSameSeries = (a: Price, b: Price): boolean =>
  a.kind === b.kind &&
  a.subject === b.subject &&
  a.limit?.side === b.limit?.side &&
  a.unit.component === b.unit.component;

export const appliesOnLevel = (price: Price, bound: Exact | undefined): boolean =>
  !price.levelFrom || !bound || price.levelFrom.equals(bound);

export const sharesAMonth = (a: Price, b: Price): boolean =>
  a.months.some((month) => b.months.includes(month));

export function priceLabel({ value, unit }: Price): string {
  const leastDecimals = value.equals(value.round(0)) ? 0 : 2;
  return `${formatNumber(value, 6, leastDecimals)} ${unit.symbol}`;
}

/** A yearly fee on a quantity is the one price whose unit does not name its time. */
export const priceLabelWithTime = (price: Price): string =>
  `${priceLabel(price)}${price.unit.component === "capacity" && !price.unit.isMonthly ? " och år" : ""}`;

/** `Energi nov-mar` */
export const seasonalName = (price: Price): string =>
  isSeasonal(price) ? `${price.name} ${monthsLabel(price.months)}` : price.name;
