import { pricedPeriod, type Delivery } from "../billing/invoice-parts";
import type { Period } from "../calendar";
import { refusal } from "../error";
import { Exact } from "../exact";
import { daysLabel, isoDate } from "../swedish";

/** The quantities that were billed wrongly. */
export interface Correction {
  /** Without a unit it is in the list's own. */
  readonly capacity?: { readonly value: Exact; readonly hasUnit: boolean };
  readonly yearlyUse?: Exact;
  /** The share that the meter showed too much: 0,06 divides the kWh by 1,06. Above −1. */
  readonly meterError?: Exact;
  /** The same for m³. */
  readonly flowError?: Exact;
  /** The days that were wrong. An absent end is no limit. */
  readonly days?: Partial<Period>;
}

const withoutError = (shown: Exact, error: Exact | undefined): Exact =>
  error ? shown.over(Exact.ONE.plus(error)) : shown;

export function correctedDelivery(delivery: Delivery, correction: Correction): Delivery {
  const { capacity, yearlyUse, meterError, flowError } = correction;
  return {
    ...delivery,
    energy: withoutError(delivery.energy, meterError),
    flow: delivery.flow && withoutError(delivery.flow, flowError),
    capacity: capacity ? capacity.value : delivery.capacity,
    capacityHasUnit: capacity ? capacity.hasUnit : delivery.capacityHasUnit,
    yearlyUse: yearlyUse ?? delivery.yearlyUse,
  };
}

/** Fees may be billed in advance, so the effekt can be for other days than the use. */
export function correctedDays(
  delivery: Delivery,
  { capacity, yearlyUse, meterError, flowError }: Correction,
): Period {
  if (!capacity && !yearlyUse) return delivery.period;
  return meterError || flowError ? pricedPeriod(delivery) : (delivery.feePeriod ?? delivery.period);
}

/** Whether the correction covers these days. It is refused if it covers only some of them. */
export function covers({ days = {} }: Correction, period: Period): boolean {
  const { first = -Infinity, last = Infinity } = days;
  if (period.last < first || period.first > last) return false;
  if (period.first >= first && period.last <= last) return true;
  const [key, limit, whole] =
    period.first < first ? ["från", first, period.first] : ["till", last, period.last];
  throw refusal(
    `Fakturan gäller ${daysLabel(period)}, och rättelsens gräns ${isoDate(limit)} ligger inne i den. Flytta gränsen, till exempel "${key}=${isoDate(whole)}", eller dela fakturan på två rader.`,
    { problem: "ambiguous", field: key },
  );
}
