import fc from "fast-check";
import { FJV } from "../../../src/functions";
import { cell, column, priceTable, SEEDED, serial } from "../helpers";
import { simpleList } from "../price-lists/lists";
import {
  budgetMonth,
  buildings,
  dayOfYear,
  label,
  PROFILE,
  rounded,
  shareBetween,
  sum,
  tableOf,
} from "./month-costs";

// On Broby, 80 000 kWh at 16 kW cost 90 840 a year. January to June are 15 100 in fees, 25 600 in winter and 9 248 in summer.
const [WHOLE, TO_JUNE] = [90840, 49948];

function priced(dates, val = "år=2027", use = "Årsförbrukning") {
  const table = [
    ["Kund", use, "Effekt", ...Object.keys(dates)],
    ["A", 80000, 16, ...Object.values(dates)],
  ];
  return FJV.PORTFOLJ(table, "broby", null, `${val}; läsning=strikt`)[1].slice(5);
}

test.each([
  ...[
    "Frånträde",
    "Frånträdesdag",
    "Utflyttning",
    "Utflyttningsdatum",
    "Upphör",
    "Leveransslut",
    "Såld",
    "Till och med",
    "Till",
  ],
  ...["Slutdatum", "Avtal t.o.m.", "Giltig till", "Avtalsslut", "T.o.m.", "End date", "Planerad utflyttning"],
])("%s ends the year", (header) => {
  expect(priced({ [header]: "2027-06-30" })).toEqual([
    TO_JUNE,
    "Räknas för 2027-01-01 – 2027-06-30, 181 av årets 365 dagar.",
  ]);
  expect(priced({ [header]: "2027-06-30" }, "år=2027", "Förbrukning")[0]).toBe(TO_JUNE);
});

test.each([
  "Tillträde",
  "Inflyttning",
  "Leveransstart",
  "Startdatum",
  "Avtal fr.o.m.",
  "Från",
  "Gäller från",
  "Från och med",
  "Move in",
  "Anslutningsdatum",
])("%s starts the year", (header) => {
  expect(priced({ [header]: "2027-07-01" })[0]).toBe(WHOLE - TO_JUNE);
  expect(priced({ [header]: "2027-07-01" }, "år=2027", "Förbrukning")[0]).toBe(WHOLE - TO_JUNE);
});

test.each([
  serial("2027-06-30"),
  "2027-07-01",
  "2027-06",
  20270630,
  "30/6 2027",
  "30 juni 2027",
  "2027-06-30 00:00:00",
])("the end %s is the last of June", (end) => expect(priced({ Frånträde: end })[0]).toBe(TO_JUNE));

test.each([
  "",
  0,
  "-",
  "tillsvidare",
  "Tills vidare",
  "t.v.",
  "9999-12-31",
  2958465,
  99991231,
  "31/12/9999",
  "1900-01-01",
])("the end %s is no limit", (end) =>
  expect(priced({ Tillträde: serial("1975-05-01"), Frånträde: end })).toEqual([WHOLE, ""]),
);

test("a customer outside the year costs nothing, unless the header is loose", () => {
  expect(priced({ Frånträde: serial("1998-12-31") })).toEqual([0, expect.stringContaining("1998-12-31")]);
  expect(priced({ Upphör: "2027-01-01" })[0]).toBe(0);
  expect(priced({ Startdatum: "2028-01-01" })[0]).toBe(0);
  for (const header of ["Till", "Slutdatum", "Avtal t.o.m.", "Giltig till"])
    expect(priced({ [header]: "2025-12-31" })).toEqual([WHOLE, expect.stringContaining("2025-12-31")]);
  expect(priced({ Slutdatum: "2025-12-31" }, "år=2027; kolumn frånträde=Slutdatum")[0]).toBe(0);
  const gone = [
    ["Kund", "Årsförbrukning", "Effekt", "Utflyttning"],
    ["A", "", "", "2024-03-31"],
  ];
  expect(cell(FJV.PORTFOLJ(gone, "broby", null, "år=2027"), "A", "Summa")).toBe(0);
});

