import fc from "fast-check";
import { finish } from "../../../src/input/steps";
import { budgetInput, emptyBudgetForm } from "../../../src/jobs/budget/budget-input";
import { BUDGET_JOB } from "../../../src/jobs/budget/budget-job";
import { withoutRise } from "../../../src/jobs/budget/budget-run";
import { ledgerSheet } from "../../../src/jobs/budget/ledger-sheet";
import {
  figureEdit,
  figuresOf,
  incomplete,
  listEdit,
  typeEdit,
} from "../../../src/jobs/buildings/building-edits";
import { buildingsFromUse, latestUseEdit } from "../../../src/jobs/buildings/latest-use";
import { buildSheet } from "../../../src/jobs/sheets/sheet-spec";
import { editedRows } from "../../../src/jobs/workbook/table-edit";
import { keyOf, shelfWith, simpleList } from "../own-shelf";
import { anyPortfolio, buildingsOf, ore, sum, roundingUnder, tableUnder, writtenRows } from "./buildings";

const HEADER = ["Fastighet", "Prislista", "Årsförbrukning", "Effekt"];
const EKBY_2026 = simpleList("Ekby", "2026-01-01", 1200, 70);

function run(buildings, form = {}, invoices = undefined) {
  const input = budgetInput(
    { ...emptyBudgetForm(2027), priceYear: "2026", ...form },
    buildings,
    invoices && { rows: invoices, origin: "" },
  );
  return finish(BUDGET_JOB.run(input));
}
const totals = ({ plan }, at = 0) => plan[at].priced.map(({ total }) => total.toNumber());

test("each network rises from its own list's year, compounded", async () => {
  const shelf = await shelfWith(EKBY_2026, simpleList("Ekby", "2027-01-01", 1200, 80));
  const rows = [HEADER, ["A", "Broby", 80000, 16], ["E", "Ekby", 100000, 20]];
  const result = run(buildingsOf(rows, shelf), { rise: "5", years: "3", networkRises: { Ekby: "10" } });
  expect([totals(result), totals(result, 2)]).toEqual([
    [95382, 104000],
    [105158.66, 125840],
  ]);
  expect(result.oldPrices).toBeUndefined();
  expect(run(buildingsOf(rows, shelf)).oldPrices).toContain("saknar datum");
});

test("a year that a list does not reach gets a suggestion", async () => {
  const shelf = await shelfWith(simpleList("Ekby", "2026-01-01", 1200, 70, ["Gäller till", "2026-12-31"]));
  expect(run(buildingsOf([HEADER, ["E", "Ekby", 100000, 20]], shelf)).betterYear).toBe(2026);
  expect(run(buildingsOf([HEADER, ["V", "Rundvik", 20000, 5]]), { year: "2024" }).betterYear).toBe(2026);
});

test("a place with two lists is settled by the buildings' use", () => {
  const rows = [HEADER, ["S", "Sandudden", 20000, ""], ["Ö", "Sandudden", 193000, 57]];
  const settled = editedRows(rows, typeEdit(buildingsOf(rows)));
  expect(settled.map((cells) => cells[4])).toEqual(["Kundtyp", "småhus", "övriga"]);
  expect(totals(run(buildingsOf(settled)))).toEqual([21540, 158219]);
});

test("a list and an effekt are written to the table, in its own unit", async () => {
  const shelf = await shelfWith(EKBY_2026);
  let rows = [
    ["Budget 2027"],
    ["Fastighet", "Prislista", "Förbrukning (MWh)", "Effekt (MW)"],
    ["A", "Ekby", 100, 0.02],
    ["B", "Okänd", 50, ""],
  ];
  const now = () => buildingsOf(rows, shelf);
  const b = () => incomplete(now(), false)[0];
  rows = editedRows(rows, listEdit(now(), [b()], shelf.find(keyOf(shelf, "Ekby 2026")), shelf));
  expect(run(now()).plan[0].unpriced).toEqual([{ name: "B", reason: "Effekt saknas." }]);
  rows = editedRows(rows, figureEdit(now(), b(), figuresOf(b())[0], "10"));
  expect([rows[3], totals(run(now()))]).toEqual([
    ["B", "Ekby", 50, "10 kW"],
    [94000, 47000],
  ]);
});

