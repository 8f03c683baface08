import { DECLARATIONS } from "../../../src/functions";
import type { Sandbox } from "../../support/sandbox";

export function testKeyboard(opened: () => Sandbox) {
  let sandbox: Sandbox;

  async function enter(text: string) {
    await sandbox.page.keyboard.type(text, { delay: 10 });
    await sandbox.page.keyboard.press("Enter");
  }

  async function moveOnTo(row: number) {
    await sandbox.until(async () => (await sandbox.page.evaluate("fjv.workbook.activeCell()")).row === row);
  }

  beforeAll(async () => {
    sandbox = opened();
    await sandbox.page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
    await sandbox.page.locator("canvas[id^=univer-sheet-main]").click({ position: { x: 80, y: 32 } });
  });

  beforeEach(async () => {
    await sandbox.addSheet("Prov");
    await sandbox.select("A1");
  });

  test("a function is suggested as it is typed, and gives 90840", async () => {
    await sandbox.page.keyboard.type("=FJV.ARSK", { delay: 10 });
    const { help } = DECLARATIONS.find(({ name }) => name === "ARSKOSTNAD")!;
    const suggestion = sandbox.page.getByRole("listitem").filter({ hasText: help });
    await suggestion.waitFor();
    await sandbox.page.keyboard.type('OSTNAD("Broby",80000,16', { delay: 10 });
    // Enter picks from the list until the render after the one that closes it, which the last key brings about.
    await suggestion.waitFor({ state: "hidden" });
    await enter(")");
    await moveOnTo(1);
    expect(await sandbox.value("A1")).toBe(90840);
  });

  test("a formula may be typed or pasted as in Swedish Excel", async () => {
    // 3 000 + 16,5 × 1 700 + 60 640 for the energy, and with VAT a quarter more.
    await sandbox.page.keyboard.type("=");
    await sandbox.page.keyboard.insertText('FJV.ARSKOSTNAD("Broby";80000');
    await enter(";16,5)");
    await moveOnTo(1);
    await sandbox.page.evaluate(
      (text) => navigator.clipboard.writeText(text),
      '=FJV.ARSKOSTNAD("Broby";80000;16,5;;"inkl")',
    );
    await sandbox.page.keyboard.press("ControlOrMeta+v");
    await sandbox.until(() => sandbox.value("A2"));
    expect((await sandbox.values("A1:A2")).flat()).toEqual([91690, 114612.5]);
  });

  test("a formula is edited with semicolons whoever wrote it, so 16 can become 16,5", async () => {
    await sandbox.set("A1", '=FJV.ARSKOSTNAD("Broby",80000,16)');
    await sandbox.page.keyboard.press("F2");
    await sandbox.until(() => sandbox.page.evaluate("fjv.spreadsheet.book.isCellEditing()"));
    await sandbox.page.keyboard.press("ArrowLeft");
    await enter(",5");
    await moveOnTo(1);
    expect(await sandbox.value("A1")).toBe(91690);
  });

  test("decimals that start with 0 are kept, and a comma that may part arguments is explained", async () => {
    await enter("=1,05*200");
    await moveOnTo(1);
    await sandbox.page.keyboard.type("=");
    await sandbox.page.keyboard.insertText("SUM(1,5");
    await enter(")");
    await moveOnTo(2);
    expect((await sandbox.values("A1:A2")).flat()).toEqual([210, 1.5]);
    await sandbox.page.getByText("1,5 lästes som ett decimaltal").waitFor();
  });

  test("a typed number may have a decimal comma or a decimal point", async () => {
    for (const [row, text] of ["16,5", "0.5", "2.5%", "1,500", "'0.5"].entries()) {
      await enter(text);
      await moveOnTo(row + 1);
    }
    expect((await sandbox.values("A1:A5")).flat()).toEqual([16.5, 0.5, 0.025, 1.5, "0.5"]);
  });

  test("a number is the same after its cell has been opened for editing", async () => {
    await sandbox.set("A1", 68.5);
    await sandbox.page.keyboard.press("F2");
    await enter("5");
    await moveOnTo(1);
    expect(await sandbox.value("A1")).toBe(68.55);
  });

  test("numbers pasted from another program keep their decimals, and ids their digits", async () => {
    const copied = "16,5\t0.5\t80 000\r\n735999123456789012\t2026-01\t=A1*2\r\n";
    await sandbox.page.evaluate((text) => navigator.clipboard.writeText(text), copied);
    await sandbox.page.keyboard.press("ControlOrMeta+v");
    await sandbox.until(() => sandbox.value("C2"));
    expect(await sandbox.values("A1:C2")).toEqual([
      [16.5, 0.5, 80000],
      ["735999123456789012", "2026-01", 33],
    ]);
  });

  test("a formula copied within the workbook follows its new place", async () => {
    await sandbox.set("A1", [
      ["=B1*2", 1.5],
      [null, 2.5],
    ]);
    await sandbox.page.keyboard.press("ControlOrMeta+c");
    await sandbox.until(() =>
      sandbox.page.evaluate(async () => (await navigator.clipboard.readText()) === "3"),
    );
    await sandbox.page.keyboard.press("ArrowDown");
    await moveOnTo(1);
    await sandbox.page.keyboard.press("ControlOrMeta+v");
    await sandbox.until(() => sandbox.value("A2"));
    expect(await sandbox.value("A2")).toBe(5);
  });
}
