import { ALL_MONTHS } from "../calendar";
import { Exact } from "../exact";
import { byComponent, isFee, rateOf, type Component, type Price } from "../tariff/price";
import type { PriceList } from "../tariff/price-list";
import { Tally } from "../tally";
import { inBasis, type VatBasis } from "../vat";
import type { PricedSlice } from "./slices";
import { feeShareIn, type MonthPart } from "./timeline";
import type { YearCost } from "./year-cost";

export interface MonthCost {
  readonly energy: Exact;
  readonly lists: readonly PriceList[];
  /** Each is the exact sum, rounded once. */
  readonly components: Readonly<Record<Component, Exact>>;
}

/** One customer's month, unrounded. */
export interface MonthAmounts {
  readonly energy: Exact;
  readonly components: Readonly<Record<Component, Exact>>;
  readonly total: Exact;
}

/** How one customer's cost falls on its months, from January. */
export function amountsByMonth(priced: readonly PricedSlice[], basis: VatBasis): MonthAmounts[] {
  const sums = ALL_MONTHS.map(() => ({
    energy: Exact.ZERO,
    components: byComponent(() => Exact.ZERO),
    total: Exact.ZERO,
  }));
  for (const { slice, charges } of priced) {
    const rates = charges.map(({ price }) => inBasis(rateOf(price), slice.list, basis));
    for (const month of slice.months) {
      const sum = sums[month.time.monthOfYear] as (typeof sums)[number];
      sum.energy = sum.energy.plus(month.energy);
      charges.forEach(({ price, quantity, quantityIn }, at) => {
        const amount = (
          quantityIn ? quantityIn(month) : quantity.times(feeShareIn(month.time, price))
        )?.times(rates[at] as Exact);
        if (!amount) return;
        sum.components[price.unit.component] = sum.components[price.unit.component].plus(amount);
        sum.total = sum.total.plus(amount);
      });
    }
  }
  return sums;
}

/** Sums years by month. Quantities are summed for each price, and priced once at the end. */
export class MonthlyTotals {
  private readonly energy = ALL_MONTHS.map(() => new Tally());
  private readonly quantities = new Map<Price, Map<MonthPart, Tally>>();

  add({ priced }: YearCost): void {
    for (const { slice, charges } of priced) {
      for (const { time, energy } of slice.months) this.energy[time.monthOfYear]?.add(energy);
      for (const { price, quantity, quantityIn } of charges) {
        let tallies = this.quantities.get(price);
        if (!tallies) this.quantities.set(price, (tallies = new Map<MonthPart, Tally>()));
        for (const month of slice.months) {
          const part = quantityIn ? quantityIn(month) : quantity;
          if (!part || part.isZero()) continue;
          let tally = tallies.get(month.time);
          if (!tally) tallies.set(month.time, (tally = new Tally()));
          tally.add(part);
        }
      }
    }
  }

  /** From January. */
  months(basis: VatBasis): MonthCost[] {
    const sums = ALL_MONTHS.map(() => byComponent(() => new Tally()));
    const lists = ALL_MONTHS.map(() => new Set<PriceList>());
    for (const [price, tallies] of this.quantities) {
      const { component } = price.unit;
      for (const [time, tally] of tallies) {
        const amount = rateOf(price)
          .times(tally.total())
          .times(isFee(component) ? feeShareIn(time, price) : Exact.ONE);
        lists[time.monthOfYear]?.add(time.list);
        sums[time.monthOfYear]?.[component].add(inBasis(amount, time.list, basis));
      }
    }
    return sums.map((sum, month) => ({
      energy: (this.energy[month] as Tally).total(),
      lists: [...(lists[month] ?? [])],
      components: byComponent((component) => sum[component].rounded(2)),
    }));
  }
}

/** One year's amounts for each month, rounded to öre. */
export const yearByMonth = (cost: YearCost, basis: VatBasis): Readonly<Record<Component, Exact>>[] =>
  amountsByMonth(cost.priced, basis).map(({ components }) =>
    byComponent((component) => components[component].round(2)),
  );
