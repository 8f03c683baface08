import fc from "fast-check";
import { FJV } from "../../src";
import { Exact } from "../../src/engine/exact";
import { readScenarioPortfolio } from "../../src/functions/portfolio/repricing";
import { proposePrices } from "../../src/functions/proposal/calculation";
import { readGoals } from "../../src/functions/proposal/read-goals";
import { finish } from "../../src/input/steps";
import { cell, column, priceTable, refusal, SEEDED, serial } from "./helpers";

const list = (...rows) =>
  priceTable(["Moms", "exkl"], ["Effektavgift", 1000, "kr/kW"], ["Energi", 50, "öre/kWh"], ...rows);
const LIST = list();
// A pays 20 000 + 80 000 kr and B 60 000 + 40 000, so 40 % of the 200 000 kr is fixed.
const CUSTOMERS = [
  ["Kund", "Årsförbrukning", "Effekt"],
  ["A", 160_000, 20],
  ["B", 80_000, 60],
];
const valuesOf = (table, ...posts) =>
  table.filter(([post]) => posts.includes(post)).map(([, value]) => value);
const pricesOf = (table) => valuesOf(table, "Effektavgift", "Energi");
const propose = (goals, ...rest) => FJV.PRISFORSLAG(CUSTOMERS, LIST, goals, ...rest);

test.each([
  ["intäkt=4 %", [1040, 52]],
  ["intäkt=+4%", [1040, 52]],
  ["intäkt=-0,6", [400, 20]],
  ["intäkt=208 000 kr", [1040, 52]],
  ["intäkt=208 tkr", [1040, 52]],
  [
    [
      ["Intäkt", 208_000],
      ["Fast andel", 0.4],
    ],
    [1040, 52],
  ],
  ["intäkt=oförändrad; fast andel=52 %", [1300, 40]],
  ["fast andel=52 %", [1300, 40]],
  ["intäkt=5 %; fast andel=52 %", [1365, 42]],
  // B's 60 000 × 1,2 + 40 000 × 0,95 is its 110 000.
  ["intäkt=5 %; fast andel=52 %; största höjning=10 %", [1200, 47.5]],
  // A's 20 000 × 0,9 + 80 000 × 1,15 is its 110 000.
  ["intäkt=5 %; fast andel=0 %; största höjning=10 %", [900, 57.5]],
  ["intäkt=5 %; fast andel=52 %; största höjning=5 %", [1050, 52.5]],
  ["fast andel=52 %; största höjning=0", [1000, 50]],
])("the goals %j", (goals, prices) => expect(pricesOf(propose(goals))).toEqual(prices));

test("a sum is in the basis of moms", () => {
  expect(pricesOf(propose("intäkt=260000 kr", "inkl"))).toEqual([1040, 52]);
});

test("Källa states the factors and the share, until the prices change again", () => {
  const proposal = FJV.PRISFORSLAG(
    CUSTOMERS,
    list(["Källa", "Styrelsen"]),
    "intäkt=5 %; fast andel=52 %; största höjning=10 %",
  );
  expect(valuesOf(proposal, "Källa")[0].replace(/\s/g, " ")).toBe(
    "Styrelsen; Prisförslag: Fast och Effekt × 1,2, Energi och Flöde × 0,95. Fast andel 45,71 %, mot målet 52 % som taket hindrar.",
  );
  expect(valuesOf(FJV.JUSTERA(proposal, "energi", 0.1), "Källa")).toEqual(["Styrelsen"]);
});

test("prices are rounded last and dated", () => {
  const proposal = propose("intäkt=4,26 %", null, "decimaler=0; från=2027-01-01");
  expect(pricesOf(proposal)).toEqual([1043, 52]);
  expect(valuesOf(proposal, "Gäller från")).toEqual([serial("2027-01-01")]);
});

test.each([
  ["intäkt=6 %; största höjning=5 %", "", /nå 5.%, 210.000,00.kr.*taket till 6.%/],
  ["intäkt=4", "", /Menade du 4 %/],
  ["största höjning=8", "", /Menade du 8 %/],
  ["fast andel=40", "", /^Mål fast andel/],
  ["intäkt=+8000 kr", "", /ändring i kronor/],
  ["intäkt=260000 kr inkl moms", "", /argumentet moms/],
  ["intäkt=208 kr", "", /under 1 %/],
  ["intäkt=-100 %", "", /ingen intäkt/],
  ["tak=8 %", "", /^Mål "tak".*största höjning/],
  [0.04, "", /intäkt=4 %/],
  // 50,5 öre becomes 51, which is 0,6 points more revenue.
  ["intäkt=1 %", "decimaler=0", /1,6.% i stället för 1.%/],
  // 51,6 öre becomes 52: 0,48 points more revenue, and 0,64 more for A.
  ["intäkt=3,2 %; största höjning=3,2 %", "decimaler=0", /3,84.%, över taket/],
])("refuses %j %s", (goals, options, message) =>
  expect(refusal(() => propose(goals, null, options)).message).toMatch(message),
);

