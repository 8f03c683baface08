import { civilDate, firstDayOf, lastDayOf, monthContaining } from "../../engine/calendar";
import { FjvError } from "../../engine/error";
import { dayAt, isMidnight, SWEDISH_CLOCK, type WallTime } from "../../engine/meter/clock";
import { SECONDS_PER_DAY, SECONDS_PER_HOUR } from "../../engine/swedish-time";
import type { Sample } from "./samples";
import type { TimeColumns } from "./time-columns";
import { shifted, stampOf, type Stamp, type Stamped } from "./timeline";

const MINUTE = 60;
const QUARTER = 15 * MINUTE;
const STEPS = [60, 30, 20, 15, 10, 5, 1].map((minutes) => minutes * MINUTE);
const LEAST_GAP_BETWEEN_DAYS = 6 * SECONDS_PER_HOUR;
const SHORTEST_DAY = 22 * SECONDS_PER_HOUR;

const midnightOf = (day: number): Stamp => ({ wall: day * SECONDS_PER_DAY });
const monthOfWall = (wall: WallTime): number => monthContaining(dayAt(wall));
const startsMonth = (wall: WallTime): boolean => civilDate(dayAt(wall)).dayOfMonth === 1;
const toMinute = (stamp: Stamp): Stamp =>
  stamp.wall % MINUTE === 0 ? stamp : shifted(stamp, Math.round(stamp.wall / MINUTE) * MINUTE - stamp.wall);

/** An end written as 23:59 or 00:14:59 means the next whole quarter. */
export function roundedEnd(stamp: Stamp): Stamp {
  const short = (QUARTER - (stamp.wall % QUARTER)) % QUARTER;
  return short > 0 && short <= MINUTE ? shifted(stamp, short) : toMinute(stamp);
}

