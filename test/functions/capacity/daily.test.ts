import { FJV } from "../../../src/functions";
import { cell, notesOf, priceTable, refusal, withBlanksAs } from "../helpers";
import { dailyTable, datesBetween, isWeekend, listWith, temperatureOn, temperatureTable } from "./days";

const DATES = datesBetween("2023-11-01", "2025-12-31");
const WEATHER = temperatureTable(DATES);
const PEAKS = {
  "2024-01-06": 1920, // a Saturday
  "2024-01-08": 1680,
  "2024-02-29": 1440,
  "2024-10-31": 2400, // outside nov-mar
  "2025-01-15": 1560,
  "2025-02-03": 1320,
  "2025-03-31": 1200,
  "2025-12-01": 2160, // in a winter that has not ended
};
const peaky = (changes = {}) => dailyTable(DATES, (date) => changes[date] ?? PEAKS[date] ?? 960);
const blanks = (first, last) => Object.fromEntries(datesBetween(first, last).map((date) => [date, ""]));
const TOP = ["Metod", "toppdygn", "", "nov-mar"];
const SIGNATURE = [
  ["Metod", "effektsignatur", "", "nov-mar"],
  ["Dimensionerande temperatur", -15, "°C"],
  ["År i underlag", 1],
];
const ROLLING = listWith(["Metod", "toppdygn"], ["Antal dygn", 3], ["Revidering", "rullande"]);
const WINTER = datesBetween("2024-11-01", "2025-03-31");

/** 50 kW at 0 °C, and 2 kW more for each degree colder. */
const onLine = (date) => Math.round(240 * (50 - 2 * temperatureOn(date))) / 10;

describe("toppdygn", () => {
  test.each([
    ["the highest day of two winters", [], (80 + 65) / 2],
    ["three days", [["Antal dygn", 3]], (70 + 170 / 3) / 2],
    ["weekdays", [["Dygn", "vardagar"]], (70 + 65) / 2],
    ["one year", [["År i underlag", 1]], 65],
    ["a step", [["Effektsteg", 5, "kW"]], 75],
    ["a minimum", [["Lägsta effekt", 90, "kW"]], 90],
  ])("%s", (_, rows, kW) => {
    expect(FJV.DISTRIBUTIONSTAL(listWith(TOP, ...rows), peaky(), null, 2026)).toBeCloseTo(kW, 10);
  });

  test.each([
    ["2025-12", (90 + 65 + 55) / 3],
    ["2025-09", (100 + 65 + 55) / 3],
    ["2025-10-17", (65 + 55 + 50) / 3],
  ])("rolling up to and including %s", (month, kW) => {
    expect(FJV.DISTRIBUTIONSTAL(ROLLING, peaky(), null, month)).toBeCloseTo(kW, 10);
  });

  test("a day on a temperature limit counts, and 0 °C is a limit", () => {
    const weather = WEATHER.map(([date, value], row) => [
      date,
      row === 0 ? value : ({ "2025-01-15": 0.1, "2025-02-03": 0, "2025-03-31": -16 }[date] ?? -16.1),
    ]);
    const list = listWith(
      TOP,
      ["År i underlag", 1],
      ["Antal dygn", 2],
      ["Lägsta dygnstemperatur", -16, "°C"],
      ["Högsta dygnstemperatur", 0, "°C"],
    );
    for (const table of [list, withBlanksAs(0, list)])
      expect(FJV.DISTRIBUTIONSTAL(table, peaky(), null, 2026, weather)).toBe(52.5);
  });

  test("hours are summed to days", () => {
    const hours = datesBetween("2025-01-01", "2025-01-31").flatMap((date) =>
      Array.from({ length: 24 }, (_, hour) => [
        `${date} ${String(hour).padStart(2, "0")}:00`,
        date === "2025-01-09" ? 40 + hour : 30 + (hour % 3),
      ]),
    );
    const list = listWith(["Metod", "toppdygn", "", "jan"], ["År i underlag", 1]);
    expect(FJV.DISTRIBUTIONSTAL(list, [["Tid", "kWh"], ...hours], null, 2026)).toBe(51.5);
  });

  test("HARLEDNING gives the days, counts those left out, and warns of weeding", () => {
    const list = listWith(TOP, ["År i underlag", 1], ["Antal dygn", 2]);
    const steps = FJV.HARLEDNING(list, peaky(blanks("2024-12-01", "2024-12-15")), null, 2026);
    expect(steps.slice(1, 6).map((row) => row.slice(0, 2))).toEqual([
      ["Dygn som räknas 2024-11 – 2025-03", 136],
      ["Dygn 2025-01-15", 65],
      ["Dygn 2025-02-03", 55],
      ["Toppdygn 2024-11 – 2025-03", 60],
      ["Distributionstal", 60],
    ]);
    expect(notesOf(steps)).toMatch(/15 dygn .* saknar värde[^]*inte publicerar/);
    expect(notesOf(steps)).not.toMatch(/SMHI/);
  });
});

