import { civilDate, dayOf, type Day, type Period } from "../calendar";
import { Exact } from "../exact";

export interface RateChange {
  readonly from: Day;
  readonly rate: Exact;
}

export interface RatePeriod extends Period {
  readonly rate: Exact;
}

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

function endOfHalfYear(day: Day): Day {
  const { year, monthOfYear } = civilDate(day);
  return dayOf(year, monthOfYear < 6 ? 6 : 12, 0);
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
      next && added.includes(change) ? Infinity : Math.max(LAST_KNOWN_DAY, endOfHalfYear(change.from));
    return {
      first: change.from,
      last: Math.min(knownTo, next ? next.from - 1 : Infinity),
      rate: change.rate,
    };
  });
}
