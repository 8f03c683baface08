import { addressOf } from "../../support/driver";
import { openSandbox, type Sandbox } from "../../support/sandbox";
import { PASTED_HISTORY, userOf } from "../user";

let sandbox: Sandbox;
let user: ReturnType<typeof userOf>;

beforeAll(async () => {
  sandbox = await openSandbox({ height: 640 });
  user = userOf(sandbox);
  await user.open("Svara en kund");
});

async function openMatter(matter, list?) {
  await user.press("Ny kund");
  const discard = sandbox.pane.getByRole("button", { name: "Ja, släng det" });
  if (await discard.isVisible()) await discard.click();
  await user.choose("Ärende", matter);
  if (list) await user.choose("Prislista", list);
}

test("a wrong invoice becomes a cause, a reply and a values-only sheet", async () => {
  await openMatter("Skriv in en faktura", "Broby");
  await user.fill({
    Förbrukningsmånad: "2026-04",
    Förbrukning: "7 200",
    Effekt: "18",
    "Fakturerat inkl. moms": "10 700",
  });
  await user.sees("Fyll i Årsförbrukning, så");
  await user.fill({ Årsförbrukning: "80 000", "Kundens namn": "=1+1" });
  await sandbox.pane.getByText("Rad för rad", { exact: true }).click();
  await user.fill({ "Fakturerat för Energi apr-okt": "5 760" });
  expect(await user.reply()).not.toContain("krediterar");
  await user.tick("Perioden är den då värmen användes");
  await user.tick("Priserna gällde");
  expect(await user.reply()).toMatch(
    /^Hej =1\+1![^]*krediterar dig 1 080,00 kr[^]*är 5 760,00 kr på fakturan, men 4 896,00 kr/,
  );

  await user.insert("Spara som blad");
  expect((await user.row("Kund")).cells[1]).toBe("=1+1");
  expect((await user.row("Summa inkl. moms")).cells.slice(2, 5)).toEqual([9620, 10700, 1080]);
  expect((await sandbox.formulas()).flat().filter(Boolean)).toEqual([]);

  await user.fill({ Förbrukningsmånad: "2020-04", "Fakturerat inkl. moms": "7 696" });
  await user.sees("Fordran kan vara preskriberad");
  expect(await user.field("Fakturerat för Energi apr-okt").inputValue()).toBe("");
  await user.press("Ny kund");
  await user.press("Nej, behåll");
  expect(await user.field("Förbrukningsmånad").inputValue()).toBe("2020-04");
  await openMatter("Skriv in en faktura");
  expect(await user.field("Förbrukningsmånad").inputValue()).toBe("");
});

test("a change between two years gets a waterfall, a reply and a live sheet", async () => {
  await openMatter("Varför har kostnaden ändrats?", "Storfors 2025");
  await user.tick("Två år");
  await user.fill({ "Månader före": "2025-01; 9000\n2025-02; 8000" });
  await user.fill({ "Månader efter": "2026-01; 11000\n2026-02; 8000" });
  await user.sees("Fyll i Effekt före och Effekt efter");
  await user.fill({ "Effekt före": "40", "Effekt efter": "40" });
  // 2 000 kWh × 1,153 kr × 1,25
  await sandbox.pane.getByRole("img", { name: /Vattenfall.*Förbrukning: 2883 kr/ }).waitFor();
  expect(await user.reply()).toMatch(/januari–februari 2026 är 2 882,50 kr.* högre.*beror på förbrukningen/);

  await user.insert("Infoga jämförelseblad");
  expect((await user.row("Förbrukning")).cells[1]).toBe(2882.5);
  const rows = await sandbox.values();
  const row = rows.findIndex((cells) => cells.includes("2026-02"));
  await sandbox.set(addressOf({ row, column: rows[row].indexOf("2026-02") + 1, rows: 1, columns: 1 }), 10000);
  expect((await user.row("Förbrukning")).cells[1]).toBe(5765);
});

test("a wrong distributionstal is summed over its months, with the answer in sight", async () => {
  await openMatter("Stämmer distributionstalet?", "Broby");
  await user.fill({ "Debiterad effekt": "13", Årsförbrukning: "87 600", Historik: PASTED_HISTORY });
  await user.tick("Redan korrigerad");
  await user.sees("6 375,00 kr för mycket");
  await user.fill({ Från: "2026-01", "Till och med": "2026-04" });
  const answer = await sandbox.pane.getByText("2 125,00 kr för mycket", { exact: true }).boundingBox();
  expect(answer!.y + answer!.height).toBeLessThan(640);
  expect(await user.reply()).not.toContain("krediterar");
  await user.tick("Underlaget är kontrollerat");
  await user.tick("Priserna gällde");
  expect(await user.reply()).toContain("krediterar dig 2 125,00 kr");
});

test("a settlement and the deadlines each end in a reply", async () => {
  await openMatter("Avräkning efter preliminär faktura", "Storfors 2025");
  await user.fill({ "Preliminärt fakturerat": "2025-03; 3000\n2025-04; 2000", "Avläst förbrukning": "4000" });
  expect(await user.reply()).toContain("krediterar dig 1 331,25 kr inkl. moms");

  await openMatter("Frister vid prisändring");
  await user.fill({ "Kunden underrättades": "2025-11-15", Ändringsdag: "2026-01-01" });
  expect(await user.reply()).toContain("ny underrättelse");
});

test("a reference rate is asked for once, and remembered for the next customer", async () => {
  const payment = { "Försenat belopp": "36 500", Förfallodag: "2030-03-01", Betaldag: "2030-03-11" };
  await openMatter("Dröjsmålsränta och avgifter");
  await user.fill(payment);
  await user.sees("Fyll i Referensränta jan–jun 2030");
  await user.fill({ "Referensränta jan–jun 2030": "1,5" });
  await openMatter("Dröjsmålsränta och avgifter");
  await user.fill(payment);
  expect(await user.reply()).toContain("9,5 % × 10 dagar ÷ 365 = 95,00 kr");
});
