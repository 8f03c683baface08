import { listNamed } from "../../../src/catalogue/lookup";
import { readPriceLists } from "../../../src/functions/shared/price-list";
import { FJV } from "../../../src/index";
import { describeAge } from "../../../src/jobs/price-lists/list-age";
import { shelveLists, type ChosenList } from "../../../src/jobs/price-lists/list-shelf";
import { writeCopy } from "../../../src/jobs/price-lists/next-list";
import { linkSelection, listOwnLists, readRegions } from "../../../src/jobs/price-lists/own-lists";
import { ListTakenError, saveList } from "../../../src/jobs/price-lists/save-list";
import { loadChosenKey, SETTING } from "../../../src/jobs/price-lists/stored-list";
import { listArgument } from "../../../src/jobs/sheets/sources";
import { column, priceTable, serial } from "../../functions/helpers";
import { memoryWorkbook } from "./memory-workbook";

const list = (place, year, price, ...more) =>
  priceTable(
    ["Namn", `${place} ${year}`.trim()],
    ...(place ? [["Orter", place]] : []),
    ["Gäller från", serial(`${year}-01-01`)],
    ["Moms", "exkl"],
    ["Energi", price, "öre/kWh"],
    ...more,
  );

async function shelfOf({ workbook }) {
  const shelf = shelveLists(listOwnLists(await readRegions(workbook)));
  return {
    ...shelf,
    titles: shelf.options.filter(({ isOwn }) => isOwn).map(({ title }) => title),
    named: (name) => shelf.find(shelf.options.find(({ title }) => title === name)!.key) as ChosenList,
  };
}
async function bookWith(...tables) {
  const book = memoryWorkbook();
  for (const rows of tables) await saveList(book.workbook, rows);
  return book;
}
/** What 1 000 kWh costs in that month. */
const bill = (lists, month) => FJV.MANADSKOSTNAD(listArgument(lists), month, 1000, 6, null, 80000);

test("a place's versions stand together, whatever order the lists came in", async () => {
  const shelf = await shelfOf(
    await bookWith(list("Ekby", 2026, 70), list("Alby", 2026, 50), list("Ekby", 2027, 80)),
  );
  expect(shelf.titles).toEqual(["Alby 2026", "Ekby 2026", "Ekby 2027"]);
  const { source, history } = shelf.named("Ekby 2026");
  expect(FJV.ARSKOSTNAD(listArgument(source), 10000)).toBe(7000);
  expect([bill(history, "2026-12"), bill(history, "2027-01")]).toEqual([700, 800]);
  expect(history).toMatchObject({ place: { sheet: "Prislistor", rows: 6 + 2 + 6 } });
  expect(shelf.allOwn?.place?.rows).toBe(3 * 6 + 2 * 2);
  expect(readPriceLists(shelf.allOwn!.rows).map(({ name }) => name)).toEqual([
    "Ekby 2026",
    "Ekby 2027",
    "Alby 2026",
  ]);
});

test("a list that follows a built-in one has it as its earlier version, from either end", async () => {
  const shelf = await shelfOf(await bookWith(list("Storfors", 2027, 100)));
  expect(shelf.titles).toEqual(["Storfors 2027"]);
  const december = FJV.MANADSKOSTNAD("storfors-2025", "2026-12", 1000, 6);
  for (const { history } of [shelf.named("Storfors 2027"), shelf.named("Storfors 2025")]) {
    expect([bill(history, "2026-12"), bill(history, "2027-01")]).toEqual([december, 1000]);
    expect(history).toHaveProperty("place");
  }
});

test("new prices for one of a built-in list's places leave the others alone", async () => {
  const shelf = await shelfOf(await bookWith(list("Hästveda", 2027, 100), list("Broby", 2027, 110)));
  const old = 250 + 850 + 800;
  const january = (name) => bill(shelf.named(name).history, "2027-01");
  expect(["Hästveda", "Broby", "Markaryd"].map(january)).toEqual([1000, 1100, old]);
  expect(FJV.MANADSKOSTNAD(shelf.allOwn!.rows, "2026-12", 1000, 6, null, 80000, null, "lista=Hästveda")).toBe(
    old,
  );
});

