import {
  ALL_MONTHS,
  daysIn,
  daysInYear,
  lengthOf,
  monthOfYearOf,
  monthsIn,
  yearOf,
  type Period,
} from "../calendar";
import { billedCapacity } from "../capacity/billed-capacity";
import { Exact } from "../exact";
import { levelFor } from "../tariff/levels";
import type { Price } from "../tariff/price";
import { segmentsOf, type PriceHistory, type Segment } from "../tariff/price-history";
import type { PriceList } from "../tariff/price-list";
import type { Supply } from "../charges/charges";
import { requireFlow } from "./flow";
import { profileOf, scaled, valueIn, type ByMonth } from "./profile";

/** What an invoice states about its period. */
export interface Delivery {
  readonly period: Period;
  readonly energy: Exact;
  readonly capacity?: Exact;
  readonly flow?: Exact;
  readonly yearlyUse?: Exact;
  readonly allowZeros: boolean;
}

/** The stretch of an invoice that one list prices. */
export interface InvoicePart extends Segment, Supply {}

const CAPACITY_REMEDY =
  "Ange den debiterade effekten (distributionstal, E-värde) i kW, som den står på fakturan.";
const TWELVE = Exact.of(12);

/** A part of a month counts by its days. */
export const monthCountOf = (period: Period): Exact =>
  Exact.sum(monthsIn(period).map(({ month, days }) => Exact.ratio(days, daysIn(month))));

export const accruesByDay = (list: PriceList, price: Price): boolean =>
  list.accrual === "dagar" && !price.unit.isMonthly;

const yearShareOf = (period: Period): Exact =>
  Exact.sum(monthsIn(period).map(({ month, days }) => Exact.ratio(days, daysInYear(yearOf(month)))));

function profileWeights(period: Period): ByMonth {
  const weights = ALL_MONTHS.map(() => Exact.ZERO);
  for (const { month, days } of monthsIn(period)) {
    const at = monthOfYearOf(month);
    weights[at] = valueIn(weights, at).plus(valueIn(profileOf(), at).times(Exact.ratio(days, daysIn(month))));
  }
  return weights;
}

/** Each month's share, within `period`, of what was delivered in `whole`. */
function sharesOf(period: Period, whole: Period): ByMonth {
  const weights = profileWeights(period);
  const total = Exact.sum(lengthOf(period) === lengthOf(whole) ? weights : profileWeights(whole));
  return weights.map((weight) => (weight.isZero() ? weight : weight.over(total)));
}

export function partOf({ list, period }: Segment, delivery: Delivery): InvoicePart {
  const capacity = billedCapacity(list, delivery.capacity, CAPACITY_REMEDY);
  const level = levelFor(list, capacity, delivery.yearlyUse);
  const months = monthsIn(period).map(({ month }) => monthOfYearOf(month));
  const shares = sharesOf(period, delivery.period);
  const pricesFlow = level.flow.some((price) => months.some((month) => price.months.includes(month)));
  const twelfths = monthCountOf(period).over(TWELVE);
  return {
    list,
    period,
    level,
    capacity,
    months,
    energy: scaled(shares, delivery.energy),
    flow: pricesFlow ? scaled(shares, requireFlow(delivery.flow, delivery.energy, delivery.allowZeros)) : [],
    feeShare: (price) => (accruesByDay(list, price) ? yearShareOf(period) : twelfths),
  };
}

export const partsOf = (history: PriceHistory, delivery: Delivery): InvoicePart[] =>
  segmentsOf(history, delivery.period).map((segment) => partOf(segment, delivery));
