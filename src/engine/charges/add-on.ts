import { Exact } from "../exact";
import { isFee } from "../tariff/price";
import { ENERGY_UNITS, TIME_UNITS, VOLUME_UNITS } from "../tariff/price-units";
import { wholeUse } from "./energy";
import { isCharged, monthlyCharges, yearlyCharge, type ChargeKind } from "./kind";

export const addOn: ChargeKind = {
  id: "addOn",
  posts: ["Tillägg"],
  qualifier: { type: "label", example: "serviceavtal" },
  units: [...TIME_UNITS, ...ENERGY_UNITS, ...VOLUME_UNITS],
  sign: "either",
  needs: (prices) => (prices.some(({ unit }) => unit.component === "flow") ? ["flöde"] : []),
  price: (prices, slice) =>
    prices.filter(isCharged).flatMap((price) => {
      const { component } = price.unit;
      if (isFee(component)) return [yearlyCharge(price, slice, Exact.ONE)];
      return monthlyCharges([price], slice, component === "flow" ? slice.usage.flowIn : wholeUse);
    }),
};

export const deduction: ChargeKind = {
  ...addOn,
  id: "deduction",
  posts: ["Avdrag"],
  qualifier: { type: "label", example: "tillverkning" },
  sign: "deduction",
};
