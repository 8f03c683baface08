import { Exact } from "./exact";

/** Whether an amount includes VAT. */
export type VatBasis = "inkl" | "exkl";

export interface VatTerms {
  readonly vatBasis: VatBasis;
  readonly vatRate: Exact;
}

export const STANDARD_VAT_RATE = Exact.ratio(25, 100);

export const vatLabel = (basis: VatBasis): string => `${basis}. moms`;

export function inBasis(amount: Exact, from: VatTerms, wanted: VatBasis): Exact {
  if (from.vatBasis === wanted) return amount;
  const factor = Exact.ONE.plus(from.vatRate);
  return wanted === "inkl" ? amount.times(factor) : amount.over(factor);
}