/** Rows with a start and an end. A bare end date is the period's last day, unless the next period starts on it. */
function statedPeriods(items: readonly Stamped[]): Stamped[] {
  const endOf = (item: Stamped): Stamp => item.end ?? item;
  const starts = new Set(items.map(({ wall }) => wall));
  const isDated = items.every(
    (item) => isMidnight(item.wall) && isMidnight(endOf(item).wall) && !item.sample.end?.seconds,
  );
  const lasts = (item: Stamped): boolean => endOf(item).wall > item.wall;
  const endsAtNextStart =
    items.every(lasts) &&
    (items.some((item) => starts.has(endOf(item).wall)) ||
      items.every((item) => startsMonth(endOf(item).wall)));
  const periods = items.map((item) => {
    const day = dayAt(endOf(item).wall);
    const lastDay = item.sample.end?.precision === "month" ? lastDayOf(monthContaining(day)) : day;
    const end = isDated && !endsAtNextStart ? midnightOf(lastDay + 1) : roundedEnd(endOf(item));
    return { ...toMinute(item), sample: item.sample, end };
  });
  if (periods.some(({ wall, end }) => end.wall - wall < SHORTEST_DAY)) return periods;
  // Whole days stay whole days, even if they turn at midnight UTC or at six in the morning.
  return periods.map(({ wall, end, sample }) => ({
    ...midnightOf(dayAt(wall)),
    sample,
    end: midnightOf(dayAt(wall) + Math.round((end.wall - wall) / SECONDS_PER_DAY)),
  }));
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

function shortPeriods(items: readonly Stamped[], gap: number, isEndOnly: boolean): Stamped[] {
  const step =
    STEPS.find(
      (length) => length <= gap + MINUTE && (gap % length < MINUTE || length - (gap % length) < MINUTE),
    ) ?? MINUTE;
  const hasSeconds = (seconds: number): boolean =>
    items.some(({ sample }) => sample.start.precision === "time" && sample.start.seconds === seconds);
  // Hours numbered 1 to 24, and times such as 00:59, name the end of their period.
  const endsJustShort = step > MINUTE && items.every(({ wall }) => step - (wall % step) <= MINUTE);
  const namesEnd = isEndOnly || endsJustShort || (hasSeconds(SECONDS_PER_DAY) && !hasSeconds(0));
  const stamps = items.map(endsJustShort ? roundedEnd : toMinute);
  const ends = namesEnd && !endsJustShort ? onRealClock(stamps) : stamps;
  return items.map((item, index) => {
    const start = shifted(ends[index] as Stamp, namesEnd ? -step : 0);
    return {
      wall: start.wall,
      instant: start.instant,
      sample: item.sample,
      end: { wall: start.wall + step },
    };
  });
}

function isMonthly(days: readonly number[], isLabelledByMonth: boolean): boolean {
  const months = days.map(monthContaining);
  if (new Set(months).size < days.length) return false;
  if (isLabelledByMonth) return true;
  const daysOfMonth = new Set(days.map((day) => civilDate(day).dayOfMonth));
  if (
    days.length < 2 ||
    (daysOfMonth.size > 1 && days.some((day) => lastDayOf(monthContaining(day)) !== day))
  )
    return false;
  const isSparse = months.every((month, at) => month - (months[at - 1] ?? -Infinity) >= 3);
  if (!isSparse) return true;
  throw new FjvError(
    'Data har minst tre månader mellan raderna, så det är oklart vilken period ett värde gäller. Skriv månaderna som "2026-01", eller ange Från och Till.',
  );
}

function dayOrMonthPeriods(items: readonly Stamped[], time: TimeColumns): Stamped[] {
  const dayOf = ({ wall, sample: { start } }: Stamped): number =>
    dayAt(
      start.seconds === SECONDS_PER_DAY || (time.isEndOnly && start.precision === "time") ? wall - 1 : wall,
    );
  const days = [...new Set(items.map(dayOf))].sort((a, b) => a - b);
  const month = items.find(({ sample }) => sample.start.precision === "month");
  if (isMonthly(days, !!month || /man|month/.test(time.date?.key ?? ""))) {
    return items.map((item) => {
      const isEnd = time.isEndOnly && item.sample.start.precision !== "month";
      const found = isEnd ? monthOfWall(item.wall - 1) : monthContaining(dayOf(item));
      return {
        ...midnightOf(firstDayOf(found)),
        sample: item.sample,
        end: midnightOf(firstDayOf(found + 1)),
      };
    });
  }
  if (month) throw mixedResolution(month);
  return items.map((item) => ({
    ...midnightOf(dayOf(item)),
    sample: item.sample,
    end: midnightOf(dayOf(item) + 1),
  }));
}

const mixedResolution = ({ sample }: Stamped): FjvError =>
  new FjvError(
    `Data, rad ${sample.row} gäller en hel månad, men andra rader gäller dygn eller timmar. Läs dem var för sig.`,
  );

export function stampsOf(samples: readonly Sample[], time: TimeColumns): Stamped[] {
  // A bare date is the same day in any time zone.
  const offset = samples.some(({ start }) => start.precision === "time") ? time.offset : undefined;
  return samples.map((sample) => {
    const { wall, instant } = stampOf(sample.start, offset);
    return { wall, instant, sample, end: sample.end && stampOf(sample.end, offset) };
  });
}

/** Gives each row of use the period that it covers, from its own end or from the step between the rows. */
export function periodsOf(items: readonly Stamped[], time: TimeColumns): Stamped[] {
  if (items.every(({ end }) => end)) return statedPeriods(items);
  const walls = Float64Array.from(items, ({ wall }) => wall).sort();
  let gap = Infinity;
  let sharesDay = false;
  walls.forEach((wall, at) => {
    const before = walls[at - 1] ?? wall;
    if (wall === before) return;
    gap = Math.min(gap, wall - before);
    sharesDay ||= dayAt(wall) === dayAt(before);
  });
  const isLoneTime = gap === Infinity && !isMidnight(walls[0] ?? 0);
  if (!sharesDay && gap >= LEAST_GAP_BETWEEN_DAYS && !isLoneTime) return dayOrMonthPeriods(items, time);
  const month = items.find(({ sample }) => sample.start.precision === "month");
  if (month) throw mixedResolution(month);
  return shortPeriods(items, isLoneTime ? SECONDS_PER_HOUR : gap, time.isEndOnly);
}
