import fc from "fast-check";
import { days, HOUR, months, result, swedishTime, times } from "./rows";

const HEADER = ["Avläsningsdatum", "Mätarställning (kWh)"];
const monthly = (...values: (number | string)[]) => [
  HEADER,
  ...values.map((value, at) => [`2025-0${at + 1}-01`, value]),
];

test("a month is the difference between the readings at its ends", () => {
  expect(result(monthly(1000.1, 1900.3))).toEqual([
    ["2025-01", 900.2, "", "Komplett: läst som mätarställningar"],
  ]);
});

test("a boundary between two readings is interpolated by days, also across summer time", () => {
  // 10 kWh a day, then 20.
  const rows = [
    ["2025-02-19", 0],
    ["2025-03-11", 200],
    ["2025-04-11", 820],
  ];
  expect(months([HEADER, ...rows])).toEqual([
    ["2025-02", 100, "Ofullständig"],
    ["2025-03", 100 + 420, "Interpolerad"],
    ["2025-04", 200, "Ofullständig"],
  ]);
});

test.each(["", "-", 0])("a reading of %j is skipped", (blank) => {
  expect(months(monthly(1000, blank, 1590))).toEqual([
    ["2025-01", 310, "Interpolerad"],
    ["2025-02", 280, "Interpolerad"],
  ]);
});

test.each([0, 40])("a new meter from %d leaves its month incomplete, never negative", (start) => {
  expect(months(monthly(5000, 5900, start, start + 700))).toEqual([
    ["2025-01", 900, "Komplett"],
    ["2025-02", "", "Ofullständig"],
    ["2025-03", 700, "Komplett"],
  ]);
});

test("sums for the year to date are not use, unless val says so", () => {
  const sums = [12, 23, 33, 40, 44, 47, 49, 51, 55, 61, 70, 80];
  const rows = [2024, 2025].flatMap((year) => sums.map((sum, at) => [year * 100 + at + 1, sum * 1000]));
  const table = [["Månad", "Förbrukning (kWh)"], ...rows];
  expect(() => result(table)).toThrow(/summerade från årets början/);
  expect(result(table, "typ=förbrukning")[1][1]).toBe(23000);
});

test("the climb back from a misread register is not use", () => {
  expect(months(monthly(5000, 590, 6700, 7300)).map(([, kWh]) => kWh)).toEqual(["", "", 600]);
});

test("a facility's new meter is not subtracted from its old one", () => {
  const rows = [
    ["A", 1, "2025-01-01", 100],
    ["A", 1, "2025-02-01", 900],
    ["A", 2, "2025-03-01", 50000],
    ["A", 2, "2025-04-01", 50700],
  ];
  expect(months([["Anläggning", "Mätarnummer", ...HEADER], ...rows]).map(([, kWh]) => kWh)).toEqual([
    800,
    "",
    700,
  ]);
});

test("hourly registers in Swedish time are found by their rise, in any order", () => {
  const rows = times("2025-09-30T22:00Z", "2025-11-01T00:00Z", HOUR).map((time, at) => [
    swedishTime(time),
    5000 + 2 * at,
    70 + at / 10,
  ]);
  expect(result([["time", "energy_heat_kwh", "volume_flow_m3"], ...rows.toReversed()])).toEqual([
    ["2025-10", 1490, 74.5, "Komplett: läst som mätarställningar"],
  ]);
});

describe("use or registers", () => {
  const rising = (count: number, header = "Värde (kWh)") => [
    ["Datum", header],
    ...days("2025-01-01", "2025-03-01")
      .slice(0, count)
      .map((day, at) => [day, 1000 + 10 * at]),
  ];

  test("24 values that never fall are registers, and 23 are unclear", () => {
    expect(months(rising(24))[0][1]).toBe(230);
    expect(() => result(rising(23))).toThrow(/typ=förbrukning.*typ=ställning/);
  });

  test("a long rise with one fall is unclear", () => {
    expect(() => result([...rising(40), ["2025-02-10", 3]])).toThrow(/typ=/);
  });

  test("a register's header above values that often fall is unclear", () => {
    expect(() => result(monthly(900, 800, 600, 700))).toThrow(/typ=/);
  });

  test("typ and the header decide", () => {
    expect(months(rising(3), "typ=ställning")[0][1]).toBe(20);
    expect(months(rising(3, "Förbrukning"))[0][1]).toBe(3030);
    expect(months(rising(24), "typ=förbrukning")[0][1]).toBe(24 * 1115);
  });

  test.each([
    ["Förbrukning (kWh)", [900, 800, 600, 300], [5000, 5016, 5028, 5034]],
    ["Mätarställning (kWh)", [5000, 5900, 6700, 7300], [18, 19, 12, 6]],
  ])("a volume that moves unlike its %s is left out", (header, energy, volume) => {
    const rows = energy.map((value, at) => [`2025-0${at + 1}-01`, value, volume[at]]);
    expect(result([["Datum", header, "m³"], ...rows])[0]).toEqual([
      "2025-01",
      900,
      "",
      expect.stringMatching(/m³ är utelämnat/),
    ]);
  });

  test("one reading is not enough", () => expect(() => result(monthly(1000))).toThrow(/minst två/));
});

test("the months add up to the register's whole rise", () => {
  const steps = fc.array(fc.tuple(fc.integer({ min: 1, max: 2000 }), fc.nat(50)), {
    minLength: 1,
    maxLength: 30,
  });
  fc.assert(
    fc.property(steps, (given) => {
      let [time, value] = [Date.parse("2024-01-10T05:00Z"), 1000];
      const rows = [[0, 0], ...given].map(([hours, kW]) => [
        new Date((time += hours * HOUR)).toISOString(),
        (value += hours * kW),
      ]);
      const total = result([HEADER, ...rows]).reduce((sum, [, kWh]) => sum + Number(kWh), 0);
      expect(total).toBeCloseTo(value - 1000, 6);
    }),
    { seed: 4 },
  );
});

test.each([
  ["a leap that falls back", [50000, 53000, 556000, 58000, 60000], [3000, "", "", 2000]],
  ["a dip of two readings", [50000, 53000, 5560, 5800, 59500, 60000], [3000, "", 240, "", 500]],
  ["empty cells as 0 before the first reading", [0, 0, 55600, 58000], [2400]],
])("%s is never use", (_, readings, kWh) => {
  expect(months(monthly(...readings)).map(([, value]) => value)).toEqual(kWh);
});

test.each([
  ["Mätarställning (kWh)", "2025-01"],
  ["Mätarställning vid månadens slut (kWh)", "2025-02"],
  ["Ackumulerad förbrukning (kWh)", "2025-02"],
])("under %s, the rise from January's row to February's is the use of %s", (header, month) => {
  expect(
    months([
      ["Månad", header],
      ["2025-01", 50000],
      ["2025-02", 53000],
    ]),
  ).toEqual([[month, 3000, "Komplett"]]);
});

test("an opening register belongs to its period's start", () => {
  const rows = [
    ["2025-01-01", "2025-01-31", 50000],
    ["2025-02-01", "2025-02-28", 53000],
  ];
  expect(months([["Från", "Till", "Ingående mätarställning (kWh)"], ...rows])).toEqual([
    ["2025-01", 3000, "Komplett"],
  ]);
});
