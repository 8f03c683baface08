import { priceTable } from "../../functions/helpers";
import { accessibilityFaults } from "../../support/axe";
import { openExcel } from "../../support/excel";
import { openSandbox } from "../../support/sandbox";
import { userOf } from "../user";

async function fillPrice(pane, title, fields) {
  const group = pane.getByRole("group", { name: title, exact: true });
  for (const [name, text] of Object.entries(fields)) await group.getByRole("textbox", { name }).fill(text);
}

test("a new place's lists come through the form alone, and each invoice gets the one in force", async () => {
  const sandbox = await openSandbox();
  const { pane } = sandbox;
  const user = userOf(sandbox);
  await user.open("Prislistor");
  await user.fill({ "Sök ort": "ekby" });
  await user.press("Ny prislista");
  await user.press("Spara prislistan");
  await user.sees("Fyll i Gäller från");
  await user.fill({ "Gäller från": "2027-01-01" });
  await pane.getByText("Fyll i Gäller från").waitFor({ state: "detached" });
  await user.press("Avbryt");
  await user.press("Fortsätt fylla i");
  await fillPrice(pane, "Fast avgift", { Pris: "100" });
  await fillPrice(pane, "Effektavgift", { Pris: "600" });
  await user.press("Lägg till säsong");
  await fillPrice(pane, "Energi (1)", { Pris: "80", Månader: "nov-mar" });
  await fillPrice(pane, "Energi (2)", { Pris: "50", Månader: "apr-okt" });

  // 1 200 + 30 × 600 + 65 000 × 0,80 + 35 000 × 0,50
  await pane.getByText("Pröva mot leverantörens exempel").click();
  await user.fill({ Årsförbrukning: "100 000", Effekt: "30", Årskostnad: "88 700" });
  await user.sees("Fast avgift är i kr/mån");
  await user.press("Rätta så");
  await user.sees("Exemplet stämmer");
  await user.press("Spara prislistan");
  await user.sees("”Ekby 2027” har sparats");

  await user.press("Nästa års lista");
  await user.fill({ "Ändra alla priser": "10" });
  await user.press("Spara prislistan");
  await user.sees("”Ekby 2028” har sparats");

  // (100 + 1 500 + 8 000) × 1,25, and a tenth more
  await user.open("Kontrollera alla fakturor");
  await user.give("Fakturor", [
    ["Kund", "Prislista", "Månad", "kWh", "Effekt", "Belopp inkl. moms"],
    ...["2027-12", "2028-01"].map((month) => ["Eken", "Ekby", month, 10000, 30, 12000]),
  ]);
  await user.sees("1 av 2 fakturor");
  await user.insert("Infoga kontrollblad");
  const checked = (await sandbox.values()).filter(([customer]) => customer === "Eken");
  expect(checked.map((cells) => cells.slice(3, 6))).toEqual([
    [12000, 0, "OK"],
    [13200, -1200, "Avvikelse"],
  ]);
});

test("in Excel, a list stored by its address opens chosen and outlives its sheet's name", async () => {
  const rows = priceTable(["Namn", "Min lista"], ["Moms", "exkl"], ["Energi", 70, "öre/kWh"]);
  const place = { sheet: "Blad1", row: 0, column: 0, rows: rows.length, columns: 5 };
  const excel = await openExcel({
    width: 320,
    settings: { "fjv.prislista": JSON.stringify({ format: 1, place }) },
  });
  const user = userOf(excel);
  await excel.set("A1", rows);
  await user.open("Prislistor");
  await excel.select("A1");
  await user.sees("Blad1!A1:E4");
  excel.book.sheet("Blad1").name = "Mina priser";
  await excel.select("A2");
  await user.sees("Mina priser!A1:E4");

  const tops = await excel.pane
    .getByRole("tab")
    .evaluateAll((tabs) => tabs.map((tab) => [tab.offsetTop, tab.scrollWidth - tab.clientWidth]));
  expect(tops).toEqual(Array(4).fill([tops[0][0], 0]));

  await user.fill({ "Sök ort": "göteborg" });
  await user.press("Göteborg Energi, Göteborg 2024");
  await excel.pane.getByText("Priser och regler").click();
  await excel.pane.getByText("Fler avgifter och rabatter").click();
  await user.press("Lägg till");
  await fillPrice(excel.pane, "Flöde", { Pris: "4,5" });
  const overflow = await excel.pane
    .getByRole("tabpanel")
    .evaluate((view) => view.scrollWidth - view.clientWidth);
  expect([overflow, await accessibilityFaults(excel.page)]).toEqual([0, []]);
  await user.press("Spara prislistan");
  await user.sees("har sparats");
  expect((await user.row("Flöde")).cells.slice(1, 3)).toEqual([4.5, "kr/m³"]);
  expect((await user.row("Anmärkning")).cells[1]).toContain("goteborgenergi.se");
});
