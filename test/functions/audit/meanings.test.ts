import { FJV } from "../../../src/functions";
import { priceTable, refusal } from "../helpers";
import { APRIL, audit, IN_MARCH, judged, MARCH, statuses } from "./storfors";

const RIGHT = { Kund: "A", ...IN_MARCH, Fakturerat: MARCH.inkl };

describe("the customer's start and end", () => {
  test.each([
    [{ Tillträde: "2025-04-01" }],
    [{ Inflyttningsdatum: "2025-03-16" }],
    [{ Slutdatum: "2024-12-31" }],
    [{ Utflyttning: "2025-03-01" }],
    [{ Från: "2025-03-01", Till: "2025-03-31", Slutdatum: "2025-01-31" }],
    [{ Startdatum: "2019-01-01", Slutdatum: "2025-02-28" }],
  ])("a whole March is to be reviewed beside %j", (dates) => {
    expect(judged({ ...RIGHT, ...dates })).toMatchObject({
      status: "Granska",
      reason: expect.stringMatching(/^Utanför leveranstiden/),
    });
  });

  test.each([
    [{ Tillträde: "2025-03-01", Frånträde: "2025-04-01" }],
    [{ "Avtal fr.o.m.": "1998-05-01", "Avtal t.o.m.": "tillsvidare" }],
    [{ Startdatum: "2019-01-01", Slutdatum: "2030-12-31" }],
    [{ Startdatum: "2025-01-01", Slutdatum: "2025-12-31" }],
    [{ Från: "2019-01-01", Till: "" }],
    [{ Från: "2019-01-01", Till: "9999-12-31" }],
  ])("%j changes nothing", (dates) => {
    expect(judged({ ...RIGHT, ...dates }, "läsning=strikt")).toMatchObject({
      status: "OK",
      period: "2025-03",
      reason: "",
    });
  });

  test("a short contract is told from a period by standing beside several months", () => {
    const row = (month, amount) => [month, 9000, 40, amount, "2025-02-01", "2025-08-31"];
    const table = [["Månad", "kWh", "Effekt", "Fakturerat", "Från", "Till"], row("2025-03", MARCH.inkl)];
    expect(statuses(table)).toEqual(["Fel"]);
    expect(statuses([...table, row("2025-04", APRIL.inkl)])).toEqual(["OK", "OK"]);
  });

  test("a month that is billed from the move is right, and another amount is not blamed on the invoice", () => {
    // 16 of 31 days: (10 377 + 783,33 × 16 / 31) × 1,25
    const moved = { ...RIGHT, Förbrukning: 9000, Tillträde: "2025-03-16" };
    expect(judged({ ...moved, Fakturerat: 13476.63 })).toMatchObject({
      status: "OK",
      period: "2025-03-16 – 2025-03-31",
    });
    expect(judged({ ...moved, Fakturerat: 7000 })).toMatchObject({
      status: "Fel",
      reason: expect.stringContaining("Tillträde"),
    });
  });
});

describe("a column Kredit", () => {
  const table = (headers, ...amounts) => [
    ["Månad", "kWh", "Effekt", ...headers],
    ...amounts.map((own) => ["2025-03", 9000, 40, ...own]),
  ];

  test.each([
    [
      ["Debet", "Kredit"],
      [99, ""],
      ["", 99],
      [MARCH.inkl, 0],
    ],
    [
      ["Fakturerat", "Kredit (kr)"],
      [99, 0],
      [0, -99],
      [MARCH.inkl, ""],
    ],
    [
      ["Belopp", "Debet", "Kredit"],
      [99, 99, ""],
      [-99, "", 99],
      [MARCH.inkl, MARCH.inkl, ""],
    ],
    [
      ["Fakturerat", "Kredit"],
      [99, "nej"],
      [99, "ja"],
      [MARCH.inkl, ""],
    ],
  ])("%j cancels an invoice", (headers, ...amounts) => {
    expect(audit(table(headers, ...amounts))).toMatchObject(
      [99, -99, MARCH.inkl].map((billed) => ({ billed, status: "OK" })),
    );
  });

  test.each(["30 dagar", "30 dgr netto", "20d"])("with %s is the time to pay", (terms) => {
    expect(statuses(table(["Fakturerat", "Kredit"], [MARCH.inkl, terms]))).toEqual(["OK"]);
  });

  test("in another VAT basis is refused", () => {
    expect(statuses(table(["Belopp inkl. moms", "Kredit exkl. moms"], ["", 99]))).toEqual(["Fel"]);
  });

  test("beside a billed amount may be a payment, so it is asked about", () => {
    const paid = table(["Fakturerat", "Kredit"], [MARCH.inkl, MARCH.inkl]);
    expect(statuses(paid)).toEqual(["Fel"]);
    expect(statuses(paid, /"(hoppa.*)"/.exec(audit(paid)[0].reason)[1])).toEqual(["OK"]);
  });
});

