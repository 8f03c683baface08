import type { Month } from "../calendar";
import { Exact } from "../exact";
import { capitalised, formatNumber, monthsLabel } from "../swedish";
import {
  describeMeasuringPeriod,
  measuringPeriods,
  monthSpanLabel,
  type BillingTime,
} from "./measuring-periods";
import { isCorrectable, type Weathered } from "./normal-year";
import type { CapacityRule } from "./rule";
import { computed, shown, stated, type Step } from "./step";

/** A measuring period's use, for the methods that work from months. */
export interface MeasuredPeriod {
  /** Absent when no year is known. */
  readonly months?: readonly Month[];
  /** Absent when the use came already corrected. */
  readonly weather?: Weathered;
  readonly normalUse: Exact;
}

export const meanUse = (periods: readonly MeasuredPeriod[]): Exact =>
  Exact.mean(periods.map((period) => period.normalUse));

/** From the corrected use of each measuring period, oldest first, or from their mean. */
export function periodsFromTotals(
  rule: CapacityRule,
  totals: readonly Exact[],
  time: BillingTime | undefined,
): MeasuredPeriod[] {
  if (!time) return totals.map((normalUse) => ({ normalUse }));
  return measuringPeriods(rule, time).map((months, index) => ({
    months,
    normalUse: totals[index] ?? Exact.mean(totals),
  }));
}

export function periodName(rule: CapacityRule, periods: readonly MeasuredPeriod[], index: number): string {
  const months = periods[index]?.months;
  if (months) return monthSpanLabel(months);
  return monthsLabel(rule.months) + (periods.length > 1 ? `, period ${index + 1}` : "");
}

function correctedStep(name: string, weather: Weathered, normalUse: Exact): Step {
  const { use, base, actualIndex, normalIndex } = weather;
  if (isCorrectable(weather)) {
    const formula = `${shown(base)} + (${shown(use)} − ${shown(base)}) × ${shown(normalIndex)} / ${shown(actualIndex)}`;
    return computed(name, normalUse, "kWh", formula);
  }
  const reason = use.isBelow(base) ? "förbrukningen är lägre än den väderoberoende delen" : "ett index är 0";
  return stated(name, normalUse, "kWh", `Ingen korrigering, eftersom ${reason}.`);
}

export function consumptionSteps(
  rule: CapacityRule,
  { weather, normalUse }: MeasuredPeriod,
  name: string,
): Step[] {
  if (!weather) return [stated(`Förbrukning ${name}`, normalUse, "kWh", "Angiven som normalårskorrigerad.")];
  const normal = `Normalt för samma månader: ${shown(weather.normalIndex)}.`;
  return [
    stated(`Förbrukning ${name}`, weather.use, "kWh", "Summan av mätperiodens månader."),
    stated(
      `Väderoberoende del ${name}`,
      weather.base,
      "kWh",
      "Varmvatten och annan baslast, som inte korrigeras.",
    ),
    stated(`${capitalised(rule.weatherIndex)} ${name}`, weather.actualIndex, "", normal),
    correctedStep(`Normalårskorrigerad ${name}`, weather, normalUse),
  ];
}

/** `22 400 kWh i jan-feb` */
export const describeMeanUse = (rule: CapacityRule, periods: readonly MeasuredPeriod[]): string =>
  `${formatNumber(meanUse(periods), 1)} kWh i ${monthsLabel(rule.months)}`;

export const describeCorrectedUse = (rule: CapacityRule, divisor: string): string[] => [
  `Effekten är den normalårskorrigerade förbrukningen, delad med ${divisor}.`,
  describeMeasuringPeriod(rule),
  `Korrigeringen görs med ${rule.weatherIndex === "graddagar" ? "graddagar" : "Energi-Index"}.`,
];
