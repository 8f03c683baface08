import fc from "fast-check";
import { attempt, FjvError } from "../../../src/engine/error";
import { SEEDED } from "../helpers";
import { audit } from "./storfors";

const RUNS = { ...SEEDED, numRuns: 80 };
const toOre = (kronor) => Math.round(kronor * 100) / 100;

/** Invoices on Storfors's list, by a calculation of their own. Some have too much on the energy line. */
const anyInvoices = fc
  .array(
    fc.record({
      month: fc.integer({ min: 1, max: 12 }),
      use: fc.integer({ min: 20, max: 900 }).map((hundreds) => hundreds * 100),
      capacity: fc.integer({ min: 17, max: 300 }),
      excess: fc.constantFrom(0, 0, 137),
    }),
    { minLength: 1, maxLength: 4 },
  )
  .map((drawn) =>
    drawn.map(({ month, use, capacity, excess }, at) => ({
      key: [`Kund ${at}`, 100 + at, `2025-${String(month).padStart(2, "0")}`],
      use,
      capacity,
      excess,
      energyFee: toOre(use * (month > 3 && month < 11 ? 0.933 : 1.153) + excess),
      capacityFee: toOre((capacity * 235) / 12),
    })),
  );

const KEY = ["Kund", "Fakturanr", "Månad"];
const wide = (invoices, use = "Förbrukning", amount = "Belopp exkl. moms", scale = 1) => [
  [...KEY, use, "Effekt", amount],
  ...invoices.map((own) => [
    ...own.key,
    own.use / scale,
    own.capacity,
    toOre(own.energyFee + own.capacityFee),
  ]),
];
const long = (invoices) => [
  [...KEY, "Artikel", "Kvantitet", "Enhet", "Belopp exkl. moms"],
  ...invoices.flatMap(({ key, use, capacity, energyFee, capacityFee }) => [
    [...key, "Energi", use, "kWh", energyFee],
    [...key, "Effektavgift", capacity, "kW", capacityFee],
  ]),
];
const anyLayout = fc.constantFrom(wide, long);

const differences = (table, options = null) =>
  audit(table, options)
    .filter(({ status }) => status)
    .map(({ difference }) => difference);
const excesses = (invoices) => invoices.map(({ excess }) => excess);

const OTHER_COLUMNS = Object.entries({
  Adress: "Storgatan 1",
  Förfallodatum: "2026-01-30",
  Fakturadatum: "2026-01-02",
  Betaldatum: "2026-01-28",
  OCR: 100200300,
  Status: "Betald",
  Beskrivning: "Fjärrvärme",
  Typ: "Debet",
  Valuta: "SEK",
  Konto: 3010,
  "À-pris": 1.153,
  "Pris (kr/MWh)": 1153,
  "Antal dagar": 31,
  Moms: 2790,
  Momssats: "25 %",
  Betalt: 5000,
  "Att betala": 0,
  Saldo: 5000,
  Summa: 4711,
  Totalt: 4711,
  Belopp: 4711,
  "Energi (kr)": 4711,
  "Effekt (exkl. moms)": 783,
  "Effekt (uppmätt)": 55,
  "Förbrukning föregående år": 8000,
  "Normalårskorrigerad förbrukning": 8000,
  "Korrigering (kWh)": 200,
  Mätarställning: 154210,
  Påminnelseavgift: 60,
  Returtemperatur: 42,
  "El (kWh)": 300,
});

test("the same invoices give the same differences by row and by line, with the columns in any order", () => {
  const anyOrder = fc.shuffledSubarray([0, 1, 2, 3, 4, 5, 6], { minLength: 7 });
  fc.assert(
    fc.property(anyInvoices, anyLayout, anyOrder, (invoices, layout, order) => {
      const table = layout(invoices).map((row) => order.flatMap((at) => row[at] ?? []));
      expect(differences(table)).toEqual(excesses(invoices));
    }),
    RUNS,
  );
});

test.each(OTHER_COLUMNS)("a column %s leaves the numbers alone, or is refused by name", (header, value) => {
  fc.assert(
    fc.property(anyInvoices, anyLayout, fc.nat(6), (invoices, layout, at) => {
      const table = layout(invoices).map((row, index) => row.toSpliced(at, 0, index === 0 ? header : value));
      const result = attempt(() => differences(table));
      if (result instanceof FjvError) expect(result.message.split("Rubriker:")[0]).toContain(header);
      else expect(result).toEqual(excesses(invoices));
    }),
    { ...RUNS, numRuns: 8 },
  );
});

test("following the val that an answer gives never leads to a wrong number", () => {
  const withColumn = (table, header, value) =>
    table.map((row, index) => [...row, index === 0 ? header : value]);
  const anyTrap = fc.constantFrom(
    (invoices) => wide(invoices, "Förbrukning", "Belopp"),
    (invoices) => wide(invoices, "Förbrukning", "Belopp exkl. moms", 1000),
    (invoices) => wide(invoices, "Beräknad förbrukning"),
    (invoices) => withColumn(wide(invoices, "Förbrukning", "Belopp"), "Moms", "25 %"),
    (invoices) => withColumn(wide(invoices), "Korrigering (kWh)", 200),
  );
  fc.assert(
    fc.property(anyInvoices, anyTrap, (invoices, trap) => {
      fc.pre(invoices.some(({ excess }) => excess === 0));
      const answer = attempt(() => audit(trap(invoices)));
      const text = answer instanceof FjvError ? answer.message : answer.map(({ reason }) => reason).join(" ");
      const [, option] = /val "(?!fjärrvärme)([^"]+=[^"]+)"/.exec(text);
      expect(differences(trap(invoices), option)).toEqual(excesses(invoices));
    }),
    RUNS,
  );
});
