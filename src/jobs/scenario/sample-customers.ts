import { listNamed } from "../../catalogue/lookup";
import { measuresNeeded, needsOf } from "../../engine/charges";
import type { Measure } from "../../engine/charges/measures";
import { capitalised } from "../../engine/swedish";
import type { PriceList } from "../../engine/tariff/price-list";
import type { Cell } from "../../input/values/cell";
import type { TableSource } from "../sheets/sources";

const COUNT = 40;
const MIXED_BASE = ["broby", "storfors-2025", "rundvik-2026"];

/** Evenly scattered between 0 and 1, and the same every time. */
const scattered = (index: number, stride: number): number => (index * stride) % 1;

function sampleMeasure({ isYearly, kind, unit, example }: Measure, use: number, capacity: number): Cell {
  if (!isYearly) return example;
  return kind === "energy" ? use : unit === "kW" ? capacity : example;
}

function sampleFigures(list: PriceList, index: number): { use: number; capacity: number; flow: number } {
  const [least, most] = list.customerType === "småhus" ? [12_000, 40_000] : [60_000, 1_200_000];
  const typicalHours = list.capacityRule.method === "medeleffekt" ? 5000 : 2200;
  const use = Math.round((least * (most / least) ** scattered(index, 0.618034)) / 100) * 100;
  const capacity = Math.round((10 * use) / (typicalHours * (0.7 + 0.6 * scattered(index, 0.414214)))) / 10;
  return { use, capacity, flow: Math.round((use / 1000) * (16 + 10 * scattered(index, 0.732051))) };
}

/** Made-up customers of a size that the list has prices for, with varied load factors. Without a list, in three networks. */
export function sampleCustomers(only?: PriceList): TableSource {
  const lists = only ? [only] : MIXED_BASE.map(listNamed);
  const hasFlow = needsOf(lists).includes("flöde");
  const measures = measuresNeeded(lists).filter((measure) => !measure.isRunningTotal);
  const rows = Array.from({ length: COUNT }, (_, index): Cell[] => {
    const list = lists[index % lists.length] as PriceList;
    const { use, capacity, flow } = sampleFigures(list, index + 1);
    return [
      `Kund ${index + 1}`,
      ...(only ? [] : list.places.slice(0, 1)),
      use,
      capacity,
      ...(hasFlow ? [flow] : []),
      ...measures.map((measure) => sampleMeasure(measure, use, capacity)),
    ];
  });
  const header = [
    "Kund",
    ...(only ? [] : ["Prislista"]),
    "Årsförbrukning (kWh)",
    "Effekt (kW)",
    ...(hasFlow ? ["Flöde (m³)"] : []),
    ...measures.map(({ name }) => capitalised(name)),
  ];
  return { rows: [header, ...rows], origin: "ett påhittat exempel" };
}
