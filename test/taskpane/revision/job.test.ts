import { finish } from "../../../src/input/steps";
import { customerLabel, runRevision } from "../../../src/jobs/revision/revision-run";
import { EXAMPLE_TABLES, EXAMPLE_YEAR } from "../../../src/jobs/revision/example";
import { listWith } from "../../functions/capacity/days";

const source = (...rows) => ({ rows, origin: "" });

test("the summary counts every customer once, the largest move first", () => {
  const customers = source(
    ["Kund", "Effekt"],
    ["Upp", 9],
    ["Ned", 15],
    ["Samma", 10],
    ["Ny", ""],
    ["Utan", 5],
    ["Fel", "x"],
  );
  const history = source(
    ["Kund", "Månad", "kWh"],
    ...["Upp", "Ned", "Samma", "Ny"].map((name) => [name, "2025-01", 7440]),
  );
  const list = source(
    ...listWith(["Gäller från", "2025-01-01"], ["Metod", "medeleffekt", "", "jan"], ["År i underlag", 1]),
  );
  const summary = finish(
    runRevision({ customers, meters: history, list, year: 2026, correction: "corrected", options: "" }),
  );
  expect(summary).toMatchObject({
    counts: { raised: 1, lowered: 1, kept: 2, first: 1, failed: 1, unpriced: 1 },
    ages: { brief: "Prislistan är från 2025." },
  });
  expect(summary.revenueChange.toNumber()).toBe(1000 - 5000);
  expect(summary.customers.slice(0, 3).map(customerLabel)).toEqual(["Ned", "Upp", "Samma"]);
  expect(summary.unrevised.map(customerLabel)).toEqual(["Utan", "Fel"]);
});

test("an effekt that is agreed stays, and is no fault to see to", () => {
  const summary = finish(
    runRevision({
      customers: source(["Kund", "Effekt"], ["Alm", 9]),
      meters: source(["Kund", "Månad", "kWh"], ["Alm", "2025-01", 7440]),
      list: source(...listWith(["Metod", "avtalad"])),
      year: 2026,
      correction: "corrected",
      options: "",
    }),
  );
  expect([summary.counts.kept, summary.unrevised, summary.agreed]).toEqual([1, [], 1]);
});

const example = (year) =>
  finish(runRevision({ ...EXAMPLE_TABLES, year, correction: "degreeDays", options: "" }));

test("in the example, only the newcomer is left unrevised", () => {
  const { unrevised, counts } = example(EXAMPLE_YEAR);
  expect([unrevised.map(customerLabel), counts.unpriced]).toEqual([["Brf Nybygget"], 0]);
});

test("a year that the meter values do not reach suggests the one after their end", () => {
  expect([example(2031).betterYear, example(EXAMPLE_YEAR).betterYear]).toEqual([2026, undefined]);
});
