import { dayOf } from "../../../src/engine/calendar";
import { FJV } from "../../../src/functions";
import { readPriceLists } from "../../../src/functions/shared/price-list";
import { finish } from "../../../src/input/steps";
import { ownVersions } from "../../../src/jobs/price-lists/lists-in-force";
import { EXAMPLE_ALTERNATIVES, EXAMPLE_CUSTOMERS } from "../../../src/jobs/scenario/example";
import { describeLostConditions, listsToSave } from "../../../src/jobs/scenario/new-lists";
import { columnFields } from "../../../src/jobs/scenario/price-fields";
import {
  capacityChanges,
  comparisonTables,
  describeExtremes,
} from "../../../src/jobs/scenario/scenario-figures";
import { shownFields } from "../../../src/jobs/scenario/scenario-form";
import { scenarioInput } from "../../../src/jobs/scenario/scenario-input";
import { SCENARIO_JOB } from "../../../src/jobs/scenario/scenario-job";
import { histogramOf } from "../../../src/jobs/scenario/spread";
import { emptyPlan } from "../../../src/jobs/scenario/stored-plan";
import { customerBase, NO_ASSUMPTIONS, usualListKey } from "../../../src/jobs/shared/customer-base";
import { buildSheet } from "../../../src/jobs/sheets/sheet-spec";
import { priceTable } from "../../functions/helpers";
import { keyOf, shelfWith, simpleList } from "../../taskpane/own-shelf";

const TODAY = dayOf(2026, 9, 1);
const HEADER = ["Kund", "Prislista", "Årsförbrukning", "Effekt"];
const BROBY = ["A", "Broby", 80000, 16];
const EKBY = ["E", "Ekby", 100000, 20];
const NORRBY = ["N", "Norrby", 50000, 10];
const [EKBY_2026, EKBY_2027] = [
  simpleList("Ekby", "2026-01-01", 1000, 70),
  simpleList("Ekby", "2027-01-01", 1100, 75),
];

/** `given` holds both the alternative's and the plan's values. */
async function run(rows, given = {}, lists = [], picked?: string) {
  const shelf = await shelfWith(...lists);
  const values = {
    ...emptyPlan(TODAY),
    ...NO_ASSUMPTIONS,
    name: "A",
    kind: "changes",
    network: "",
    typed: {},
    ...(typeof given === "function" ? given(shelf) : given),
  };
  const chosen = picked && shelf.find(keyOf(shelf, picked));
  const base = customerBase(
    { rows: [values.header ?? HEADER, ...rows], origin: "" },
    chosen,
    ownVersions(shelf),
    values.start,
  );
  if (!base.lists) return { fault: base.fault };
  const input = scenarioInput(base, values, [values, ...values.alternatives], shelf, TODAY);
  const result = finish(SCENARIO_JOB.run(input));
  const [scenario] = result.scenarios;
  return {
    result,
    scenario,
    fault: result.failed[0]?.fault,
    hint: (label: string) =>
      shownFields(base, values, input.recipes[0]).find((field) => field.label === label).hint,
    amounts: scenario?.table.slice(1).map((row) => row.slice(1, 3)),
    saved: scenario && listsToSave(scenario, base.start),
  };
}

const valuesOf = (table, ...posts) =>
  table.filter(([post]) => posts.includes(post)).map(([, value]) => value);

