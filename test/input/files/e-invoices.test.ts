import fc from "fast-check";
import { strToU8, zipSync } from "fflate";
import { FjvError } from "../../../src/engine/error";
import { FJV } from "../../../src/functions";
import { readEInvoices } from "../../../src/input/files/e-invoices/read-invoices";
import { readTable } from "../../../src/input/files/read-table";
import { finish } from "../../../src/input/steps";
import { audit, MARCH } from "../../functions/audit/storfors";
import { column, SEEDED, serial } from "../../functions/helpers";
import { ublOf } from "./ubl-writer";

const SITE = "735999000000000123";
const CAPACITY = ["Effektavgift", 40, "KWT", 783.33];
const ENERGY = ["Energi", 9, "MWH", 10377];
const RIGHT = { number: "007", days: ["2025-03-01", "2025-03-31"], siteId: SITE, lines: [CAPACITY, ENERGY] };
const XML = ublOf(RIGHT);

const read = (xml) => readTable(typeof xml === "string" ? strToU8(xml) : xml, "faktura.xml");
const zipOf = (files) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, strToU8(text)])));
const judged = async (changes) => audit(await read(ublOf({ ...RIGHT, ...changes })), "läsning=strikt");

test("an invoice gives a row for each line, then for each allowance and charge", async () => {
  const own = { site: "12", days: ["2025-04-01", undefined] };
  const lines = [ENERGY, ["Abonnemang", 90, "DAY", 300, own], ["Rör", 2, "MTR", 50]];
  const table = await read(
    ublOf({
      ...RIGHT,
      lines,
      charges: [
        ["Kampanj", -100],
        ["Frakt", 20],
      ],
      prepaid: 5000,
    }),
  );
  const [first, last] = [serial("2025-03-01"), serial("2025-03-31")];
  expect(table.map((row) => row.slice(0, 9))).toEqual([
    [
      "Fakturanr",
      "Kund",
      "Anläggning",
      "Från",
      "Till",
      "Artikel",
      "Kvantitet",
      "Enhet",
      "Belopp (exkl. moms)",
    ],
    ["007", "Brf Ängen", SITE, first, last, "Energi", 9, "MWh", 10377],
    ["007", "Brf Ängen", "12", last + 1, "", "Abonnemang", 90, "dagar", 300],
    ["007", "Brf Ängen", SITE, first, last, "Rör", 2, "MTR", 50],
    ["007", "Brf Ängen", SITE, first, last, "Kampanj", "", "", -100],
    ["007", "Brf Ängen", SITE, first, last, "Frakt", "", "", 20],
  ]);
});

test("a credit note is negated, and a negative invoice keeps its signs", async () => {
  const lines = [ENERGY, ["Avdrag", -1, "EA", -77]];
  const negative = lines.map(([article, quantity, unit, amount]) => [article, -quantity, unit, -amount]);
  const note = await read(ublOf({ ...RIGHT, root: "CreditNote", lines }));
  expect([column(note, "Kvantitet"), column(note, "Belopp")]).toEqual([
    [-9, 1],
    [-10377, 77],
  ]);
  expect(await read(ublOf({ ...RIGHT, lines: negative }))).toEqual(note);
});

test("the place of delivery is the last resort for the site, and no period is guessed", async () => {
  const more =
    "<cac:Delivery><cac:DeliveryLocation><cbc:ID>0042</cbc:ID></cac:DeliveryLocation></cac:Delivery>";
  const table = await read(ublOf({ lines: RIGHT.lines, more }));
  expect(table[1].slice(2, 5)).toEqual(["0042", "", ""]);
  expect(audit(table)[0].status).toBe("Fel");
});

const ATTACHMENT = `<cac:AdditionalDocumentReference><cbc:ID>1</cbc:ID><cac:Attachment><cbc:EmbeddedDocumentBinaryObject>${"QUJD".repeat(200_000)}</cbc:EmbeddedDocumentBinaryObject></cac:Attachment></cac:AdditionalDocumentReference>`;

