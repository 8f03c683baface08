import { calculateCapacity } from "../../../src/functions/capacity/calculation";
import { plotDays } from "../../../src/jobs/capacity/day-plot";
import {
  dailyTable,
  datesBetween,
  listWith,
  temperatureOn,
  temperatureTable,
} from "../../functions/capacity/days";
import { serial } from "../../functions/helpers";

const JANUARY = datesBetween("2025-01-01", "2025-01-31");
const HISTORY = dailyTable(JANUARY, (date) => Math.round(240 * (50 - 2 * temperatureOn(date))) / 10);
const plot = (weather, ...rule) =>
  plotDays(
    calculateCapacity(listWith(...rule, ["År i underlag", 1]), HISTORY, null, 2026, weather, null).derivation,
  );

test("a signature has its weekdays, its weekends, its line and the billed point", () => {
  const { across, counted, leftOut, lines, billed } = plot(
    temperatureTable(JANUARY),
    ["Metod", "effektsignatur", "", "jan"],
    ["Dimensionerande temperatur", -15],
    ["Dygn", "vardagar"],
  );
  expect([across, counted.length, leftOut.length]).toEqual(["temperature", 23, 8]);
  for (const { x, y } of [...counted, ...leftOut, ...lines[0]]) expect(y).toBeCloseTo(50 - 2 * x, 9);
  expect(billed).toMatchObject([{ x: -15, y: 80 }]);
});

test("peak days without temperatures stand by date, under the billed level", () => {
  const { across, counted, peaks, billed } = plot(
    null,
    ["Metod", "toppdygn", "", "jan"],
    ["Antal dygn", 3],
    ["Lägsta effekt", 99],
  );
  expect([across, counted.length, peaks.length]).toEqual(["date", 28, 3]);
  expect(Math.min(...peaks.map(({ y }) => y))).toBeGreaterThanOrEqual(Math.max(...counted.map(({ y }) => y)));
  expect(billed).toMatchObject([
    { x: serial("2025-01-01"), y: 99 },
    { x: serial("2025-01-31"), y: 99 },
  ]);
});
