import { FJV } from "../../../src/functions";
import { cell, MONTHS, notesOf, priceTable, refusal } from "../helpers";

const label = (index) => `${2022 + Math.floor(index / 12)}-${String((index % 12) + 1).padStart(2, "0")}`;
const table = (header, rowOf) => [
  header,
  ...Array.from({ length: 48 }, (_, index) => [label(index), ...rowOf(index)]),
];

/** 2022-01 has 10 000 kWh and each month 100 more, so a sum shows which months went into it. */
const RISING = table(["Månad", "kWh"], (index) => [10000 + 100 * index]);
const sumFrom = (first, count) => count * (10000 + 100 * (first + (count - 1) / 2));
const COLD = table(["Månad", "Graddagar", "Normal"], () => [500, 400]);
const without = (rows, month) => rows.filter(([first]) => first !== month);
const replacing = (rows, month, ...values) =>
  rows.map((row) => (row[0] === month ? [month, ...values] : row));

test.each([
  ["rundvik-2026", null, (sumFrom(24, 2) / 1440 + sumFrom(36, 2) / 1416) / 2],
  ["broby", null, (sumFrom(24, 2) / 1440 + sumFrom(36, 2) / 1416) / 2],
  ["storfors-2025", "bostäder", (sumFrom(24, 12) + sumFrom(36, 12)) / 2 / 2200],
  ["bangbro-2019", "Industrier", (sumFrom(16, 12) + sumFrom(28, 12)) / 2 / 1500],
  ["sandudden-2023-ovriga", 1650, (sumFrom(22, 5) + sumFrom(34, 5)) / 2 / 1650],
])("%s takes its two latest measuring periods before 2026", (list, category, kW) => {
  expect(FJV.DISTRIBUTIONSTAL(list, RISING, category, 2026, "korrigerad")).toBeCloseTo(kW, 10);
});

test("a history with a row for each year reads as one with a row for each month", () => {
  const across = [
    ["År (kWh)", ...MONTHS],
    ...[2024, 2025].map((year, at) => [year, ...MONTHS.map((_, month) => 12400 + 1200 * at + 100 * month)]),
  ];
  expect(FJV.DISTRIBUTIONSTAL("storfors-2025", across, 2000, 2026, "korrigerad")).toBe(
    sumFrom(24, 24) / 2 / 2000,
  );
});

describe("normal-year correction of January and February 2025", () => {
  const use = sumFrom(36, 2);
  const summers = [5, 17, 29, 41].reduce((sum, june) => sum + sumFrom(june, 3), 0);
  test.each([
    ["varmvattenandel=25 %", 0.25 * use],
    ["baslast=3000 kWh/mån", 6000],
    ["", (summers / (4 * 92)) * 59],
  ])("with %j", (option, base) => {
    const kW = FJV.DISTRIBUTIONSTAL("broby", RISING, null, 2026, COLD, `år i underlag=1; ${option}`);
    expect(kW).toBeCloseTo((base + ((use - base) * 800) / 1000) / 1416, 10);
  });

  test("leaves use below the base load alone", () => {
    expect(
      FJV.DISTRIBUTIONSTAL("broby", RISING, null, 2026, COLD, "år i underlag=1; baslast=20 MWh"),
    ).toBeCloseTo(use / 1416, 10);
  });
});

test.each([
  ["the mean of two totals", ["bangbro-2019", [[290000], [310000]], "industri"], 200],
  ["one number for their mean", ["storfors-2025", "561 MWh", "skolor"], 330],
  ["1 416 hours when no year is known", ["broby", 14160], 10],
  ["the minimum", ["storfors-2025", 20000, "bostäder"], 17],
  ["the step, ties upward", ["storfors-2025", 45000, 2000, null, null, "effektsteg=5"], 25],
  ["the step before the minimum", ["storfors-2025", 34400, 2000, null, null, "effektsteg=5"], 17],
  [
    "a single bare kategorital",
    [
      priceTable(["Moms", "exkl"], ["Energi", 1, "kr/kWh"], ["Metod", "kategorital"], ["Kategorital", 2400]),
      48000,
    ],
    20,
  ],
])("the short form: %s", (_, args, kW) => {
  expect(FJV.DISTRIBUTIONSTAL(...args)).toBe(kW);
});

test.each([
  ["Årsförbrukning", "80 MWh"],
  ["Pris", "800 kr/MWh"],
])("a title row %s %s does not turn the history into MWh", (...title) => {
  const history = [title, ["Månad", "Förbrukning"], ...replacing(RISING, "2022-01", 20000).slice(1)];
  expect(FJV.DISTRIBUTIONSTAL("storfors-2025", history, 2000, 2026, "korrigerad")).toBe(
    sumFrom(24, 24) / 2 / 2000,
  );
});

test("a history with a column for each year reads the same", () => {
  const history = [
    ["Månad (kWh)", 2024, 2025],
    ...MONTHS.map((month, at) => [month, 12400 + 100 * at, 13600 + 100 * at]),
  ];
  expect(FJV.DISTRIBUTIONSTAL("storfors-2025", history, 2000, 2026, "korrigerad")).toBe(
    sumFrom(24, 24) / 2 / 2000,
  );
});

test("a history said to be corrected uses the column headed so", () => {
  const both = table(["Månad", "Förbrukning", "Normalårskorrigerad förbrukning (kWh)"], () => [9000, 10000]);
  expect(FJV.DISTRIBUTIONSTAL("storfors-2025", both, 2000, 2026, "korrigerad")).toBe(60);
});

