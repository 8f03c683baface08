import { refundByMonth, type RefundedMonth } from "../../../engine/billing/capacity-refund";
import { haveSameVariablePrices, yearlyFees } from "../../../engine/billing/yearly-fees";
import { lastDayOf, type Month } from "../../../engine/calendar";
import { billedCapacity } from "../../../engine/capacity/billed-capacity";
import { fromKilowatts, toKilowatts, type CapacityRule } from "../../../engine/capacity/rule";
import { Exact } from "../../../engine/exact";
import { latestStartedBy, newestOf, type PriceHistory } from "../../../engine/tariff/price-history";
import type { PriceList } from "../../../engine/tariff/price-list";
import type { VatBasis } from "../../../engine/vat";
import type { DerivedCapacity } from "../../../functions/capacity/calculation";
import { measureReader } from "../../../input/measures/read-measures";
import { readYearlyTotal } from "../../../input/months/year-use";
import { readCapacityAmount } from "../../../input/price-table/capacity-values";
import { typedCell } from "../../shared/typed-cell";
import { LABELS, type Derivations, type DisputeValues } from "./capacity-form";

export interface DisputedMonth extends RefundedMonth {
  readonly right: Exact;
}

/** Capacities are in the unit of `list`, the last one that was billed by. */
export interface CapacityDispute {
  readonly list: PriceList;
  readonly basis: VatBasis;
  readonly billed: Exact;
  readonly right: Exact;
  /** The right capacity that was given lies below the list's minimum, which took its place. */
  readonly isRaised: boolean;
  /** Absent where the right capacity was given. */
  readonly derived?: DerivedCapacity;
  readonly agreement: Agreement;
  readonly billedFees: Exact;
  readonly rightFees: Exact;
  readonly months: readonly DisputedMonth[];
  readonly refund: Exact;
  /** False if the capacities also differ in energy or flow price, which no amount here includes. */
  readonly isComplete: boolean;
}

export type Agreement = "equal" | "rounded" | "within-dead-band" | "differs";

/** A derived capacity is seldom the billed one to the last decimal. */
function agreementWithDerived(billed: Exact, derived: Exact, { deadBand }: CapacityRule): Agreement {
  if (billed.equals(derived)) return "equal";
  if ([0, 1, 2, 3].some((decimals) => derived.round(decimals).equals(billed))) return "rounded";
  return deadBand && !derived.minus(billed).abs().isAbove(billed.times(deadBand))
    ? "within-dead-band"
    : "differs";
}

export function capacityDispute(
  history: PriceHistory,
  values: DisputeValues,
  months: readonly Month[],
  derivations?: Derivations,
): CapacityDispute {
  const { basis, figures } = values;
  const last = months.at(-1);
  const list = last
    ? latestStartedBy(history, lastDayOf(last))
    : (derivations?.latest.list ?? newestOf(history));
  const { unit } = list.capacityRule;
  const read = (key: "billed" | "right"): { given: Exact; due: Exact } => {
    const given = readCapacityAmount(typedCell(values[key]), LABELS[key], unit);
    return { given, due: billedCapacity(list, given, `Rätta fältet ${LABELS[key]}.`) ?? given };
  };
  const inOwnUnit = ({ derivation: { value, rule } }: DerivedCapacity): Exact =>
    fromKilowatts(toKilowatts(value, rule.unit), unit);
  const billed = read("billed").given;
  const right = derivations ? inOwnUnit(derivations.latest) : read("right").due;
  const agreementOn = (value: Exact): Agreement =>
    derivations
      ? agreementWithDerived(billed, value, list.capacityRule)
      : value.equals(billed)
        ? "equal"
        : "differs";
  // A month in which the billed capacity is as good as the derived one has nothing to refund.
  const rightIn = (month: Month): Exact => {
    const value = derivations ? inOwnUnit(derivations.inMonth(month)) : right;
    return agreementOn(value) === "differs" ? value : billed;
  };
  const typedUse = typedCell(figures.årsförbrukning ?? "");
  const yearlyUse =
    typedUse === null
      ? undefined
      : readYearlyTotal(typedUse, "Årsförbrukning", toKilowatts(billed, unit), false);
  const measures = measureReader({})((name) => ({ cell: typedCell(figures[name] ?? "") }));
  const request = { months, billed: toKilowatts(billed, unit), yearlyUse, measures };
  const refunded = refundByMonth(
    history,
    { ...request, rightIn: (month) => toKilowatts(rightIn(month), unit) },
    basis,
  );
  const asBilled = yearlyFees(list, billed, yearlyUse, basis, measures);
  const asRight = yearlyFees(list, right, yearlyUse, basis, measures);
  return {
    list,
    basis,
    billed,
    right,
    isRaised: !derivations && right.isAbove(read("right").given),
    derived: derivations?.latest,
    agreement: months.some((month) => !rightIn(month).equals(billed)) ? "differs" : agreementOn(right),
    billedFees: asBilled.amount.round(2),
    rightFees: asRight.amount.round(2),
    months: refunded.map((month) => ({ ...month, right: rightIn(month.month) })),
    refund: Exact.sum(refunded.map(({ refund }) => refund)),
    isComplete: last
      ? refunded.every(({ isComplete }) => isComplete)
      : haveSameVariablePrices(asBilled.level, asRight.level),
  };
}

/** Months in a row with the same lists and fees. */
export interface Stretch {
  readonly each: DisputedMonth;
  readonly months: readonly Month[];
  readonly refund: Exact;
}

export function stretchesIn({ months }: CapacityDispute): Stretch[] {
  const stretches: Stretch[] = [];
  const isAlike = (a: DisputedMonth, b: DisputedMonth): boolean =>
    a.billedFees.equals(b.billedFees) && a.rightFees.equals(b.rightFees) && a.lists.at(-1) === b.lists.at(-1);
  for (const each of months) {
    const last = stretches.at(-1);
    const earlier = last && isAlike(last.each, each) ? stretches.pop() : undefined;
    const refund = each.refund.plus(earlier?.refund ?? Exact.ZERO);
    stretches.push({ each, months: [...(earlier?.months ?? []), each.month], refund });
  }
  return stretches;
}
