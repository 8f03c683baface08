import { readFileSync } from "node:fs";
import path from "node:path";
import { xlsxOf } from "../input/files/xlsx-writer";
import { days } from "../input/meter/rows";
import type { Driver } from "../support/driver";
import { openExcel } from "../support/excel";
import { openSandbox } from "../support/sandbox";
import { userOf } from "./user";

const sample = (name: string) => readFileSync(path.join(__dirname, "../samples", name));
const csv = (rows: (string | number)[][]) =>
  Buffer.from(rows.map((row) => row.join(";")).join("\r\n"), "latin1");

async function meterView(host: Driver) {
  const user = userOf(host);
  await user.open("Granska mätvärden och väder");
  return user;
}

test("a meter export and a weather file, opened once, give a distributionstal and a year's cost", async () => {
  const sandbox = await openSandbox();
  const user = await meterView(sandbox);
  const isWinter = (day: string) => /-(11|12|01|02|03)-/.test(day);
  const use = days("2024-01-01", "2026-01-01").map((day) => [day, isWinter(day) ? "0,384" : "0,120"]);
  await user.openFiles("Mätvärden", {
    "portal.csv": csv([["Anläggning", "735999000000000017"], [], ["Datum", "Förbrukning (MWh)"], ...use]),
  });
  await user.sees("2024-01 – 2025-12, 24 månader");

  // Eight years at 15 degree days a day and two at 10 give a normal of 14, so the correction is 1,4.
  const smhi = (from: string, to: string) =>
    csv([
      ["Representativt dygn", "Lufttemperatur"],
      ...days(from, to).map((day) => [day, day < "2024" ? 2 : 7]),
    ]);
  await user.tick("Väder");
  await user.openFiles("Väder", {
    "arkiv.csv": smhi("2016-01-01", "2025-10-01"),
    "senaste.csv": smhi("2025-09-01", "2026-01-01"),
  });
  await user.sees("92 rader har lagts till. 30 rader fanns redan.");
  await user.sees(/approximation/);

  await user.open("Vad kostar ett år?");
  await user.choose("Prislista", "Broby");
  for (const choice of ["Mätvärden", "Ur historik", "Korrigera efter vädret"]) await user.tick(choice);
  await user.insert("Infoga kalkylblad");
  const normal = 31 * 14 + (15 * (8 * 28 + 2) + 10 * 57) / 10;
  const power = (length: number) =>
    (120 * length + ((384 - 120) * length * normal) / (10 * length)) / (24 * length);
  const capacity = (power(60) + power(59)) / 2;
  expect((await user.row("Distributionstal (kW)")).cells[1]).toBeCloseTo(capacity, 9);
  const cost = 3000 + 1700 * capacity + 151 * 384 * 0.8 + 214 * 120 * 0.68;
  expect((await user.row("Årskostnad (kr)")).cells[1]).toBe(Math.round(cost * 100) / 100);

  // The latest twelve months are a copy, so the sheet must say when the meter values change.
  expect(await sandbox.value("A2")).toMatch(/^Gula celler/);
  await sandbox.set("Mätvärden!B700", 0.2);
  expect(await sandbox.value("A2")).toMatch(/^Bladet är inaktuellt/);

  await user.open("Granska mätvärden och väder");
  await user.tick("Mätvärden");
  await sandbox.addSheet("Rådata");
  await sandbox.set("A1", [
    ["Datum", "Alfa", "Beta"],
    ["2025-01-01", 1, 100],
    ["2025-02-01", 2, 112],
    ["2025-03-01", 3, 122.5],
  ]);
  await sandbox.select("A1");
  await user.press("Byt");
  await user.press("Hämta markeringen");
  await user.choose("Beta läses som", "Förbrukning");
  await user.sees(/förbrukning eller mätarställningar/);
  await user.choose("Värdena är", "Mätarställningar");
  await user.sees(/orimligt små/);
  await user.choose("Enhet för Beta", "MWh");
  await user.sees("22 500 kWh");
  await user.insert("Infoga månadsvärden");
  await sandbox.set("Rådata!C4", 123);
  expect((await user.row("2025-02")).cells[1]).toBe(11000);
});

describe("in Excel", () => {
  test("a dropped file is shown and inserted, and a doubt is one question whose answer goes into the formula", async () => {
    const excel = await openExcel();
    const user = await meterView(excel);
    const text = `Månad;Förbrukning (modell Zeta);Enhet\n2025-01;12;MWh\n2025-02;10;MWh`;
    const dataTransfer = await excel.page.evaluateHandle((content) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([content], "=register.csv"));
      return transfer;
    }, text);
    await user.field("Mätvärden").dispatchEvent("drop", { dataTransfer });
    await user.sees("22 000 kWh");
    await user.sees("Är detta fjärrvärme?");
    await user.press("Ja");
    await excel.pane.getByText("Är detta fjärrvärme?").waitFor({ state: "detached" });
    await user.insert("Infoga månadsvärden");
    expect(await excel.formulas("A24")).toEqual([
      [
        expect.stringContaining(
          '=LET(tabell,IFERROR(FJV.MANADSVARDEN(FJV_Matvarden,"kolumn förbrukning=Förbrukning (modell Zeta)"),"Ej beräknat"),',
        ),
      ],
    ]);

    await user.tick("Väder");
    const preamble = [
      ["Parameternamn", "Beskrivning"],
      ["Lufttemperatur", "min, 1 gång per dygn"],
    ];
    await user.openFiles("Väder", { "faktura.pdf": Buffer.from("%PDF-1.4") });
    await user.sees(/PDF-fil/);
    await user.openFiles("Väder", {
      "min.csv": csv([...preamble, ["Representativt dygn", "Lufttemperatur"], ["2025-01-01", -9]]),
    });
    await user.sees(/dygnets minimum/);
  });

  test("the user chooses the sheet, the order of the dates and the meter", async () => {
    const excel = await openExcel();
    const user = await meterView(excel);
    const rows = [
      ["Anläggning", "Månad", "kWh"],
      ...[17, 18].flatMap((id) =>
        [2, 3].map((month) => [`7359990000000000${id}`, `01/0${month}/2025`, id * month]),
      ),
    ];
    const sheets = [
      {
        name: "El",
        rows: [
          ["Månad", "El (kWh)"],
          ["2025-01", 2],
          ["2025-02", 3],
        ],
      },
      { name: "Värme", rows },
    ];
    await user.openFiles("Mätvärden", { "export.xlsx": Buffer.from(xlsxOf(sheets)) });
    await user.press("Värme");
    await user.sees("Vilken dag är 01/02/2025?");
    await user.press("2025-02-01");
    await user.sees("2 anläggningar");
    expect(await excel.value("Mätvärden!B3")).toBe("2025-03-01");
    await user.choose("Anläggning", "735999000000000018");
    await user.sees("90 kWh");
  });

  test("a long read shows progress and can be cancelled", async () => {
    const excel = await openExcel();
    const user = await meterView(excel);
    // Holding the file's content back makes the read long on any machine.
    const release = await excel.page.evaluateHandle(() => {
      const { promise, resolve } = Promise.withResolvers<void>();
      const read = Blob.prototype.arrayBuffer;
      File.prototype.arrayBuffer = function () {
        return promise.then(() => read.call(this));
      };
      return resolve;
    });
    await user.openFiles("Mätvärden", { "meter.csv": sample("meter.csv") });
    await excel.pane.getByRole("progressbar").waitFor();
    await user.press("Avbryt");
    await release.evaluate((resolve) => resolve());
    await user.sees(/avbröts/);
    expect(await excel.sheets()).toEqual(["Blad1"]);
  });
});