describe("a line's article", () => {
  const list = priceTable(
    ["Moms", "exkl"],
    ["Effektavgift", 120, "kr/kW"],
    ["Energi", 1, "kr/kWh"],
    ["Flöde", 2, "kr/m³"],
  );
  const [CAPACITY, ENERGY, FLOW] = [
    ["Effekt", 40, "kW", 400],
    ["Energi", 9000, "kWh", 9000],
    ["Flöde", 180, "m³", 360],
  ];
  const lines = (...own) =>
    audit(
      [
        ["Fakturanr", "Månad", "Effekt (kW)", "Artikel", "Kvantitet", "Enhet", "Belopp exkl. moms"],
        ...own.map((line) => [1, "2025-03", 40, ...line]),
      ],
      null,
      list,
    )[0];

  test("decides, and a quantity in a unit that does not fit is named", () => {
    expect(lines(["Effekt", 31, "kWh", 400], ENERGY, FLOW)).toMatchObject({
      status: "OK",
      reason: expect.stringMatching(/Effekt läses inte.*"kWh"/),
    });
    expect(lines(CAPACITY, ["Energi", 9000, "m³", 9000], FLOW)).toMatchObject({
      status: "Fel",
      reason: expect.stringMatching(/Energi läses inte.*"m³"/),
    });
  });

  test.each(["Förbrukningsavgift VA", "Kallvatten", "Spillvatten, rörlig del"])(
    "%s is not flow",
    (article) => {
      expect(lines(CAPACITY, ENERGY, FLOW, [article, 55, "m³", 1430])).toMatchObject({
        status: "Granska",
        difference: 0,
      });
    },
  );

  test("may have an e-invoice's unit code, or leave the kind to the unit", () => {
    expect(lines(CAPACITY.with(2, "KWT"), ENERGY, ["Förbrukning", 180, "MTQ", 360])).toMatchObject({
      status: "OK",
      reason: "",
    });
  });

  test("two parts of one price, or two meters, with the same kWh are right if the amount is", () => {
    expect(
      lines(CAPACITY, ["Energi", 9000, "kWh", 8000], ["Energi, nätdel", 9000, "kWh", 1000], FLOW),
    ).toMatchObject({ difference: 0 });
    expect(
      lines(CAPACITY, ["Energi hus A", 4500, "kWh", 4500], ["Energi hus B", 4500, "kWh", 4500], FLOW),
    ).toMatchObject({ status: "OK" });
  });

  test.each([
    [["Energi", 9, "MWh", 450]],
    [["Statlig energiavgift", 9000, "kWh", 450]],
    [["Ersättning för energiavbrott", "", "", -500]],
  ])("%j adds no use", (line) => {
    for (const energy of [ENERGY, ENERGY.with(0, "Levererad värme mars")])
      expect(lines(CAPACITY, energy, FLOW, line)).toMatchObject({ status: "Granska", difference: 0 });
  });

  test("two effekts under one name are not taken for a wrong fee", () => {
    expect(lines(CAPACITY, ["Effekt", 24, "kW", 240], ENERGY, FLOW)).toMatchObject({
      status: "Fel",
      reason: expect.stringContaining("Anläggning"),
    });
  });

  test("the flow's line may mention water", () => {
    expect(lines(CAPACITY, ENERGY, FLOW.with(0, "Flödesavgift vatten"))).toMatchObject({
      status: "OK",
      reason: "",
    });
  });

  test("a fee that stands twice is to be reviewed, or is named beside another deviation", () => {
    expect(lines(CAPACITY, CAPACITY, ENERGY, FLOW)).toMatchObject({
      status: "Granska",
      difference: 400,
      reason: expect.stringMatching(/^Dubblett: Effekt/),
    });
    expect(lines(CAPACITY, CAPACITY, ENERGY.with(3, 9100), FLOW)).toMatchObject({
      status: "Avvikelse",
      reason: expect.stringMatching(/Dubblett: Effekt/),
    });
  });
});

test.each([
  ["Mätarnr", "OK"],
  ["Radnr", "Granska"],
  ["Verifikation", "Granska"],
])("two like lines that differ only under %s are %s", (header, status) => {
  const line = (id, ...figures) => [1, "2025-03", id, ...figures];
  const table = [
    ["Fakturanr", "Månad", header, "Artikel", "Kvantitet", "Enhet", "Belopp exkl. moms", "Anläggning"],
    ...[
      line(1, "Effekt", 40, "kW", 783.33),
      line(1, "Energi", 4500, "kWh", 5188.5),
      line(2, "Energi", 4500, "kWh", 5188.5),
    ].map((row) => [...row, 7]),
  ];
  expect(statuses(table)[0]).toBe(status);
});

test("base and peak energy together are the use", () => {
  const list = priceTable(["Moms", "exkl"], ["Energi", 500, "kr/MWh"], ["Spetsenergi", 1500, "kr/MWh"]);
  const row = { Månad: "2025-01", "Basenergi (MWh)": 10, "Spetsenergi (MWh)": 2, "Belopp exkl. moms": 8000 };
  expect(judged(row, null, list)).toMatchObject({ status: "OK", reason: "" });
});

