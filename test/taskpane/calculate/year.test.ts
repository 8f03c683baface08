import { FJV } from "../../../src/functions";
import { calculateYear } from "../../../src/functions/year/calculation";
import { latestYearOf } from "../../../src/jobs/calculate/latest-year";
import { findWorth } from "../../../src/jobs/calculate/marginal-worth";
import { EMPTY_YEAR, figuresAsked, yearInputsOf } from "../../../src/jobs/calculate/year-form";
import { yearArguments } from "../../../src/jobs/calculate/year-inputs";
import { keyOf, shelfWith, simpleList } from "../own-shelf";

const RETURN_FEE = ["Returtemperatur över 40", 2, "kr/MWh/°C"];

test("the form asks for what the year's list needs, and names what is missing", async () => {
  const shelf = await shelfWith(
    simpleList("Ekby", "2026-01-01", 1000, 70),
    simpleList("Ekby", "2027-01-01", 1100, 75, RETURN_FEE),
  );
  const chosen = shelf.find(keyOf(shelf, "Ekby 2026"));
  const inputs = (values) => yearInputsOf({ ...EMPTY_YEAR, ...values }, undefined, "", chosen);
  expect(figuresAsked(EMPTY_YEAR, chosen).map(({ label }) => label)).toEqual(["Effekt"]);
  expect(inputs({ year: "2027" })).toBe(
    "Fyll i Årsförbrukning, Effekt och Returtemperatur, så visas kostnaden här.",
  );
  const filled = { use: "100 MWh", figures: { effekt: "20", returtemperatur: "42,5" } };
  expect(FJV.ARSKOSTNAD(...yearArguments(inputs(filled)))).toBe(90000);
  expect(FJV.ARSKOSTNAD(...yearArguments(inputs({ ...filled, year: "2027" })))).toBe(22000 + 75000 + 500);
});

const worth = (list, capacity, val = null) =>
  findWorth(calculateYear(list, 100000, capacity, null, val), {}, "exkl").map(({ lower, higher }) => [
    lower?.toNumber(),
    higher?.toNumber(),
  ]);

test("a kW and a degree are worth what the year changes by, up to the list's limits", () => {
  const list = simpleList("Ekby", "2026-01-01", 1000, 70, RETURN_FEE, ["Lägsta effekt", 20, "kW"]);
  expect(worth(list, 20, "returtemperatur=40,5")).toEqual([
    [0, 1000],
    [-100, 200],
  ]);
  const cooled = simpleList("Ekby", "2026-01-01", 1000, 70, ["Avkylning under 40", 3, "kr/MWh/°C"]);
  expect(worth(cooled, 20, "avkylning=35")[1]).toEqual([-300, 300]);
});

test.each([480, "20 kW"])("on a list in kWh/dygn, a kW at %s is 24 of them", (capacity) => {
  const list = simpleList("Ekby", "2026-01-01", 50, 70).map((row) =>
    row.map((cell) => (cell === "kr/kW" ? "kr/(kWh/dygn)" : cell)),
  );
  expect(worth(list, capacity)).toEqual([[-1200, 1200]]);
});

test("of a longer table, the latest whole year is priced with its own measures", () => {
  const rows = Array.from({ length: 15 }, (_, at) => [
    `${2025 + Math.floor(at / 12)}-${String((at % 12) + 1).padStart(2, "0")}`,
    at === 14 ? "" : 5,
    at < 2 ? 60 : 45,
  ]);
  const year = latestYearOf(
    { rows: [["Månad", "MWh", "Returtemperatur"], ...rows], origin: "" },
    () => ({}),
    [],
  );
  expect(year.origin).toBe("2025-03 – 2026-02");
  expect(FJV.ARSKOSTNAD(simpleList("Ekby", "2025-01-01", 1000, 70, RETURN_FEE), year.rows, 10)).toBe(
    10000 + 42000 + 600,
  );
});
