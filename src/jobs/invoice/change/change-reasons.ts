import { monthOfYearOf } from "../../../engine/calendar";
import { listsUsed } from "../../../engine/change/explanations";
import type { Cause, CostChange } from "../../../engine/change/steps";
import { Exact } from "../../../engine/exact";
import type { Comparison } from "./change-request";
import { stepsIn, totalChange } from "./waterfall";

/** FORANDRING's Pris also holds winter against autumn, which a customer must not be told is a price change. */
export type Reason = Cause | "season" | "price-or-season";

export interface ReasonAmount {
  readonly reason: Reason;
  readonly amount: Exact;
}

export function hasSameLists({ before, after }: CostChange): boolean {
  const [old, now] = [listsUsed(before), listsUsed(after)];
  return old.length === now.length && old.every((list, at) => list === now[at]);
}

const hasSameMonths = ({ before, after }: CostChange): boolean =>
  before.side.months.every(
    ({ month }, at) => monthOfYearOf(month) === monthOfYearOf(after.side.months[at]?.month ?? -1),
  );

function priceReasons({ change, onOldPrices }: Comparison, amount: Exact): ReasonAmount[] {
  if (hasSameLists(change) && listsUsed(change.after).length === 1) return [{ reason: "season", amount }];
  if (hasSameMonths(change)) return [{ reason: "price", amount }];
  if (!onOldPrices) return [{ reason: "price-or-season", amount }];
  const price = change.after.total.minus(onOldPrices);
  return [
    { reason: "season", amount: amount.minus(price) },
    { reason: "price", amount: price },
  ];
}

/** Those that moved the cost. They add up to the change. */
export const reasonsIn = (comparison: Comparison): ReasonAmount[] =>
  [
    ...stepsIn(comparison.change).flatMap(({ cause, amount }) =>
      cause === "price" ? [] : { reason: cause, amount },
    ),
    ...priceReasons(comparison, comparison.change.amounts.price ?? Exact.ZERO),
  ].filter(({ amount }) => !amount.isZero());

/** Weather and use are two sides of the same kWh, so where they pull apart only what is left of the larger counts. */
function netted(reasons: readonly ReasonAmount[]): ReasonAmount[] {
  const [weather, use] = ["weather", "use"].map((wanted) => reasons.find(({ reason }) => reason === wanted));
  if (!weather || !use || weather.amount.isNegative() === use.amount.isNegative()) return [...reasons];
  const amount = weather.amount.plus(use.amount);
  const larger = amount.isNegative() === weather.amount.isNegative() ? weather : use;
  const others = reasons.filter((each) => each !== weather && each !== use);
  return amount.isZero() ? others : [{ ...larger, amount }, ...others];
}

export interface LeadingReason {
  readonly reason: Reason;
  /** Nothing else moved the cost the same way. */
  readonly isAlone: boolean;
  /** It is more than the others that did, together. */
  readonly isMost: boolean;
}

/** The largest that moves the cost the way it went. Nothing for an unchanged cost. */
export function leadingReason(comparison: Comparison): LeadingReason | undefined {
  const total = totalChange(comparison.change);
  const [largest, ...others] = netted(reasonsIn(comparison))
    .filter(({ amount }) => !total.isZero() && amount.isNegative() === total.isNegative())
    .sort((a, b) => b.amount.abs().compare(a.amount.abs()));
  const rest = Exact.sum(others.map(({ amount }) => amount.abs()));
  return (
    largest && {
      reason: largest.reason,
      isAlone: others.length === 0,
      isMost: largest.amount.abs().isAbove(rest),
    }
  );
}
