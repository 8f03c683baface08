import type { Exact } from "../exact";
import type { Note } from "../note";
import type { DailyPeriod, MeasuredDay } from "./daily-history";
import type { MeasuredPeriod } from "./measured-period";
import type { CapacityRule, Category } from "./rule";
import type { Step } from "./step";

/** Called only if the method needs a category. */
export type CategoryChoice = (rule: CapacityRule) => Category;

/** kW = intercept + slope × °C */
export interface Line {
  readonly intercept: Exact;
  readonly slope: Exact;
  /** R² */
  readonly fit: Exact;
}

/** What a daily method made of one period. */
export interface DailyResult {
  readonly period: DailyPeriod;
  /** kW */
  readonly power: Exact;
  /** Set where the highest days gave the power. */
  readonly peaks?: readonly MeasuredDay[];
  readonly line?: Line;
}

/** What a method found. Its explanation is worded only when asked for. */
export interface Finding {
  /** kW, before rounding and the minimum. */
  readonly power: Exact;
  /** Set where a kategorital gave the power. */
  readonly category?: Category;
  readonly steps: () => Step[];
  readonly notes: () => Note[];
}

export interface MonthlyFinding extends Finding {
  /** `22 400 kWh i jan-feb / 1 416 timmar` */
  readonly division: () => string;
}

export interface DailyFinding extends Finding {
  readonly results: readonly DailyResult[];
}

interface Described {
  /** The method in a few sentences, for someone reading the list. */
  readonly describe: (rule: CapacityRule) => string[];
}

export interface MonthlyMethod extends Described {
  readonly basis: "months";
  readonly find: (
    rule: CapacityRule,
    periods: readonly MeasuredPeriod[],
    chooseCategory: CategoryChoice,
  ) => MonthlyFinding;
}

export interface DailyMethod extends Described {
  readonly basis: "days";
  readonly readsTemperature: boolean;
  readonly find: (rule: CapacityRule, periods: readonly DailyPeriod[]) => DailyFinding;
}

export interface AgreedMethod extends Described {
  readonly basis: "contract";
}

export type CapacityMethod = MonthlyMethod | DailyMethod | AgreedMethod;
