import { readingIn, refuseLikelyMWh, type Slice, type UsedMonth } from "../billing/usage";
import { Exact } from "../exact";
import type { Price } from "../tariff/price";
import { isCharged, yearlyCharge, type ChargeKind } from "./kind";
import type { Measure } from "./measures";

/** Even a year's highest day is more than this share of the year, but the year in MWh is not. */
const LEAST_SHARE_OF_YEAR = Exact.ratio(1, 500);
const LEAST_WITHOUT_A_YEAR = Exact.of(1000);

const measureCharged = ({ subject = "", unit }: Price): Measure => ({
  name: subject,
  kind: unit.quantity === "kWh" ? "energy" : "number",
  unit: unit.quantity,
  example: unit.quantity === "kWh" ? "193 MWh" : "1,5",
  foundAt: "som mängd på fakturans rad för avgiften",
  isYearly: true,
  ignoresCapacity: true,
});

function quantityFor(price: Price, { usage, months }: Slice): Exact {
  const measure = measureCharged(price);
  const reading = readingIn(usage, months[0] as UsedMonth, measure);
  if (measure.kind !== "energy") return reading.value;
  return refuseLikelyMWh(
    measure,
    reading,
    usage.yearlyUse?.times(LEAST_SHARE_OF_YEAR) ?? LEAST_WITHOUT_A_YEAR,
  );
}

export const quantityFee: ChargeKind = {
  id: "quantityFee",
  posts: ["Avgift på"],
  qualifier: { type: "measure", example: "maxeffekt" },
  units: "any",
  sign: "either",
  onLine: { measure: measureCharged },
  needs: (prices) => prices.map(measureCharged),
  price: (prices, slice) =>
    prices.filter(isCharged).map((price) => yearlyCharge(price, slice, quantityFor(price, slice))),
};
