import type { Month } from "../calendar";
import { Exact } from "../exact";
import { profileOf, scaled, type ByMonth } from "./profile";

export interface YearUse {
  readonly months: ByMonth;
  readonly total: Exact;
  /** Set when one number was spread over the months. */
  readonly spread?: { readonly winterShare?: Exact };
  /** Set when the twelve months have dates. */
  readonly firstMonth?: Month;
}

/** One number, or a value for each month where it is known. */
export type YearFlow = Exact | readonly (Exact | undefined)[];

export const spreadUse = (total: Exact, winterShare?: Exact): YearUse => ({
  months: scaled(profileOf(winterShare), total),
  total,
  spread: { winterShare },
  firstMonth: undefined,
});

export const monthlyUse = (months: ByMonth, firstMonth?: Month): YearUse => ({
  months,
  total: Exact.sum(months),
  spread: undefined,
  firstMonth,
});
