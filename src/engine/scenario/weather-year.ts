import { chargesFor } from "../charges/charges";
import { scaled } from "../billing/profile";
import type { YearCost } from "../billing/year-cost";
import { Exact } from "../exact";
import { levelFor } from "../tariff/levels";

export const WEATHER_YEARS = [
  { name: "Varmt år", factor: Exact.ratio(9, 10) },
  { name: "Kallt år", factor: Exact.ratio(11, 10) },
] as const;

/**
 * The same customer with use and flow scaled and the capacity unchanged. The level follows the use, but
 * a warm year does not put a customer off the list.
 */
export function inWeatherYear(cost: YearCost, factor: Exact): YearCost {
  const { list, request, supply: normal } = cost;
  const use = {
    ...request.use,
    months: scaled(normal.energy, factor),
    total: request.use.total.times(factor),
  };
  const level = levelFor(list, normal.capacity, Exact.max(use.total, list.levels[0]?.from ?? Exact.ZERO));
  const supply = { ...normal, level, energy: use.months, flow: scaled(normal.flow, factor) };
  return { ...cost, request: { ...request, use }, supply, charges: chargesFor(supply) };
}
