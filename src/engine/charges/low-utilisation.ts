import { requireYearlyUse, type Slice } from "../billing/usage";
import { toKilowatts } from "../capacity/rule";
import { Exact } from "../exact";
import { formatNumber } from "../swedish";
import { fixedLimit, type Price } from "../tariff/price";
import { priceUnit } from "../tariff/price-units";
import { isCharged, yearlyCharge, type Charge, type ChargeKind } from "./kind";

function shortfallCharge(price: Price, prices: readonly Price[], slice: Slice): Charge {
  const power = toKilowatts(slice.capacity ?? Exact.ZERO, slice.list.capacityRule.unit);
  const use = requireYearlyUse(slice.usage, "avgiften för låg utnyttjningstid");
  const limit = fixedLimit(price);
  // A lower limit takes over where the use falls short of that too.
  const floor = prices
    .map(fixedLimit)
    .filter((other) => other.isBelow(limit))
    .reduce((highest, other) => Exact.max(highest, other.times(power)), use);
  const explain = (): string =>
    `${formatNumber(use)} kWh / ${formatNumber(power)} kW är ${formatNumber(use.over(power), 1)} timmar, mot gränsen ${formatNumber(limit)}`;
  return yearlyCharge(price, slice, Exact.max(Exact.ZERO, limit.times(power).minus(floor)), explain);
}

export const lowUtilisation: ChargeKind = {
  id: "lowUtilisation",
  posts: ["Utnyttjningstid", "Utnyttjandetid"],
  qualifier: { type: "limit", sides: ["under"], unit: "timmar", example: "2300" },
  units: [{ ...priceUnit("capacity", "kWh"), symbol: "kr/kW/h" }],
  sign: "either",
  needs: () => ["effekt", "årsförbrukning"],
  price: (prices, slice) => prices.filter(isCharged).map((price) => shortfallCharge(price, prices, slice)),
};
