import { changeCase } from "../../../src/jobs/invoice/change/change-case";
import { changeFormFor, EMPTY_CHANGE } from "../../../src/jobs/invoice/change/change-form";
import { compareCosts } from "../../../src/jobs/invoice/change/change-request";
import { waterfall } from "../../../src/jobs/invoice/change/waterfall";
import { priceTable } from "../../functions/helpers";
import { customerIn, norrbyWith, replyTo, resultOf, source, TODAY } from "./replies";

const NORRBY = { rows: norrbyWith(), origin: "" };

function compare(lists, before, after, more = {}) {
  const sides = { före: { ...EMPTY_CHANGE.före, ...before }, efter: { ...EMPTY_CHANGE.efter, ...after } };
  const values = { ...EMPTY_CHANGE, basis: "exkl", separatesWeather: "hotWater" in more, ...sides, ...more };
  return resultOf(compareCosts({ values, lists }).outcome);
}
const reply = (comparison) => replyTo(changeCase(comparison, TODAY));

const BEFORE = { month: "2025-01", energy: "10 000", figures: { effekt: "20" } };
const AFTER = { month: "2026-01", energy: "11 000", figures: { effekt: "22" } };

// 10 000 kr before. The weather adds 8 000 × 20 % = 1 600 kWh, so the use is 600 kWh under; then 2 kW, and the prices.
const januaries = () =>
  compare(NORRBY, { ...BEFORE, degreeDays: "500" }, { ...AFTER, degreeDays: "600" }, { hotWater: "20" });

test("each bar of the waterfall starts where the last one ended", () => {
  const { labels, series } = waterfall(januaries().change);
  expect(labels).toEqual(["Före", "Väder", "Förbrukning", "Effekt", "Pris", "Efter"]);
  expect(series[0].starts).toEqual([0, 10000, 11280, 10800, 11000, 0]);
  expect(series.map(({ values }) => values)).toEqual([
    [10000, 0, 0, 0, 0, 12540],
    [0, 1280, 0, 200, 1540, 0],
    [0, 0, -480, 0, 0, 0],
  ]);
});

test("the reply leads with the change and its largest cause", () => {
  expect(reply(januaries())).toMatch(
    /2 540,00 kr \(25,4 %\) högre.*främst på våra ändrade priser[^]*kallare[^]*600 kWh mindre än[^]*från 20 kW till 22 kW/,
  );
});

test("a month against itself, as a budget against its outcome, takes both degree days", () => {
  const sides = [
    { ...BEFORE, degreeDays: "500" },
    { ...BEFORE, energy: "11 600", degreeDays: "600" },
  ] as const;
  const { weather, use } = compare(NORRBY, ...sides, { hotWater: "20" }).change.amounts;
  expect([weather?.toNumber(), use?.toNumber()]).toEqual([1280, 0]);
});

test("one list for two years is not passed off as unchanged prices", () => {
  expect(reply(compare("storfors-2025", BEFORE, AFTER))).toContain("prisändring mellan åren ingår inte");
});

test("a typed effekt joins a table that has a title, a row of units and a total", () => {
  const table = (month, use) => ({
    rows: [["Kvarteret Linden"], ["Månad", "Förbrukning"], ["", "MWh"], [month, use], ["Summa", use]],
    origin: "",
  });
  const { change } = compare(
    NORRBY,
    { ...BEFORE, table: table("2025-01", 10) },
    { ...AFTER, table: table("2026-01", 11) },
    { compared: "years" },
  );
  expect([change.before.total.toNumber(), change.after.total.toNumber()]).toEqual([10000, 12540]);
});

test("weather and use that cancel do not lead, however large each is", () => {
  // The weather adds 1 600 kWh, 1 280 kr, and the same use takes them back. The prices add 1 400 kr.
  const sides = [
    { ...BEFORE, degreeDays: "500" },
    { ...BEFORE, month: "2026-01", degreeDays: "700" },
  ] as const;
  expect(reply(compare(NORRBY, ...sides, { hotWater: "20" }))).toContain("beror på våra ändrade priser.");
});

test("winter's price against autumn's is not called a price change", () => {
  const seasonal = (year, winter) =>
    priceTable(
      ["Orter", "Norrby"],
      ["Gäller från", `${year}-01-01`],
      ["Moms", "exkl"],
      ["Energi", 50, "öre/kWh", "apr-okt"],
      ["Energi", winter, "öre/kWh", "nov-mar"],
    );
  const lists = source([...seasonal(2025, 80), ...seasonal(2026, 82)]);
  const from = (month) =>
    reply(compare(lists, { month: "2025-10", energy: "10 000" }, { month, energy: "10 000" }));
  expect(from("2025-11")).not.toMatch(/ändrat/);
  expect(from("2026-01")).toMatch(
    /främst på att månaderna har olika pris[^]*årstiden.*3 000,00 kr[^]*ändrat våra priser.* 200,00 kr/,
  );
});

test("a known customer's latest invoice and latest year are compared with nothing typed", () => {
  const customer = customerIn(
    [
      ["Kund", "Månad", "kWh", "Effekt", "Fakturerat exkl. moms"],
      ["Eken", "2025-01", 10000, 20, 10000],
      ["Eken", "2025-02", 5000, 20, 6000],
      ["Eken", "2026-01", 11000, 22, 12540],
      ["Eken", "2026-02", 6000, 22, 9000],
    ],
    norrbyWith(),
  );
  const found = (more, row?) => {
    const values = { ...changeFormFor(customer, row), basis: "exkl", ...more };
    return changeCase(resultOf(compareCosts({ values, lists: NORRBY }).outcome), TODAY, customer.account);
  };
  expect([found({}, 4), found({}), found({ compared: "years" })].map(({ figure }) => figure.value)).toEqual([
    "+2 540,00 kr",
    "+2 040,00 kr",
    "+4 580,00 kr",
  ]);
  // February 2026 should have been 8 040 kr.
  expect([found({}, 4).doubts, found({}).doubts[0].text]).toEqual([
    [],
    "För februari 2026 är 960,00 kr för mycket fakturerat.",
  ]);
});

test("an estimate is not told as what she used", () => {
  const rows = [
    ["Kund", "Månad", "kWh", "Effekt", "Fakturerat exkl. moms", "Preliminär"],
    ["Eken", "2025-01", 5000, 10, 5000, "nej"],
    ["Eken", "2026-01", 6000, 10, 6600, "ja"],
  ];
  const customer = customerIn(rows, NORRBY.rows);
  const comparison = resultOf(compareCosts({ values: changeFormFor(customer), lists: NORRBY }).outcome);
  const letter = replyTo(changeCase(comparison, TODAY, customer.account));
  expect(letter).toMatch(/räknat med 6 000 kWh[^]*januari 2026 är beräknad och inte avläst/);
  expect(letter).not.toContain("Du använde");
});
