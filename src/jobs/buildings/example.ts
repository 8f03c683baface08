import { ALL_MONTHS, monthOf } from "../../engine/calendar";
import { monthLabel } from "../../engine/swedish";
import { FJV } from "../../functions";
import type { Cell } from "../../input/values/cell";
import type { TableSource } from "../sheets/sources";

/** The year that the example closes. Its budget is for the next. */
export const EXAMPLE_YEAR = 2026;

const origin = "ett påhittat exempel";

/** Name, cost centre, Atemp, list, budgeted kWh and kW, and then how the year went: a factor on the use, and the billed kW. */
const BUILDINGS = [
  ["Kvarteret Eken", "410 Bostäder", 720, "Broby", 80_000, 16, 1, 16],
  ["Kvarteret Linden", "410 Bostäder", 2650, "Markaryd", 340_000, 66, 0.94, 66],
  ["Centralskolan", "520 Skolor", 1900, "Storfors", 193_000, 88, 1.12, 96],
  ["Sporthallen", "520 Skolor", 3400, "Storfors", 420_000, 210, 1, 210],
  ["Villan", "410 Bostäder", 160, "Rundvik", 20_000, 4.5, 1.02, 4.5],
] as const;

const NORMAL = [560, 510, 460, 310, 160, 50, 10, 20, 120, 260, 390, 510];
const ACTUAL = [610, 540, 430, 290, 140, 40, 10, 15, 100];
const SHARES = [0.15, 0.14, 0.12, 0.09, 0.05, 0.03, 0.03, 0.03, 0.05];
/** September's invoice has not come for these. */
const LATE: readonly string[] = ["Sporthallen", "Villan"];

const label = (month: number): string => monthLabel(monthOf(EXAMPLE_YEAR, month));

export const EXAMPLE_BUILDINGS: TableSource = {
  origin,
  rows: [
    ["Fastighet", "Kostnadsställe", "Atemp (m²)", "Prislista", "Årsförbrukning (kWh)", "Effekt (kW)"],
    ...BUILDINGS.map((building) => building.slice(0, 6)),
  ],
};

function invoices(): Cell[][] {
  return BUILDINGS.flatMap(([name, , , list, yearlyUse, , factor, kW]) =>
    SHARES.slice(0, LATE.includes(name) ? -1 : undefined).map((share, month) => {
      const weather = 0.3 + (0.7 * (ACTUAL[month] ?? 0)) / (NORMAL[month] ?? 1);
      const kWh = Math.round(yearlyUse * share * factor * (share > 0.03 ? weather : 1));
      const amount = FJV.MANADSKOSTNAD(list, label(month), kWh, kW, null, yearlyUse);
      return [name, label(month), kWh, kW, amount];
    }),
  );
}

export const exampleYear = (): Readonly<Record<"customers" | "invoices" | "weather", TableSource>> => ({
  customers: EXAMPLE_BUILDINGS,
  invoices: {
    origin,
    rows: [["Fastighet", "Månad", "kWh", "Effekt (kW)", "Belopp (exkl. moms)"], ...invoices()],
  },
  weather: {
    origin,
    rows: [
      ["Månad", "Graddagar", "Normal"],
      ...ALL_MONTHS.slice(0, ACTUAL.length).map((month) => [
        label(month),
        ACTUAL[month] ?? 0,
        NORMAL[month] ?? 0,
      ]),
    ],
  },
});
