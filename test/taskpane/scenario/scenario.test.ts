import { dayOf } from "../../../src/engine/calendar";
import { FJV } from "../../../src/functions";
import { readPriceLists } from "../../../src/functions/shared/price-list";
import { finish } from "../../../src/input/steps";
import { readCustomerRows } from "../../../src/jobs/networks/customer-rows";
import { baseInTable, baseOnList } from "../../../src/jobs/scenario/customer-base";
import { histogramOf } from "../../../src/jobs/scenario/histogram";
import { describeField, writeNextYear } from "../../../src/jobs/scenario/new-lists";
import { columnFields } from "../../../src/jobs/scenario/price-fields";
import { sampleCustomers } from "../../../src/jobs/scenario/sample-customers";
import { draftScenario, EMPTY_SCENARIO, scenarioInputs } from "../../../src/jobs/scenario/scenario-form";
import { scenarioJob } from "../../../src/jobs/scenario/scenario-job";
import { priceTable } from "../../functions/helpers";
import { keyOf, shelfWith, simpleList } from "../own-shelf";

const HEADER = ["Kund", "Prislista", "Årsförbrukning", "Effekt"];
const BROBY = ["A", "Broby", 80000, 16];
const EKBY = ["E", "Ekby", 100000, 20];
const NORRBY = ["N", "Norrby", 50000, 10];
const [EKBY_2026, EKBY_2027] = [
  simpleList("Ekby", "2026-01-01", 1000, 70),
  simpleList("Ekby", "2027-01-01", 1100, 75),
];

async function run(rows, given = {}, lists = [], picked?: string) {
  const shelf = await shelfWith(...lists);
  const customers = { rows: [HEADER, ...rows], origin: "" };
  const base = picked
    ? baseOnList(shelf.find(keyOf(shelf, picked)) as never)
    : baseInTable(readCustomerRows(customers, shelf), shelf);
  const values = { ...EMPTY_SCENARIO, ...(typeof given === "function" ? given(shelf) : given) };
  const draft = draftScenario(values, base, shelf, dayOf(2026, 9, 1));
  const inputs = scenarioInputs(values, draft, customers);
  const scenario =
    typeof inputs === "string" || inputs instanceof Error ? undefined : finish(scenarioJob(inputs));
  const hint = (label: string) =>
    describeField(
      draft.fields.find((field) => field.label === label),
      draft.changed,
    );
  return { draft, inputs, scenario, hint, amounts: scenario?.table.slice(1).map((row) => row.slice(1, 3)) };
}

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
    const { inputs } = await run([BROBY], { typed: { "Energi apr-okt": text } });
    expect(inputs.meanings.map((meaning) => meaning.text)).toEqual(meanings);
  });

  test.each([
    [{ Effektavgift: "=1800" }, /står för flera priser/],
    [{ "Energi apr-okt": "=72 kr/kW" }, /passar inte priset/],
    [{ "Energi apr-okt": "=-1" }, /under noll/],
    [{ Effektavgift: "mycket" }, /^Effektavgift: .*är inte ett tal/],
  ])("%j is refused", async (typed, reason) => {
    expect((await run([BROBY], { typed })).inputs.reason).toMatch(reason);
  });

  test("under Nya priser a bare number is the price, level by level", async () => {
    const typed = { "Effektavgift, nivån från 50 000 kWh": "1800", "Energi nov-mar": "+2" };
    const { amounts } = await run([BROBY, ["B", "Svalöv", 300000, 60]], { mode: "prices", typed });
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
    const { amounts, scenario } = await run([EKBY, NORRBY, BROBY], {}, lists);
    expect(amounts).toEqual([
      [90000, 97000],
      [36000, 36000],
      [90840, 90840],
    ]);
    expect(scenario.networks[1]).toMatchObject({ from: "Ekby 2026", to: "Ekby 2027" });
  });

  test.each(["Ekby 2026", "Ekby 2027"])(
    "with %s picked for all, old is compared with new",
    async (picked) => {
      expect((await run([BROBY], {}, [EKBY_2026, EKBY_2027], picked)).amounts).toEqual([[72000, 77600]]);
    },
  );

  test("a change starts from the list in force, although next year's is saved", async () => {
    const { amounts } = await run([EKBY], { mode: "changes", typed: { Energi: "10" } }, [
      EKBY_2026,
      EKBY_2027,
    ]);
    expect(amounts).toEqual([[90000, 97000]]);
  });

  test("new prices for one of a list's places leave the others", async () => {
    const { amounts } = await run([BROBY, ["S", "Svalöv", 80000, 16]], {}, [
      simpleList("Svalöv", "2027-01-01", 2000, 80),
    ]);
    expect(amounts).toEqual([
      [90840, 90840],
      [90840, 96000],
    ]);
  });

  test("one network can try another's list", async () => {
    const values = (shelf) => ({ mode: "lists", network: "Broby alla", against: keyOf(shelf, "Ekby 2026") });
    expect((await run([BROBY, EKBY], values, [EKBY_2026])).amounts).toEqual([
      [90840, 72000],
      [90000, 90000],
    ]);
  });

  test("one network bears a target for all", async () => {
    const values = { network: "Ekby alla", goal: "amount", revenue: String(90840 + 90000 + 7000) };
    const { amounts, scenario } = await run([BROBY, EKBY], values, [EKBY_2026]);
    expect([scenario.reached.share.toNumber(), amounts]).toEqual([
      0.1,
      [
        [90840, 90840],
        [90000, 97000],
      ],
    ]);
    await expect(run([EKBY, ["X", "Ekby", 90000, ""]], values, [EKBY_2026])).rejects.toThrow(
      /1 kund går inte att räkna/,
    );
  });
});

test("a measure is asked for, and a share moves its price with the column", async () => {
  const list = simpleList("Ekby", "2026-01-01", 1000, 70, ["Returtemperatur över 40", 2, "kr/MWh/°C"]);
  expect((await run([EKBY], {}, [list])).scenario.unpriced[0].reason).toBe("Returtemperatur saknas.");
  const { amounts } = await run(
    [EKBY],
    { figures: { returtemperatur: "45" }, typed: { "Returtemperatur över 40": "10" } },
    [list],
  );
  expect(amounts).toEqual([[91000, 91100]]);
});

test("the result is saved with its changed prices rounded, as the next version", async () => {
  const { scenario, draft } = await run([EKBY], { typed: { Energi: "3,333" } }, [EKBY_2026]);
  const rows = writeNextYear(
    readPriceLists(scenario.newLists)[0],
    draft.lists.proposed[0],
    dayOf(2027, 0, 1),
  );
  expect(FJV.ARSKOSTNAD([...EKBY_2026, ...rows], 100000, 20, null, null, "år=2027")).toBe(20000 + 72330);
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

test("the example's customers can all be priced", () => {
  const totals = FJV.PORTFOLJ(sampleCustomers().rows, null, null, "år=2026")
    .slice(1)
    .map((row) => typeof row[5]);
  expect(totals).toEqual(Array(40).fill("number"));
});

test("the histogram counts everyone, and keeps equal changes together", () => {
  expect(histogramOf([0.04999, 0.05001])).toEqual({ labels: ["+5 %"], counts: [2] });
  expect(histogramOf([-0.02, 0, 0.001, 0.05])).toMatchObject({ counts: [1, 0, 2, 0, 0, 0, 0, 1] });
});
