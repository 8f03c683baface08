import { finish } from "../../../src/input/steps";
import { customerLabel, revisionJob } from "../../../src/jobs/revision/revision-job";
import { SAMPLE_REVISION, SAMPLE_YEAR } from "../../../src/jobs/revision/sample-revision";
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
    revisionJob({ customers, history, list, year: 2026, weather: "korrigerad", options: "" }),
  );
  expect(summary).toMatchObject({
    raised: 1,
    lowered: 1,
    unchanged: 1,
    unpriced: 1,
    ages: { brief: "Prislistan är från 2025." },
  });
  expect(summary.revenueChange.toNumber()).toBe(1000 - 5000);
  expect(summary.customers.slice(0, 3).map(customerLabel)).toEqual(["Ned", "Upp", "Samma"]);
  expect(summary.unrevised.map(customerLabel)).toEqual(["Utan", "Fel"]);
});

test("in the sample, only the newcomer is left unrevised", () => {
  const { customers, history, degreeDays } = SAMPLE_REVISION;
  const summary = finish(
    revisionJob({ customers, history, weather: degreeDays, year: Number(SAMPLE_YEAR), options: "" }),
  );
  expect([summary.unrevised.map(customerLabel), summary.unpriced]).toEqual([["Brf Nybygget"], 0]);
});
