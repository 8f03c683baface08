import type { MonthOfYear } from "../calendar";
import { Exact } from "../exact";

/** What is known, or assumed, of a customer who is described by its use alone. */
export interface Assumptions {
  readonly figureFor: (measure: Measure) => Exact;
  /** m³ per MWh. */
  readonly flowRatio: Exact;
}

/** Something that a price depends on and that the customer's own figures must give. */
export interface Measure<Name extends string = string> {
  /** As a `val` key and, capitalised, as a header. */
  readonly name: Name;
  /** `peak` is a part of the use, in kWh or as a share. `number` is a plain number in `unit`. */
  readonly kind: "temperature" | "ratio" | "energy" | "peak" | "number";
  readonly unit: string;
  readonly example: string;
  /** Continues "Värdet står oftast …". */
  readonly foundAt: string;
  /** A yearly fee is charged on it. */
  readonly isYearly?: true;
  /** Its fee is the same at any capacity, so a change of capacity can be priced without it. */
  readonly ignoresCapacity?: true;
  /** A change in it is a change of use. Otherwise a yearly measure goes with the capacity, and others with the flow. */
  readonly followsUse?: true;
  /** It is 0 on 1 January and grows with the use, so the months that are priced must have no gap. */
  readonly isRunningTotal?: true;
  /** Its value for a standard customer. Without this it must be given. */
  readonly assume?: (known: Assumptions) => Exact;
  /** Continues "Vi antar …", where the assumed figure would mislead. */
  readonly assumption?: string;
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

const temperature = <Name extends string>(
  name: Name,
  example: string,
  foundAt: string,
  assume: Measure["assume"],
): Measure<Name> => ({ name, kind: "temperature", unit: "°C", example, foundAt, assume });

export const RETURN_TEMPERATURE = temperature(
  "returtemperatur",
  "42",
  `${ON_THE_LINE}, som månadens medelvärde`,
  () => Exact.of(42),
);
export const SUPPLY_TEMPERATURE = temperature("framledning", "85", `${ON_THE_LINE}, vid flödesavgiften`, () =>
  Exact.of(85),
);
export const COOLING = temperature("avkylning", "43", `${ON_THE_LINE}, ibland som delta T`, ({ figureFor }) =>
  figureFor(SUPPLY_TEMPERATURE).minus(figureFor(RETURN_TEMPERATURE)),
);
export const NETWORK_RETURN_TEMPERATURE = temperature(
  "nätets returtemperatur",
  "40",
  FOR_THE_NETWORK,
  ({ figureFor }) => figureFor(RETURN_TEMPERATURE),
);
export const NETWORK_COOLING = temperature("nätets avkylning", "43", FOR_THE_NETWORK, ({ figureFor }) =>
  figureFor(COOLING),
);
export const NETWORK_FLOW_RATIO: Measure<"nätets q/w"> = {
  name: "nätets q/w",
  kind: "ratio",
  unit: "m³/MWh",
  example: "20",
  foundAt: FOR_THE_NETWORK,
  assume: ({ flowRatio }) => flowRatio,
};
export const PEAK_ENERGY: Measure<"spetsenergi"> = {
  name: "spetsenergi",
  kind: "peak",
  unit: "kWh",
  example: "3 %",
  foundAt: "som en egen energirad på fakturan, och är 0 om raden saknas",
  followsUse: true,
  assume: () => Exact.ZERO,
};
export const YEAR_TO_DATE: Measure<"hittills i år"> = {
  name: "hittills i år",
  kind: "energy",
  unit: "kWh",
  example: "95 MWh",
  foundAt: "vid volymrabatten på fakturan, som årets förbrukning före perioden",
  followsUse: true,
  isRunningTotal: true,
};

/** The measures that any table may have a column for. Any other gets its column from the list that needs it. */
export const MEASURES = [
  RETURN_TEMPERATURE,
  SUPPLY_TEMPERATURE,
  COOLING,
  NETWORK_RETURN_TEMPERATURE,
  NETWORK_FLOW_RATIO,
  NETWORK_COOLING,
  PEAK_ENERGY,
  YEAR_TO_DATE,
] as const;
export type MeasureName = (typeof MEASURES)[number]["name"];

/** What pricing takes besides the use: one of the functions' own arguments, or a measure. */
export type Need = "effekt" | "flöde" | "årsförbrukning" | Measure;

export const isRunningTotal = (need: Need): boolean => typeof need !== "string" && !!need.isRunningTotal;