test("refuses a fixed share without a fixed price, and a row that cannot be priced", () => {
  const energyOnly = priceTable(["Moms", "exkl"], ["Energi", 50, "öre/kWh"]);
  expect(refusal(() => FJV.PRISFORSLAG(CUSTOMERS, energyOnly, "fast andel=10 %")).message).toMatch(
    /blir den 0.%/,
  );
  expect(pricesOf(FJV.PRISFORSLAG(CUSTOMERS, energyOnly, "intäkt=4 %; största höjning=4 %"))).toEqual([52]);
  expect(
    refusal(() => FJV.PRISFORSLAG([...CUSTOMERS, ["C", 90_000, ""]], LIST, "intäkt=4 %")).message,
  ).toMatch(/rad 4 \("C"\).*Effekt saknas/);
});

test("no function that changes prices takes prisökning", () => {
  const options = "år=2027; prisökning=4 %; prisår=2026";
  for (const call of [
    () => propose("intäkt=4 %", null, options),
    () => FJV.SCENARIO(CUSTOMERS, 0.04, LIST, null, options),
    () => FJV.UTFALL(CUSTOMERS, 0.04, LIST, null, options),
    () => FJV.MALPRIS(CUSTOMERS, LIST, 208_000, null, null, options),
  ])
    expect(call).toThrow(/prisökning/);
});

describe("several tariffs", () => {
  const LISTS = ["Ekby", "Alby", "Tomby"].flatMap((place) => list(["Orter", place], ["Id", `${place}-1`]));
  const placed = [...CUSTOMERS, ["C", 80_000, 16]].map((row, at) => [
    ...row,
    ["Prislista", "Ekby", "Alby", "broby"][at],
  ]);

  test("each meets the goals on its own customers, and one without any is left", () => {
    const proposal = FJV.PRISFORSLAG(placed, LISTS, "fast andel=30 %");
    expect(pricesOf(proposal)).toEqual([1500, 43.75, 500, 87.5, 1000, 50]);
    expect(valuesOf(proposal, "Id")).toEqual(["Tomby-1"]);
  });

  test("a sum needs lista, which leaves the others", () => {
    expect(refusal(() => FJV.PRISFORSLAG(placed, LISTS, "intäkt=110000 kr")).message).toMatch(/lista=/);
    expect(pricesOf(FJV.PRISFORSLAG(placed, LISTS, "intäkt=110000 kr", null, "lista=Alby"))).toEqual([
      1000, 50, 1100, 55, 1000, 50,
    ]);
    expect(refusal(() => FJV.PRISFORSLAG(placed, LISTS, "intäkt=4 %", null, "lista=Tomby")).message).toMatch(
      /Ingen kund/,
    );
  });
});

test("with a year, the goals count from the list in force, and the newest is changed", () => {
  const versions = [
    ...list(["Gäller från", "2026-01-01"]),
    ...priceTable(
      ["Moms", "exkl"],
      ["Gäller från", "2027-01-01"],
      ["Effektavgift", 2000, "kr/kW"],
      ["Energi", 70, "öre/kWh"],
    ),
  ];
  expect(
    pricesOf(
      FJV.PRISFORSLAG(
        CUSTOMERS,
        versions,
        "intäkt=5 %; fast andel=52 %; största höjning=10 %",
        null,
        "år=2026",
      ),
    ),
  ).toEqual([1200, 47.5]);
});

test("goals in conflict come back as what can be reached, and what the cap costs", () => {
  const solve = (goals) =>
    finish(
      proposePrices(readScenarioPortfolio(CUSTOMERS, LIST, null), LIST, {
        goals: readGoals(goals),
        basis: "exkl",
      }),
    )[0];
  const { solution, fault, proposed } = solve("intäkt=6 %; fast andel=52 %; största höjning=5 %");
  expect(fault.fields.field).toBe("största höjning");
  expect([solution.reached.revenue, solution.withoutCap.revenue].map((sum) => sum.toNumber())).toEqual([
    210_000, 212_000,
  ]);
  // B would pay 60 000 × 1,378 + 40 000 × 0,848.
  expect(solution.withoutCap.greatestRise.equals(Exact.of(0.166))).toBe(true);
  expect(proposed.prices.map(({ value }) => value.toNumber())).toEqual([1050, 52.5]);
});

