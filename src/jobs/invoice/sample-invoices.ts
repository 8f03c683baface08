import type { TableSource } from "../sheets/sources";

/** Made up: right ones, a season's price, missing VAT, a level, a minimum, flow, a copy and an unreadable one. */
export const SAMPLE_INVOICES: TableSource = {
  rows: [
    [
      "Kund",
      "Prislista",
      "Månad",
      "Förbrukning (kWh)",
      "Effekt (kW)",
      "Flöde (m³)",
      "Årsförbrukning (kWh)",
      "Fakturerat (inkl. moms)",
    ],
    ["Kund 1", "Storfors", "2025-03", 12000, 48, "", "", 18470],
    ["Kund 1", "Storfors", "2025-04", 8000, 48, "", "", 12705],
    ["Kund 2", "Broby", "2025-01", 12000, 16, "", 80000, 15146],
    ["Kund 2", "Broby", "2025-02", 10400, 16, "", 80000, 10837],
    ["Kund 3", "Broby", "2025-01", 60000, 90, "", 400000, 76250],
    ["Kund 4", "Rundvik", "2026-01", 2000, 3, "", "", 3359],
    ["Kund 5", "Bångbro", "2019-11", 22000, 120, 440, "", 18123],
    ["Kund 6", "Sandudden 2023, småhus", "2023-02", 2600, "", "", "", 3170],
    ["Kund 6", "Sandudden 2023, småhus", "2023-02", 2600, "", "", "", 3170],
    ["Kund 7", "Storfors", "2025-05", "saknas", 30, "", "", 4200],
  ],
  origin: "ett påhittat exempel",
};
