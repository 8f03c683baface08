import fc from "fast-check";
import { finish } from "../../../src/input/steps";
import { adoptedRows } from "../../../src/jobs/budget/adopted-budget";
import { budgetInput, emptyBudgetForm } from "../../../src/jobs/budget/budget-input";
import { runBudget } from "../../../src/jobs/budget/budget-run";
import { closeInput, EMPTY_CLOSE_FORM } from "../../../src/jobs/close/close-input";
import { CLOSE_JOB } from "../../../src/jobs/close/close-job";
import { falseSavingNote, invoiceNote, soldNote, weatherNote } from "../../../src/jobs/close/close-words";
import { anyPortfolio, buildingsOf, ore, sum, tableUnder, writtenRows } from "../budget/buildings";
import { shelfWith, simpleList } from "../own-shelf";

const MONTHS = ["Jan", "Feb", "Mar", "Apr", "Maj", "Jun", "Jul", "Aug", "Sep", "Okt", "Nov", "Dec"];
/** 100 kWh a day in the summer, so the base load is 3 100 kWh in January. */
const USE = [13100, 12800, 10000, 8000, 5000, 3000, 3100, 3100, 5000, 8000, 10000, 12000];
const HEADER = ["Fastighet", "Kostnadsställe", "Prislista", "Effekt", ...MONTHS];
const BUILDINGS = [HEADER, ["Eken", 410, "Ekby", 20, ...USE], ["Asken", 520, "Ekby", 20, ...USE]];
const INVOICES = [
  ["Fastighet", "Månad", "kWh", "Effekt", "Belopp exkl. moms"],
  ["Eken", "2027-01", 16100, 26, 15480],
  ["Eken", "2027-02", 12800, 26, 12840],
  ["Asken", "2027-01", 15100, 20, 14080],
];
const WEATHER = [
  ["Månad", "Graddagar", "Normal"],
  ["2027-01", 600, 500],
  ["2027-02", 450, 450],
];

const table = (rows) => rows && { rows, origin: "" };
const ekby = (öre: number) => shelfWith(simpleList("Ekby", "2027-01-01", 1200, öre));
const adopt = (buildings, form = {}) =>
  new Map([
    [
      2027,
      table(
        adoptedRows(
          finish(runBudget(budgetInput({ ...emptyBudgetForm(2027), priceYear: "2026", ...form }, buildings))),
        ),
      ),
    ],
  ]);

function run(buildings, { invoices, meters, weather, adopted = new Map(), ...form }) {
  const tables = { invoices: table(invoices), meters: table(meters), weather: table(weather) };
  return finish(CLOSE_JOB.run(closeInput({ ...EMPTY_CLOSE_FORM, ...form }, buildings, tables, adopted)));
}
const numbers = (figures) =>
  Object.fromEntries(Object.entries(figures).map(([key, value]) => [key, value?.toNumber()]));

test("a deviation from the adopted budget is split into price, weather, use and effekt", async () => {
  const adopted = adopt(buildingsOf(BUILDINGS, await ekby(70)));
  const result = run(buildingsOf(BUILDINGS, await ekby(80)), {
    invoices: INVOICES,
    weather: WEATHER,
    adopted,
  });
  const [eken, asken] = result.closed;
  // 10 öre on 25 900 kWh; a fifth more of January's 10 000 kWh of heating; 1 000 kWh beyond that; 6 kW for two months.
  expect(numbers(eken.causes)).toEqual({ price: 2590, weather: 1600, use: 800, capacity: 1200, holdings: 0 });
  expect(numbers(eken.figures)).toMatchObject({
    budget: 24000 + 93100 * 0.7,
    budgetToDate: 22130,
    outcome: 28320,
    deviation: 6190,
    accrued: 0,
  });
  expect([numbers(asken.causes), asken.monthsWithoutInvoice, asken.figures.accrued.toNumber()]).toEqual([
    { price: 2590, weather: 1600, use: 0, capacity: 0, holdings: 0 },
    [1],
    2000 + 12800 * 0.8,
  ]);
  expect([weatherNote(result), invoiceNote(result)]).toEqual([undefined, undefined]);
});

