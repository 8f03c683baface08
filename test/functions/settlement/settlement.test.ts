import { FJV } from "../../../src/functions";
import { cell, column, priceTable, refusal } from "../helpers";

const ESTIMATES = [
  ["Månad", "kWh"],
  ["2025-03", 3000],
  ["2025-04", 2000],
  ["2025-05", 1000],
];

test("spreads one reading by the estimates and prices each month in its season", () => {
  expect(FJV.AVRAKNING("Storfors", ESTIMATES, 9000).slice(1)).toEqual([
    ["2025-03", 3000, 4500, 1500, 1729.5],
    ["2025-04", 2000, 3000, 1000, 933],
    ["2025-05", 1000, 1500, 500, 466.5],
    ["Summa", 6000, 9000, 3000, 3129],
  ]);
});

test.each([
  [[[2000], [2000], [1001]]],
  [
    [
      ["Månad", "Avläst"],
      ["2025-05", 1001],
      ["2025-04", 2000],
      ["2025-03", 2000],
    ],
  ],
])("takes a value for each month, and rounds in the wanted basis: %j", (actual) => {
  expect(column(FJV.AVRAKNING("Storfors", ESTIMATES, actual, "inkl"), "Belopp")).toEqual([
    -1441.25, 0, 1.17, -1440.08,
  ]);
});

test("asks for the level only where the energy price depends on it", () => {
  const levelled = priceTable(
    ["Moms", "exkl"],
    ["Nivå efter", "årsförbrukning"],
    ["Energi", 70, "öre/kWh", "", 0],
    ["Energi", 60, "öre/kWh", "", 50000],
  );
  expect(cell(FJV.AVRAKNING("broby", ESTIMATES, 12000), "Summa", "Belopp")).toBe(2400 + 2040);
  expect(refusal(() => FJV.AVRAKNING(levelled, ESTIMATES, 7000)).message).toMatch(/årsförbrukning i val/);
  expect(
    cell(FJV.AVRAKNING(levelled, ESTIMATES, 7200, null, "årsförbrukning=60 MWh"), "Summa", "Belopp"),
  ).toBe(720);
});

test("refuses a reading that may be MWh or an empty cell", () => {
  expect(refusal(() => FJV.AVRAKNING("Storfors", ESTIMATES, 6.3)).message).toMatch(/MWh/);
  expect(refusal(() => FJV.AVRAKNING("Storfors", ESTIMATES, [[0]])).message).toMatch(/"0 kWh"/);
  expect(cell(FJV.AVRAKNING("Storfors", ESTIMATES, "0 kWh"), "Summa", "Belopp")).toBe(-3459 - 2799);
});

test("refuses a reading that it cannot place", () => {
  expect(refusal(() => FJV.AVRAKNING("Storfors", ESTIMATES, [[1, 2]])).message).toMatch(
    /2 värden.*3 månader/,
  );
  expect(
    refusal(() =>
      FJV.AVRAKNING(
        "Storfors",
        [
          ["Månad", "kWh"],
          ["2025-03", 0],
          ["2025-04", 0],
        ],
        9,
      ),
    ).message,
  ).toMatch(/per månad/);
});

const total = (...args) => cell(FJV.AVRAKNING(...args), "Summa", "Belopp");
const months = (header, ...rows) => [["Månad", ...header], ...rows];

test.each([
  ["the reading", ESTIMATES, months(["Förbrukning"], ["2025-03", 3.6], ["2025-04", 2.4], ["2025-05", 1])],
  ["the estimate", months(["Förbrukning"], ["2025-03", 3], ["2025-04", 2]), 6000],
])("refuses %s in MWh without a unit", (_, estimated, actual) => {
  expect(refusal(() => FJV.AVRAKNING("Storfors", estimated, actual)).message).toMatch(/MWh/);
});

test("takes the unit of both tables from val, and both sides from one table", () => {
  const both = months(["Preliminär förbrukning", "Verklig förbrukning"], ["2025-03", 3, 3.6]);
  expect(total("Storfors", both, both, null, "enhet=MWh")).toBe(691.8); // 600 × 1,153
});

