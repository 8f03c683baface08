// An organisation's own lists, from its file to a formula.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import * as XLSX from "@e965/xlsx";
import { exportCommand } from "../../src/cli/export";
import type { Value } from "../support/driver";
import { openExcel } from "../support/excel";
import { DIST } from "../support/paths";

const CLI = path.join(DIST, "cli/fjv.js");
const URL = ["--url", "https://example.com/fjv"];

const list = (id: string, year: number, öre: number, ...more: Value[][]) => [
  ["Post", "Värde", "Enhet"],
  ["Id", id],
  ["Orter", "Åby"],
  ["Gäller från", `${year}-01-01`],
  ["Moms", "exkl"],
  ["Fast avgift", 1200, "kr/år"],
  ["Energi", öre, "öre/kWh"],
  ...more,
];
const NAME = "Åby </script><b>$& värme";
const [OLD, NEW] = [list("aby-2026", 2026, 70), list("aby-2027", 2027, 80, ["Namn", NAME])];

let folder: string;
const at = (file: string) => path.join(folder, file);
const page = () => readFileSync(at("ut/taskpane.html"), "utf8");

function csv(...rows: Value[][]) {
  writeFileSync(at("listor.csv"), rows.map((cells) => [...cells, "", ""].slice(0, 3).join(";")).join("\n"));
  return ["--lists", at("listor.csv")];
}
const exportWith = (...args: string[]) => exportCommand(DIST, [...URL, ...args, at("ut")]);

beforeEach(() => {
  folder = mkdtempSync(path.join(tmpdir(), "fjv-"));
});
afterEach(() => rmSync(folder, { recursive: true }));

test("exported under a sub-path, they answer by id, name and place in Excel, and are in the pane", async () => {
  const args = [CLI, "export", ...URL, ...csv(...OLD, ...NEW), at("a/b")];
  expect(spawnSync(process.execPath, args, { encoding: "utf8" }).stdout).toMatch("aby-2026, aby-2027");
  const excel = await openExcel({ folder, pagePath: "a/b/taskpane.html" });
  const [all, ...costs] = await Promise.all([
    excel.call("PRISLISTOR"),
    excel.call("ARSKOSTNAD", "aby-2026", 20000),
    excel.call("ARSKOSTNAD", NAME, 20000),
    excel.call("MANADSKOSTNAD", "Åby", "2026-12", 3000),
    excel.call("MANADSKOSTNAD", "Åby", "2027-01", 3000),
    excel.call("ARSKOSTNAD", "Broby", 80000, 16),
  ]);
  expect(costs).toEqual([1200 + 14000, 1200 + 16000, 100 + 2100, 100 + 2400, 90840]);
  expect((all as Value[][]).slice(-2).map(([id, name]) => [id, name])).toEqual([
    ["aby-2026", "aby-2026"],
    ["aby-2027", NAME],
  ]);
  await excel.pane.getByRole("tab", { name: "Prislistor" }).click();
  await excel.pane.getByText(NAME).first().waitFor({ state: "attached" });
});

test("two undated lists of one place are told apart, or the place is refused", async () => {
  const undated = (id: string, type: string) =>
    list(id, 0, 70, ["Kundtyp", type]).filter(([post]) => post !== "Gäller från");
  await exportWith(...csv(...undated("aby-villa", "småhus"), ...undated("aby-stor", "övriga")));
  const excel = await openExcel({ folder: at("ut") });
  expect(await excel.call("ARSKOSTNAD", "Åby", 20000)).toEqual({
    error: "#VALUE!",
    message: expect.stringMatching(/aby-villa.*aby-stor/),
  });
});

test("every sheet of an xlsx file is read, and one without a list is named", async () => {
  const book = XLSX.utils.book_new();
  for (const [name, rows] of Object.entries({ Om: [["Våra", "priser"]], I_år: OLD, Tomt: [], Nästa: NEW }))
    XLSX.utils.book_append_sheet(book, XLSX.utils.aoa_to_sheet(rows), name);
  writeFileSync(at("listor.xlsx"), XLSX.write(book, { type: "buffer" }));
  expect(await exportWith("--lists", at("listor.xlsx"))).toMatch(
    /aby-2026, aby-2027.*Bladet Om.*Bladet Tomt/s,
  );
});

test.each([
  ["a faulty price", [...OLD, ...list("ny", 2027, 80, ["Flöde", "dyrt", "kr/m³"])], /rad 15: .*dyrt/],
  ["no id", [...OLD, ...NEW.filter(([post]) => post !== "Id")], /rad 9: Listan saknar Id/],
  ["a built-in id", [...OLD, ...list("Storfors-2025", 2027, 80)], /rad 9: .*inbyggda listan storfors-2025/],
  ["a built-in place as its name", list("ny", 2027, 80, ["Namn", "Rundvik"]), /rad 8: .*rundvik-2026/],
  ["an id twice", [...OLD, ...list("aby-2026", 2027, 80)], /rad 9: .*listan aby-2026/],
  [
    "no table",
    [
      ["Kund", "kWh"],
      ["A", 1],
    ],
    /Post/,
  ],
])("a file with %s stops the export, with the row", async (_, rows, words) => {
  await expect(exportWith(...csv(...rows))).rejects.toThrow(words);
  expect(existsSync(at("ut"))).toBe(false);
});

test("a place that already names another list is pointed out", async () => {
  const rows = NEW.map((row) => (row[0] === "Orter" ? ["Orter", "Hästveda"] : row));
  expect(await exportWith(...csv(...rows))).toMatch('"Hästveda" i en formel betyder listan broby');
  const twins = csv(...OLD, ...list("aby-ny", 2026, 80));
  expect(await exportWith(...twins, "--replace-lists")).toMatch("aby-ny gäller samtidigt som aby-2026");
});

test("a published id keeps its prices, unless the export insists", async () => {
  await exportWith(...csv(...OLD));
  const published = page();
  await expect(exportWith(...csv(...list("aby-2026", 2026, 70.01)))).rejects.toThrow("med andra priser");
  await expect(exportWith(...csv(...NEW))).rejects.toThrow(
    "aby-2026 är publicerad i mappen och skulle försvinna",
  );
  await expect(exportWith()).rejects.toThrow("skulle försvinna");
  expect(page()).toBe(published);

  const [header, ...rows] = list(
    "aby-2026",
    2026,
    70,
    ["Anmärkning", "Rättad text"],
    ["Gäller till", "2026-12-31"],
  );
  await exportWith(...csv(header, ...rows.toReversed(), ...NEW));
  expect(page()).toMatch(/Rättad text.*aby-2027/);
  await exportWith("--replace-lists");
  expect(page()).not.toMatch("aby-");
});

test("fjv serve puts them in the browser workbook's page, and nowhere on disk", async () => {
  const server = spawn(process.execPath, [CLI, "serve", "--port", "0", ...csv(...OLD)]);
  try {
    const [, port] = /localhost:(\d+)/.exec(String(await once(server.stdout, "data")))!;
    for (const address of ["", "index.html?a=1"])
      expect(await (await fetch(`http://127.0.0.1:${port}/${address}`)).text()).toMatch(
        /id="fjv-lists">.*aby-2026/,
      );
    expect(readFileSync(path.join(DIST, "sandbox/index.html"), "utf8")).not.toMatch("aby-2026");
  } finally {
    server.kill();
  }
});
