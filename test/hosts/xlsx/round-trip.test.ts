import XLSX from "@e965/xlsx";
import fc from "fast-check";
import { indexesIn, rangeOfArea, type BookData } from "../../../src/hosts/browser/book-data";
import { bookFrom, recordsOf } from "../../../src/hosts/browser/storage/stored-book";
import { finish } from "../../../src/input/steps";
import { addressOf } from "../../support/driver";
import { areaAt, cellOf, opened, saved } from "./books";

const some = (parts) => fc.record(parts, { requiredKeys: [], noNullPrototype: true });
const TRICKY = [
  "=1+1",
  "0123",
  " a ",
  "a\nb",
  "a\r\nb",
  "\t",
  "TRUE",
  "#N/A",
  "_x0041_",
  "_X000D_",
  '<&">',
  "\u0001",
  "\ud800",
  "😀",
  "2026-01",
  "'x",
];
const text = fc.oneof(fc.constantFrom(...TRICKY), fc.string({ unit: "binary", minLength: 1, maxLength: 6 }));
const number = fc
  .oneof(fc.integer(), fc.double({ noNaN: true, noDefaultInfinity: true }))
  .map((value) => value + 0);
const constant = fc.oneof(text, number, fc.boolean()).map(cellOf);
const result = fc.oneof(
  fc.oneof(number, fc.boolean()).map(cellOf),
  fc.oneof(text, fc.constantFrom("", "#DIV/0!")).map((v) => ({ v, t: 1 })),
);
const formula = fc.constantFrom(
  "=A1+$B$2*1.5",
  '=FJV.ARSKOSTNAD("Broby <&>",B2,16.5,,"inkl")',
  "=IFERROR(XLOOKUP(A1,'Blad ''1'''!A:A,FJV_Kunder),\"SORT(\")",
  "=LET(x,SEQUENCE(3),SORT(x)*2)",
  "=SUM({1,2;3,4})%",
);
const colour = fc.constantFrom("#1F3A5F", "#FFF5CC", "#000000").map((rgb) => ({ rgb }));
const line = fc.record({ s: fc.integer({ min: 1, max: 13 }), cl: colour }, { noNullPrototype: true });
const style = some({
  bl: fc.constant(1),
  it: fc.constant(1),
  ul: fc.constant({ s: 1 }),
  st: fc.constant({ s: 1 }),
  ff: fc.constant("Verdana"),
  fs: fc.constantFrom(8, 15),
  cl: colour,
  bg: colour,
  bd: fc.record({ t: line, r: line }, { noNullPrototype: true }),
  ht: fc.constantFrom(1, 2, 3),
  vt: fc.constantFrom(1, 2, 3),
  tb: fc.constant(3),
  tr: fc.constantFrom({ a: 45 }, { a: -90 }, { a: 0, v: 1 }),
  n: fc.constantFrom("#,##0.00", "yyyy-mm-dd", '0 "kr" \\<', "@").map((pattern) => ({ pattern })),
});
const styleKey = fc.constantFrom("a", "b", "c");
const area = fc.constantFrom("A1:B2", "C3:C9", "E1:G1").map(areaAt);
const look = { type: "highlightCell", style: { bl: 1, bg: { rgb: "#FBD9D9" } } };
const rule = fc.constantFrom(
  { ...look, subType: "formula", value: '=OR($A1="Fel",ISERROR($B1))' },
  { ...look, subType: "number", operator: "between", value: [-1.5, 2] },
  { ...look, subType: "number", operator: "greaterThan", value: 0 },
  { ...look, subType: "text", operator: "notContainsText", value: 'a"§@' },
  { ...look, subType: "text", operator: "equal", value: "OK" },
  { ...look, subType: "text", operator: "containsBlanks" },
  { ...look, subType: "timePeriod", operator: "lastMonth" },
  { ...look, subType: "rank", isBottom: true, isPercent: false, value: 3 },
  { ...look, subType: "average", operator: "lessThanOrEqual" },
  { ...look, subType: "duplicateValues" },
  {
    type: "colorScale",
    config: [
      { index: 0, color: "#FFFFFF", value: { type: "min" } },
      { index: 1, color: "#1F3A5F", value: { type: "percent", value: 90 } },
    ],
  },
);
const few = (item, maxLength = 3) => fc.array(item, { maxLength });
const byIndex = (item) => fc.dictionary(fc.nat(7).map(String), item, { maxKeys: 5, noNullPrototype: true });
const cell = fc
  .tuple(
    fc.oneof(
      constant,
      fc.constant({}),
      fc.tuple(formula, result).map(([f, value]) => ({ f, ...value })),
    ),
    some({ s: styleKey }),
  )
  .map(([content, look]) => ({ ...content, ...look }));

