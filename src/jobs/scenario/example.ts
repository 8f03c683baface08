import type { Cell } from "../../input/values/cell";
import type { TableSource } from "../sheets/sources";
import type { Alternative } from "./alternative";

const COUNT = 40;
/** Each network, the hours that its list's effekt typically stands for, and its least and most kWh. */
const NETWORKS = [
  ["Broby", 5000, 60_000, 1_200_000],
  ["Storfors", 2200, 60_000, 1_200_000],
  ["Rundvik", 4000, 15_000, 40_000],
] as const;
const STREETS = ["Storgatan", "Skolvägen", "Ängsvägen", "Kyrkogatan", "Järnvägsgatan"];

/** Evenly scattered between 0 and 1, and the same every time. */
const scattered = (index: number, stride: number): number => (index * stride) % 1;

function exampleRow(number: number): Cell[] {
  const [place, hours, least, most] = NETWORKS[(number - 1) % NETWORKS.length] ?? NETWORKS[0];
  const use = Math.round((least * (most / least) ** scattered(number, 0.618034)) / 100) * 100;
  const capacity = Math.round((10 * use) / (hours * (0.7 + 0.6 * scattered(number, 0.414214)))) / 10;
  return [`Kund ${number}`, `${STREETS[number % STREETS.length]} ${number}`, place, use, capacity];
}

/** Made-up customers in three networks, with varied load factors. */
export const EXAMPLE_CUSTOMERS: TableSource = {
  origin: "ett påhittat exempel",
  rows: [
    ["Kund", "Adress", "Prislista", "Årsförbrukning (kWh)", "Effekt (kW)"],
    ...Array.from({ length: COUNT }, (_, index) => exampleRow(index + 1)),
  ],
};

export const EXAMPLE_ALTERNATIVES: readonly [Alternative, ...Alternative[]] = [
  {
    name: "Styrelsens mål",
    kind: "goals",
    network: "",
    typed: { Intäkt: "4", "Fast andel": "40", "Största höjning": "8" },
  },
  { name: "Lika för alla", kind: "changes", network: "", typed: { "Alla priser": "4" } },
];
