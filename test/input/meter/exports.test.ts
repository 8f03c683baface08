import { GRADDAGAR } from "../../../src/functions/meter/degree-days";
import type { Cell, Range } from "../../../src/input/values/cell";
import { days, HOUR, months, result, swedishTime, times } from "./rows";

const FEBRUARY = days("2025-02-01", "2025-03-01");
const HOURS = Array.from({ length: 24 }, (_, hour) => hour);
const YEAR = [14200, 12700, 9900, 5800, 3100, 1500, 1200, 1400, 2900, 6100, 9800, 13100];
const label = (at: number) => `2025-${String(at + 1).padStart(2, "0")}`;
const monthly = (header: Cell[], row: (kWh: number, at: number) => Cell[]): Range => [
  ["Månad", ...header],
  ...YEAR.map((kWh, at) => [label(at), ...row(kWh, at)]),
];
const daily = (header: string, value: (at: number) => Cell, dates = FEBRUARY): Range => [
  ["Datum", header],
  ...dates.map((day, at) => [day, value(at)]),
];
const statuses = (table: Range) => result(table).map((row) => String(row[3]));

describe("a title that names the energy, above", () => {
  test.each([[["2025-01", "2025-02", "2025-03"]], [[45658, 45689, 45717]]])(
    "months across as %j",
    (labels) => {
      const table = [
        ["Förbrukning (MWh)", "", "", ""],
        ["Anläggning", ...labels],
        ["A", 14.2, 12.7, 9.9],
      ];
      expect(months(table)[1]).toEqual(["2025-02", 12700, "Komplett"]);
    },
  );

  test("hours across", () => {
    const rows = FEBRUARY.map((day) => [day, ...HOURS.map((hour) => 3 + (hour % 2))]);
    const table = [["Timvärden (kWh)", ...HOURS.map(() => "")], ["Datum", ...HOURS], ...rows];
    expect(months(table)).toEqual([["2025-02", 28 * 84, "Komplett"]]);
  });
});

describe("summer time", () => {
  const SUMMER = days("2025-03-01", "2025-11-01");
  const LENGTHS = { "2025-03-30": 23, "2025-10-26": 25 };
  const ends = (table: Range) => [months(table, "enhet=kWh")[0], months(table, "enhet=kWh")[7]];
  const WANTED = [
    ["2025-03", 743 * 2, "Komplett"],
    ["2025-10", 745 * 2, "Komplett"],
  ];

  test("in 24 columns, where 02:00 holds none or both of its hours", () => {
    const atTwo = { "2025-03-30": "", "2025-10-26": 4 };
    const rows = SUMMER.map((day) => [day, ...HOURS.map((hour) => (hour === 2 ? (atTwo[day] ?? 2) : 2))]);
    expect(ends([["Datum", ...HOURS], ...rows])).toEqual(WANTED);
  });

  test.each(["", 0])("in 25 columns that are filled from the left, with %j for empty", (empty) => {
    const numbers = [...HOURS, 24].map((hour) => hour + 1);
    const rows = SUMMER.map((day) => [
      day,
      ...numbers.map((hour) => (hour > (LENGTHS[day] ?? 24) ? empty : 2)),
    ]);
    expect(ends([["Datum", ...numbers.map((hour) => `H${hour}`)], ...rows])).toEqual(WANTED);
  });

  const hours = times("2025-02-28T23:00Z", "2025-10-31T23:00Z", HOUR);
  test("with UTC named above the table", () => {
    const rows = hours.map((time) => [time.toISOString().slice(0, 16), 2]);
    expect(ends([["Tidszon", "UTC"], ["Tid", "Förbrukning"], ...rows])).toEqual(WANTED);
  });

  test("under Windows' name for Swedish time", () => {
    const rows = hours.map((time) => [swedishTime(time), 2]);
    expect(ends([["Tid (UTC+01:00) Stockholm", "Förbrukning"], ...rows])).toEqual(WANTED);
  });
});

describe("a named column of power without kW in its header", () => {
  test.each([
    ["Medeleffekt", "kolumn=Medeleffekt", 1],
    ["P", "kolumn medeleffekt=P", 1],
    ["Medeleffekt (kWh/h)", "kolumn=B", 1],
    ["Medel (MWh/h)", "kolumn=B", 1000],
  ])("%s with %s is no energy", (header, val, factor) => {
    const table = daily(header, (at) => 10 + (at % 2));
    expect(months(table, val)).toEqual([["2025-02", 28 * 24 * 10.5 * factor, "Komplett"]]);
  });

  test("is refused by the day unless it is a mean", () => {
    const table = daily("Effekt", (at) => 10 + (at % 2));
    expect(() => result(table, "kolumn=Effekt")).toThrow(/kolumn medeleffekt=/);
  });
});

test.each(["Avl.datum", "Avläst", "Avläsning"])("use dated under %s belongs to the time before", (header) => {
  const table = [
    [header, "Förbrukning (kWh)"],
    ["2025-02-01", 14200],
    ["2025-03-01", 12700],
  ];
  expect(months(table)[0]).toEqual(["2025-01", 14200, "Komplett"]);
});

