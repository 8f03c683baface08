import { openSandbox } from "../support/sandbox";
import { userOf } from "./user";

const HOURS = { "2024-01": 744, "2024-02": 696, "2025-01": 744, "2025-02": 672 };
const steady = (name: string, kW: number) =>
  Object.entries(HOURS).map(([month, hours]) => [name, month, kW * hours]);

test("tables that are loaded once serve every job, and every sheet follows a price and a new building", async () => {
  const sandbox = await openSandbox();
  const user = userOf(sandbox);
  await user.open("Prislistor");
  await user.tick("Broby");
  await user.press("Infoga som ändringsbar tabell");
  await user.sees("har sparats");
  const price = `Prislistor!B${(await user.row("Effektavgift")).number}`;

  await user.open("Tabeller");
  const header = ["Kund", "Prislista", "Årsförbrukning", "Effekt"];
  await user.give("Kunder eller fastigheter", [header, ["Eken", "Broby", 80000, 16]], "Hämta");
  // (3 000 + 16 × 1 700) / 12 + 12 000 × 0,80, with VAT
  await user.give(
    "Fakturor",
    [
      [...header, "Månad", "kWh", "Fakturerat inkl. moms"],
      ["Eken", "Broby", 80000, 16, "2026-01", 12000, 15145.84],
    ],
    "Hämta",
  );
  await user.give(
    "Mätvärden",
    [["Kund", "Månad", "kWh"], ...steady("Eken", 18), ...steady("Asken", 10)],
    "Hämta",
  );
  await user.give(
    "Väder",
    [["Månad", "Graddagar", "Normal"], ...Object.keys(HOURS).map((month) => [month, 500, 500])],
    "Hämta",
  );
  await user.sees("8 rader, 2024-01 – 2025-02, i Mätvärden!A1:C9.");

  const figures: (() => Promise<unknown>)[] = [];
  async function insert(button: string, label: string, column = 1) {
    await user.insert(button);
    const [sheet, { number }] = [await sandbox.activeSheet(), await user.row(label)];
    figures.push(async () => (await sandbox.values(`'${sheet}'!A${number}:E${number}`))[0][column]);
  }
  await user.open("Gör en budget");
  await user.fill({ Budgetår: "2027" });
  await user.sees(/90\s8[34]\d,\d\d\skr/);
  await insert("Infoga budgetblad", "Budget 2027");

  await user.open("Kontrollera alla fakturor");
  await insert("Infoga kontrollblad", "Summa", 3);

  await user.open("Revidera distributionstal");
  await user.fill({ Debiteringsår: "2026" });
  await sandbox.pane.getByText("Fler val").filter({ visible: true }).click();
  await user.fill({ Varmvattenandel: "25" });
  await user.sees("+3 400,00 kr");
  await insert("Infoga revisionsblad", "Ändrad intäkt per år (kr exkl. moms)");

  await user.open("Sätt nya priser");
  await user.fill({ Intäkt: "5" });
  await user.press("Spara som alternativ");
  await insert("Infoga underlag för styrelsen", "Normalt år");

  const all = async () =>
    (await Promise.all(figures.map((figure) => figure()))).map((value) => Math.round(Number(value)));
  expect(await all()).toEqual([90840, 0, 3400, 90840]);

  // 300 kr more for each of 16 kW is 4 800 kr a year, and 500 kr with VAT on one month's invoice.
  await sandbox.set(price, 2000);
  expect(await all()).toEqual([95640, 500, 4000, 95640]);

  // 3 000 + 12 × 2 000 + 60 000 × (0,65 × 0,80 + 0,35 × 0,68). Its 12 kW fall to 10.
  await sandbox.set("Kunder!A3", [["Asken", "Broby", 60000, 12]]);
  await user.sees("2 rader, i Kunder!A1:D3.");
  expect(await all()).toEqual([95640 + 72480, 500, 0, 95640 + 72480]);
});
