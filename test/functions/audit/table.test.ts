import { FJV } from "../../../src/functions";
import { column, priceTable, refusal } from "../helpers";

/** 1 kr a kWh with VAT, so a right invoice's amount is its use. */
const LIST = priceTable(["Moms", "inkl"], ["Gäller från", "2025-01-01"], ["Energi", 1, "kr/kWh"]);
const audit = (header, rows, options = null) => FJV.FAKTURAKONTROLL([header, ...rows], LIST, options);
const findings = (table) =>
  table.slice(1).map((row) => [row[5], ...(row[6].match(/(?<=^|\. )[^:.]+(?=: )/g) ?? [])].join(" "));

test("a bad, empty or total row never stops the others, and the result lines up", () => {
  const table = audit(
    ["Kund", "Månad", "Förbrukning", "Fakturerat"],
    [
      ["007", "2025-01", 100, 100],
      ["", "", "", ""],
      ["B", "2025-01", "saknas", 100],
      ["C", "2024-12", 100, 100],
      [0, 0, 0, 0],
      ["Summa", "", 300, 300],
    ],
  );
  expect(column(table, "Kund")).toEqual(["007", "", "B", "C", "", ""]);
  expect(column(table, "Status")).toEqual(["OK", "", "Fel", "Fel", "", ""]);
  expect(column(table, "Beräknat").map((amount) => amount.kind ?? amount)).toEqual([
    100,
    "",
    "value",
    "no-price",
    "",
    "",
  ]);
  expect(table[3][6]).toMatch(/Förbrukning "saknas"/);
});

test("the tolerance is 1 kr unless val says otherwise", () => {
  const rows = [
    ["A", "2025-01", 100, 101],
    ["B", "2025-01", 100, 98.99],
  ];
  const header = ["Kund", "Månad", "kWh", "Fakturerat"];
  expect(
    audit(header, rows)
      .slice(1)
      .map((row) => row.slice(4, 6)),
  ).toEqual([
    [1, "OK"],
    [-1.01, "Avvikelse"],
  ]);
  expect(column(audit(header, rows, "tolerans=2"), "Status")).toEqual(["OK", "OK"]);
});

test("each amount is in the VAT basis that its header states", () => {
  const table = audit(
    ["Månad", "Förbrukning (MWh)", "Övrigt inkl. moms", "Fakturerat exkl. moms"],
    [["2025-01", 1, -125, 700]],
  );
  expect(table[0][3]).toBe("Beräknat (exkl. moms)");
  expect(table[1].slice(2, 6)).toEqual([700, 700, 0, "OK"]);
});

test.each([
  [["Fakturerat (utan öresavrundning)"], [100]],
  [["Fakturerat (exkl. avgifter, inkl. moms)"], [100]],
  [["Fakturerat exkl"], [80]],
  [["Fakturerat (netto)"], [80]],
  [
    ["Belopp exkl moms", "Belopp inkl moms"],
    [80, 100],
  ],
  [
    ["Belopp", "Moms", "Totalt"],
    [80, 20, 100],
  ],
])("the amount under %j is read in its own VAT basis", (header, amounts) => {
  expect(
    audit(
      ["Period fr.o.m.", "Period t.o.m.", "kWh", ...header],
      [["2025-01-01", "2025-01-31", 100, ...amounts]],
    )[1].slice(4, 6),
  ).toEqual([0, "OK"]);
});

test("customers of one name are told apart by their numbers", () => {
  const rows = [1, 2].map((number) => ["A", number, "2025-01", 100, 100]);
  expect(findings(audit(["Kund", "Kundnr", "Månad", "kWh", "Fakturerat"], rows))).toEqual(["OK", "OK"]);
});

test("a mistake is found beside an extra amount", () => {
  expect(findings(audit(["Månad", "kWh", "Övrigt", "Fakturerat"], [["2025-01", 1000, 60, 860]]))).toEqual([
    "Avvikelse Moms saknas",
  ]);
});

test("an unknown cause in a later year says that the list may be old", () => {
  const table = audit(
    ["Kund", "Månad", "kWh", "Fakturerat"],
    [
      ["A", "2025-01", 1000, 1037],
      ["B", "2026-01", 1000, 1037],
    ],
  );
  expect(findings(table)).toEqual(["Avvikelse Okänd", "Avvikelse Okänd Prislistan kan vara inaktuell"]);
  expect(table[1][6]).toMatch(/1 037 kWh/);
});

test("sequences are judged per customer and site, in any row order", () => {
  const invoices = [
    ["A", 1, "2025-04-01", "2025-04-30", "Granska Lucka"],
    ["A", 1, "2025-01-01", "2025-01-31", "Granska Dubblett"],
    ["a ", 1, "2025-01-01", "2025-01-31", "Granska Dubblett"],
    ["A", 1, "2025-02-01", "2025-02-28", "OK"],
    ["A", 2, "2025-01-01", "2025-01-31", "OK"],
    ["B", 1, "2025-01-01", "2025-03-31", "Granska Överlapp"],
    ["B", 1, "2025-02-01", "2025-02-28", "Granska Överlapp"],
    ["B", 1, "2025-04-01", "2025-04-30", "OK"],
  ];
  const table = audit(
    ["Kund", "Anläggning", "Från", "Till", "kWh", "Fakturerat"],
    invoices.map((row) => [...row.slice(0, 4), 100, 100]),
  );
  expect(findings(table)).toEqual(invoices.map((row) => row[4]));
  expect(table[1][6]).toMatch(/2025-03/);
});

test("an invoice number may cover one customer's sites, but not two periods", () => {
  const rows = [
    ["A", 1, 7, "2025-01"],
    ["A", 2, 7, "2025-01"],
    ["B", 1, 8, "2025-01"],
    ["B", 1, 8, "2025-02"],
  ];
  const table = audit(
    ["Kund", "Anläggning", "Fakturanr", "Månad", "kWh", "Fakturerat"],
    rows.map((row) => [...row, 100, 100]),
  );
  expect(findings(table)).toEqual(["OK", "OK", "Granska Dubblett", "Granska Dubblett"]);
});

test("a preliminary invoice and a use of 0 are to be reviewed", () => {
  const table = audit(
    ["Kund", "År", "Månad", "kWh", "Fakturerat", "Preliminär"],
    [
      ["A", 2025, "jan", 100, 100, "ja"],
      ["B", 2025, 1, 0, 0, "nej"],
    ],
  );
  expect(findings(table)).toEqual(["Granska Preliminär", "Granska Nollförbrukning"]);
});

test.each([
  [
    [
      ["Kund", "Månad", "kWh"],
      ["A", "2025-01", 1],
    ],
    LIST,
    /saknar Fakturerat/,
  ],
  [
    [
      ["Månad", "kWh", "Förbrukning", "Fakturerat"],
      ["2025-01", 1, 2, 1],
    ],
    LIST,
    /två kolumner/,
  ],
  [
    [
      ["Månad", "kWh", "Fakturerat"],
      ["2025-01", 1, 1],
    ],
    null,
    /Prislista saknas/,
  ],
])("a table that cannot be read is refused: %j", (table, list, message) => {
  expect(refusal(() => FJV.FAKTURAKONTROLL(table, list)).message).toMatch(message);
});
