import type { MonthOfYear } from "../calendar";
import { Exact } from "../exact";
import { rateOf, type Price } from "../tariff/price";
import type { Band, Level } from "../tariff/price-list";
import { sumOver, type ByMonth } from "../billing/profile";

/** What is to be priced, be it a year or a part of an invoice. */
export interface Supply {
  readonly level: Level;
  readonly capacity?: Exact;
  readonly energy: ByMonth;
  readonly flow: ByMonth;
  /** The months that the supply touches; absent for a whole year. */
  readonly months?: readonly MonthOfYear[];
  /** The share of a year's fee to pay. */
  readonly feeShare: (price: Price) => Exact;
}

/** One price times its quantity, unrounded and in the list's VAT basis. */
export interface Charge {
  readonly price: Price;
  /** 1 for a fixed fee; otherwise kW, kWh or m³. */
  readonly quantity: Exact;
  readonly amount: Exact;
  readonly band?: Band;
}

function capacityIn({ from, to }: Band, capacity: Exact): Exact {
  const top = to ? Exact.min(capacity, to) : capacity;
  return from ? top.minus(from) : top;
}

export function chargesFor({ level, capacity, energy, flow, months, feeShare }: Supply): Charge[] {
  const charges: Charge[] = [];
  const addFee = (price: Price, quantity: Exact, band?: Band): void => {
    charges.push({ price, quantity, amount: rateOf(price).times(quantity).times(feeShare(price)), band });
  };
  const addDelivered = (price: Price, delivered: ByMonth): void => {
    if (months && !months.some((month) => price.months.includes(month))) return;
    const quantity = sumOver(delivered, price.months);
    charges.push({ price, quantity, amount: rateOf(price).times(quantity), band: undefined });
  };

  if (level.fixed) addFee(level.fixed, Exact.ONE);
  for (const band of level.bands) {
    if (capacity && (!band.from || capacity.isAbove(band.from)))
      addFee(band.price, capacityIn(band, capacity), band);
  }
  for (const price of level.energy) addDelivered(price, energy);
  for (const price of level.flow) addDelivered(price, flow);
  return charges;
}