describe("a typed change", () => {
  // 28 000 of Broby's 80 000 kWh fall in April to October.
  test.each([
    ["=72", 1120, "68 → 72 öre/kWh"],
    ["= 720 kr/MWh", 1120, "68 → 72 öre/kWh"],
    ["=90 öre/kWh inkl. moms", 1120, "68 → 72 öre/kWh"],
    ["+4 öre/kWh", 1120, "68 → 72 öre/kWh"],
    ["-2 öre/kWh", -560, "68 → 66 öre/kWh"],
    ["5", 952, "68 → 71,40 öre/kWh"],
    ["50 %", 9520, "68 → 102 öre/kWh"],
    ["", 0, "68 öre/kWh"],
  ])("%j moves the revenue by %d kr and shows %s", async (text, change, shown) => {
    const { amounts, hint } = await run([BROBY], { typed: { "Energi apr-okt": text } });
    expect([amounts, hint("Energi apr-okt")]).toEqual([[[90840, 90840 + change]], shown]);
  });

  test.each([
    ["72 öre/kWh", ["=72 öre/kWh", "+72 öre/kWh"]],
    ["72", ["=72 öre/kWh", "+72 %"]],
  ])("%j is asked about and not guessed", async (text, meanings) => {
    const { fault } = await run([BROBY], { typed: { "Energi apr-okt": text } });
    expect(fault.meanings.map((meaning) => meaning.text)).toEqual(meanings);
  });

  test.each([
    [{ Effektavgift: "=1800" }, /står för flera priser/],
    [{ "Energi apr-okt": "=72 kr/kW" }, /passar inte priset/],
    [{ "Energi apr-okt": "=-1" }, /under noll/],
    [{ Effektavgift: "mycket" }, /^Effektavgift: .*är inte ett tal/],
  ])("%j is refused", async (typed, reason) => {
    expect((await run([BROBY], { typed })).fault.reason).toMatch(reason);
  });

  test("under Nya priser a bare number is the price, level by level", async () => {
    const typed = { "Effektavgift, nivån från 50 000 kWh": "1800", "Energi nov-mar": "+2" };
    const { amounts } = await run([BROBY, ["B", "Svalöv", 300000, 60]], { kind: "prices", typed });
    expect(amounts).toEqual([
      [90840, 90840 + 1600 + 1040],
      [330200, 330200 + 3900],
    ]);
  });

  test("levels with different seasons never have a month changed twice", () => {
    const list = priceTable(
      ["Moms", "exkl"],
      ["Nivå efter", "effekt"],
      ["Energi", 1, "kr/kWh", "jan-jun", 0],
      ["Energi", 2, "kr/kWh", "jul-dec", 0],
      ["Energi", 1, "kr/kWh", "jan-mar", 50],
      ["Energi", 2, "kr/kWh", "apr-dec", 50],
    );
    expect(columnFields(readPriceLists(list)).map(({ label }) => label)).toEqual([
      "Alla priser",
      "Energi jan-mar",
      "Energi apr-jun",
      "Energi jul-dec",
    ]);
  });
});

