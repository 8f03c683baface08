import fc from "fast-check";
import { finish } from "../../../src/input/steps";
import { emptyMeasureForm, measureInput } from "../../../src/jobs/measure/measure-input";
import { MEASURE_JOB } from "../../../src/jobs/measure/measure-job";
import { anyPortfolio, buildingsOf, ore, sum, tableUnder, writtenRows } from "../budget/buildings";
import { shelfWith, simpleList } from "../own-shelf";

const HEADER = ["Fastighet", "Prislista", "Årsförbrukning", "Effekt"];

function run(rows, form, shelf = undefined) {
  const buildings = buildingsOf(rows, shelf);
  return finish(
    MEASURE_JOB.run(
      measureInput({ ...emptyMeasureForm(2027), part: "allt", ...form }, buildings, buildings.all[0]),
    ),
  );
}
const savings = ({ years }, count: number) =>
  years.slice(0, count).map(({ saving }) => saving.total.toNumber());
const reasons = ({ explanation }) =>
  Object.fromEntries(Object.entries(explanation.reasons).map(([key, value]) => [key, value.toNumber()]));

test("the saving lags, and pays the investment back", () => {
  const result = run([HEADER, ["Eken", "Broby", 80000, 16]], {
    reduction: "10",
    investment: "17 880",
    years: "5",
    rate: "10",
  });
  // A tenth of 60 640 kr for energy, and of 27 200 kr for the effekt: none, half and all.
  expect(savings(result, 4)).toEqual([6064, 7424, 8784, 8784]);
  expect(result.payback.toNumber()).toBe(2.5);
  expect(result.presentValue.toNumber()).toBeCloseTo(
    sum([6064, 7424, 8784, 8784, 8784].map((kr, at) => kr / 1.1 ** (at + 1))) - 17880,
  );
  expect([result.explanation.atAveragePrice.toNumber(), result.explanation.lag.toNumber()]).toEqual([
    9084, -2720,
  ]);
  expect(reasons(result)).toEqual({ fixed: -300, capacity: 0, level: 0, season: 0, flow: 0 });
});

test("a changed level is told apart, and a rise is not taken for lag", () => {
  const rows = [HEADER, ["Linden", "Markaryd", 320000, 60]];
  // 14 000 kr becomes 3 000 kr, and 54 kW cost 220 kr more each.
  expect(reasons(run(rows, { reduction: "-10 %" })).level).toBe(11000 - 54 * 220);
  const raised = run(rows, { reduction: "10", rise: "10", priceYear: "2026" });
  expect(raised.explanation.lag.toNumber()).toBeCloseTo(-6 * 1700 * 1.1);
});

test("heating is dearer than the average kWh, and hot water cheaper", () => {
  const season = (part) =>
    reasons(run([HEADER, ["Eken", "Broby", 80000, 16]], { reduction: "20", part })).season;
  expect([Math.sign(season("uppvärmning")), Math.sign(season("varmvatten"))]).toEqual([1, -1]);
});

test("a lower effekt and flow count without a change in use, also on a list that ends", async () => {
  const shelf = await shelfWith(
    simpleList("Ekby", "2026-01-01", 1200, 70, ["Gäller till", "2027-12-31"], ["Flöde", 4, "kr/m³"]),
  );
  const rows = [
    [...HEADER, "Flöde"],
    ["E", "Ekby", 100000, 30, 2000],
  ];
  const result = run(rows, { after: { effekt: "25", flöde: "1500" } }, shelf);
  expect([savings(result, 2), result.caveat]).toEqual([
    [8000, 8000],
    expect.stringContaining("slutar gälla"),
  ]);
  expect(reasons(result)).toMatchObject({ capacity: 6000, level: 0, flow: 2000 });
  expect(run(rows, { reduction: "10" }, shelf).keptCapacity).toMatch(
    /kan bli större. Ange den nya under Effekt efter.$/,
  );
  expect(() => run([rows[0], ["E", "Ekby", 100000, "", 2000]], { reduction: "10" }, shelf)).toThrow(
    "E: Effekt saknas.",
  );
});

test("the explanation foots, and leaves no more than öre to the flow of a list without one", () => {
  fc.assert(
    fc.property(
      anyPortfolio,
      fc.integer({ min: 1, max: 15 }),
      fc.constantFrom("allt", "uppvärmning", "varmvatten"),
      (rows, share, part) => {
        const written = writtenRows(
          MEASURE_JOB.sheet(run(rows, { reduction: String(share), part, years: "5", rise: "3" })),
        );
        const amounts = tableUnder(written, "Varför inte snittpriset?")
          .slice(1)
          .map((cells) => ore(cells[1]));
        expect([sum(amounts.slice(0, 6)), amounts[6] + amounts[7]]).toEqual([amounts[6], amounts[8]]);
        expect(Math.abs(amounts[5])).toBeLessThan(6);
      },
    ),
    { seed: 20, numRuns: 20 },
  );
});

test.each([
  ["2030-06-30", "Leveransen slutar 2030-06-30 enligt tabellen, men alla år räknas hela."],
  ["2031-12-31", undefined],
])("a building that is sold %s, with five years from 2027", (day, said) => {
  const rows = [
    [...HEADER, "Frånträde"],
    ["Eken", "Broby", 80000, 16, day],
  ];
  expect(run(rows, { reduction: "10", years: "5" }).today.cutShort).toBe(said);
});
