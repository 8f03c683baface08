import { dayAt, isMidnight } from "../../engine/meter/clock";
import { SECONDS_PER_HOUR } from "../../engine/swedish-time";
import { longPeriods, mixedResolution } from "./long-periods";
import type { Sample } from "./samples";
import { shortPeriods } from "./short-periods";
import { statedPeriods } from "./stated-periods";
import type { Zone } from "./time-zone";
import { stampOf, type Stamped } from "./timeline";

/** What the headers say about a row's time. */
export interface Dating extends Zone {
  /** Which end of its period a lone time is. A `reading` ends the use since the reading before. */
  readonly side?: "start" | "end" | "reading";
  /** Any date stands for its month. */
  readonly namesMonths: boolean;
  /** Every day has the same columns, so the hour that autumn repeats may have only one. */
  readonly isGrid?: boolean;
}

const LEAST_GAP_BETWEEN_DAYS = 6 * SECONDS_PER_HOUR;

export function stampSamples(samples: readonly Sample[], dating: Dating): Stamped[] {
  // A bare date is the same day in any time zone.
  const offset = samples.some(({ start }) => start.precision === "time") ? dating.offset : undefined;
  return samples.map((sample) => {
    const { wall, instant } = stampOf(sample.start, offset);
    return { wall, instant, sample, end: sample.end && stampOf(sample.end, offset) };
  });
}

/** Gives each row of use the period that it covers, from its own end or from the step between the rows. */
export function findPeriods(items: readonly Stamped[], dating: Dating): Stamped[] {
  if (items.every(({ end }) => end)) return statedPeriods(items);
  if (items.some(({ end }) => end)) {
    // Months among quarters, for one.
    const own = (hasEnd: boolean): Stamped[] => items.filter(({ end }) => !!end === hasEnd);
    return [...statedPeriods(own(true)), ...findPeriods(own(false), dating)];
  }
  const walls = [...new Set(Float64Array.from(items, ({ wall }) => wall).sort())];
  const isWithinDay = (wall: number, at: number): boolean => {
    const before = walls[at - 1] ?? -Infinity;
    return wall - before < LEAST_GAP_BETWEEN_DAYS || dayAt(wall) === dayAt(before);
  };
  const isLoneTime = walls.length === 1 && !isMidnight(walls[0] ?? 0);
  if (!isLoneTime && !walls.some(isWithinDay)) return longPeriods(items, dating);
  const month = items.find(({ sample }) => sample.start.precision === "month");
  if (month) throw mixedResolution(month);
  return shortPeriods(items, walls, dating);
}
