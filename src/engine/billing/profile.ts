import { ALL_MONTHS, WINTER_MONTHS, type MonthOfYear } from "../calendar";
import { Exact } from "../exact";

/** A value for each month of the year, from January. */
export type ByMonth = readonly Exact[];

/** Our assumption, in per cent. It has the 65 % winter share of the supplier's own examples. */
const PROFILE_PERCENT: readonly number[] = [15, 13, 12, 9, 5, 3, 2, 3, 5, 8, 11, 14];

const STANDARD_PROFILE: ByMonth = PROFILE_PERCENT.map((percent) => Exact.ratio(percent, 100));

export const valueIn = (values: readonly (Exact | undefined)[], month: MonthOfYear): Exact =>
  values[month] ?? Exact.ZERO;

export function sumOver(values: readonly (Exact | undefined)[], months: readonly MonthOfYear[]): Exact {
  let sum = Exact.ZERO;
  for (const month of months) sum = sum.plus(valueIn(values, month));
  return sum;
}

export const STANDARD_WINTER_SHARE = sumOver(STANDARD_PROFILE, WINTER_MONTHS);

/** Each month's share of a year. `winterShare` rescales November to March and the other months. */
export function profileOf(winterShare?: Exact): ByMonth {
  if (!winterShare) return STANDARD_PROFILE;
  const winter = winterShare.over(STANDARD_WINTER_SHARE);
  const summer = Exact.ONE.minus(winterShare).over(Exact.ONE.minus(STANDARD_WINTER_SHARE));
  return ALL_MONTHS.map((month) =>
    valueIn(STANDARD_PROFILE, month).times(WINTER_MONTHS.includes(month) ? winter : summer),
  );
}

export const scaled = (values: ByMonth, factor: Exact): ByMonth => values.map((value) => value.times(factor));

/** The share of a year's use that the standard profile gives a month, or a part of one. */
export const profileWeight = (time: {
  readonly monthOfYear: MonthOfYear;
  readonly shareOfMonth: Exact;
}): Exact => valueIn(STANDARD_PROFILE, time.monthOfYear).times(time.shareOfMonth);
