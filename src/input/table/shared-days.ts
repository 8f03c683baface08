import { firstDayOf, monthContaining, type Day, type Period } from "../../engine/calendar";
import { FjvError } from "../../engine/error";
import { remembering } from "../../engine/remembering";
import type { WrittenPeriod } from "../values/dates";
import type { Row } from "./table";

export const startsMonth = remembering((day: Day): boolean => firstDayOf(monthContaining(day)) === day);
export const endsMonth = (day: Day): boolean => startsMonth(day + 1);

const staysWithEarlier = (earlier: Period, later: Period): boolean =>
  endsMonth(earlier.last) &&
  (startsMonth(earlier.first) || endsMonth(earlier.first) || endsMonth(later.last));

/**
 * Where one period ends on the day that another starts, the day goes to the side that makes whole months, or
 * else to the later. Gives each period's own days, or `undefined` if it shares none.
 */
export function withoutSharedDays(periods: readonly Period[]): (Period | undefined)[] {
  const isSpan = ({ first, last }: Period): boolean => last > first;
  const spans = periods.filter(isSpan);
  const byStart = new Map(spans.map((period) => [period.first, period]));
  const byEnd = new Map(spans.map((period) => [period.last, period]));
  return periods.map((period) => {
    const [before, after] = [byEnd.get(period.first), byStart.get(period.last)];
    if (!isSpan(period) || (!before && !after)) return undefined;
    // The first of a run from month's end to month's end starts as the others do.
    const startsLater = before
      ? staysWithEarlier(before, period)
      : endsMonth(period.first) && endsMonth(period.last);
    const endsEarlier = !!after && !staysWithEarlier(period, after);
    return { first: period.first + Number(startsLater), last: period.last - Number(endsEarlier) };
  });
}

interface Dated {
  readonly row: Row;
  readonly period: WrittenPeriod;
}

/** The own days of each row that shares one with another of its customer's rows. */
export function shareEndDays(
  rows: readonly Row[],
  read: (row: Row) => WrittenPeriod | FjvError,
  accountOf: (row: Row) => string | undefined,
): Map<Row, Period> {
  const accounts = new Map<string, Dated[]>();
  for (const row of rows) {
    const period = row.kind === "data" ? read(row) : undefined;
    if (!period || period instanceof FjvError || !period.endsOnDay) continue;
    const account = accountOf(row);
    if (account === undefined) continue;
    const known = accounts.get(account);
    if (known) known.push({ row, period });
    else accounts.set(account, [{ row, period }]);
  }
  const moved = new Map<Row, Period>();
  for (const dated of accounts.values()) {
    const own = dated.length > 1 ? withoutSharedDays(dated.map(({ period }) => period)) : [];
    for (const [at, days] of own.entries()) if (days) moved.set((dated[at] as Dated).row, days);
  }
  return moved;
}
