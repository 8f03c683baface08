import type { Spreadsheet } from "../../../src/hosts/browser/spreadsheet";
import { placeOf, type Value } from "../../support/driver";
import type { Sandbox } from "../../support/sandbox";
import { BAD_ROW, reasonOf, UNKNOWN_LIST } from "../faulty-calls";
import { expectFault, inPageOf, watchFaults, workbookContract, type Subject } from "../workbook-contract";

declare const fjv: { spreadsheet: Spreadsheet };

const MIXED =
  "Formeln skiljer argument åt både med komma och semikolon. Skriv semikolon mellan alla argument.";

export function testWorkbook(opened: () => Sandbox) {
  let subject: Subject;
  let sandbox: Sandbox;

  beforeAll(async () => {
    sandbox = opened();
    subject = { driver: sandbox, inPage: inPageOf(sandbox, "fjv.workbook") };
  });

  describe("Univer as a Workbook", () => {
    workbookContract(() => subject);

    test("read gives the results of what was just written, with errors as Error objects", async () => {
      const read = await subject.inPage(
        async (workbook, place) => {
          const cells = [[{ formula: "=B1*2" }, 21, { formula: "=1/0" }, { formula: "=1=1" }]];
          await workbook.write(place.sheet, { blocks: [{ row: 0, column: 0, cells }] });
          return (await workbook.read(place))[0].map((cell) =>
            cell instanceof Error ? [cell.message] : cell,
          );
        },
        placeOf("A1:D1", await sandbox.activeSheet()),
      );
      expect(read).toEqual([42, 21, ["#DIV/0!"], true]);
    });

    test("a number without a format is shown with a decimal comma", async () => {
      await sandbox.set("A1", [[4.5, "=1/3", 2026]]);
      const shown = await sandbox.page.evaluate(() =>
        fjv.spreadsheet.book.getActiveSheet().getRange("A1:C1").getDisplayValues(),
      );
      expect(shown).toEqual([["4,5", "0,3333333333", "2026"]]);
      expect(await sandbox.values("A1:B1")).toEqual([[4.5, 1 / 3]]);
    });

    test("a name works in a formula, and follows its sheet's new name", async () => {
      await sandbox.set("A1", [[2], [3]]);
      const place = placeOf("A1:A2", await sandbox.activeSheet());
      await subject.inPage((workbook, at) => workbook.addName("FJV_Öby", at), place);
      await sandbox.set("C1", "=SUM(FJV_Öby)");
      await sandbox.page.evaluate(() => void fjv.spreadsheet.book.getActiveSheet().setName("Nytt namn"));
      expect(await subject.inPage((workbook) => workbook.namedPlaces("FJV_Öby"))).toEqual([
        { name: "FJV_Öby", place: { ...place, sheet: "Nytt namn" } },
      ]);
      expect(await sandbox.value("C1")).toBe(5);
    });

    test("running text is merged and gets its height, and the selection stays", async () => {
      const area = placeOf("A3:C3", await sandbox.activeSheet());
      await sandbox.select("E1");
      await subject.inPage(
        (workbook, area) =>
          workbook.write(area.sheet, { blocks: [], formats: [{ area, look: { mergedHeight: 100 } }] }),
        area,
      );
      const seen = await sandbox.page.evaluate(() => {
        const sheet = fjv.spreadsheet.book.getActiveSheet();
        return [
          sheet.getMergedRanges()[0].getA1Notation(),
          sheet.getRowHeight(2) > 80,
          sheet.getActiveRange()?.getA1Notation(),
        ];
      });
      expect(seen).toEqual(["A3:C3", true, "E1"]);
    });

    test("charts and drop-downs are kept with their sheet, and follow inserted rows", async () => {
      const area = { row: 2, column: 0, rows: 3, columns: 2 };
      const extras = (at: typeof area) => ({
        charts: [{ title: "Kostnad", data: at, position: { ...at, column: 5 } }],
        dropDowns: [{ area: at, choices: ["exkl", "inkl"] }],
      });
      await subject.inPage(
        async (workbook, { name, content }) => {
          await workbook.write(name, { blocks: [], ...content });
          await workbook.insertRows(name, 0, 2);
        },
        { name: await sandbox.activeSheet(), content: extras(area) },
      );
      const kept = await sandbox.page.evaluate(() =>
        fjv.spreadsheet.book.getActiveSheet().getCustomMetadata(),
      );
      expect(kept).toEqual(extras({ ...area, row: 4 }));
    });

    test("a chain of spills is calculated to its end, whatever order they stand in", async () => {
      await sandbox.set("A1", [
        ["=C2:C4*2", null, "=E2:E5+1", null, "=G2:G6*10", null, "=SEQUENCE(I1)", null, 6],
      ]);
      // 1…6, then 20…60, then 31…61.
      expect((await sandbox.values("A1:A3")).flat()).toEqual([82, 102, 122]);
      await sandbox.set("I1", 5);
      expect((await sandbox.values("A1:A3")).flat()).toEqual([82, 102, 2]);
    });

    test("a large table is written as a small one is, and can be undone", async () => {
      await sandbox.set("A1", [["=SUM(C2:C2001)"], [null, "före"]]);
      await sandbox.set(
        "B2",
        Array.from({ length: 2000 }, (_, row) => ["0123", row + 1, true, "#N/A"]),
      );
      expect([await sandbox.value("A1"), await sandbox.values("B2001:E2001")]).toEqual([
        2001000,
        [["0123", 2000, true, "#N/A"]],
      ]);
      await sandbox.page.evaluate(() => void fjv.spreadsheet.book.undo());
      expect(await sandbox.values("A1:C2")).toEqual([
        [0, "", ""],
        ["", "före", ""],
      ]);
    });

    test("spilled cells are data, and are not empty", async () => {
      await sandbox.set("B2", "=SEQUENCE(3,2)");
      await sandbox.select("C4");
      const spill = placeOf("B2:C4", await sandbox.activeSheet());
      expect(await subject.inPage((workbook) => workbook.selectedData())).toEqual(spill);
      await sandbox.select("A1:H20");
      expect(await subject.inPage((workbook) => workbook.selectedData())).toEqual(spill);
      expect(await subject.inPage((workbook, place) => workbook.isEmpty({ ...place, row: 3 }), spill)).toBe(
        false,
      );
    });

    test("formats are applied, numbers are shown in Swedish, and wrapped rows grow", async () => {
      const name = await sandbox.activeSheet();
      const [A1, A2] = [placeOf("A1", name), placeOf("A2", name)];
      await subject.inPage(
        (workbook, { A1, A2 }) =>
          workbook.write(A1.sheet, {
            blocks: [{ row: 0, column: 0, cells: [[90840.5], [{ formula: '=REPT("många ord ",20)' }]] }],
            formats: [
              { area: A1, look: { bold: true, fill: "#FFEEDD", align: "right", numberFormat: "#,##0.00" } },
              { area: A2, look: { wrap: true } },
            ],
            highlights: [{ area: A2, when: { formula: "=A1>0" }, look: { color: "#AA0000" } }],
            columnWidths: [150],
          }),
        { A1, A2 },
      );
      const seen = await sandbox.page.evaluate(() => {
        const sheet = fjv.spreadsheet.book.getActiveSheet();
        const cell = sheet.getRange("A1");
        const [text, style] = [cell.getDisplayValue().replace(/\s/g, " "), cell.getCellStyleData()];
        return { text, style, width: sheet.getColumnWidth(0), height: sheet.getRowHeight(1) };
      });
      expect(seen).toMatchObject({
        text: "90 840,50",
        style: { bl: 1, ht: 3, bg: { rgb: "#FFEEDD" } },
        width: 150,
      });
      expect(seen.height).toBeGreaterThan(80);
      expect(await sandbox.value("A1")).toBe(90840.5);
      const colour = () =>
        fjv.spreadsheet.book.getActiveSheet().getSheet().getComposedCellStyle(1, 0).cl?.rgb;
      await sandbox.until(() => sandbox.page.evaluate(colour));
      expect(await sandbox.page.evaluate(colour)).toMatch(/#AA0000|170, ?0, ?0/i);
    });
  });

  describe("the reason for an error in Univer", () => {
    beforeAll(async () => {
      await sandbox.addSheet("Fel");
      await watchFaults(subject);
    });

    test("is given while the cell is active, and follows its result", async () => {
      await sandbox.set("A4", [
        ["Atlantis", '=FJV.ARSKOSTNAD(A4,80000,16)-FJV.ARSKOSTNAD("Broby",80000,16)'],
      ]);
      await sandbox.select("B4");
      await expectFault(subject, { address: "Fel!B4", reason: reasonOf(UNKNOWN_LIST) });
      await sandbox.set("A4", "Broby");
      await expectFault(subject, undefined);
    });

    test("is found for a spilled cell", async () => {
      await sandbox.set("J1", BAD_ROW.args[0] as Value[][]);
      await sandbox.set("A10", '=FJV.PORTFOLJ(J1:L3,"Broby")');
      await sandbox.select("F12");
      await expectFault(subject, { address: "Fel!F12", reason: reasonOf(BAD_ROW, 2, 5) });
    });

    test("is the separators, in a formula that has both", async () => {
      await sandbox.set("B8", '=FJV.ARSKOSTNAD("Broby",80000;16)');
      await sandbox.select("B8");
      await expectFault(subject, { address: "Fel!B8", reason: MIXED });
    });

    test("is the missing prefix, for a function of FJV's", async () => {
      await sandbox.set("B9", '=Årskostnad("Broby",80000,16)');
      await sandbox.select("B9");
      const reason =
        "Funktionens namn börjar med FJV och en punkt. Skriv FJV.ARSKOSTNAD i stället för ARSKOSTNAD.";
      await expectFault(subject, { address: "Fel!B9", reason });
    });

    test("is not given for an error that FJV did not cause", async () => {
      await sandbox.set("B6", '=FJV.ARSKOSTNAD("Atlantis",80000,16)');
      await sandbox.select("B6");
      await expectFault(subject, { address: "Fel!B6", reason: reasonOf(UNKNOWN_LIST) });
      await sandbox.set("B6", "=1/0");
      await expectFault(subject, undefined);
    });
  });
}
