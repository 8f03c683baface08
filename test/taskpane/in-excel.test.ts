// Each action of the pane under the real office.js, where the stand-in refuses what Excel would.
import { openExcel } from "../support/excel";
import { PASTED_HISTORY, userOf } from "./user";

async function withBroby(view) {
  const excel = await openExcel({ settings: { "fjv.prislista": '{"format":1,"id":"broby"}' } });
  const user = userOf(excel);
  await user.open(view);
  const formulas = async () => (await excel.formulas()).flat().filter(Boolean);
  return { excel, user, formulas };
}

test("Prislistor inserts an id, asks before overwriting, and remembers an editable copy", async () => {
  const { excel, user } = await withBroby("Prislistor");
  await excel.set("A1", "mitt");
  await user.press("Skriv listans namn i markerad cell");
  await user.press("Behåll");
  expect(await excel.value("A1")).toBe("mitt");
  await user.press("Skriv listans namn i markerad cell");
  await user.press("Skriv över");
  await user.sees("Infogat i");
  expect(await excel.value("A1")).toBe("broby");

  await user.press("Infoga som ändringsbar tabell");
  await user.sees("(egen kopia)");
  expect((await user.row("Effektavgift")).cells).toEqual(["Effektavgift", 1700, "kr/kW", "", 50000]);
  expect(JSON.stringify(excel.book.settings)).toMatch(/own.*FJV_Prislista_1/);
});

test("the year writes a formula, a live sheet, its values, and a derivation", async () => {
  const { excel, user, formulas } = await withBroby("Vad kostar ett år?");
  await user.fill({ Årsförbrukning: "80 000", Effekt: "16,5" });
  await user.sees('=FJV.ARSKOSTNAD("broby";80000;16,5)');
  await user.press("Infoga formeln i markerad cell");
  await user.sees("Infogat i");
  expect(await formulas()).toEqual(['=FJV.ARSKOSTNAD("broby",80000,16.5)']);

  await user.insert("Infoga kalkylblad");
  const calls = async () => (await formulas()).flatMap((formula) => /FJV\.[^)]+\)/.exec(formula) ?? []);
  expect(await calls()).toEqual(
    ["ARSKOSTNAD", "SPECIFIKATION"].map((name) => `FJV.${name}($B$7,$B$8,$B$9,,$B$10)`),
  );
  await user.tick("Bara värden");
  await user.insert("Infoga kalkylblad");
  expect([await formulas(), (await user.row("Summa")).cells[4]]).toEqual([[], 91690]);

  await user.tick("Ur historik");
  await user.fill({ Historik: PASTED_HISTORY });
  await user.tick("Redan korrigerad");
  await user.insert("Infoga härledningen");
  expect(await calls()).toEqual(
    ["DISTRIBUTIONSTAL", "HARLEDNING"].map(
      (name) => `FJV.${name}($B$17,$I$5:$J$29,,$B$18,"korrigerad","läsning=strikt")`,
    ),
  );
  expect(await excel.value("I6")).toBe("2024-01");
});

test("a refusal by Excel is shown in words", async () => {
  const { excel, user } = await withBroby("Hjälp");
  await user.sees("Läs mer");
  excel.book.isEditingCell = true;
  await user.press("Självtest");
  await user.sees(/cell.*redigera|redigera.*cell/i);
  expect(await excel.sheets()).toHaveLength(1);
});

test("customer service writes a case, the log and a marked check", async () => {
  const { excel, user, formulas } = await withBroby("Svara en kund");
  await user.fill({
    Förbrukningsmånad: "2026-01",
    Förbrukning: "12000",
    Effekt: "16",
    Årsförbrukning: "80000",
    "Fakturerat inkl. moms": "15146",
  });
  await user.press("Kopiera svaret");
  await user.sees("Svaret är kopierat");
  await user.insert("Spara som blad");
  expect([await formulas(), (await user.row("Bedömning")).cells[1]]).toEqual([[], "Beloppet stämmer"]);

  await user.press("Avsluta ärendet");
  await user.sees("Ärendet står på rad 2");
  expect((await excel.values("Ärenden!I2:L2"))[0]).toEqual(["Beloppet stämmer", "", "", "Besvarat"]);

  await user.example("Kontrollera alla fakturor");
  await user.insert("Infoga kontrollblad");
  const top = (await user.row("Alla fakturor")).number + 1;
  expect((await formulas()).join()).toContain(`"rimlighet=ja; rubrikrad="&(ROW($A$${top - 1})+1))`);
  expect(JSON.stringify(excel.book.active.highlights)).toContain(`OR($F${top + 1}=\\"Avvikelse\\")`);
});

test("Scenario writes a native chart, and a large table as values in several requests", async () => {
  const { excel, user, formulas } = await withBroby("Sätt nya priser");
  const count = 9000;
  await excel.set("A1", [
    ["Kund", "Årsförbrukning", "Effekt"],
    ...Array.from({ length: count }, (_, at) => [`00${at}`, at ? 80000 : 5000, 16]),
  ]);
  await user.press("Hämta markeringen");
  await user.choose("Utgå från", "Prisändringar");
  await user.fill({ "Fast avgift": "+100 kr/år" });
  await user.sees("+899 900 kr");
  await user.sees("1 kund ingår inte");
  await user.insert("Infoga som blad");
  expect(await formulas()).toEqual([]);
  expect((await user.row(`00${count - 1}`, 6)).cells.slice(1, 4)).toEqual([90840, 90940, 100]);
  expect((await user.row("000", 6)).cells.slice(0, 6)).toEqual([
    "000",
    ...Array(4).fill("Ej beräknat"),
    expect.stringMatching(/50 000/),
  ]);
  expect(excel.book.active.charts).toHaveLength(1);
});

test("Självtest counts a missing answer as a failure", async () => {
  const { excel, user } = await withBroby("Hjälp");
  await user.press("Självtest");
  const verdict = await excel.pane
    .getByText(/kontroller är inte godkända/)
    .first()
    .innerText();
  const [failed, asked] = verdict.match(/\d+/g).map(Number);
  // The web's limit on cells is only a note.
  expect(failed).toBe(asked - 1);
  expect((await excel.sheets()).slice(1)).toEqual(["Självtest"]);
});
