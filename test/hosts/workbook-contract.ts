// What every implementation of Workbook must do. `inPage` runs its function in the page, with the workbook.
import type { Workbook } from "../../src/jobs/workbook/workbook";
import { placeOf, type Driver } from "../support/driver";

export interface Subject {
  driver: Driver;
  inPage<Result, Given>(
    work: (workbook: Workbook, given: Given) => Result,
    given?: Given,
  ): Promise<Awaited<Result>>;
}

export const inPageOf = ({ page }: Driver, workbook: string): Subject["inPage"] =>
  ((work: unknown, given: unknown) =>
    page.evaluate(`(${work})(${workbook}, ${JSON.stringify(given)})`)) as never;

/** The faults reported so far end with `expected`. */
export async function expectFault({ driver }: Subject, expected: object | undefined) {
  const latest = () => driver.page.evaluate("window.faults.slice(-1)");
  await driver
    .until(async () => JSON.stringify(await latest()) === JSON.stringify([expected]))
    .catch(() => {});
  expect(await latest()).toEqual([expected]);
}

export const watchFaults = ({ inPage }: Subject) =>
  inPage((workbook) => {
    const faults: unknown[] = [];
    Object.assign(window, { faults, stopWatching: workbook.watchFaults((fault) => faults.push(fault)) });
  });

const TEXTS = [
  "=1+1",
  "+46",
  "-",
  "@kund",
  "735999123456789012",
  "2026-01",
  "1,5",
  "TRUE",
  "'citat'",
  "#N/A",
  "jan 2026",
  "Infinity",
  "007",
];

