import { readingIn } from "../billing/usage";
import { DEGREE_UNITS } from "../tariff/price-units";
import type { ChargeKind } from "./kind";
import { limitCharges, networkNeeds, weightedBy, type Gauge } from "./limits";
import { NETWORK_RETURN_TEMPERATURE, RETURN_TEMPERATURE } from "./measures";

const GAUGE: Gauge = {
  label: "returtemperatur",
  network: NETWORK_RETURN_TEMPERATURE,
  weighted: ({ usage }, month) => weightedBy(month, () => readingIn(usage, month, RETURN_TEMPERATURE).value),
};

export const returnTemperature: ChargeKind = {
  id: "returnTemperature",
  posts: ["Returtemperatur", "Returtemp"],
  qualifier: { type: "limit", sides: ["över", "under"], unit: "°C", allowsNetwork: true, example: "37,5" },
  units: DEGREE_UNITS,
  sign: "either",
  needs: (prices) => [RETURN_TEMPERATURE, ...networkNeeds(prices, GAUGE)],
  price: (prices, slice) => limitCharges(prices, slice, GAUGE),
};
