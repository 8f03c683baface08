import { finish } from "../../../src/input/steps";
import { budgetInputs, draftBudget, emptyBudget } from "../../../src/jobs/budget/budget-form";
import { budgetJob, budgetTotal } from "../../../src/jobs/budget/budget-job";
import { budgetSheet } from "../../../src/jobs/budget/budget-sheet";
import { readBuildings } from "../../../src/jobs/budget/buildings";
import { describeYears, readMeterYears, writeBuildings } from "../../../src/jobs/budget/meter-table";
import { keyOf, shelfWith, simpleList } from "../own-shelf";

const HEADER = ["Kund", "Prislista", "Årsförbrukning", "Effekt"];
const EKBY_2026 = simpleList("Ekby", "2026-01-01", 1200, 70);

async function run(source, given = {}, lists = [EKBY_2026]) {
  const shelf = await shelfWith(...lists);
  const values = { ...emptyBudget(2027), ...(typeof given === "function" ? given(shelf) : given) };
  const table = readBuildings(Array.isArray(source) ? { rows: source, origin: "" } : source, shelf);
  const inputs = budgetInputs(values, draftBudget(values, table, shelf, undefined));
  const outcome = typeof inputs === "string" ? undefined : finish(budgetJob(inputs));
  return { inputs, outcome, totals: outcome?.priced.map(({ total }) => total.toNumber()) };
}

test("the uplift goes only on lists that the year lacks", async () => {
  const rows = [HEADER, ["A", "broby", 80000, 16], ["E", "Ekby 2026", 100000, 20]];
  const { totals, outcome } = await run(rows, { uplift: "5" }, [
    EKBY_2026,
    simpleList("Ekby", "2027-01-01", 1200, 80),
  ]);
  expect(totals).toEqual([95382, 104000]);
  const energy = 60640 * 1.05 + 80000;
  expect(outcome.weather.map(({ budget }) => budgetTotal(budget).toNumber())).toEqual([
    expect.closeTo(199382 - energy / 10, 0),
    expect.closeTo(199382 + energy / 10, 0),
  ]);
});

test.each([
  ["from July is raised in July", simpleList("Ekby", "2026-07-01", 1200, 70), 94000 + 1200 + 4300 * 0.7],
  [
    "that holds all year is not raised",
    simpleList("Ekby", "2026-01-01", 1200, 70, ["Gäller till", "2027-12-31"]),
    94000,
  ],
  [
    "that has ended is raised all year",
    simpleList("Ekby", "2026-01-01", 1200, 70, ["Gäller till", "2026-12-31"]),
    103400,
  ],
])("a list %s", async (_, list, total) => {
  expect((await run([HEADER, ["E", "Ekby", 100000, 20]], { uplift: "10" }, [list])).totals).toEqual([total]);
});

test("a place's two tariffs are both raised", async () => {
  const rows = [
    HEADER,
    ["S", "sandudden-2023-smahus", 20000, ""],
    ["Ö", "sandudden-2023-ovriga", 193000, 57],
  ];
  expect((await run(rows, { uplift: "10" })).totals).toEqual([23694, 174040.9]);
});

test("an unknown list is asked for, and what is typed wins over the table", async () => {
  const rows = [
    ["Budget 2027"],
    ["Fastighet", "Prislista", "Förbrukning (MWh)", "Effekt (MW)"],
    ["A", "Ekby", 100, 0.02],
    ["B", "Okänd", 50, ""],
  ];
  expect((await run(rows)).inputs).toBe("Välj prislista för B, så visas budgeten här.");
  const listed = await run(rows, (shelf) => ({ edits: { 1: { listKey: keyOf(shelf, "Ekby 2026") } } }));
  expect([listed.totals, listed.outcome.unpriced]).toEqual([
    [94000],
    [{ name: "B", reason: "Effekt saknas." }],
  ]);
  const edits = { 0: { figures: { effekt: "30" } }, 1: { listKey: "broby", figures: { effekt: "10" } } };
  expect((await run(rows, { edits })).totals).toEqual([106000, 3000 + 17000 + 37900]);
});

test("a table in the workbook is referred to with its corrections, and a bad cell is given by its address", async () => {
  const rows = [
    ["Kund", "Prislista", "Leverans", "Effekt"],
    ["A", "Ekby", 100, 20],
    ["B", "Ekby", "mycket", 20],
  ];
  const place = { sheet: "Hus", row: 4, column: 1, rows: 3, columns: 4 };
  const { outcome, totals } = await run({
    rows,
    place,
    origin: "",
    options: "kolumn förbrukning=Leverans; enhet=MWh",
  });
  expect(totals).toEqual([94000]);
  expect(outcome.unpriced[0].reason).toMatch(/Se Hus!(D7|B7:E7)\.$/);
  const cells = budgetSheet(outcome, true).blocks.flatMap((block) => block.cells.flat());
  expect(cells).toContain("kolumn förbrukning=Leverans; enhet=MWh");
  expect(cells.filter((cell) => cell?.formula?.startsWith("=FJV.BUDGET('Hus'!$B$5:$E$7,"))).toHaveLength(3);
});

test("a sheet of values has the buildings and the uplifted prices, and nothing to the right", async () => {
  const rows = [
    ["Kund", "Prislista", "Årsförbrukning", "Effekt"],
    ["Eken", "Broby", 80000, 16],
  ];
  const { outcome } = await run({ rows, origin: "" }, { uplift: "10" });
  const { blocks } = budgetSheet(outcome, false);
  const written = blocks.flatMap(({ cells }) => cells);
  expect(written).toContainEqual(["Eken", 80000, 3300, 29920, 66704, 0, 99924, ""]);
  expect(written).toContainEqual(["Energi nov-mar", 88, "öre/kWh"]);
  expect(blocks.filter(({ column }) => column > 0)).toEqual([]);
});

describe("a meter file", () => {
  const months = (name: string, count: number, kWh: (at: number) => number) =>
    Array.from({ length: count }, (_, at) => [
      name,
      `${2025 + Math.floor(at / 12)}-${String((at % 12) + 1).padStart(2, "0")}`,
      kWh(at),
      100 + (at % 2),
    ]);
  const rows = [
    ["Anläggning", "Månad", "Energi (kWh)", "Volym (m³)"],
    ...months("Eken", 15, (at) => (at < 3 ? 9000 : 5000)),
    ...months("Ny", 5, () => 4000),
  ];
  const years = () => finish(readMeterYears({ rows, origin: "" }));

  test("gives each meter's latest twelve months, and names those that have none", () => {
    expect(describeYears(years())).toContain("2025-04 – 2026-03");
    expect(years().leftOut.map(({ name }) => name)).toEqual(["Ny"]);
  });

  test.each([
    [false, [], 0],
    [true, [["Flöde", 2, "kr/m³", "jan-feb"]], 2 * 201],
  ])("with flow %s is priced month by month", async (withFlow, posts, flow) => {
    const values = (shelf) => ({
      edits: { 0: { listKey: keyOf(shelf, "Ekby 2026"), figures: { effekt: "10" } } },
    });
    const { totals } = await run(writeBuildings(years(), withFlow), values, [
      simpleList("Ekby", "2026-01-01", 1200, 70, ...posts),
    ]);
    expect(totals).toEqual([12000 + 42000 + flow]);
  });
});