export function workbookContract(subject: () => Subject) {
  let driver: Driver;
  let inPage: Subject["inPage"];
  let sheet: string;
  const at = (address: string) => placeOf(address, sheet);

  async function selectedData(address: string) {
    await driver.select(address);
    return inPage((workbook) => workbook.selectedData());
  }

  beforeEach(async () => {
    ({ driver, inPage } = subject());
    sheet = await inPage((workbook) => workbook.addSheet("Prov"));
  });

  test("a new sheet is shown, and gets a name that is free and that Excel allows", async () => {
    const names = await inPage(async (workbook) => [
      await workbook.addSheet("Kalkyl"),
      await workbook.addSheet("KALKYL"),
      await workbook.addSheet("'Faktura 2026/01: [Åkesson] och kompani'"),
      await workbook.addSheet("'Faktura 2026/01: [Åkesson] och kompani'"),
    ]);
    expect(names).toEqual([
      "Kalkyl",
      "KALKYL 2",
      "Faktura 2026 01 Åkesson och kom",
      "Faktura 2026 01 Åkesson och k 2",
    ]);
    expect(await driver.activeSheet()).toBe(names[3]);
  });

  test("a sheet can be shown and deleted, and one that is gone is named", async () => {
    await driver.addSheet("Tillfälligt");
    await inPage((workbook, name) => workbook.showSheet(name), sheet);
    expect(await driver.activeSheet()).toBe(sheet);
    await inPage((workbook) => workbook.deleteSheet("Tillfälligt"));
    expect(await driver.sheets()).not.toContain("Tillfälligt");
    const reason = await inPage((workbook) =>
      workbook.write("Tillfälligt", { blocks: [] }).catch((e) => e.reason),
    );
    expect(reason).toMatch("Bladet ”Tillfälligt” finns inte längre");
  });

  test("text stays text, whatever it looks like", async () => {
    const read = await inPage(
      async (workbook, { place, cells }) => {
        await workbook.write(place.sheet, { blocks: [{ row: 0, column: 0, cells }] });
        return workbook.read(place);
      },
      { place: at("A1:M1"), cells: [TEXTS] },
    );
    expect(read).toEqual([TEXTS]);
    expect(await driver.formulas("A1")).toEqual([[""]]);
  });

  test("numbers, booleans and formulas land where the block says, and null empties a cell", async () => {
    await driver.set("B3", [["gammalt", "gammalt", "gammalt"]]);
    const cells = [
      [1.5, true, { formula: "=SUM(B2,2.5)" }],
      [null, false],
    ];
    await inPage(
      (workbook, { name, cells }) => workbook.write(name, { blocks: [{ row: 1, column: 1, cells }] }),
      {
        name: sheet,
        cells,
      },
    );
    expect(await inPage((workbook, place) => workbook.read(place), at("B2:C3"))).toEqual([
      [1.5, true],
      ["", false],
    ]);
    expect(await driver.formulas("D2")).toEqual([["=SUM(B2,2.5)"]]);
    expect(await driver.value("D3")).toBe("");
  });

  test("the sheet grows to fit, up to Excel's last row", async () => {
    const writeAt = (row: number) =>
      inPage(
        (workbook, { name, row }) =>
          workbook
            .write(name, { blocks: [{ row, column: 40, cells: [[1], [2]] }] })
            .catch((error) => error.reason),
        { name: sheet, row },
      );
    await writeAt(4999);
    expect(await driver.values("AO5000:AO5001")).toEqual([[1], [2]]);
    expect(await writeAt(1_048_575)).toMatch("får inte plats");
  });

  test("a place is empty only without values and formulas", async () => {
    await driver.set("B2", [[0, null, '=""']]);
    const isEmpty = (address: string) => inPage((workbook, place) => workbook.isEmpty(place), at(address));
    expect(await isEmpty("A1:B2")).toBe(false);
    expect(await isEmpty("D2")).toBe(false);
    expect(await isEmpty("C1:C3000")).toBe(true);
  });

  test("one selected cell grows to its table, and a larger selection is cut to the used cells", async () => {
    await driver.set("B2", [
      ["Månad", "kWh", null],
      ["jan", null, null],
      ["feb", 2, null],
      [null, null, "hörn"],
    ]);
    await driver.set("G9", "långt bort");
    expect(await selectedData("C3")).toEqual(at("B2:D5"));
    expect(await inPage((workbook) => workbook.activeCell())).toEqual(at("C3"));
    expect(await selectedData("A1:C900")).toEqual(at("B2:C9"));
    expect(await selectedData("K20:L30")).toEqual(at("K20"));
  });

  test("a name is free and allowed, can be pointed at a grown table, and can be removed", async () => {
    await driver.set("B2", [
      ["Post", "Värde"],
      ["Energi", 50],
      ["Flöde", 4],
    ]);
    const seen = await inPage(async (workbook, place) => {
      const first = await workbook.addName("FJV_Åby 2026/27", place);
      const second = await workbook.addName("fjv_åby 2026/27", place);
      await workbook.addName("Annat", place);
      await workbook.moveName(first, await workbook.tableAround(place));
      const both = await workbook.namedPlaces("FJV_Å");
      await workbook.removeName(first);
      await workbook.removeName(first);
      const refusal = await workbook.moveName(first, place).catch((error) => error.reason);
      await workbook.addSheet("Kvar");
      await workbook.deleteSheet(place.sheet);
      return { both, refusal, left: await workbook.namedPlaces(second) };
    }, at("B2:C3"));
    expect(seen.both).toEqual([
      { name: "FJV_Åby_2026_27", place: at("B2:C4") },
      { name: "fjv_åby_2026_27_2", place: at("B2:C3") },
    ]);
    expect(seen.refusal).toMatch("finns inte längre");
    expect(seen.left).toEqual([{ name: "fjv_åby_2026_27_2" }]);
  });

  test("inserted rows move the cells below, and a name follows", async () => {
    await driver.set("A1", [["a"], ["b"], ["c"]]);
    const [named] = await inPage(async (workbook, place) => {
      await workbook.addName("Flyttad", place);
      await workbook.insertRows(place.sheet, 1, 2);
      return workbook.namedPlaces("Flyttad");
    }, at("A2:A3"));
    expect((await driver.values("A1:A5")).flat()).toEqual(["a", "", "", "b", "c"]);
    expect(named.place).toEqual(at("A4:A5"));
  });

  test("a setting comes back as it was saved", async () => {
    const loaded = await inPage(async (workbook) => {
      await workbook.saveSetting("prislista", "bångbro");
      return [await workbook.loadSetting("prislista"), await workbook.loadSetting("annat")];
    });
    expect(loaded).toEqual(["bångbro", undefined]);
  });
}
