import { FJV } from "../../../src/functions";
import { column, ore, refusal } from "../helpers";

const BUILDINGS = [
  ["Fastighet", "Prislista", "Årsförbrukning", "Effekt"],
  ["Eken", "Broby", 80000, 16],
  ["Linden", "Markaryd", 80000, 16],
  ["Skolan", "Storfors", 100000, 40],
  ["Summa", "", 260000, 72],
];
// 65 % of the year's use falls in November to March.
const SCHOOL = 40 * 235 + 65000 * 1.153 + 35000 * 0.933;

test("per=fastighet has each building's months, which add up to its year", () => {
  const [header, eken, , , sum] = FJV.BUDGET(BUILDINGS, 2027, null, null, "per=fastighet");
  expect([header[0], header[2], header[13], header[14]]).toEqual([
    "Fastighet",
    "2027-01",
    "2027-12",
    "Summa (exkl. moms)",
  ]);
  // 250 + 2 266,67 + 12 000 kWh × 0,80
  expect([eken[0], eken[1], eken[2], eken[14]]).toEqual(["Eken", 80000, 12116.67, 90840]);
  expect(
    eken
      .slice(2, 14)
      .map(ore)
      .reduce((a, b) => a + b),
  ).toBe(9084000);
  expect(sum[14]).toBe("");
});

test("each network rises by its own share from its own year", () => {
  const val = "prisökning=4 %; prisökning markaryd=10 %; prisår Broby=2026; prisår Markaryd=2025";
  const expected = [90840 * 1.04, 90840 * 1.21, SCHOOL * 1.04 ** 2].map((amount) =>
    expect.closeTo(amount, 1),
  );
  expect(column(FJV.PORTFOLJ(BUILDINGS, null, null, `år=2027; ${val}`), "Summa").slice(0, 3)).toEqual(
    expected,
  );
  expect(
    FJV.PROGNOS(BUILDINGS, null, 2027, null, null, val)
      .slice(1, 4)
      .map((row) => row[1]),
  ).toEqual(expected);
  const spared = FJV.PORTFOLJ(BUILDINGS, null, null, "år=2027; prisökning=4 %; prisökning Broby=0");
  expect([spared[1][5], spared[2][6]]).toEqual([90840, expect.stringContaining("odaterad")]);
});

test.each([
  ["år=2027; prisökning Storfros=3 %", "Storfros"],
  ["prisökning Storfors=3 %", "behöver ett år"],
  ["år=2027; prisår Broby=2026", "bara med prisökning"],
])("%s is refused", (val, words) => {
  expect(refusal(() => FJV.PORTFOLJ(BUILDINGS, null, null, val)).reason.toLowerCase()).toContain(
    words.toLowerCase(),
  );
});
