import { SWEDISH_CLOCK, type WallTime } from "../../engine/meter/clock";
import { SECONDS_PER_DAY, SECONDS_PER_HOUR } from "../../engine/swedish-time";
import type { Dating } from "./periods";
import { MINUTE, roundedEnd, shifted, toMinute, type Stamp, type Stamped } from "./timeline";

const STEPS = [60, 30, 20, 15, 10, 5, 1].map((minutes) => minutes * MINUTE);
/** So many equal gaps in a row are a resolution of their own, and not rows that are missing. */
const LEAST_RUN = 12;

const stepFitting = (gap: number): number =>
  STEPS.find((step) => step <= gap + MINUTE && (gap % step < MINUTE || step - (gap % step) < MINUTE)) ??
  MINUTE;

/** The step at each time, in an export that may go from days to hours to quarters. `walls` are in order. */
function stepsAt(walls: readonly WallTime[]): Map<WallTime, number> {
  const gaps = walls.slice(1).map((wall, at) => Math.abs(wall - (walls[at] as WallTime)));
  const startsRun = (gap: number, at: number): boolean =>
    (gap === SECONDS_PER_DAY || STEPS.includes(gap)) &&
    gaps[at + LEAST_RUN - 1] === gap &&
    gaps.slice(at, at + LEAST_RUN).every((other) => other === gap);
  const firstRun = gaps.findIndex(startsRun);
  const leading = firstRun < 0 ? gaps : gaps.slice(0, firstRun + 1);
  const least = leading.reduce((shortest, gap) => Math.min(shortest, gap), Infinity);
  let step =
    firstRun >= 0 && least === SECONDS_PER_DAY ? least : stepFitting(gaps[0] ? least : SECONDS_PER_HOUR);
  return new Map(
    walls.map((wall, at) => {
      const gap = gaps[at] ?? step;
      if (gap < step - MINUTE) step = stepFitting(gap);
      else if (gap > step && startsRun(gap, at)) step = gap;
      return [wall, step];
    }),
  );
}

/** Ends read off a real clock skip 02:00 in spring and repeat it in autumn; numbered hours do not. */
function onRealClock(ends: readonly Stamp[]): readonly Stamp[] {
  const seen = new Map<WallTime, number>();
  const real = ends.map(({ wall, instant }) => {
    const earlier = seen.get(wall) ?? 0;
    seen.set(wall, earlier + 1);
    return { wall, instant: instant ?? SWEDISH_CLOCK.instants(wall)[earlier] };
  });
  return real.every(({ instant }) => instant !== undefined) ? real : ends;
}

/** Rows with one time each, and less than a day between some of them. `walls` are those times, in order. */
export function shortPeriods(
  items: readonly Stamped[],
  walls: readonly WallTime[],
  { side, isStandardTime }: Dating,
): Stamped[] {
  const isEnd = side === "end" || side === "reading";
  const hasSeconds = (seconds: number): boolean =>
    items.some(({ sample }) => sample.start.precision === "time" && sample.start.seconds === seconds);
  const forward = stepsAt(walls);
  // Hours numbered 1 to 24, and times such as 00:59, name the end of their period.
  const endsJustShort = [...forward].every(([wall, step]) => step > MINUTE && step - (wall % step) <= MINUTE);
  const namesEnd = isEnd || endsJustShort || (hasSeconds(SECONDS_PER_DAY) && !hasSeconds(0));
  const steps = namesEnd ? stepsAt(walls.toReversed()) : forward;
  const stamps = items.map(endsJustShort ? roundedEnd : toMinute);
  const ends = namesEnd && !endsJustShort && !isStandardTime ? onRealClock(stamps) : stamps;
  return items.map((item, index) => {
    const step = steps.get(item.wall) ?? SECONDS_PER_HOUR;
    const { wall, instant } = shifted(ends[index] as Stamp, namesEnd ? -step : 0);
    return { wall, instant, sample: item.sample, end: { wall: wall + step } };
  });
}
