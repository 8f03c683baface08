import { FJV } from "../../../src";
import { cell, column, MONTHS, priceTable, refusal } from "../../functions/helpers";

const list = (...rows) =>
  priceTable(
    ["Moms", "exkl"],
    ["Effektavgift", 1200, "kr/kW"],
    ["Energi", 50, "öre/kWh"],
    ["Metod", "medeleffekt", "", "jan-feb"],
    ...rows,
  );
const OVERDRAFT = ["Överuttag", 2400, "kr/kW"];
const LIST = list(OVERDRAFT);
const year = (prices, capacity, options) => FJV.ARSKOSTNAD(prices, 300_000, capacity, null, null, options);

describe("a year", () => {
  test("pays for the kW above the billed effekt, and nothing at or below it", () => {
    expect(year(LIST, 100, "uppmätt effekt=130")).toBe(120_000 + 150_000 + 30 * 2400);
    expect(year(LIST, 100, "uppmätt effekt=0,13 MW")).toBe(342_000);
    expect(year(LIST, 100, "uppmätt effekt=90")).toBe(270_000);
  });

  test("counts from the minimum where that is billed", () => {
    expect(year(list(OVERDRAFT, ["Lägsta effekt", 110, "kW"]), 100, "uppmätt effekt=130")).toBe(
      132_000 + 150_000 + 20 * 2400,
    );
  });

  test("is refused without the measure, which a list without the post ignores", () => {
    expect(refusal(() => year(LIST, 100)).message).toMatch(/^Uppmätt effekt saknas/);
    expect(year(list(), 100, "uppmätt effekt=130")).toBe(270_000);
  });

  test("needs the measure's unit on a list in kWh/dygn", () => {
    const daily = priceTable(
      ["Moms", "exkl"],
      ["Effektavgift", 50, "kr/(kWh/dygn)"],
      ["Energi", 50, "öre/kWh"],
      OVERDRAFT,
    );
    expect(year(daily, "100 kW", "uppmätt effekt=3120 kWh/dygn")).toBe(342_000);
    expect(refusal(() => year(daily, "100 kW", "uppmätt effekt=3120")).message).toMatch(/saknar enhet/);
  });

  test("shares the measure with a fee on it", () => {
    const fee = ["Avgift på uppmätt effekt", 10, "kr/kW"];
    expect(year(list(fee), 100, "uppmätt effekt=130")).toBe(271_300);
    expect(year(list(fee, OVERDRAFT), 100, "uppmätt effekt=130")).toBe(343_300);
  });
});

describe("an invoice", () => {
  // January: 10 000 kr for 100 kW, 20 000 kr for the energy and 6 000 kr for 30 kW more.
  const check = (table, options = "") =>
    column(FJV.FAKTURAKONTROLL(table, LIST, `belopp=exkl;${options}`), "Beräknat")[0];
  const lines = (...more) => [
    ["Fakturanummer", "Period", "Artikel", "Antal", "Enhet", "Belopp"],
    [1, "2025-01", "Effektavgift", 100, "kW", 10_000],
    [1, "2025-01", "Energi", 40_000, "kWh", 20_000],
    ...more.map((line) => [1, "2025-01", ...line]),
  ];

  test("takes the column before val", () => {
    const table = [
      ["Period", "Förbrukning", "Effekt", "Uppmätt effekt (kW)", "Fakturerat"],
      ["2025-01", 40_000, 100, 130, 36_000],
    ];
    expect(check(table, "uppmätt effekt=110")).toBe(36_000);
  });

  test.each(["Överuttag", "Överuttag effekt jan", "Överskriden effekt"])(
    "counts the line %s once",
    (name) => {
      const result = FJV.FAKTURAKONTROLL(lines([name, 30, "kW", 6000]), LIST, "belopp=exkl");
      expect([column(result, "Beräknat")[0], column(result, "Status")[0]]).toEqual([36_000, "OK"]);
    },
  );

  test("has none without the line, unless a measure says so", () => {
    expect(check(lines())).toBe(30_000);
    expect(check(lines(), "uppmätt effekt=130")).toBe(36_000);
  });

  test("is not passed where the line has no kW", () => {
    expect(check(lines(["Överuttag", 1, "mån", 6000])).message).toMatch(/Uppmätt effekt saknas/);
  });
});

test("a revision that lowers the effekt raises the overdraft", () => {
  const customers = [
    ["Kund", "Effekt", "Uppmätt effekt"],
    ["A", 100, 130],
  ];
  // 90 kW over January's and February's 1 416 hours.
  const history = [
    ["Kund", "Månad", "Förbrukning"],
    ...[2022, 2023].flatMap((at) => [
      ["A", `${at}-01`, 90 * 744],
      ["A", `${at}-02`, 90 * 672],
    ]),
  ];
  const result = FJV.REVIDERING(customers, history, 2024, "korrigerad", LIST);
  expect(cell(result, "A", "Efter")).toBe(90);
  expect(cell(result, "A", "Kostnadsändring")).toBe(10 * 2400 - 10 * 1200);
});

test("a change in the measure counts under Effekt", () => {
  const side = (at, measured) => [
    ["Månad", "Förbrukning", "Effekt", "Uppmätt effekt"],
    ...MONTHS.map((month) => [`${month} ${at}`, 25_000, 100, measured]),
  ];
  const result = FJV.FORANDRING(LIST, side(2024, 110), side(2025, 130));
  expect(result.find(([name]) => name === "Effekt")[1]).toBe(20 * 2400);
});

test("standard customers have none, and the comment says so", () => {
  const figures = (table) => table.map((row) => row.filter((value) => typeof value === "number"));
  for (const run of [(prices) => FJV.TYPKUNDER(prices), (prices) => FJV.JAMFOR(193_000, prices)]) {
    expect(figures(run(LIST))).toEqual(figures(run(list())));
    expect(run(LIST).at(-1).at(-1)).toMatch(/Vi antar inget överuttag/);
  }
});
