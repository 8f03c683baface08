import { civilDate, monthOfYearOf, monthsIn, type Period } from "../../engine/calendar";
import { needsOf } from "../../engine/charges";
import { isRunningTotal, type Measure, type Need } from "../../engine/charges/measures";
import { attempt, FjvError } from "../../engine/error";
import { capitalised } from "../../engine/swedish";
import { newestOf, segmentsOf, type PriceHistory } from "../../engine/tariff/price-history";
import type { PriceList } from "../../engine/tariff/price-list";
import { MEASURES as MEASURE_FIELDS } from "../../input/fields/measures";

/** A figure that the chosen list needs, as the form asks for it. */
export interface Asked {
  /** As a `val` key. */
  readonly name: string;
  /** As a table's header. */
  readonly label: string;
  readonly unit: string;
  readonly measure?: Measure;
}

/** What was typed, by each figure's name. */
export type Figures = Readonly<Record<string, string>>;

const ORDER: readonly Need[] = ["effekt", "flöde", "årsförbrukning"];

function askFor(need: Need, { capacityRule }: PriceList): Asked {
  if (typeof need === "string") {
    const units = { effekt: capacityRule.unit, flöde: "m³", årsförbrukning: "kWh" };
    return { name: need, label: capitalised(need), unit: units[need] };
  }
  const label = Object.values(MEASURE_FIELDS).find(({ name }) => name === need.name)?.label;
  return { name: need.name, label: label ?? capitalised(need.name), unit: need.unit, measure: need };
}

/** The newest list stands in until the period is known and has a price. */
export function listsDuring(history: PriceHistory, period: Period | undefined): PriceHistory {
  const segments = period && attempt(() => segmentsOf(history, period));
  return !segments || segments instanceof FjvError ? [newestOf(history)] : segments.map(({ list }) => list);
}

export function figuresNeeded(lists: PriceHistory, period?: Period): Asked[] {
  const start = period && civilDate(period.first);
  const startsYear = start?.monthOfYear === 0 && start.dayOfMonth === 1;
  const needs = needsOf(lists, period && monthsIn(period).map(({ month }) => monthOfYearOf(month)));
  return [
    ...ORDER.filter((need) => needs.includes(need)),
    ...needs.filter((need) => typeof need !== "string" && !(isRunningTotal(need) && startsYear)),
  ].map((need) => askFor(need, newestOf(lists)));
}

/** The typed text of each figure that is asked for, by its label or by its name. */
export const typedFigures = (asked: readonly Asked[], figures: Figures, by: "label" | "name"): Figures =>
  Object.fromEntries(asked.map((figure) => [figure[by], figures[figure.name] ?? ""]));

/** The labels of the fields that are still empty. */
export const emptyFields = (fields: Readonly<Record<string, unknown>>): string[] =>
  Object.keys(fields).filter((label) => {
    const value = fields[label];
    return typeof value === "string" ? !value.trim() : value === undefined;
  });
