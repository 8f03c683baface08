import { monthOf } from "../../engine/calendar";
import { monthLabel } from "../../engine/swedish";
import type { TableSource } from "../sheets/sources";

const NORMAL = [560, 510, 460, 310, 160, 50, 10, 20, 120, 260, 390, 510];
const ACTUAL = [
  610, 480, 420, 320, 110, 40, 10, 10, 90, 240, 380, 450, 500, 520, 400, 270, 170, 50, 5, 25, 90, 250, 370,
  470,
];

/** Two made-up years of a building that uses 1 800 kWh a month, and 21 kWh for each degree day. */
export const SAMPLE_HISTORY: TableSource = {
  rows: [
    ["Månad", "kWh", "Graddagar", "Normal"],
    ...ACTUAL.map((actual, index) => [
      monthLabel(monthOf(2024, 0) + index),
      1800 + 21 * actual,
      actual,
      NORMAL[index % 12] ?? 0,
    ]),
  ],
  origin: "ett påhittat exempel",
};