describe("a mixed customer base", () => {
  test("every network changes, or only the chosen one", async () => {
    const all = await run([BROBY, EKBY], { typed: { Effektavgift: "10" } }, [EKBY_2026]);
    expect(all.scenario.networks.map(({ outcome }) => outcome.after.total.toNumber())).toEqual([
      90840 + 2720,
      92000,
    ]);
    const one = await run([BROBY, EKBY], { network: "Ekby alla", typed: { Effektavgift: "10" } }, [
      EKBY_2026,
    ]);
    expect(one.amounts).toEqual([
      [90840, 90840],
      [90000, 92000],
    ]);
  });

  test.each([
    ["an unknown list", [EKBY, ["X", "Göteborg", 90000, 40]]],
    ["no list", [EKBY, ["X", "", 90000, 40]]],
    [
      "a place with two tariffs",
      [
        ["S", "sandudden-2023-smahus", 20000, ""],
        ["X", "Sandudden", 90000, 40],
      ],
    ],
  ])("a customer with %s is never priced on another's", async (_, rows) => {
    const { scenario } = await run(rows, { typed: { "Alla priser": "5" } }, [EKBY_2026]);
    expect([scenario.priced.length, scenario.unpriced.map(({ name }) => name)]).toEqual([1, ["X"]]);
  });

  test("two years' lists are compared, and last year's change elsewhere stays out of it", async () => {
    const lists = [
      EKBY_2026,
      EKBY_2027,
      simpleList("Norrby", "2025-01-01", 500, 60),
      simpleList("Norrby", "2026-01-01", 600, 60),
    ];
    const { amounts, scenario } = await run([EKBY, NORRBY, BROBY], { kind: "list" }, lists);
    expect(amounts).toEqual([
      [90000, 97000],
      [36000, 36000],
      [90840, 90840],
    ]);
    expect(scenario.networks[1]).toMatchObject({ from: "Ekby 2026", to: "Ekby 2027" });
  });

  test("a list that is picked for all is today's, and one that starts with the change is not", async () => {
    const lists = [EKBY_2026, EKBY_2027];
    expect((await run([BROBY], { kind: "list" }, lists, "Ekby 2026")).amounts).toEqual([[72000, 77600]]);
    expect((await run([BROBY], {}, lists, "Ekby 2027")).fault.reason).toMatch(/gäller först från 2027-01-01/);
  });

  test.each(["2027-01-01", "2026-06-01"])(
    "saving from %s changes neither the answer nor the next save",
    async (start) => {
      const values = { start, typed: { Energi: "10" } };
      const first = await run([EKBY], values, [EKBY_2026]);
      const again = await run([EKBY], values, [EKBY_2026, ...first.saved]);
      expect([first.amounts, again.amounts, again.saved]).toEqual([
        [[90000, 97000]],
        [[90000, 97000]],
        first.saved,
      ]);
    },
  );

  test("a shared list that is picked by one place is saved for that place alone", async () => {
    const first = await run([BROBY], { typed: { Effektavgift: "10" } }, [], "Svalöv");
    expect(valuesOf(first.saved[0], "Orter")).toEqual(["Svalöv"]);
    expect((await run([BROBY], { kind: "list" }, first.saved, "Svalöv")).amounts).toEqual([
      [90840, 90840 + 2720],
    ]);
  });

  test("a change after the saved one starts from it", async () => {
    const values = { start: "2028-01-01", typed: { Energi: "10" } };
    expect((await run([EKBY], values, [EKBY_2026, EKBY_2027])).amounts).toEqual([[97000, 104500]]);
  });

  test("new prices for one of a list's places leave the others", async () => {
    const { amounts } = await run([BROBY, ["S", "Svalöv", 80000, 16]], { kind: "list" }, [
      simpleList("Svalöv", "2027-01-01", 2000, 80),
    ]);
    expect(amounts).toEqual([
      [90840, 90840],
      [90840, 96000],
    ]);
  });

  test("one network can try another's list", async () => {
    const values = (shelf) => ({
      kind: "list",
      network: "Broby alla",
      typed: { "Ny prislista": keyOf(shelf, "Ekby 2026") },
    });
    expect((await run([BROBY, EKBY], values, [EKBY_2026])).amounts).toEqual([
      [90840, 72000],
      [90000, 90000],
    ]);
  });

  test("another method shows each effekt before and after, and is saved for the network's own place", async () => {
    const values = { kind: "list", typed: { "Ny prislista": "broby" } };
    const { scenario, saved } = await run([["S", "Storfors", 193600, 88]], values);
    // 28 % of the year over January and February's 1 416 hours.
    expect(capacityChanges(scenario).table.rows).toEqual([{ name: "S", values: ["88 kW", "38,3 kW"] }]);
    expect(valuesOf(saved[0], "Orter", "Metod", "Villkor")).toEqual(["Storfors", "medeleffekt"]);
  });
});

