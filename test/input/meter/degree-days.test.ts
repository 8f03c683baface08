import type { Argument, Range } from "../../../src/input/values/cell";
import { GRADDAGAR } from "../../../src/functions/meter/degree-days";
import { serialOf } from "../files/ways";
import { days } from "./rows";

const HEADER = ["Datum", "Temperatur"];
const run = (table: Range, val?: Argument) => GRADDAGAR.run(table, val).slice(1);

const smhi = (description: string, rows: Range): Range => [
  ["Stationsnamn", "Stationsnummer"],
  ["Exempelby", 12345],
  [],
  ["Parameternamn", "Beskrivning", "Enhet"],
  ["Lufttemperatur", description, "celsius"],
  [],
  ["Tidsperiod (fr.o.m)", "Tidsperiod (t.o.m)", "Höjd (meter över havet)"],
  ["1990-01-01 00:00:00", "2025-12-31 23:59:59", 12],
  [],
  [
    "Från Datum Tid (UTC)",
    "Till Datum Tid (UTC)",
    "Representativt dygn",
    "Lufttemperatur",
    "Kvalitet",
    "",
    "Tidsutsnitt:",
  ],
  ...rows,
];
// As in SMHI's files of minima, the measuring starts the evening before.
const FEBRUARY = days("2025-01-31", "2025-03-01").flatMap((eve, at, all) =>
  all[at + 1]
    ? [[`${eve} 18:00:01`, `${all[at + 1]} 18:00:00`, all[at + 1], -1.1, "Y", "", "en anmärkning"]]
    : [],
);

test("an SMHI file is read by its representative day, and labelled an approximation", () => {
  expect(run(smhi("medelvärde 1 dygn, 1 gång/dygn, kl 00", FEBRUARY))).toEqual([
    ["2025-02", 506.8, "", expect.stringMatching(/^Komplett: approximation/)],
  ]);
});

