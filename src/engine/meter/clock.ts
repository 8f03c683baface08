import { firstDayOf, monthContaining, type Month } from "../calendar";
import { isoDate } from "../swedish";
import { SECONDS_PER_DAY, SECONDS_PER_HOUR, swedishOffset } from "../swedish-time";

/** Seconds from day 0 on a line without jumps, so that a difference is elapsed time. */
export type Instant = number;
/** Seconds from day 0 as a clock on the wall shows them. */
export type WallTime = number;

export interface Clock {
  wallTime(instant: Instant): WallTime;
  /** In order: none in the hour skipped in spring, two in the hour repeated in autumn. */
  instants(wallTime: WallTime): Instant[];
}

/** For data by whole days, and for a meter that stays on standard time. */
export const STEADY_CLOCK: Clock = { wallTime: (instant) => instant, instants: (wallTime) => [wallTime] };

export const SWEDISH_CLOCK: Clock = {
  wallTime: (instant) => instant + swedishOffset(instant),
  instants: (wallTime) =>
    [wallTime - 2 * SECONDS_PER_HOUR, wallTime - SECONDS_PER_HOUR].filter(
      (instant) => instant + swedishOffset(instant) === wallTime,
    ),
};

export const dayAt = (wallTime: WallTime): number => Math.floor(wallTime / SECONDS_PER_DAY);
export const isMidnight = (wallTime: WallTime): boolean => wallTime % SECONDS_PER_DAY === 0;
export const monthAt = (instant: Instant, clock: Clock): Month =>
  monthContaining(dayAt(clock.wallTime(instant)));

/** Clocks never change at midnight, so there is exactly one such instant. */
export const startOf = (month: Month, clock: Clock): Instant =>
  clock.instants(firstDayOf(month) * SECONDS_PER_DAY)[0] as Instant;

/** `2025-01-31`, with the time of day unless it is midnight. */
export function clockLabel(wallTime: WallTime): string {
  const day = dayAt(wallTime);
  const time = new Date((wallTime - day * SECONDS_PER_DAY) * 1000).toISOString().slice(11, 19);
  return isMidnight(wallTime) ? isoDate(day) : `${isoDate(day)} ${time.replace(/:00$/, "")}`;
}
