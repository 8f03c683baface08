import { Exact } from "../../engine/exact";
import { fold } from "./text";

export type Dimension = "energy" | "power" | "volume" | "money";

export interface Unit {
  readonly symbol: string;
  readonly dimension: Dimension;
  /** How many kWh, kW, m³ or kronor one unit is. */
  readonly factor: Exact;
}

export const BASE_SYMBOL: Readonly<Record<Dimension, string>> = {
  energy: "kWh",
  power: "kW",
  volume: "m³",
  money: "kr",
};

const SPELLINGS: readonly [Dimension, Exact, symbol: string, ...others: string[]][] = [
  ["energy", Exact.ratio(1, 1000), "Wh"],
  ["energy", Exact.ONE, "kWh", "kilowattimmar"],
  ["energy", Exact.of(1000), "MWh", "megawattimmar"],
  ["energy", Exact.of(1_000_000), "GWh"],
  ["energy", Exact.ratio(10, 36), "MJ"],
  ["energy", Exact.ratio(10_000, 36), "GJ"],
  ["power", Exact.ratio(1, 1000), "W"],
  ["power", Exact.ONE, "kW"],
  ["power", Exact.of(1000), "MW"],
  ["power", Exact.ratio(1, 24), "kWh/dygn", "kWh per dygn", "kWh/dag"],
  ["power", Exact.ratio(1000, 24), "MWh/dygn", "MWh per dygn", "MWh/dag"],
  ["volume", Exact.ratio(1, 1000), "l", "liter"],
  ["volume", Exact.ONE, "m³", "kbm", "kubikmeter"],
  ["money", Exact.ratio(1, 100), "öre"],
  ["money", Exact.ONE, "kr", "kronor", "sek"],
  ["money", Exact.of(1000), "tkr", "kkr", "ksek", "tsek"],
  ["money", Exact.of(1_000_000), "Mkr", "mnkr", "msek"],
];

const UNITS = new Map(
  SPELLINGS.flatMap(([dimension, factor, symbol, ...others]) =>
    [symbol, ...others].map((spelling): [string, Unit] => [fold(spelling), { symbol, dimension, factor }]),
  ),
);

export const unitNamed = (text: string): Unit | undefined => UNITS.get(fold(text));
