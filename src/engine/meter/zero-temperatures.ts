import { civilDate } from "../calendar";
import { Exact } from "../exact";
import type { DailyMean } from "./degree-days";

const FAR_FROM_ZERO = Exact.of(8);
const JUNE_TO_AUGUST = [5, 6, 7];
const LONGEST_LIKELY_RUN = 2;
/** Among means that are given with decimals. */
const LONGEST_POSSIBLE_RUN = 4;

/**
 * Older Excel builds pass an empty cell as 0. Days in a row at exactly 0 °C are marked, and so is one far
 * from its neighbours. They cannot be meant, and lose their value, amid warm days in summer or for three days
 * on end, and in any weather for five.
 */
export function withZerosDoubted(days: readonly DailyMean[]): DailyMean[] {
  const judged = [...days];
  const follows = (at: number): boolean => days[at]?.day === (days[at - 1]?.day ?? NaN) + 1;
  for (let first = 0; first < days.length; first++) {
    if (!days[first]?.celsius?.isZero()) continue;
    let last = first;
    while (follows(last + 1) && days[last + 1]?.celsius?.isZero()) last++;
    const run = days.slice(first, last + 1);
    const neighbours = [follows(first) && days[first - 1], follows(last + 1) && days[last + 1]].flatMap(
      (mean) => (mean && mean.celsius) || [],
    );
    const all = (test: (celsius: Exact) => boolean): boolean =>
      neighbours.length > 0 && neighbours.every(test);
    const isSummer = run.every(({ day }) => JUNE_TO_AUGUST.includes(civilDate(day).monthOfYear));
    const isWarm = (celsius: Exact): boolean => !celsius.isBelow(FAR_FROM_ZERO);
    const isEmpty =
      (isSummer ? neighbours.every(isWarm) : all(isWarm) && run.length > LONGEST_LIKELY_RUN) ||
      (run.length > LONGEST_POSSIBLE_RUN && neighbours.some((celsius) => !celsius.equals(celsius.round(0))));
    if (run.length > 1 || isSummer || all((celsius) => !celsius.abs().isBelow(FAR_FROM_ZERO))) {
      run.forEach(({ day, celsius }, at) => {
        judged[first + at] = { day, celsius: isEmpty ? undefined : celsius, isDoubtfulZero: true };
      });
    }
    first = last;
  }
  return judged;
}