test("a warm day adds nothing, and a missing day makes the month incomplete", () => {
  const [row] = run([
    HEADER,
    ["2025-05-01", "−2,5 °C"],
    ["2025-05-02", 25],
    ["2025-05-03", "-"],
    ["2025-05-04", 0],
  ]);
  expect(row).toEqual([
    "2025-05",
    19.5 + 17,
    "",
    expect.stringMatching(/^Ofullständig: 28 dygn saknas \(2025-05-03 och/),
  ]);
});

describe("the normal", () => {
  // January of 1995 + n is n degrees below zero, which gives 31 × (17 + n).
  const januaries = (count: number) =>
    Array.from({ length: count }, (_, n) =>
      days(`${1995 + n}-01-01`, `${1995 + n}-02-01`).map((day) => [day, -n]),
    ).flat();
  const normalOf = (rows: Range, val?: string) => run([HEADER, ...rows], val)[0][2];

  test("is the mean of at least ten complete years", () => {
    expect(normalOf(januaries(10))).toBe(31 * 21.5);
    expect(normalOf(januaries(10).slice(0, -1))).toBe("");
    expect(normalOf(januaries(11).slice(0, -1))).toBe(31 * 21.5);
  });

  test("keeps to normalperiod and bas", () => {
    expect(normalOf(januaries(14), "normalperiod=1997–2007; bas=15")).toBe(31 * 22);
  });

  test("takes serials from before 2000, as in a file opened in Excel", () => {
    expect(normalOf(januaries(10).map(([day, value]) => [serialOf(String(day)), value]))).toBe(31 * 21.5);
  });
});

test("the mean is chosen from among minimum and maximum", () => {
  expect(
    run([
      ["Date", "Min temp", "Mean temp", "Max temp"],
      ["2025-01-01", -9, -3, 1],
    ])[0][1],
  ).toBe(20);
});

test.each<[string, Range, RegExp, string?]>([
  ["daily minima", smhi("min, 1 gång per dygn", FEBRUARY), /minimum.*medelvärde 1 dygn/],
  ["daily maxima", smhi("max, 1 gång per dygn", FEBRUARY), /maximum/],
  ["hourly values", smhi("momentanvärde, 1 gång/tim", FEBRUARY), /timvärden/],
  [
    "a column of maxima",
    [
      ["Datum", "Maxtemperatur"],
      ["2025-01-01", 3],
    ],
    /maximum/,
  ],
  ["a title that says minima", [["Dygnets lägsta temperatur"], HEADER, ["2025-01-01", 3]], /minimum/],
  ["a repeated day", [HEADER, ["2025-01-01", 3], ["2025-01-01 06:00", 4]], /rad 3.*två gånger.*rad 2/],
  ["monthly means", [HEADER, ["2025-01", 3]], /hel månad/],
  ["a code for a missing value", [HEADER, ["2025-01-01", -999]], /rad 2.*-999/],
  [
    "Fahrenheit",
    [
      ["Date", "Temp (°F)"],
      ["2025-01-01", 30],
    ],
    /inte i °C/,
  ],
  ["an unquoted date", [HEADER, [2023, 3]], /inget datum/],
  ["a backward normal period", [HEADER, ["2025-01-01", 3]], /1991-2020/, "normalperiod=2020-1991"],
  [
    "meter data",
    [
      ["Datum", "kWh"],
      ["2025-01-01", 3],
    ],
    /rubrikrad/,
  ],
])("%s is refused", (...[, table, message, val]) => expect(() => run(table, val)).toThrow(message));

describe("days at exactly 0 °C", () => {
  const month = (from: string, to: string, usual: number, zeros: number[]) => [
    HEADER,
    ...days(from, to).map((day, at) => [day, zeros.includes(at) ? 0 : usual]),
  ];
  const july = month("2025-07-01", "2025-08-01", 18, [9, 10, 11]);

  test("amid warm days are empty cells, unless the user insists", () => {
    expect(run(july)).toEqual([
      ["2025-07", 0, "", expect.stringMatching(/^Ofullständig: 3 dygn saknas.*exakt 0 °C.*nollor=ja/)],
    ]);
    expect(run(july, "nollor=ja")).toEqual([["2025-07", 51, "", expect.stringMatching(/^Komplett: approx/)]]);
  });

  test("in a row in winter count, and are pointed out", () => {
    expect(run(month("2025-01-01", "2025-02-01", -2, [3, 4, 5]))).toEqual([
      [
        "2025-01",
        28 * 19 + 3 * 17,
        "",
        expect.stringMatching(/^Komplett: 3 dygn är exakt 0 °C \(2025-01-04/),
      ],
    ]);
  });

  test("need no remark when one stands among its likes", () => {
    expect(run(month("2025-01-01", "2025-02-01", -2, [3]))[0][3]).toMatch(/^Komplett: approx/);
  });
});

describe("SMHI's archive and latest months in one range", () => {
  const MEAN = "medelvärde 1 dygn, 1 gång/dygn, kl 00";
  const archive = smhi(MEAN, FEBRUARY.slice(0, 20));
  const latest = smhi(
    MEAN,
    FEBRUARY.slice(10).map((row) => row.with(3, 7)),
  );

  test.each([
    [archive, latest],
    [latest, archive],
    [archive, latest.slice(9)],
  ])("are joined, and the archive counts where they overlap (%#)", (first, second) => {
    expect(run([...first, [], ...second])).toEqual([
      ["2025-02", 20 * 18.1 + 8 * 10, "", expect.stringMatching(/^Komplett/)],
    ]);
  });

  test("must be the same station's daily means", () => {
    expect(() => run([...archive, ...latest.with(1, ["Annanby", 999])])).toThrow(/två stationer/);
    expect(() => run([...archive, ...smhi("min, 1 gång per dygn", FEBRUARY)])).toThrow(/minimum/);
  });
});
