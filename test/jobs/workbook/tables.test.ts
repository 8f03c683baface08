import fc from "fast-check";
import { FjvError } from "../../../src/engine/error";
import { receiveTables } from "../../../src/jobs/workbook/receive";
import { columnEdit } from "../../../src/jobs/workbook/table-edit";
import { describeTable, readingOf } from "../../../src/jobs/workbook/table-reading";
import { exampleStore } from "../../../src/jobs/workbook/tables";
import { WorkbookStore } from "../../../src/jobs/workbook/workbook-store";
import { SEEDED, serial } from "../../functions/helpers";
import { memoryWorkbook } from "../../taskpane/price-lists/memory-workbook";

const file = (...rows) => ({ rows, origin: "fil.csv" });
const BUILDINGS = [
  ["Kund", "Årsförbrukning (kWh)", "Effekt"],
  ["Eken", 80000, 16],
  ["Linden", 120000, 30],
];

async function storeWith(kind, rows, settings = {}) {
  const book = memoryWorkbook(settings);
  const store = new WorkbookStore(book.workbook);
  await receiveTables(store, { kind, sources: [file(...rows)], replaces: true });
  const add = (...added) => receiveTables(store, { kind, sources: [file(...added)], replaces: false });
  return { ...book, store, add, table: () => store.current()[kind] };
}

describe("a remembered table", () => {
  test("is found again in a reopened workbook, with its corrections", async () => {
    const { workbook, store, settings } = await storeWith("customers", BUILDINGS);
    await store.correct("customers", "hoppa över=Effekt");
    expect(JSON.parse(settings["fjv.tabeller"])).toMatchObject({ format: 1 });
    const reopened = new WorkbookStore(workbook);
    await reopened.refresh();
    expect(reopened.current().customers).toMatchObject({
      rows: BUILDINGS,
      name: "FJV_Kunder",
      options: "hoppa över=Effekt",
    });
  });

  test("keeps a correction when the next is made before it is saved, and tells the sheets", async () => {
    const { store, table, workbook } = await storeWith("customers", BUILDINGS);
    const { name, text } = table().stamp;
    await workbook.saveConstant(name, text);
    const add = (option) => store.correct("customers", [table().options, option].filter(Boolean).join("; "));
    await Promise.all([add("hoppa över=Effekt"), store.refresh(), add("enhet=kWh")]);
    expect(table().options).toBe("hoppa över=Effekt; enhet=kWh");
    expect(await workbook.loadConstant(name)).not.toBe(text);
  });

  test("stays the same object until it changes, and takes in rows that are typed under it", async () => {
    const { store, table, put, names } = await storeWith("customers", BUILDINGS);
    const before = table();
    await store.refresh(["Kunder"]);
    expect(table()).toBe(before);
    put("Kunder", 3, 0, [
      ["Asken", 60000, 12],
      ["", 70000, 14],
    ]);
    put("Kunder", 6, 0, [["En anteckning"]]);
    await store.refresh(["Kunder"]);
    expect([table().rows.length, names.FJV_Kunder.rows]).toEqual([5, 5]);
  });

  test("does not swallow what already stood below or beside the cells that were pointed out", async () => {
    const { workbook, put } = memoryWorkbook();
    const place = put("Blad", 0, 0, BUILDINGS);
    put("Blad", 3, 0, [["Såld", 50000, 10]]);
    put("Blad", 0, 3, [["Frånträde"]]);
    const store = new WorkbookStore(workbook);
    await store.take("customers", { rows: BUILDINGS, origin: "", place });
    expect(store.current().customers).toMatchObject({ rows: BUILDINGS, headerBeside: "Frånträde" });
    await store.widen("customers");
    expect(store.current().customers.rows[0]).toHaveLength(4);
  });

  test("keeps a correction with its column when a header too long to name has moved", async () => {
    const long = "Levererad mängd enligt avräkningen, hela året";
    const { store, table, put } = await storeWith("customers", [
      ["Kund", long, "Förbrukning", "Effekt"],
      ["Eken", 80000, 70000, 16],
    ]);
    await store.correct("customers", "kolumn förbrukning=B");
    put("Kunder", 0, 0, [
      ["Kund", "Effekt", "Förbrukning", long],
      ["Eken", 16, 70000, 80000],
    ]);
    await store.refresh(["Kunder"]);
    expect(table().options).toBe("kolumn förbrukning=D");
  });

  test("is reported when its cells are deleted, and when a newer release has stored it", async () => {
    const { store, table, names, settings } = await storeWith("customers", BUILDINGS);
    settings["fjv.tabeller"] = '{"format":2}';
    await store.refresh();
    expect(table().reason).toMatch(/nyare version/);
    settings["fjv.tabeller"] = "";
    names.FJV_Kunder = undefined;
    await store.refresh();
    expect(table().reason).toMatch(/finns inte längre/);
  });

  test("gets a choice in a new column, but not on rows that have moved or over other cells", async () => {
    const { store, table, put } = await storeWith("customers", BUILDINGS);
    const choose = (seen, header) =>
      store.edit("customers", seen, columnEdit(seen.rows, { headerRow: 1, header }, new Map([[2, "broby"]])));
    const seen = table();
    put("Kunder", 1, 0, [BUILDINGS[2], BUILDINGS[1]]);
    await expect(choose(seen, "Prislista")).rejects.toThrow("just ändrats");
    await choose(table(), "Prislista");
    expect(table().rows.map((cells) => cells[3])).toEqual(["Prislista", "", "broby"]);
    put("Kunder", 1, 4, [["min"]]);
    await expect(choose(table(), "Kategori")).rejects.toThrow("Flytta det som står i Kunder!E1:E3");
  });

  test("is described by its rows, period and place", async () => {
    const { table } = await storeWith("meters", [
      ["Månad", "kWh"],
      ["2025-03", 9000],
      ["2024-11", 8000],
    ]);
    expect(describeTable(table(), readingOf("meters", table()))).toBe(
      "2 rader, 2024-11 – 2025-03, i Mätvärden!A1:B3.",
    );
  });

  test("is not made of a file with no header that FJV knows", async () => {
    await expect(
      storeWith("invoices", [
        [1, 2],
        [3, 4],
      ]),
    ).rejects.toThrow(FjvError);
  });
});