describe("goals", () => {
  // A pays 20 000 + 80 000 kr and B 60 000 + 40 000.
  const TWO = [
    ["A", "Ekby", 160000, 20],
    ["B", "Ekby", 80000, 60],
  ];
  const LIST = simpleList("Ekby", "2026-01-01", 1000, 50);
  const goals = (typed, rows = TWO, more = {}) => run(rows, { kind: "goals", typed, ...more }, [LIST]);

  test.each([
    [{ Intäkt: "4" }, [1040, 52]],
    [{ Intäkt: "+4 %" }, [1040, 52]],
    [{ Intäkt: "208 000" }, [1040, 52]],
    [{ Intäkt: "3,33" }, [1033, 51.7]],
    [{ "Fast andel": "52" }, [1300, 40]],
  ])("%j give the printed prices %j", async (typed, prices) => {
    expect(valuesOf((await goals(typed)).saved[0], "Effektavgift", "Energi")).toEqual(prices);
  });

  test("a cap holds the fixed share back, and says what that costs", async () => {
    // B's 60 000 × 1,2 + 40 000 × 0,95 is its 110 000, and 96 000 of 210 000 kr is fixed.
    const { scenario, amounts } = await goals({ Intäkt: "5", "Fast andel": "52", "Största höjning": "10" });
    expect(amounts).toEqual([
      [100000, 100000],
      [100000, 110000],
    ]);
    expect(scenario.conflicts[0].replaceAll("\u00a0", " ")).toMatch(
      /45,7 % i stället för 52 %, så 13 200 kr .* \+15,5 %/,
    );
  });

  test.each([
    [{ Intäkt: "10", "Största höjning": "8" }, TWO, /går det att nå 8.%.*Taket kostar 4.000.kr/],
    [{ "Fast andel": "99" }, TWO, /energipriset 0,8.*orimligt lågt/],
    [{ Intäkt: "4" }, [...TWO, ["X", "Ekby", 90000, ""]], /alla kunder går att räkna. X: Effekt saknas/],
    [{ Intäkt: "4" }, [...TWO, ["X", "", 90000, 10]], /alla kunder går att räkna. X: Prislista saknas/],
    [{ Intäkt: "4; fast andel=3" }, TWO, /ett enda tal/],
  ])("%j are refused in words", async (typed, rows, reason) => {
    expect((await goals(typed, rows)).fault.reason).toMatch(reason);
  });

  test("a sum for several networks raises each alike, and a sum for one leaves the others", async () => {
    const rows = [...TWO, BROBY];
    const all = await goals({ Intäkt: String(290840 * 1.25) }, rows);
    expect(all.amounts.map(([, after]) => after)).toEqual([125000, 125000, 113550]);
    const one = await goals({ Intäkt: "250000" }, rows, { network: "Ekby alla" });
    expect([one.amounts.map(([, after]) => after), one.saved.length]).toEqual([[125000, 125000, 90840], 1]);
  });

  test("a saved list has none of our remarks", async () => {
    const [saved] = (await goals({ Intäkt: "4" }, [BROBY])).saved;
    expect(valuesOf(saved, "Anmärkning", "Källa")).toEqual([]);
    expect(valuesOf(saved, "Villkor")).toContain("Kräver en årsförbrukning på minst 50 000 kWh.");
  });

  test("alternatives stand side by side, and one that no longer fits is named and left out", async () => {
    const alternatives = [
      { name: "B", kind: "changes", network: "", typed: { Effektavgift: "25" } },
      { name: "C", kind: "changes", network: "", typed: { Flöde: "5" } },
    ];
    const { result } = await goals({ Intäkt: "4", "Största höjning": "8" }, TWO, { alternatives });
    const rows = Object.fromEntries(
      comparisonTables(result)[0].rows.map(({ name, values }) => [name, values.join(" | ")]),
    );
    expect(rows).toMatchObject({
      "Intäkt, kr": "208 000 | 220 000",
      "Varmt år": "195 520 | 208 000",
      "Fast andel": "40 % | 45,5 %",
      "Kunder över +8 %": "0 | 1",
    });
    expect(result.failed.map(({ name, fault }) => `${name}: ${fault.reason}`)).toEqual([
      expect.stringMatching(/^C: Priset ”Flöde” finns inte/),
    ]);
  });
});

test("a measure is asked for, and a share moves its price with the column", async () => {
  const list = simpleList("Ekby", "2026-01-01", 1000, 70, ["Returtemperatur över 40", 2, "kr/MWh/°C"]);
  expect((await run([EKBY], {}, [list])).fault.reason).toBe(
    "Ingen kund går att räkna. E: Returtemperatur saknas.",
  );
  const { amounts } = await run(
    [EKBY],
    { figures: { returtemperatur: "45" }, typed: { "Returtemperatur över 40": "10" } },
    [list],
  );
  expect(amounts).toEqual([[91000, 91100]]);
});

test("the result is saved with its changed prices rounded, as the next version", async () => {
  const [rows] = (await run([EKBY], { typed: { Energi: "3,333" } }, [EKBY_2026])).saved;
  expect(FJV.ARSKOSTNAD([...EKBY_2026, ...rows], 100000, 20, null, null, "år=2027")).toBe(20000 + 72330);
});

test("on a list that works on days, the typical customers get 2 200 hours", async () => {
  const list = simpleList("Ekby", "2026-01-01", 1100, 70, ["Metod", "toppdygn", "", "nov-mar"]);
  const { typical } = (await run([EKBY], { typed: { Energi: "10" } }, [list])).scenario;
  const { before, after } = typical.find(({ label }) => label === "Småhus 20 MWh");
  expect([before, after].map(({ total }) => total.toNumber() / 1.25)).toEqual([10000 + 14000, 10000 + 15400]);
});

test("an effekt from days moves to another method once its hours are given", async () => {
  const list = simpleList("Ekby", "2026-01-01", 1100, 70, ["Metod", "toppdygn", "", "nov-mar"]);
  const values = { kind: "list", typed: { "Ny prislista": "broby" } };
  const rows = [["S", "Ekby", 193600, 88]];
  expect((await run(rows, values, [list])).fault.reason).toMatch(/går inte att räkna om/);
  const { scenario } = await run(rows, { ...values, category: "2200" }, [list]);
  expect(capacityChanges(scenario).table.rows[0].values).toEqual(["88 kW", "38,3 kW"]);
});