const sheet = fc
  .record({
    cellData: byIndex(byIndex(cell)),
    rowData: byIndex(fc.constantFrom({ h: 41, ia: 0 }, { hd: 1 }, { s: "a" })),
    columnData: byIndex(fc.constantFrom({ w: 151 }, { w: 37, hd: 1 }, { w: 88, s: "b" })),
    mergeData: fc.subarray(["A20:C20", "E21:F23"]).map((all) => all.map((at) => rangeOfArea(areaAt(at)))),
    showGridlines: fc.constantFrom(0, 1),
    tabColor: fc.constantFrom("", "#D9822B"),
    freeze: fc.constantFrom(
      { xSplit: 0, ySplit: 0, startRow: -1, startColumn: -1 },
      { xSplit: 1, ySplit: 4, startRow: 4, startColumn: 1 },
    ),
    rules: few(fc.record({ ranges: area.map((at) => [rangeOfArea(at)]), stopIfTrue: fc.boolean(), rule })),
    custom: fc
      .tuple(
        few(
          text.map((title) => ({ title, data: areaAt("A1:C5"), position: areaAt("J2:O15") })),
          2,
        ),
        few(fc.record({ area, choices: fc.array(text, { minLength: 1, maxLength: 3 }) })),
        fc.constantFrom(
          {},
          { printable: true },
          { printable: true, printColumns: 6, repeatedRow: 0, landscape: true },
        ),
      )
      .map(([charts, dropDowns, page]) => ({ charts, dropDowns, ...page })),
    spill: fc.option(fc.tuple(formula, result, result, result, result)),
  })
  .map(({ spill, ...rest }) => {
    if (!spill) return { ...rest, spills: [], spilled: {} };
    const [f, first, ...others] = spill;
    const spilled = { 10: { 1: first, 2: others[0] }, 11: { 1: others[1], 2: others[2] } };
    const cellData = { ...rest.cellData, 10: { 1: { f, ...first } }, 11: { 2: { s: "c" } } };
    return { ...rest, cellData, spills: [areaAt("B11:C12")], spilled };
  });

const SHEET_NAMES = ["Blad '1' A", "Kunder & <priser>", "Å"];
const books: fc.Arbitrary<BookData> = fc.record({
  name: fc.constant("Prov"),
  sheets: fc.array(sheet, { minLength: 1, maxLength: 3 }).map((sheets) =>
    sheets.map((each, index) => ({
      ...each,
      id: `sheet${index}`,
      name: SHEET_NAMES[index],
      hidden: Number(index === 2),
    })),
  ),
  styles: fc.record({ a: style, b: style, c: style }),
  names: fc.subarray([
    { name: "FJV_Kunder", formula: "'Blad ''1'' A'!$A$1:$C$5" },
    { name: "FJV_Kunder_tolkning", formula: '"kolumn effekt=D; ""x"" <1,5"', hidden: true },
    { name: "Öre", formula: 'FJV.PRISLISTA("Broby")', sheetId: "sheet0", comment: "Rad 1\nRad 2" },
  ]),
  settings: fc.dictionary(
    fc.constantFrom("fjv.prislista", "fjv.tabeller"),
    fc.oneof(text, fc.json({ maxDepth: 1 })),
  ),
});

const ERRORS = ["#N/A", "#DIV/0!"];

/** All that a user sees of a workbook, whatever its styles' keys. */
function seen({ sheets, styles, names, settings }: BookData) {
  const lookOf = (...keys) =>
    Object.fromEntries(
      Object.entries(Object.assign({}, ...keys.map((key) => styles[key]))).filter(
        ([part, value]) => value !== null && part !== "pd" && value !== "Arial" && value !== 10,
      ),
    );
  const plain = (cell) => ({
    f: cell?.f,
    v: cell?.v,
    isError: cell?.t === 1 && ERRORS.includes(cell.v),
    isBoolean: cell?.t === 3,
  });
  const all = [...Array(12).keys()];
  return {
    names,
    settings,
    sheets: sheets.map(({ cellData, spilled, rowData, columnData, rules, ...rest }) => ({
      ...Object.fromEntries(
        ["name", "hidden", "mergeData", "showGridlines", "tabColor", "freeze", "custom", "spills"].map(
          (key) => [key, rest[key]],
        ),
      ),
      rules: rules.map((each) => ({ ...each, cfId: undefined })),
      rows: all.map((row) => ({ ...rowData[row], s: lookOf(rowData[row]?.s) })),
      columns: all.map((column) => ({ ...columnData[column], s: lookOf(columnData[column]?.s) })),
      cells: all.map((row) =>
        all.map((column) => [
          plain(cellData[row]?.[column]),
          plain(spilled[row]?.[column]),
          lookOf(columnData[column]?.s, rowData[row]?.s, cellData[row]?.[column]?.s),
        ]),
      ),
    })),
  };
}

const OPTIONS = { seed: 18, numRuns: 40 };

test("any workbook is the same after it has been saved as xlsx and opened", () => {
  fc.assert(
    fc.property(books, (book) => {
      const file = saved(book);
      const back = opened(file.bytes);
      expect([file.losses, back.losses]).toEqual([[], []]);
      expect(seen(back.book)).toEqual(seen(book));
    }),
    OPTIONS,
  );
});

test("any workbook is the same after it has been stored in the browser, but for the spills, which are calculated", () => {
  fc.assert(
    fc.property(books, (book) => {
      const sheets = book.sheets.map((each) => ({ ...each, spills: undefined, spilled: undefined }));
      expect(bookFrom(finish(recordsOf(book)))).toEqual({ ...book, sheets });
    }),
    OPTIONS,
  );
});

test("an independent reader finds every value, in the file and in its copy with values only", () => {
  fc.assert(
    fc.property(books, fc.boolean(), (book, valuesOnly) => {
      const { Sheets } = XLSX.read(saved(book, valuesOnly).bytes);
      for (const { name, cellData, spilled } of book.sheets)
        for (const row of indexesIn(cellData, spilled))
          for (const column of indexesIn(cellData[row], spilled[row])) {
            const { v, t, f } = { ...cellData[row]?.[column], ...spilled[row]?.[column] };
            // That reader changes line breaks, and decodes some codes twice.
            if (v === undefined || v === "" || /\r|_x/i.test(String(v))) continue;
            const read = Sheets[name][addressOf({ row, column, rows: 1, columns: 1 })];
            expect(read.t === "e" ? read.w : read.v).toBe(t === 3 ? Boolean(v) : v);
            expect(Boolean(read.f)).toBe(Boolean(f) && !valuesOnly);
          }
    }),
    { ...OPTIONS, numRuns: 30 },
  );
});
