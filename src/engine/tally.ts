import { Exact } from "./exact";

const DECIMALS_KEPT = 40;
/** Short of what is kept, so that a sum that truly ends on half an öre is still found there. */
const DECIMALS_TRUSTED = 25;

/**
 * A sum of very many terms. It is exact until each customer brings a divisor of its own, as one flow spread
 * over twelve months does. The fraction would then grow without bound, so from there it keeps 40 decimals.
 */
export class Tally {
  private sum = Exact.ZERO;
  private isCut = false;

  add(term: Exact): void {
    this.sum = this.sum.plus(this.isCut ? term.round(DECIMALS_KEPT) : term);
    if (this.isCut || !this.sum.isLong()) return;
    this.sum = this.sum.round(DECIMALS_KEPT);
    this.isCut = true;
  }

  total(): Exact {
    return this.sum;
  }

  rounded(decimals: number): Exact {
    return this.sum.round(DECIMALS_TRUSTED).round(decimals);
  }
}
