import { isoDate } from "../../../src/engine/swedish";
import { emptyPlan, restorePlan, storePlan } from "../../../src/jobs/scenario/stored-plan";
import { today } from "../../../src/jobs/shared/today";
import { openSandbox } from "../../support/sandbox";
import { simpleList } from "../own-shelf";
import { userOf } from "../user";

declare const fjv;

test("from the board's goals to a saved list, a price sheet and the notices", async () => {
  const sandbox = await openSandbox();
  const user = userOf(sandbox);
  const figures = async (label: string) => (await user.row(label)).cells.slice(1, 4);
  await sandbox.set("A1", simpleList("Ekby", "2026-01-01", 1000, 50));
  await sandbox.select("A1:E7");
  await user.open("Prislistor");
  await user.press("Använd markerad tabell");
  const listSheet = await sandbox.activeSheet();
  await user.press("Nästa års lista");
  await user.fill({ "Gäller från": isoDate(today() + 10) });
  await user.sees("bara om kunderna fick skriftligt besked");

  // The workbook already has one alternative.
  const kept = { name: "Effekt", kind: "changes", network: "Ekby alla", typed: { Effektavgift: "25" } };
  const stored = storePlan({ ...emptyPlan(0), start: "2099-01-01", alternatives: [kept] });
  await sandbox.page.evaluate((text) => fjv.workbook.saveSetting("fjv.prisalternativ", text), stored);

  // Alm pays 20 000 + 80 000 kr, Björk 60 000 + 40 000, and Ceder 90 840 on Broby's list.
  await user.open("Sätt nya priser");
  await user.give("Kunder", [
    ["Kund", "Adress", "Prislista", "Årsförbrukning", "Effekt"],
    ["Alm", "Almvägen 1", "Ekby", 160000, 20],
    ["Björk", "Björkvägen 2", "Ekby", 80000, 60],
    ["Ceder", "Storgatan 3", "Broby", 80000, 16],
  ]);
  await user.sees("senast den 1 november 2098");
  await user.press("Öppna Effekt");
  await user.sees("+20 000 kr");
  await user.choose("Utgå från", "Mål för intäkten");
  await user.fill({ Intäkt: "5", "Fast andel": "52", "Största höjning": "10", "Alternativets namn": "Mål" });
  await user.sees("45,7 % i stället för 52 %");
  await user.press("Spara som alternativ");
  await user.sees("Kunder över +10 %");
  const saved = restorePlan(
    await sandbox.page.evaluate(() => fjv.workbook.loadSetting("fjv.prisalternativ")),
  );
  expect(saved.alternatives.map(({ name }) => name)).toEqual(["Effekt", "Mål"]);

  await user.insert("Infoga underlag för styrelsen");
  expect(await figures("Normalt år")).toEqual([290840, 310840, 300840]);
  // A tenth of the energy: 12 000 kr in Ekby, or 11 400 at 47,5 öre, and 6 064 in Broby.
  expect(await figures("Varmt år (förbrukning -10 %)")).toEqual([272776, 292776, 283376]);
  expect((await figures("Höjs mer än taket")).slice(1)).toEqual([1, 0]);
  expect((await figures("1. Kund")).slice(1)).toEqual(["Björk", "Björk"]);
  expect(await figures("Ekby")).toEqual([200000, 20000, 10000]);
  expect(await figures("Effektavgift (kr/kW)")).toEqual([1000, 1250, 1200]);

  // The sheet follows its own inputs, a corrected price, and an added and a deleted customer.
  const rise = `B${(await user.row("Effektavgift")).number}`;
  await sandbox.set(rise, "mycket");
  expect([(await figures("Ändring")).slice(1), (await figures("Får högre kostnad"))[1]]).toEqual([
    ["Ej beräknat", 10000],
    "Ej beräknat",
  ]);
  for (const typed of [10, 0.1]) {
    await sandbox.set(rise, typed);
    expect((await figures("Ändring"))[1]).toBe(8000);
  }
  await sandbox.set(`'${listSheet}'!B6`, 2000);
  expect((await figures("Normalt år")).slice(0, 2)).toEqual([370840, 386840]);
  await sandbox.set(`'${listSheet}'!B6`, 1000);
  await sandbox.set("Kunder!A5", [["Dal", "", "Ekby", 100000, 10]]);
  await user.sees("3 kunder, fast andel");
  expect((await figures("Normalt år")).slice(0, 2)).toEqual([350840, 359840]);
  await sandbox.set("Kunder!A5", [["", "", "", "", ""]]);
  await user.sees("+10 000 kr");
  expect([await figures("Normalt år"), await sandbox.value("A2")]).toEqual([
    [290840, 298840, 300840],
    expect.stringMatching(/^Gula/),
  ]);

  await user.fill({ "De nya priserna gäller från": "2026-02-01" });
  await user.press("Spara som prislista från 2026-02-01");
  await user.sees("för sent att avisera");
  await user.press("Spara inte");
  await user.fill({ "De nya priserna gäller från": "2099-01-01" });
  await user.press("Spara som prislista från 2099-01-01");
  await user.sees("”Ekby 2099” har sparats");
  await user.sees("+10 000 kr");

  await user.press("Gör ett prisblad");
  await user.insert("Infoga prisblad");
  expect(await figures("Effektavgift")).toEqual(["1 200", "1 500", "kr/kW och år"]);
  const remark = async () => String(await sandbox.value("A2"));
  const price = (await sandbox.values(`'${listSheet}'!B1:B40`)).findIndex(([cell]) => cell === 1200) + 1;
  await sandbox.set(`'${listSheet}'!B${price}`, 1250);
  expect(await remark()).toContain("prislistan har ändrats");
  await sandbox.set(`'${listSheet}'!B${price}`, 1200);
  expect(await remark()).not.toContain("ändrats");

  await user.open("Avisera kunderna");
  await user.fill({ "Kunden har brevet den": "2098-11-02" });
  await user.sees("Brevet kommer för sent");
  await user.fill({ "Kunden har brevet den": "2098-10-15" });
  await user.sees("1 kund behåller sina priser");
  await user.fill({
    Leverantör: "Ekby Värme",
    "Skäl för ändringen": "Dyrare flis.",
    Kontaktuppgifter: "Ring oss.",
  });
  await user.tick("Avtalen ger oss rätt att ändra priset");
  await user.insert("Infoga kundtabell och brevmall");
  expect((await user.row("Björk")).cells.slice(0, 11).toSpliced(5, 1)).toEqual([
    ...["Björk", "Björkvägen 2", "Ekby", 80000, 60, "Ekby 2099"],
    ...[125000, 137500, 100000, 110000],
  ]);

  await user.open("Sätt nya priser");
  await user.fill({ Intäkt: "6" });
  await sandbox.pane.getByText("har sparats").waitFor({ state: "detached" });
});
