import { priceTable } from "../helpers";
import { APRIL, audit, FIGURES, IN_MARCH, judged, MARCH, statuses } from "./storfors";

test.each([
  [{ Månad: "2025-04", Förbrukningsmånad: "2025-03" }],
  [{ Period: "2025-04", Leveransperiod: "2025-03" }],
  [{ Period: 2025, Månad: 3 }],
  [{ "Föregående avläsningsdatum": "2025-03-01", Avläsningsdatum: "2025-04-01" }],
  [{ Månad: "2025-03", "Föregående avläsningsdatum": "2025-02-27", Avläsningsdatum: "2025-03-30" }],
  [{ Månad: "2025-03", "Antal dagar": 30 }],
])("the delivery is in March with %j", (period) => {
  expect(judged({ ...period, ...FIGURES, Fakturerat: MARCH.inkl })).toMatchObject({
    period: "2025-03",
    status: "OK",
  });
});

test.each([
  ["Rabatt", 500, -500],
  ["Avdrag (kr)", -500, -500],
  ["Tillägg", 500, 500],
  ["Fakturaavgift exkl. moms", 40, 50],
  ["Korrigering (kr)", -500, -500],
])("a column %s with %d is counted and named", (header, value, change) => {
  const row = { ...IN_MARCH, [header]: value };
  const named = expect.stringContaining(header);
  expect(judged({ ...row, Belopp: MARCH.inkl + change })).toMatchObject({ status: "OK", reason: named });
  expect(judged({ ...row, Belopp: MARCH.inkl })).toMatchObject({ status: "OK", reason: named });
  expect(judged({ ...row, Belopp: MARCH.inkl - change })).toMatchObject({
    status: "Avvikelse",
    reason: named,
  });
});

test("Övrigt is in the billed amount's basis, and the other is only offered", () => {
  const billed = { ...IN_MARCH, "Summa inkl. moms": MARCH.inkl + 500 };
  expect(judged({ ...billed, Övrigt: 400 })).toMatchObject({
    status: "Avvikelse",
    difference: 100,
    reason: expect.stringContaining('"Övrigt exkl. moms"'),
  });
  expect(judged({ ...billed, "Övrigt exkl. moms": 400 }).status).toBe("OK");
});

test.each([90, 90_000])("a month in MWh beside a year of %d gets advice that helps", (year) => {
  const row = { ...IN_MARCH, Förbrukning: 9, Årsförbrukning: year, Fakturerat: MARCH.inkl };
  expect(judged(row).reason).toContain('"enhet=MWh"');
  expect(judged(row, "enhet=MWh").status).toBe("OK");
});

test("a year in MWh beside a month in kWh gets no advice that would move both", () => {
  const { status, reason } = judged({ ...IN_MARCH, Årsförbrukning: 90, Fakturerat: MARCH.inkl });
  expect([status, reason.includes("enhet=")]).toEqual(["Fel", false]);
});

test("an unknown deviation on a use that looks like MWh says so", () => {
  const row = { ...IN_MARCH, Förbrukning: 9 };
  expect(judged({ ...row, Fakturerat: MARCH.inkl + 77 }).reason).toMatch(/^Okänd.*"enhet=MWh"/);
  expect(judged({ ...row, Fakturerat: 1100 }).reason).not.toContain("enhet=");
});

test.each(["Moms (kr)", "Moms SEK"])("%s is the VAT and not the amount", (header) => {
  expect(judged({ ...IN_MARCH, "Belopp (kr)": MARCH.exkl, [header]: MARCH.vat }).status).toBe("OK");
});

test("kolumn tid names the period", () => {
  expect(judged({ När: "2025-03", ...FIGURES, Belopp: MARCH.inkl }, "kolumn tid=A").status).toBe("OK");
});

describe("a list in kWh/dygn", () => {
  const list = priceTable(["Moms", "exkl"], ["Effektavgift", 60, "kr/(kWh/dygn)"], ["Energi", 700, "kr/MWh"]);
  const cause = (columns) => judged({ Månad: "2026-01", Förbrukning: 20_000, ...columns }, null, list).reason;

  test("49,6 kW billed as 50 kW", () => {
    expect(cause({ "Effekt (kW)": 49.6, "Belopp exkl. moms": 14_000 + 6000 })).toMatch(/^Avrundad effekt/);
  });

  test("50 kW billed as 50 kWh/dygn", () => {
    expect(cause({ Effekt: 1200, "Belopp exkl. moms": 14_000 + 250 })).toMatch(/^Fel enhet: .* 24 gånger/);
  });
});

describe("lines", () => {
  const HEADER = ["Fakturanr", "Period", "Artikel", "Kvantitet", "Enhet", "Belopp exkl. moms"];
  const lines = (number, period, energy, sign = 1) => [
    [number, period, "Energi", 9000 * sign, "kWh", energy * sign],
    [number, period, "Distributionsavgift", 40, "kW", 783.33 * sign],
  ];
  const march = lines(1, "2025-03", 10377);

  test.each([
    [1, 1],
    [1, 2],
    [2, 2],
  ])("invoice 1 is credited under number %d and billed again under %d", (credit, again) => {
    const rows = audit([
      HEADER,
      ...lines(1, "2025-04", 10377),
      ...lines(credit, "2025-04", 10377, -1),
      ...lines(again, "2025-04", 8397),
    ]);
    expect([rows[0], rows[2], rows[4]]).toMatchObject([
      { status: "OK", reason: expect.stringMatching(/^Krediterad/) },
      { status: "OK", reason: expect.stringMatching(/^Kreditfaktura/) },
      { status: "OK", computed: APRIL.exkl },
    ]);
  });

  test("a line's unit is not that of the year's use", () => {
    const table = [
      [...HEADER, "Årsförbrukning"],
      [1, "2026-01", "Fast avgift", 1, "mån", 3000 / 12, 80_000],
      [1, "2026-01", "Effektavgift", 18, "kW", (18 * 1700) / 12, 80_000],
      [1, "2026-01", "Energi", 12, "MWh", 12 * 800, 80_000],
    ];
    expect(audit(table, null, "broby")[0]).toMatchObject({ status: "OK", difference: 0 });
  });

  test("a line of VAT that the other lines include is not added", () => {
    const table = [
      [...HEADER.slice(0, 5), "Belopp"],
      [1, "2025-03", "Energi", 9000, "kWh", 12971.25],
      [1, "2025-03", "Effekt", 40, "kW", 979.16],
      [1, "2025-03", "Moms", "", "", MARCH.vat],
    ];
    expect(audit(table)[0]).toMatchObject({ status: "OK", billed: MARCH.inkl });
  });

  test("an invoice that is exported twice is a duplicate", () => {
    expect(statuses([HEADER, ...march, ...march])).toEqual(["Granska", "", "Granska", ""]);
  });

  test.each([
    [["Förbrukning", 9000, "kWh", ""], "OK"],
    [["Beräknad årsförbrukning", 90_000, "kWh", 0], "OK"],
    [["Uppmätt maxeffekt", 55, "kW", 0], "OK"],
    [["Påm.avgift", 1, "st", 60], "OK"],
    [["Energideklaration", 1, "st", 160], "Granska"],
    [["Effektvakt", 1, "st", 160], "Granska"],
    [["Elförbrukning", 500, "kWh", 600], "Granska"],
  ])("a right invoice with the line %j is %s", (line, status) => {
    expect(audit([HEADER, ...march, [1, "2025-03", ...line]])[0]).toMatchObject({ status, difference: 0 });
  });
});
