import type { Cell } from "../../../src/input/values/cell";
import { readDay, readMonth, readPeriodCell } from "../../../src/input/values/dates";
import { parseHeader } from "../../../src/input/vocabulary/header";
import { dateOrderOf, parseMoment } from "../../../src/input/values/moment";
import { readMonthsOfYear } from "../../../src/input/values/month-names";
import { decimalMarkOf } from "../../../src/input/values/number-text";
import { readNumber, readQuantity, readShare } from "../../../src/input/values/numbers";
import { CUSTOMER } from "../../../src/input/fields/identities";
import { USE } from "../../../src/input/fields/quantities";
import { findTable } from "../../../src/input/table/find-table";
import { serialOf } from "../files/ways";

describe("numbers", () => {
  test.each<[Cell, number]>([
    ["1 234,5", 1234.5],
    ["1\u00a0234\u00a0567", 1234567],
    ["1.234,5", 1234.5],
    ["1,234.5", 1234.5],
    ["1'234.5", 1234.5],
    ["1.234.567", 1234567],
    ["0.125", 0.125],
    ["1,234", 1.234],
    [",5", 0.5],
    ["−2,5", -2.5],
    ["(300)", -300],
    ["1,5E+3", 1500],
    [" 12\u200b\0", 12],
    [0.1 + 0.2, 0.3],
    [5e-324, 0],
  ])("%j is %d", (cell, expected) => expect(readNumber(cell, "X").toNumber()).toBe(expected));

  test.each<Cell>([
    "1.234",
    "12 34",
    "1,2,3",
    "1.234.5",
    "2025-01",
    "12:30",
    "5 st",
    "",
    "-",
    true,
    NaN,
    Infinity,
    "735999000000000017",
  ])("%j is refused", (cell) => expect(() => readNumber(cell, "Effekt")).toThrow(/^Effekt /));

  test.each<[Cell[], number | undefined]>([
    [["5.5"], 1234],
    [["5,5"], 1.234],
    [["987"], undefined],
    [["5.5", "5,5"], undefined],
    [[980, 990, 1100, 1200, 900, 800], undefined],
  ])("1,234 beside %j is %s", (column, expected) => {
    const read = () => readNumber("1,234", "X", { decimalMark: () => decimalMarkOf(column) }).toNumber();
    if (expected) expect(read()).toBe(expected);
    else expect(read).toThrow(/1,234 eller 1 234/);
  });

  test.each([
    ["80 MWh", 80000],
    ["1.23 MWh", 1230],
    ["36GJ", 10000],
    ["80 000 kWh/år", 80000],
  ])("%s is %d kWh", (cell, kWh) => expect(readQuantity(cell, "X", "energy").value.toNumber()).toBe(kWh));

  test("a unit of another kind is refused", () =>
    expect(() => readQuantity("16 kW", "X", "energy")).toThrow(/fel enhet/));
  test("a share may be in per cent", () => expect(readShare("2,5 %", "X").value.toNumber()).toBe(0.025));
});

describe("dates", () => {
  test.each<Cell>([
    45688,
    "45688",
    20250131,
    "2025-01-31",
    "2025/1/31",
    "31.1.2025",
    "31/01/2025",
    "1/31/25",
    "31 januari 2025",
    "den 31:a jan. 2025",
    "January 31st, 2025",
    "fre 2025-01-31",
    "31-Jan-25",
    "2025-01-31 kl. 23.59",
    "2025-01-31 07",
    "202501310700",
    "2025-01-30T23:00:00Z",
    "2025-01-30 18:30-0500",
    "2025-01-31 00:00 CET",
    "1/31/2025 12:00 AM",
  ])("%j is 31 January 2025", (cell) => expect(readDay(cell, "X")).toBe(serialOf("2025-01-31")));

  test.each<Cell>([
    "2025-10",
    202510,
    "okt-25",
    "Oct 2025",
    "oktober 2025",
    "2025 okt",
    "10/2025",
    "2025M10",
    "2025.10",
    "2025-09-30T22:00Z",
  ])("%j is October 2025", (cell) => expect(readMonth(cell, "X")).toBe(2025 * 12 + 9));

  test.each<Cell>([
    2025,
    36525,
    "2025-02-29",
    "2025-13",
    "25-jan",
    "jan",
    "01/02/2025",
    "25-01-02",
    "2025-01-31 24:01",
    "2025-01-31T10:00+25:00",
    true,
  ])("%j is refused", (cell) => expect(() => readMonth(cell, "Period")).toThrow(/^Period /));

  test("a day above 12 settles its column's order", () => {
    expect(dateOrderOf(["01/02/2025", "13/02/2025 10:00"])).toBe("day-first");
    expect(dateOrderOf(["01/02/2025", "2/13/25"])).toBe("month-first");
    expect(dateOrderOf(["13/02/2025", "02/13/2025"])).toBeUndefined();
    expect(dateOrderOf(["01/02/2025", "2025-02-13", "25-02-13"])).toBeUndefined();
  });

  test.each([
    ["+01", 3600],
    ["+0530", 19800],
    ["-03:30", -12600],
    [" UTC+2", 7200],
    [" CEST", 7200],
  ])("the zone %s is %d s ahead", (zone, offset) =>
    expect(parseMoment(`2025-07-01 12:00${zone}`)).toMatchObject({ seconds: 43200, offset }),
  );

  test("a period may be two days in one cell", () => {
    expect(readPeriodCell("2025-01-10 – 2025-02-09", "X")).toEqual({
      first: serialOf("2025-01-10"),
      last: serialOf("2025-02-09"),
    });
  });

  test("months of the year are spans and lists, never dates", () => {
    expect(readMonthsOfYear("Nov–Mar", "X")).toEqual([10, 11, 0, 1, 2]);
    expect(readMonthsOfYear("mar-apr, okt och december", "X")).toEqual([2, 3, 9, 11]);
    expect(() => readMonthsOfYear(45964, "X")).toThrow(/nov-mar/);
  });
});

