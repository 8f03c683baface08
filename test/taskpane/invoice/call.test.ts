// Customer service's day on the workbook's invoices, in the browser workbook.
import { zipSync } from "fflate";
import { ublOf } from "../../input/files/ubl-writer";
import { openSandbox } from "../../support/sandbox";
import { userOf } from "../user";

// Storfors in March: 40 × 235 / 12 + 9 000 × 1,153 = 11 160,33 kr, and 13 950,41 kr with VAT.
const march = (number, name, site, billed = 13950.41) => [
  number,
  name,
  site,
  "Storfors",
  "2025-03",
  9000,
  40,
  billed,
];

test("from a name to a reply and a log row with no figure typed, and a control sheet that agrees and follows", async () => {
  const sandbox = await openSandbox();
  const user = userOf(sandbox);
  await user.open("Svara en kund");
  await user.give(
    "Fakturor",
    [
      ["Fakturanr", "Kund", "Anläggning", "Prislista", "Månad", "kWh", "Effekt", "Fakturerat inkl. moms"],
      march(101, "Brf Eken", "A-1"),
      march(102, "Villa Ängsö", "A-2"),
      march(103, "Skolan", "A-3", 11160.33),
      march(104, "Villa Ängsö", "A-2"),
    ],
    "Hämta",
  );
  await user.fill({ "Sök kund": "ängsö" });
  await user.pick(/^Villa Ängsö/);
  await user.pick(/nr 104/);
  expect(await user.reply()).not.toMatch(/stämmer|krediterar/);
  await user.tick("Kunden har fått alla");
  expect(await user.reply()).toMatch(
    /^Angående faktura 104\n\nHej Villa Ängsö![^]*krediterar dig 13 950,41 kr inkl. moms/,
  );
  await user.press("Avsluta ärendet");
  await user.sees("Ärendet står på rad 2");
  const [logged] = await sandbox.values("Ärenden!B2:M2");
  expect(logged).toEqual([
    ...[
      "Villa Ängsö",
      "",
      "A-2",
      "104",
      45717,
      45747,
      "Stämmer fakturan?",
      "Dubblett",
      -13950.41,
      "inkl. moms",
      "Krediteras",
    ],
    expect.stringContaining("två fakturor för mars 2025"),
  ]);
  expect(await user.reply()).toContain("krediterar");

  // She calls again, about the other copy.
  await user.press("Ny kund");
  await user.fill({ "Sök kund": "102" });
  await user.field("Sök kund").press("Enter");
  await user.tick("Kunden har fått alla");
  await user.sees("Kunden har redan fått pengar tillbaka för perioden");
  expect(await user.reply()).not.toContain("krediterar");
  await user.choose("Ärende", "Kundens fakturor");
  await user.sees(/Dubblett, mars 2025. Krediteras, 13\s950,41/);

  await user.open("Kontrollera alla fakturor");
  await user.sees("3 av 4 fakturor");
  await user.sees(/nr 104.*I ärendeloggen: Krediteras/);
  await user.sees(/13\s950,41\skr för mycket och 2\s790,08\skr för lite/);
  await user.insert("Infoga kontrollblad");
  const total = async () => (await user.row("Summa")).cells.slice(1, 4);
  expect(await total()).toEqual([4, 13950.41, 2790.08]);
  const [first, school] = [await user.row("Villa Ängsö"), await user.row("Skolan")];
  expect(first.cells.slice(5, 9)).toEqual([
    "Granska",
    `Dubblett: samma period som på rad ${first.number + 2}.`,
    102,
    "A-2",
  ]);

  await sandbox.select(`D${school.number}`);
  await user.press("Öppna fakturan på markerad rad");
  await user.sees("Moms saknas");
  expect(await user.reply()).not.toContain("lägger till");
  await user.choose("Ska kunden betala", "Ja, kunden betalade inte i god tro");
  expect(await user.reply()).toContain("lägger till 2 790,08 kr");
  await user.press("Till listan");

  await sandbox.set("Fakturor!H4", 13950.41);
  await sandbox.set("Fakturor!A6", [march(105, "Linden", "A-4", 17438.01)]);
  await user.sees("3 av 5 fakturor");
  expect(await total()).toEqual([5, 13950.41 + 3487.6, 0]);
  await sandbox.page.evaluate(() => void fjv.spreadsheet.sheetNamed("Fakturor").deleteRows(2, 1));
  await user.sees("1 av 4 fakturor");
  expect([await total(), await sandbox.value("A2")]).toEqual([
    [4, 3487.6, 0],
    expect.stringMatching(/^Bladet räknas om/),
  ]);
});

test("e-invoices become the workbook's invoices, and get their list from the customer table", async () => {
  const sandbox = await openSandbox();
  const user = userOf(sandbox);
  const invoice = (number, siteId, energy) =>
    Buffer.from(
      ublOf({
        number,
        siteId,
        days: ["2025-03-01", "2025-03-31"],
        lines: [
          ["Distributionsavgift", 40, "KWT", 783.33],
          ["Energi", 9000, "KWH", energy],
        ],
      }),
    );
  const [SCHOOL, HALL, BATHS] = ["735999100000000011", "735999100000000028", "735999100000000035"];
  await user.open("Kontrollera alla fakturor");
  await user.openFiles("Fakturor", {
    "mars.zip": Buffer.from(
      zipSync({ "1.xml": invoice(1, SCHOOL, 10377), "trasig.xml": Buffer.from("<Invoice>") }),
    ),
    "2.xml": invoice(2, HALL, 8397),
  });
  await user.sees("2 e-fakturor har lästs");
  await user.sees(/1 fil gick inte att läsa.*mars.zip\/trasig.xml/);

  const sites = [SCHOOL, HALL, BATHS].map((site) => [site, "Storfors"]);
  await user.give("Kunder eller fastigheter", [["Anläggning", "Prislista"], ...sites], "Hämta");
  await user.press("Fyll i från kundtabellen");
  await user.sees("1 av 2 fakturor");
  await user.sees("Fel säsongspris");

  await sandbox.pane
    .getByRole("group", { name: "Fakturor", exact: true })
    .getByRole("button", { name: "Lägg till" })
    .click();
  await user.openFiles("Fakturor", { "2.xml": invoice(2, HALL, 8397), "3.xml": invoice(3, BATHS, 10377) });
  await user.sees("2 rader har lagts till. 2 rader fanns redan.");
  await user.press("Fyll i från kundtabellen");
  await user.sees("1 av 3 fakturor");

  await user.open("Prislistor");
  await user.tick("Storfors");
  await user.press("Infoga som ändringsbar tabell");
  await user.sees("(egen kopia)");
  const winterPrice = `Prislistor!B${(await sandbox.values()).findIndex((cells) => cells[1] === 115.3) + 1}`;
  await user.open("Kontrollera alla fakturor");
  await user.insert("Infoga kontrollblad");
  const total = async () => (await user.row("Summa")).cells.slice(1, 4);
  // 9 000 kWh × 22 öre
  expect(await total()).toEqual([3, 0, 1980]);
  await sandbox.set(winterPrice, 93.3);
  await user.sees("2 av 3 fakturor");
  expect(await total()).toEqual([3, 2 * 1980, 0]);
});
