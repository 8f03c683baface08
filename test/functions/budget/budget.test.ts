import { FJV } from "../../../src/functions";
import { cell, column, MONTHS, ore, refusal } from "../helpers";
import { customersOn, NORRBY_2025, simpleList } from "../price-lists/lists";
import { Decimal } from "../tariffs";

const FROM_APRIL = [...NORRBY_2025, ...simpleList("Norrby 2027", "Norrby", "2027-04-01", 2)];

test("each month is priced by the list in force, and the table foots", () => {
  const budget = FJV.BUDGET(customersOn("", ""), 2027, FROM_APRIL);
  expect(budget[3]).toEqual(["2027-03", 28800, 200, 200, 14400, 0, 14800, ""]);
  expect(budget[4]).toEqual(["2027-04", 21600, 400, 400, 21600, 0, 22400, "Ny prislista: Norrby 2027."]);
  for (const name of ["kWh", "Fast", "Effekt", "Energi", "Summa"]) {
    const cells = column(budget, name).map(ore);
    expect(cells.slice(0, 12).reduce((sum, value) => sum + value)).toBe(cells[12]);
  }
});

test("a month is rounded once, and not for each customer", () => {
  // Three times 1 700 × 16 / 12 is 6 800, where three rounded amounts make 6 800,01.
  const customers = [["Årsförbrukning", "Effekt"], ...Array(3).fill([80000, 16])].map((row, at) => [
    at ? `K${at}` : "Kund",
    ...row,
  ]);
  expect(cell(FJV.BUDGET(customers, 2027, "broby"), "2027-01", "Effekt")).toBe(6800);
});

test("a warm year scales use and flow, but keeps the level", () => {
  const customers = [
    ["Kund", "Prislista", "Årsförbrukning", "Effekt", "Flöde"],
    ["A", "broby", 300000, 60, ""],
    ["B", "Bångbro", 100000, 50, 2000],
  ];
  expect(FJV.BUDGET(customers, 2027, null, null, "förbrukning=-10 %")[13].slice(1, 6)).toEqual(
    [
      360000,
      expect.closeTo(14000 + 3280, 0),
      expect.closeTo(60 * 1480 + 50 * 523, 0),
      270000 * (0.65 * 0.8 + 0.35 * 0.68) + 90000 * 0.41,
      1800 * 3.27,
    ].map((value) => (typeof value === "number" ? expect.closeTo(value, 2) : value)),
  );
});

test("those left out are counted, with the first reason, and an old list is pointed out", () => {
  const budget = FJV.BUDGET(customersOn("Storfors", "okänd", "Rundvik"), 2025);
  expect(cell(budget, "Ej beräknade", "Summa")).toBe(2);
  expect(cell(budget, "Ej beräknade", "Kommentar")).toMatch(/^Rad 3 \("K1"\): Prislista "okänd" finns inte/);
  expect(cell(FJV.BUDGET(customersOn("Storfors"), 2027), "2027-01", "Kommentar")).toMatch(
    /före 2027 kan vara inaktuella/,
  );
});

test("flows that each bring a divisor of their own are summed to the öre", () => {
  const rows = Array.from({ length: 400 }, (_, at) => [
    `K${at}`,
    50,
    2000 + at,
    ...MONTHS.map((_, month) => 9000 + ((at * 7919 + month * 104729) % 3001)),
  ]);
  const january = Decimal.sum(
    ...rows.map(([, , flow, ...use]) =>
      new Decimal(flow)
        .times(use[0])
        .div(Decimal.sum(...use))
        .times(3.27),
    ),
  );
  const budget = FJV.BUDGET([["Kund", "Effekt", "Flöde", ...MONTHS], ...rows], 2027, "Bångbro");
  expect(cell(budget, "2027-01", "Flöde")).toBe(january.toDecimalPlaces(2).toNumber());
});

test.each([
  ["förbrukning=-10", /procenttecknet/],
  ["förbrukning=-120 %", /ändring i procent/],
  ["år=2026", /används inte/],
])("val %s is refused", (val, message) => {
  expect(refusal(() => FJV.BUDGET(customersOn("broby"), 2027, null, null, val)).reason).toMatch(message);
});
