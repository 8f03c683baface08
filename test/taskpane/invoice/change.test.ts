import { readPriceHistory } from "../../../src/functions/shared/price-list";
import { EMPTY_CHANGE } from "../../../src/jobs/invoice/change/change-form";
import { changeReply } from "../../../src/jobs/invoice/change/change-reply";
import {
  changeRequest,
  explainRequest,
  figuresToCompare,
} from "../../../src/jobs/invoice/change/change-request";
import { waterfall } from "../../../src/jobs/invoice/change/waterfall";
import { norrbyWith, replyTo } from "./replies";

const NORRBY = { rows: norrbyWith(), origin: "" };

function compare(lists, before, after, more = {}) {
  const sides = { före: { ...EMPTY_CHANGE.före, ...before }, efter: { ...EMPTY_CHANGE.efter, ...after } };
  const values = { ...EMPTY_CHANGE, basis: "exkl", ...sides, ...more };
  const asked = figuresToCompare(values, readPriceHistory(lists.rows ?? lists));
  return explainRequest(changeRequest(values, asked, lists));
}

const BEFORE = { month: "2025-01", energy: "10 000", figures: { effekt: "20" } };
const AFTER = { month: "2026-01", energy: "11 000", figures: { effekt: "22" } };

// 10 000 kr before. The weather adds 8 000 × 20 % = 1 600 kWh, so the use is 600 kWh under; then 2 kW, and the prices.
const januaries = () =>
  compare(NORRBY, { ...BEFORE, degreeDays: "500" }, { ...AFTER, degreeDays: "600" }, { hotWater: "20" });

test("each bar of the waterfall starts where the last one ended", () => {
  const { labels, series } = waterfall(januaries());
  expect(labels).toEqual(["Före", "Väder", "Förbrukning", "Effekt", "Pris", "Efter"]);
  expect(series[0].starts).toEqual([0, 10000, 11280, 10800, 11000, 0]);
  expect(series.map(({ values }) => values)).toEqual([
    [10000, 0, 0, 0, 0, 12540],
    [0, 1280, 0, 200, 1540, 0],
    [0, 0, -480, 0, 0, 0],
  ]);
});

test("the reply leads with the change and its largest cause", () => {
  expect(replyTo({ body: changeReply(januaries(), "exkl") })).toMatch(
    /2 540,00 kr \(25,4 %\) högre.*främst på priset[^]*kallare[^]*600 kWh mindre än[^]*från 20 kW till 22 kW/,
  );
});

test("a month against itself, as a budget against its outcome, takes both degree days", () => {
  const sides = [
    { ...BEFORE, degreeDays: "500" },
    { ...BEFORE, energy: "11 600", degreeDays: "600" },
  ] as const;
  const { weather, use } = compare(NORRBY, ...sides, { hotWater: "20" }).amounts;
  expect([weather?.toNumber(), use?.toNumber()]).toEqual([1280, 0]);
});

test("one list for two years is not passed off as unchanged prices", () => {
  expect(replyTo({ body: changeReply(compare("storfors-2025", BEFORE, AFTER), "exkl") })).toContain(
    "prisändring mellan åren ingår inte",
  );
});

test("a typed effekt joins a table that has a title, a row of units and a total", () => {
  const table = (month, use) => ({
    rows: [["Kvarteret Linden"], ["Månad", "Förbrukning"], ["", "MWh"], [month, use], ["Summa", use]],
    origin: "",
  });
  const change = compare(
    NORRBY,
    { ...BEFORE, table: table("2025-01", 10) },
    { ...AFTER, table: table("2026-01", 11) },
    { compared: "years" },
  );
  expect([change.before.total.toNumber(), change.after.total.toNumber()]).toEqual([10000, 12540]);
});
