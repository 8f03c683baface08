import { readFileSync } from "node:fs";
import path from "node:path";
import XLSX from "@e965/xlsx";
import { DOMParser } from "@xmldom/xmldom";
import { rangeOfArea } from "../../../src/hosts/browser/book-data";
import { writeXlsx } from "../../../src/hosts/browser/xlsx/write";
import { fileFormula } from "../../../src/hosts/browser/xlsx/write-formula";
import { areaAt, bookOf, matrixOf, partsOf, saved, sheetOf } from "./books";

const SETTING = '{"format":1,"id":"broby"}';
const BOOK = bookOf(
  [
    sheetOf(
      "Kalkyl",
      {
        A1: "=SUM(A2)",
        B1: "0123",
        C1: { f: '=FJV.ARSKOSTNAD("Broby",80000,16)', v: 90840, t: 2, s: "money" },
        D1: { f: "=C1*$C$1", si: "filled", v: 1, t: 2 },
        D2: { si: "filled", v: 0, t: 2 },
        A4: { f: '=FJV.SPECIFIKATION("Broby",80000,16)', v: "Post", t: 1 },
      },
      {
        spills: [areaAt("A4:B5")],
        spilled: matrixOf({ A4: "Post", B4: "Belopp", A5: "Fast avgift", B5: 3000 }),
        columnData: { 0: { w: 140 } },
        mergeData: [rangeOfArea(areaAt("A7:C7"))],
        rules: [
          {
            ranges: [rangeOfArea(areaAt("A4:B5"))],
            rule: { type: "highlightCell", subType: "formula", value: "=$B4>0", style: { bl: 1 } },
          },
        ],
        custom: {
          printable: true,
          charts: [{ title: "Kostnad", data: areaAt("A4:B5"), position: areaAt("A9:F20") }],
          dropDowns: [{ area: areaAt("B1"), choices: ["exkl", "inkl"] }],
        },
      },
    ),
  ],
  {
    styles: { money: { n: { pattern: '#,##0.00 "kr"' } } },
    names: [{ name: "FJV_Prislista_1", formula: "'Kalkyl'!$A$4:$B$5" }],
    settings: { "fjv.prislista": SETTING },
  },
);
const parts = partsOf(saved(BOOK).bytes);
const elements = (part: string, name: string) =>
  Array.from(new DOMParser().parseFromString(parts[part], "text/xml").getElementsByTagName(name));
const attributes = (part: string, name: string) =>
  elements(part, name).map((element) =>
    Object.fromEntries(Array.from(element.attributes, (one) => [one.name, one.value])),
  );

test("an independent reader finds the values, formulas, formats, widths and names", () => {
  const { Sheets, Workbook } = XLSX.read(saved(BOOK).bytes, { cellNF: true, cellStyles: true, xlfn: true });
  expect(Sheets.Kalkyl).toMatchObject({
    A1: { t: "s", v: "=SUM(A2)" },
    B1: { t: "s", v: "0123" },
    C1: { v: 90840, w: "90,840.00 kr", f: '_xldudf_FJV_ARSKOSTNAD("Broby",80000,16)', D: true },
    D2: { f: "C2*$C$1" },
    A4: { v: "Post", F: "A4:B5", D: true },
    B5: { v: 3000, F: "A4:B5" },
    "!cols": [{ width: 20 }],
    "!merges": [{ s: { r: 6, c: 0 }, e: { r: 6, c: 2 } }],
  });
  expect(Sheets.Kalkyl.A1.f).toBeUndefined();
  expect(Workbook.Names).toMatchObject([
    { Name: "FJV_Prislista_1", Ref: "'Kalkyl'!$A$4:$B$5" },
    { Name: "_xlnm.Print_Area", Ref: "'Kalkyl'!$A$1:$F$20", Sheet: 0 },
  ]);
});

