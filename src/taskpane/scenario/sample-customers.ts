import { pricesOf, type PriceList } from "../../engine/tariff/price-list";
import type { TableSource } from "../sheets/sources";

const COUNT = 40;

/** Evenly scattered between 0 and 1, and the same every time. */
const scattered = (index: number, stride: number): number => (index * stride) % 1;

/** Made-up customers of a size that the list has prices for, with varied load factors. */
export function sampleCustomers(list: PriceList): TableSource {
  const [least, most] = list.customerType === "småhus" ? [12_000, 40_000] : [60_000, 1_200_000];
  const typicalHours = list.capacityRule.method === "medeleffekt" ? 5000 : 2200;
  const hasFlow = pricesOf(list, "flow").length > 0;
  const rows = Array.from({ length: COUNT }, (_, index) => {
    const use = Math.round((least * (most / least) ** scattered(index + 1, 0.618034)) / 100) * 100;
    const capacity =
      Math.round((10 * use) / (typicalHours * (0.7 + 0.6 * scattered(index + 1, 0.414214)))) / 10;
    const flow = Math.round((use / 1000) * (16 + 10 * scattered(index + 1, 0.732051)));
    return [`Kund ${index + 1}`, use, capacity, ...(hasFlow ? [flow] : [])];
  });
  return {
    rows: [["Kund", "Årsförbrukning (kWh)", "Effekt (kW)", ...(hasFlow ? ["Flöde (m³)"] : [])], ...rows],
    origin: "ett påhittat exempel",
  };
}
