import fc from "fast-check";
import { FJV } from "../../../src/functions";
import {
  budgetMonth,
  buildings,
  dayOfYear,
  label,
  monthCost,
  PROFILE,
  rounded,
  sum,
  tableOf,
} from "../budget/month-costs";
import { column, MONTHS, priceTable, refusal, SEEDED } from "../helpers";
import { NORRBY_2025, simpleList } from "../price-lists/lists";
import { Decimal } from "../tariffs";

// The budget is 200 a month in fees and 50 öre/kWh: 9 200 in January, 8 000 in February, 7 400 in March and 62 400 a year.
const A = [
  ["Kund", "Årsförbrukning", "Effekt"],
  ["A", 120000, 10],
];
const withDates = (start, end) => [
  [...A[0], "Tillträde", "Frånträde"],
  [...A[1], start, end],
];
const BILLS = ["Kund", "Månad", "kWh", "Fakturerat"];
const PERIODS = ["Kund", "Från", "Till", "kWh", "Fakturerat"];

const table = (outcome, val = "", customers = A, list = NORRBY_2025) =>
  FJV.PROGNOS(customers, outcome, 2027, list, null, `fjärrvärme=ja; ${val}`);
/** Budget, Budget hittills, Utfall, Avvikelse, Fakturerat, Upplupet, Prognos */
const figures = (...given) => table(...given)[1].slice(1, 8);
const comment = (...given) => table(...given)[1][8];

test("a month without a value is estimated, and one without an amount is accrued", () => {
  const outcome = [BILLS, ["A", "2027-01", 20000, 12750], ["A", "2027-03", 14000, 0], ["A", "2026-12", 9, 9]];
  expect(figures(outcome)).toEqual([62400, 24600, 25400, 800, 10200, 15200, 63200]);
  expect(comment(outcome)).toMatch(/februari saknas och är uppskattad.*Faktura saknas för feb-mar/);
  expect(figures(outcome, "till=2027-01")).toEqual([62400, 9200, 10200, 1000, 10200, 0, 63400]);
  expect(figures(outcome, "till=januari; belopp=exkl")[4]).toBe(12750);
  expect(FJV.PROGNOS(A, outcome, 2027, NORRBY_2025, "inkl")[1].slice(3, 6)).toEqual([31750, 1000, 12750]);
  expect(refusal(() => table(outcome, "till=2026-03")).message).toMatch(/ligger inte i 2027/);
});

test("the same months give the same close in any layout", () => {
  const layouts = [
    [
      ["Kund", "Månad", "kWh"],
      ["A", "2027-01", 20000],
      ["", "2027-02", 15000],
      ["Summa", "", 35000],
    ],
    [
      ["Utfall 2027"],
      ["Kundnamn", "År", "Månad", "Förbrukning (MWh)"],
      ["a", 2027, "feb", "15"],
      ["a ", 2027, "jan", "20,0"],
    ],
    [
      ["Kund", "Datum", "kWh"],
      ["A", "2027-01-31", 20000],
      ["A", "2027-02-28", 15000],
    ],
    [
      ["Kund", "Månad", "kWh"],
      ["A", "januari", 20000],
      ["A", "februari", 15000],
    ],
    [
      ["Kund", "2026-12", "2027-01", "2027-02", "2027-03"],
      ["A", 1, 20000, 15000, ""],
    ],
    [
      ["Kund", ...MONTHS],
      ["A", 20000, 15000, ...Array(10).fill("")],
    ],
    [
      ["Kund", "Från", "Till", "kWh"],
      ["A", "2027-01-01", "2027-02-01", 20000],
      ["A", "2027-02-01", "2027-03-01", 15000],
    ],
    [
      ["Kund", "Månad", "Ställning från", "Ställning till"],
      ["A", 202701, 500000, 520000],
      ["A", 202702, 520000, 535000],
    ],
    FJV.MANADSVARDEN(
      [
        ["Anläggning", "Datum", "Mätarställning (kWh)"],
        ["A", "2027-01-01", 1000],
        ["A", "2027-02-01", 21000],
        ["A", "2027-03-01", 36000],
        ["A", "2027-03-09", 40000],
      ],
      "anläggning=alla",
    ),
  ];
  for (const outcome of layouts)
    expect(figures(outcome, "läsning=strikt")).toEqual([62400, 17200, 17900, 700, "", "", 63100]);
  expect(comment(layouts[3])).toMatch(/saknar årtal och läses som 2027/);
});