test("a row for another supply is an error, and no duplicate of the heat's", () => {
  const header = [...Object.keys(RIGHT), "Produkt"];
  const rows = ["Fjärrvärme", "Fjärrkyla"].map((product) => [...Object.values(RIGHT), product]);
  expect(audit([header, ...rows])).toMatchObject([
    { status: "OK", reason: "" },
    { status: "Fel", reason: expect.stringContaining("Fjärrkyla") },
  ]);
});

test("a VAT rate that is not the list's is to be reviewed", () => {
  const row = { ...IN_MARCH, "Belopp exkl. moms": MARCH.exkl };
  expect([25, 0.25, "25 %", 12, 0].map((Momssats) => judged({ ...row, Momssats }).status)).toEqual([
    "OK",
    "OK",
    "OK",
    "Granska",
    "Granska",
  ]);
});

test("a column Moms of rates is read as rates", () => {
  expect(
    [12, "12 %", 25].map((Moms) => judged({ ...IN_MARCH, "Belopp exkl. moms": MARCH.exkl, Moms }).status),
  ).toEqual(["Granska", "Granska", "OK"]);
});

test("the building labels a row where no column is Kund", () => {
  expect(judged({ Anläggning: 7, Fastighet: "Eken 1", ...IN_MARCH, Fakturerat: MARCH.inkl }).customer).toBe(
    "Eken 1",
  );
});

describe("doubts", () => {
  test("an ordinary ledger has none", () => {
    const ledger = {
      ...{
        Kundnr: 1042,
        Anläggningsid: "735999000000000123",
        Fakturanr: 5001,
        OCR: 5001993,
        Konto: 3010,
        Vernr: 88,
      },
      ...{
        Fakturadatum: "2025-04-05",
        Förfallodatum: "2025-05-05",
        Betaldatum: "2025-05-02",
        Status: "Betald",
        Valuta: "SEK",
      },
      ...{
        Adress: "Storgatan 1",
        Postnr: 68830,
        "Antal dagar": 31,
        Mätarnr: 7781,
        "Mätarställning från": 41_000,
        "Mätarställning till": 50_000,
      },
      ...{
        Netto: MARCH.exkl,
        Moms: MARCH.vat,
        Momssats: 25,
        Öresavrundning: -0.41,
        Betalt: 13950,
        Saldo: 0,
        Påminnelseavgift: 0,
      },
    };
    expect(judged({ ...RIGHT, ...ledger }, "läsning=strikt")).toMatchObject({ status: "OK", reason: "" });
  });

  test("one is named on the first row of each result, and strict reading refuses it", () => {
    const table = [
      ["Månad", "Förbrukning (modell Zeta)", "Effekt", "Fakturerat"],
      ["2025-03", 9000, 40, MARCH.inkl],
      ["2025-04", 9000, 40, APRIL.inkl],
    ];
    expect(audit(table)).toMatchObject([
      { status: "OK", reason: expect.stringContaining("Zeta") },
      { reason: "" },
    ]);
    expect(FJV.RATTELSE(table, "effekt=30", "Storfors")[1][5]).toContain("Zeta");
    expect(
      FJV.AVRAKNING(
        "Storfors",
        table.map((row) => row.slice(0, 2)),
        20_000,
      ).at(-1),
    ).toEqual(["Obs", "", "", "", expect.stringContaining("Zeta")]);
    expect(refusal(() => audit(table, "läsning=strikt")).reason).toContain("Zeta");
  });

  test("more kWh than the effekt can give is one", () => {
    expect(judged({ ...RIGHT, Förbrukning: 487_350 }).reason).toContain("dygnet runt");
  });
});

describe("a quarter of 30 000 kWh at 40 kW, which costs 34 590 + 2 350", () => {
  const quarter = (...lines) =>
    audit([
      ["Fakturanr", "Period", "Artikel", "Kvantitet", "Enhet", "Belopp exkl. moms", "Mätarnr"],
      ...lines.map((line) => [1, "2025-Q1", ...line]),
    ]);

  test.each([
    [120, "kW-mån"],
    [120, "kWmån"],
    [3600, "kW × dygn"],
    [40, "kW/mån"],
    [40, "kW-mån"],
  ])("may have its effekt as %d %s", (quantity, unit) => {
    expect(quarter(["Energi", 30, "MWh", 34590, 1], ["Effekt", quantity, unit, 2350, 1])[0]).toMatchObject({
      status: "OK",
      computed: 36940,
    });
  });

  test.each([1, ""])("may have two meters, with the fee on meter %j", (meter) => {
    const half = (id) => ["Energi", 15, "MWh", 17295, id];
    expect(quarter(["Effekt", 40, "kW", 2350, meter], half(1), half(2))).toMatchObject([
      { status: "OK", billed: 36940, reason: "" },
      { reason: "Ingår i rad 2" },
      { reason: "Ingår i rad 2" },
    ]);
  });
});
