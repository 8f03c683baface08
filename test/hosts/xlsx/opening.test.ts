// Workbooks in the form that Excel saves, written out by hand.
import XLSX from "@e965/xlsx";
import { strToU8, zipSync } from "fflate";
import { FjvError } from "../../../src/engine/error";
import { readXlsx } from "../../../src/hosts/browser/xlsx/read";
import { areaAt, bookOf, opened, saved, sheetOf } from "./books";

const relations = (...targets: [kind: string, target: string][]) =>
  `<Relationships>${targets.map(([kind, target], index) => `<Relationship Id="rId${index + 1}" Type="http://x/${kind}" Target="${target}"/>`).join("")}</Relationships>`;

function fileOf(
  rows: string,
  { before = "", after = "", workbook = "", styles = "", links = [], parts = {} } = {},
) {
  const all = {
    "_rels/.rels": relations(["officeDocument", "xl/workbook.xml"]),
    "xl/workbook.xml": `<workbook><sheets><sheet name="Blad1" r:id="rId1"/></sheets>${workbook}</workbook>`,
    "xl/_rels/workbook.xml.rels": relations(
      ["worksheet", "worksheets/sheet1.xml"],
      ["styles", "styles.xml"],
      ["theme", "theme.xml"],
    ),
    "xl/theme.xml":
      '<a:theme><a:clrScheme><a:accent1><a:srgbClr val="4472C4"/></a:accent1></a:clrScheme></a:theme>',
    "xl/styles.xml": `<styleSheet>${styles}</styleSheet>`,
    "xl/worksheets/sheet1.xml": `<worksheet>${before}<sheetData>${rows}</sheetData>${after}</worksheet>`,
    "xl/worksheets/_rels/sheet1.xml.rels": relations(...links),
    ...parts,
  };
  return zipSync(Object.fromEntries(Object.entries(all).map(([path, xml]) => [path, strToU8(xml)])), {
    level: 0,
  });
}

function open(...given: Parameters<typeof fileOf>) {
  const { book, losses } = opened(fileOf(...given));
  const [sheet] = book.sheets;
  const cell = (address: string) => sheet.cellData[areaAt(address).row]?.[areaAt(address).column];
  return { book, sheet, cell, losses };
}

test("a filled-down formula is given to each of its cells", () => {
  const { cell, losses } = open(
    '<row r="1"><c r="B1"><f t="shared" ref="B1:C2" si="0">A1*$A$1+SUM(A:A,A$1)&amp;"A1"</f><v>1</v></c></row>' +
      '<row r="2"><c r="C2"><f t="shared" si="0"/><v>2</v></c></row>',
  );
  expect([cell("C2").f, losses]).toEqual(['=B2*$A$1+SUM(B:B,B$1)&"A1"', []]);
});

const spillOf = (formula: string) =>
  `<row r="1"><c r="A1" t="str" cm="1"><f t="array" ref="A1:A2">${formula}</f><v>Post</v></c>` +
  '<c r="B1"><f>SUM(_xlfn.ANCHORARRAY(A1))</f><v>7</v></c></row><row r="2"><c r="A2"><v>7</v></c></row>';

test("an FJV formula gets room to spill, and A1# becomes the spill's address", () => {
  const { cell, sheet, losses } = open(spillOf('_xldudf_FJV_PRISLISTA("Broby")'));
  expect([cell("A1").f, cell("A2"), cell("B1").f]).toEqual([
    '=FJV.PRISLISTA("Broby")',
    undefined,
    "=SUM($A$1:$A$2)",
  ]);
  expect(sheet.spilled[1][0].v).toBe(7);
  expect(losses).toEqual([expect.stringMatching(/spill.*fasta områden.*Blad1!B1/)]);
});

test.each([
  "_xldudf_ANNAT_PRIS(1)",
  "_xlfn.STOCKHISTORY(1)",
  "[1]Blad1!A1:A2",
  "'[1]Ett blad'!A1:A2",
  "Utifrån*2",
])("%s cannot be calculated here, so its saved results stay as values", (formula) => {
  const workbook = '<definedNames><definedName name="Utifrån">[1]Blad1!$A$1</definedName></definedNames>';
  const { cell, losses } = open(spillOf(formula), { workbook });
  expect([cell("A1"), cell("A2")]).toEqual([
    { v: "Post", t: 1 },
    { v: 7, t: 2 },
  ]);
  expect(losses).toEqual(
    expect.arrayContaining([
      expect.stringMatching(/fasta värden \(Blad1!A1\)/),
      expect.stringMatching(/^Namn.*Utifrån/),
    ]),
  );
});