test("an invoice's lines, credit notes, voided invoices and corrections are taken as the invoice check takes them", () => {
  const wanted = [62400, 9200, 10200, 1000, 10200, 0, 63400];
  const lines = [
    ["Kund", "Fakturanr", "Månad", "Artikel", "Kvantitet", "Enhet", "Belopp exkl. moms"],
    ["A", 1, "2027-01", "Energi", 20, "MWh", 10000],
    ["A", 1, "2027-01", "Effektavgift", 10, "kW", 100],
    ["A", 1, "2027-01", "Fast avgift", 1, "mån", 100],
  ];
  expect(figures(lines)).toEqual(wanted);
  const right = ["A", "2027-01", 20000, 12750];
  expect(figures([BILLS, ["A", "2027-01", 30000, 19000], ["A", "2027-01", -30000, -19000], right])).toEqual(
    wanted,
  );
  expect(
    figures([
      [...BILLS, "Status"],
      ["A", "2027-02", 30000, 19000, "Makulerad"],
      [...right, "Betald"],
    ]),
  ).toEqual(wanted);
  expect(figures([BILLS, ["A", "2027-01", 20000, 13000], ["A", "2027-01", "", -250]])).toEqual(wanted);
  expect(comment([BILLS, right, ["A", "2027-01", -500, -312.5]])).toMatch(
    /rad 3: Kreditfakturan tar inte ut/,
  );
  expect(comment([BILLS, right, right])).toMatch(/2027-01 på både rad 2 och rad 3/);
});

test("an invoice for several months is spread as the budget's use, also across New Year", () => {
  // December, January and February weigh 14, 15 and 13.
  const winter = [PERIODS, ["A", "2026-12-01", "2027-02-28", 42000, 26250]];
  expect(figures(winter)).toEqual([62400, 17200, 14400, -2800, 14000, 0, 59600]);
  expect(figures(winter, "till=2027-01").slice(2, 5)).toEqual([7700, -1500, 7500]);
  expect(comment([...winter, ["A", "2027-02-01", "2027-02-28", 13000, 1]])).toMatch(/2027-02 på både/);
});

test("part of a month is a row error, unless the customer's dates explain it", () => {
  const half = [PERIODS, ["A", "2027-02-15", "2027-02-28", 8000, 5125]];
  expect(comment(half)).toMatch(/2027-02-15 – 2027-02-28 är inte hela månader/);
  expect(figures(half, "till=2027-01")[2]).toBe(9200);
  // Half of February's fees, and all of its actual use
  expect(figures(half, "", withDates("2027-02-15", ""))).toEqual([49200, 4000, 4100, 100, 4100, 0, 49300]);
});

test("use outside the customer's dates is priced without fees, and named", () => {
  const march = [
    ["Kund", "Månad", "kWh"],
    ["A", "2027-03", 1000],
  ];
  expect(figures(march, "", withDates("", "2027-01-31"))).toEqual([9200, 9200, 9700, 500, "", "", 9700]);
  expect(figures(march, "", withDates("", "2026-06-30"))).toEqual([0, 0, 500, 500, "", "", 500]);
  expect(comment(march, "", withDates("", "2026-06-30"))).toMatch(
    /^Förbrukningen för mars ligger utanför kundens datum/,
  );
});

