import fc from "fast-check";
import { FjvError } from "../../src/engine/error";
import { FJV } from "../../src/functions";
import { column, ore, refusal, SEEDED, serial } from "./helpers";

// Storfors without VAT: 235 kr/kW a year, at least 17 kW, and 1,153 kr/kWh in March and 0,933 in April.
const HEADER = ["Kund", "Månad", "Förbrukning", "Effekt"];
const MARCH = ["A", "2025-03", 10_600, 36];
const APRIL = ["A", "2025-04", 5300, 36];
const correct = (table, correction, vat = null, options = null) =>
  FJV.RATTELSE(table, correction, "storfors-2025", vat, options);
const differences = (...args) => column(correct(...args), "Differens");

test("a wrong effekt is refunded by the month, down to the list's minimum", () => {
  expect(correct([HEADER, MARCH], "effekt=24")[1]).toEqual(["A", "2025-03", 12_926.8, 12_691.8, -235, ""]);
  expect(differences([HEADER, MARCH], "effekt=48", "inkl")).toEqual([293.75]);
  const [, raised] = correct([HEADER, MARCH], "effekt=10");
  expect(raised.slice(4)).toEqual([-372.08, expect.stringContaining("lägsta, 17 kW")]);
});

test("a meter's error divides the kWh, and the comment says what stays", () => {
  const result = correct([HEADER, MARCH, APRIL], "mätarfel=6 %");
  expect(column(result, "Differens")).toEqual([-691.8, -279.9]);
  expect(result[1][5]).toMatch(/delade med 1,06.*m³, effekt, prisnivå/);
  expect(differences([HEADER, MARCH], "mätarfel=-50 %")).toEqual([12_221.8]);
});

test("flow and the year's use are corrected where the list prices them, and it is said where not", () => {
  const table = [
    [...HEADER, "Flöde", "Årsförbrukning"],
    [...MARCH, 220, 280_000],
  ];
  // Bångbro: 3,27 kr/m³. Broby from 300 000 kWh: 14 000 kr and 1 480 kr/kW, against 3 000 kr and 1 700 kr/kW.
  expect(FJV.RATTELSE(table, "flödesfel=10 %", "bangbro-2019")[1][4]).toBe(-65.4);
  expect(FJV.RATTELSE(table, "årsförbrukning=310 MWh", "broby")[1].slice(4)).toEqual([256.67, ""]);
  expect(correct(table, "årsförbrukning=310000")[1].slice(4)).toEqual([
    0,
    expect.stringContaining("påverkar inte"),
  ]);
});

test("från and till limit it, and an invoice across a limit is a row error whose advice works", () => {
  expect(differences([HEADER, MARCH, APRIL], "effekt=24; från=2025-04")).toEqual([0, -235]);
  expect(
    differences(
      [HEADER, MARCH, APRIL],
      [
        ["effekt", 24],
        ["till", serial("2025-03-01")],
      ],
    ),
  ).toEqual([-235, 0]);
  const quarter = [HEADER.with(1, "Period"), ["A", "2025-Q1", 30_000, 36]];
  const [, row] = correct(quarter, "effekt=24; från=2025-02");
  expect(row[4]).toBeInstanceOf(FjvError);
  expect(differences(quarter, `effekt=24; ${/"(.*)"/.exec(row[5])[1]}`)).toEqual([-705]);
});

test("one customer and site must be picked, or all insisted on", () => {
  const table = [
    [...HEADER, "Anläggning", "Kundnr"],
    [...MARCH, 7001, 11],
    [...MARCH, 7002, 11],
    [...MARCH.with(0, "B"), 7003, 12],
  ];
  expect(refusal(() => correct(table, "effekt=24")).reason).toContain('"kund=A"');
  expect(refusal(() => correct(table, "effekt=24; kund=A")).reason).toContain('"anläggning=7001"');
  expect(refusal(() => correct(table, "effekt=24; kund=C")).reason).toContain('"A" och "B"');
  expect(differences(table, "effekt=24; anläggning=7002")).toEqual([0, -235, 0]);
  expect(differences(table, "effekt=24; kund=a; anläggning=alla")).toEqual([-235, -235, 0]);
  expect(differences(table, "effekt=24; kund=12")).toEqual([0, 0, -235]);
  expect(differences(table, "effekt=24; kund=alla")).toEqual([-235, -235, -235]);
});

test("another customer's bad row does not spoil the sum", () => {
  expect(differences([HEADER, MARCH, ["B", "2025-03", 9000, ""]], "effekt=24; kund=A")).toEqual([-235, 0]);
});

