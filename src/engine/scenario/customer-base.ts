import type { PricedSlice } from "../billing/slices";
import { Exact } from "../exact";
import { Tally } from "../tally";
import { isFee } from "../tariff/price";
import { inBasis, type VatBasis } from "../vat";

/** Something for Fast and Effekt, and something for Energi and Flöde. */
export interface Parts {
  readonly fixed: Exact;
  readonly variable: Exact;
}

export const totalOf = ({ fixed, variable }: Parts): Exact => fixed.plus(variable);

/** Unrounded. */
export function partsOf(priced: readonly PricedSlice[], basis: VatBasis): Parts {
  let [fixed, variable] = [Exact.ZERO, Exact.ZERO];
  for (const { slice, charges } of priced) {
    for (const { price, amount } of charges) {
      if (isFee(price.unit.component)) fixed = fixed.plus(inBasis(amount, slice.list, basis));
      else variable = variable.plus(inBasis(amount, slice.list, basis));
    }
  }
  return { fixed, variable };
}

class PartsTally {
  private readonly fixed = new Tally();
  private readonly variable = new Tally();

  add({ fixed, variable }: Parts): void {
    this.fixed.add(fixed);
    this.variable.add(variable);
  }

  total(): Parts {
    return { fixed: this.fixed.total(), variable: this.variable.total() };
  }
}

/** One tariff's customers, reduced to what a proposal is solved on. */
export class CustomerBase {
  count = 0;
  private readonly paid = new PartsTally();
  private readonly changed = new PartsTally();
  private readonly others: Parts[] = [];
  private leastFixed?: Exact;
  private mostFixed?: Exact;

  /** `before` is what the customer pays today, and `onList` what it would on the list that is changed. */
  add(before: Parts, onList: Parts): void {
    this.count++;
    this.paid.add(before);
    this.changed.add(onList);
    const cost = totalOf(before);
    if (!cost.isAbove(Exact.ZERO)) return;
    const fixed = onList.fixed.over(cost);
    if (onList !== before && !totalOf(onList).equals(cost)) {
      this.others.push({ fixed, variable: onList.variable.over(cost) });
      return;
    }
    this.leastFixed = Exact.min(fixed, this.leastFixed ?? fixed);
    this.mostFixed = Exact.max(fixed, this.mostFixed ?? fixed);
  }

  before(): Parts {
    return this.paid.total();
  }

  onList(): Parts {
    return this.changed.total();
  }

  /**
   * The customers whose cost may rise the most, each part as a share of today's cost. Of those who are on the list
   * today, it is the one with the least fixed share or the one with the most.
   */
  exposed(): Parts[] {
    const ends = [this.leastFixed, this.mostFixed].flatMap((fixed) =>
      fixed ? [{ fixed, variable: Exact.ONE.minus(fixed) }] : [],
    );
    return ends.concat(this.others);
  }
}