test("effekt runs on from the closed months, and flow and measures fall back on the budget's", () => {
  const list = priceTable(
    ["Moms", "exkl"],
    ["Effektavgift", 120, "kr/kW"],
    ["Energi", 50, "öre/kWh"],
    ["Flöde", 2, "kr/m³"],
    ["Returtemperatur över 35", 1, "kr/MWh/°C"],
  );
  const customers = [
    [...A[0], "Flöde", "Returtemperatur"],
    [...A[1], 2400, 40],
  ];
  const outcome = [
    ["Kund", "Månad", "kWh", "m³", "Effekt", "Returtemperatur"],
    ["A", "2027-01", 20000, "", "", ""],
    ["A", "2027-02", 10000, 300, 20, 45],
    ["A", "2027-03", 10000, "", 50, ""],
  ];
  // January 100 + 10 000 + 800 + 100 and February 200 + 5 000 + 600 + 100. Then ten times 200, and 86 400 kWh at 54,5 öre.
  const [, , closed, , , , year] = figures(outcome, "till=2027-02", customers, list);
  expect([closed, year]).toEqual([16900, 16900 + 2000 + 47088]);
});

test("a month in which the prices change parts its actual use by days", () => {
  const lists = [...NORRBY_2025, ...simpleList("Norrby 2027", "Norrby", "2027-02-15", 3)];
  expect(figures([BILLS, ["A", "2027-02", 10000, ""]], "", A, lists)[2]).toBe(9200 + 2 * 5200);
});

test("rows that match no customer are refused by name, and none is counted twice", () => {
  const outcome = [
    BILLS,
    ["A", "2027-01", 18000, 11500],
    ["Z9", "2027-05", 5000, 1],
    ["Gammal", "2026-01", 5000, 1],
  ];
  expect(refusal(() => table(outcome)).message).toMatch(/^Utfall har "Z9" \(rad 3\), som inte finns/);
  expect(figures(outcome, "okända=hoppa över")[1]).toBe(9200);
  expect(comment(outcome, "okända=hoppa över")).toMatch(/"Z9" \(rad 3\) hoppas över/);

  const sold = (end, start) => [
    ["Kund", "Anläggning", "Årsförbrukning", "Effekt", "Tillträde", "Frånträde"],
    ["Säljare", 101, 120000, 10, "", end],
    ["Köpare", 101, 120000, 10, start, ""],
  ];
  const meter = [
    ["Anläggning", "Månad", "kWh"],
    [101, "2027-01", 20000],
    [101, "2027-02", 15000],
  ];
  expect(column(table(meter, "", sold("2027-01-31", "2027-02-01")), "Utfall")).toEqual([10200, 7700]);
  for (const customers of [sold("", ""), sold("2027-02-10", "2027-02-10")])
    expect(column(table(meter, "", customers), "Kommentar")).toEqual(
      Array(2).fill(expect.stringMatching(/kan höra till rad 2 eller 3/)),
    );
});

test("slips in the outcome do not pass in silence", () => {
  const months = (...values) => [
    ["Kund", "Månad", "Förbrukning"],
    ...values.map((kWh, month) => ["A", label(month), kWh]),
  ];
  expect(comment(months(18, 15.6))).toMatch(/ser ut att vara MWh/);
  expect(figures(months("18 MWh", "15,6 MWh"))[3]).toBe(0);
  expect(comment(months(518000, 533600))).toMatch(/Kontrollera värdena och enheten/);
  const form = months(18000, ...Array(11).fill(0));
  expect(comment(form)).toMatch(/Utfallet är 0 kWh för feb-mar, nov-dec.*"till=2027-01"/);
  expect(refusal(() => table(form, "läsning=strikt")).message).toMatch(/bara nollor/);
  expect(figures(form, "läsning=strikt; till=2027-01")[6]).toBe(62400);
});

