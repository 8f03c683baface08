import { readingIn, type Usage, type UsedMonth } from "../billing/usage";
import { refusal } from "../error";
import type { Exact } from "../exact";
import { formatNumber } from "../swedish";
import { DEGREE_UNITS } from "../tariff/price-units";
import type { ChargeKind } from "./kind";
import { limitCharges, networkNeeds, weightedBy, type Gauge } from "./limits";
import { COOLING, NETWORK_COOLING, RETURN_TEMPERATURE, SUPPLY_TEMPERATURE } from "./measures";

function coolingIn(usage: Usage, month: UsedMonth): Exact {
  const given = usage.measures.find(COOLING, month.measuredIn);
  if (given) return given.value;
  const [supply, back] = [SUPPLY_TEMPERATURE, RETURN_TEMPERATURE].map(
    (measure) => usage.measures.find(measure, month.measuredIn)?.value,
  );
  if (!supply || !back) return readingIn(usage, month, COOLING).value;
  if (supply.isAbove(back)) return supply.minus(back);
  throw refusal(
    `Framledning ${formatNumber(supply)} °C är inte över returtemperatur ${formatNumber(back)} °C. Kontrollera om värdena har bytt plats.`,
    { problem: "unlikely", field: SUPPLY_TEMPERATURE.name },
  );
}

const GAUGE: Gauge = {
  label: "avkylning",
  network: NETWORK_COOLING,
  weighted: ({ usage }, month) => weightedBy(month, () => coolingIn(usage, month)),
};

export const cooling: ChargeKind = {
  id: "cooling",
  posts: ["Avkylning"],
  qualifier: { type: "limit", sides: ["under", "över"], unit: "°C", allowsNetwork: true, example: "38" },
  units: DEGREE_UNITS,
  sign: "either",
  needs: (prices) => [COOLING, ...networkNeeds(prices, GAUGE)],
  price: (prices, slice) => limitCharges(prices, slice, GAUGE),
};