test("refuses twelve rising values without a unit", () => {
  const year = (header, use) =>
    months([header], ...Array.from({ length: 12 }, (_, at) => [202501 + at, use(at)]));
  const registers = year("Förbrukning", (at) => 5000 * (at + 1));
  expect(
    refusal(() =>
      FJV.AVRAKNING(
        "Storfors",
        year("kWh", () => 5000),
        registers,
      ),
    ).message,
  ).toMatch(/mätarställningar/);
});

test("refuses an estimate that is not for one month", () => {
  const quarter = [
    ["Från", "Till", "kWh"],
    ["2025-03-01", "2025-05-31", 20000],
  ];
  expect(refusal(() => FJV.AVRAKNING("Storfors", quarter, 26000)).message).toMatch(/inte en hel månad/);
});

test("settles flow where both tables have it", () => {
  const estimated = months(["kWh", "m³"], ["2019-03", 10000, 200]);
  expect(total("bangbro-2019", estimated, months(["kWh", "m³"], ["2019-03", 12000, 240]))).toBe(950.8); // 2 000 × 0,41 + 40 × 3,27
  expect(total("bangbro-2019", estimated, 12000)).toBe(820);
});

describe("the posts that follow the use", () => {
  const list = (...rows) =>
    priceTable(["Moms", "exkl"], ["Effektavgift", 900, "kr/kW"], ["Energi", 500, "kr/MWh"], ...rows);
  const estimated = months(["MWh", "m³"], ["2026-02", 40, 800], ["2026-03", 30, 600]);
  const actual = months(["MWh", "m³"], ["2026-02", 50, 900], ["2026-03", 30, 700]);
  const rebate = (type) => [
    ["Volymrabatt från 100 MWh", 20, "kr/MWh"],
    ["Rabattyp", type],
  ];

  // The energy alone is 10 MWh × 500 kr.
  test.each([
    [[["Returtemperatur över 40", 2, "kr/MWh/°C"]], "returtemperatur=45", 10 * 5 * 2],
    [[["Q/W över 19", 4, "kr/m³"]], null, (0 - 40 + 130 - 30) * 4],
    [[["Spetsenergi", 1500, "kr/MWh"]], "spetsenergi=10 %", 1 * 1000],
    [
      [
        ["Tillägg miljö", 1, "öre/kWh"],
        ["Tillägg service", 100, "kr/mån"],
      ],
      null,
      100,
    ],
    [rebate("hela"), "årsförbrukning=300 MWh", -10 * 20],
    [rebate("trappa"), "hittills i år=25 MWh", -5 * 20],
  ])("are settled: %j", (rows, options, amount) => {
    expect(total(list(...rows), estimated, actual, null, options)).toBe(5000 + amount);
  });

  test("take each table's own measures", () => {
    const side = (use, temperature) => months(["MWh", "Returtemperatur"], ["2026-02", use, temperature]);
    expect(total(list(["Returtemperatur över 40", 2, "kr/MWh/°C"]), side(40, 42), side(50, 45))).toBe(
      5000 + 500 - 160,
    );
  });

  test.each([
    [[["Returtemperatur över 40", 2, "kr/MWh/°C"]], estimated, /Returtemperatur saknas/],
    [[["Q/W över 19", 4, "kr/m³"]], estimated, /Q\/W över 19/],
    [rebate("hela"), estimated, /Volymrabatt.*årsförbrukning i val/],
    [rebate("trappa"), months(["MWh"], ["2026-01", 40], ["2026-03", 30]), /Volymrabatt.*2026-02 saknas/],
  ])("are refused by name where a figure is missing: %j", (rows, table, message) => {
    expect(refusal(() => FJV.AVRAKNING(list(...rows), table, 80000)).message).toMatch(message);
  });
});

test.each([
  ["Fakturerat (kWh)", "Avläst (kWh)"],
  ["Debiterad förbrukning", "Uppmätt förbrukning"],
  ["Preliminär förbrukning", "Förbrukning"],
  ["Förbrukning", "Avläst förbrukning"],
])("one table with %s and %s is both sides", (estimated, actual) => {
  const table = [
    ["Månad", estimated, actual],
    ["2025-03", 3000, 3600],
    ["2025-04", 2000, 2400],
  ];
  // 600 kWh × 1,153 + 400 kWh × 0,933
  expect(FJV.AVRAKNING("storfors-2025", table, table).at(-1)[4]).toBe(1065);
});