describe("properties", () => {
  const RUNS = { ...SEEDED, numRuns: 40 };
  const rise = fc.constantFrom("", "prisökning=3,7 %; prisår=2024");

  test("with no outcome, or with the budget as outcome, the forecast is PORTFOLJ's year", () => {
    fc.assert(
      fc.property(
        buildings,
        fc.integer({ min: 0, max: 12 }),
        rise,
        fc.constantFrom("inkl", "exkl"),
        (some, closed, val, vat) => {
          const customers = tableOf(some);
          const rows = some.flatMap(({ use }, at) =>
            PROFILE.slice(0, closed).map((share, month) => [`K${at}`, label(month), (use * share) / 100]),
          );
          const result = FJV.PROGNOS(customers, [["Kund", "Månad", "kWh"], ...rows], 2027, null, vat, val);
          const year = column(FJV.PORTFOLJ(customers, null, vat, `år=2027; ${val}`), "Summa");
          expect(year.every((total) => total > 0)).toBe(true);
          expect([column(result, "Budget"), column(result, "Prognos"), column(result, "Avvikelse")]).toEqual([
            year,
            year,
            year.map(() => 0),
          ]);
        },
      ),
      RUNS,
    );
  });

  test("so it is with a start date, whatever is closed", () => {
    fc.assert(
      fc.property(
        buildings,
        fc.integer({ min: -20, max: 380 }),
        fc.integer({ min: 0, max: 11 }),
        (some, day, month) => {
          const customers = tableOf(some, ["Tillträde"], () => [dayOfYear(day)]);
          const result = FJV.PROGNOS(customers, null, 2027, null, null, `till=${label(month)}`);
          expect(column(result, "Prognos")).toEqual(
            column(FJV.PORTFOLJ(customers, null, null, "år=2027"), "Summa"),
          );
        },
      ),
      RUNS,
    );
  });

  test("any outcome agrees with the tariffs worked out again", () => {
    const maybe = (min, max) => fc.option(fc.integer({ min, max }), { freq: 2, nil: "" });
    const months = fc.array(
      fc.tuple(maybe(4000, 60000), maybe(100, 900), maybe(10, 160), maybe(1000, 90000)),
      { minLength: 1, maxLength: 12 },
    );
    fc.assert(
      fc.property(buildings, months, ([one], given) => {
        const outcome = [
          ["Kund", "Månad", "kWh", "m³", "Effekt", "Fakturerat"],
          ...given.map((row, month) => ["K0", label(month), ...row]),
        ];
        let { kW } = one;
        const costs = PROFILE.map((share, month) => {
          const [actual = "", volume, power] = given[month] ?? [];
          kW = power || kW;
          const kWh = actual || new Decimal(one.use).times(share).div(100);
          return monthCost(one.tariff, month, {
            kWh,
            m3: (actual && volume) || new Decimal(kWh).times(one.flow).div(one.use),
            kW,
            yearlyUse: one.use,
          });
        });
        const closed = costs.slice(0, given.length);
        const [, , toDate, actual, , billed, accrued, year] = FJV.PROGNOS(
          tableOf([one]),
          outcome,
          2027,
          null,
          null,
          `till=${label(given.length - 1)}`,
        )[1];
        expect([toDate, actual, billed, accrued, year]).toEqual(
          [
            sum(given.map((_, month) => budgetMonth(one, month))),
            sum(closed),
            sum(given.map((row) => row[3] || 0)).div(1.25),
            sum(closed.filter((_, month) => !given[month][3])),
            sum(costs),
          ].map(rounded),
        );
      }),
      { ...SEEDED, numRuns: 80 },
    );
  });
});