// The expected values were read in a workbook that Excel 16 for Mac saved with another add-in's formulas:
// udf_tests_officejs.xlsx, from the xlwings project's tests.
describe("as in a workbook that Excel saved", () => {
  const OFFICE = "application/vnd.openxmlformats-officedocument.spreadsheetml";
  const RELATION = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  const EXTENSION = "http://schemas.microsoft.com/office/2011/relationships";
  const WEB = "xl/webextensions/webextension1.xml";

  test.each([
    ["", "xl/workbook.xml", `${RELATION}/officeDocument`, `${OFFICE}.sheet.main+xml`],
    ["xl/workbook.xml", "worksheets/sheet1.xml", `${RELATION}/worksheet`, `${OFFICE}.worksheet+xml`],
    ["xl/workbook.xml", "styles.xml", `${RELATION}/styles`, `${OFFICE}.styles+xml`],
    ["xl/workbook.xml", "sharedStrings.xml", `${RELATION}/sharedStrings`, `${OFFICE}.sharedStrings+xml`],
    ["xl/workbook.xml", "metadata.xml", `${RELATION}/sheetMetadata`, `${OFFICE}.sheetMetadata+xml`],
    [
      "",
      "xl/webextensions/taskpanes.xml",
      `${EXTENSION}/webextensiontaskpanes`,
      "application/vnd.ms-office.webextensiontaskpanes+xml",
    ],
    [
      "xl/webextensions/taskpanes.xml",
      "webextension1.xml",
      `${EXTENSION}/webextension`,
      "application/vnd.ms-office.webextension+xml",
    ],
  ])("%j points to %s", (owner, Target, Type, ContentType) => {
    const { dir, base } = path.posix.parse(owner);
    const part = path.posix.join(dir, Target);
    const relations = attributes(path.posix.join(dir, "_rels", `${base}.rels`), "Relationship");
    expect(relations).toContainEqual({ Id: expect.any(String), Target, Type });
    expect(attributes("[Content_Types].xml", "Override")).toContainEqual({
      PartName: `/${part}`,
      ContentType,
    });
    expect(parts[part]).toMatch(/^<\?xml/);
  });

  test("a call is a dynamic array formula, and every cell of its spill has its value", () => {
    expect(parts["xl/worksheets/sheet1.xml"]).toContain(
      '<c r="A4" t="str" cm="1"><f t="array" ref="A4:B5">_xldudf_FJV_SPECIFIKATION(&quot;Broby&quot;,80000,16)</f><v>Post</v></c>' +
        '<c r="B4" t="str"><v>Belopp</v></c></row><row r="5"><c r="A5" t="str"><v>Fast avgift</v></c><c r="B5"><v>3000</v></c>',
    );
    expect(attributes("xl/metadata.xml", "metadataType")).toMatchObject([
      { name: "XLDAPR", minSupportedVersion: "120000", cellMeta: "1" },
    ]);
    expect(attributes("xl/metadata.xml", "ext")).toEqual([{ uri: "{bdbb8cdc-fa1e-496e-a857-3c3f30c029c3}" }]);
    expect(attributes("xl/metadata.xml", "xda:dynamicArrayProperties")).toEqual([
      { fDynamic: "1", fCollapsed: "0" },
    ]);
    expect(attributes("xl/metadata.xml", "rc")).toEqual([{ t: "1", v: "0" }]);
    expect(attributes("xl/workbook.xml", "calcPr")).toEqual([{ calcId: "191029" }]);
  });

  test("the add-in is named by its manifest's id, with the functions that the workbook calls", () => {
    const manifest = readFileSync(path.join(__dirname, "../../../manifest.xml"), "utf8");
    const [id, version] = ["Id", "Version"].map((name) => new RegExp(`<${name}>(.*)</`).exec(manifest)[1]);
    expect(attributes(WEB, "we:reference")[0]).toEqual({
      id,
      version,
      store: "developer",
      storeType: "Registry",
    });
    expect(
      Array.from(elements(WEB, "we:webextension")[0].childNodes, (node) => node.localName).join(" "),
    ).toBe("reference alternateReferences properties bindings snapshot extLst");
    expect(elements(WEB, "a:ext").map((one) => [one.getAttribute("uri"), one.firstChild.localName])).toEqual([
      ["{D87F86FE-615C-45B5-9D79-34F1136793EB}", "containsCustomFunctions"],
      ["{7C84B067-C214-45C3-A712-C9D94CD141B2}", "customFunctionIdList"],
    ]);
    expect(elements(WEB, "we:customFunctionIds").map((one) => one.textContent)).toEqual([
      "_xldudf_FJV_ARSKOSTNAD",
      "_xldudf_FJV_SPECIFIKATION",
    ]);
  });
});

test("a setting is a property of the add-in, in JSON", () => {
  const [{ name, value }] = attributes("xl/webextensions/webextension1.xml", "we:property");
  expect([name, JSON.parse(value)]).toEqual(["fjv.prislista", SETTING]);
});