test("the range for a mixed customer base never prices a row by another place's list", async () => {
  const customers = [
    ["Kund", "Prislista", "Årsförbrukning", "Effekt"],
    ["A", "Ekby", 80000, 16],
    ["B", "broby", 80000, 16],
  ];
  for (const more of [[], [list("", 2025, 10)], [list("Alby", 2026, 50)]]) {
    const { allOwn } = await shelfOf(await bookWith(list("Ekby", 2026, 70), ...more));
    expect(column(FJV.PORTFOLJ(customers, allOwn!.rows), "Summa")).toEqual([56000, 90840]);
  }
});

test("a list that would be a version of two tariffs is not saved", async () => {
  const book = await bookWith(list("Ekby", 2026, 70), list("Alby", 2026, 50));
  await expect(saveList(book.workbook, list("Ekby, Alby", 2027, 80))).rejects.toThrow("version av både");
  expect((await shelfOf(book)).titles).toHaveLength(2);
});

test("an edited copy of a built-in list never changes what the built-in one gives", async () => {
  const copy = writeCopy(listNamed("broby")).map((row) => (row[0] === "Energi" ? row.with(1, 200) : row));
  expect(copy.find(([post]) => post === "Källa")?.[1]).not.toContain("Solör");
  expect((await shelfOf(await bookWith(copy))).named("Broby").history).toBe("broby");
});

test("a second list for the same place and day is refused, or replaces the first when asked to", async () => {
  const book = await bookWith(list("Ekby", 2026, 70), list("Alby", 2026, 50));
  const longer = list(
    "Ekby",
    2026,
    75,
    ["Fast avgift", 1200, "kr/år"],
    ["Anmärkning", "a"],
    ["Anmärkning", "b"],
    ["Anmärkning", "c"],
  );
  await expect(saveList(book.workbook, longer)).rejects.toBeInstanceOf(ListTakenError);
  for (const [rows, amount] of [
    [longer, 850],
    [list("Ekby", 2026, 60), 600],
  ]) {
    await saveList(book.workbook, rows as never, { mayReplace: true });
    const shelf = await shelfOf(book);
    expect(shelf.titles.map((title) => bill(shelf.named(title).history, "2026-05"))).toEqual([500, amount]);
  }
});

test("a list that is written in the room that a corrected one left keeps its own name", async () => {
  const book = await bookWith(list("Ekby", 2026, 70, ...Array(5).fill(["Anmärkning", "a"])));
  await saveList(book.workbook, list("Ekby", 2026, 60), { mayReplace: true });
  await saveList(book.workbook, list("Ekby", 2027, 80));
  expect((await shelfOf(book)).titles).toEqual(["Ekby 2026", "Ekby 2027"]);
});

test("a narrow table is corrected only where nothing stands beside it", async () => {
  const book = memoryWorkbook();
  book.state.selection = book.put(
    "Priser",
    0,
    0,
    list("Ekby", 2026, 70).map((row) => row.slice(0, 3)),
  );
  const replaces = await linkSelection(book.workbook);
  const seasonal = list("Ekby", 2026, 70, ["Tillägg vinter", 10, "öre/kWh", "jan"]);
  book.put("Priser", 1, 4, [["mitt"]]);
  await expect(saveList(book.workbook, seasonal, { replaces })).rejects.toThrow("fem kolumner");
  book.put("Priser", 1, 4, [[""]]);
  await saveList(book.workbook, seasonal, { replaces });
  const { history } = (await shelfOf(book)).named("Ekby 2026");
  expect([bill(history, "2026-01"), bill(history, "2026-02")]).toEqual([800, 700]);
});