test("a building is called by its name, and last year is what was invoiced and what is left", () => {
  const rows = [
    [
      "Anläggnings-ID",
      "Kund",
      "Fastighet",
      "Kostnadsställe",
      "Atemp (m²)",
      "Prislista",
      "Årsförbrukning",
      "Effekt",
    ],
    [73599911004, "Bolaget AB", "Eken 4", 410, 800, "Broby", 80000, 16],
    [73599911005, "Bolaget AB", "Asken 1", 410, "", "Broby", 80000, 16],
  ];
  const invoices = [
    ["Anläggnings-ID", "Månad", "kWh", "Belopp exkl. moms"],
    [73599911004, "2026-01", 12000, 12616.67],
  ];
  const written = writtenRows(BUDGET_JOB.sheet(run(buildingsOf(rows), {}, invoices)));
  expect(tableUnder(written, "Per fastighet").map((cells) => cells.slice(0, 7))).toEqual([
    ["Fastighet", "Året före", "Budget 2027", "kWh", "Atemp (m²)", "kr/m²", "kWh/m²"],
    ["Summa", 182180, 181680, 160000, 800, 113.55, 100],
    ["Eken 4", 91340, 90840, 80000, 800, 113.55, 100],
    ["Asken 1", 90840, 90840, 80000, "", "", ""],
  ]);
});

test("last year keeps its undated list once next year's is saved", async () => {
  const shelf = await shelfWith(simpleList("Broby", "2027-01-01", 1800, 80));
  const invoices = [
    ["Fastighet", "Månad", "kWh", "Belopp exkl. moms"],
    ["Eken", "2026-01", 12000, 12616.67],
  ];
  const buildings = buildingsOf([HEADER, ["Eken", "Broby", 80000, 16]], shelf);
  const { lastYear } = run(buildings, { rise: "4" }, invoices);
  expect([lastYear.total.toNumber(), lastYear.unpriced]).toEqual([91340, 0]);
});

test("a building that is sold before the year is no part of the figures per m²", () => {
  const rows = [
    [...HEADER, "Atemp", "Frånträde"],
    ["Eken", "Broby", 80000, 16, 800, ""],
    ["Almen", "Broby", 80000, 16, 900, "2026-06-30"],
  ];
  const [, sums] = tableUnder(writtenRows(BUDGET_JOB.sheet(run(buildingsOf(rows)))), "Per fastighet");
  expect(sums.slice(0, 6)).toEqual(["Summa", 90840, 80000, 800, 113.55, 100]);
});

