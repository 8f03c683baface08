import { openSandbox } from "../../support/sandbox";
import { userOf } from "../user";

test("a month is closed against the adopted budget, and the sheet follows or says that it does not", async () => {
  const sandbox = await openSandbox();
  const user = userOf(sandbox);
  await user.open("Gör en budget");
  await user.give("Fastigheter", [
    ["Fastighet", "Kostnadsställe", "Prislista", "Årsförbrukning", "Effekt"],
    ["Eken", 410, "Broby", 80000, 18],
    ["Asken", 520, "Broby", 80000, 18],
  ]);
  await user.fill({ Budgetår: "2027", "Prisökning per år": "10", "Odaterade priser gäller år": "2026" });
  // 2 × 1,1 × (3 000 + 18 × 1 700 + 60 640)
  await user.sees("207 328,00 kr");
  await user.insert("Anta budgeten för 2027");

  await user.open("Stäng månaden");
  // Broby's January is 2 800 kr in fees and 12 000 kWh at 80 öre, and its February 10 400 kWh.
  await user.give("Fakturor", [
    ["Fastighet", "Månad", "kWh", "Belopp exkl. moms"],
    ["Eken", "2027-01", 13000, 13200],
    ["Eken", "2027-02", 10400, 11120],
    ["Asken", "2027-01", 12000, 12400],
  ]);
  // 1 000 kWh more, and the tenth of 47 040 kr that the prices did not rise.
  await user.sees("-3 904,00 kr");
  await user.sees("Faktura saknas för 1 fastighet");
  await user.insert("Infoga bokslutsblad");
  const figures = (...labels: string[]) =>
    Promise.all(labels.map(async (label) => (await user.row(label)).cells[1]));
  const missing = async () => sandbox.value(`A${(await user.row("Faktura saknas")).number + 1}`);
  expect(
    await figures("Budget helår", "Budget hittills", "Avvikelse", "Upplupet", "Pris", "Förbrukning"),
  ).toEqual([207328, 51744, -3904, 11120, -4704, 800]);
  expect([(await user.row("520")).cells[5], await missing(), await sandbox.value("A2")]).toEqual([
    11120,
    "Asken",
    expect.stringMatching(/^Gula/),
  ]);

  await sandbox.set("Fakturor!A5", [["Asken", "2027-02", 11400, 12000]]);
  await user.sees("-3 104,00 kr");
  expect(await figures("Fakturor mot prislistan")).toEqual([80]);
  expect(await figures("Avvikelse", "Upplupet", "Pris")).toEqual([-3104, 0, "Inaktuell"]);
  expect([await missing(), await sandbox.value("A2")]).toEqual([
    "Alla fakturor har kommit.",
    expect.stringMatching(/inaktuellt.*orsaker/),
  ]);
});
