import { VOLUME_UNITS } from "../tariff/price-units";
import { numberSetting, type ChargeKind } from "./kind";
import { limitCharges, megawattHours, networkNeeds, type Gauge } from "./limits";
import { NETWORK_FLOW_RATIO } from "./measures";

const STEP = { name: "Q/W-steg", example: "1" };

const GAUGE: Gauge = {
  label: "Q/W",
  network: NETWORK_FLOW_RATIO,
  weighted: ({ usage, list }, month) => {
    const volume = usage.flowIn(month);
    const step = numberSetting(list, STEP)?.times(megawattHours(month));
    return step && !step.isZero() ? volume.over(step).round(0).times(step) : volume;
  },
};

export const flowRatio: ChargeKind = {
  id: "flowRatio",
  posts: ["Q/W", "Q/W-avgift", "Flödespremie"],
  qualifier: { type: "limit", sides: ["över", "under"], unit: "m³/MWh", allowsNetwork: true, example: "19" },
  units: VOLUME_UNITS,
  sign: "either",
  settings: [STEP],
  needs: (prices) => ["flöde", ...networkNeeds(prices, GAUGE)],
  price: (prices, slice) => limitCharges(prices, slice, GAUGE),
};
