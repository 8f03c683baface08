import { firstDayOf, monthContaining, type Day, type Period } from "../../engine/calendar";
import { FjvError } from "../../engine/error";
import { remembering } from "../../engine/remembering";
import type { WrittenPeriod } from "../values/dates";
import type { Row } from "./table";

const startsMonth = remembering((day: Day): boolean => firstDayOf(monthContaining(day)) === day);
const endsMonth = (day: Day): boolean => startsMonth(day + 1);

interface Dated {
  readonly row: Row;
  readonly period: WrittenPeriod;
}

function shareWithin(rows: readonly Dated[], moved: Map<Row, Period>): void {
  const spans = rows.filter(({ period }) => period.last > period.first);
  const byStart = new Map(spans.map(({ period }) => [period.first, period]));
  const byEnd = new Map(spans.map(({ period }) => [period.last, period]));
  const staysWithEarlier = (earlier: Period, later: Period): boolean =>
    endsMonth(earlier.last) &&
    (startsMonth(earlier.first) || endsMonth(earlier.first) || endsMonth(later.last));
  for (const { row, period } of spans) {
    const [before, after] = [byEnd.get(period.first), byStart.get(period.last)];
    if (!before && !after) continue;
    // The first of a run from month's end to month's end starts as the others do.
    const startsLater = before
      ? staysWithEarlier(before, period)
      : endsMonth(period.first) && endsMonth(period.last);
    const endsEarlier = !!after && !staysWithEarlier(period, after);
    moved.set(row, { first: period.first + Number(startsLater), last: period.last - Number(endsEarlier) });
  }
}

/**
 * Where one of a customer's periods ends on the day that another starts, the day goes to the side that makes
 * whole months, or else to the later. Gives the rows that this touches.
 */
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
  for (const dated of accounts.values()) if (dated.length > 1) shareWithin(dated, moved);
  return moved;
}
