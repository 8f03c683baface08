import { openSandbox } from "../support/sandbox";
import { PASTED_HISTORY, userOf } from "./user";

async function inMatter(matter, list) {
  const sandbox = await openSandbox();
  const user = userOf(sandbox);
  await user.open("Faktura");
  await user.choose("Ärende", matter);
  if (list) await user.choose("Prislista", list);
  const reply = async () => (await user.field("Svar till kunden").inputValue()).replaceAll("\u00a0", " ");
  return { sandbox, user, reply };
}

test("a wrong invoice becomes a cause, a reply and a values-only sheet", async () => {
  const { sandbox, user, reply } = await inMatter("Stämmer fakturan?", "Storfors 2025");
  await user.fill({
    Månad: "2025-04",
    Förbrukning: "9 000",
    Effekt: "40",
    "Fakturerat inkl. moms": "13 950,41",
  });
  await user.sees("Fel säsongspris");
  await user.fill({ "Fakturerat för Energi apr-okt": "10 377" });
  await user.sees("+1 980,00");
  expect(await reply()).toMatch(
    /april 2025 enligt prislistan Storfors 2025[^]*9 000 kWh × 0,933 kr = 8 397,00 kr[^]*115,30 öre\/kWh[^]*2 475,00 kr inkl. moms krediteras/,
  );

  expect(await reply()).toContain("Raden Energi apr-okt är 10 377,00 kr på fakturan, men 8 397,00 kr");
  await user.fill({ Kund: "=1+1" });
  await user.insert("Spara som blad");
  expect((await user.row("Kund")).cells[1]).toBe("=1+1");
  expect((await user.row("Summa inkl. moms")).cells.slice(4)).toEqual([11475.41, 13950.41, 2475]);
  expect((await sandbox.formulas()).flat().filter(Boolean)).toEqual([]);

  await user.fill({ Månad: "2026-04", "Fakturerat inkl. moms": "11 900" });
  await user.sees("Prislistan kan vara inaktuell");
  expect(await reply()).toMatch(/inte kunnat fastställa orsaken.*innan något rättas/);
  expect(await reply()).not.toMatch(/krediteras|tilläggsdebiteras/);

  await user.fill({ Månad: "2025-03", Förbrukning: "9", "Fakturerat inkl. moms": "13 950" });
  await user.sees("Står förbrukningen i MWh på fakturan?");
  await user.fill({ Förbrukning: "9 MWh", "Varav övrigt": "60" });
  await user.sees("varav övrigt 60,00 kr");
  await user.press("Ny kund: töm alla fält");
  expect(await user.field("Varav övrigt").inputValue()).toBe("");
});

test("a distributionstal is compared with the derived one, in kronor a year", async () => {
  const { user, reply } = await inMatter("Stämmer distributionstalet?", "Broby");
  await user.fill({ "Debiterad effekt": "12", Årsförbrukning: "87 600", Historik: PASTED_HISTORY });
  await user.tick("Redan korrigerad");
  await user.sees("+4 250,00 kr");
  expect(await reply()).toMatch(
    /för 2026[^]*Distributionstal: 10 kW[^]*avgifterna 4 250,00 kr högre per år inkl. moms/,
  );
});

test("a settlement, late interest and the deadlines each end in a reply", async () => {
  const { user, reply } = await inMatter("Avräkning efter preliminär faktura", "Storfors 2025");
  await user.fill({ "Preliminärt fakturerat": "2025-03; 3000\n2025-04; 2000", "Avläst förbrukning": "4000" });
  await user.sees("1 331,25 kr");
  expect(await reply()).toMatch(/1 331,25 kr inkl. moms krediteras/);

  await user.choose("Ärende", "Dröjsmålsränta och avgifter");
  await user.fill({ "Försenat belopp": "12 500", Förfallodag: "2025-05-31", Betaldag: "2025-08-15" });
  await user.tick("Påminnelse är skickad");
  expect(await reply()).toMatch(/30 dagar med 11 %[^]*46 dagar med 10 %[^]*270,55 kr[^]*330,55 kr/);

  await user.choose("Ärende", "Frister vid prisändring");
  await user.fill({ "Kunden underrättades": "2025-11-15", "Ändringen ska gälla från": "2026-01-01" });
  expect(await reply()).toMatch(/förhandling till och med den 8 december 2025[^]*kom för sent/);
});

test("a table of invoices is summed by status and cause, and its sheet follows a correction", async () => {
  const { sandbox, user } = await inMatter("Kontrollera många fakturor");
  await sandbox.addSheet("Mina fakturor");
  await sandbox.set("A1", [
    ["Kund", "Prislista", "Månad", "kWh", "Effekt", "Fakturerat"],
    ["A", "Storfors", "2025-03", 9000, 40, 13950.41],
    ["B", "Storfors", "2025-03", 9000, 40, 11160.33],
    ["C", "Storfors", "2025-03", 9000, null, 1],
  ]);
  await sandbox.select("B2");
  await user.press("Hämta markeringen");
  await user.sees("1 av 3 fakturor");
  await user.sees("C: Effekt saknas");

  await user.insert("Infoga kontrollblad");
  expect((await user.row("Moms saknas")).cells.slice(1, 3)).toEqual([1, -2790.08]);
  await sandbox.set("'Mina fakturor'!F3", 13950.41);
  expect((await user.row("OK")).cells[1]).toBe(2);
});
