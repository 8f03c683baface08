import { SAMPLE_HISTORY } from "../capacity/sample-history";
import type { TableSource } from "../sheets/sources";

/** Name, list, category, today's effekt, and size as a multiple of the sample building. */
const CUSTOMERS = [
  ["Brf Eken", "broby", "bostäder", 18, 1],
  ["Brf Linden", "broby", "bostäder", 39, 2.4],
  ["Vårdcentralen", "broby", "bostäder", 88, 4.6],
  ["Centralskolan", "storfors-2025", "skolor", 265, 5.8],
  ["Brf Älvkanten", "storfors-2025", "bostäder", 128, 3.1],
  ["Verkstaden", "storfors-2025", "industrier", 120, 2.2],
  ["Brf Nybygget", "storfors-2025", "bostäder", 60, 2.5],
] as const;
/** Its history starts too late for a revision. */
const NEWCOMER = "Brf Nybygget";

const { origin, rows } = SAMPLE_HISTORY;
const months = rows.slice(1);

export const SAMPLE_REVISION: Readonly<Record<"customers" | "history" | "degreeDays", TableSource>> = {
  customers: {
    origin,
    rows: [
      ["Kund", "Prislista", "Kategori", "Effekt (kW)"],
      ...CUSTOMERS.map((customer) => customer.slice(0, 4)),
    ],
  },
  history: {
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
  degreeDays: { origin, rows: rows.map((cells) => cells.filter((_, column) => column !== 1)) },
};

export const SAMPLE_YEAR = "2026";
