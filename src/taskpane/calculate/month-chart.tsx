import type { ReactElement } from "react";
import { ALL_MONTHS } from "../../engine/calendar";
import type { Exact } from "../../engine/exact";
import { shortMonthName } from "../../engine/swedish";
import { COMPONENT_NAMES, COMPONENTS, type Component } from "../../engine/tariff/price";
import { BarChart } from "../ui/bar-chart";

/** Twelve months' cost by component, from January. */
export function MonthChart({
  months,
}: {
  readonly months: readonly Readonly<Record<Component, Exact>>[];
}): ReactElement {
  const series = COMPONENTS.map((component) => ({
    name: COMPONENT_NAMES[component],
    values: months.map((month) => month[component].toNumber()),
  })).filter(({ values }) => values.some(Boolean));
  return (
    <BarChart title="Kostnad per månad" labels={ALL_MONTHS.map(shortMonthName)} series={series} unit="kr" />
  );
}
