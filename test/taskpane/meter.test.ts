import { readFileSync } from "node:fs";
import path from "node:path";
import { xlsxOf } from "../input/files/xlsx-writer";
import { accessibilityFaults } from "../support/axe";
import type { Driver } from "../support/driver";
import { openExcel } from "../support/excel";
import { openSandbox } from "../support/sandbox";
import { days } from "../input/meter/rows";
import { userOf } from "./user";

const sample = (name: string) => readFileSync(path.join(__dirname, "../samples", name));
const csv = (rows: (string | number)[][]) =>
  Buffer.from(rows.map((row) => row.join(";")).join("\r\n"), "latin1");

async function meterView(host: Driver) {
  const { pane } = host;
  const showView = userOf(host).open;
  await showView("Granska mätvärden och väder");
  const view = pane.getByRole("tabpanel");
  return {
    view,
    showView,
    open: (name: string, bytes: Uint8Array) =>
      view
        .locator("input[type=file]")
        .first()
        .setInputFiles({ name, mimeType: "", buffer: Buffer.from(bytes) }),
    click: (name: string) => pane.getByRole("button", { name }).click(),
    choose: (name: string, label: string) => view.getByRole("combobox", { name }).selectOption({ label }),
    shows: (text: string | RegExp) => view.getByText(text).first().waitFor(),
  };
}

const rowNamed = async (host: Driver, name: string) =>
  (await host.values()).find(([first]) => first === name);

test("a meter export and a weather file become a distributionstal and a year's cost in the sheet", async () => {
  const sandbox = await openSandbox();
  const { open, click, shows, showView } = await meterView(sandbox);
  const isWinter = (day: string) => /-(11|12|01|02|03)-/.test(day);
  const use = days("2024-01-01", "2026-01-01").map((day) => [day, isWinter(day) ? "0,384" : "0,120"]);
  await open(
    "portal.csv",
    csv([["Anläggning", "735999000000000017"], [], ["Datum", "Förbrukning (MWh)"], ...use]),
  );
  await shows("2024-01 – 2025-12, 24 månader");
  await click("Använd i Beräkna");

  // Eight years at 15 degree days a day and two at 10 give a normal of 14, so the correction is 1,4.
  const weather = days("2016-01-01", "2026-01-01").map((day) => [day, day < "2024" ? 2 : 7]);
  await showView("Granska mätvärden och väder");
  await open("smhi.csv", csv([["Representativt dygn", "Lufttemperatur"], ...weather]));
  await shows(/approximation/);
  await click("Använd i Beräkna");
  await sandbox.pane.getByRole("combobox", { name: "Prislista" }).selectOption("broby");
  await click("Infoga kalkylblad");
  await sandbox.until(async () => (await rowNamed(sandbox, "Årskostnad (kr)"))?.[1]);

  const normal = 31 * 14 + (15 * (8 * 28 + 2) + 10 * 57) / 10;
  const power = (length: number) =>
    (120 * length + ((384 - 120) * length * normal) / (10 * length)) / (24 * length);
  const capacity = (power(60) + power(59)) / 2;
  expect((await rowNamed(sandbox, "Distributionstal (kW)"))?.[1]).toBeCloseTo(capacity, 9);
  const cost = 3000 + 1700 * capacity + 151 * 384 * 0.8 + 214 * 120 * 0.68;
  expect((await rowNamed(sandbox, "Årskostnad (kr)"))?.[1]).toBe(Math.round(cost * 100) / 100);
});

test("a range gives a live sheet with the user's corrections", async () => {
  const sandbox = await openSandbox();
  await sandbox.addSheet("Rådata");
  await sandbox.set("A1", [
    ["Datum", "Hus A", "Hus B"],
    ["2025-01-01", 1, 100],
    ["2025-02-01", 2, 112],
    ["2025-03-01", 3, 122.5],
  ]);
  await sandbox.select("A1");
  const { click, choose, shows } = await meterView(sandbox);
  await click("Hämta markeringen");
  await shows(/visar inte var energin står/);
  await choose("Hus B läses som", "Förbrukning");
  await shows(/förbrukning eller mätarställningar/);
  await choose("Typ", "Mätarställning");
  await choose("Enhet för Hus B", "MWh");
  await shows("22 500 kWh");
  await click("Infoga månadsvärden");
  await sandbox.until(() => rowNamed(sandbox, "2025-02"));
  expect((await rowNamed(sandbox, "2025-02"))?.[1]).toBe(10500);
  expect((await sandbox.formulas()).flat().join()).toContain(
    "kolumn förbrukning=Hus B; enhet=MWh; typ=ställning",
  );
  await sandbox.set("Rådata!C4", 123);
  expect((await rowNamed(sandbox, "2025-02"))?.[1]).toBe(11000);
});

