import { openSandbox } from "../../support/sandbox";
import { userOf } from "../user";

const months = (name: string, kWh: number) =>
  Array.from({ length: 12 }, (_, month) => [name, `2025-${String(month + 1).padStart(2, "0")}`, kWh]);

test("meter values become buildings and a budget, whose sheet follows the tables", async () => {
  const sandbox = await openSandbox();
  const user = userOf(sandbox);
  const building = (name: string) => sandbox.pane.getByRole("group", { name, exact: true });
  const budget = async (label = "Budget 2027") => (await user.row(label)).cells[1];
  await user.open("Prislistor");
  await user.tick("Broby");
  await user.press("Infoga som ändringsbar tabell");
  await sandbox.until(async () => (await sandbox.sheets()).includes("Prislistor"));

  await user.open("Gör en budget");
  await user.fill({ Budgetår: "2027" });
  await sandbox.pane.getByText("Utgå från fakturor eller mätvärden").click();
  await user.give(
    "Mätvärden",
    [["Anläggning", "Månad", "Energi (kWh)"], ...months("Eken", 6000), ...months("Linden", 10000)],
    "Hämta",
  );
  await user.press("Skapa fastigheterna ur mätvärdena");
  await user.sees("utan normalårskorrigering");
  await building("Linden").getByRole("combobox").selectOption({ label: "Storfors 2025" });
  await sandbox.until(async () => (await sandbox.value("Fastigheter!O3")) === "Storfors");
  for (const [name, kW] of [
    ["Eken", "12"],
    ["Linden", "48"],
  ]) {
    await building(name).getByRole("textbox", { name: "Effekt" }).fill(kW);
    await sandbox.page.keyboard.press("Enter");
  }
  // Five winter months and seven others, at each list's own prices.
  const [eken, linden] = [3000 + 12 * 1700 + 6 * (5 * 800 + 7 * 680), 48 * 235 + 10 * (5 * 1153 + 7 * 933)];
  expect(eken + linden).toBe(210200);
  await user.sees("210 200,00 kr");
  expect(await sandbox.values("Fastigheter!A2:B3")).toEqual([
    ["Eken", 12],
    ["Linden", 48],
  ]);
  // Broby's prices count from 2026, and those of Storfors from 2025.
  await user.fill({ "Prisökning per år": "10", "Odaterade priser gäller år": "2026" });
  await user.sees("245 986,40 kr");
  expect(eken * 1.1 + linden * 1.21).toBeCloseTo(245986.4);

  await user.insert("Infoga budgetblad");
  const sheet = await sandbox.activeSheet();
  const type = async (label: string, value: number | string) => {
    const { number } = await user.row(label);
    await sandbox.set(`B${number}`, value);
    return sandbox.value(`C${number}`);
  };
  expect([await budget(), await budget("Fastigheter")]).toEqual([expect.closeTo(245986.4), 2]);
  expect(await type("Prisökning i Storfors", 20)).toBe("Läses som 20 %.");
  expect(await budget()).toBeCloseTo(eken * 1.1 + linden * 1.44);
  expect(await type("Prisökning i Storfors", "2,5 %")).toBe("Tomt: som ovan.");
  expect(await budget("Linden")).toBeCloseTo(linden * 1.025 ** 2, 1);
  expect(await type("Prisökning i Storfors", "mycket")).toMatch(/^Skriv ett tal/);
  expect(await budget()).toBe("Ej beräknat");
  await type("Prisökning i Storfors", 0);
  await type("Prisökning per år", 0);
  expect([await budget("Eken"), await budget("Linden")]).toEqual([eken, linden]);

  await sandbox.activate("Prislistor");
  await sandbox.set(`B${(await user.row("Effektavgift")).number}`, 2000);
  await sandbox.activate(sheet);
  expect(await budget()).toBeCloseTo(210200 + 12 * 300);

  const asken = ["Asken", 20, ...Array(12).fill(5000), "Storfors"];
  const askenCost = 20 * 235 + 5 * (5 * 1153 + 7 * 933);
  await sandbox.set("Fastigheter!A4", [asken]);
  await sandbox.until(async () => (await budget("Fastigheter")) === 3);
  expect([await budget("Asken"), await budget()]).toEqual([askenCost, 213800 + askenCost]);
  await sandbox.page.evaluate(() => void fjv.spreadsheet.sheetNamed("Fastigheter").deleteRows(1, 1));
  await sandbox.until(async () => (await budget("Fastigheter")) === 2);
  expect([await budget(), await sandbox.value("A2")]).toEqual([
    linden + askenCost,
    expect.stringMatching(/^Gula celler/),
  ]);
  expect((await sandbox.values()).flat().filter((cell) => /^#|^Eken$/.test(String(cell)))).toEqual([]);
});
