import { dayOf, monthOf, weekdayOf } from "../../engine/calendar";
import { isoDate, monthLabel } from "../../engine/swedish";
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

export const SAMPLE_METERS: TableSource = {
  ...SAMPLE_HISTORY,
  rows: SAMPLE_HISTORY.rows.map((cells) => cells.slice(0, 2)),
};

export const SAMPLE_WEATHER: TableSource = {
  ...SAMPLE_HISTORY,
  rows: SAMPLE_HISTORY.rows.map((cells) => cells.toSpliced(1, 1)),
};

/** Made-up days from July 2023 to the end of 2025, of a building that uses less at weekends. */
export function sampleDays(): { meterData: TableSource; temperatures: TableSource } {
  const first = dayOf(2023, 6, 1);
  const days = Array.from({ length: dayOf(2026, 0, 1) - first }, (_, index) => {
    const season = 7 + 10 * Math.cos((2 * Math.PI * (index - 20)) / 365.25);
    const celsius = Math.round(10 * (season + 4 * Math.sin(index / 3.1) + 3 * Math.sin(index / 7.7))) / 10;
    const kWh = 180 + 52 * Math.max(0, 16 - celsius) + 60 * Math.sin(index * 2.4);
    const isWeekend = weekdayOf(first + index) % 6 === 0;
    return { date: isoDate(first + index), celsius, kWh: Math.round(isWeekend ? 0.85 * kWh : kWh) };
  });
  const { origin } = SAMPLE_HISTORY;
  return {
    meterData: { origin, rows: [["Datum", "kWh"], ...days.map(({ date, kWh }) => [date, kWh])] },
    temperatures: {
      origin,
      rows: [["Datum", "Temperatur (°C)"], ...days.map(({ date, celsius }) => [date, celsius])],
    },
  };
}
