import type { Spreadsheet } from "../../src/hosts/browser/spreadsheet";
import type { Workbook } from "../../src/jobs/workbook/workbook";
import { openSandbox, type Sandbox } from "../support/sandbox";
import { userOf } from "../taskpane/user";
import { bookOf, saved, sheetOf } from "./xlsx/books";

declare const fjv: { spreadsheet: Spreadsheet; workbook: Workbook };

const stored = ({ page }: Sandbox) => page.getByText("Sparad i webbläsaren").waitFor();
const answer = ({ page }: Sandbox, name: string) =>
  page.locator("#dialog").getByRole("button", { name, exact: true }).click();
const warned = ({ page }: Pick<Sandbox, "page">, text: string) =>
  page.locator("#not-saved").getByText(text).waitFor();
const asksBeforeLeaving = ({ page }: Sandbox) =>
  page.evaluate(() => !dispatchEvent(new Event("beforeunload", { cancelable: true })));

/** Every cell as Univer shows it, conditional formats included, and every name and setting. */
const everythingIn = ({ page }: Sandbox) =>
  page.evaluate(async () => {
    await fjv.spreadsheet.calculated();
    const { book, settings } = fjv.spreadsheet;
    const sheets = book.getSheets().map((sheet) => {
      const model = sheet.getSheet();
      const cells = {};
      for (let row = 0; row < 120; row++)
        for (let column = 0; column < 26; column++) {
          const { v } = model.getCell(row, column) ?? {};
          const { bl, it, fs, ht, n, bg } = model.getComposedCellStyle(row, column);
          const look = [bl || 0, it || 0, fs, ht || 0, n?.pattern.replace("General", ""), bg?.rgb].join();
          const cell = [v ?? "", model.getCellRaw(row, column)?.f ?? "", look];
          if (cell.join() !== ",,0,0,10,0,,") cells[`${row},${column}`] = cell;
        }
      const { charts = [], dropDowns = [], printColumns, repeatedRow } = sheet.getCustomMetadata() ?? {};
      return {
        name: sheet.getSheetName(),
        cells,
        widths: Array.from({ length: 26 }, (_, column) => sheet.getColumnWidth(column)),
        merges: sheet.getMergedRanges().map((range) => range.getA1Notation()),
        extras: { charts, dropDowns, printColumns, repeatedRow },
      };
    });
    const names = book
      .getDefinedNames()
      .map((name) => [name.getName(), name.getFormulaOrRefString().replace(/^=/, "")]);
    return {
      sheets,
      names,
      settings: Object.fromEntries(settings),
      active: book.getActiveSheet().getSheetName(),
    };
  });

/** Conditional formats are worked out in the background, after they have first been asked for. */
async function expectSame(sandbox: Sandbox, expected: unknown) {
  const isSame = async () => JSON.stringify(await everythingIn(sandbox)) === JSON.stringify(expected);
  for (let tries = 0; tries < 20 && !(await isSame()); tries++) await sandbox.page.waitForTimeout(250);
  expect(await everythingIn(sandbox)).toEqual(expected);
}

test("own lists, remembered tables and a live budget outlast a reload, and a file opened in another profile", async () => {
  const first = await openSandbox();
  const user = userOf(first);
  await user.open("Prislistor");
  await user.tick("Broby");
  await user.press("Infoga som ändringsbar tabell");
  await first.until(async () => (await first.sheets()).includes("Prislistor"));
  await user.open("Gör en budget");
  await user.fill({ Budgetår: "2027" });
  await user.give("Fastigheter", [
    ["Fastighet", "Prislista", "Effekt", "Årsförbrukning"],
    ["Eken", "Broby", 16, 80000],
    ["=Linden", "Broby", 16.5, 80000],
  ]);
  // 90 840 and 91 690.
  await user.sees("182 530,00 kr");
  await user.insert("Infoga budgetblad");
  const sheet = await first.activeSheet();
  // A conditional format on a spilled cell, which shows only once both have been worked out.
  await first.page.evaluate(() =>
    fjv.workbook.write("Tomt blad", {
      blocks: [{ row: 0, column: 0, cells: [[{ formula: '=FJV.SPECIFIKATION("Broby",80000,16)' }]] }],
      highlights: [
        {
          area: { row: 0, column: 0, rows: 9, columns: 1 },
          when: { formula: '=$A1="Summa"' },
          look: { bold: true },
        },
      ],
    }),
  );
  await first.until(async () => (await everythingIn(first)).sheets[0].cells["5,0"][2].startsWith("1"));
  await stored(first);
  const made = await everythingIn(first);
  expect(made.names.map(([name]) => name)).toEqual(expect.arrayContaining(["FJV_Prislista_1", "FJV_Kunder"]));
  expect(made.settings).toHaveProperty(["fjv.tabeller"]);

  await first.visit(new URL(first.page.url()).search);
  await expectSame(first, made);

  const second = await openSandbox();
  await second.chooseFile("Budget 2027.xlsx", await first.saveXlsx());
  await stored(second);
  await second.page.getByText(/^(Läser|Öppnar) Budget/).waitFor({ state: "hidden" });
  expect(await second.page.locator("#dialog[open]").allInnerTexts()).toEqual([]);
  await expectSame(second, made);

  // The pane knows the table, and the sheet follows it: one more kW at 1 700 kr.
  const colleague = userOf(second);
  await colleague.open("Gör en budget");
  await colleague.fill({ Budgetår: "2027" });
  await second.set("Fastigheter!C2", 17);
  await colleague.sees("184 230,00 kr");
  await second.activate(sheet);
  expect((await colleague.row("Budget 2027")).cells[1]).toBe(184230);
});

