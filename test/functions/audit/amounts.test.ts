import { FJV } from "../../../src/functions";
import { auditAtOnce } from "../../../src/functions/audit/calculation";
import { refusal } from "../helpers";
import { APRIL, audit, MARCH } from "./storfors";

const { exkl, vat, inkl } = MARCH;
const march = (columns, use = 9000) => [
  ["Kund", "Månad", "Förbrukning", "Effekt", ...Object.keys(columns)],
  ["A", "2025-03", use, 40, ...Object.values(columns)],
];

test.each([
  [{ Belopp: exkl, Moms: vat }],
  [{ Belopp: inkl, "Varav moms": vat }],
  [{ Belopp: inkl, Momssats: "25 %" }],
  [{ Belopp: exkl, "Moms %": 25, Momsbelopp: vat }],
  [{ Belopp: exkl, Summa: inkl }],
  [{ Belopp: exkl, "Summa inkl. moms": inkl }],
  [{ Netto: exkl, Moms: vat, Brutto: inkl }],
  [{ Nettobelopp: exkl }],
  [{ "Belopp (exkl. 25 % moms)": exkl }],
  [{ "Summa exkl. moms": exkl, "Summa moms": vat, "Summa inkl. moms": inkl }],
  [{ "Belopp exkl. moms": exkl, Moms: vat, Öresavrundning: -0.41, "Att betala": 13950 }],
  [{ "Belopp inkl. moms": inkl, Betalt: inkl, "Att betala": 0 }],
  [{ "Belopp inkl. moms": inkl, Betalt: 5000, "Att betala": inkl - 5000 }],
  [{ "Energi (kr)": 10377, "Effekt (kr)": 783.33, "Totalt exkl. moms": exkl }],
  [{ Kostnad: 4711, "Att betala": inkl }],
  [{ "Kostnad inkl. moms": 4711, Belopp: inkl }],
  [{ "Belopp inkl. moms": inkl, Övrigt: 60, "Att betala": inkl + 60 }],
  [{ Övrigt: 500, "Belopp exkl. moms": exkl + 500 }],
  [{ Övrigt: 500, Belopp: exkl + 500, Moms: vat + 125 }],
  [{ "Övrigt exkl. moms": 500, Fakturerat: inkl + 625 }],
  [{ Övrigt: "1 234,50-", Fakturerat: 12715.91 }],
  [{ Påminnelseavgift: 60, Fakturerat: inkl }],
  [{ Påminnelseavgift: 60, Fakturerat: inkl + 60 }],
])("a right invoice is OK with the money columns %j", (columns) => {
  expect(audit(march(columns))).toMatchObject([{ status: "OK" }]);
});

test("a mistake is still found where Moms shows the basis", () => {
  const table = march({ Belopp: exkl, Moms: vat }).with(1, ["A", "2025-04", 9000, 40, exkl, vat]);
  expect(audit(table)).toMatchObject([
    { computed: APRIL.exkl, reason: expect.stringMatching(/^Fel säsongspris: .*november–mars/) },
  ]);
});

test("a rate under Moms leaves the basis open, so a deviation asks for it", () => {
  const table = march({ Belopp: exkl, Moms: "25 %" });
  expect(audit(table)).toMatchObject([{ status: "Fel", reason: expect.stringContaining('"belopp=exkl"') }]);
  expect(audit(table, "belopp=exkl")).toMatchObject([{ status: "OK" }]);
});

test.each([
  [{ Belopp: inkl, Summa: 4711 }, /"Belopp" och "Summa"/],
  [{ Belopp: 4711, "Att betala": inkl }, /"Att betala" och "Belopp"/],
  [{ Betalt: inkl, "Att betala": 0 }, /"Att betala".*"Betalt"/],
  [{ "Korrigering (kWh)": -200, Fakturerat: inkl }, /Korrigering/],
])("the columns %j are refused by name", (columns, message) => {
  expect(refusal(() => audit(march(columns))).message).toMatch(message);
});