test("Från and Till are the use's period up to twelve months, the customer's dates beyond, and may be readings", () => {
  for (const use of ["Årsförbrukning", "Förbrukning"]) {
    expect(priced({ Från: "2026-01-01", Till: "2027-01-01" }, "år=2027", use)).toEqual([WHOLE, ""]);
    expect(priced({ Från: "2026-07-01", Till: "2027-06-30" }, "år=2027", use)).toEqual([
      WHOLE,
      expect.stringContaining("förbrukningens period"),
    ]);
    expect(priced({ Från: "2020-07-01", Till: "2027-06-30" }, "år=2027", use)[0]).toBe(TO_JUNE);
    expect(priced({ Från: "", Till: "2027-06-30" }, "år=2027", use)[0]).toBe(TO_JUNE);
    expect(priced({ Från: "2027-01-01", Till: "2027-06-30" }, "år=2027", use)[1]).toMatch(/inte ett år/);
    // As a serial, 46 569 is 1 July 2027.
    expect(priced({ Från: 46569, Till: 126569 }, "år=2027", use)).toEqual([WHOLE, ""]);
  }
  expect(priced({ Leveransstart: "2027-01-01", Leveransslut: "2027-06-30" })[0]).toBe(TO_JUNE);
});

test("a date that cannot be read is a row error in a dated year, and only named without one", () => {
  const table = [
    ["Kund", "Årsförbrukning", "Effekt", "Tillträde", "Frånträde"],
    ["A", 80000, 16, "", "2027-06-31"],
    ["B", 80000, 16, "2027-09-01", "2027-06-30"],
  ];
  expect(column(FJV.PORTFOLJ(table, "broby", null, "år=2027"), "Summa")).toEqual([
    expect.any(Error),
    expect.any(Error),
  ]);
  const undated = FJV.PORTFOLJ(table, "broby");
  expect(column(undated, "Summa")).toEqual([WHOLE, WHOLE]);
  expect(column(undated, "Kommentar")).toEqual([
    expect.stringContaining("2027-06-31"),
    expect.stringContaining("ligger före"),
  ]);
});

test("the day on which a site changes hands is the buyer's", () => {
  const table = [
    ["Kund", "Anläggning", "Årsförbrukning", "Effekt", "Tillträde", "Frånträde"],
    ["Säljare", "101", 80000, 16, "", "2027-06-16"],
    ["Köpare", "101", 80000, 16, "2027-06-16", ""],
  ];
  // Half of June is (30 200 / 12 + 1 632) / 2 = 2 074,33.
  expect(column(FJV.PORTFOLJ(table, "broby", null, "år=2027"), "Summa")).toEqual([47873.67, 42966.33]);
});

test("a customer with a row for each month has its dates on any of them", () => {
  const table = [
    ["Kund", "Månad", "kWh", "Effekt", "Slutdatum"],
    ...PROFILE.map((share, month) => ["A", label(month, 2026), 800 * share, 16, month ? "" : "2027-06-30"]),
  ];
  expect(FJV.PORTFOLJ(table, "broby", null, "år=2027")[1][5]).toBe(TO_JUNE);
});

test("the whole year picks the level and fills the rebate's bands, and months outside the dates need no list", () => {
  const customer = (use, start) => [
    ["Kund", "Årsförbrukning", "Effekt", "Tillträde"],
    ["A", use, 60, start],
  ];
  // December on Broby's upper level: (14 000 + 60 × 1 480) / 12 + 42 000 × 0,80.
  expect(FJV.PORTFOLJ(customer(300000, "2027-12-01"), "broby", null, "år=2027")[1][5]).toBe(42166.67);
  const rebate = priceTable(
    ["Moms", "exkl"],
    ["Energi", 50, "öre/kWh"],
    ["Volymrabatt från 200 MWh", 10, "öre/kWh"],
    ["Rabattyp", "trappa"],
  );
  expect(FJV.PORTFOLJ(customer(300000, "2027-12-01"), rebate, null, "år=2027")[1][5]).toBe(42000 * 0.4);
  const opening = simpleList("Nyby", "Nyby", "2027-12-01", 1);
  expect(FJV.PORTFOLJ(customer(300000, "2027-12-01"), opening, null, "år=2027")[1][5]).toBe(
    100 + 600 + 21000,
  );
  expect(FJV.PORTFOLJ(customer(300000, "2027-11-30"), opening, null, "år=2027")[1][6]).toMatch(
    /2027-11-30 har inget pris/,
  );
});

