import { openSandbox } from "../../support/sandbox";
import { userOf } from "../user";

test("a revision's sheet counts as the pane does, and follows the workbook's tables", async () => {
  const sandbox = await openSandbox();
  const user = userOf(sandbox);
  await user.open("Revidera distributionstal");
  await user.choose("Normalårskorrigering", "Mätvärdena är redan korrigerade");
  await user.give("Kunder", [
    ["Anläggning", "Kund", "Prislista", "Effekt", "Årsförbrukning"],
    ["A-1", "Eken", "broby", 20, 90000],
    ["A-2", "Linden", "broby", 60, 320000],
    ["A-3", "Ny", "broby", 15, 70000],
  ]);
  // A steady 22 kW, 50 kW and 10 kW in January and February, and a customer who lacks a winter.
  await user.give("Mätvärden", [
    ["Anläggning", "2024-01", "2024-02", "2025-01", "2025-02"],
    ["A-1", 16368, 15312, 16368, 14784],
    ["A-2", 37200, 34800, 37200, 33600],
    ["A-3", "", "", 9000, 8000],
    ["A-4", 7440, 6960, 7440, 6720],
  ]);
  await user.fill({ Debiteringsår: "2030" });
  await user.press("Revidera för 2026");
  // 2 × 1 700 − 10 × 1 480
  await user.sees("-11 400,00 kr");
  await user.sees("höjs för 1, sänks för 1 och står kvar för 1");
  await user.sees(/Oförändrad.*2024-01/);
  await user.press("Linden, A-2");
  await user.sees("70 800 kWh / 1 416 timmar");

  await user.insert("Infoga revisionsblad");
  const figures = async () => {
    const labels = [
      "Ändrad intäkt per år (kr exkl. moms)",
      "Höjs",
      "Sänks",
      "Står kvar",
      "Går inte att räkna",
    ];
    return Promise.all(labels.map(async (label) => (await user.row(label)).cells[1]));
  };
  expect((await user.row("A-1")).cells.slice(0, 6)).toEqual(["A-1", "Eken", 20, 22, 2, 3400]);
  expect(await figures()).toEqual([-11400, 1, 1, 1, 0]);

  await sandbox.set("Kunder!D2", [[21], ["mycket"]]);
  expect(await figures()).toEqual([1700, 1, 0, 1, 1]);
  // A row typed under the table: 10 kW for 7.
  await sandbox.set("Kunder!A5", [["A-4", "Asken", "broby", 7, 60000]]);
  await user.sees("+6 800,00 kr");
  expect(await figures()).toEqual([6800, 2, 0, 1, 1]);
  expect((await user.row("A-4")).cells.slice(0, 4)).toEqual(["A-4", "Asken", 7, 10]);
  expect(await sandbox.value("A2")).toMatch(/^Gula celler/);

  await user.open("Prislistor");
  await user.tick("Broby");
  await user.press("Infoga som ändringsbar tabell");
  await sandbox.until(async () => /inaktuellt.*prislista/.test(String(await sandbox.value("Revidering!A2"))));

  await user.open("Revidera distributionstal");
  await user.insert("Infoga revisionsblad");
  const sheet = await sandbox.activeSheet();
  expect((await figures())[0]).toBe(6800);
  await sandbox.activate("Prislistor");
  await sandbox.set(`B${(await user.row("Effektavgift")).number}`, 2000);
  await sandbox.activate(sheet);
  await user.sees("+8 000,00 kr");
  expect([(await figures())[0], await sandbox.value("A2")]).toEqual([8000, expect.stringMatching(/^Gula/)]);
});