test.each([
  ["Kunder[#All]", "$B$2:$D$6"],
  ["Kunder[]", "$B$3:$D$5"],
  ["Kunder", "$B$3:$D$5"],
  ["Kunder[Effekt '[kW']]", "$C$3:$C$5"],
  ["Kunder[[#Headers],[#Data],[Kund]:[Effekt '[kW']]]", "$B$2:$C$5"],
  ["Kunder[[#Totals],[kWh]]", "$D$6"],
  ["Kunder[[#This Row],[kWh]]", "D4"],
])("the table reference %s becomes %s", (reference, address) => {
  const columns = ["Kund", "Effekt [kW]", "kWh"].map((name) => `<tableColumn name="${name}"/>`).join("");
  const { cell, losses } = open(`<row r="4"><c r="F4"><f>SUM(${reference})+1</f><v>1</v></c></row>`, {
    links: [["table", "../table1.xml"]],
    parts: {
      "xl/table1.xml": `<table displayName="Kunder" ref="B2:D6" totalsRowCount="1">${columns}</table>`,
    },
  });
  expect(cell("F4").f).toBe(`=SUM(${address})+1`);
  expect(losses).toEqual([
    expect.stringMatching(/fasta områden/),
    expect.stringMatching(/^Excel-tabellernas/),
  ]);
});

const STYLES =
  '<fonts><font><sz val="11"/><name val="Calibri"/></font><font><b/><i val="0"/><sz val="11"/><color indexed="10"/><name val="Calibri"/></font></fonts>' +
  '<fills><fill/><fill><patternFill patternType="solid"><fgColor theme="4" tint="-0.249977111117893"/></patternFill></fill></fills>' +
  '<cellXfs><xf numFmtId="0" fontId="0"/><xf numFmtId="14" fontId="1" fillId="1"/></cellXfs>';