test("a warm and a cold year scale the use, and keep the capacity and the level", async () => {
  const { scenario } = await run(
    [
      ["A", "Broby", 50000, 10],
      ["B", "Broby", 290000, 60],
    ],
    { typed: { "Fast avgift": "10" } },
  );
  const [warm, cold] = [306, 374].map((MWh) => 2 * 3000 + 70 * 1700 + MWh * 758);
  expect(scenario.weather.map(({ before, after }) => [before.toNumber(), after.toNumber()])).toEqual([
    [warm, warm + 600],
    [cold, cold + 600],
  ]);
});

test("the example's sheet prices every customer, and passes nobody over the board's cap", () => {
  const plan = { ...emptyPlan(TODAY), ...NO_ASSUMPTIONS };
  const base = customerBase(EXAMPLE_CUSTOMERS, undefined, [], plan.start);
  const input = scenarioInput(base, plan, EXAMPLE_ALTERNATIVES, { find: () => undefined }, TODAY);
  const rows = buildSheet(SCENARIO_JOB.sheet(finish(SCENARIO_JOB.run(input))), {
    asValues: true,
  }).blocks.flatMap(({ cells }) => cells);
  const row = (label: string) => rows.find(([first]) => first === label).slice(2);
  expect([row("Går inte att räkna, och ingår inte"), row("Höjs mer än taket")]).toEqual([
    [0, 0],
    [0, 0],
  ]);
});

test("the histogram counts everyone, and puts nobody who is within a cap above it", () => {
  expect(histogramOf([[0.04999, 0.05001]])).toMatchObject({ labels: ["+4,9 till +5 %"], counts: [[2]] });
  expect(histogramOf([[-0.04, 0, 0.001], [0.08]])).toMatchObject({
    edges: [-600, -400, -200, 0, 200, 400, 600, 800],
    counts: [
      [1, 0, 1, 1, 0, 0, 0],
      [0, 0, 0, 0, 0, 0, 1],
    ],
  });
});

test.each([
  ["2027-01-01", "Ekby 2026"],
  ["2028-01-01", "Ekby 2027"],
])("where the page has Ekby 2027, a change on %s starts from %s", async (start, title) => {
  const shelf = await shelfWith(EKBY_2026, EKBY_2027);
  expect(usualListKey(undefined, shelf, keyOf(shelf, "Ekby 2027"), start)).toBe(keyOf(shelf, title));
});

test("another network's model shows the board all its prices, and the customers by name", async () => {
  const given = {
    header: ["Kundnr", "Kundnamn", ...HEADER.slice(1)],
    kind: "list",
    network: "Ekby alla",
    typed: { "Ny prislista": "broby" },
  };
  const rows = [
    [1, ...EKBY],
    [2, ...NORRBY],
  ];
  const { result, scenario } = await run(rows, given, [
    EKBY_2026,
    simpleList("Norrby", "2026-01-01", 900, 60),
  ]);
  const cells = buildSheet(SCENARIO_JOB.sheet(result), { asValues: true }).blocks.flatMap(
    (each) => each.cells,
  );
  const figures = (label: RegExp) => cells.filter(([first]) => label.test(`${first}`)).map((row) => row[2]);
  expect([figures(/^Fast avgift från/), figures(/^1. Kund/)]).toEqual([
    [3000, 14000],
    ["E", "N"],
  ]);
  // 3 000 + 34 000 + 75 800 against 90 000, and Norrby's customer is not changed.
  expect(describeExtremes(scenario)).toMatch(/^Sämst för E \(\+25,3\s%\)\.$/);
});

test("a condition that is not saved with the new prices is named", async () => {
  const list = simpleList("Ekby", "2026-01-01", 1000, 70, ["Villkor", "En påminnelse kostar 60 kr."]);
  const { scenario, saved } = await run([EKBY], { typed: { Effektavgift: "5" } }, [list]);
  expect(valuesOf(saved[0], "Villkor")).toEqual([]);
  expect(describeLostConditions(scenario)).toContain("”En påminnelse kostar 60 kr.”");
});
