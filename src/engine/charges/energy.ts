import type { UsedMonth } from "../billing/usage";
import type { Exact } from "../exact";
import { ENERGY_UNITS } from "../tariff/price-units";
import { monthlyCharges, type ChargeKind } from "./kind";
import { peakEnergy, peakIn } from "./peak-energy";

export const wholeUse = (month: UsedMonth): Exact => month.energy;

export const energy: ChargeKind = {
  id: "energy",
  posts: [
    "Energi",
    "Energipris",
    "Energiavgift",
    "Rörlig avgift",
    "Rörlig del",
    "Rörligt pris",
    "Energidel",
    "Energikostnad",
    "Förbrukningsavgift",
  ],
  units: ENERGY_UNITS,
  isBase: true,
  needs: () => [],
  price: (prices, slice) =>
    slice.level.groups.some(({ kind }) => kind === peakEnergy)
      ? monthlyCharges(prices, slice, (month) => month.energy.minus(peakIn(slice, month)))
      : monthlyCharges(prices, slice, wholeUse),
};