test("a live sheet refers to the table with its corrections, and shows no val", () => {
  const rows = [
    ["Kund", "Prislista", "Leverans", "Effekt"],
    ["A", "Broby", 80, 16],
    ["B", "Broby", "mycket", 20],
  ];
  const place = { sheet: "Hus", row: 4, column: 1, rows: 3, columns: 4 };
  const result = run(
    buildingsOf({
      rows,
      place,
      name: "FJV_Kunder",
      origin: "",
      options: "kolumn förbrukning=Leverans; enhet=MWh",
    }),
  );
  expect(totals(result)).toEqual([90840]);
  expect(result.plan[0].unpriced[0].reason).toMatch(/Se Hus!(D7|B7:E7)\.$/);
  const cells = buildSheet(BUDGET_JOB.sheet(result)).blocks.flatMap((block) => block.cells.flat());
  expect(cells.filter((cell) => /FJV\.BUDGET\(FJV_Kunder,.*enhet=MWh/.test(cell?.formula))).toHaveLength(4);
  const lacking = writtenRows(BUDGET_JOB.sheet(run(buildingsOf([HEADER, ["A", "Broby", 80000, ""]])))).flat();
  expect(lacking).toContain("Effekt saknas. Panelen visar mer.");
  expect([...cells, ...lacking].filter((cell) => typeof cell === "string" && cell.includes("="))).toEqual([]);
});

test("every subtotal foots", () => {
  fc.assert(
    fc.property(anyPortfolio, fc.integer({ min: 0, max: 90 }), (rows, rise) => {
      const result = run(buildingsOf(rows), { rise: String(rise / 10), years: "2" });
      const written = writtenRows(BUDGET_JOB.sheet(result));
      const total = ore(written.find(([label]) => label === "Budget 2027")[1]);
      const down = (table, at) => sum(table.map((cells) => ore(cells[at])));
      const [, ...groups] = tableUnder(written, "Per kostnadsställe");
      const [, ...months] = tableUnder(written, "Månad för månad");
      const [, sums, ...buildings] = tableUnder(written, "Per fastighet och månad");
      for (const table of [groups, months])
        expect([down(table.slice(0, -1), 1), ore(table.at(-1)[1])]).toEqual([total, total]);
      expect(down(groups.slice(0, -1), 2)).toBe(ore(groups.at(-1)[2]));
      for (let at = 1; at < 14; at++) expect(down(buildings, at)).toBe(ore(sums[at]));
      for (const cells of buildings) expect(sum(cells.slice(2).map(ore))).toBe(ore(cells[1]));
      // As shown, in whole kronor.
      const [label, ...rounding] = roundingUnder(written, "Per fastighet och månad");
      for (let at = 1; at < 14; at++)
        expect(sum(buildings.map((cells) => Math.round(cells[at]))) + rounding[at - 1]).toBe(
          Math.round(sums[at]),
        );
      expect(label).toBe(rounding.some(Boolean) ? "varav avrundning" : "");
      const ledger = writtenRows(ledgerSheet(result)).filter(([month]) => /^2027-/.test(month));
      expect([ledger.length, sum(ledger.map((cells) => ore(cells.at(-1))))]).toEqual([
        12 * buildings.length,
        total,
      ]);
    }),
    { seed: 20, numRuns: 25 },
  );
});

describe("the last twelve months", () => {
  const label = (at: number) => `${2025 + Math.floor(at / 12)}-${String((at % 12) + 1).padStart(2, "0")}`;
  const isSummer = (at: number) => [5, 6, 7].includes(at % 12);
  const invoices = [
    ["Anläggning", "Månad", "kWh", "Effekt", "Prislista", "Belopp"],
    ...Array.from({ length: 15 }, (_, at) => [
      "Eken",
      label(at),
      at < 3 ? 20000 : isSummer(at) ? 920 : 9000,
      at < 12 ? 14 : 16,
      "Broby",
      9999,
    ]),
    ["Ny", "2026-03", 4000, 9, "Broby", 5000],
  ];
  const weather = [
    ["Månad", "Graddagar", "Normal"],
    ...Array.from({ length: 15 }, (_, at) => [label(at), isSummer(at) ? 0 : 400, 500]),
  ];
  const source = (more = {}) => ({ kind: "invoices", table: { rows: invoices, origin: "" }, ...more });

  test("become a table of buildings, with the latest list and effekt", () => {
    const { table, message } = finish(buildingsFromUse(source()));
    expect(table.rows.slice(1)).toEqual([
      ["Eken", "Broby", 16, 9000, 9000, 9000, 9000, 9000, 920, 920, 920, 9000, 9000, 9000, 9000],
    ]);
    expect(message).toMatch(/2025-04 – 2026-03, utan normalårskorrigering.*Ny \(2025-04 saknas\)/);
    expect(totals(run(buildingsOf(table)))).toEqual([3000 + 27200 + 45000 * 0.8 + 38760 * 0.68]);
  });

  test("name a building whose invoices have stopped", () => {
    const sold = invoices.slice(1, 13).map(([, ...cells]) => ["Almen", ...cells]);
    const { message } = finish(
      buildingsFromUse(source({ table: { rows: [...invoices, ...sold], origin: "" } })),
    );
    expect(message).toContain("slutar tidigare för Almen (2025-12).");
  });

  test("keep the user's own names and cost centres", () => {
    const rows = invoices.map(([site, ...cells], at) =>
      at
        ? [site === "Eken" ? 735 : 736, site, 410, ...cells]
        : ["Anläggnings-ID", "Fastighet", "Kostnadsställe", ...cells],
    );
    const { table } = finish(buildingsFromUse({ kind: "invoices", table: { rows, origin: "" } }));
    const { plan, grouping } = run(buildingsOf(table));
    expect([plan[0].priced[0].building.name, grouping.groups[0].label]).toEqual(["Eken", "410"]);
  });

  test("are corrected to a normal year, and leave the table's lists and effekts", () => {
    const rows = [
      ["Fastighet", "Prislista", "Årsförbrukning (MWh)", "Effekt"],
      ["Eken", "Storfors", 1, 30],
      ["Ny", "Broby", 60, 12],
    ];
    const { edit, message } = finish(
      latestUseEdit(buildingsOf(rows), source({ weather: { rows: weather, origin: "" } })),
    );
    const [, eken, ny] = editedRows(rows, edit);
    // The summer's 30 kWh a day are not corrected: 930 + (9 000 − 930) × 500 / 400.
    expect([eken[1], eken[3], eken[4], eken[9]]).toEqual(["Storfors", 30, 11018, 920]);
    expect(eken[2] * 1000).toBeCloseTo(sum(eken.slice(4)));
    expect(message).toContain("normalårskorrigerad.");
    expect([ny[2], run(buildingsOf(editedRows(rows, edit))).plan[0].unpriced]).toEqual([60, []]);
  });
});

test("a building's line keeps what is its own, and not the network's rise", () => {
  const buildings = buildingsOf([
    [...HEADER, "Frånträde"],
    ["Eken", "Broby", 80000, 16, ""],
    ["Almen", "Storfors", 80000, 36, "2027-06-30"],
  ]);
  expect(run(buildings, { rise: "2,5" }).plan[0].priced.map(({ comment }) => withoutRise(comment))).toEqual([
    "",
    "Räknas för 2027-01-01 – 2027-06-30, 181 av årets 365 dagar.",
  ]);
});
