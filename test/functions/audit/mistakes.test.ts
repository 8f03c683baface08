import fc from "fast-check";
import { FJV } from "../../../src/functions";
import { SEEDED } from "../helpers";
import { anyTariff, invoiceTotals, isWinter, monthIn2026, TARIFFS, tenths, termsOf } from "../tariffs";

const anyInvoice = fc.record({
  month: fc.integer({ min: 0, max: 11 }),
  energy: tenths(900, 90_000),
  capacity: tenths(10, 700),
  flow: tenths(10, 2000),
  yearlyUse: fc.integer({ min: 50_000, max: 900_000 }),
});

function check(list, { month, energy, capacity, flow, yearlyUse }, billed) {
  const header = ["Månad", "Förbrukning", "Effekt", "Flöde", "Årsförbrukning", "Fakturerat"];
  const [, row] = FJV.FAKTURAKONTROLL(
    [header, [monthIn2026(month), energy, capacity, flow, yearlyUse, billed]],
    list,
    // Use and effekt are drawn apart, so they need not fit each other.
    "fjärrvärme=ja",
  );
  return { status: row[5], reason: row[6] };
}

const withTerms = (changesOf) => (tariff, invoice) =>
  invoiceTotals(tariff, invoice, changesOf(tariff, invoice)).inkl;
const hasCapacityFee = ({ levels }) => levels[0][2] > 0;

/** Each kind of mistake: the lists where it can occur, and the amount that it gives. */
const MISTAKES = [
  {
    name: "Fel säsongspris",
    on: ({ energy }) => energy[0] !== energy[1],
    bill: withTerms(({ energy }, { month }) => ({ rate: energy[Number(!isWinter(month))] })),
  },
  {
    name: "Fel prisnivå",
    on: ({ levels }) => levels.length > 1,
    bill: withTerms((tariff, { capacity, yearlyUse }) => {
      const [, fixed, capacityFee] = tariff.levels.find(
        ([, fee]) => fee !== termsOf(tariff, capacity, yearlyUse).fixed,
      );
      return { fixed, capacityFee };
    }),
  },
  { name: "Moms saknas", bill: (tariff, invoice) => invoiceTotals(tariff, invoice).exkl },
  { name: "Dubbel moms", bill: (tariff, invoice) => invoiceTotals(tariff, invoice).inkl * 1.25 },
  {
    name: "Fel enhet",
    bill: withTerms((_, { energy, month }) => ({ energy: energy * [1000, 0.001, 100][month % 3] })),
  },
  {
    name: "Lägsta effekt ej tillämpad",
    on: ({ minimum }) => minimum,
    capacity: 2.5,
    bill: withTerms((_, { capacity }) => ({ capacity })),
  },
  {
    name: "Avrundad effekt",
    on: hasCapacityFee,
    bill: (tariff, invoice) =>
      invoiceTotals(tariff, { ...invoice, capacity: Math.round(invoice.capacity) }).inkl,
  },
  { name: "Årsavgift på en månad", bill: withTerms(() => ({ parts: 1 })) },
  { name: "Flöde saknas", on: ({ flow }) => flow, bill: withTerms(() => ({ flowFee: 0 })) },
  {
    name: "Tryckt pris",
    on: ({ printedCapacityFee }) => printedCapacityFee,
    bill: withTerms(({ printedCapacityFee }) => ({ capacityFee: printedCapacityFee })),
  },
  {
    name: "Föregående prislista",
    bill: withTerms(({ energy }, { month }) => ({ rate: energy[Number(isWinter(month))] - 0.05 })),
    listOf: ({ id, hasVat }) => {
      const undated = (table) => table.filter(([post]) => post !== "Gäller från");
      const older = FJV.JUSTERA(id, "energi", `-5 öre/kWh ${hasVat ? "inkl" : "exkl"}`);
      return [...undated(older), ...undated(FJV.PRISLISTA(id)), ["Gäller från", "2026-01-01", "", "", ""]];
    },
  },
];

describe.each(MISTAKES)(
  "$name is named",
  ({ name, on = () => true, capacity, bill, listOf = ({ id }) => id }) => {
    test.each(TARIFFS.filter(on))("on $id", (tariff) => {
      fc.assert(
        fc.property(anyInvoice, (drawn) => {
          const invoice = { ...drawn, capacity: capacity ?? drawn.capacity };
          const billed = Math.round(bill(tariff, invoice));
          fc.pre(Math.abs(billed - invoiceTotals(tariff, invoice).inkl) > 2);
          expect(check(listOf(tariff), invoice, billed)).toEqual({
            status: "Avvikelse",
            reason: expect.stringContaining(`${name}: `),
          });
        }),
        { ...SEEDED, numRuns: 15 },
      );
    });
  },
);

test("Storfors's printed prices with VAT are named once they matter", () => {
  const invoice = { month: 0, energy: 100_000, capacity: 240, flow: 1, yearlyUse: 700_000 };
  expect(check("storfors-2025", invoice, 5875 + 144_120).reason).toMatch(/^Tryckt pris: /);
});

test("a right invoice, rounded to whole kronor, is never a deviation", () => {
  fc.assert(
    fc.property(anyTariff, anyInvoice, (tariff, invoice) => {
      expect(check(tariff.id, invoice, Math.round(invoiceTotals(tariff, invoice).inkl))).toEqual({
        status: "OK",
        reason: "",
      });
    }),
    { ...SEEDED, numRuns: 200 },
  );
});

test("an unknown cause gives an effekt and a use that each explain the amount", () => {
  const numberAfter = (word, text) =>
    Number(new RegExp(`${word} ([\\d ,]+) kW`).exec(text)[1].replace(/ /g, "").replace(",", "."));
  fc.assert(
    fc.property(anyTariff.filter(hasCapacityFee), anyInvoice, (tariff, invoice) => {
      const billed = invoiceTotals(tariff, { ...invoice, capacity: invoice.capacity + 11.7 }).inkl;
      const { reason } = check(tariff.id, invoice, billed);
      fc.pre(reason.startsWith("Okänd") && billed > invoiceTotals(tariff, invoice).inkl);
      for (const change of [
        { capacity: numberAfter("effekten", reason) },
        { energy: numberAfter("förbrukningen", reason) },
      ]) {
        expect(Math.abs(invoiceTotals(tariff, { ...invoice, ...change }).inkl - billed)).toBeLessThan(1);
      }
    }),
    SEEDED,
  );
});
