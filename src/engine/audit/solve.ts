import { invoiceParts, usageOver, type Delivery } from "../billing/invoice-parts";
import { priceSlice, unroundedSum, type PricedSlice } from "../billing/slices";
import type { MonthPart } from "../billing/timeline";
import { attempt, FjvError } from "../error";
import { Exact } from "../exact";
import type { VatBasis } from "../vat";
import type { RightInvoice } from "./mistake";

/** The amount to explain, without any extra amount. */
export interface Target {
  readonly amount: Exact;
  readonly basis: VatBasis;
}

/** A value that was tried, and by how much its total lies over the target. */
export interface Trial {
  readonly value: Exact;
  readonly miss: Exact;
}

const HALF_A_KRONA = Exact.ratio(1, 2);
/** A total is a few straight lines joined together, so each further step crosses a bend. */
const MOST_STEPS = 4;

export const missTarget = (priced: readonly PricedSlice[], { amount, basis }: Target): Exact =>
  unroundedSum(priced, basis).minus(amount);

/** Nothing where the changed delivery has no price. */
export function priceChanged(
  { times, delivery }: RightInvoice,
  change: Partial<Delivery>,
  weight?: (time: MonthPart) => Exact,
): PricedSlice[] | undefined {
  const changed = { ...delivery, ...change, allowZeros: true };
  const priced = attempt(() => invoiceParts(usageOver(times, changed, weight)).map(priceSlice));
  return priced instanceof FjvError ? undefined : priced;
}

const fits = (miss: Exact): boolean => !miss.abs().isAbove(HALF_A_KRONA);

/** Where the line through a trial meets the target, with the fewest of `decimals` that still fits. */
export function alongLine(
  { value, miss }: Trial,
  slope: Exact,
  decimals: readonly number[],
): Exact | undefined {
  const exact = value.minus(miss.over(slope));
  const shortest = decimals.find((count) => fits(exact.round(count).minus(value).times(slope).plus(miss)));
  return shortest === undefined ? undefined : exact.round(shortest);
}

/**
 * Follows the line through two trials to the target, and gives the value there with the fewest of `decimals`
 * that really fits. `missAt` gives nothing for a value that cannot be.
 */
export function solve(
  first: Trial,
  next: Exact,
  missAt: (value: Exact) => Exact | undefined,
  decimals: readonly number[],
): Exact | undefined {
  let [before, value] = [first, next];
  for (let step = 0; step <= MOST_STEPS; step++) {
    const miss = missAt(value);
    if (!miss) return undefined;
    if (step > 0 && fits(miss)) return value;
    if (miss.equals(before.miss) || value.equals(before.value)) return undefined;
    const slope = miss.minus(before.miss).over(value.minus(before.value));
    const crossing = alongLine({ value, miss }, slope, decimals);
    if (!crossing) return undefined;
    [before, value] = [{ value, miss }, crossing];
  }
  return undefined;
}
