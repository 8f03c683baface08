// The built browser workbook, which calculates formulas (in English syntax). See driver.ts for the methods.
//
//   const sandbox = await openSandbox({ dark: true });
//   await sandbox.pane.getByRole("button", { name: "…" }).click();
//   await sandbox.set("B4", 90000);
//   expect(await sandbox.value("B9")).toBe(…);
//
// Every method waits for the calculation. It opens on an empty sheet, or with `examples` as a user sees it.
import { readFileSync } from "node:fs";
import path from "node:path";
import type { Spreadsheet } from "../../src/hosts/browser/spreadsheet";
import type { Workbook } from "../../src/jobs/workbook/workbook";
import { newPage, until, type PageOptions } from "./browser";
import { asRows, isFormulaText, placeOf, type Driver, type Value } from "./driver";
import { DIST } from "./paths";

declare const fjv: { workbook: Workbook; spreadsheet: Spreadsheet };

/** Univer draws sixty times a second even when nothing changes, which takes a tenth of a core. */
function drawLessOften() {
  window.requestAnimationFrame = (draw) => window.setTimeout(() => draw(performance.now()), 100);
  window.cancelAnimationFrame = (id) => clearTimeout(id);
}

export async function openSandbox(options: PageOptions & { examples?: true } = {}) {
  const { page, url } = await newPage(path.join(DIST, "sandbox"), options);
  await page.addInitScript(drawLessOften);
  /** Goes to the page anew, with the same browser profile. */
  async function visit(search = "") {
    await page.goto(url + search);
    await until(() => page.evaluate(() => "fjv" in window));
  }
  await visit(options.examples ? "" : "?tom");

  const activeSheet = () => page.evaluate(async () => (await fjv.workbook.activeCell()).sheet);
  const calculated = () => page.evaluate(() => fjv.spreadsheet.calculated());
  const place = async (address?: string) => (address ? placeOf(address, await activeSheet()) : wholeSheet());
  const wholeSheet = () =>
    page.evaluate(async () => {
      await fjv.spreadsheet.calculated();
      const sheet = fjv.spreadsheet.book.getActiveSheet();
      const stored = { row: 0, column: 0, rows: sheet.getLastRow() + 1, columns: sheet.getLastColumn() + 1 };
      const areas = [stored, ...fjv.spreadsheet.spills(sheet)];
      const rows = Math.max(...areas.map((area) => area.row + area.rows));
      const columns = Math.max(...areas.map((area) => area.column + area.columns));
      return { ...stored, rows, columns, sheet: sheet.getSheetName() };
    });
  // As one text, since Playwright passes a large array slowly.
  const values = async (address?: string): Promise<Value[][]> =>
    JSON.parse(
      await page.evaluate(
        async (at) =>
          JSON.stringify(await fjv.workbook.read(at), (_, cell) =>
            cell instanceof Error ? cell.message : cell,
          ),
        await place(address),
      ),
    );

  const driver: Driver = {
    page,
    until,
    pane: page.locator("#pane"),
    async set(address, given) {
      const cells = asRows(given).map((row) =>
        row.map((cell) => (isFormulaText(cell) ? { formula: cell } : cell)),
      );
      const block = { ...(await place(address)), cells };
      await page.evaluate((at) => fjv.workbook.write(at.sheet, { blocks: [at] }), block);
    },
    values,
    value: async (address) => (await values(address))[0][0],
    formulas: async (address) =>
      page.evaluate(
        (at) =>
          fjv.spreadsheet.sheetNamed(at.sheet).getRange(at.row, at.column, at.rows, at.columns).getFormulas(),
        await place(address),
      ),
    select: async (address) =>
      page.evaluate(
        (at) => {
          const sheet = fjv.spreadsheet.sheetNamed(at.sheet).activate();
          sheet.getRange(at.row, at.column, at.rows, at.columns).activate();
        },
        await place(address),
      ),
    sheets: () => page.evaluate(() => fjv.spreadsheet.book.getSheets().map((sheet) => sheet.getSheetName())),
    activeSheet,
    activate: (sheet) => page.evaluate((name) => fjv.workbook.showSheet(name), sheet),
    addSheet: (sheet) => page.evaluate(async (name) => void (await fjv.workbook.addSheet(name)), sheet),
  };
  /** Saves the workbook as a user does, to `file` if one is given, and returns the file's bytes. */
  async function saveXlsx(file?: string, { valuesOnly = false } = {}) {
    const name = valuesOnly ? "Spara kopia med bara värden" : "Spara som xlsx";
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      page.getByRole("button", { name }).click(),
    ]);
    if (file) await download.saveAs(file);
    return readFileSync(await download.path());
  }
  /** Chooses a file under Öppna. Any question is left for the test to answer. */
  async function chooseFile(name: string, buffer: Buffer) {
    const open = page.locator("#file-menu").getByRole("button", { name: "Öppna" });
    const [chooser] = await Promise.all([page.waitForEvent("filechooser"), open.click()]);
    await chooser.setFiles({ name, buffer, mimeType: "application/octet-stream" });
  }
  return { ...driver, calculated, visit, saveXlsx, chooseFile };
}

export type Sandbox = Awaited<ReturnType<typeof openSandbox>>;
