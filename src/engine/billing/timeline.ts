import {
  ALL_MONTHS,
  daysIn,
  daysInCommonYear,
  daysInYear,
  firstDayOf,
  lastDayOf,
  lengthOf,
  monthOfYearOf,
  monthsIn,
  yearOf,
  type Month,
  type MonthOfYear,
  type Period,
} from "../calendar";
import { Exact } from "../exact";
import { remembering, rememberingWeakly } from "../remembering";
import type { Price } from "../tariff/price";
import { segmentsOf, type PriceHistory, type Segment } from "../tariff/price-history";
import type { PriceList } from "../tariff/price-list";

/** A month, or the days of it that one list prices. */
export interface MonthPart {
  readonly list: PriceList;
  readonly monthOfYear: MonthOfYear;
  /** Absent in a year without dates. */
  readonly period: Period | undefined;
  readonly startsYear: boolean;
  readonly shareOfMonth: Exact;
  /** Its share of a yearly fee that accrues by the day. */
  readonly shareOfYear: Exact;
}

const TWELFTH = Exact.ratio(1, 12);
const DAYS_IN_COMMON_YEAR = 365;

export const accruesByDay = (list: PriceList, price: Price): boolean =>
  list.accrual === "dagar" && !price.unit.isMonthly;

export const feeShareIn = (time: MonthPart, price: Price): Exact =>
  accruesByDay(time.list, price) ? time.shareOfYear : time.shareOfMonth.times(TWELFTH);

/** On an invoice a day is a share of its own calendar year, and in a year's cost of that year's days. */
export function monthParts({ list, period }: Segment, daysOfYear?: number): MonthPart[] {
  return monthsIn(period).map(({ month, days }) => {
    const first = Math.max(period.first, firstDayOf(month));
    return {
      list,
      monthOfYear: monthOfYearOf(month),
      period: { first, last: first + days - 1 },
      startsYear: monthOfYearOf(month) === 0 && first === firstDayOf(month),
      shareOfMonth: days === daysIn(month) ? Exact.ONE : Exact.ratio(days, daysIn(month)),
      shareOfYear: Exact.ratio(days, daysOfYear ?? daysInYear(yearOf(month))),
    };
  });
}

const twelveMonthsFrom = (first: Month): Period => ({
  first: firstDayOf(first),
  last: lastDayOf(first + 11),
});

const undatedYear = (list: PriceList): MonthPart[] =>
  ALL_MONTHS.map((monthOfYear) => ({
    list,
    monthOfYear,
    period: undefined,
    startsYear: monthOfYear === 0,
    shareOfMonth: Exact.ONE,
    shareOfYear: Exact.ratio(daysInCommonYear(monthOfYear), DAYS_IN_COMMON_YEAR),
  }));

// A table's customers share their timelines, which also lets a budget sum by them.

/** Twelve months on one list, whatever its dates. */
export const yearOnList = rememberingWeakly((list: PriceList) =>
  remembering((first: Month | undefined): readonly MonthPart[] => {
    if (first === undefined) return undatedYear(list);
    const period = twelveMonthsFrom(first);
    return monthParts({ list, period }, lengthOf(period));
  }),
);

/** Twelve months, each priced by the list in force. */
export const yearInForce = rememberingWeakly((history: PriceHistory) =>
  remembering((first: Month): readonly MonthPart[] => {
    const period = twelveMonthsFrom(first);
    return segmentsOf(history, period).flatMap((segment) => monthParts(segment, lengthOf(period)));
  }),
);
