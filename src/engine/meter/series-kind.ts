import { monthOfYearOf, yearOf } from "../calendar";
import type { Exact } from "../exact";
import { SECONDS_PER_DAY } from "../swedish-time";
import { monthAt, STEADY_CLOCK, type WallTime } from "./clock";

/** Whether values are the use in each period or a meter's running total. */
export type SeriesKind = "förbrukning" | "ställning";

export interface Point {
  readonly wall: WallTime;
  readonly value: Exact;
}

/** How a series moves from one value to the next. */
export interface Trend {
  readonly values: number;
  readonly rises: number;
  readonly falls: number;
  /** It climbs as no building's use does, whatever its header says. */
  readonly climbsLikeRegister: boolean;
  /** It rises for longer than use does, and falls at each new year only, as a sum for the year to date. */
  readonly restartsYearly: boolean;
}

/** What the table's headers suggest: `periods` is a table labelled by month, or with a start and an end. */
export type KindHint = SeriesKind | "periods" | undefined;

export const LEAST_VALUES_TO_PROVE = 24;
/** Heating use rises for about half a year at a time. */
const LONGEST_SEASONAL_RISE = 6;
/** From July to February, at the very most. */
const MOST_RISES_IN_USE = 7;
const APRIL_TO_JULY = [3, 4, 5, 6];
/** A register grows by little beside its own size: under 8 % in a month, and under 2 % in a day. */
const CREEP = { monthly: { rises: 3, growth: 0.08 }, finer: { rises: 5, growth: 0.02 } };

/** Zeros are left out, since a register that drops out is often written as 0. */
function climbsLikeRegister(all: readonly Point[]): boolean {
  const points = all.filter(({ value }) => !value.isZero());
  const growths: number[] = [];
  let [meterChanges, springRises, monthlyRises] = [0, 0, 0];
  for (let index = 1; index < points.length; index++) {
    const [from, to] = [points[index - 1] as Point, points[index] as Point];
    const growth = to.value.toNumber() / from.value.toNumber() - 1;
    // Only a new meter or a misreading makes a register fall, and then it falls far.
    if (growth < 0 && (growth > -0.5 || ++meterChanges > 1 + points.length / 100)) return false;
    if (growth <= 0) continue;
    growths.push(growth);
    if (to.wall - from.wall < 25 * SECONDS_PER_DAY) continue;
    monthlyRises++;
    if (APRIL_TO_JULY.includes(monthOfYearOf(monthAt(to.wall, STEADY_CLOCK)))) springRises++;
  }
  const sorted = Float64Array.from(growths).sort();
  const isLong = growths.length > MOST_RISES_IN_USE;
  if (meterChanges > 0) return isLong && (sorted[sorted.length >> 2] ?? 0) < CREEP.finer.growth;
  const creep = CREEP[monthlyRises === growths.length ? "monthly" : "finer"];
  return (
    (isLong && growths.length > points.length / 4) ||
    (springRises >= 3 && growths.length > 3) ||
    (growths.length >= creep.rises && (sorted[sorted.length >> 1] ?? 0) < creep.growth)
  );
}

const yearAt = ({ wall }: Point): number => yearOf(monthAt(wall, STEADY_CLOCK));

/** `points` are in order of time. */
export function measureTrend(points: readonly Point[]): Trend {
  let [rises, falls, fallsWithinYear] = [0, 0, false];
  for (let index = 1; index < points.length; index++) {
    const [from, to] = [points[index - 1] as Point, points[index] as Point];
    const change = to.value.compare(from.value);
    if (change > 0) rises++;
    if (change >= 0) continue;
    falls++;
    fallsWithinYear ||= yearAt(from) === yearAt(to);
  }
  return {
    values: points.length,
    rises,
    falls,
    climbsLikeRegister: climbsLikeRegister(points),
    restartsYearly: falls > 0 && !fallsWithinYear && rises > MOST_RISES_IN_USE,
  };
}

/** `undefined` where both readings are likely, as for a few rising values or a rise with a meter change. */
export function judgeKind(trend: Trend, hint: KindHint): SeriesKind | undefined {
  const { values, rises, falls } = trend;
  // "Avläst värde" can be either, and a register does not fall every other month.
  if (hint === "ställning")
    return falls > 1 && falls * 4 > values && !trend.climbsLikeRegister ? undefined : hint;
  // A flat series, or one flat level after another, never falls either.
  const climbs = rises > (hint === "förbrukning" ? values / 2 : 2);
  if (values >= LEAST_VALUES_TO_PROVE && falls === 0 && climbs) return "ställning";
  if (trend.climbsLikeRegister) return undefined;
  const fitsSeason = values < LONGEST_SEASONAL_RISE * (falls === 0 ? 1 : 2);
  if (hint === "förbrukning" || (hint === "periods" && fitsSeason)) return "förbrukning";
  const fallsRarely = falls <= Math.min(values / 6, 3 + values / 200) && rises > 2 * falls;
  return fallsRarely ? undefined : "förbrukning";
}
