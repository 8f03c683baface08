import fc from "fast-check";
import { FJV } from "../../../src/functions";
import { cell, column, ore, SEEDED, withBlanksAs } from "../../functions/helpers";
import {
  anyModel,
  anyYear,
  customerTable,
  invoiceWithVat,
  monthLabel,
  monthTable,
  tableOf,
  useOf,
  volumeOf,
  yearOf,
} from "./models";

const holds = (check, ...more) =>
  fc.assert(fc.property(anyModel, anyYear, ...more, check), { ...SEEDED, numRuns: 15 });
const comma = (value) => String(value).replace(".", ",");

function invoiceArguments(model, year, at) {
  const month = year[at];
  const measures = {
    returtemperatur: month.back,
    framledning: month.supply,
    "nätets q/w": month.network,
    spetsenergi: `${month.peak} kWh`,
    "hittills i år": `${comma(useOf(year.slice(0, at)))} kWh`,
    ...(model.onPeak && { maxeffekt: month.highest }),
  };
  return [
    [tableOf(model), monthLabel(at), month.kWh, month.capacity, volumeOf(month), useOf(year).toNumber()],
    Object.entries(measures),
  ];
}

const totalUpTo = (table, label) => {
  const end = table.findIndex(([post]) => post === label);
  return table.slice(1, end).reduce((sum, row) => sum + ore(row[4]), 0);
};

test("a year costs what the contract says, also through PRISLISTA and with blanks as 0", () =>
  holds((model, year) => {
    const [list, months, cost] = [tableOf(model), monthTable(year), yearOf(model, year)];
    expect(FJV.ARSKOSTNAD(list, months)).toBe(cost);
    expect(FJV.ARSKOSTNAD(FJV.PRISLISTA(list), months)).toBe(cost);
    expect(FJV.ARSKOSTNAD(withBlanksAs(0, list), months)).toBe(cost);
  }));

test("the twelve invoices are what the contract says, and within rounding of the year", () =>
  holds((model, year) => {
    const invoices = year.map((_, at) => {
      const [figures, measures] = invoiceArguments(model, year, at);
      expect(FJV.MANADSKOSTNAD(...figures, "inkl", measures)).toBe(invoiceWithVat(model, year, at));
      return FJV.MANADSKOSTNAD(...figures, "exkl", measures);
    });
    expect(Math.abs(invoices.reduce((sum, amount) => sum + amount) - yearOf(model, year))).toBeLessThan(1);
  }));

test("lines are quantity times price, and add up", () =>
  holds(
    (model, year, at) => {
      const [figures, measures] = invoiceArguments(model, year, at);
      const [invoice, statement] = [
        FJV.FAKTURA(...figures, measures),
        FJV.SPECIFIKATION(tableOf(model), monthTable(year)),
      ];
      expect(totalUpTo(statement, "Summa")).toBe(ore(yearOf(model, year)));
      expect(totalUpTo(invoice, "Summa exkl. moms")).toBe(
        ore(cell(invoice, `Summa ${model.vat}. moms`, "Belopp")),
      );
      for (const [, quantity, , price, amount] of [...invoice.slice(1), ...statement.slice(1)])
        if (quantity !== "") expect(Math.abs(quantity * price - amount)).toBeLessThan(0.00501);
    },
    fc.integer({ min: 0, max: 11 }),
  ));

test("PORTFOLJ gives each customer's year, and BUDGET their sum within rounding", () =>
  holds((model, year, other) => {
    const [list, customers] = [tableOf(model), customerTable([year, other])];
    const years = [year, other].map((months) => yearOf(model, months));
    expect(column(FJV.PORTFOLJ(customers, list, null, "år=2027"), "Summa").filter(Boolean)).toEqual(years);
    // 48 cells are rounded, by half an öre at most.
    expect(
      Math.abs(cell(FJV.BUDGET(customers, 2027, list), "Summa", "Summa") - years[0] - years[1]),
    ).toBeLessThan(0.26);
  }, anyYear));

test("MALPRIS reaches its target through JUSTERA", () =>
  holds(
    (model, year, post) => {
      const [list, customers] = [tableOf(model), customerTable([year])];
      const target = Math.round(yearOf(model, year) * 1.02);
      const share = FJV.MALPRIS(customers, list, target, post);
      const changed = FJV.JUSTERA(list, post, `${comma((share * 100).toFixed(12))} %`);
      expect(FJV.ARSKOSTNAD(changed, monthTable(year))).toBeCloseTo(target, 1);
    },
    fc.constantFrom("alla", "energi", "effekt"),
  ));

describe("FORANDRING", () => {
  const CAUSES = ["Förbrukning", "Effekt", "Flöde", "Pris"];
  const moved = (table) => CAUSES.filter((cause) => cell(table, cause, "Belopp") !== 0);

  test("goes from one year's cost to the other's in rows that add up", () =>
    holds((model, year, other) => {
      const table = FJV.FORANDRING(tableOf(model), monthTable(year, 2025), monthTable(other));
      const amount = (label) => ore(cell(table, label, "Belopp"));
      expect([amount("Före"), amount("Efter")]).toEqual(
        [year, other].map((months) => ore(yearOf(model, months))),
      );
      expect(CAUSES.reduce((sum, cause) => sum + amount(cause), amount("Före"))).toBe(amount("Efter"));
      expect(amount("Pris")).toBe(0);
    }, anyYear));

  test("moves only Effekt for a change of effekt, and only Pris for a change of price", () =>
    holds((model, year) => {
      const list = tableOf(model);
      const raised = year.map((month) => ({ ...month, capacity: month.capacity + 0.25 }));
      expect(moved(FJV.FORANDRING(list, monthTable(year, 2025), monthTable(raised)))).toEqual(["Effekt"]);
      const both = [...list, ...FJV.JUSTERA(list, "energi", 0.1, null, "från=2026-01-01")];
      expect(moved(FJV.FORANDRING(both, monthTable(year, 2025), monthTable(year)))).toEqual(["Pris"]);
    }));
});
