import { FJV } from "../../../src/functions";
import { cell, column, refusal } from "../helpers";
import { evenMonths, NORRBY, NORRBY_2025, simpleList } from "../price-lists/lists";

const month = (label, kWh, capacity = 10, flow = "") => [
  ["Månad", "kWh", "Effekt", "m³"],
  [label, kWh, capacity, flow],
];
const WEATHER = [
  ["Månad", "Graddagar", "Normal"],
  ["2025-01", 500, 550],
  ["2026-01", 660, 550],
];
const amounts = (...args) => column(FJV.FORANDRING(...args), "Belopp");

test("January against January, one cause at a time", () => {
  const flow = ["Flöde", 2, "kr/m³"];
  const lists = [
    ...simpleList("A", "", "2025-01-01", 1, flow),
    ...simpleList("B", "", "2026-01-01", 2, flow),
  ];
  // The weather makes 10 000 kWh 2 000 + 8 000 × 660 / 500 = 12 560. At 20 m³/MWh a kWh costs 0,54 kr.
  expect(
    amounts(
      lists,
      month("2025-01", 10000, 10, 200),
      month("2026-01", 13000, 12, 300),
      WEATHER,
      null,
      "varmvattenandel=20 %",
    ),
  ).toEqual([5600, 1382.4, 237.6, 20, 80, 6720, 14040]);
});

test("without degree days the weather is empty, and a single list says that it prices both", () => {
  const table = FJV.FORANDRING(NORRBY_2025, month("2019-01", 10000), month("2020-01", 11000), null, "inkl");
  expect(column(table, "Belopp")).toEqual([6500, "", 625, 0, 0, 0, 7125]);
  expect(cell(table, "Pris", "Förklaring")).toMatch(/Samma prislista.*oavsett dess datum/);
});

test("a budget for the same months is for normal weather", () => {
  // 1 200 + 8 800 × 660 / 550 = 11 760 kWh, at 1 kr.
  expect(
    amounts(NORRBY, month("2026-01", 10000), month("2026-01", 11760), WEATHER, null, "baslast=1200").slice(
      1,
      3,
    ),
  ).toEqual([1760, 0]);
  expect(
    amounts(NORRBY, month("2026-01", 10000), month("2026-01", 11760), WEATHER, null, "baslast=12000").slice(
      1,
      3,
    ),
  ).toEqual([0, 1760]);
});

test("with twelve months the level follows the use, and with fewer val gives it", () => {
  // From 240 000 to 300 000 kWh on Broby: 60 000 × 0,73 + 11 000 − 60 × 220.
  expect(
    amounts("broby", evenMonths(2025, 0, 20000), evenMonths(2026, 0, 25000), null, null, "effekt=60")[2],
  ).toBe(41600);
  expect(
    refusal(() => FJV.FORANDRING("broby", month("2025-01", 10000), month("2026-01", 11000))).fields.field,
  ).toBe("årsförbrukning");
  expect(
    amounts("broby", month("2025-01", 10000), month("2026-01", 11000), null, null, "årsförbrukning=80000")[2],
  ).toBe(800);
});

test.each([
  [[month("2025-01", 10000), evenMonths(2026), null, null, "effekt=10"], /1 månad men efter har 12/],
  [
    [
      month("2025-01", 10000),
      [
        ["Månad", "Förbrukning", "Effekt"],
        ["2026-01", 11, 10],
      ],
    ],
    /Efter.*MWh/,
  ],
  [[month("2025-01", 10000), month("2026-01", 11000), WEATHER], /Varmvattenandel eller baslast/],
  [[month("2025-02", 10000), month("2026-01", 11000), WEATHER, null, "baslast=0"], /saknas för 2025-02/],
  [[month("jan", 10000), month("2026-01", 11000)], /saknar år/],
  [[[...evenMonths(2025), ["2026-01", 10000]], evenMonths(2026), null, null, "effekt=10"], /högst tolv/],
])("%#: what cannot be compared is refused", (args, message) => {
  expect(refusal(() => FJV.FORANDRING(NORRBY, ...args)).message).toMatch(message);
});

test("val gives the flow as m³, like the column", () => {
  const list = simpleList("A", "", "", 1, ["Flöde", 2, "kr/m³"]);
  const [before] = amounts(list, month("2025-01", 10000), month("2026-01", 10000), null, null, "m³=200");
  expect(before).toBe(100 + 100 + 5000 + 400);
});

test("cooling counts under Flöde also where only one side gives it as two temperatures", () => {
  const list = simpleList("A", "", "", 1, ["Avkylning under 40", 1, "kr/MWh/°C"]);
  const before = [
    ["Månad", "kWh", "Avkylning"],
    ["2025-01", 10000, 35],
  ];
  const after = [
    ["Månad", "kWh", "Framledning", "Returtemperatur"],
    ["2026-01", 10000, 80, 50],
  ];
  expect(amounts(list, before, after, null, null, "effekt=10").slice(4, 6)).toEqual([50, 0]);
});