test("a row that is not this customer's outcome is never priced as it", () => {
  const january = ["A", "2027-01", 20000];
  const labelled = (label) => [
    ["Kund", "Månad", "kWh", "Typ"],
    [...january, "Utfall"],
    ["A", "2027-02", 15600, label],
  ];
  expect(comment(labelled("Budget"))).toMatch(/^Utfall, rad 3: Raden är inget utfall/);
  expect(figures(labelled("Ny"))[2]).toBe(18200);
  expect(
    comment([
      ["Kund", "Produkt", "2027-01", "2027-02"],
      ["A", "Fjärrkyla", 20000, 15000],
    ]),
  ).toMatch(/Fjärrkyla/);
  expect(comment([BILLS, [...january, 12750], ["A", "2027-02", 15000, -9625]])).toMatch(
    /^Utfall för februari: Kreditfakturan/,
  );
  const unnamed = [
    [...BILLS, "Fakturanr"],
    [...january, 12750, 1],
    ["", "2027-02", 15000, 9625, 2],
  ];
  expect(refusal(() => table(unnamed)).message).toMatch(/en rad utan namn \(rad 3\)/);

  // B is named only on a row that is voided.
  const pivot = [
    [...BILLS, "Status"],
    [...january, 12750, ""],
    ["B", "2027-01", 1, 1, "Makulerad"],
    ["", "2027-02", 10000, 1, ""],
  ];
  expect(column(table(pivot, "", [...A, ["B", 120000, 10]]), "Utfall")).toEqual([10200 + 8000, 9200 + 5200]);
});

test("an outcome by building is joined as its message advises, and an amount beyond the close is named", () => {
  const customers = [
    ["Fastighet", "Anläggning", "Årsförbrukning", "Effekt"],
    ["Eken 1", "735", 120000, 10],
  ];
  const outcome = [
    ["Fastighet", "Månad", "kWh", "Fakturerat"],
    ["Eken 1", "2027-01", 20000, 12750],
    ["Eken 1", "2027-02", "", 500],
  ];
  const { option } = refusal(() => table(outcome, "", customers)).fields;
  const [, row] = table(outcome, option, customers);
  expect([row[0], row[3], row[5]]).toEqual(["Eken 1", 10200, 10200]);
  expect(row[8]).toMatch(/rad 3 i utfall, räknas inte/);
});

describe("days as outcome", () => {
  // January has 31 × 600 = 18 600 kWh, which cost 200 + 9 300. February is incomplete.
  const days = Array.from({ length: 40 }, (_, at) =>
    new Date(Date.UTC(2027, 0, at + 1)).toISOString().slice(0, 10),
  );
  const JANUARY = [62400, 9200, 9500, 300, "", "", 62700];

  test.each([
    [["Kund", "Datum", "kWh"], (day) => ["A", day, 600]],
    [["Kund", "Månad", "Datum", "kWh"], (day) => ["A", day.slice(0, 7), day, 600]],
    [["Anläggning", "Från", "Till", "Energi (MWh)"], (day) => ["A", day, day, 0.6]],
    [["Kund", "Datum", "Mätarställning (kWh)"], (day, at) => ["A", day, 50_000 + 600 * at]],
  ])("%j are summed to months", (header, rowOf) =>
    expect(figures([header, ...days.map(rowOf)])).toEqual(JANUARY),
  );

  test("take the meter reader's kolumn", () => {
    const outcome = [["Kund", "Datum", "X", "Y"], ...days.map((day) => ["A", day, 1, 600])];
    expect(refusal(() => table(outcome)).message).toContain("kolumn=");
    expect(figures(outcome, "kolumn=Y")).toEqual(JANUARY);
  });

  test("are joined on the customer's number, and a stranger is named", () => {
    const numbered = [
      [...A[0], "Kundnr"],
      [...A[1], 1042],
    ];
    const outcome = (...numbers) => [
      ["Kundnr", "Datum", "kWh"],
      ...numbers.flatMap((id) => days.map((day) => [id, day, 600])),
    ];
    expect(figures(outcome(1042), "", numbered)).toEqual(JANUARY);
    expect(refusal(() => table(outcome(1042, 77), "", numbered)).message).toMatch(/77.*rad 42/);
  });
});
