import { ALL_MONTHS } from "../calendar";
import { billedCapacity } from "../capacity/billed-capacity";
import type { Derivation } from "../capacity/derivation";
import { estimateCapacity, type Estimate } from "../capacity/estimate";
import { Exact } from "../exact";
import { monthName } from "../swedish";
import { levelFor } from "../tariff/levels";
import { byComponent, type Component } from "../tariff/price";
import type { Level, PriceList } from "../tariff/price-list";
import { inBasis, type VatBasis } from "../vat";
import { chargesFor, type Charge, type Supply } from "../charges/charges";
import { requireFlow } from "./flow";
import { profileOf, scaled, valueIn, type ByMonth } from "./profile";
import type { YearFlow, YearUse } from "./year-use";

/** One customer's year, whatever the list. */
export interface YearRequest {
  readonly use: YearUse;
  readonly capacity?: Exact | Estimate;
  readonly flow?: YearFlow;
  readonly allowZeros: boolean;
}

export interface YearCost {
  readonly list: PriceList;
  readonly request: YearRequest;
  readonly estimate?: Derivation;
  readonly supply: Supply;
  readonly charges: readonly Charge[];
}

const CAPACITY_REMEDY =
  'Ange den debiterade effekten i kW, eller "uppskatta" för att räkna fram den ur förbrukningen (för en hel kundtabell: val "effekt=uppskatta").';
const NO_FLOW: ByMonth = [];
const wholeFee = (): Exact => Exact.ONE;

function flowByMonth(level: Level, { use, flow, allowZeros }: YearRequest): ByMonth {
  if (level.flow.length === 0) return NO_FLOW;
  if (!flow || flow instanceof Exact) {
    const total = requireFlow(flow, use.total, allowZeros);
    return use.total.isZero() ? scaled(profileOf(), total) : scaled(use.months, total.over(use.total));
  }
  return ALL_MONTHS.map((month) =>
    level.flow.some((price) => price.months.includes(month))
      ? requireFlow(flow[month], valueIn(use.months, month), allowZeros, `Flöde för ${monthName(month)}`)
      : Exact.ZERO,
  );
}

export function priceYear(list: PriceList, request: YearRequest): YearCost {
  const { use, capacity: asked } = request;
  const given = asked instanceof Exact ? asked : undefined;
  const estimate =
    asked && !(asked instanceof Exact) && list.needsCapacity
      ? estimateCapacity(list, use, asked, request.allowZeros)
      : undefined;
  const capacity = estimate?.value ?? billedCapacity(list, given, CAPACITY_REMEDY);
  const level = levelFor(list, capacity, use.total);
  const supply = {
    level,
    capacity,
    energy: use.months,
    flow: flowByMonth(level, request),
    feeShare: wholeFee,
  };
  return { list, request, estimate, supply, charges: chargesFor(supply) };
}

/** The exact sum of one component's charges, or of all. */
export function unroundedSum(
  { list, charges }: Pick<YearCost, "list" | "charges">,
  basis: VatBasis,
  component?: Component,
): Exact {
  let sum = Exact.ZERO;
  for (const { price, amount } of charges) {
    if (!component || price.unit.component === component) sum = sum.plus(amount);
  }
  return inBasis(sum, list, basis);
}

/** A year is rounded once. */
export const yearTotal = (cost: YearCost, basis: VatBasis): Exact => unroundedSum(cost, basis).round(2);

export const componentTotals = (
  cost: Pick<YearCost, "list" | "charges">,
  basis: VatBasis,
): Record<Component, Exact> => byComponent((component) => unroundedSum(cost, basis, component).round(2));
