// A built-in tariff's months, worked out a second time in decimal.js.
import fc from "fast-check";
import { Decimal, isWinter, TARIFFS, termsOf } from "../tariffs";

export const PROFILE = [15, 13, 12, 9, 5, 3, 2, 3, 5, 8, 11, 14];
export const label = (month, year = 2027) => `${year}-${String(month + 1).padStart(2, "0")}`;
export const rounded = (amount) => new Decimal(amount).toDecimalPlaces(30).toDecimalPlaces(2).toNumber();
export const sum = (terms) => Decimal.sum(0, ...terms);

/** Without VAT and unrounded. `fees` is the share of the month's fees to pay. */
export function monthCost(tariff, month, { kWh, m3, kW, yearlyUse, fees = 1 }) {
  const { fixed, capacity, capacityFee, flowFee } = termsOf(tariff, kW, yearlyUse);
  const cost = new Decimal(capacity)
    .times(capacityFee)
    .plus(fixed)
    .div(12)
    .times(fees)
    .plus(new Decimal(kWh).times(tariff.energy[Number(isWinter(month))]))
    .plus(new Decimal(m3).times(flowFee));
  return tariff.hasVat ? cost.div(1.25) : cost;
}

/** The share of a month of 2027 between two days of that year, counted from 0. */
export function shareBetween(month, first, last) {
  const start = (at) => (Date.UTC(2027, at) - Date.UTC(2027, 0)) / 86_400_000;
  const days = Math.min(last + 1, start(month + 1)) - Math.max(first, start(month));
  return new Decimal(Math.max(0, days)).div(start(month + 1) - start(month));
}

export const dayOfYear = (day) => new Date(Date.UTC(2027, 0, 1 + day)).toISOString().slice(0, 10);

export const buildings = fc.array(
  fc.record({
    tariff: fc.constantFrom(...TARIFFS),
    use: fc.integer({ min: 600, max: 6000 }).map((hundreds) => hundreds * 100),
    kW: fc.integer({ min: 100, max: 1500 }).map((tenths) => tenths / 10),
    flow: fc.integer({ min: 1000, max: 9000 }),
  }),
  { minLength: 1, maxLength: 4 },
);

export const tableOf = (some, headers = [], cellsOf = () => []) => [
  ["Kund", "Prislista", "Årsförbrukning", "Effekt", "Flöde", ...headers],
  ...some.map((one, at) => [`K${at}`, one.tariff.id, one.use, one.kW, one.flow, ...cellsOf(one, at)]),
];

export const budgetMonth = ({ tariff, use, kW, flow }, month) =>
  monthCost(tariff, month, {
    kWh: new Decimal(use).times(PROFILE[month]).div(100),
    m3: new Decimal(flow).times(PROFILE[month]).div(100),
    kW,
    yearlyUse: use,
  });