test("rows that cancel each other have no amounts, with or without Fakturerat", () => {
  const rows = [
    [...MARCH, 16_158.5],
    [...MARCH.with(2, -10_600), -16_158.5],
    [...MARCH, 16_158.5],
  ];
  const table = [[...HEADER, "Fakturerat"], ...rows];
  expect(differences(table, "effekt=24")).toEqual(["", "", -235]);
  expect(
    differences(
      table.map((row) => row.slice(0, 4)),
      "effekt=24",
    ),
  ).toEqual(["", "", -235]);
  expect(differences([table[0], rows[1]], "effekt=24")).toEqual([expect.any(FjvError)]);
});

test("the comment names an amount that is not Före plus Övrigt, and a period billed twice", () => {
  const table = [
    [...HEADER, "Övrigt", "Fakturerat"],
    [...MARCH, 60, 16_218.5],
    [...APRIL, 0, 7162.38],
    [...APRIL, "", ""],
  ];
  const [right, wrong, again] = column(correct(table, "effekt=24"), "Kommentar");
  expect(right).toBe("");
  expect(wrong).toMatch(/^Fakturerat är 100,00 kr inkl. moms högre/);
  expect(again).toMatch(/^Dubblett/);
});

test("an invoice's lines are corrected on the first of them", () => {
  const table = [
    ["Fakturanr", "Månad", "Artikel", "Kvantitet", "Enhet"],
    [1, "2025-03", "Effektavgift", 36, "kW"],
    [1, "2025-03", "Energi", 10.6, "MWh"],
  ];
  expect(
    correct(table, "mätarfel=0,06")
      .slice(1)
      .map((row) => row[4] || row[5]),
  ).toEqual([-691.8, "Ingår i rad 2"]);
});

test("without amounts, kWh that stand on two lines are not summed", () => {
  const lines = ["Energi", "Energi, statlig avgift"].map((article) => [
    1,
    "2025-03",
    36,
    article,
    10.6,
    "MWh",
  ]);
  const table = [["Fakturanr", "Månad", "Effekt", "Artikel", "Kvantitet", "Enhet"], ...lines];
  expect(correct(table, "mätarfel=6 %")[1].slice(4)).toEqual([
    expect.any(FjvError),
    expect.stringContaining("samma kWh"),
  ]);
});

test.each([
  [null, /minst en av/],
  ["från=2025-01", /minst en av/],
  ["mätarfel=6", /Menade du 6 %/],
  ["mätarfel=-100 %", /över -100 %/],
  ["effekt=0", /över noll/],
  ["årsförbrukning=280", /MWh/],
  ["effekt=24; från=2025-04; till=2025-03", /innan den börjar/],
  ["pris=3", /^Rättelse "pris"/],
])("the correction %s is refused", (correction, reason) => {
  expect(refusal(() => correct([HEADER, MARCH], correction)).reason).toMatch(reason);
});

test("Före and Efter are MANADSKOSTNAD on the two sets of quantities", () => {
  const whole = (min, max) => fc.integer({ min, max });
  const lists = fc.constantFrom("broby", "bangbro-2019", "rundvik-2026", "storfors-2025");
  const vats = fc.constantFrom("inkl", "exkl");
  fc.assert(
    fc.property(
      lists,
      vats,
      whole(1, 9),
      whole(1000, 60_000),
      whole(10, 600),
      whole(10, 600),
      (list, vat, at, kWh, billed, right) => {
        const month = `2026-0${at}`;
        const table = [
          ["Månad", "kWh", "Effekt", "Flöde", "Årsförbrukning"],
          [month, kWh, billed, 200, 280_000],
        ];
        const [, [, , before, after, difference]] = FJV.RATTELSE(
          table,
          `effekt=${right}; mätarfel=25 %`,
          list,
          vat,
        );
        expect(before).toBe(FJV.MANADSKOSTNAD(list, month, kWh, billed, 200, 280_000, vat));
        expect(after).toBe(FJV.MANADSKOSTNAD(list, month, kWh * 0.8, right, 200, 280_000, vat));
        expect(ore(difference)).toBe(ore(after) - ore(before));
      },
    ),
    SEEDED,
  );
});

test("a limit may be a year", () => {
  const table = [HEADER, MARCH.with(1, "2025-12"), MARCH.with(1, "2026-01")];
  // 12 kW × 235 kr / 12 months
  expect(differences(table, "effekt=24; till=2025")).toEqual([-235, 0]);
  expect(differences(table, "effekt=24; från=2026")).toEqual([0, -235]);
});