test("a new list never writes over what stands below the last one", async () => {
  const book = await bookWith(list("Ekby", 2026, 70));
  book.put("Prislistor", 12, 0, [["min anteckning", 5]]);
  await saveList(book.workbook, list("Alby", 2026, 50));
  expect(book.sheets.Prislistor.flat()).toContain("min anteckning");
  expect((await shelfOf(book)).titles).toHaveLength(2);
});

test("a moved table is followed, a deleted one is gone, and a faulty one spoils no other", async () => {
  const book = await bookWith(
    list("Ekby", 2026, 70),
    list("Ekby", 2027, 80),
    list("Alby", 2026, 50),
    list("Osby", 2026, 40),
  );
  book.names.FJV_Prislista_2 = book.put("Annat", 9, 3, list("Ekby", 2027, 80));
  book.put("Prislistor", 11, 0, Array(6).fill(["", "", "", "", ""]));
  book.put("Prislistor", book.names.FJV_Prislista_3!.row + 5, 1, [["mycket"]]);
  book.names.FJV_Prislista_4 = undefined;
  const shelf = await shelfOf(book);
  expect(shelf.titles).toEqual(["Alby 2026", "Ekby 2026", "Ekby 2027"]);
  expect(shelf.named("Alby 2026")).toHaveProperty(
    "reason",
    expect.stringMatching(/^Prislistor!A20:E25: .*mycket/),
  );
  expect(bill(shelf.named("Ekby 2026").history, "2027-01")).toBe(800);
  expect(FJV.ARSKOSTNAD(shelf.allOwn!.rows, 10000, null, null, null, "lista=Ekby")).toBe(8000);
});

test("a table stored by its address opens chosen, with its versions and the rows added since", async () => {
  const book = memoryWorkbook();
  const place = book.put("Prislista", 3, 0, [...list("", 2026, 70), ...list("", 2025, 60)]);
  book.put("Prislista", 3 + place.rows, 0, [["Fast avgift", 1200, "kr/år"]]);
  book.settings[SETTING] = JSON.stringify({ format: 1, place });
  const key = (await loadChosenKey(book.workbook))!;
  const chosen = (await shelfOf(book)).find(key) as ChosenList;
  expect([chosen.list.name, bill(chosen.history, "2025-12"), bill(chosen.history, "2026-01")]).toEqual([
    "2026",
    700,
    700,
  ]);
  expect(await loadChosenKey(book.workbook)).toBe(key);
  expect(Object.keys(book.names)).toHaveLength(1);

  const next = await saveList(book.workbook, list("Ekby", 2027, 90), { follows: chosen.key });
  const { history } = (await shelfOf(book)).find(next) as ChosenList;
  expect([bill(history, "2026-12"), bill(history, "2027-01")]).toEqual([700, 900]);
});

test("a selected table is taken once, and anything else leaves nothing behind", async () => {
  const book = memoryWorkbook();
  book.state.selection = book.put("Kunder", 0, 0, [
    ["Kund", "kWh"],
    ["A", 1],
  ]);
  await expect(linkSelection(book.workbook)).rejects.toThrow("Post");
  book.state.selection = book.put("Priser", 0, 1, [...list("Ekby", 2026, 70), ...list("Alby", 2026, 50)]);
  expect(await linkSelection(book.workbook)).toBe(await linkSelection(book.workbook));
  expect((await shelfOf(book)).titles).toEqual(["Alby 2026", "Ekby 2026"]);
});

test("a list is old when the version in force is from an earlier year", () => {
  const versions = readPriceLists([...list("Ekby", 2025, 70), ...list("Ekby", 2027, 80)]);
  const days = ["2024-06-01", "2025-12-31", "2026-01-01", "2027-01-01"];
  expect(days.map((day) => describeAge(versions, serial(day)))).toEqual([
    undefined,
    undefined,
    "”Ekby 2025” är från 2025, och priserna för 2026 kan vara andra.",
    undefined,
  ]);
  expect(describeAge([listNamed("broby")], serial("2027-01-01"))).toContain("saknar datum");
});
