import { addMonths, civilDate, firstDayOf, monthContaining, type Day } from "../../engine/calendar";
import { FjvError } from "../../engine/error";
import { dayAt } from "../../engine/meter/clock";
import { median } from "../../engine/meter/use";
import { SECONDS_PER_DAY } from "../../engine/swedish-time";
import { endsMonth, startsMonth } from "../table/shared-days";
import type { Dating } from "./periods";
import { overDays, type Stamped } from "./timeline";

/** The first day, and the day after the last. Nothing if the row's period is unknown. */
type Cover = (day: Day) => readonly [Day, Day] | undefined;

const WEEK = 7;
const MIDDLE_OF_MONTH = 15;

const wholeMonth: Cover = (day) => [firstDayOf(monthContaining(day)), firstDayOf(monthContaining(day) + 1)];
const gapsBetween = (days: readonly Day[]): number[] =>
  days.slice(1).map((day, at) => day - (days[at] as Day));

/** Each value covers the time since the reading before. The first is known only where the readings are regular. */
function coverSinceReading(days: readonly Day[]): Cover {
  if (median(gapsBetween(days)) === 1) return (day) => [day - 1, day];
  const shift = days.every(endsMonth) ? 1 : 0;
  const turns = days.map((day) => day + shift);
  const before = new Map(turns.map((day, at) => [day, turns[at - 1]]));
  const [first = 0, second = addMonths(first, 1)] = turns;
  if (startsMonth(first) && second === addMonths(first, 1)) before.set(first, addMonths(first, -1));
  return (day) => {
    const start = before.get(day + shift);
    return start === undefined ? undefined : [start, day + shift];
  };
}

/** Each value reaches to the next row, forwards from a start or back from an end, but not across a missing row. */
function coverToNeighbour(days: readonly Day[], isEnd: boolean): Cover {
  const usual = median(gapsBetween(days));
  const way = isEnd ? -1 : 1;
  const neighbours = new Map(days.map((day, at) => [day, days[at + way]]));
  return (day) => {
    const next = neighbours.get(day) ?? Infinity;
    const byStep = usual >= 28 && usual <= 31 ? addMonths(day, way) : day + way * usual;
    const far = Math.abs(next - day) <= 1.4 * usual ? next : byStep;
    return isEnd ? [far + 1, day + 1] : [day, far];
  };
}

function chooseCover(days: readonly Day[], { side, namesMonths }: Dating): Cover {
  const months = days.map(monthContaining);
  const isOneAMonth = new Set(months).size === days.length;
  if (isOneAMonth && namesMonths && !side) return wholeMonth;
  if (side === "reading") return coverSinceReading(days);
  const daysOfMonth = new Set(days.map((day) => civilDate(day).dayOfMonth));
  const isMonthly =
    isOneAMonth && (days.length > 1 || namesMonths) && (daysOfMonth.size === 1 || days.every(endsMonth));
  if (isMonthly && days.length > 1 && gapsBetween(months).every((gap) => gap >= 3)) {
    throw new FjvError(
      'det är minst tre månader mellan raderna, så det är oklart vilken period ett värde gäller. Skriv månaderna som "2026-01", eller ange Från och Till.',
    );
  }
  if (isMonthly && days.every(startsMonth)) return side === "end" ? (day) => wholeMonth(day - 1) : wholeMonth;
  if (isMonthly && side !== "start" && days.every(endsMonth)) return wholeMonth;
  // The 15th is a common label for a whole month; any other day is where a billing period turns.
  if (isMonthly && !side && daysOfMonth.has(MIDDLE_OF_MONTH)) return wholeMonth;
  const isSpans = isMonthly || (!!side && days.length > 2 && gapsBetween(days).every((gap) => gap >= WEEK));
  return isSpans && days.length > 1 ? coverToNeighbour(days, side === "end") : (day) => [day, day + 1];
}

/** Rows with one date each, a day or more apart. */
export function longPeriods(items: readonly Stamped[], dating: Dating): Stamped[] {
  const dayOf = ({ wall, sample: { start } }: Stamped): Day => {
    const isLate = start.seconds >= SECONDS_PER_DAY - 60;
    if (dating.side === "reading") return dayAt(isLate ? wall + 60 : wall);
    const closesDay =
      start.seconds === SECONDS_PER_DAY || (dating.side === "end" && start.precision === "time");
    return dayAt(closesDay ? wall - 1 : wall);
  };
  const days = [...new Set(items.map(dayOf))].sort((a, b) => a - b);
  const month = items.find(({ sample }) => sample.start.precision === "month");
  if (month && new Set(days.map(monthContaining)).size < days.length) throw mixedResolution(month);
  const cover = month ? wholeMonth : chooseCover(days, dating);
  return items.flatMap((item) => {
    const span = cover(dayOf(item));
    return span ? [overDays(item, ...span)] : [];
  });
}

export const mixedResolution = ({ sample }: Stamped): FjvError =>
  new FjvError(
    `rad ${sample.row} gäller en hel månad, men andra rader gäller dygn eller timmar. Läs dem var för sig.`,
  );