test("saved work is never overwritten or left without a word", async () => {
  const sandbox = await openSandbox();
  const { page } = sandbox;
  page.on("dialog", (question) => question.accept());
  await sandbox.set("A1", "Mitt arbete");
  await stored(sandbox);
  expect(await asksBeforeLeaving(sandbox)).toBe(false);

  // Files that are refused or turned down, and a new workbook that is.
  const { bytes } = saved(bookOf([sheetOf("Annat", { A1: { f: "=1+1", v: 3, t: 2 } })]));
  await sandbox.chooseFile("Trasig.xlsx", Buffer.from(bytes.slice(0, 500)));
  await page.getByText("Excelfilen är skadad").waitFor();
  await answer(sandbox, "OK");
  await sandbox.chooseFile("Annat.xlsx", Buffer.from(bytes));
  await page.getByText("Ersätta arbetsboken?").waitFor();
  await answer(sandbox, "Avbryt");
  await page.getByRole("button", { name: "Ny arbetsbok" }).click();
  await answer(sandbox, "Avbryt");
  expect(await sandbox.value("A1")).toBe("Mitt arbete");

  // The storage fills up, and gets room again.
  await page.evaluate(() => {
    const { put } = IDBObjectStore.prototype;
    Object.assign(window, { makeRoom: () => (IDBObjectStore.prototype.put = put) });
    IDBObjectStore.prototype.put = () => {
      throw new DOMException("Full", "QuotaExceededError");
    };
  });
  await sandbox.set("A2", 1);
  await warned(sandbox, "lagring är full");
  expect(await asksBeforeLeaving(sandbox)).toBe(true);
  await page.evaluate("void makeRoom()");
  await sandbox.set("A3", 2);
  await stored(sandbox);

  // A second tab saves nothing, and does not take over once it has fallen behind.
  const [tab] = await Promise.all([
    page.waitForEvent("popup"),
    page.evaluate(() => void open(location.href, "_blank", "noopener")),
  ]);
  await warned({ page: tab }, "öppen i en annan flik");
  await tab.waitForFunction(() => "fjv" in window);
  await tab.evaluate(
    'fjv.workbook.write("Tomt blad", { blocks: [{ row: 0, column: 0, cells: [["Andra fliken"]] }] })',
  );
  await sandbox.set("A4", 3);
  await stored(sandbox);
  await sandbox.visit("?tom");
  await warned({ page: tab }, "har ändrats i en annan flik");
  await tab.close();

  // ?tom leaves the stored workbook alone, even when a file is opened in it.
  await warned(sandbox, "Den här tomma arbetsboken sparas inte");
  await sandbox.chooseFile("Annat.xlsx", Buffer.from(bytes));
  await page.getByText(/annat värde än i filen.*Annat!A1/).waitFor();
  await answer(sandbox, "OK");
  expect([await sandbox.value("A1"), await asksBeforeLeaving(sandbox)]).toEqual([2, true]);
  await sandbox.visit();
  expect((await sandbox.values()).flat()).toEqual(["Mitt arbete", 1, 2, 3]);

  // A workbook from a later release is left alone until the user gives it up.
  await page.evaluate(
    () =>
      new Promise((done) => {
        const opening = indexedDB.open("fjv");
        opening.onsuccess = () => {
          const transaction = opening.result.transaction("arbetsbok", "readwrite");
          transaction.objectStore("arbetsbok").put('{"format":2}', "arbetsbok");
          transaction.oncomplete = () => done(null);
        };
      }),
  );
  await sandbox.visit();
  await sandbox.set("A1", "Något nytt");
  await warned(sandbox, "nyare version");
  await page.getByRole("button", { name: "Ny arbetsbok" }).click();
  await answer(sandbox, "Ta bort och börja om");
  await stored(sandbox);
  expect([await sandbox.sheets(), await sandbox.value("A1")]).toEqual([["Tomt blad"], ""]);

  await page.addInitScript(() => {
    IDBFactory.prototype.open = () => {
      throw new DOMException("Denied", "SecurityError");
    };
  });
  await sandbox.visit("?tom");
  await warned(sandbox, "låter inte sidan spara");
  await sandbox.set("A1", 1);
  expect(await asksBeforeLeaving(sandbox)).toBe(true);
  await sandbox.saveXlsx();
  expect(await asksBeforeLeaving(sandbox)).toBe(false);
});
