import { DECLARATIONS } from "../../src/functions";
import type { Example } from "../../src/functions/declaration";
import { workedExamples } from "../../src/taskpane/help/worked-examples";
import { addressOf, type Value } from "../support/driver";
import { openSandbox, type Sandbox } from "../support/sandbox";
import { BAD_ROW } from "./faulty-calls";

let sandbox: Sandbox;

/** Puts the example's ranges side by side from row 3, and returns its arguments in English syntax. */
async function argumentsOf({ args }: Example) {
  const written: string[] = [];
  for (const [index, argument] of args.entries()) {
    if (Array.isArray(argument)) {
      const area = { row: 2, column: index * 20, rows: argument.length, columns: argument[0].length };
      await sandbox.set(addressOf(area), argument as Value[][]);
      written.push(addressOf(area));
    } else
      written.push(typeof argument === "string" ? `"${argument}"` : String(argument ?? "").toUpperCase());
  }
  return written.join();
}

beforeAll(async () => {
  sandbox = await openSandbox();
});

test("it opens on the worked examples, says that it is not Excel, and shows the pane", async () => {
  const names = workedExamples().map(({ name }) => name);
  expect(await sandbox.sheets()).toEqual(names);
  expect(await sandbox.activeSheet()).toBe(names[0]);
  expect(await sandbox.page.locator("#banner").innerText()).toMatch(/inte Excel.*komma/s);
  await sandbox.pane.getByRole("tab").first().waitFor();
});

describe("on an empty sheet", () => {
  beforeEach(() => sandbox.addSheet("Prov"));

  test.each(DECLARATIONS)("$name gives its examples' answers", async ({ name, examples }) => {
    for (const example of examples) {
      const call = `FJV.${name}(${await argumentsOf(example)})`;
      await sandbox.set("A1", example.at ? `=INDEX(${call},${example.at})` : `=${call}`);
      expect([example.about, await sandbox.value("A1")]).toEqual([example.about, example.gives]);
    }
  });

  test("a table as long as another sheet's has room to spill", async () => {
    const customers = Array.from({ length: 1500 }, (_, index) => [`K${index}`, 80000, 16]);
    await sandbox.set("A1", [["Kund", "Årsförbrukning", "Effekt"], ...customers]);
    const source = await sandbox.activeSheet();
    await sandbox.addSheet("Resultat");
    await sandbox.set("A20", `=FJV.PORTFOLJ('${source}'!A1:C1501,"Broby")`);
    expect(await sandbox.value("F1520")).toBe(90840);
  });

  test("a skipped argument takes its default, and an empty cell is missing", async () => {
    await sandbox.set("A1", [
      ['=FJV.ARSKOSTNAD("Broby",80000,16,,"inkl")', '=FJV.ARSKOSTNAD("Broby",80000,H9)'],
    ]);
    expect(await sandbox.values("A1:B1")).toEqual([[113550, "#VALUE!"]]);
    await sandbox.set("H9", 16);
    expect(await sandbox.value("B1")).toBe(90840);
  });

  test("errors have Excel's codes, and stop no other formula", async () => {
    await sandbox.set("A1", [
      ['=FJV.ARSKOSTNAD("Atlantis",80000,16)'],
      ['=FJV.ARSKOSTNAD("Broby",20000,5)'],
      ['=FJV.ARSKOSTNAD("Broby",1/0,16)'],
      ['=FJV.ARSKOSTNAD("Broby",80000,16,,,,5)'],
      ['=FJV.ARSKOSTNAD(FJV.PRISLISTA("Broby"),80000,16)'],
    ]);
    expect((await sandbox.values("A1:A5")).flat()).toEqual(["#VALUE!", "#N/A", "#VALUE!", "#VALUE!", 90840]);
  });

  test("a table spills with its text as text and its errors in place, unless a cell is in the way", async () => {
    await sandbox.set("J1", BAD_ROW.args[0] as Value[][]);
    await sandbox.set("A1", '=FJV.PORTFOLJ(J1:L3,"Broby")');
    const [, first, second] = await sandbox.values("A1:F3");
    expect([first[0], first[5], second[0], second[5]]).toEqual(["007", 90840, "2026-01", "#VALUE!"]);
    await sandbox.set("B2", "i vägen");
    expect(await sandbox.values("A1:B1")).toEqual([["#SPILL!", ""]]);
  });
});
