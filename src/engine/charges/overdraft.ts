import { readingIn, type Slice, type UsedMonth } from "../billing/usage";
import { toKilowatts } from "../capacity/rule";
import { refusal } from "../error";
import { Exact } from "../exact";
import { formatNumber } from "../swedish";
import type { Price } from "../tariff/price";
import { CAPACITY_UNITS } from "../tariff/price-units";
import { isCharged, yearlyCharge, type Charge, type ChargeKind } from "./kind";
import type { Measure } from "./measures";

const MEASURED_CAPACITY: Measure = {
  name: "uppmätt effekt",
  kind: "number",
  unit: "kW",
  example: "130 kW",
  foundAt: "på fakturans specifikation, som högsta uppmätta effekt",
  isYearly: true,
  assume: () => Exact.ZERO,
  assumption: "inget överuttag",
};

function measuredKilowatts({ usage, months, list }: Slice): Exact {
  const { value, form } = readingIn(usage, months[0] as UsedMonth, MEASURED_CAPACITY);
  if (form !== "bare" || value.isZero() || list.capacityRule.unit === "kW") return value;
  const shown = formatNumber(value);
  throw refusal(
    `Uppmätt effekt ${shown} saknar enhet, och prislistans effekt är i kWh/dygn. Skriv "${shown} kW" eller "${shown} kWh/dygn".`,
    { problem: "ambiguous", field: MEASURED_CAPACITY.name },
  );
}

function excessCharge(price: Price, slice: Slice): Charge {
  const billed = toKilowatts(slice.capacity ?? Exact.ZERO, slice.list.capacityRule.unit);
  const measured = measuredKilowatts(slice);
  const explain = (): string =>
    `uppmätt ${formatNumber(measured)} kW mot debiterade ${formatNumber(billed)} kW`;
  return yearlyCharge(price, slice, Exact.max(Exact.ZERO, measured.minus(billed)), explain);
}

/** A yearly fee on the kW by which the measured capacity exceeds the billed one. */
export const overdraft: ChargeKind = {
  id: "overdraft",
  posts: ["Överuttag", "Överuttagsavgift", "Effektöveruttag"],
  units: CAPACITY_UNITS.filter(({ quantity }) => quantity === "kW"),
  measures: [MEASURED_CAPACITY],
  lineWords: /over ?(uttag|skrid|trasser)/,
  onLine: { measure: () => MEASURED_CAPACITY, isExcess: true },
  needs: () => ["effekt", MEASURED_CAPACITY],
  price: (prices, slice) => prices.filter(isCharged).map((price) => excessCharge(price, slice)),
};