test("next year's use in the table does not move the adopted budget, and a building bought or sold is its own cause", async () => {
  const shelf = await ekby(80);
  const adopted = adopt(buildingsOf(BUILDINGS, shelf));
  const later = [
    [...HEADER, "Frånträde"],
    ["Eken", 410, "Ekby", 26, ...USE.map((kWh) => kWh * 1.5), ""],
    ["Asken", 520, "Ekby", 20, ...USE, "2027-01-31"],
    ["Ny", 520, "Ekby", 20, ...USE, ""],
  ];
  const [eken, asken, bought] = run(buildingsOf(later, shelf), { invoices: INVOICES, adopted }).closed;
  expect(numbers(eken.causes)).toEqual({ price: 0, weather: 0, use: 2400, capacity: 1200, holdings: 0 });
  expect(numbers(asken.causes)).toMatchObject({ price: 0, use: 1600, holdings: -12240 });
  expect([bought.figures.budget.toNumber(), numbers(bought.causes)]).toEqual([
    0,
    expect.objectContaining({ use: 0, holdings: 24720 }),
  ]);
  expect(
    soldNote(run(buildingsOf(BUILDINGS.slice(0, 2), shelf), { invoices: INVOICES.slice(0, 3), adopted })),
  ).toContain("Asken");
});

test("a month without an invoice is accrued on its meter value", async () => {
  const meters = [
    ["Anläggning", "Månad", "kWh"],
    ...["Eken", "Asken"].flatMap((name) => [1, 2, 3].map((month) => [name, `2027-0${month}`, 9000])),
  ];
  const { closed } = run(buildingsOf(BUILDINGS, await ekby(80)), {
    invoices: INVOICES,
    meters,
    source: "both",
  });
  expect(closed.map(({ figures }) => [figures.billed.toNumber(), figures.accrued.toNumber()])).toEqual([
    [28320, 2600 + 7200],
    [14080, 2 * (2000 + 7200)],
  ]);
});

test("what the figures leave out is said", async () => {
  const buildings = buildingsOf(BUILDINGS, await ekby(70));
  const result = run(buildings, { invoices: INVOICES, weather: WEATHER.slice(0, 2) });
  expect([invoiceNote(result), weatherNote(result)]).toEqual([
    expect.stringMatching(/4.400 kr högre/),
    expect.stringContaining("feb"),
  ]);
  const invoices = [...INVOICES, ["Almen", "2027-01", 5000, 9, 5000]];
  expect(() => run(buildings, { invoices })).toThrow(/Almen.*fastigheterna/);
  expect(run(buildings, { invoices, skipsUnknown: true }).unknown).toContain("Almen");
});

test("the causes add up to the deviation, and every subtotal foots", () => {
  const outcomes = fc.array(
    fc.option(fc.tuple(fc.integer({ min: 70, max: 130 }), fc.integer({ min: 90, max: 120 }))),
    { minLength: 24, maxLength: 24 },
  );
  fc.assert(
    fc.property(anyPortfolio, outcomes, fc.boolean(), (rows, drawn, isAdopted) => {
      const invoices = rows.slice(1).flatMap(([name, , , kWh, kW], at) =>
        [0, 1, 2].flatMap((month) => {
          const [use, capacity] = drawn[3 * at + month] ?? (at + month === 0 ? [100, 100] : []);
          return use
            ? [
                [
                  name,
                  `2027-0${month + 1}`,
                  Math.round(kWh * 0.0013 * use),
                  Math.round(kW * capacity) / 100,
                  9999.99,
                ],
              ]
            : [];
        }),
      );
      const buildings = buildingsOf(rows);
      const adopted = isAdopted ? adopt(buildings, { rise: "3,3" }) : undefined;
      const written = writtenRows(
        CLOSE_JOB.sheet(run(buildings, { invoices: [INVOICES[0], ...invoices], weather: WEATHER, adopted })),
      );
      const [header, sums, ...each] = tableUnder(written, "Per fastighet, med avvikelsens orsaker");
      const groups = tableUnder(written, "Per kostnadsställe").slice(1, -1);
      const down = (some, at) => sum(some.map((cells) => ore(cells[at])));
      for (let at = 1; at < header.length - 1; at++) expect(down(each, at)).toBe(ore(sums[at]));
      for (let at = 1; at < 8; at++) expect(down(groups, at)).toBe(ore(sums[at]));
      for (const cells of each)
        expect([ore(cells[2]) - ore(cells[1]), sum(cells.slice(8, -1).map(ore))]).toEqual([
          ore(cells[3]),
          ore(cells[3]),
        ]);
      expect(header).not.toContain("Köpt eller sålt");
    }),
    { seed: 20, numRuns: 20 },
  );
});

test("a rise that was budgeted and that no list has yet is not left to look like a saving", async () => {
  const old = buildingsOf(BUILDINGS, await shelfWith(simpleList("Ekby", "2026-01-01", 1200, 70)));
  const noteOn = (buildings, form = {}) =>
    falseSavingNote(run(buildings, { invoices: INVOICES, adopted: adopt(old, { rise: "10" }), ...form }));
  expect(noteOn(old)).toMatch(/för låga/);
  expect([noteOn(old, { rise: "10" }), noteOn(buildingsOf(BUILDINGS, await ekby(70)))]).toEqual([
    undefined,
    undefined,
  ]);
});
