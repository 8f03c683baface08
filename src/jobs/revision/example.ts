import { SAMPLE_HISTORY, SAMPLE_WEATHER } from "../capacity/sample-history";
import type { TableSource } from "../sheets/sources";

/** Name, list, category, today's effekt, and size as a multiple of the sample building. */
const CUSTOMERS = [
  ["Brf Eken", "Broby", "bostäder", 18, 1],
  ["Brf Linden", "Broby", "bostäder", 39, 2.4],
  ["Vårdcentralen", "Broby", "bostäder", 88, 4.6],
  ["Centralskolan", "Storfors", "skolor", 265, 5.8],
  ["Brf Älvkanten", "Storfors", "bostäder", 128, 3.1],
  ["Verkstaden", "Storfors", "industrier", 120, 2.2],
  ["Brf Nybygget", "Storfors", "bostäder", 60, 2.5],
] as const;
/** Its history starts too late for a revision. */
const NEWCOMER = "Brf Nybygget";

const { origin, rows } = SAMPLE_HISTORY;
const months = rows.slice(1);

export const EXAMPLE_TABLES: Readonly<Record<"customers" | "meters" | "weather", TableSource>> = {
  customers: {
    origin,
    rows: [
      ["Kund", "Prislista", "Kategori", "Effekt (kW)"],
      ...CUSTOMERS.map((customer) => customer.slice(0, 4)),
    ],
  },
  meters: {
    origin,
    rows: [
      ["Kund", "Månad", "kWh"],
      ...CUSTOMERS.flatMap(([name, , , , size]) =>
        months
          .slice(name === NEWCOMER ? 16 : 0)
          .map(([month = null, kWh]) => [name, month, Math.round(Number(kWh) * size)]),
      ),
    ],
  },
  weather: SAMPLE_WEATHER,
};

export const EXAMPLE_YEAR = 2026;
