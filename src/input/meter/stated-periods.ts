import { lastDayOf, monthContaining, type Period } from "../../engine/calendar";
import { dayAt, isMidnight } from "../../engine/meter/clock";
import { SECONDS_PER_DAY, SECONDS_PER_HOUR } from "../../engine/swedish-time";
import { endsMonth, startsMonth, withoutSharedDays } from "../table/shared-days";
import { overDays, roundedEnd, toMinute, type Stamp, type Stamped } from "./timeline";

const SHORTEST_DAY = 22 * SECONDS_PER_HOUR;

const endOf = (item: Stamped): Stamp => item.end ?? item;

function daysOf(item: Stamped): Period {
  const last = dayAt(endOf(item).wall);
  const isMonth = item.sample.end?.precision === "month";
  return { first: dayAt(item.wall), last: isMonth ? lastDayOf(monthContaining(last)) : last };
}

/** A bare end date is the period's last day, unless it is a later 1st, or the rows show that their ends do not count. */
function periodsByDates(items: readonly Stamped[]): Stamped[] {
  const written = items.map(daysOf);
  const own = withoutSharedDays(written);
  const starts = new Set(written.map(({ first }) => first));
  const isChain = own.some(Boolean);
  const allEndOnFirsts = written.every(({ first, last }) => last > first && startsMonth(last));
  const endsDayBefore = ({ first, last }: Period): boolean => {
    // The last period of a chain, or the last before a gap, ends as the others do.
    const endsChain = isChain && !starts.has(last + 1) && !(endsMonth(last) && last - first > 1);
    const isLeftOut =
      starts.has(last) || endsChain || allEndOnFirsts || (startsMonth(first) && startsMonth(last));
    return last > first && isLeftOut;
  };
  const spanStarts = new Set(written.flatMap(({ first, last }) => (last > first ? first : [])));
  return written.map((period, at) => {
    const { first, last } = own[at] ?? period;
    const isSettled = spanStarts.has(period.last);
    return overDays(items[at] as Stamped, first, !isSettled && endsDayBefore(period) ? last : last + 1);
  });
}

/** Rows with a start and an end. */
export function statedPeriods(items: readonly Stamped[]): Stamped[] {
  const isDated = (item: Stamped): boolean =>
    isMidnight(item.wall) && isMidnight(endOf(item).wall) && !item.sample.end?.seconds;
  if (items.every(isDated)) return periodsByDates(items);
  const periods = items.map((item) => ({
    ...toMinute(item),
    sample: item.sample,
    end: roundedEnd(endOf(item)),
  }));
  if (periods.some(({ wall, end }) => end.wall - wall < SHORTEST_DAY)) return periods;
  // Whole days stay whole days, even if they turn at midnight UTC or at six in the morning.
  return periods.map((period) => {
    const days = Math.round((period.end.wall - period.wall) / SECONDS_PER_DAY);
    return overDays(period, dayAt(period.wall), dayAt(period.wall) + days);
  });
}
