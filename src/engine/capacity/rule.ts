import type { MonthOfYear } from "../calendar";
import { Exact } from "../exact";
import { formatNumber } from "../swedish";

export type MethodName = "medeleffekt" | "kategorital" | "toppdygn" | "effektsignatur" | "avtalad";
export type CapacityUnit = "kW" | "kWh/dygn";

/** A kind of building and its kategorital: hours, or a span from `hours` to `mostHours`. */
export interface Category {
  /** Empty for a list's only, unnamed category. */
  readonly name: string;
  readonly hours: Exact;
  readonly mostHours?: Exact;
}

/** How a list sets the billed capacity. */
export interface CapacityRule {
  readonly method: MethodName;
  /** Of the list's effekt, and of `minimum` and `step`. */
  readonly unit: CapacityUnit;
  /** The measuring period, from its first month to its last. */
  readonly months: readonly MonthOfYear[];
  /** Under `rullande` the one period is the twelve months up to the billed one. */
  readonly revision: "årlig" | "rullande";
  /** How many measuring periods the mean is taken of. */
  readonly years: number;
  readonly minimum?: Exact;
  readonly step?: Exact;
  /** A revision keeps the old capacity unless the new one differs by more than this share of it. */
  readonly deadBand?: Exact;

  readonly categories: readonly Category[];
  readonly weatherIndex: "graddagar" | "energiindex";

  readonly days: "alla" | "vardagar";
  /** °C, inclusive. Colder and warmer days are left out. */
  readonly lowestTemperature?: Exact;
  readonly highestTemperature?: Exact;
  /** How many of the highest days the mean is taken of. */
  readonly peakDays: number;
  /** °C at which a signature's line is read. */
  readonly designTemperature?: Exact;
  /** The R² below which a period takes its highest days in place of the line. */
  readonly leastFit?: Exact;
}

export const HOURS_PER_DAY = Exact.of(24);

export const fromKilowatts = (kW: Exact, unit: CapacityUnit): Exact =>
  unit === "kW" ? kW : kW.times(HOURS_PER_DAY);

export const toKilowatts = (capacity: Exact, unit: CapacityUnit): Exact =>
  unit === "kW" ? capacity : capacity.over(HOURS_PER_DAY);

/** `16 kW` or `384 kWh/dygn` */
export const formatCapacity = (capacity: Exact, unit: CapacityUnit): string =>
  `${formatNumber(capacity)} ${unit}`;

export const describeCategory = ({ name, hours, mostHours }: Category): string =>
  `${name} ${formatNumber(hours)}${mostHours ? `–${formatNumber(mostHours)}` : ""}`.trim();