test("HARLEDNING shows each step, the index used and the list's conditions", () => {
  const steps = FJV.HARLEDNING("bangbro-2019", RISING, "bostäder", 2026, COLD, "varmvattenandel=50 %");
  expect(cell(steps, "Förbrukning 2023-05 – 2024-04", "Värde")).toBe(sumFrom(16, 12));
  expect(cell(steps, "Normalårskorrigerad 2023-05 – 2024-04", "Värde")).toBe(sumFrom(16, 12) * 0.9);
  expect(cell(steps, "Distributionstal", "Värde")).toBeCloseTo((sumFrom(16, 24) * 0.9) / 2 / 2000, 10);
  expect(notesOf(steps)).toMatch(/50 %[^]*Energi-Index[^]*särskild grund/);
});

test.each([
  [
    "a missing month",
    ["broby", without(RISING, "2024-02"), null, 2026, "korrigerad"],
    /2024-02.*avtalets värde/,
  ],
  [
    "an incomplete month",
    [
      "broby",
      [
        ["Månad", "kWh", "Status"],
        ...replacing(RISING, "2025-01", 9, "Ofullständig: 3 dygn saknas").slice(1),
      ],
      null,
      2026,
      "korrigerad",
    ],
    /2025-01/,
  ],
  [
    "a winter month of 0",
    ["broby", replacing(RISING, "2025-01", 0), null, 2026, "korrigerad"],
    /2025-01.*nollor=ja/,
  ],
  ["no year", ["broby", RISING, null, null, "korrigerad"], /År saknas/],
  ["no word on the weather", ["broby", RISING, null, 2026], /Graddagar.*korrigerad/],
  [
    "degree days with a month missing",
    ["broby", RISING, null, 2026, without(COLD, "2025-02")],
    /Graddagar saknas för 2025-02/,
  ],
  [
    "degree days with an empty normal",
    ["broby", RISING, null, 2026, replacing(COLD, "2025-02", 500, "")],
    /Normal.*2025-02/,
  ],
  [
    "degree days with a lost cell",
    ["broby", RISING, null, 2026, replacing(COLD, "2025-02", 0, 400)],
    /Graddagar är 0 för 2025-02/,
  ],
  [
    "no summer to take a base load from",
    ["broby", RISING.filter(([month]) => !/-0[678]/.test(month)), null, 2026, COLD],
    /varmvattenandel eller baslast/,
  ],
  [
    "both kinds of base load",
    ["broby", RISING, null, 2026, COLD, "baslast=1; varmvattenandel=1 %"],
    /bara en/,
  ],
  [
    "a monthly history in MWh",
    ["broby", table(["Månad", "Förbrukning"], () => [12]), null, 2026, "korrigerad"],
    /MWh/,
  ],
  ["months given as periods", ["broby", [Array(24).fill(9000)]], /24 celler/],
  ["a period in MWh", ["broby", [[22, 23]]], /22 MWh/],
  ["degree days beside totals", ["broby", 22000, null, 2026, COLD], /redan korrigerad/],
  ["a base load for a year", ["broby", RISING, null, 2026, COLD, "baslast=24000 kWh/år"], /fel enhet/],
  [
    "a share of the normal in place of the normal",
    ["broby", RISING, null, 2026, COLD.with(0, ["Månad", "Graddagar", "% av normalår"])],
    /rubrikrad/,
  ],
  ["a hot-water share beside totals", ["broby", 22000, null, null, null, "varmvattenandel=20 %"], /NORMALAR/],
  ["a year in the place of kategori", ["broby", 22000, 2026], /fjärde argumentet/],
  ["no category", ["storfors-2025", 90000], /Kategori saknas.*bostäder 2 200/],
  ["a span", ["storfors-2025", 90000, "kontor"], /1 500–1 800/],
  ["an unknown category", ["storfors-2025", 90000, "sjukhus"], /sjukhus.*skolor/],
  ["a kategorital of 0", ["storfors-2025", 90000, 0], /kategorital/],
  ["a list without a capacity fee", ["sandudden-2023-smahus", 20000], /ingen effektavgift/],
])("%s is refused", (_, args, message) => {
  expect(refusal(() => FJV.DISTRIBUTIONSTAL(...args)).message).toMatch(message);
});

describe("NORMALAR", () => {
  test("corrects cell by cell, and a bad cell does not stop the others", () => {
    const result = FJV.NORMALAR([[4000], [4000], [500], ["x"]], [[600, 0, 600, 600]], 500, null, 1000);
    expect(result).toEqual([[3500], [4000], [500], [expect.any(Error)]]);
  });

  test.each([
    [[4000, 600, 500], /varmvattenandel eller baslast/i],
    [[4000, 600, 500, 0.2, 900], /bara en/],
    [[4000, 600, 500, 25], /100 %/],
    [[[[1], [2]], [[1], [2], [3]], 500, 0.2], /samma form/],
  ])("refuses %j", (args, message) => {
    expect(refusal(() => FJV.NORMALAR(...args)).message).toMatch(message);
  });
});

test("registers are refused as a history, and get a warning if a unit insists", () => {
  const PROFILE = [15, 13, 12, 9, 5, 3, 2, 3, 5, 8, 11, 14];
  let register = 400_000;
  const [, ...rows] = table([], (index) => [(register += 800 * PROFILE[index % 12])]);
  const steps = (header) => FJV.HARLEDNING("broby", [["Månad", header], ...rows], null, 2026, "korrigerad");
  expect(refusal(() => steps("Förbrukning")).message).toMatch(/mätarställningar/);
  expect(notesOf(steps("Energi (kWh)"))).toMatch(/Obs: .*mätarställningar/);
});