test("a sheet's elements stand in the order that the standard demands, and it prints one page wide", () => {
  const SHEET = "xl/worksheets/sheet1.xml";
  expect(Array.from(elements(SHEET, "worksheet")[0].childNodes, (node) => node.nodeName).join(" ")).toBe(
    "sheetPr dimension sheetViews sheetFormatPr cols sheetData mergeCells conditionalFormatting dataValidations pageMargins pageSetup drawing",
  );
  expect(attributes(SHEET, "pageSetUpPr")).toEqual([{ fitToPage: "1" }]);
  expect(attributes(SHEET, "pageSetup")).toMatchObject([{ paperSize: "9", fitToHeight: "0" }]);
  expect(elements(SHEET, "formula1")[0].textContent).toBe('"exkl,inkl"');
  expect(attributes("xl/drawings/_rels/drawing1.xml.rels", "Relationship")).toMatchObject([
    { Target: "../charts/chart1_1.xml" },
  ]);
  expect(elements("xl/charts/chart1_1.xml", "c:f").map((one) => one.textContent)).toEqual([
    "'Kalkyl'!$B$4",
    "'Kalkyl'!$A$5",
    "'Kalkyl'!$B$5",
  ]);
});

test("the copy with values only has no formula in a cell and nothing of the add-in", () => {
  const copy = partsOf(saved(BOOK, true).bytes);
  expect(Object.entries(copy).join()).not.toMatch(/_xldudf|webextension|<f[ >]/);
  expect(copy["xl/worksheets/sheet1.xml"]).toContain("<v>90840</v>");
});

test("the copy does not say that it follows its inputs", () => {
  const book = bookOf([sheetOf("Blad", { A2: "Gula celler är indata. Ändra dem, så räknas resten om." })]);
  const hint = (valuesOnly: boolean) => XLSX.read(saved(book, valuesOnly).bytes).Sheets.Blad.A2.v;
  expect([hint(false), hint(true)]).toEqual([
    expect.stringMatching(/^Gula/),
    expect.stringContaining("bara värden"),
  ]);
});

test.each([
  ["=A1*2+'Blad 2'!B1", "A1*2+'Blad 2'!B1", false],
  ["=sum(a1:a9,Blad2!B:B)", "SUM(A1:A9,Blad2!B:B)", false],
  ["=SUM(A1:A9*B1:B9)", "SUM(A1:A9*B1:B9)", true],
  ['=IF(Kunder="",-1,)', 'IF(Kunder="",-1,)', true],
  ['=SORT(UNIQUE(A1:A9))&"UNIQUE(FJV.X("', '_xlfn._xlws.SORT(_xlfn.UNIQUE(A1:A9))&"UNIQUE(FJV.X("', true],
  ["=LET(pris,A1,pris*Moms)", "_xlfn.LET(_xlpm.pris,A1,_xlpm.pris*Moms)", true],
  [`="${"a".repeat(256)}"`, `("${"a".repeat(127)}"&"${"a".repeat(127)}"&"aa")`, false],
])("%s is stored as %s", (typed, text, isDynamic) => {
  expect(fileFormula(typed)).toMatchObject({ text, isDynamic });
});

test.each([
  '=FJV.X("Broby",80000;16)',
  "=SUM(A1",
  "=A1+",
  "=80 000*2",
  '="a',
  "=A1,",
  "=FJV.X(”Broby”)",
  "=()",
])("%s, for which Excel would call the file damaged, is saved as text and reported", (f) => {
  const file = saved(bookOf([sheetOf("Blad", { B2: { f, v: "#VALUE!", t: 1 } })]));
  expect(XLSX.read(file.bytes).Sheets.Blad.B2).toMatchObject({ t: "s", v: f });
  expect(file.losses).toEqual(["Formler som Excel inte kan läsa sparades som text (Blad!B2)."]);
});

test("text and sheet names that Excel would refuse are refused by name", () => {
  expect(() => saved(bookOf([sheetOf("Blad", { C3: "a".repeat(32_768) })]))).toThrow(/Blad!C3.*32 767/);
  expect(() => saved(bookOf([sheetOf("2025/26", {})]))).toThrow("”2025/26”");
});

test("a large workbook is saved in steps whose progress rises", () => {
  const cellData = Object.fromEntries(
    Array.from({ length: 9000 }, (_, row) => [row, { 0: { v: row, t: 2 } }]),
  );
  const shares = [...writeXlsx(bookOf([sheetOf("Blad", {}, { cellData })]))];
  expect(new Set(shares).size).toBeGreaterThan(2);
  expect(shares).toEqual(shares.filter((share) => share <= 1).sort((first, second) => first - second));
});
