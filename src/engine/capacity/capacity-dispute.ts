import { chargesFor } from "../charges/charges";
import { unroundedSum } from "../billing/year-cost";
import { Exact } from "../exact";
import { levelFor } from "../tariff/levels";
import type { Level, PriceList } from "../tariff/price-list";
import type { VatBasis } from "../vat";

export interface YearlyFees {
  readonly level: Level;
  readonly amount: Exact;
}

/** A year's fixed fee and capacity fee at exactly this capacity, even one below the list's minimum. */
export function yearlyFees(
  list: PriceList,
  capacity: Exact,
  yearlyUse: Exact | undefined,
  basis: VatBasis,
): YearlyFees {
  const level = levelFor(list, capacity, yearlyUse);
  const charges = chargesFor({ level, capacity, energy: [], flow: [], feeShare: () => Exact.ONE });
  return { level, amount: unroundedSum({ list, charges }, basis).round(2) };
}

export function haveSameVariablePrices(a: Level, b: Level): boolean {
  const others = [...b.energy, ...b.flow];
  return [...a.energy, ...a.flow].every((price) => others.includes(price));
}
