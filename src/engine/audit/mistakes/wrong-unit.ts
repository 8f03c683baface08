import type { InvoicePart } from "../../billing/invoice-parts";
import { Exact } from "../../exact";
import { formatNumber } from "../../swedish";
import type { Price } from "../../tariff/price";
import { withPrices, type Mistake } from "../mistake";

const MIX_UPS: readonly [factor: number, units: string][] = [
  [1000, "kWh och MWh"],
  [100, "öre och kronor"],
  [10, "öre/kWh och kr/MWh"],
];

export const wrongUnit: Mistake = {
  name: "Fel enhet",
  variants: (right) =>
    MIX_UPS.flatMap(([size, units]) => {
      const factor = Exact.of(size);
      const figures = (way: string): string =>
        `energiavgiften för ${formatNumber(right.delivery.energy)} kWh är ${formatNumber(factor)} gånger för ${way}, som när ${units} förväxlas`;
      const scaledBy =
        (by: Exact) =>
        ({ level }: InvoicePart): Price[] =>
          level.prices.map((price) =>
            price.unit.component === "energy" ? { ...price, value: price.value.times(by) } : price,
          );
      return [
        ...withPrices(right, figures("hög"), scaledBy(factor)),
        ...withPrices(right, figures("låg"), scaledBy(Exact.ONE.over(factor))),
      ];
    }),
};