test.each([
  ["other prefixes", XML.replaceAll("cbc", "b").replaceAll("cac", "cbc")],
  ["a foreign element of a known name", XML.replace("<cbc:ID>", '<x:ID xmlns:x="urn:x">9</x:ID><cbc:ID>')],
  [
    "an envelope",
    `<StandardBusinessDocument xmlns="urn:sbdh"><Header/>${XML.replace(/<\?.*\?>/, "")}</StandardBusinessDocument>`,
  ],
  ["an attached PDF", ublOf({ ...RIGHT, more: ATTACHMENT })],
  [
    "VAT in a second currency",
    ublOf({
      ...RIGHT,
      more: '<cac:TaxTotal><cbc:TaxAmount currencyID="EUR">250</cbc:TaxAmount></cac:TaxTotal>',
    }),
  ],
  [
    "no VAT category on its lines",
    XML.replace(/<cac:ClassifiedTaxCategory>.*?<\/cac:ClassifiedTaxCategory>/gs, ""),
  ],
  ["ISO-8859-1", Buffer.from(XML.replace("UTF-8", "ISO-8859-1"), "latin1")],
  ["UTF-16", Buffer.from(`\ufeff${XML.replace("UTF-8", "UTF-16")}`, "utf16le")],
  [
    "a byte-order mark, indents and CDATA",
    `\ufeff${XML.replace(/>(Energi|10377.00)</g, ">\r\n  <![CDATA[$1]]>\r\n<")}`,
  ],
])("the table is the same with %s", async (_, xml) => {
  expect(await read(xml)).toEqual(await read(XML));
});

test.each([
  ["another currency", XML.replaceAll("SEK", "EUR"), /EUR.*SEK/],
  ["one amount in another currency", XML.replace('"SEK">783.33', '"NOK">783.33'), /NOK/],
  ["a line that is not in the total", XML.replace(">10377.00<", ">10377.01<"), /13 950,42 kr.*13 950,41 kr/],
  ["a wrong amount to pay", XML.replace(">13950.00<", ">13951.00<"), /summa stämmer inte/],
  ["VAT that its rates do not give", XML.replaceAll(">25<", ">12<"), /momssatser ger 1 339,24 kr/],
  ["a decimal comma", XML.replace("783.33", "783,33"), /inte ett tal/],
  ["a day that does not exist", XML.replace("03-31", "02-30"), /inget datum/],
  [
    "a credit's type code on a positive invoice",
    ublOf({ ...RIGHT, more: "<cbc:InvoiceTypeCode>381</cbc:InvoiceTypeCode>" }),
    /kreditnota/,
  ],
  ["an order", XML.replaceAll(/Invoice(?=[ >-])/g, "Order"), /ingen faktura/],
  [
    "Svefaktura",
    '<Invoice xmlns="urn:sfti:documents:BasicInvoice:1:0"/>',
    /Svefaktura.*leverantören.*Peppol/,
  ],
  ["a PDF", "%PDF-1.7", /leverantören.*Peppol/],
  [
    "an entity",
    XML.replace("\n", '<!DOCTYPE x [<!ENTITY a "aa"><!ENTITY b "&a;&a;">]>').replace("Energi", "&b;"),
    /DOCTYPE/,
  ],
  ["deep nesting", ublOf({ ...RIGHT, more: "<a>".repeat(100_000) }), /50 nivåer/],
  ["a file that is cut", XML.slice(0, -200), /skadad/],
  ["a zip with no readable invoice", zipOf({ "a.pdf": "%PDF-1.7" }), /"a.pdf".*Peppol/],
])("%s is refused by name", async (_, xml, reason) => {
  const error = await read(xml).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(FjvError);
  expect(error.message).toMatch(reason);
  expect(error.message).toBe(error.reason);
});

describe("many files", () => {
  const april = ublOf({ ...RIGHT, number: 8, days: ["2025-04-01", "2025-04-30"] });
  const zip = zipOf({
    "b/10.xml": april,
    "b/9.xml": XML,
    "b/1.xml": XML.replaceAll("SEK", "DKK"),
    "__MACOSX/b/._9.xml": "x",
  });

  test("a zip is read by file name, and a refused file is a row that the check cannot pass", async () => {
    const table = await readTable(zip, "fakturor.zip");
    expect(column(table, "Fakturanr")).toEqual(["007", "007", "8", "8", "b/1.xml"]);
    const results = audit(table, "läsning=strikt");
    expect(results.map(({ status }) => status)).toEqual(["OK", "", "Avvikelse", "", "Fel"]);
    expect(results[4].reason).toMatch(/"1.xml" är inte läst.*DKK/);
  });

  test("files and zips give one table, and a list of those that were refused", () => {
    const files = {
      "z.zip": zip,
      "a.xml": strToU8(april),
      "c.csv": strToU8("a;b"),
      "d.zip": zip.subarray(0, 900),
    };
    const { rows, invoiceCount, refused } = finish(
      readEInvoices(Object.entries(files).map(([name, bytes]) => ({ name, bytes }))),
    );
    expect([column(rows, "Fakturanr").join(" "), invoiceCount]).toEqual(["8 8 007 007 8 8", 3]);
    expect(refused.map(({ name }) => name)).toEqual(["c.csv", "d.zip", "z.zip/b/1.xml"]);
  });

  test("an invoice that comes twice is a duplicate", async () => {
    const results = audit(await readTable(zipOf({ "1.xml": XML, "2.xml": XML }), "a.zip"));
    expect([results[0], results[2]]).toMatchObject(
      Array(2).fill({ billed: MARCH.exkl, reason: expect.stringMatching(/^Dubblett/) }),
    );
  });
});

