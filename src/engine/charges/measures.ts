import type { MonthOfYear } from "../calendar";
import type { Exact } from "../exact";

/** Something that a price depends on and that the customer's own figures must give. */
export interface Measure {
  /** As a `val` key and, capitalised, as a header. */
  readonly name: string;
  /** `number` is a plain number in `unit`. */
  readonly kind: "temperature" | "ratio" | "energy" | "peak" | "number";
  readonly unit: string;
  readonly example: string;
  /** Continues "Värdet står oftast …". */
  readonly foundAt: string;
  /** A yearly fee is charged on it. */
  readonly isYearly?: true;
}

export interface Reading {
  /** Energy is in kWh, and anything else in the measure's unit. */
  readonly value: Exact;
  readonly form: "bare" | "with-unit" | "share";
  /** The month's own value, and not one figure for all months. */
  readonly isMonthly: boolean;
}

export interface Measures {
  readonly find: (measure: Measure, month: MonthOfYear) => Reading | undefined;
  /** How to give a missing measure, which only the caller knows. */
  readonly remedy: (measure: Measure) => string;
}

export const NO_MEASURES: Measures = { find: () => undefined, remedy: () => "" };

const ON_THE_LINE = "på fakturans specifikation";
const FOR_THE_NETWORK = "bredvid det egna värdet på fakturan";

const temperature = (name: string, example: string, foundAt: string): Measure => ({
  name,
  kind: "temperature",
  unit: "°C",
  example,
  foundAt,
});

export const RETURN_TEMPERATURE = temperature(
  "returtemperatur",
  "42",
  `${ON_THE_LINE}, som månadens medelvärde`,
);
export const SUPPLY_TEMPERATURE = temperature("framledning", "85", `${ON_THE_LINE}, vid flödesavgiften`);
export const COOLING = temperature("avkylning", "43", `${ON_THE_LINE}, ibland som delta T`);
export const NETWORK_RETURN_TEMPERATURE = temperature("nätets returtemperatur", "40", FOR_THE_NETWORK);
export const NETWORK_COOLING = temperature("nätets avkylning", "43", FOR_THE_NETWORK);
export const NETWORK_FLOW_RATIO: Measure = {
  name: "nätets q/w",
  kind: "ratio",
  unit: "m³/MWh",
  example: "20",
  foundAt: FOR_THE_NETWORK,
};
export const PEAK_ENERGY: Measure = {
  name: "spetsenergi",
  kind: "peak",
  unit: "kWh",
  example: "3 %",
  foundAt: "som en egen energirad på fakturan, och är 0 om raden saknas",
};
export const YEAR_TO_DATE: Measure = {
  name: "hittills i år",
  kind: "energy",
  unit: "kWh",
  example: "95 MWh",
  foundAt: "vid volymrabatten på fakturan, som årets förbrukning före perioden",
};

/** The measures with a fixed name. Each `Avgift på …` adds one of its own. */
export const MEASURES: readonly Measure[] = [
  RETURN_TEMPERATURE,
  SUPPLY_TEMPERATURE,
  COOLING,
  NETWORK_RETURN_TEMPERATURE,
  NETWORK_FLOW_RATIO,
  NETWORK_COOLING,
  PEAK_ENERGY,
  YEAR_TO_DATE,
];

/** What pricing takes besides the use: one of the functions' own arguments, or a measure. */
export type Need = "effekt" | "flöde" | "årsförbrukning" | Measure;