test("colours come from the theme and the old palette, and a column's format stays off a cell that has its own", () => {
  const { book, sheet, cell } = open(
    '<row r="1"><c r="A1" s="1"><v>46023</v></c><c r="B1"><v>5</v></c></row>',
    {
      styles: STYLES,
      before: '<cols><col min="2" max="16384" width="20" style="1"/></cols>',
    },
  );
  // Excel calls it "Blue, Accent 1, Darker 25%" and gives 2F5496, a step away.
  expect(book.styles[cell("A1").s]).toEqual({
    bl: 1,
    cl: { rgb: "#FF0000" },
    bg: { rgb: expect.stringMatching(/^#2F5[45]9[67]$/) },
    n: { pattern: "yyyy-mm-dd" },
  });
  expect(book.styles[cell("B1").s]).toEqual({ bl: null, cl: null, bg: null, n: null });
  expect([sheet.columnData[25].w, sheet.columnData[26]]).toEqual([140, undefined]);
});

test("dates that count from 1904 are moved, and that is said", () => {
  const { cell, losses } = open(
    '<row r="1"><c r="A1" s="1"><v>44561</v></c><c r="B1"><v>44561</v></c></row>',
    {
      styles: STYLES,
      workbook: '<workbookPr date1904="1"/>',
    },
  );
  expect([cell("A1").v, cell("B1").v, losses]).toEqual([46023, 44561, [expect.stringContaining("1904")]]);
});

test("what has no place here is named, with its sheet", () => {
  const { sheet, losses } = open('<row r="1"><c r="H1" t="inlineStr"><is><t>a, b</t></is></c></row>', {
    links: [
      ["comments", "../comments1.xml"],
      ["drawing", "../drawing1.xml"],
    ],
    parts: { "xl/drawing1.xml": "<xdr:wsDr><xdr:twoCellAnchor><xdr:pic/></xdr:twoCellAnchor></xdr:wsDr>" },
    after:
      '<autoFilter ref="A1:B2"/><conditionalFormatting sqref="A1:A1048576"><cfRule type="iconSet" priority="1"/>' +
      '<cfRule type="cellIs" operator="lessThan" priority="2"><formula>$C$1</formula></cfRule></conditionalFormatting>' +
      '<dataValidations><dataValidation type="whole" sqref="A1"/><dataValidation type="list" sqref="B1"><formula1>$H$1:$H$9</formula1></dataValidation></dataValidations>',
  });
  expect(losses.map((loss) => /^\S+/.exec(loss)[0]).sort()).toEqual([
    "Bilder",
    "Dataverifiering",
    "Filter",
    "Kommentarer",
    "Villkorsstyrda",
  ]);
  expect(losses.every((loss) => loss.endsWith("(Blad1)."))).toBe(true);
  expect(sheet.rules).toMatchObject([{ ranges: [{ endRow: 999 }], rule: { value: "=A1<($C$1)" } }]);
  expect(sheet.custom.dropDowns).toEqual([{ area: areaAt("B1"), choices: ["a, b"] }]);
});

test("a file from another program opens", () => {
  const other = XLSX.utils.book_new(
    XLSX.utils.aoa_to_sheet([["0123", 1.5, true, { t: "n", f: "B1*2" }]]),
    "Data",
  );
  const { book } = opened(new Uint8Array(XLSX.write(other, { type: "array", bookType: "xlsx" })));
  expect(book.sheets[0].cellData[0]).toMatchObject({
    0: { v: "0123", t: 4 },
    1: { v: 1.5 },
    2: { v: 1, t: 3 },
    3: { f: "=B1*2" },
  });
});

describe("a file that cannot be opened", () => {
  const ROW = '<row r="1"><c r="A1"><v>90840</v></c></row>';
  const changed = (bytes: Uint8Array, from: string, to: string) =>
    Buffer.from(Buffer.from(bytes).toString("latin1").replace(from, to), "latin1");
  function claimingSize(size: number) {
    const bytes = Buffer.from(fileOf(ROW));
    bytes.writeUInt32LE(size, bytes.lastIndexOf("PK\x01\x02") + 24);
    return bytes;
  }

  test.each([
    ["empty", () => new Uint8Array(), /ingen arbetsbok/],
    ["CSV", () => strToU8("Kund;kWh\nA;1"), /CSV-fil läser du in i panelen/],
    ["another zip", () => zipSync({ "a.txt": strToU8("a") }), /ingen arbetsbok/],
    ["cut short", () => fileOf(ROW).slice(0, 900), /skadad/],
    ["changed in one digit", () => changed(fileOf(ROW), "90840", "90841"), /skadad/],
    ["not XML", () => fileOf("<row><c></row>"), /skadad/],
    ["without its strings", () => fileOf('<row r="1"><c r="A1" t="s"><v>3</v></c></row>'), /skadad/],
    ["past the last row", () => fileOf('<row r="1048577"/>'), /skadad/],
    ["too large", () => new Uint8Array(51 * 2 ** 20), /gränsen är 50 MB/],
    ["too large unpacked", () => claimingSize(300 * 2 ** 20), /uppackad/],
  ])("%s", (_, bytes, message) => {
    expect(() => opened(bytes())).toThrow(message);
  });

  test("with too many cells is refused before most of them have been read", () => {
    const rows = `<row>${'<c s="1"/>'.repeat(100)}</row>`.repeat(40_000);
    const steps = readXlsx(
      fileOf(rows, { styles: STYLES, before: '<dimension ref="A1:CV40000"/>' }),
      "Stor",
      () => true,
    );
    let done = 0;
    expect(() => {
      for (const share of steps) done = share;
    }).toThrow("3 miljoner celler");
    expect(done).toBeLessThan(0.2);
  });

  test("is refused or read as it was, wherever a byte is damaged", () => {
    const { bytes } = saved(bookOf([sheetOf("Blad", { A1: 90840, B1: "Broby" })]));
    const cellsIn = (file: Uint8Array) =>
      opened(file).book.sheets.map(({ cellData }) => Object.values(cellData[0]).map(({ v }) => v));
    for (let at = 0; at < bytes.length; at += 13) {
      let outcome;
      try {
        outcome = cellsIn(bytes.with(at, bytes[at] ^ 4));
      } catch (error) {
        outcome = error instanceof FjvError ? "refused" : error;
      }
      expect(["refused", [[90840, "Broby"]]]).toContainEqual(outcome);
    }
  });
});
