import fc from "fast-check";
import type { Cell } from "../../../src/input/values/cell";
import { readDay, readLastDay, readMonth, readPeriodCell } from "../../../src/input/values/dates";
import { readMonthsOfYear } from "../../../src/input/values/month-names";
import { readNumber, readQuantity, readShare, readWholeNumber } from "../../../src/input/values/numbers";
import { attempt, FjvError } from "../../../src/engine/error";
import { GRADDAGAR } from "../../../src/functions/meter/degree-days";
import { MANADSVARDEN } from "../../../src/functions/meter/monthly-values";
import { TOLKNING } from "../../../src/functions/reading/declaration";

const PIECES = [
  ..."0123456789 ,.-/:+eTZ%()\u00a0−",
  "2025",
  "-01",
  "000",
  "jan",
  "okt",
  " kWh",
  "MWh",
  "24:00",
  " till ",
  "Summa",
];
const anyCell = fc.oneof(
  fc.string({ unit: fc.constantFrom(...PIECES) }),
  fc.string({ unit: "binary" }),
  fc.double(),
  fc.integer({ min: -10, max: 300_000 }),
  fc.constantFrom<Cell>(null, "", true, 0, new Error("#N/A")),
);

/** Anything thrown but an `FjvError` fails the test. */
function expectValueOrRefusal(read: () => unknown) {
  const outcome = attempt(read);
  if (outcome instanceof FjvError) expect(outcome.message).not.toMatch(/undefined|\[object/);
  else
    expect(
      JSON.stringify(outcome, (_, value) =>
        typeof value === "bigint" ? 1 : Object.is(value, NaN) ? "not a number" : value,
      ),
    ).not.toMatch(/not a number/);
}

const READERS: Record<string, (cell: Cell) => unknown> = {
  number: (cell) => readNumber(cell, "X"),
  "whole number": (cell) => readWholeNumber(cell, "X", 1, 10),
  quantity: (cell) => readQuantity(cell, "X", "energy"),
  share: (cell) => readShare(cell, "X"),
  day: (cell) => readDay(cell, "X"),
  "last day": (cell) => readLastDay(cell, "X"),
  month: (cell) => readMonth(cell, "X"),
  period: (cell) => readPeriodCell(cell, "X"),
  "months of the year": (cell) => readMonthsOfYear(cell, "X"),
};

test.each(Object.keys(READERS))("any cell gives a %s or our own error", (name) => {
  fc.assert(
    fc.property(anyCell, (cell) => expectValueOrRefusal(() => READERS[name](cell))),
    { seed: 4, numRuns: 400 },
  );
  for (const piece of ["1", "1 ", "(", "a-", "1,"])
    expectValueOrRefusal(() => READERS[name](piece.repeat(16_000)));
});

describe("any table gives a result or our own error", () => {
  const time = fc.oneof(
    fc.integer({ min: 45_650, max: 45_720 }),
    fc.double({ min: 45_956, max: 45_956.3, noNaN: true }),
    fc.constantFrom(
      "2025-01",
      "2025-03-30 02:00",
      "2025-10-26 02:00",
      "2025-10-26T00:30Z",
      "2025-01-31 24:00",
      "1700-01-01",
      "2100-12-31",
    ),
  );
  const often = (usual: fc.Arbitrary<Cell>) => fc.oneof({ arbitrary: usual, weight: 12 }, anyCell);
  const amount = often(fc.integer({ min: 0, max: 40 }));
  const COLUMNS: Record<string, fc.Arbitrary<Cell>> = {
    Datum: often(time),
    Från: often(time),
    Till: often(time),
    År: often(fc.constant(2025)),
    Månad: amount,
    Timme: amount,
    kWh: amount,
    Mätarställning: amount,
    "m³": amount,
    Temperatur: amount,
    jan: amount,
    feb: amount,
    "2025": amount,
    Enhet: often(fc.constantFrom("MWh", "m3")),
    Anläggning: often(fc.constant("A")),
    Mätare: amount,
    "": anyCell,
  };
  const table = fc
    .tuple(
      fc.constantFrom("Datum", "Från", "År", "Till"),
      fc.constantFrom("kWh", "Mätarställning", "Temperatur"),
      fc.shuffledSubarray(Object.keys(COLUMNS), { maxLength: 3 }),
    )
    .map((headers) => [...new Set(headers.flat())])
    .chain((header) =>
      fc
        .array(fc.tuple(...header.map((name) => COLUMNS[name])), { maxLength: 5 })
        .map((rows): Cell[][] => [header, ...rows]),
    );

  test.each<[string, (range: Cell[][]) => unknown]>([
    ["TOLKNING", (range) => TOLKNING.run(range, "månader")],
    ["MANADSVARDEN", (range) => MANADSVARDEN.run(range)],
    ["GRADDAGAR", (range) => GRADDAGAR.run(range)],
  ])("%s", (_, read) => {
    const range = fc.oneof({ arbitrary: table, weight: 4 }, fc.array(fc.array(anyCell)));
    fc.assert(
      fc.property(range, (given) => expectValueOrRefusal(() => read(given))),
      { seed: 4, numRuns: 300 },
    );
  });
});