test.each<[string, Range]>([
  ["Basenergi", monthly(["Basenergi (kWh)", "Spetsenergi (kWh)"], (kWh) => [kWh - 500, 500])],
  ["Uppskattad", monthly(["Uppmätt (kWh)", "Uppskattad (kWh)"], (kWh, at) => [kWh, at === 1 ? 700 : 0])],
])("a part of the use is not taken for the whole: %s", (name, table) => {
  expect(() => result(table)).toThrow(new RegExp(`(flera kolumner.*|Data: ")${name}`));
});

test("a total beside a column for each meter is no meter", () => {
  const table = monthly(["Hus A (kWh)", "Hus B (kWh)", "Totalt (kWh)"], (kWh) => [kWh, kWh, 2 * kWh]);
  expect(new Set(result(table, "anläggning=alla").map(([id]) => id))).toEqual(new Set(["Hus A", "Hus B"]));
});

test.each([
  ["Kvalitet", "Mätt", "Ersättningsvärde"],
  ["Status", "OK", "Extrapolerat"],
  ["Typ", "Utfall", "Schablon"],
  ["Avläsningstyp", "A", "B"],
  ["Beräknad", "", "*"],
])("under %s, %j is measured and %s is estimated", (header, measured, estimated) => {
  const table = monthly(["kWh", header], (kWh, at) => [kWh, at === 1 ? estimated : measured]);
  expect(statuses(table).slice(0, 2)).toEqual(["Komplett", expect.stringMatching(/beräknat/)]);
});

test.each(["Saknas värde", "Ingen mätning", "Ej mätt", "i.u.", "No reading"])("%s is a gap", (mark) => {
  expect(months(daily("kWh", (at) => (at === 8 ? mark : 100)))).toEqual([["2025-02", 2700, "Ofullständig"]]);
});

describe("spikes", () => {
  test("a month with a zero too many is named, and no other", () => {
    const table = monthly(["kWh"], (kWh, at) => [at === 1 ? 10 * kWh : kWh]);
    expect(statuses(table).flatMap((status, at) => (/spik/.test(status) ? at : []))).toEqual([1]);
  });

  test("so is a day at five times the others, and one that makes up for a day at 0", () => {
    expect(statuses(daily("kWh", (at) => (at === 8 ? 2000 : 400)))[0]).toMatch(/spik 2025-02-09/);
    expect(statuses(daily("kWh", (at) => ({ 7: 0, 8: 800 })[at] ?? 400))[0]).toMatch(/spik 2025-02-09/);
  });

  test("a cold snap on top of a heat pump is none", () => {
    expect(statuses(daily("kWh", (at) => ({ 7: 300, 8: 900, 9: 400 })[at] ?? 100))).toEqual(["Komplett"]);
  });
});

describe("temperatures", () => {
  const status = (table: Range, val?: string) => GRADDAGAR.run(table, val)[1][3];

  test.each(["Avkylning (°C)", "Delta T (°C)", "Rumstemperatur"])("%s is not the weather", (header) => {
    expect(() => status(daily(header, () => 21))).toThrow(/inte luftens temperatur utomhus/);
  });

  test("a whole July at 0 °C is empty, and so are five such days among decimals", () => {
    expect(status(daily("Temperatur", () => 0, days("2025-07-01", "2025-08-01")))).toMatch(
      /^Ofullständig: 31/,
    );
    const table = daily("Temperatur", (at) => (at >= 23 ? 0 : -2.4));
    expect(status(table)).toMatch(/^Ofullständig: 5 dygn/);
    expect(status(table, "nollor=ja")).toMatch(/^Komplett/);
  });
});

describe("header words", () => {
  test.each(["Värme inkl varmvatten (kWh)", "Fjärrvärme inkl. varmvatten"])("%s is the use", (header) => {
    expect(months(monthly([header], (kWh) => [kWh]))[1]).toEqual(["2025-02", 12700, "Komplett"]);
  });

  test.each(["Graddagsjusterad (kWh)", "Rullande 12 mån (kWh)", "Avvikelse (kWh)"])(
    "%s is no rival",
    (header) => {
      const table = monthly([header, "Förbrukning (kWh)"], (kWh) => [kWh + 77, kWh]);
      expect(months(table)[1]).toEqual(["2025-02", 12700, "Komplett"]);
    },
  );

  test.each(["Mätarst.", "Ack. energi (kWh)", "Räknare", "Counter (kWh)"])("%s is a register", (header) => {
    const table = daily(header, (at) => 5000 + 3000 * at, ["2025-01-01", "2025-02-01"]);
    expect(months(table)).toEqual([["2025-01", 3000, "Komplett"]]);
  });

  test("Intervall is the time of day", () => {
    const rows = FEBRUARY.flatMap((day) => HOURS.map((hour) => [day, `${hour}:00-${hour + 1}:00`, 2]));
    expect(months([["Datum", "Intervall", "kWh"], ...rows])).toEqual([["2025-02", 1344, "Komplett"]]);
  });
});
