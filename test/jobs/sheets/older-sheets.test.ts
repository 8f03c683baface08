import { finish } from "../../../src/input/steps";
import { calculationSheet } from "../../../src/jobs/calculate/calculation-sheet";
import { METER_JOB } from "../../../src/jobs/meter/meter-job";
import { REVISION_JOB } from "../../../src/jobs/revision/revision-job";
import { cellWithoutAdvice } from "../../../src/jobs/sheets/in-words";
import { buildSheet } from "../../../src/jobs/sheets/sheet-spec";
import { tableUnder, writtenRows } from "../../taskpane/budget/buildings";

const source = (...rows) => ({ rows, origin: "" });

function charted(spec) {
  const [{ data }] = buildSheet(spec, { asValues: true }).charts;
  return writtenRows(spec)
    .slice(data.row + 1, data.row + data.rows)
    .map((cells) => cells.slice(data.column, data.column + data.columns));
}

describe("a year's calculation", () => {
  const spec = calculationSheet({
    list: "broby",
    use: 80000,
    capacity: 16,
    flow: null,
    basis: "exkl",
    options: "",
  });

  test("begins with the cost, and charts its lines", () => {
    expect(writtenRows(spec)[3].slice(0, 2)).toEqual(["Årskostnad (kr)", 90840]);
    expect(charted(spec).map(([, kronor]) => kronor)).toEqual(
      [3000, 16 * 1700, 28000 * 0.68, 52000 * 0.8].map(Math.round),
    );
  });

  test("has a place for words beside the use, the effekt and the VAT", () => {
    const notes = buildSheet(spec).blocks.filter(({ column, row }) => column === 2 && row > 3);
    expect(notes.map(({ row, cells }) => [row + 1, cells[0][0].formula])).toEqual([
      [8, expect.stringContaining("Är det MWh?")],
      [9, expect.stringContaining("Skriv ett tal")],
      [10, expect.stringContaining("exkl eller inkl")],
    ]);
  });
});

test("a revision has a Summa over its rows, and names no val key", () => {
  const customers = source(
    ["Kund", "Effekt", "Årsförbrukning"],
    ["Upp", 20, 90000],
    ["Ned", 25, 90000],
    ["Noll", 9, 90000],
  );
  const meters = source(
    ["Kund", "2024-01", "2024-02", "2025-01", "2025-02"],
    ...["Upp", "Ned"].map((name) => [name, 16368, 15312, 16368, 14784]),
    ["Noll", 7440, 0, 7440, 6720],
  );
  const input = { customers, meters, list: "broby", year: 2026, correction: "corrected", options: "" };
  const summary = finish(REVISION_JOB.run(input));
  const rows = writtenRows(REVISION_JOB.sheet(summary));
  // Both have a steady 22 kW.
  expect(
    tableUnder(rows, "Nya distributionstal (kW)")
      .slice(1, 4)
      .map((cells) => [cells[0], cells[4]]),
  ).toEqual([
    ["Summa", -1700],
    ["Upp", 2 * 1700],
    ["Ned", -3 * 1700],
  ]);
  expect(
    [summary.table, rows].map((table) => table.flat().some((cell) => /val "/.test(String(cell)))),
  ).toEqual([true, false]);
});

test("meter values begin with the latest twelve months, and chart them", () => {
  const months = Array.from({ length: 14 }, (_, at) => [
    `${2025 + Math.floor(at / 12)}-${String((at % 12) + 1).padStart(2, "0")}`,
    5000 - at,
  ]);
  const spec = METER_JOB.sheet(
    finish(METER_JOB.run({ meters: source(["Månad", "Förbrukning (kWh)"], ...months), site: "" })),
  );
  expect(writtenRows(spec).slice(3, 5)).toEqual([
    ["Ofullständiga månader", 0],
    ["kWh 2025-03 – 2026-02", 12 * 5000 - 90],
  ]);
  expect(charted(spec)).toEqual(months.slice(2));
});

test("several meters are summed by month, with the number that have all of it", () => {
  const meters = source(
    ["Anläggning", "Månad", "Förbrukning (kWh)"],
    ["A", "2025-01", 5000],
    ["A", "2025-02", 4000],
    ["B", "2025-02", 700],
  );
  const spec = METER_JOB.sheet(finish(METER_JOB.run({ meters, site: "" })));
  const rows = writtenRows(spec);
  const header = rows.findIndex((cells) => cells[2] === "Mätare med hel månad");
  expect(rows.slice(header + 1, header + 4).map((cells) => cells.slice(0, 3))).toEqual([
    ["2025-01", 5000, 1],
    ["2025-02", 4700, 2],
    ["Summa", 9700],
  ]);
});

test.each([
  ['Effekt saknas. Ange val "effekt=uppskatta".', "Effekt saknas. Panelen visar mer."],
  ['Är detta fjärrvärme? Ange val "kolumn förbrukning=X".', "Är detta fjärrvärme? Panelen visar mer."],
  ["Effekten är 16 kW. Den gäller hela året.", "Effekten är 16 kW. Den gäller hela året."],
])("on a page, %j reads %j", (comment, shown) => expect(cellWithoutAdvice(comment)).toBe(shown));
