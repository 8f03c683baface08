import { scaled } from "../../billing/profile";
import { Exact } from "../../exact";
import { formatNumber } from "../../swedish";
import { withParts, type Mistake } from "../mistake";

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
      return [
        ...withParts(right, figures("hög"), ({ energy }) => ({ energy: scaled(energy, factor) })),
        ...withParts(right, figures("låg"), ({ energy }) => ({
          energy: scaled(energy, Exact.ONE.over(factor)),
        })),
      ];
    }),
};
