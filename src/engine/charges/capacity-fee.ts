import type { Slice } from "../billing/usage";
import { Exact } from "../exact";
import { formatNumber } from "../swedish";
import type { Price } from "../tariff/price";
import { CAPACITY_UNITS } from "../tariff/price-units";
import { yearlyCharge, type Charge, type ChargeKind } from "./kind";

/** `prices` are the steps of a staircase, from the lowest. */
function steppedCharges(prices: readonly Price[], slice: Slice, capacity: Exact): Charge[] {
  return prices.flatMap((price, index) => {
    const [from = Exact.ZERO, to] = [price.levelFrom, prices[index + 1]?.levelFrom];
    if (!capacity.isAbove(from)) return [];
    const explain = (): string =>
      `steget ${to ? `${formatNumber(from)}–${formatNumber(to)}` : `över ${formatNumber(from)}`} ${price.unit.quantity}`;
    return [yearlyCharge(price, slice, (to ? Exact.min(capacity, to) : capacity).minus(from), explain)];
  });
}

export const capacityFee: ChargeKind = {
  id: "capacityFee",
  posts: [
    "Effektavgift",
    "Effektpris",
    "Distributionsavgift",
    "Kapacitetspris",
    "Kapacitetsavgift",
    "Effektdel",
    "Effektkostnad",
  ],
  units: CAPACITY_UNITS,
  isBase: true,
  needs: () => ["effekt"],
  price: (prices, slice) => {
    const { capacity, list } = slice;
    if (!capacity) return [];
    return list.levelType === "trappa" && prices[0]?.levelFrom
      ? steppedCharges(prices, slice, capacity)
      : prices.map((price) => yearlyCharge(price, slice, capacity));
  },
};
