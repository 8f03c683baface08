import { FJV } from "../../../src/functions";
import { readTable } from "../../../src/input/files/read-table";
import { refusal } from "../../functions/helpers";
import { xlsxOf, type Sheet } from "./xlsx-writer";

const months = (first: number, header = "Förbrukning (kWh)") => [
  ["Månad", header],
  ["2025-01", first],
  ["2025-02", first - 1000],
  ["2025-03", first - 2000],
];

async function read(sheets: Sheet[], sheet?: string) {
  const warnings: string[] = [];
  const rows = await readTable(xlsxOf(sheets), "a.xlsx", { sheet, onWarning: (text) => warnings.push(text) });
  return { rows, warnings };
}

const januaries = (rows) =>
  FJV.MANADSVARDEN(rows, "anläggning=alla")
    .filter(([, month]) => month === "2025-01")
    .map(([site, , kWh]) => [site, kWh]);

test("a sheet for each site gives them all, named by the id above each table", async () => {
  const sheet = (id: string, first: number) => ({
    name: `Blad${id.at(-1)}`,
    rows: [["Anläggnings-id", "Adress"], [id, `Solvägen ${id.at(-1)}`], [], ...months(first), ["Summa", 1]],
  });
  const { rows, warnings } = await read([sheet("735001", 9000), sheet("735002", 7000)]);
  expect(januaries(rows)).toEqual([
    ["735001", 9000],
    ["735002", 7000],
  ]);
  expect(warnings).toEqual([]);
  expect(refusal(() => FJV.MANADSVARDEN(rows)).message).toMatch(/735001.*735002.*anläggning=/);
  expect(FJV.MANADSVARDEN(rows, "anläggning=735002; kolumn=B")[1][1]).toBe(7000);
});

test("without an id the sheet's name is the site, and a cover or a total is not one", async () => {
  const sheets = [
    { name: "Info", rows: [["Export från portalen"], ["Skapad", "2025-04-02"]] },
    { name: "Eken 1", rows: months(9000) },
    { name: "Vintergatan 4", rows: months(7000) },
    { name: "Totalt", rows: months(16_000) },
  ];
  const { rows, warnings } = await read(sheets);
  expect(januaries(rows)).toEqual([
    ["Eken 1", 9000],
    ["Vintergatan 4", 7000],
  ]);
  expect(warnings).toEqual([expect.stringMatching(/inte bladet Totalt/)]);
  expect(await read(sheets, "Vintergatan 4")).toEqual({ rows: months(7000), warnings: [] });
});

test("sheets whose rows name their own sites are stacked as they are", async () => {
  const own = (site: string, first: number) => ({
    name: `Blad ${first}`,
    rows: months(first).map((row, at) => [at === 0 ? "Mätpunkt" : site, ...row]),
  });
  const { rows } = await read([own("A", 9000), own("B", 7000)]);
  expect(rows).toEqual([...own("A", 9000).rows, ...own("B", 7000).rows.slice(1)]);
});

const CUSTOMERS = [["Kund", "Årsförbrukning"], ...["A", "B", "C"].map((name) => [name, 80_000])];

test.each([
  ["years", "2024", months(9000), "2025", months(7000)],
  ["outcome and budget", "Utfall", months(9000), "Budget", months(7000)],
  ["supplies", "Fjärrvärme", months(9000), "El", months(7000)],
  ["units", "Hus A", months(9000), "Hus B", months(7000, "Förbrukning (MWh)")],
  [
    "units in the title",
    "Hus A",
    [["kWh"], ...months(9000, "Värde")],
    "Hus B",
    [["MWh"], ...months(7000, "Värde")],
  ],
  [
    "supplies in the title",
    "Hus A",
    [["Fjärrvärme"], ...months(9000)],
    "Hus B",
    [["Fjärrkyla"], ...months(7000)],
  ],
  ["customers", "Broby", CUSTOMERS, "Rundvik", CUSTOMERS],
  ["lengths", "Kunder", CUSTOMERS, "Nya", CUSTOMERS.slice(0, 2)],
])(
  "sheets of different %s are not joined, and the one left out is named",
  async (_, name, rows, other, otherRows) => {
    const first = { name, rows };
    const result = await read([first, { name: other, rows: otherRows }]);
    expect(result.rows).toEqual((await read([first])).rows);
    expect(result.warnings).toEqual([expect.stringContaining(`inte bladet ${other}.`)]);
  },
);
