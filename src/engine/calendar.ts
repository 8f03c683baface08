import { remembering } from "./remembering";

/** A day as Excel counts them: 2000-01-01 is 36526. */
export type Day = number;
/** A month counted from January of year 0, so that neighbours differ by one. */
export type Month = number;
/** 0 is January and 11 is December. */
export type MonthOfYear = number;

/** Both days belong to the period. */
export interface Period {
  readonly first: Day;
  readonly last: Day;
}

export interface CivilDate {
  readonly year: number;
  readonly monthOfYear: MonthOfYear;
  readonly dayOfMonth: number;
}

const UNIX_EPOCH: Day = 25569;
const MS_PER_DAY = 86_400_000;
const COMMON_YEAR = 2001;

export const ALL_MONTHS: readonly MonthOfYear[] = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11];
export const WINTER_MONTHS: readonly MonthOfYear[] = [10, 11, 0, 1, 2];

export function dayOf(year: number, monthOfYear: MonthOfYear, dayOfMonth: number): Day {
  return Date.UTC(year, monthOfYear, dayOfMonth) / MS_PER_DAY + UNIX_EPOCH;
}

export function civilDate(day: Day): CivilDate {
  const date = new Date((day - UNIX_EPOCH) * MS_PER_DAY);
  return { year: date.getUTCFullYear(), monthOfYear: date.getUTCMonth(), dayOfMonth: date.getUTCDate() };
}

export const monthOf = (year: number, monthOfYear: MonthOfYear): Month => year * 12 + monthOfYear;
export const yearOf = (month: Month): number => Math.floor(month / 12);
export const monthOfYearOf = (month: Month): MonthOfYear => month % 12;

/** Remembered, since checking an invoice asks for the same few months hundreds of times. */
export const firstDayOf = remembering((month: Month): Day => dayOf(yearOf(month), monthOfYearOf(month), 1));

export const lastDayOf = (month: Month): Day => firstDayOf(month + 1) - 1;
export const daysIn = (month: Month): number => firstDayOf(month + 1) - firstDayOf(month);
export const daysInCommonYear = (month: MonthOfYear): number => daysIn(monthOf(COMMON_YEAR, month));
export const daysInYear = (year: number): number => dayOf(year + 1, 0, 1) - dayOf(year, 0, 1);
export const wholeMonth = (month: Month): Period => ({ first: firstDayOf(month), last: lastDayOf(month) });
export const lengthOf = (period: Period): number => period.last - period.first + 1;

/** 0 is Sunday. */
export const weekdayOf = (day: Day): number => (((day - 1) % 7) + 7) % 7;

export function monthContaining(day: Day): Month {
  const { year, monthOfYear } = civilDate(day);
  return monthOf(year, monthOfYear);
}

export function isWholeMonth({ first, last }: Period): boolean {
  const month = monthContaining(first);
  return first === firstDayOf(month) && last === lastDayOf(month);
}

/** The months that a period touches, with its days in each. */
export function monthsIn(period: Period): { month: Month; days: number }[] {
  const months = [];
  for (let month = monthContaining(period.first); firstDayOf(month) <= period.last; month++) {
    const days = Math.min(period.last, lastDayOf(month)) - Math.max(period.first, firstDayOf(month)) + 1;
    months.push({ month, days });
  }
  return months;
}

/** The same date some months on, or that month's last day. */
export function addMonths(day: Day, count: number): Day {
  const month = monthContaining(day) + count;
  return Math.min(firstDayOf(month) + civilDate(day).dayOfMonth - 1, lastDayOf(month));
}
