import type { Day } from "../../../engine/calendar";
import { Exact } from "../../../engine/exact";
import type { VatBasis } from "../../../engine/vat";
import type { Claim } from "./case";

/** What the customer owes for the days from `first`. A refund is negative. */
export interface Owed {
  readonly first: Day;
  readonly amount: Exact;
}

/** Nothing where the parts cancel. */
export function claimOn(parts: readonly Owed[], basis: VatBasis): Claim | undefined {
  const amount = Exact.sum(parts.map((part) => part.amount));
  const days = parts.filter((part) => part.amount.isAbove(Exact.ZERO)).map(({ first }) => first);
  const underbilledFrom = days.length > 0 ? Math.min(...days) : undefined;
  return amount.isZero() ? undefined : { amount, basis, underbilledFrom };
}