describe("effektsignatur", () => {
  test("days on a line give that line at the design temperature", () => {
    const steps = FJV.HARLEDNING(listWith(...SIGNATURE), dailyTable(DATES, onLine), null, 2026, WEATHER);
    const values = ["Linjen vid 0 °C", "Lutning", "R²"].map((name) =>
      cell(steps, `${name} 2024-11 – 2025-03`, "Värde"),
    );
    expect(values).toEqual([50, -2, 1]);
    expect(cell(steps, "Distributionstal", "Värde")).toBe(80);
  });

  const noisy = (date) => onLine(date) + ((Number(date.slice(8)) * 53) % 200) - (isWeekend(date) ? 100 : 0);

  test("scattered weekdays give the least-squares line", () => {
    const points = WINTER.filter((date) => !isWeekend(date)).map((date) => [
      temperatureOn(date),
      noisy(date) / 24,
    ]);
    const mean = (of) => points.reduce((sum, point) => sum + of(point), 0) / points.length;
    const [x, y] = [mean(([t]) => t), mean(([, kW]) => kW)];
    const slope = mean(([t, kW]) => (t - x) * (kW - y)) / mean(([t]) => (t - x) ** 2);
    const list = listWith(...SIGNATURE, ["Dygn", "vardagar"]);
    expect(FJV.DISTRIBUTIONSTAL(list, dailyTable(DATES, noisy), null, 2026, WEATHER)).toBeCloseTo(
      y + slope * (-15 - x),
      9,
    );
  });

  test("only a period with a poor fit takes its highest days", () => {
    const list = listWith(...SIGNATURE.slice(0, 2), ["Lägsta R²", 1], ["Antal dygn", 2]);
    const history = dailyTable(DATES, (date) => (date < "2024-06" ? (PEAKS[date] ?? 960) : onLine(date)));
    expect(FJV.DISTRIBUTIONSTAL(list, history, null, 2026, WEATHER)).toBe((75 + 80) / 2);
  });
});

const lost = dailyTable(DATES, (date) => (date === "2025-01-20" ? 0 : onLine(date)));

test("what lies outside the measuring periods stops nothing, and zeros can be vouched for", () => {
  expect(
    FJV.DISTRIBUTIONSTAL(
      listWith(TOP),
      peaky({ "2024-07-01": 96000, ...blanks("2025-05-01", "2025-08-31") }),
      null,
      2026,
    ),
  ).toBe(72.5);
  expect(FJV.DISTRIBUTIONSTAL(listWith(...SIGNATURE), lost, null, 2026, WEATHER, "nollor=ja")).toBeLessThan(
    80,
  );
});

test.each([
  ["a spike", [listWith(TOP), peaky({ "2025-01-20": 96000 }), null, 2026], /spik.*2025-01-20/],
  [
    "16 of 151 days missing",
    [listWith(TOP), peaky(blanks("2024-12-01", "2024-12-16")), null, 2026],
    /151 dygn.*16 saknar värde/,
  ],
  [
    "temperatures that end early",
    [listWith(...SIGNATURE), peaky(), null, 2026, temperatureTable(DATES.filter((date) => date < "2025-03"))],
    /31 saknar temperatur/,
  ],
  ["no temperatures", [listWith(...SIGNATURE), peaky(), null, 2026], /medeltemperatur/],
  [
    "too few days for the mean",
    [listWith(["Metod", "toppdygn", "", "jan"], ["Antal dygn", 32]), peaky(), null, 2026],
    /31 dygn.*32/,
  ],
  [
    "too few days for a line",
    [listWith(...SIGNATURE, ["Högsta dygnstemperatur", -30]), peaky(), null, 2026, WEATHER],
    /0 dygn.*minst 10/,
  ],
  [
    "one temperature for all days",
    [
      listWith(...SIGNATURE),
      peaky(),
      null,
      2026,
      WEATHER.map(([date, value], row) => [date, row ? 2 : value]),
    ],
    /samma temperatur/,
  ],
  [
    "a winter day at 0 under a line",
    [listWith(...SIGNATURE), lost, null, 2026, WEATHER],
    /2025-01-20.*nollor=ja/,
  ],
  [
    "days in MWh",
    [
      listWith(TOP),
      [["Datum", "Förbrukning"], ...DATES.map((date, at) => [date, 0.9 + (at % 7) / 10])],
      null,
      2026,
    ],
    /MWh/,
  ],
  ["one number", [listWith(TOP), 80000], /varje dygn/],
  [
    "months",
    [
      listWith(TOP),
      [
        ["Månad", "kWh"],
        ["2025-01", 9000],
        ["2025-02", 8000],
        ["2025-03", 7000],
      ],
      null,
      2026,
    ],
    /dygn/,
  ],
  ["a year on a rolling list", [ROLLING, peaky(), null, 2026], /månad/],
  ["a month on a yearly list", [listWith(TOP), peaky(), null, "2026-01"], /årligen/],
  ["a base load", [listWith(TOP), peaky(), null, 2026, null, "baslast=100"], /normalårskorrigerar inte/],
  ["two years on a rolling list", [ROLLING, peaky(), null, "2025-12", null, "år i underlag=2"], /tolv/],
])("%s is refused", (_, args, message) => {
  expect(refusal(() => FJV.DISTRIBUTIONSTAL(...args)).message).toMatch(message);
});