describe("in Excel", () => {
  test("a dropped file is shown and inserted, at 320 px in the dark", async () => {
    const excel = await openExcel({ width: 320, dark: true });
    const { view, shows, click, open } = await meterView(excel);
    const dataTransfer = await excel.page.evaluateHandle((text) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], "=register.csv"));
      return transfer;
    }, sample("register.csv").toString());
    await view.getByRole("group", { name: "Fil eller område" }).dispatchEvent("drop", { dataTransfer });
    await shows("2025-04: 15 dygn saknas (2025-04-16 till 2025-04-30).");
    expect(await view.getByRole("img").getAttribute("aria-label")).toContain(
      "2025-03: 9300 kWh, 2025-04*: 4500 kWh",
    );
    await view.getByText("Visa månaderna").press("Enter");
    await view.getByRole("table").waitFor();
    expect(await accessibilityFaults(excel.page, "main")).toEqual([]);
    expect(await view.evaluate((element) => element.scrollWidth - element.clientWidth)).toBe(0);

    await click("Infoga månadsvärden");
    await shows(/har lagts till/);
    expect(await rowNamed(excel, "2025-01")).toEqual([
      "2025-01",
      13250,
      "",
      "Komplett: läst som mätarställningar",
    ]);

    await open("temperature.csv", sample("temperature.csv"));
    await shows(/Normalvärde saknas/);
    expect(await accessibilityFaults(excel.page, "main")).toEqual([]);
  });

  test("the user chooses the sheet, the meter and the order of the dates", async () => {
    const excel = await openExcel();
    const { open, choose, shows, click } = await meterView(excel);
    const rows = [
      ["Anläggning", "Månad", "kWh"],
      ...[17, 18].flatMap((id) =>
        [2, 3].map((month) => [`7359990000000000${id}`, `01/0${month}/2025`, id * month]),
      ),
    ];
    await open(
      "export.xlsx",
      xlsxOf([
        { name: "El", rows: [[1], [2], [3]] },
        { name: "Värme", rows },
      ]),
    );
    await shows(/saknar en rubrikrad/);
    await choose("Blad i filen", "Värme");
    await shows(/dag eller månad först/);
    await choose("Datumordning", "Dag först (31/01/2025)");
    await shows("2 anläggningar");
    await choose("Anläggning", "735999000000000018");
    await shows("90 kWh");
    await click("Infoga månadsvärden");
    await shows(/har lagts till/);
    expect(await rowNamed(excel, "2025-03")).toEqual(["2025-03", 54, "", "Komplett"]);
  });

  test("SMHI's files open together, and one of daily minima or of another format is refused in words", async () => {
    const { view, open, shows } = await meterView(await openExcel());
    const smhi = (name: string, from: string, to: string) => ({
      name,
      mimeType: "",
      buffer: csv([
        ["Stationsnamn", "Nummer"],
        ["Exempelby", 1],
        ["Representativt dygn", "Lufttemperatur"],
        ...days(from, to).map((day) => [day, 7]),
      ]),
    });
    await view
      .locator("input[type=file]")
      .setInputFiles([
        smhi("arkiv.csv", "2025-01-01", "2025-01-21"),
        smhi("senaste.csv", "2025-01-10", "2025-02-01"),
      ]);
    await shows("2025-01, 1 månad utan luckor. 31 dygnsmedel.");
    const preamble = [
      ["Parameternamn", "Beskrivning"],
      ["Lufttemperatur", "min, 1 gång per dygn"],
    ];
    await open("min.csv", csv([...preamble, ["Representativt dygn", "Lufttemperatur"], ["2025-01-01", -9]]));
    await shows(/dygnets minimum/);
    await open("faktura.pdf", Buffer.from("%PDF-1.4"));
    await shows(/PDF-fil/);
    expect(await view.getByRole("button", { name: /Infoga/ }).count()).toBe(0);
  });

  test("a long read shows progress and can be cancelled", async () => {
    const excel = await openExcel();
    const { view, open, shows, click } = await meterView(excel);
    // Holding the file's content back makes the read long on any machine.
    const release = await excel.page.evaluateHandle(() => {
      const { promise, resolve } = Promise.withResolvers<void>();
      const read = Blob.prototype.arrayBuffer;
      File.prototype.arrayBuffer = function () {
        return promise.then(() => read.call(this));
      };
      return resolve;
    });
    await open("meter.csv", sample("meter.csv"));
    await view.getByRole("progressbar").waitFor();
    await click("Avbryt");
    await release.evaluate((resolve) => resolve());
    await shows(/avbröts/);
    expect(await view.getByText("Tolkning").count()).toBe(0);
  });
});