describe("another file", () => {
  const INVOICE = ["Kund", "Från", "Till", "Förbrukning (kWh)", "Fakturerat", "Betald"];
  const january = ["Eken", serial("2026-01-01"), serial("2026-01-31"), 12000, 15146, "nej"];

  test("adds its new rows, in whatever order and spelling it has its columns and dates", async () => {
    const { add, table } = await storeWith("invoices", [INVOICE, january]);
    const { message } = await add(
      ["Belopp", "Betald", "Kund", "Från", "Till", "Energi (kWh)"],
      ["15 146,00", "ja", "EKEN", "2026-01-01", "2026-01-31", "12 000"],
      [-15146, "nej", "Eken", "2026-01-01", "2026-01-31", -12000],
      ["", "", "Summa", "", "", 0],
    );
    expect(message).toBe("1 rad har lagts till. 1 rad fanns redan.");
    expect(table().rows.slice(1)).toEqual([
      january,
      ["Eken", "2026-01-01", "2026-01-31", -12000, -15146, "nej"],
    ]);
  });

  test("keeps an invoice that it has twice, so that the check finds the duplicate", async () => {
    const { add, table } = await storeWith("invoices", [INVOICE, january]);
    await add(INVOICE, january, january);
    expect(table().rows).toHaveLength(3);
  });

  test("is refused in another unit, or without the table's customer column", async () => {
    const { add, table } = await storeWith("invoices", [INVOICE, january]);
    await expect(add(INVOICE.with(3, "Förbrukning (MWh)"), january.with(3, 12))).rejects.toThrow(
      "i MWh i filen men i kWh",
    );
    await expect(add(INVOICE.slice(1), january.slice(1))).rejects.toThrow('saknar tabellens kolumn "Kund"');
    expect(table().rows).toHaveLength(2);
  });

  test("asks before it changes a customer's values, and never erases the user's own", async () => {
    const { add, table } = await storeWith("customers", BUILDINGS);
    const { question } = await add(
      ["Kund", "Årsförbrukning (kWh)", "Effekt"],
      ["Eken", 85000, ""],
      ["Asken", 60000, ""],
    );
    expect(table().rows.slice(1)).toEqual([BUILDINGS[1], BUILDINGS[2], ["Asken", 60000, ""]]);
    await question.answers["De nya"]();
    expect(table().rows[1]).toEqual(["Eken", 85000, 16]);
  });

  test("adds a month that stands across to the sites that are there", async () => {
    const { add, table } = await storeWith("meters", [
      ["Anläggning", "2025-01", "2025-02"],
      ["A", 9000, 8000],
      ["B", 5000, 4000],
    ]);
    await add(["Anläggning", "2025-02", "2026-01"], ["B", 4000, 5200], ["A", 8000, 9100]);
    expect(table().rows).toEqual([
      ["Anläggning", "2025-01", "2025-02", "2026-01"],
      ["A", 9000, 8000, 9100],
      ["B", 5000, 4000, 5200],
    ]);
  });

  test("asks first where its title names another meter, but not another period", async () => {
    const meter = (id, month) => [
      [`Anläggning ${id}`, ""],
      [`Uttag ${month}-28`, ""],
      ["Månad", "kWh"],
      [month, 9000],
    ];
    const { add, table } = await storeWith("meters", meter(735017, "2025-01"));
    expect((await add(...meter(735017, "2025-02"))).question).toBeUndefined();
    expect((await add(...meter(735018, "2025-03"))).question.text).toContain("Anläggning 735018");
    expect(table().rows).toHaveLength(5);
  });

  test("overlapping exports give each month once, in any order", async () => {
    const span = fc.tuple(fc.nat(9), fc.integer({ min: 1, max: 3 }));
    const monthsIn = ([first, count]) =>
      Array.from({ length: count }, (_, at) => `2025-${String(first + at + 1).padStart(2, "0")}`);
    const property = fc.asyncProperty(fc.array(span, { minLength: 2, maxLength: 5 }), async (spans) => {
      const store = exampleStore({});
      const sources = spans.map((each) =>
        file(["Månad", "kWh"], ...monthsIn(each).map((month) => [month, 5000])),
      );
      await receiveTables(store, { kind: "meters", sources, replaces: true });
      const months = store
        .current()
        .meters.rows.slice(1)
        .map(([month]) => month);
      expect(months.sort()).toEqual([...new Set(spans.flatMap(monthsIn))].sort());
    });
    await fc.assert(property, { ...SEEDED, numRuns: 40 });
  });
});
