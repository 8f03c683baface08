import { Exact } from "../exact";
import { TIME_UNITS } from "../tariff/price-units";
import { yearlyCharge, type ChargeKind } from "./kind";

export const fixedFee: ChargeKind = {
  id: "fixedFee",
  posts: [
    "Fast avgift",
    "Grundpris",
    "Fast pris",
    "Grundavgift",
    "Årsavgift",
    "Fast del",
    "Fast årsavgift",
    "Fast kostnad",
    "Månadsavgift",
    "Fast månadsavgift",
    "Abonnemangsavgift",
  ],
  units: TIME_UNITS,
  isBase: true,
  needs: () => [],
  price: (prices, slice) => prices.map((price) => yearlyCharge(price, slice, Exact.ONE)),
};