test("any proposal meets the revenue and the cap, with the nearest fixed share that does", () => {
  const whole = (min, max) => fc.integer({ min, max });
  const inputs = fc.record({
    rows: fc.array(fc.tuple(whole(60_000, 900_000), whole(1500, 5000), whole(12, 30)), {
      minLength: 1,
      maxLength: 8,
    }),
    prices: fc.constantFrom(
      "broby",
      "storfors-2025",
      "rundvik-2026",
      list(
        ["Fast avgift", 900, "kr/mån"],
        ["Q/W över 20", 4, "kr/m³"],
        ["Avdrag lojalitet", 2, "öre/kWh"],
      ).with(1, ["Moms", "inkl", "", "", ""]),
    ),
    rise: whole(-10, 15),
    share: whole(5, 80),
    room: fc.option(whole(0, 12), { nil: undefined }),
    basis: fc.constantFrom("exkl", "inkl"),
  });
  fc.assert(
    fc.property(inputs, ({ rows, prices, rise, share, room, basis }) => {
      const customers = [
        ["Kund", "Årsförbrukning", "Effekt", "Flöde"],
        ...rows.map(([use, hours, ratio], at) => [
          `K${at}`,
          use,
          Math.round(use / hours),
          (use * ratio) / 1000,
        ]),
      ];
      const cap = room === undefined ? Infinity : (rise + room) / 100;
      const goals = `intäkt=${rise} %; fast andel=${share} %${room === undefined ? "" : `; största höjning=${rise + room} %`}`;
      const outcome = FJV.UTFALL(customers, FJV.PRISFORSLAG(customers, prices, goals, basis), prices, basis);
      const [before, after] = ["Före", "Efter"].map((side) => cell(outcome, "Summa", side));
      expect(Math.abs(after - before * (1 + rise / 100))).toBeLessThan(0.011 * rows.length);
      expect(cell(outcome, "Största ändring", "Förändring")).toBeLessThan(cap + 1e-6);

      const reached = cell(outcome, "Fast andel", "Efter");
      const missed = share / 100 - reached;
      if (Math.abs(missed) < 1e-6) return;
      // A step towards the goal, priced from today's columns, takes someone past the cap.
      const nearer = reached + Math.sign(missed) * Math.min(0.002, Math.abs(missed));
      const today = FJV.PORTFOLJ(customers, prices, basis);
      const own = cell(outcome, "Fast andel", "Före");
      const rises = column(today, "Summa").map((cost, at) => {
        const fixed = (column(today, "Fast")[at] + column(today, "Effekt")[at]) / cost;
        return (1 + rise / 100) * ((fixed * nearer) / own + ((1 - fixed) * (1 - nearer)) / (1 - own)) - 1;
      });
      expect(Math.max(...rises)).toBeGreaterThan(cap);
    }),
    SEEDED,
  );
});

test.each([
  ["intäkt=3,37 %", [1034, 51.7]],
  // 1 033,7 and 51,685 would round up past the cap.
  ["intäkt=3,37 %; största höjning=3,37 %", [1033, 51.6]],
])("%s is printed as %j", (goals, prices) => {
  expect(pricesOf(propose(goals, null, "avrundning=tryck"))).toEqual(prices);
});

test.each([
  ["fast andel=99 %", null, /energipriset 0,833 öre.*orimligt lågt/],
  ["fast andel=99 %", "decimaler=1", /energipriset 0,80 öre.*orimligt lågt/],
  ["intäkt=5000 %", null, /orimligt högt/],
  ["intäkt=4 %", "decimaler=1; avrundning=tryck", /går inte att kombinera/],
])("%s with val %s is refused", (goals, options, reason) => {
  expect(() => propose(goals, null, options)).toThrow(reason);
});

test("UTFALL's warm year moves only what is priced by use", () => {
  expect(FJV.UTFALL(CUSTOMERS, 0.1, LIST, null, "förbrukning=-10 %")[5]).toEqual([
    "Summa",
    188_000,
    206_800,
    18_800,
  ]);
});
