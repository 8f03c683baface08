import * as SheetJS from "@e965/xlsx";
import fc from "fast-check";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { readTable } from "../../../src/input/files/read-table";

type Rows = (string | number | boolean)[][];
type Parts = Record<string, string>;

const ROWS: Rows = [
  ["Månad", "kWh"],
  ["2025-01", 11800],
  ["2025-02", 10250.5],
];
const SHEET = "xl/worksheets/sheet1.xml";
const RELATIONS = "xl/_rels/workbook.xml.rels";

function written(rows: Rows, bookSST = true): Uint8Array {
  const book = SheetJS.utils.book_new();
  SheetJS.utils.book_append_sheet(book, SheetJS.utils.aoa_to_sheet(rows), "Blad");
  return new Uint8Array(SheetJS.write(book, { type: "array", bookType: "xlsx", bookSST }));
}

function readBySheetJS(bytes: Uint8Array) {
  const book = SheetJS.read(bytes);
  return SheetJS.utils.sheet_to_json(book.Sheets[book.SheetNames[0]], { header: 1, defval: "" });
}

const mapped = <A, B>(parts: Record<string, A>, change: (path: string, part: A) => [string, B]) =>
  Object.fromEntries(Object.entries(parts).map(([path, part]) => change(path, part)));
const PARTS: Parts = mapped(unzipSync(written(ROWS)), (path, part) => [path, strFromU8(part)]);
const packed = (parts: Parts) => zipSync(mapped(parts, (path, xml) => [path, strToU8(xml)]));
const renamed = (change: (path: string) => string, parts = PARTS) =>
  mapped(parts, (path, xml) => [change(path), xml]);
const edited = (path: string, from: string | RegExp, to: string, parts = PARTS) => {
  expect(parts[path]).toMatch(from);
  return { ...parts, [path]: parts[path].replace(from, to) };
};
const moved = (from: string, to: string) =>
  mapped(PARTS, (path, xml) => [path.replace(from, to), xml.replaceAll(from, to)]);

test("random tables read as SheetJS reads them", async () => {
  const text = fc.string({ unit: fc.constantFrom(..."aÅö<&\"' 09"), minLength: 1 }).map((s) => `x${s}x`);
  const cell = fc.oneof(
    text,
    fc.integer().map((n) => n / 100),
    fc.boolean(),
  );
  const table = fc.array(fc.tuple(cell, fc.oneof(cell, fc.constant("")), cell), { minLength: 1 });
  await fc.assert(
    fc.asyncProperty(table, fc.boolean(), async (rows, sharesStrings) => {
      const bytes = written(rows, sharesStrings);
      expect(await readTable(bytes, "a.xlsx")).toEqual(readBySheetJS(bytes));
    }),
    { seed: 9, numRuns: 30 },
  );
});

test.each<[string, () => Parts]>([
  ["backslashes in the archive", () => renamed((path) => path.replaceAll("/", "\\"))],
  ["another case", () => renamed((path) => path.replace("sharedStrings", "SharedStrings"))],
  ["the workbook at the top", () => moved("xl/", "")],
  ["another name for the workbook", () => moved("workbook.xml", "book2.xml")],
  ["an absolute target", () => edited(RELATIONS, '"worksheets/', '"/xl/worksheets/')],
  ["strings without a relationship", () => edited(RELATIONS, /<Relationship [^>]*sharedStrings[^>]*>/, "")],
  [
    "an inline string with a value beside it",
    () =>
      edited(SHEET, /<c r="A2".*?<\/c>/, '<c r="A2" t="inlineStr"><v>2025-01</v><is><t>2025-01</t></is></c>'),
  ],
  ["cells without addresses", () => edited(SHEET, /<c r="\w+"/g, "<c")],
])("both readers agree on %s", async (_, parts) => {
  const bytes = packed(parts());
  expect(readBySheetJS(bytes)).toEqual(ROWS);
  expect(await readTable(bytes, "a.xlsx")).toEqual(ROWS);
});

test.each<[string, () => Parts]>([
  ["a leading slash", () => renamed((path) => `/${path}`)],
  ["a target through the parent folder", () => edited(RELATIONS, '"worksheets/', '"../xl/./worksheets/')],
  ["a target with backslashes", () => edited(RELATIONS, '"worksheets/', '"worksheets\\')],
  [
    "an escaped target",
    () => renamed((path) => path.replace("sheet1", "år 1"), edited(RELATIONS, "sheet1", "%C3%A5r%201")),
  ],
  ["no relationships", () => renamed((path) => path.replace(/rels$/, "txt"))],
  ["addresses in lower case", () => edited(SHEET, /r="B/g, 'r="b')],
])("a workbook with %s is read", async (_, parts) => {
  expect(await readTable(packed(parts()), "a.xlsx")).toEqual(ROWS);
});

test("parts in UTF-16 are read", async () => {
  const parts = mapped(PARTS, (path, xml) => [path, Buffer.from(`\ufeff${xml}`, "utf16le")]);
  expect(await readTable(zipSync(parts), "a.xlsx")).toEqual(ROWS);
});

test("another kind of document is named as such", async () => {
  const bytes = packed({ ...PARTS, "xl/workbook.xml": "<document/>" });
  await expect(readTable(bytes, "a.xlsx")).rejects.toThrow(/annat dokument/);
});
