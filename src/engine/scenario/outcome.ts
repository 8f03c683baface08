import { roundedTotals } from "../billing/slices";
import { energyDelivered, type YearCost } from "../billing/year-cost";
import { Exact } from "../exact";
import { byComponent, type Component } from "../tariff/price";
import type { VatBasis } from "../vat";

/** What one customer or many pay in a year. Each customer's amounts are rounded before they are summed. */
export interface Revenue {
  readonly components: Readonly<Record<Component, Exact>>;
  readonly total: Exact;
  readonly energy: Exact;
}

export interface Comparison {
  readonly before: Revenue;
  readonly after: Revenue;
}

export interface Outcome extends Comparison {
  readonly dearer: number;
  readonly cheaper: number;
  /** Of the customers' changes as shares; absent if nobody paid anything before. */
  readonly spread?: { readonly least: Exact; readonly median: Exact; readonly greatest: Exact };
}

const NO_REVENUE: Revenue = {
  components: byComponent(() => Exact.ZERO),
  total: Exact.ZERO,
  energy: Exact.ZERO,
};

export const revenueOf = (cost: YearCost, basis: VatBasis): Revenue => ({
  ...roundedTotals(cost.priced, basis),
  energy: energyDelivered(cost),
});

const addRevenue = (a: Revenue, b: Revenue): Revenue => ({
  components: byComponent((component) => a.components[component].plus(b.components[component])),
  total: a.total.plus(b.total),
  energy: a.energy.plus(b.energy),
});

export const ratioOf = (part: Exact, whole: Exact): Exact | undefined =>
  whole.isZero() ? undefined : part.over(whole);

export const differenceOf = ({ before, after }: Comparison): Exact => after.total.minus(before.total);
export const relativeChangeOf = (comparison: Comparison): Exact | undefined =>
  ratioOf(differenceOf(comparison), comparison.before.total);
export const pricePerMWh = ({ total, energy }: Revenue): Exact | undefined =>
  ratioOf(total.times(Exact.of(1000)), energy)?.round(2);

/** The fixed fee and the capacity fee, which the year's use does not move. */
export const fixedPartOf = ({ components }: Revenue): Exact => components.fixed.plus(components.capacity);
export const fixedShareOf = (revenue: Revenue): Exact | undefined =>
  ratioOf(fixedPartOf(revenue), revenue.total);

function spreadOf(changes: Exact[]): Outcome["spread"] {
  changes.sort((a, b) => a.compare(b));
  const [least, greatest] = [changes[0], changes.at(-1)];
  const middle = changes.slice((changes.length - 1) >> 1, (changes.length >> 1) + 1);
  return least && greatest && { least, median: Exact.mean(middle), greatest };
}

export function outcomeOf(customers: readonly Comparison[]): Outcome {
  return {
    before: customers.reduce((sum, { before }) => addRevenue(sum, before), NO_REVENUE),
    after: customers.reduce((sum, { after }) => addRevenue(sum, after), NO_REVENUE),
    dearer: customers.filter(({ before, after }) => after.total.isAbove(before.total)).length,
    cheaper: customers.filter(({ before, after }) => after.total.isBelow(before.total)).length,
    spread: spreadOf(customers.flatMap((customer) => relativeChangeOf(customer) ?? [])),
  };
}
