import { baseLoadOf } from "../../engine/billing/base-load";
import { valueIn } from "../../engine/billing/profile";
import { monthOf, type Month } from "../../engine/calendar";
import { normalYearUse } from "../../engine/capacity/normal-year";
import { Exact } from "../../engine/exact";
import type { Actual } from "../../engine/forecast/actual-months";
import { closeOn, type CustomerClose, type Forecast } from "../../functions/forecast/calculation";
import type { Indexes } from "../buildings/outcome-tables";

export const CAUSE_NAMES = {
  weather: "Väder",
  use: "Förbrukning",
  capacity: "Effekt",
  price: "Pris",
  holdings: "Köpt eller sålt",
} as const;

export type Cause = keyof typeof CAUSE_NAMES;
export const CAUSES = Object.keys(CAUSE_NAMES) as Cause[];

export interface Split {
  /** They add up to the deviation. */
  readonly causes: Readonly<Record<Cause, Exact>>;
  /** Those with an outcome but no degree days, whose weather therefore counts as use. */
  readonly monthsWithoutWeather: readonly Month[];
}

type Months = readonly (Actual | undefined)[];

/** What a month's budgeted use is multiplied by in the weather that came. Only the use above the base load moves. */
function weatherFactors(
  { budgetCost }: CustomerClose,
  year: number,
  weather: Indexes | undefined,
): (Exact | undefined)[] {
  const { months } = budgetCost.request.use;
  const base = baseLoadOf(months);
  return months.map((use, at) => {
    const [came, normal] = [weather?.actual.get(monthOf(year, at)), weather?.normal.get(monthOf(year, at))];
    if (!came || !normal) return undefined;
    // A normal-year correction, run backwards.
    return use.isZero()
      ? Exact.ONE
      : normalYearUse({ use, base: valueIn(base, at), actualIndex: normal, normalIndex: came }).over(use);
  });
}

/**
 * Goes from budget to outcome one change at a time: today's prices on what was budgeted, the weather, the rest of the
 * use, and the effekt. `adopted` is the same building closed on the adopted budget's months.
 */
export function splitDeviation(
  forecast: Forecast,
  close: CustomerClose,
  adopted: CustomerClose | undefined,
  weather: Indexes | undefined,
): Split {
  const closed = close.months.slice(0, forecast.closedMonths);
  const budgeted: Months = closed.map((_, at) => adopted?.actual[at]);
  const factors = weatherFactors(close, forecast.year, weather);
  const inWeather: Months = closed.map(({ state, budget }, at) => {
    const [own, factor] = [budgeted[at], factors[at]];
    if (state !== "actual" || !factor) return own;
    return { ...own, energy: (own?.energy ?? budget.energy).times(factor), flow: own?.flow?.times(factor) };
  });
  const asUsed: Months = closed.map((_, at) => ({
    ...close.actual[at],
    capacity: budgeted[at]?.capacity,
    capacityHasUnit: budgeted[at]?.capacityHasUnit,
  }));

  // A month that only the adopted budget has, or only today's table, has no price or weather to compare.
  const isInBoth = closed.map(({ budget }, at) => !adopted || (!!budgeted[at] && !budget.total.isZero()));
  const sumInBoth = (amounts: readonly (Exact | undefined)[]): Exact =>
    Exact.sum(isInBoth.map((is, at) => (is ? valueIn(amounts, at) : Exact.ZERO))).round(2);
  const costOn = (months: Months): Exact =>
    sumInBoth(closeOn(forecast, close, months).months.map((month) => month.forecast.total));
  const start = sumInBoth(
    adopted ? adopted.months.map(({ billed }) => billed) : closed.map(({ budget }) => budget.total),
  );
  const [repriced, weathered, used] = [adopted ? costOn(budgeted) : start, costOn(inWeather), costOn(asUsed)];
  const end = sumInBoth(closed.map((month) => month.forecast.total));
  const budgetToDate = adopted ? adoptedAmounts(adopted, closed.length) : close.budgetToDate;
  return {
    causes: {
      price: repriced.minus(start),
      weather: weathered.minus(repriced),
      use: used.minus(weathered),
      capacity: end.minus(used),
      holdings: close.outcome.minus(end).minus(budgetToDate.minus(start)),
    },
    monthsWithoutWeather: closed.flatMap(({ state }, at) =>
      state === "actual" && !factors[at] ? monthOf(forecast.year, at) : [],
    ),
  };
}

/** The adopted budget's first months. */
export const adoptedAmounts = ({ months }: CustomerClose, count: number): Exact =>
  (Exact.sumBy(months.slice(0, count), ({ billed }) => billed) ?? Exact.ZERO).round(2);