describe("a cause that may lie in our reading", () => {
  const causeOf = (table, options = null) => {
    return auditAtOnce(table, "Storfors", options).invoices[0].findings[0];
  };

  test.each([
    ["missing-vat", march({ Fakturerat: exkl }), "belopp=exkl", "belopp=inkl"],
    ["wrong-unit", march({ Fakturerat: inkl }, 9), "enhet=MWh", "enhet=kWh"],
  ])("%s gives the val that settles it", (kind, table, option, opposite) => {
    expect(causeOf(table)).toMatchObject({ kind, doubt: { option } });
    expect(audit(table)[0].reason).toContain(option);
    expect(audit(table, option)).toMatchObject([{ status: "OK" }]);
    expect(causeOf(table, opposite)).toMatchObject({ kind, doubt: undefined });
  });

  test("is certain where the table states the unit or the basis", () => {
    expect(causeOf(march({ "Fakturerat inkl. moms": exkl }))).toMatchObject({
      kind: "missing-vat",
      doubt: undefined,
    });
    expect(causeOf(march({ Fakturerat: inkl }, "9 kWh"))).toMatchObject({
      kind: "wrong-unit",
      doubt: undefined,
    });
  });
});

describe("use in MWh without a unit", () => {
  test("is refused for a month that is under both limits, and for a year", () => {
    expect(refusal(() => FJV.MANADSKOSTNAD("broby", "2025-01", 12, 16, null, 80000)).message).toMatch(/MWh/);
    expect(refusal(() => FJV.FAKTURA("Storfors", [["2025-01-01", "2025-12-31"]], 193, 100)).message).toMatch(
      /MWh/,
    );
    // 3 000 / 12 + 16 × 1 700 / 12 + the energy
    expect(FJV.MANADSKOSTNAD("broby", "2025-01", "12 kWh", 16, null, 80000)).toBe(2526.27);
    expect(FJV.MANADSKOSTNAD("broby", "2025-01", 20, 16, null, 80000)).toBe(2532.67);
  });

  test("is never taken to cover a year's use in kWh", () => {
    const table = (year) => [
      ["Månad", "Förbrukning", "Effekt", year, "Fakturerat exkl. moms"],
      ["2025-01", 12, 16, 80000, 12116.67],
    ];
    expect(audit(table("Årsförbrukning"), "enhet=MWh", "broby")).toMatchObject([
      { status: "Fel", reason: expect.stringMatching(/^Årsförbrukning/) },
    ]);
    expect(audit(table("Årsförbrukning (kWh)"), "enhet=MWh", "broby")).toMatchObject([{ status: "OK" }]);
  });
});

test.each([
  [{ "Mätarställning från": 145210, "Mätarställning till": 154210 }],
  [{ "Föregående mätarställning (MWh)": 145.21, "Aktuell mätarställning (MWh)": 154.21 }],
  [{ "Ingående ställning": 100, "Utgående ställning": 1000, Mätarkonstant: 10 }],
  [{ "Mätarställning fr.o.m.": 0, "Mätarställning t.o.m.": 9000 }],
  [{ Startställning: 1, Slutställning: 2, Förbrukning: 9000 }],
])("the use can be given as %j", (columns) => {
  const table = [
    ["Månad", "Effekt", "Fakturerat", ...Object.keys(columns)],
    ["2025-03", 40, inkl, ...Object.values(columns)],
  ];
  expect(audit(table)).toMatchObject([{ status: "OK", computed: inkl }]);
});

test("a register that falls is no use", () => {
  const table = [
    ["Månad", "Effekt", "Fakturerat", "Mätarställning från", "Mätarställning till"],
    ["2025-03", 40, inkl, 145210, 800],
  ];
  expect(audit(table)).toMatchObject([{ status: "Fel", reason: expect.stringContaining("mätarbyte") }]);
});

test("a credit note may be marked by its type and not by its sign", () => {
  const [header, row] = march({ Fakturatyp: "Debet", Fakturerat: 500 });
  expect(audit([header, row, row.with(4, "Kredit")])).toMatchObject([
    { status: "OK" },
    { status: "OK", billed: -500 },
  ]);
});
