import type { Day } from "../../engine/calendar";
import { FjvError } from "../../engine/error";
import { Exact } from "../../engine/exact";
import {
  clockLabel,
  isMidnight,
  STEADY_CLOCK,
  SWEDISH_CLOCK,
  type Clock,
  type Instant,
  type WallTime,
} from "../../engine/meter/clock";
import { SECONDS_PER_DAY, SECONDS_PER_HOUR } from "../../engine/swedish-time";
import type { Moment } from "../values/moment";
import type { Sample } from "./samples";
import type { Zone } from "./time-zone";

/** A time in Sweden. `instant` is known if the cell or its header gave an offset. */
export interface Stamp {
  readonly wall: WallTime;
  readonly instant?: Instant;
}

export interface Stamped extends Stamp {
  readonly sample: Sample;
  readonly end?: Stamp;
}

export interface Timeline {
  readonly clock: Clock;
  /** In order, at different times. */
  readonly entries: readonly { readonly at: Instant; readonly stamped: Stamped }[];
  /** The times go on through the hour that summer time skips. */
  readonly ignoresSummerTime: boolean;
}

export function stampOf({ day, seconds, offset }: Moment, headerOffset: number | undefined): Stamp {
  const wall = day * SECONDS_PER_DAY + seconds;
  const known = offset ?? headerOffset;
  return known === undefined
    ? { wall }
    : { wall: SWEDISH_CLOCK.wallTime(wall - known), instant: wall - known };
}

export const shifted = ({ wall, instant }: Stamp, seconds: number): Stamp =>
  instant === undefined
    ? { wall: wall + seconds }
    : { wall: SWEDISH_CLOCK.wallTime(instant + seconds), instant: instant + seconds };

export const MINUTE = 60;
const QUARTER = 15 * MINUTE;

export const toMinute = (stamp: Stamp): Stamp =>
  stamp.wall % MINUTE === 0 ? stamp : shifted(stamp, Math.round(stamp.wall / MINUTE) * MINUTE - stamp.wall);

/** An end written as 23:59 or 00:14:59 means the next whole quarter. */
export function roundedEnd(stamp: Stamp): Stamp {
  const short = (QUARTER - (stamp.wall % QUARTER)) % QUARTER;
  return short > 0 && short <= MINUTE ? shifted(stamp, short) : toMinute(stamp);
}

/** The row as the whole days from `first` up to, but not including, `next`. */
export const overDays = ({ sample }: Stamped, first: Day, next: Day): Stamped => ({
  wall: first * SECONDS_PER_DAY,
  sample,
  end: { wall: next * SECONDS_PER_DAY },
});

function repeatedTime(label: string, rows: readonly number[]): FjvError {
  const [first, second] = [...rows].sort((a, b) => a - b);
  const where = first === second ? `på rad ${first}` : `på rad ${first} och rad ${second}`;
  return new FjvError(
    `tabellen har ${label} två gånger, ${where}. Ta bort dubbletten. Har tabellen flera mätare eller tider, peka ut kolumnen med val "kolumn anläggning=…" eller "kolumn tid=…".`,
  );
}

/** Of the two 02:00 in autumn, the one that ends first or has the lower register came first. */
const earlierFirst = (a: Stamped, b: Stamped): number =>
  (a.end?.wall ?? 0) - (b.end?.wall ?? 0) ||
  (a.sample.value ?? Exact.ZERO).compare(b.sample.value ?? Exact.ZERO);

const followsSkippedHour = ({ wall }: Stamp): boolean =>
  SWEDISH_CLOCK.instants(wall - SECONDS_PER_HOUR).length === 0;

/** Nothing if the times ignore summer time. Times that plainly change with it count before `isStandardTime`. */
function onSwedishClock(
  items: readonly Stamped[],
  isStandardTime?: boolean,
): Timeline["entries"][number][] | undefined {
  const entries: Timeline["entries"][number][] = [];
  const skipped: Stamped[] = [];
  const doubled: Stamped[] = [];
  for (const stamped of items) {
    const [at, again] =
      stamped.instant === undefined ? SWEDISH_CLOCK.instants(stamped.wall) : [stamped.instant];
    if (at === undefined) skipped.push(stamped);
    else if (again === undefined) entries.push({ at, stamped });
    else doubled.push(stamped);
  }
  const seen = new Set<WallTime>();
  for (const stamped of doubled.sort(earlierFirst)) {
    entries.push({
      at: SWEDISH_CLOCK.instants(stamped.wall)[seen.has(stamped.wall) ? 1 : 0] as Instant,
      stamped,
    });
    seen.add(stamped.wall);
  }
  const hasSummerTime = seen.size < doubled.length || items.some(({ instant }) => instant !== undefined);
  if (!hasSummerTime && skipped.some(({ sample }) => sample.value)) return undefined;
  if (!hasSummerTime && isStandardTime && !items.some(followsSkippedHour)) return undefined;
  const impossible = skipped.find(({ sample }) => sample.value && !sample.value.isZero());
  if (!impossible) return entries;
  throw new FjvError(
    `rad ${impossible.sample.row}: tiden ${clockLabel(impossible.wall)} finns inte, eftersom klockan då ställdes fram. Rätta tiden.`,
  );
}

/** Puts the rows in order of time, and refuses a time that comes twice. */
export function timelineOf(items: readonly Stamped[], { isStandardTime }: Zone): Timeline {
  const isByDays = items.every(({ wall, end }) => isMidnight(wall) && isMidnight(end?.wall ?? 0));
  const swedish = isByDays ? undefined : onSwedishClock(items, isStandardTime);
  const entries = (swedish ?? items.map((stamped) => ({ at: stamped.wall, stamped }))).sort(
    (a, b) => a.at - b.at,
  );
  entries.forEach(({ at, stamped }, index) => {
    const before = entries[index - 1];
    if (before?.at === at)
      throw repeatedTime(clockLabel(stamped.wall), [before.stamped.sample.row, stamped.sample.row]);
  });
  return { clock: swedish ? SWEDISH_CLOCK : STEADY_CLOCK, entries, ignoresSummerTime: !isByDays && !swedish };
}
