import { billedCapacity, capacityNotes, inListUnit } from "../capacity/billed-capacity";
import { chargesFor } from "../charges";
import type { Charge } from "../charges/kind";
import { Exact } from "../exact";
import type { Note } from "../note";
import { levelFor } from "../tariff/levels";
import { byComponent, type Component } from "../tariff/price";
import type { PriceList } from "../tariff/price-list";
import { inBasis, type VatBasis } from "../vat";
import { refuseMistakenUnit } from "./capacity-unit";
import { feeShareIn } from "./timeline";
import type { Slice, Usage, UsedMonth } from "./usage";

export interface PricedSlice {
  readonly slice: Slice;
  readonly charges: readonly Charge[];
}

const wholeFee = (): Exact => Exact.ONE;
const isSame = (a: Exact | undefined, b: Exact | undefined): boolean =>
  a === b || (!!a && !!b && a.equals(b));

function haveSameFees(a: UsedMonth, b: UsedMonth, { measures }: Usage): boolean {
  const { list } = a.time;
  if (list !== b.time.list || (list.needsCapacity && !isSame(a.capacity, b.capacity))) return false;
  for (const measure of list.yearlyMeasures) {
    if (!isSame(measures.find(measure, a.measuredIn)?.value, measures.find(measure, b.measuredIn)?.value))
      return false;
  }
  return true;
}

function sliceOf(months: readonly UsedMonth[], usage: Usage, capacityRemedy: string): Slice {
  const { time, capacity: given } = months[0] as UsedMonth;
  const { list } = time;
  const inOwnUnit = given && inListUnit(list, given, usage.capacityIn === "kW");
  const capacity = billedCapacity(list, inOwnUnit, capacityRemedy);
  if (given && capacity && usage.capacityIn === "bare") refuseMistakenUnit(list, given, usage);
  return {
    list,
    level: levelFor(list, capacity ?? inOwnUnit, usage.yearlyUse),
    capacity,
    months,
    usage,
    feeShare:
      usage.isYear && months.length === usage.months.length
        ? wholeFee
        : (price) => Exact.sum(months.map((month) => feeShareIn(month.time, price))),
  };
}

/** Neighbouring months with the same list and the same fees form one slice. */
export function slicesOf(usage: Usage, capacityRemedy: string): Slice[] {
  const { months } = usage;
  const slices: Slice[] = [];
  for (let start = 0, end = 1; end <= months.length; end++) {
    const next = months[end];
    if (next && haveSameFees(months[start] as UsedMonth, next, usage)) continue;
    slices.push(
      sliceOf(end - start === months.length ? months : months.slice(start, end), usage, capacityRemedy),
    );
    start = end;
  }
  return slices;
}

/** In the list's unit, before its minimum. */
export function givenCapacity({ list, months, usage }: Slice): Exact | undefined {
  const given = months[0]?.capacity;
  return given && inListUnit(list, given, usage.capacityIn === "kW");
}

export const sliceNotes = (slice: Slice): Note[] =>
  capacityNotes(slice.list, givenCapacity(slice), slice.capacity);

export const priceSlice = (slice: Slice): PricedSlice => ({ slice, charges: chargesFor(slice) });

function sumCharges(
  charges: readonly Charge[],
  list: PriceList,
  basis: VatBasis,
  component?: Component,
): Exact {
  let sum = Exact.ZERO;
  for (const { price, amount } of charges) {
    if (!component || price.unit.component === component) sum = sum.plus(amount);
  }
  return inBasis(sum, list, basis);
}

/** The exact sum of one column's charges, or of all. */
export function unroundedSum(priced: readonly PricedSlice[], basis: VatBasis, component?: Component): Exact {
  let sum = Exact.ZERO;
  for (const { slice, charges } of priced) sum = sum.plus(sumCharges(charges, slice.list, basis, component));
  return sum;
}

export const componentTotals = (priced: readonly PricedSlice[], basis: VatBasis): Record<Component, Exact> =>
  byComponent((component) => unroundedSum(priced, basis, component).round(2));
