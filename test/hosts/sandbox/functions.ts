import { DECLARATIONS } from "../../../src/functions";
import { userOf } from "../../taskpane/user";
import { workedExamples } from "../../../src/jobs/help/worked-examples";
import { type Value } from "../../support/driver";
import type { Sandbox } from "../../support/sandbox";
import { BAD_ROW } from "../faulty-calls";

export function testFunctions(opened: () => Sandbox) {
  let sandbox: Sandbox;

  beforeAll(async () => {
    sandbox = opened();
  });

  test("it opens on the worked examples, says that it is not Excel, and shows the pane", async () => {
    const names = workedExamples().map(({ name }) => name);
    expect(await sandbox.sheets()).toEqual(names);
    expect(await sandbox.activeSheet()).toBe(names[0]);
    expect(await sandbox.page.locator("#banner").innerText()).toMatch("inte Excel");
    await sandbox.pane.getByRole("tab").first().waitFor();
  });

  test("Självtest passes every function, says what only Excel can answer, and can fail", async () => {
    const user = userOf(sandbox);
    await user.open("Hjälp");
    await user.press("Självtest");
    await user.sees(/kontroller är/);
    const rows = await sandbox.values("A5:D150");
    expect(rows.filter((row) => row[1] === "Underkänd")).toEqual([]);
    await user.sees(/Alla \d+ kontroller är godkända. 1 annan kan bara Excel svara på/);
    const passed = rows.filter((row) => row[1] === "Godkänd").map(([name]) => String(name).split(":")[0]);
    expect(passed).toEqual(expect.arrayContaining(DECLARATIONS.map(({ name }) => name)));

    // As an Excel that passes empty cells as 0.
    const empty = (await sandbox.values("AA1:AA1500")).findIndex(([label]) => label === "Tom cell:");
    await sandbox.set(`AB${empty + 1}`, 0);
    const failed = (await sandbox.values("A5:B150")).filter((row) => row[1] === "Underkänd");
    expect(failed).toEqual([["En tom cell läses som tom, inte som 0", "Underkänd"]]);
    await sandbox.page.evaluate("fjv.workbook.deleteSheet('Självtest')");
  });

  test("an example's sheet calculates on copies of its tables, and the workbook remembers none of them", async () => {
    const user = userOf(sandbox);
    await user.example("Revidera distributionstal");
    await user.insert("Infoga revisionsblad");
    const counts = await Promise.all(
      ["Höjs", "Sänks", "Står kvar"].map(async (label) => (await user.row(label)).cells[1]),
    );
    await user.sees(`höjs för ${counts[0]}, sänks för ${counts[1]} och står kvar för ${counts[2]}`);
    expect(counts[0] + counts[1] + counts[2]).toBe(7);
    expect(await sandbox.page.evaluate("fjv.workbook.namedPlaces('FJV_Kunder')")).toEqual([]);
  });

  describe("on an empty sheet", () => {
    beforeEach(() => sandbox.addSheet("Prov"));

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
      expect((await sandbox.values("A1:A5")).flat()).toEqual([
        "#VALUE!",
        "#N/A",
        "#VALUE!",
        "#VALUE!",
        90840,
      ]);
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
}
