import fc from "fast-check";
import { attempt } from "../../../src/engine/error";
import { FJV } from "../../../src/functions";
import { datesBetween, listWith, temperatureOn, temperatureTable } from "../capacity/days";
import { column, SEEDED } from "../helpers";

const MONTHS = Array.from(
  { length: 36 },
  (_, at) => `${2023 + Math.floor(at / 12)}-${String((at % 12) + 1).padStart(2, "0")}`,
);
const BEFORE = 50;
const each = (count, arbitrary) => fc.array(arbitrary, { minLength: count, maxLength: count });

/** DISTRIBUTIONSTAL's answer, or the old value where it refuses. */
function alone(...args) {
  const value = attempt(() => FJV.DISTRIBUTIONSTAL(...args));
  return typeof value === "number" ? value : BEFORE;
}

const customer = fc.record({
  list: fc.constantFrom("broby", "rundvik-2026", "storfors-2025", "bangbro-2019", "sandudden-2023-ovriga"),
  category: fc.constantFrom("bostäder", "bostäder", 1650, "sjukhus"),
  use: each(
    36,
    fc.integer({ min: 20_000, max: 900_000 }).map((tenths) => tenths / 10),
  ),
  gap: fc.integer({ min: 0, max: 100 }),
});
const weather = fc.oneof(
  fc.constant("korrigerad"),
  each(36, each(2, fc.integer({ min: 1, max: 700 }))).map((pairs) => [
    ["Månad", "Graddagar", "Normal"],
    ...pairs.map((pair, at) => [MONTHS[at], ...pair]),
  ]),
);

test("REVIDERING equals DISTRIBUTIONSTAL row by row, with the months down or across", () => {
  const options = fc.constantFrom(
    "",
    "varmvattenandel=25 %",
    "baslast=1500; år i underlag=1",
    "effektsteg=5",
  );
  let revised = 0;
  const property = fc.property(
    fc.array(customer, { minLength: 1, maxLength: 5 }),
    weather,
    options,
    (all, degreeDays, val) => {
      const uses = all.map(({ use, gap }) => use.with(Math.min(gap, 35), gap < 36 ? "" : use[35]));
      const customers = [
        ["Kund", "Prislista", "Kategori", "Effekt"],
        ...all.map(({ list, category }, at) => [`K${at}`, list, category, BEFORE]),
      ];
      const down = [
        ["Månad", "Kund", "kWh"],
        ...MONTHS.flatMap((month, at) => uses.map((use, index) => [month, `K${index}`, use[at]])),
      ];
      const across = [["Kund", ...MONTHS], ...uses.map((use, index) => [`K${index}`, ...use]).reverse()];
      const expected = all.map(({ list, category }, index) =>
        alone(
          list,
          [["Månad", "kWh"], ...MONTHS.map((month, at) => [month, uses[index][at]])],
          category,
          2026,
          degreeDays,
          val,
        ),
      );
      revised += expected.filter((value) => value !== BEFORE).length;
      for (const history of [down, across])
        expect(column(FJV.REVIDERING(customers, history, 2026, degreeDays, null, val), "Efter")).toEqual(
          expected,
        );
    },
  );
  fc.assert(property, { ...SEEDED, numRuns: 30 });
  expect(revised).toBeGreaterThan(25);
});

const SIGNATURE = [
  ["Metod", "effektsignatur", "", "dec-feb"],
  ["Dimensionerande temperatur", -12],
  ["Dygn", "vardagar"],
];

test.each([
  [
    "toppdygn",
    [
      ["Metod", "toppdygn", "", "nov-mar"],
      ["Antal dygn", 3],
      ["Högsta dygnstemperatur", 0],
    ],
  ],
  ["a line", SIGNATURE],
  ["a line that fits poorly", [...SIGNATURE, ["Lägsta R²", 0.99]]],
])("so it does on days, by %s", (_, rule) => {
  const dates = datesBetween("2024-11-01", "2025-03-31");
  const temperatures = temperatureTable(dates);
  const building = each(dates.length, fc.integer({ min: 0, max: 300 })).map((noise) =>
    dates.map((date, at) => [date, Math.round(900 - 45 * temperatureOn(date)) + noise[at]]),
  );
  const property = fc.property(each(3, building), (buildings) => {
    const list = listWith(...rule, ["År i underlag", 1]);
    const customers = [["Anläggning", "Effekt"], ...buildings.map((_, at) => [`M${at}`, BEFORE])];
    const history = [
      ["Anläggning", "Datum", "kWh"],
      ...buildings.flatMap((days, at) => days.map((day) => [`M${at}`, ...day])),
    ];
    expect(column(FJV.REVIDERING(customers, history, 2026, temperatures, list), "Efter")).toEqual(
      buildings.map((days) =>
        FJV.DISTRIBUTIONSTAL(list, [["Datum", "kWh"], ...days], null, 2026, temperatures),
      ),
    );
  });
  fc.assert(property, { ...SEEDED, numRuns: 2 });
});
