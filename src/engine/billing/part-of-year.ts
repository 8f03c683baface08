import type { Charge } from "../charges/kind";
import { Exact } from "../exact";
import { rateOf, type Price } from "../tariff/price";
import type { PricedSlice } from "./slices";
import { feeShareIn } from "./timeline";
import type { UsedMonth } from "./usage";

/** How much of a month's kWh and their cost counts, and how much of its fees. */
export interface MonthShare {
  readonly use: Exact;
  readonly fees: Exact;
}

function scaledMonth(month: UsedMonth, { use, fees }: MonthShare): UsedMonth {
  const { time } = month;
  return {
    ...month,
    energy: month.energy.times(use),
    time:
      fees === Exact.ONE
        ? time
        : { ...time, shareOfMonth: time.shareOfMonth.times(fees), shareOfYear: time.shareOfYear.times(fees) },
  };
}

function partOfSlice(
  { slice, charges }: PricedSlice,
  shareOf: (month: UsedMonth) => MonthShare,
): PricedSlice | [] {
  const origins = new Map<UsedMonth, { readonly whole: UsedMonth; readonly use: Exact }>();
  for (const whole of slice.months) {
    const share = shareOf(whole);
    if (!share.use.isZero() || !share.fees.isZero())
      origins.set(scaledMonth(whole, share), { whole, use: share.use });
  }
  if (origins.size === 0) return [];
  const months = [...origins.keys()];
  const feeShare = (price: Price): Exact => Exact.sum(months.map(({ time }) => feeShareIn(time, price)));
  const scaled = (charge: Charge): Charge => {
    const { price, quantityIn: inWhole } = charge;
    if (!inWhole) return { ...charge, amount: rateOf(price).times(charge.quantity).times(feeShare(price)) };
    const quantityIn = (month: UsedMonth): Exact | undefined => {
      const origin = origins.get(month);
      return origin && inWhole(origin.whole)?.times(origin.use);
    };
    const quantity = Exact.sumBy(months, quantityIn) ?? Exact.ZERO;
    return { ...charge, quantity, quantityIn, amount: rateOf(price).times(quantity) };
  };
  return { slice: { ...slice, months, feeShare }, charges: charges.map(scaled) };
}

/** A share of each month of a year that is already priced, so that the whole year still picks levels and rebates. */
export const partOfYear = (
  priced: readonly PricedSlice[],
  shareOf: (month: UsedMonth) => MonthShare,
): PricedSlice[] => priced.flatMap((slice) => partOfSlice(slice, shareOf));