describe("tables", () => {
  const SPEC = {
    name: "Kunder",
    fields: { customer: CUSTOMER, use: USE },
    lacks: (has) => (has("use") ? undefined : "use"),
    wanted: "Förbrukning",
  };
  const kinds = (range: Cell[][]) => findTable(range, SPEC).rows.map((row) => row.kind);

  test.each([
    ["FÖRBRUKNING 2025 [MWh]", "forbrukning", "MWh"],
    ["Förbrukning (k Wh)", "forbrukning", "kWh"],
    ["Effekt (k W)", "effekt", "kW"],
    ["FörbrukningMWh", "forbrukning", "MWh"],
    ["Förbrukning (kWh/år)", "forbrukning", "kWh"],
    ["Förbrukning (kWh/m²)", "forbrukningm2kvot", "kWh"],
  ])("the header %s is taken apart", (text, name, symbol) =>
    expect(parseHeader(text)).toMatchObject({ name, unit: { symbol } }),
  );

  test("rows keep their places, whatever they are", () => {
    const rows = [
      ["Total Bygg AB", 1],
      [0, 0],
      ["Kund", "Förbrukning"],
      ["Totalt 2025:", 1],
    ];
    expect(kinds([["Förbrukning"], ["Kund", "Förbrukning"], ...rows])).toEqual([
      "data",
      "empty",
      "header",
      "total",
    ]);
  });

  test("a total's label may come after its figure", () =>
    expect(
      kinds([
        ["Förbrukning", "Kund"],
        [5, "Summa"],
      ]),
    ).toEqual(["total"]));

  test("a row of units belongs to the header", () => {
    const table = findTable(
      [
        ["Kund", "Förbrukning"],
        ["", "[MWh]"],
        ["A", 80],
      ],
      SPEC,
    );
    expect([table.columns.use?.unit?.symbol, table.rows[0].kind]).toEqual(["MWh", "header"]);
  });

  test.each<[Cell[], string | undefined]>([
    [["Alla värden i MWh"], "MWh"],
    [["Årsförbrukning", "80 MWh"], undefined],
    [["Pris", "800 kr/MWh"], undefined],
    [["Totalt (MWh)", 80], undefined],
    [["Enhet", "MWh"], "MWh"],
    [["Förbrukning 2025, MWh"], "MWh"],
    [["Värme (GJ)"], "GJ"],
    [["Intäkt i kr per såld MWh"], undefined],
    [["GJ Fastigheter AB"], undefined],
    [["Framtagen av MJ"], undefined],
  ])("the title %j gives the unit %s", (title, symbol) => {
    expect(findTable([title, ["Kund", "Förbrukning"], ["A", 80]], SPEC).columns.use?.unit?.symbol).toBe(
      symbol,
    );
  });

  test("a first customer is not taken for a row of units", () => {
    expect(
      kinds([
        ["Kund", "Förbrukning"],
        ["L", ""],
      ]),
    ).toEqual(["data"]);
  });

  test("a missing or doubled header is refused", () => {
    expect(() => findTable([["A", 1]], SPEC)).toThrow(/Tabell1\[#Alla\]/);
    expect(() => findTable([["Förbrukning", "förbrukning (MWh)"]], SPEC)).toThrow(/två kolumner/);
  });
});
