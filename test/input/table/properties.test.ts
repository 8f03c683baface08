import fc from "fast-check";
import { FJV } from "../../../src";
import { column, MONTHS, SEEDED } from "../../functions/helpers";
import { expectUnmovedOrRefusedByName, rearranged } from "./real-headers";
import { brobyCost, monthAt, USE } from "./year";

const year = fc.tuple(...USE.map((kWh) => fc.integer({ min: kWh, max: 2 * kWh })));
const customers = fc.array(fc.record({ months: year, kW: fc.integer({ min: 10, max: 60 }) }), {
  minLength: 1,
  maxLength: 3,
});
const lastDay = (step) => new Date(Date.UTC(2025, step + 1, 0)).toISOString().slice(0, 10);

const DATINGS = [
  [["Månad"], (step) => [monthAt(step)]],
  [["År", "Månad"], (step) => [2025, MONTHS[step]]],
  [["Period"], (step) => [202501 + step]],
  [["Från", "Till"], (step) => [`${monthAt(step)}-01`, lastDay(step)]],
  [["Från", "Till"], (step) => [`${monthAt(step)}-01`, `${monthAt(step + 1)}-01`]],
  [["Datum från", "Datum till"], (step) => [lastDay(step - 1), lastDay(step)]],
];
const MONTH_HEADERS = [MONTHS, MONTHS.map((_, step) => monthAt(step)), MONTHS.map((_, step) => step + 1)];

const wide = (all, headers) => [
  ["Kund", "Effekt", ...headers],
  ...all.map(({ months, kW }, at) => [`K${at}`, kW, ...months]),
];
const long = (all, [headers, date]) => [
  ["Kund", "Effekt", "Förbrukning", ...headers],
  ...USE.flatMap((_, step) => all.map(({ months, kW }, at) => [`K${at}`, kW, months[step], ...date(step)])),
];
const totals = (table, val = null) =>
  column(FJV.PORTFOLJ(table, "broby", null, val), "Summa").filter((sum) => sum !== "");
const costs = (all) => all.map(({ months, kW }) => brobyCost(months, kW));

test("customers cost the same with their months down as across", () => {
  fc.assert(
    fc.property(
      customers,
      fc.constantFrom(...DATINGS),
      fc.constantFrom(...MONTH_HEADERS),
      (all, dating, headers) => {
        expect(totals(long(all, dating))).toEqual(costs(all));
        expect(totals(wide(all, headers))).toEqual(costs(all));
      },
    ),
    SEEDED,
  );
});

test("other columns, in any order, leave customers' costs alone or are refused by name", () => {
  const yearly = (header) => ({
    table: [
      ["Kund", header, "Effekt"],
      ["A", 80000, 16],
      ["B", 160000, 30],
    ],
    expected: [
      90840,
      brobyCost(
        USE.map((kWh) => 2 * kWh),
        30,
      ),
    ],
  });
  const tables = fc.oneof(
    fc.constantFrom(yearly("Årsförbrukning"), yearly("Förbrukning"), yearly("Levererad energi (kWh)")),
    customers.map((all) => ({ table: wide(all, MONTHS), expected: costs(all) })),
    fc
      .tuple(customers, fc.constantFrom(...DATINGS.slice(0, 3)))
      .map(([all, dating]) => ({ table: long(all, dating), expected: costs(all) })),
  );
  fc.assert(
    fc.property(
      tables.chain(({ table, expected }) => rearranged(table).map((changed) => ({ ...changed, expected }))),
      ({ table, added, expected }) =>
        expectUnmovedOrRefusedByName((val) => totals(table, val), added, expected),
    ),
    { ...SEEDED, numRuns: 250 },
  );
});

const down = (months, [headers, date]) => [
  [...headers, "Förbrukning"],
  ...months.map((kWh, step) => [...date(step), kWh]),
];
const yearCost = (table, val = null) => FJV.ARSKOSTNAD("broby", table, 16, null, null, val);

test("a year costs the same in every layout of its months", () => {
  fc.assert(
    fc.property(year, fc.constantFrom(...DATINGS), (months, dating) => {
      const layouts = [
        down(months, dating),
        [
          ["Månad", ...MONTHS],
          ["kWh", ...months],
        ],
        [
          ["År", ...MONTHS],
          [2025, ...months],
        ],
        [
          ["Kund", ...MONTH_HEADERS[1]],
          ["A", ...months],
        ],
        [["Månad", 2025], ...months.map((kWh, step) => [MONTHS[step], kWh])],
      ];
      expect(layouts.map((table) => yearCost(table))).toEqual(layouts.map(() => brobyCost(months, 16)));
    }),
    SEEDED,
  );
});

test("other columns, in any order, leave a month table alone or are refused by name", () => {
  fc.assert(
    fc.property(
      fc.constantFrom(...DATINGS.slice(0, 3)).chain((dating) => rearranged(down(USE, dating))),
      ({ table, added }) => expectUnmovedOrRefusedByName((val) => yearCost(table, val), added, 90840),
    ),
    { ...SEEDED, numRuns: 200 },
  );
});

test("where the use has an unknown header, the advice leads to it and never to another column", () => {
  const table = [
    ["Kund", "Q_AR", "Effekt"],
    ["A", 80000, 16],
  ];
  const ownsUse = /^(Normalårs|Prognos|Budget|Förbrukning \(?före)/;
  fc.assert(
    fc.property(rearranged(table), ({ table: changed, added }) => {
      // These could be the use, and are read as it or offered as it, saying so.
      fc.pre(!added.some((header) => ownsUse.test(header)));
      expectUnmovedOrRefusedByName((val) => totals(changed, val), [...added, "Q_AR", "Förbrukning"], [90840]);
    }),
    SEEDED,
  );
});
