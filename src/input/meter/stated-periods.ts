import { civilDate, lastDayOf, monthContaining, type Day } from "../../engine/calendar";
import { dayAt, isMidnight } from "../../engine/meter/clock";
import { SECONDS_PER_DAY, SECONDS_PER_HOUR } from "../../engine/swedish-time";
import { overDays, roundedEnd, toMinute, type Stamp, type Stamped } from "./timeline";

const SHORTEST_DAY = 22 * SECONDS_PER_HOUR;
const SHORTEST_MONTH = 28;

export const startsMonth = (day: Day): boolean => civilDate(day).dayOfMonth === 1;
export const endsMonth = (day: Day): boolean => startsMonth(day + 1);
const endOf = (item: Stamped): Stamp => item.end ?? item;

/**
 * A bare end date is the period's last day, unless the period runs from a 1st to a later 1st or shares the
 * day with the next one. A shared day counts on the side that makes whole months, or else in the later period.
 */
function periodsByDates(items: readonly Stamped[]): Stamped[] {
  const spans = items.map((item) => {
    const last = dayAt(endOf(item).wall);
    const isMonth = item.sample.end?.precision === "month";
    return { item, first: dayAt(item.wall), last: isMonth ? lastDayOf(monthContaining(last)) : last };
  });
  const starts = new Set(spans.map(({ first }) => first));
  const sharing = spans.filter(({ first, last }) => last > first && starts.has(last));
  const shared = new Set(sharing.map(({ last }) => last));
  const closing = sharing.filter(({ first, last }) => endsMonth(last) && last - first >= SHORTEST_MONTH - 1);
  const closed = new Set(closing.map(({ last }) => last));
  const allEndOnFirsts = spans.every(({ first, last }) => last > first && startsMonth(last));
  return spans.map(({ item, first, last }) => {
    if (closed.has(first) || closed.has(last)) {
      const keepsLast = closed.has(last) || (endsMonth(last) && !shared.has(last)) || starts.has(last + 1);
      return overDays(item, endsMonth(first) ? first + 1 : first, keepsLast ? last + 1 : last);
    }
    // The last period of a chain, or the last before a gap, ends as the others do.
    const followsChain = shared.size > 0 && !starts.has(last + 1) && !(endsMonth(last) && last - first > 1);
    const endsBefore =
      last > first &&
      (shared.has(last) || followsChain || allEndOnFirsts || (startsMonth(first) && startsMonth(last)));
    return overDays(item, first, endsBefore ? last : last + 1);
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
