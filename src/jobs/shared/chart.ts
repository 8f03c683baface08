import { ALL_MONTHS } from "../../engine/calendar";
import type { Exact } from "../../engine/exact";
import { shortMonthName } from "../../engine/swedish";
import { COMPONENT_NAMES, COMPONENTS, type Component } from "../../engine/tariff/price";

export interface Series {
  readonly name: string;
  readonly values: readonly number[];
  /** Where each bar starts, if not at 0, as in a waterfall. */
  readonly starts?: readonly number[];
}

export interface ChartData {
  readonly labels: readonly string[];
  /** Several are stacked, unless `isSideBySide`. */
  readonly series: readonly Series[];
  readonly isSideBySide?: boolean;
  readonly unit: string;
  readonly isHorizontal?: boolean;
}

/** Twelve months' cost by component, from January. */
export function costByMonth(months: readonly Readonly<Record<Component, Exact>>[]): ChartData {
  const series = COMPONENTS.map((component) => ({
    name: COMPONENT_NAMES[component],
    values: months.map((month) => month[component].toNumber()),
  }));
  return {
    labels: ALL_MONTHS.map(shortMonthName),
    series: series.filter(({ values }) => values.some(Boolean)),
    unit: "kr",
  };
}
