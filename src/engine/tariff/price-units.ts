import { Exact } from "../exact";
import type { Component } from "./price";

export interface PriceUnit {
  readonly symbol: string;
  /** The column that a price in this unit counts in. */
  readonly component: Component;
  /** What a charge's quantity is counted in. */
  readonly quantity: string;
  /** Turns a price into kronor for one of those and, for a fee, a year. */
  readonly factor: Exact;
  /** What the price is printed per, and how many of `quantity` that is. */
  readonly per: string;
  readonly size: Exact;
  readonly isMonthly?: true;
}

const grouped = (unit: string): string => (unit.includes("/") ? `(${unit})` : unit);

/** Kronor for one `per`, which is `size` of `quantity`. */
export const priceUnit = (
  component: Component,
  quantity: string,
  per = quantity,
  size = Exact.ONE,
): PriceUnit => ({
  symbol: `kr/${grouped(per)}`,
  component,
  quantity,
  factor: Exact.ONE.over(size),
  per,
  size,
});

export const inOre = (unit: PriceUnit): PriceUnit => ({
  ...unit,
  symbol: `öre${unit.symbol.slice("kr".length)}`,
  factor: unit.factor.over(Exact.of(100)),
});

export const perMonth = (unit: PriceUnit): PriceUnit => ({
  ...unit,
  symbol: unit.component === "fixed" ? "kr/mån" : `${unit.symbol}/mån`,
  factor: unit.factor.times(Exact.of(12)),
  isMonthly: true,
});

const yearlyOrMonthly = (unit: PriceUnit): PriceUnit[] => [unit, perMonth(unit)];
const PER_KWH = priceUnit("energy", "kWh");
const PER_DEGREE = { ...priceUnit("flow", "MWh·°C"), symbol: "kr/MWh/°C" };

export const TIME_UNITS: readonly PriceUnit[] = yearlyOrMonthly(priceUnit("fixed", "år"));
export const CAPACITY_UNITS: readonly PriceUnit[] = ["kW", "kWh/dygn"].flatMap((unit) =>
  yearlyOrMonthly(priceUnit("capacity", unit)),
);
export const ENERGY_UNITS: readonly PriceUnit[] = [
  inOre(PER_KWH),
  PER_KWH,
  priceUnit("energy", "kWh", "MWh", Exact.of(1000)),
];
export const VOLUME_UNITS: readonly PriceUnit[] = [priceUnit("flow", "m³")];
export const DEGREE_UNITS: readonly PriceUnit[] = [PER_DEGREE];

/** Those of the posts that the columns are named after. */
export const BASE_UNITS: readonly PriceUnit[] = [
  ...TIME_UNITS,
  ...CAPACITY_UNITS,
  ...ENERGY_UNITS,
  ...VOLUME_UNITS,
];
