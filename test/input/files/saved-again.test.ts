import { readFileSync } from "node:fs";
import path from "node:path";
import { FJV, readTable, type Range } from "../../../src";
import { WAYS } from "./ways";

const rowsOf = (name: string) =>
  readFileSync(path.join(__dirname, "../../samples", name), "utf8")
    .trim()
    .split("\n")
    .map((line) => line.split(","));

/** Some columns of a result's rows, with a status cut to its first word. */
const pick = (result: unknown, ...columns: number[]) =>
  (result as Range)
    .slice(1)
    .filter((row) => row.some((cell) => cell !== ""))
    .map((row) =>
      columns
        .map((at) => row[at])
        .map((cell) => (typeof cell === "string" ? cell.split(":")[0].trim() : cell)),
    );

/** Sums a month in whole tenths, apart from the code under test. */
const monthSum = (name: string, month: string, tenths: (row: string[]) => number) =>
  rowsOf(name)
    .filter((row) => row.some((cell) => cell.startsWith(month)))
    .reduce((sum, row) => sum + Math.round(tenths(row)), 0) / 10;

const SAMPLES: Record<string, [calculate: (rows: Range) => unknown, expected: unknown]> = {
  "meter.csv": [
    (rows) => pick(FJV.MANADSVARDEN(rows, "anläggning=735999000000000017"), 0, 1, 2, 3),
    ["2025-01", "2025-02"].map((month) => [
      month,
      monthSum("meter.csv", month, (row) => +row[2] * 10),
      monthSum("meter.csv", month, (row) => +row[3] * 10),
      "Komplett",
    ]),
  ],
  "register.csv": [
    (rows) => pick(FJV.MANADSVARDEN(rows), 0, 1, 3),
    // 13 800 kWh in the 46 days from 1 March is 300 a day.
    [
      ["2024-12", 11375, "Komplett"],
      ["2025-01", 13250, "Komplett"],
      ["2025-02", 10625, "Komplett"],
      ["2025-03", 9300, "Interpolerad"],
      ["2025-04", 4500, "Ofullständig"],
    ],
  ],
  "temperature.csv": [
    (rows) => pick(FJV.GRADDAGAR(rows), 0, 1, 3),
    ["2025-03", "2025-04"].map((month) => [
      month,
      monthSum("temperature.csv", month, (row) => Math.max(0, 170 - +row[1] * 10)),
      "Komplett",
    ]),
  ],
  "customers.csv": [
    (rows) => pick(FJV.PORTFOLJ(rows), 0, 5),
    // 65 % at 80 öre and 35 % at 68 is 75,8 öre/kWh.
    [
      ["00123", 3000 + 16 * 1700 + 60640],
      ["Åkes Bageri", 135610.38],
      ["735999000000000017", 14000 + 80 * 1480 + 303200],
    ],
  ],
  "invoices.csv": [
    (rows) => pick(FJV.FAKTURAKONTROLL(rows), 0, 3, 5),
    // (250 + 2 266,67 + the energy) × 1,25; June is billed at the winter price.
    [
      ["Brf Älgen", 15145.84, "OK"],
      ["Brf Älgen", 13546.34, "OK"],
      ["00123", 5185.84, "Avvikelse"],
    ],
  ],
  "history.csv": [
    (rows) => FJV.DISTRIBUTIONSTAL("broby", rows, null, 2026, "korrigerad"),
    // 23 040 kWh in 1 440 hours, and 21 240 in 1 416.
    (16 + 15) / 2,
  ],
  "price-list.csv": [
    (rows) => FJV.ARSKOSTNAD(rows, 80000, 16),
    3000 + 16 * 1250.5 + 52000 * 1.125 + 28000 * 0.625,
  ],
};

describe.each(Object.entries(SAMPLES))("%s", (name, [calculate, expected]) => {
  test.each(Object.keys(WAYS))("gives the same result saved with %s", async (way) => {
    const fileName = way.startsWith("xlsx") ? "data.xlsx" : name;
    expect(calculate(await readTable(WAYS[way](rowsOf(name)), fileName))).toEqual(expected);
  });

  test.each([
    "semicolons",
    "decimal comma",
    "thousands by spaces",
    "thousands by points",
    "stray spaces",
    "units in the cells",
    "dates as serials",
  ])("gives the same result pasted as text with %s", (way) => {
    const lines = Buffer.from(WAYS[way](rowsOf(name)))
      .toString()
      .split("\n");
    expect(calculate(lines.map((line) => line.split(";")))).toEqual(expected);
  });
});
