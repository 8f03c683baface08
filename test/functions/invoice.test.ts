import fc from "fast-check";
import { FJV } from "../../src/functions";
import { cell, column, notesOf, ore, priceTable, refusal, SEEDED, serial } from "./helpers";
import { anyCustomer, anyTariff, anyVat, invoiceTotals, monthIn2026, yearCost } from "./tariffs";

const dated = (from, price, ...rows) =>
  priceTable(
    ["Moms", "exkl"],
    ["Gäller från", from],
    ["Fast avgift", 1200, "kr/år"],
    ["Energi", price, "öre/kWh"],
    ...rows,
  );
const HISTORY = [...dated("2025-01-01", 50), ...dated("2025-04-11", 80)];

test("an invoice rounds each line, then VAT, and only Att betala to kronor", () => {
  const table = FJV.FAKTURA("Storfors", "2025-03", 9000, 40);
  expect(table[0][4]).toBe("Belopp (exkl. moms)");
  expect(table.slice(1, 8).map((row) => [row[0], row[4]])).toEqual([
    ["Distributionsavgift", 783.33],
    ["Energi", 10377],
    ["Summa exkl. moms", 11160.33],
    ["Moms", 2790.08],
    ["Summa inkl. moms", 13950.41],
    ["Öresavrundning", -0.41],
    ["Att betala", 13950],
  ]);
});

test("a list with VAT has its lines with VAT, and the VAT backed out", () => {
  const table = FJV.FAKTURA("Rundvik", "2026-01", 725, 4);
  expect(table[0][4]).toBe("Belopp (inkl. moms)");
  expect(column(table, "Belopp").slice(0, 5)).toEqual([648.67, 1041.25, 1351.94, 337.98, 1689.92]);
});

test.each(["2025-03", 202503, "mars 2025", serial("2025-03-17"), [["2025-03-01", serial("2025-03-31")]]])(
  "the period %j is March",
  (period) => {
    expect(FJV.MANADSKOSTNAD("storfors-2025", period, 9000, 40)).toBe(11160.33);
  },
);

test.each([
  ["part of a month pays by its days", ["Storfors", [["2025-04-21", "2025-04-30"]], 900, 30], 195.83 + 839.7],
  [
    "March and April share the use 12 to 9",
    ["Storfors", [["2025-03-01"], ["2025-04-30"]], 21000, 24],
    940 + 13836 + 8397,
  ],
  ["a period is split at a price change", [HISTORY, "2025-04", 3000], 33.33 + 500 + 66.67 + 1600],
  ["each month has the list in force", [HISTORY, "2025-03", 3000], 100 + 1500],
  [
    "days accrue over a leap year",
    [dated("2024-01-01", 50, ["Periodisering", "dagar"]), "2024-02", 0],
    95.08,
  ],
  ["årsförbrukning selects the level", ["broby", "2025-07", 1000, 60, null, 300000], 1166.67 + 7400 + 680],
])("%s", (_, args, kronor) => {
  expect(ore(FJV.MANADSKOSTNAD(...args))).toBe(ore(kronor));
});

test("lists with different VAT bases can share an invoice", () => {
  const withVat = priceTable(["Moms", "inkl"], ["Gäller från", "2025-04-11"], ["Energi", 100, "öre/kWh"]);
  const table = FJV.FAKTURA([...dated("2025-01-01", 50), ...withVat], "2025-04", 3000);
  expect([cell(table, "Summa exkl. moms", "Belopp"), cell(table, "Summa inkl. moms", "Belopp")]).toEqual([
    2133.33, 2666.66,
  ]);
});

test("a month in a later year is priced, with a warning", () => {
  expect(notesOf(FJV.FAKTURA("Storfors", "2026-03", 9000, 40))).toMatch(/inaktuell/);
  expect(notesOf(FJV.FAKTURA("Storfors", "2025-12", 9000, 40))).not.toMatch(/inaktuell/);
});

test("any invoice equals a calculation of its own, and twelve are within rounding of the year", () => {
  fc.assert(
    fc.property(anyTariff, anyCustomer, anyVat, (tariff, { months, capacity, flow }, vat) => {
      const yearlyUse = months.reduce((sum, kWh) => sum + kWh * 10, 0) / 10;
      const totals = months.map((energy, month) => {
        const total = FJV.MANADSKOSTNAD(
          tariff.id,
          monthIn2026(month),
          energy,
          capacity,
          flow,
          yearlyUse,
          vat,
        );
        expect(total).toBe(invoiceTotals(tariff, { month, energy, capacity, flow, yearlyUse })[vat]);
        return ore(total);
      });
      const year = yearCost(tariff, { months, capacity, flow: (flow * 120) / 10 }, vat);
      // Each month has four lines and the VAT, each up to half an öre off.
      expect(Math.abs(totals.reduce((sum, total) => sum + total) - ore(year))).toBeLessThanOrEqual(12 * 3);
    }),
    { ...SEEDED, numRuns: 60 },
  );
});

test.each([
  ["an unquoted month", ["broby", 2025, 9000, 16, null, 80000], "value", /Period 2025.*citattecken/],
  [
    "days in the wrong order",
    ["Storfors", [["2025-03-31", "2025-03-01"]], 9000, 40],
    "value",
    /slutar innan/,
  ],
  ["no effekt", ["Rundvik", "2026-01", 3000], "value", /Effekt saknas/],
  ["an estimate", ["Rundvik", "2026-01", 3000, "uppskatta"], "value", /DISTRIBUTIONSTAL/],
  ["no årsförbrukning", ["broby", "2026-01", 9000, 16], "value", /Årsförbrukning saknas/],
  ["årsförbrukning in MWh", ["broby", "2026-01", 9000, 16, null, 80], "value", /80 MWh/],
  ["a flow of 0", ["Bångbro", "2019-03", 9000, 40, 0], "value", /nollor=ja/],
  ["a place with two lists", ["Sandudden", "2023-03", 9000], "value", /smahus.*ovriga/],
  ["a month before the list", ["bangbro-2019", "2019-01", 9000, 50, 200], "no-price", /från 2019-02-01/],
  [
    "a month after the list",
    [dated("2025-01-01", 50, ["Gäller till", "2025-06-15"]), "2025-06", 100],
    "no-price",
    /2025-06-16.*till 2025-06-15/,
  ],
])("%s is refused", (_, args, kind, message) => {
  expect(refusal(() => FJV.FAKTURA(...args))).toMatchObject({
    kind,
    message: expect.stringMatching(message),
  });
});
