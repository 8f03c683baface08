import { billedCapacity, capacityNotes, inListUnit } from "../capacity/billed-capacity";
import { chargesFor } from "../charges";
import type { Charge } from "../charges/kind";
import { Exact } from "../exact";
import type { Note } from "../note";
import { levelFor } from "../tariff/levels";
import type { Component } from "../tariff/price";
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
  const [first] = months;
  // Nearly every customer of a large table has one slice, and a list that grows is slow to make.
  if (first && months.every((month) => haveSameFees(first, month, usage)))
    return [sliceOf(months, usage, capacityRemedy)];
  const slices: Slice[] = [];
  for (let start = 0, end = 1; end <= months.length; end++) {
    const next = months[end];
    if (next && haveSameFees(months[start] as UsedMonth, next, usage)) continue;
    slices.push(sliceOf(months.slice(start, end), usage, capacityRemedy));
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

/** The exact sum of each column's charges. */
function sumColumns(priced: readonly PricedSlice[], basis: VatBasis): Record<Component, Exact> {
  // Four variables, since a record that is written by key is slow for a large table.
  let fixed = Exact.ZERO;
  let capacity = Exact.ZERO;
  let energy = Exact.ZERO;
  let flow = Exact.ZERO;
  for (const { slice, charges } of priced) {
    for (const { price, amount } of charges) {
      const { component } = price.unit;
      const own = inBasis(amount, slice.list, basis);
      if (component === "energy") energy = energy.plus(own);
      else if (component === "capacity") capacity = capacity.plus(own);
      else if (component === "fixed") fixed = fixed.plus(own);
      else flow = flow.plus(own);
    }
  }
  return { fixed, capacity, energy, flow };
}

const sumAll = ({ fixed, capacity, energy, flow }: Record<Component, Exact>): Exact =>
  fixed.plus(capacity).plus(energy).plus(flow);

/** The exact sum of one column's charges, or of all. */
export function unroundedSum(priced: readonly PricedSlice[], basis: VatBasis, component?: Component): Exact {
  const sums = sumColumns(priced, basis);
  return component ? sums[component] : sumAll(sums);
}

/** Each is rounded by itself, so the columns can miss the total by an öre. */
export function roundedTotals(
  priced: readonly PricedSlice[],
  basis: VatBasis,
): { components: Record<Component, Exact>; total: Exact } {
  const sums = sumColumns(priced, basis);
  const { fixed, capacity, energy, flow } = sums;
  return {
    components: {
      fixed: fixed.round(2),
      capacity: capacity.round(2),
      energy: energy.round(2),
      flow: flow.round(2),
    },
    total: sumAll(sums).round(2),
  };
}
