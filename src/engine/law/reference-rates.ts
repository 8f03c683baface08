import { civilDate, dayOf, type Day, type Period } from "../calendar";
import { Exact } from "../exact";

export interface GivenRate {
  readonly rate: Exact;
  /** It is the number 0 from a cell, which is how older Excel passes an empty one. */
  readonly mayBeEmptyCell?: boolean;
}

export interface RateChange extends GivenRate {
  readonly from: Day;
}

export interface RatePeriod extends GivenRate, Period {}

/** The Riksbank's referensränta in per cent, from the first day of a half-year. */
const CHANGES: readonly [year: number, half: 1 | 2, percent: number][] = [
  [2015, 1, 0],
  [2016, 2, -0.5],
  [2019, 2, 0],
  [2022, 2, 0.5],
  [2023, 1, 2.5],
  [2023, 2, 3.5],
  [2024, 1, 4],
  [2025, 1, 3],
  [2025, 2, 2],
];
const LAST_KNOWN_DAY = dayOf(2026, 11, 31);

const BUILT_IN: readonly RateChange[] = CHANGES.map(([year, half, percent]) => ({
  from: dayOf(year, half === 1 ? 0 : 6, 1),
  rate: Exact.ratio(percent, 100),
}));

function halfYearAround(day: Day): Period {
  const { year, monthOfYear } = civilDate(day);
  const firstMonth = monthOfYear < 6 ? 0 : 6;
  return { first: dayOf(year, firstMonth, 1), last: dayOf(year, firstMonth + 6, 0) };
}

/**
 * The built-in rates with the user's added. A rate lasts until the next change. The Riksbank sets a new
 * one each half-year, so a last rate is not stretched further, nor a built-in one past its known end.
 */
export function ratePeriods(added: readonly RateChange[]): RatePeriod[] {
  const kept = BUILT_IN.filter(({ from }) => !added.some((change) => change.from === from));
  const changes = [...kept, ...added].sort((a, b) => a.from - b.from);
  return changes.map((change, index) => {
    const next = changes[index + 1];
    const knownTo =
      next && added.includes(change) ? Infinity : Math.max(LAST_KNOWN_DAY, halfYearAround(change.from).last);
    return {
      first: change.from,
      last: Math.min(knownTo, next ? next.from - 1 : Infinity),
      rate: change.rate,
      mayBeEmptyCell: change.mayBeEmptyCell,
    };
  });
}

export const BUILT_IN_PERIODS: readonly RatePeriod[] = ratePeriods([]);

export const periodOn = (periods: readonly RatePeriod[], day: Day): RatePeriod | undefined =>
  periods.find(({ first, last }) => first <= day && day <= last);

/** The first day of each half-year in the period for which no rate is built in. */
export function halfYearsWithoutRate({ first, last }: Period): Day[] {
  const starts: Day[] = [];
  for (let day = first; day <= last; day = halfYearAround(day).last + 1) {
    if (!periodOn(BUILT_IN_PERIODS, day)) starts.push(halfYearAround(day).first);
  }
  return starts;
}