test("BUDGET counts the customers with dates, and UTFALL's kr/MWh is for the delivered kWh", () => {
  const table = [
    ["Kund", "Årsförbrukning", "Effekt", "Frånträde"],
    ["A", 80000, 16, "2027-06-30"],
    ["B", 80000, 16, "2026-06-30"],
  ];
  const budget = FJV.BUDGET(table, 2027, "broby");
  expect(cell(budget, "Summa", "Kommentar")).toMatch(
    /^2 kunder\. 1 räknas för en del av året och 1 har ingen leverans/,
  );
  expect(cell(budget, "Summa", "kWh")).toBe(45600);
  expect(cell(FJV.UTFALL(table, 0.1, "broby", null, "år=2027"), "kr/MWh", "Före")).toBe(1095.35);
});

test("BUDGET with dates foots against PORTFOLJ, and both against the months", () => {
  const day = fc.integer({ min: -40, max: 400 });
  // An end on a 1st means the day before, which is tested above.
  const span = fc
    .tuple(day, day)
    .map((days) => days.sort((a, b) => a - b))
    .filter(([, last]) => !dayOfYear(last).endsWith("-01"));
  fc.assert(
    fc.property(buildings, fc.array(span, { minLength: 4, maxLength: 4 }), (some, spans) => {
      const table = tableOf(some, ["Tillträde", "Frånträde"], (_, at) => spans[at].map(dayOfYear));
      const costs = some.map((one, at) =>
        PROFILE.map((_, month) => budgetMonth(one, month).times(shareBetween(month, ...spans[at]))),
      );
      const totals = column(FJV.PORTFOLJ(table, null, null, "år=2027"), "Summa");
      expect(totals).toEqual(costs.map((months) => rounded(sum(months))));
      const budget = column(FJV.BUDGET(table, 2027), "Summa");
      // Each of a month's four cells is rounded by itself.
      PROFILE.forEach((_, month) =>
        expect(
          sum(costs.map((months) => months[month]))
            .minus(budget[month])
            .abs()
            .toNumber(),
        ).toBeLessThan(0.0201),
      );
      expect(sum(totals).minus(budget[12]).abs().toNumber()).toBeLessThan(0.27);
    }),
    { ...SEEDED, numRuns: 60 },
  );
});

test("of several ends the plainest is read, and one that is left unread is a doubt", () => {
  expect(priced({ Från: "2025-01-01", Till: "2025-12-31", Slutdatum: "2027-06-30" })[0]).toBe(TO_JUNE);
  for (const dates of [
    { "Avtal t.o.m.": "2030-12-31", Utflyttning: "2027-06-30" },
    { Frånträde: "Q2 2027" },
    { Avtalsperiod: "2020-01-01 – 2027-06-30" },
  ])
    expect(() => priced(dates)).toThrow(/läses inte som kundens start eller slut/);
  expect(priced({ Från: "2025-01-01", Till: "2026-12-31" }, "år=2026", "Förbrukning")[1]).toMatch(
    /räknas som ett års/,
  );
});

test.each([
  { Status: "Avslutad" },
  { Kundstatus: "ej aktiv" },
  { Utflyttad: "Ja" },
  { Aktiv: false },
  { Frånträde: "ca juni" },
])("%j gives no day, so the year is priced and the comment asks for one", (mark) =>
  expect(priced(mark)).toEqual([WHOLE, expect.stringMatching(/räknas som vanligt.*Frånträde/)]),
);

test("a customer that stays, or that has its last day, is not asked about", () => {
  expect(priced({ Status: "Aktiv", Utflyttad: "Nej", Aktiv: "Ja" })).toEqual([WHOLE, ""]);
  expect(priced({ Status: "Uppsagd", Frånträde: "2027-06-30" })).toEqual([
    TO_JUNE,
    expect.stringMatching(/^Räknas för/),
  ]);
});
