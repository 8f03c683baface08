import type { Period } from "../calendar";
import { NO_MEASURES, type Measures } from "../charges/measures";
import { Exact } from "../exact";
import { segmentsOf, type PriceHistory, type Segment } from "../tariff/price-history";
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
}

/** The stretch of an invoice that one list prices. */
export interface InvoicePart extends Slice {
  readonly period: Period;
}

export const INVOICE_CAPACITY_REMEDY =
  "Ange den debiterade effekten (distributionstal, E-värde) i kW, som den står på fakturan.";

/** The period's use and flow are spread over its months by `weight`. */
export function deliveredUsage(
  segments: readonly Segment[],
  delivery: Delivery,
  weight: (time: MonthPart) => Exact = profileWeight,
): Usage {
  const { energy, capacity, flow, allowZeros } = delivery;
  const times = segments.flatMap((segment) => monthParts(segment));
  const total = times.length > 1 ? Exact.sum(times.map(weight)) : undefined;
  const shareIn = (time: MonthPart): Exact => (total ? weight(time).over(total) : Exact.ONE);
  return {
    months: times.map((time) => ({
      time,
      measuredIn: time.monthOfYear,
      energy: energy.times(shareIn(time)),
      capacity,
    })),
    isYear: false,
    capacityIn: delivery.capacityHasUnit ? "kW" : "bare",
    yearlyUse: delivery.yearlyUse,
    flowIn: ({ time }) => requireFlow(flow, energy, allowZeros).times(shareIn(time)),
    measures: delivery.measures ?? NO_MEASURES,
  };
}

/** The days of a slice whose months are dated. */
export function periodOfSlice({ months }: Slice): Period | undefined {
  const [first, last] = [(months[0] as UsedMonth).time.period, (months.at(-1) as UsedMonth).time.period];
  return first && last && { first: first.first, last: last.last };
}

export const invoiceParts = (usage: Usage): InvoicePart[] =>
  slicesOf(usage, INVOICE_CAPACITY_REMEDY).map((slice) => ({
    ...slice,
    period: periodOfSlice(slice) as Period,
  }));

export const partsOf = (history: PriceHistory, delivery: Delivery): InvoicePart[] =>
  invoiceParts(deliveredUsage(segmentsOf(history, delivery.period), delivery));
