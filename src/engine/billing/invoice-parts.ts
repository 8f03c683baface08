import type { Period } from "../calendar";
import { NO_MEASURES, type Measures } from "../charges/measures";
import { Exact } from "../exact";
import { rememberingWeakly } from "../remembering";
import { segmentsOf, type PriceHistory, type Segment } from "../tariff/price-history";
import {
  bearingFees,
  datedWeight,
  sharesBy,
  shareWithin,
  spanning,
  type DatedQuantity,
} from "./dated-quantities";
import { requireFlow } from "./flow";
import { profileWeight } from "./profile";
import { slicesOf } from "./slices";
import { monthParts, type MonthPart } from "./timeline";
import type { Slice, Usage, UsedMonth } from "./usage";

/** What an invoice states about its period. */
export interface Delivery {
  readonly period: Period;
  readonly energy: Exact;
  readonly capacity?: Exact;
  /** Then the capacity is in kW; otherwise it is in the list's own unit. */
  readonly capacityHasUnit?: boolean;
  readonly flow?: Exact;
  readonly yearlyUse?: Exact;
  readonly measures?: Measures;
  readonly allowZeros: boolean;
  /** Where an invoice's lines date them, the use and the flow are spread in these proportions. */
  readonly energyDates?: readonly DatedQuantity[];
  readonly flowDates?: readonly DatedQuantity[];
  /** The days that the fees are for, where they are not the period's: fees billed in advance. */
  readonly feePeriod?: Period;
}

/** The stretch of an invoice that one list prices. */
export interface InvoicePart extends Slice {
  readonly period: Period;
}

export const INVOICE_CAPACITY_REMEDY =
  "Ange den debiterade effekten (distributionstal, E-värde) i kW, som den står på fakturan.";

/** All the days that an invoice prices. */
export const pricedPeriod = ({ period, feePeriod }: Delivery): Period =>
  feePeriod ? spanning([period, feePeriod]) : period;

/** The period's use and flow are spread over its months by `weight`, by their own dates or by the standard profile. */
export function usageOver(
  times: readonly MonthPart[],
  delivery: Delivery,
  weight?: (time: MonthPart) => Exact,
): Usage {
  const { period, energy, capacity, flow, allowZeros, energyDates, flowDates, feePeriod } = delivery;
  const withinPeriod = (time: MonthPart): Exact => profileWeight(time).times(shareWithin(time, period));
  const energyShares = sharesBy(
    times,
    weight ?? (energyDates && datedWeight(energyDates)) ?? (feePeriod ? withinPeriod : profileWeight),
  );
  const flowWeight = flowDates && datedWeight(flowDates);
  const flowShares = flowWeight ? sharesBy(times, flowWeight) : energyShares;
  const months = times.map((time, at) => ({
    time: feePeriod ? bearingFees(time, feePeriod) : time,
    measuredIn: time.monthOfYear,
    energy: energy.times(energyShares[at] as Exact),
    capacity,
  }));
  return {
    months,
    isYear: false,
    capacityIn: delivery.capacityHasUnit ? "kW" : "bare",
    yearlyUse: delivery.yearlyUse,
    flowIn: (month) => {
      const share = flowShares[months.findIndex(({ time }) => time === month.time)] as Exact;
      return requireFlow(flow, energy, allowZeros).times(share);
    },
    measures: delivery.measures ?? NO_MEASURES,
  };
}

export const deliveredUsage = (segments: readonly Segment[], delivery: Delivery): Usage =>
  usageOver(
    segments.flatMap((segment) => monthParts(segment)),
    delivery,
  );

/** The days of a slice whose months are dated. */
export function periodOfSlice({ months }: Slice): Period | undefined {
  const [first, last] = [(months[0] as UsedMonth).time.period, (months.at(-1) as UsedMonth).time.period];
  return first && last && { first: first.first, last: last.last };
}

export const invoiceParts = (usage: Usage): InvoicePart[] =>
  slicesOf(usage, INVOICE_CAPACITY_REMEDY).map((slice) =>
    Object.assign(slice, { period: periodOfSlice(slice) as Period }),
  );

/** A table's invoices share a few periods. Past this many, a list that lives long forgets them. */
const MOST_PERIODS = 1000;
const knownMonths = rememberingWeakly<PriceHistory, Map<string, readonly MonthPart[]>>(() => new Map());

/** The months that an invoice prices, each with the list in force. */
export function periodMonths(history: PriceHistory, delivery: Delivery): readonly MonthPart[] {
  const [known, period] = [knownMonths(history), pricedPeriod(delivery)];
  const key = `${period.first} ${period.last}`;
  const found = known.get(key);
  if (found) return found;
  if (known.size >= MOST_PERIODS) known.clear();
  const months = segmentsOf(history, period).flatMap((segment) => monthParts(segment));
  known.set(key, months);
  return months;
}

export const partsOf = (history: PriceHistory, delivery: Delivery): InvoicePart[] =>
  invoiceParts(usageOver(periodMonths(history, delivery), delivery));
