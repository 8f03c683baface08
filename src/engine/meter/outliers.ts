import { SECONDS_PER_DAY } from "../swedish-time";
import { usualStep, type Use } from "./use";

/** `unusual` may be real; `impossible` is beyond what any cold snap gives. */
export type Oddness = "unusual" | "impossible";

/** Use per second among the neighbours that used anything. */
interface Paces {
  readonly count: number;
  readonly median: number;
  readonly upperQuartile: number;
  readonly upperDecile: number;
}

const NEIGHBOURS = 14;
const LEAST_VALUES = 3;
const LEAST_VALUES_TO_RULE_OUT = 6;
const TIMES_MEDIAN = 10;
const TIMES_IMPOSSIBLE = 100;
/** Days differ little from their neighbours; hours swing with hot water, and months with the season. */
const TIMES_DECILE = { days: 4, other: 20 };
/** Enough to hold a part of the heating season, even as months. */
const LEAST_VALUES_FOR_A_ROOF = 8;
/** Of the whole series' upper decile. A meter that has stood still puts the lost use on its next value. */
const TIMES_HIGH = { afterZero: 1.5, other: 4 };

function pacesAmong(paces: Float64Array): Paces | undefined {
  const sorted = paces.filter((pace) => pace > 0).sort();
  if (sorted.length < LEAST_VALUES) return undefined;
  const at = (share: number): number => sorted[Math.floor(share * (sorted.length - 1))] ?? 0;
  return { count: sorted.length, median: at(0.5), upperQuartile: at(0.75), upperDecile: at(0.9) };
}

/** A pace above `roof` is odd even if the weeks around it vary much. */
function oddness(pace: number, seconds: number, usual: Paces, roof: number): Oddness | undefined {
  // A short burst is no fault until it outweighs a whole day.
  if (pace * seconds <= usual.median * SECONDS_PER_DAY) return undefined;
  const ceiling = usual.upperQuartile * Math.max(TIMES_IMPOSSIBLE * seconds, 30 * SECONDS_PER_DAY);
  if (usual.count >= LEAST_VALUES_TO_RULE_OUT && pace * seconds > ceiling) return "impossible";
  const isAboutADay = seconds > SECONDS_PER_DAY / 2 && seconds <= 7 * SECONDS_PER_DAY;
  const nearby = Math.max(
    TIMES_MEDIAN * usual.median,
    TIMES_DECILE[isAboutADay ? "days" : "other"] * usual.upperDecile,
  );
  return pace > Math.min(nearby, roof) ? "unusual" : undefined;
}

/** The values far above those of the weeks around them, by index. Floats will do, since no sum depends on them. */
export function findOutliers(uses: readonly Use[]): Map<number, Oddness> {
  const paces = Float64Array.from(uses, ({ start, end, value }) => (value?.toNumber() ?? 0) / (end - start));
  const block = Math.max(NEIGHBOURS, Math.round((NEIGHBOURS * SECONDS_PER_DAY) / (usualStep(uses) || 1)));
  const found = new Map<number, Oddness>();
  const whole = pacesAmong(paces);
  const high = whole && whole.count >= LEAST_VALUES_FOR_A_ROOF ? whole.upperDecile : Infinity;
  for (let first = 0; first < uses.length; first += block) {
    const usual = pacesAmong(paces.subarray(Math.max(0, first - block), first + 2 * block));
    if (!usual) continue;
    uses.slice(first, first + block).forEach(({ start, end }, at) => {
      const index = first + at;
      const times = TIMES_HIGH[uses[index - 1]?.value?.isZero() ? "afterZero" : "other"];
      // A cold snap lifts the days beside it too, even where district heating only tops up a heat pump.
      const roof = times * Math.max(high, paces[index - 1] ?? 0, paces[index + 1] ?? 0);
      const verdict = oddness(paces[index] ?? 0, end - start, usual, roof);
      if (verdict) found.set(index, verdict);
    });
  }
  return found;
}

/** A spike keeps its value, since only the user can tell that it is wrong. */
export function withSpikesMarked(uses: readonly Use[]): Use[] {
  const spikes = findOutliers(uses);
  return uses.map((use, index) => (spikes.has(index) ? { ...use, outlier: use.value } : use));
}