describe("in the invoice check", () => {
  test("each site is judged by itself", async () => {
    const lines = [
      [...CAPACITY, { site: "1" }],
      [...CAPACITY, { site: "2" }],
      [...ENERGY, { site: "1" }],
      [...ENERGY.with(3, 8397), { site: "2" }],
    ];
    expect(await judged({ lines })).toMatchObject([
      { status: "OK", reason: "" },
      { status: "Avvikelse", difference: -1980 },
      {},
      {},
    ]);
  });

  test.each([0, 12])("heat at %d %% VAT is not OK, though a reminder without VAT is", async (rate) => {
    const [heat] = await judged({ lines: [CAPACITY, [...ENERGY, { rate }]] });
    expect(heat).toMatchObject({ status: "Granska", reason: expect.stringMatching(/^Momssats/) });
    expect(
      (await judged({ lines: [CAPACITY, ENERGY, ["Påminnelseavgift", 1, "EA", 60, { rate }]] }))[0].status,
    ).toBe("OK");
  });

  test.each(["Energiskatt", "Koldioxidskatter", "Energy tax", "Energi, statlig avgift"])(
    "the kWh that %s repeats are not summed",
    async (article) => {
      const [result] = await judged({ lines: [CAPACITY, ENERGY, [article, 9, "MWH", 450]] });
      expect(result).toMatchObject({
        status: "Granska",
        difference: 0,
        reason: expect.stringContaining(`${article} 450,00 kr`),
      });
    },
  );

  test("a line's note marks estimated use, and tells two meters apart", async () => {
    const noting = async (...notes) =>
      (await judged({ lines: [CAPACITY, ...notes.map((note) => [...ENERGY, { note }])] }))[0].reason;
    expect(await noting("Beräknad förbrukning")).toMatch(/^Preliminär/);
    expect(await noting("Beräknad årsförbrukning 80 MWh")).toBe("");
    expect(await noting("Mätare 1", "Mätare 2")).toBe("");
    expect(await noting("Mätare 1", "Mätare 1")).toMatch(/^Dubblett/);
  });
});

test("a damaged invoice or zip gives a table that the check takes, or a clear error", async () => {
  const pieces = ublOf({ ...RIGHT, charges: [["Rabatt", -10]] }).split(/(?=<)|(?<=>)/);
  const place = fc.nat(pieces.length - 1);
  const text = fc.oneof(
    fc.constantFrom(
      "",
      "-",
      "0",
      "1e999",
      "NaN",
      "9".repeat(400),
      "0.".padEnd(30, "1"),
      "&x;",
      "2025-13-01",
      "__proto__",
    ),
    fc.string(),
  );
  const edit = fc
    .tuple(
      place,
      fc.oneof(
        text,
        place.map((at) => pieces[at]),
      ),
    )
    .map(
      ([at, piece]) =>
        (all) =>
          all.with(at, piece),
    );
  const textPlace = fc.constantFrom(...pieces.flatMap((piece, at) => (/^[^<\n]/.test(piece) ? at : [])));
  const retype = fc.tuple(textPlace, text).map(
    ([at, piece]) =>
      (all) =>
        all.with(at, piece),
  );
  const xml = fc
    .array(fc.oneof(edit, retype, retype), { minLength: 1, maxLength: 2 })
    .map((edits) => strToU8(edits.reduce((all, change) => change(all), pieces).join("")));
  const zip = zipOf({ "1.xml": XML, "2.xml": XML });
  const brokenZip = fc.tuple(fc.nat(zip.length - 1), fc.nat(255)).map(([at, byte]) => zip.with(at, byte));
  const outcomes = new Set();
  await fc.assert(
    fc.asyncProperty(fc.oneof(xml, xml, brokenZip), async (bytes) => {
      try {
        const table = await read(bytes);
        outcomes.add("table");
        expect(table.flat().filter((cell) => cell === undefined || Number.isNaN(cell))).toEqual([]);
        FJV.FAKTURAKONTROLL(table, "storfors-2025");
      } catch (error) {
        if (!(error instanceof FjvError)) throw error;
        outcomes.add("error");
      }
    }),
    { ...SEEDED, numRuns: 300 },
  );
  expect(outcomes.size).toBe(2);
});