test("an estimate on a daily list is the whole year over the given hours", () => {
  const cost = (options) => FJV.ARSKOSTNAD(listWith(TOP), 220000, "uppskatta", null, null, options);
  expect(cost("kategori=2200")).toBe(110000 + 100 * 1000);
  expect(refusal(() => cost("kategori=skolor")).fields.field).toBe("kategori");
  expect(refusal(() => cost(null)).message).toMatch(/kategori=2200/);
});

test("a list in kWh/dygn gives its value, step and minimum in that unit", () => {
  const list = (...rows) =>
    priceTable(
      ["Moms", "exkl"],
      ["Energi", 500, "kr/MWh"],
      ["Effektavgift", 40, "kr/(kWh/dygn)"],
      TOP,
      ...rows,
    );
  const value = (table, options) => FJV.DISTRIBUTIONSTAL(table, peaky(), null, 2026, null, options);
  expect(value(list())).toBe(1740);
  expect(value(list(["Effektsteg", 100]))).toBe(1700);
  expect(value(list(), "effektsteg=5 kW")).toBe(1800);
  expect(value(list(["Lägsta effekt", 100, "kW"]))).toBe(2400);
});

describe("doubtful days", () => {
  const ONE_WINTER = listWith(TOP, ["År i underlag", 1]);
  const registers = (rise) => {
    let register = 50_000;
    const dates = datesBetween("2024-11-01", "2025-04-01");
    return [
      ["Datum", "Mätarställning (kWh)"],
      ...dates.map((date) => [date, (register += rise[date] ?? 960)]),
    ];
  };

  test("enhet does not override the history's own unit", () => {
    expect(FJV.DISTRIBUTIONSTAL(ONE_WINTER, peaky(), null, 2026, null, "enhet=MWh")).toBe(65);
  });

  test("a register that catches up after standing still is a leap", () => {
    const history = registers({ "2025-01-10": 0, "2025-01-11": 0, "2025-01-12": 2880 });
    expect(refusal(() => FJV.DISTRIBUTIONSTAL(ONE_WINTER, history, null, 2026)).message).toMatch(
      /språng.*2025-01-11/,
    );
  });

  test("emptying the reading that a leap's refusal names leaves the leap out", () => {
    const history = registers({ "2025-01-12": 100_000 });
    expect(refusal(() => FJV.DISTRIBUTIONSTAL(ONE_WINTER, history, null, 2026)).message).toMatch(
      /2025-01-11/,
    );
    const emptied = history.map(([date, register]) => [date, date === "2025-01-11" ? "" : register]);
    expect(FJV.DISTRIBUTIONSTAL(ONE_WINTER, emptied, null, 2026)).toBe(40);
  });

  test("a peak at three times the other days counts, with a warning", () => {
    const steps = FJV.HARLEDNING(ONE_WINTER, peaky({ "2025-01-15": 2880 }), null, 2026);
    expect(cell(steps, "Distributionstal", "Värde")).toBe(120);
    expect(notesOf(steps)).toMatch(/Obs: 1 dygn .*dubbelt.*2025-01-15/);
  });

  test("a line warns of days in a row at exactly 0 °C", () => {
    const weather = WEATHER.map(([date, celsius]) => [date, /2025-01-1[01]/.test(date) ? 0 : celsius]);
    const steps = FJV.HARLEDNING(listWith(...SIGNATURE), dailyTable(WINTER, onLine), null, 2026, weather);
    expect(notesOf(steps)).toMatch(/Obs: 2 dygn .*exakt 0 °C.*2025-01-10/);
  });
});
