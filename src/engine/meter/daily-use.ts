import type { Day } from "../calendar";
import { Exact } from "../exact";
import { SECONDS_PER_DAY, SECONDS_PER_HOUR } from "../swedish-time";
import { dayAt, STEADY_CLOCK, type Clock, type Instant } from "./clock";
import { usualStep, type Use, type UseSeries } from "./use";

export interface DayUse {
  readonly day: Day;
  /** Missing unless the whole day is measured. */
  readonly kWh?: Exact;
  /** A value far above its neighbours: a spike in use, or a leap in a register. */
  readonly fault?: "spike" | "leap";
  /** The source says so, or midnight lies between two readings. */
  readonly isEstimate?: boolean;
}

/** A day's reading may come a little late, and one day a year has 25 hours. */
const LONGEST_DAY = 26 * SECONDS_PER_HOUR;

export const hasDays = ({ uses }: UseSeries): boolean =>
  usualStep(uses) <= LONGEST_DAY || uses.filter(({ start, end }) => end - start <= LONGEST_DAY).length >= 28;

const midnight = (day: Day, clock: Clock): Instant => clock.instants(day * SECONDS_PER_DAY)[0] as Instant;

/** A register read at the same hour every day gives whole days; sharing them over midnight would blunt the peaks. */
function withDaysTurningAtMidnight(series: UseSeries): UseSeries {
  const { uses, clock } = series;
  const isWholeDays = ({ start, end }: Use): boolean => {
    const days = Math.round((end - start) / SECONDS_PER_DAY);
    return days > 0 && Math.abs(end - start - days * SECONDS_PER_DAY) <= LONGEST_DAY - SECONDS_PER_DAY;
  };
  if (!uses[0] || !uses.every(isWholeDays)) return series;
  const origin = clock.wallTime(uses[0].start);
  const turn = origin - Math.round(origin / SECONDS_PER_DAY) * SECONDS_PER_DAY;
  const nearest = (at: Instant): Instant =>
    Math.round((clock.wallTime(at) - turn) / SECONDS_PER_DAY) * SECONDS_PER_DAY;
  const moved = uses.map((use) => ({ ...use, start: nearest(use.start), end: nearest(use.end) }));
  return { ...series, uses: moved, clock: STEADY_CLOCK };
}

/** Every day from the first to the last that the series touches. */
export function totalsByDay(series: UseSeries): DayUse[] {
  const { uses, clock, kind } = withDaysTurningAtMidnight(series);
  const [first, last] = [uses[0], uses.at(-1)];
  if (!first || !last) return [];
  const days: DayUse[] = [];
  const lastDay = dayAt(clock.wallTime(last.end - 1));
  let from = 0;
  for (let day = dayAt(clock.wallTime(first.start)); day <= lastDay; day++) {
    const [start, end] = [midnight(day, clock), midnight(day + 1, clock)];
    while ((uses[from]?.end ?? Infinity) <= start) from++;
    let [kWh, covered, isEstimate, isOutlier] = [Exact.ZERO, 0, false, false];
    for (let at = from, use = uses[at]; use && use.start < end; use = uses[++at]) {
      const length = use.end - use.start;
      const shared = Math.min(use.end, end) - Math.max(use.start, start);
      // The days of a longer gap are missing anyway, so emptying a reading takes a leap out.
      if (length > LONGEST_DAY) continue;
      isOutlier ||= !!use.outlier;
      if (!use.value) continue;
      kWh = kWh.plus(shared === length ? use.value : use.value.times(Exact.ratio(shared, length)));
      covered += shared;
      isEstimate ||= !!use.isEstimate || shared < length;
    }
    const fault = isOutlier ? (kind === "ställning" ? "leap" : "spike") : undefined;
    days.push(covered === end - start ? { day, kWh, fault, isEstimate } : { day, fault });
  }
  return days;
}
