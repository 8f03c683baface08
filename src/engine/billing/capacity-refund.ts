import { wholeMonth, type Month } from "../calendar";
import { inListUnit } from "../capacity/billed-capacity";
import type { Measures } from "../charges/measures";
import { Exact } from "../exact";
import { levelFor, levelWith } from "../tariff/levels";
import { isFee } from "../tariff/price";
import type { PriceHistory } from "../tariff/price-history";
import type { Level, PriceList } from "../tariff/price-list";
import type { VatBasis } from "../vat";
import { invoiceOf } from "./invoice";
import { partsOf, type InvoicePart } from "./invoice-parts";
import { haveSameVariablePrices } from "./yearly-fees";

/** Capacities are in kW, whatever each list's unit. */
export interface MisbilledCapacity {
  readonly months: readonly Month[];
  readonly billed: Exact;
  readonly rightIn: (month: Month) => Exact;
  readonly yearlyUse?: Exact;
  readonly measures?: Measures;
}

export interface RefundedMonth {
  readonly month: Month;
  readonly lists: readonly PriceList[];
  readonly billedFees: Exact;
  readonly rightFees: Exact;
  /** Below zero if too little was billed. */
  readonly refund: Exact;
  /** False if the two capacities also have different prices for energy or flow, which the refund lacks. */
  readonly isComplete: boolean;
}

const onlyFees = ({ from, prices }: Level): Level =>
  levelWith(
    from,
    prices.filter(({ unit }) => isFee(unit.component)),
  );

const feesOn = (parts: readonly InvoicePart[], basis: VatBasis): Exact =>
  invoiceOf(parts.map((part) => ({ ...part, level: onlyFees(part.level) }))).totals[basis];

/** Each month's fees as on an invoice, by the list then in force. */
export function refundByMonth(
  history: PriceHistory,
  request: MisbilledCapacity,
  basis: VatBasis,
): RefundedMonth[] {
  const { yearlyUse, measures } = request;
  return request.months.map((month) => {
    const right = partsOf(history, {
      period: wholeMonth(month),
      energy: Exact.ZERO,
      capacity: request.rightIn(month),
      capacityHasUnit: true,
      yearlyUse,
      measures,
      allowZeros: true,
    });
    // What was billed stands even if it is below the list's minimum.
    const billed = right.map((part) => {
      const capacity = inListUnit(part.list, request.billed, true);
      return { ...part, capacity, level: levelFor(part.list, capacity, yearlyUse) };
    });
    const [billedFees, rightFees] = [feesOn(billed, basis), feesOn(right, basis)];
    return {
      month,
      lists: right.map(({ list }) => list),
      billedFees,
      rightFees,
      refund: billedFees.minus(rightFees),
      isComplete: right.every(({ level }, at) => haveSameVariablePrices(level, billed[at]?.level as Level)),
    };
  });
}
