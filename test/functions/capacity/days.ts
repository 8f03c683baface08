import { priceTable } from "../helpers";

const DAY = 86_400_000;

/** ISO dates from the first to the last. */
export const datesBetween = (first, last) =>
  Array.from({ length: (Date.parse(last) - Date.parse(first)) / DAY + 1 }, (_, index) =>
    new Date(Date.parse(first) + index * DAY).toISOString().slice(0, 10),
  );

export const isWeekend = (date) => [0, 6].includes(new Date(date).getUTCDay());

/** A seasonal swing with a ragged edge, in tenths of a degree. */
export function temperatureOn(date) {
  const day = Date.parse(date) / DAY;
  return Math.round(70 - 110 * Math.cos((2 * Math.PI * (day - 20)) / 365.25) + ((day * 37) % 81) - 40) / 10;
}

export const dailyTable = (dates, kWhOn) => [["Datum", "kWh"], ...dates.map((date) => [date, kWhOn(date)])];
export const temperatureTable = (dates) => [
  ["Datum", "Temperatur"],
  ...dates.map((date) => [date, temperatureOn(date)]),
];

export const listWith = (...rows) =>
  priceTable(["Moms", "exkl"], ["Energi", 500, "kr/MWh"], ["Effektavgift", 1000, "kr/kW"], ...rows);
