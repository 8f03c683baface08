import type { Range } from "../../../src/input/values/cell";
import { serialOf } from "../files/ways";
import { days, HOUR, months, result, swedishTime, times } from "./rows";

const HEADER = ["Tid", "Förbrukning (kWh)"];
const JANUARY = days("2025-01-01", "2025-02-01");

describe("daily use", () => {
  test("is summed exactly, in any order", () => {
    expect(
      result([["Datum", "kWh", "m³"], ...JANUARY.toReversed().map((day) => [day, 0.1, 0.7])])[0].slice(0, 3),
    ).toEqual(["2025-01", 3.1, 21.7]);
  });

  test.each([null, "", "-", "–", "saknas", "n/a"])("a day with %j is missing, not zero", (missing) => {
    const rows = JANUARY.map((day, at) => [day, at === 8 ? missing : 10]);
    expect(result([HEADER, ...rows])).toEqual([
      ["2025-01", 300, "", "Ofullständig: 1 dygn saknas (2025-01-09)"],
    ]);
  });

  test("a day at 0 counts, and the status tells of it", () => {
    expect(result([HEADER, ...JANUARY.map((day, at) => [day, at ? 10 : 0])])[0][3]).toBe(
      "Komplett: 1 värde är 0",
    );
  });

  test("a month without rows is listed without a value", () => {
    const rows = [...JANUARY, "2025-03-01"].map((day) => [day, 10]);
    expect(months([HEADER, ...rows])).toEqual([
      ["2025-01", 310, "Komplett"],
      ["2025-02", "", "Ofullständig"],
      ["2025-03", 10, "Ofullständig"],
    ]);
  });

  test("a volume with a gap is left out", () => {
    const [row] = result([[...HEADER, "Volym"], ...JANUARY.map((day, at) => [day, 10, at ? 1 : ""])]);
    expect(row).toEqual(["2025-01", 310, "", expect.stringMatching(/^Komplett: m³ är utelämnat/)]);
  });

  test.each<[string, (day: string, next: string) => string[]]>([
    ["the same day", (day) => [day, day]],
    ["the next day", (day, next) => [day, next]],
    ["23:59", (day) => [`${day} 00:00`, `${day} 23:59`]],
    ["23:59:59", (day) => [`${day} 00:00:00`, `${day} 23:59:59`]],
    ["24:00", (day) => [`${day} 00:00`, `${day} 24:00`]],
    ["midnight UTC", (day, next) => [`${day}T00:00Z`, `${next}T00:00Z`]],
  ])("may end at %s", (_, ends) => {
    const all = days("2025-03-01", "2025-04-02");
    const rows = all.slice(0, -1).map((day, at) => [...ends(day, all[at + 1]), 10]);
    expect(months([["Från", "Till", "kWh"], ...rows])).toEqual([["2025-03", 310, "Komplett"]]);
  });
});

describe("hourly use", () => {
  const MARCH = times("2025-02-28T23:00Z", "2025-03-31T22:00Z", HOUR);
  const OCTOBER = times("2025-09-30T22:00Z", "2025-10-31T23:00Z", HOUR);
  const later = (time: Date, by = HOUR) => new Date(+time + by);
  const FORMS: Record<string, [header: string[], cells: (time: Date) => (string | number)[]]> = {
    "Swedish time": [["Starttidpunkt"], (time) => [swedishTime(time)]],
    Z: [["timestamp"], (time) => [time.toISOString()]],
    "an offset": [
      ["Tid"],
      (time) => [
        later(time, -5 * HOUR)
          .toISOString()
          .replace("Z", "-05:00"),
      ],
    ],
    "UTC in the header": [["Tid (UTC)"], (time) => [time.toISOString().slice(0, 16)]],
    serials: [["Datum"], (time) => [serialOf(`${swedishTime(time).replace(" ", "T")}Z`)]],
    "a column of clock times": [["Datum", "Tid"], (time) => swedishTime(time).split(" ")],
    "Excel's clock times": [
      ["Datum", "Klockslag"],
      (time) => [swedishTime(time).slice(0, 10), +swedishTime(time).slice(11, 13) / 24],
    ],
    "hours from 1 to 24": [
      ["Datum", "Timme"],
      (time) => [swedishTime(time).slice(0, 10), +swedishTime(time).slice(11, 13) + 1],
    ],
    "a start and an end": [["Starttid", "Sluttid"], (time) => [swedishTime(time), swedishTime(later(time))]],
    "an end in UTC": [["Sluttidpunkt"], (time) => [later(time).toISOString()]],
    "an end in Swedish time": [["Sluttidpunkt"], (time) => [swedishTime(later(time))]],
    "a span of clock times": [
      ["Period"],
      (time) => [`${swedishTime(time)}-${swedishTime(later(time)).slice(11)}`],
    ],
  };

  test.each(Object.keys(FORMS))("given with %s has 743 hours in March and 745 in October", (form) => {
    const [header, cells] = FORMS[form];
    const table = (hours: Date[]) => [
      [...header, "Kvantitet", "Enhet"],
      ...hours.toReversed().map((time) => [...cells(time), 2, "kWh"]),
    ];
    expect(months(table(MARCH))).toEqual([["2025-03", 1486, "Komplett"]]);
    expect(months(table(OCTOBER))).toEqual([["2025-10", 1490, "Komplett"]]);
  });

  test("quarters of an hour are summed too", () => {
    const rows = times("2025-09-30T22:00Z", "2025-10-31T23:00Z", HOUR / 4).map((time) => [
      swedishTime(time),
      0.25,
    ]);
    expect(months([HEADER, ...rows])).toEqual([["2025-10", 745, "Komplett"]]);
  });

  test("October lacks an hour if the repeated one comes once", () => {
    const rows = [...new Set(OCTOBER.map(swedishTime))].map((time) => [time, 1]);
    expect(result([HEADER, ...rows])[0][3]).toBe("Ofullständig: 1 timme saknas (2025-10-26 02:00)");
  });

  test("a meter that stays on standard time has 24 hours every day", () => {
    const rows = times("2025-03-01T00:00Z", "2025-11-01T00:00Z", HOUR).map((time) => [
      time.toISOString().slice(0, 16),
      1,
    ]);
    const all = result([HEADER, ...rows]);
    expect([all[0], all[7]]).toEqual(
      ["2025-03", "2025-10"].map((month) => [month, 744, "", "Komplett: tiderna är lästa utan sommartid"]),
    );
  });

  test.each(["2025-10-26 02:00", "2025-10-26 03:00"])("one more %s is an error", (time) => {
    const rows = [...OCTOBER.map(swedishTime), time].map((stamp) => [stamp, 1]);
    expect(() => result([HEADER, ...rows])).toThrow(
      new RegExp(`${time} två gånger, på rad \\d+ och rad \\d+`),
    );
  });
});

describe("monthly use", () => {
  test.each<[string, Range]>([
    [
      "ISO months",
      [
        ["Månad", "kWh"],
        ["2024-12", 9000],
        ["2025-01", 8000],
      ],
    ],
    [
      "202501",
      [
        ["Period", "kWh"],
        [202412, 9000],
        ["202501", 8000],
      ],
    ],
    [
      "jan-25",
      [
        ["Month", "Energy [MWh]"],
        ["Dec-24", 9],
        ["jan-25", "8,0"],
      ],
    ],
    [
      "first days",
      [
        ["Datum", "Förbrukning"],
        [45627, 9000],
        [45658, 8000],
      ],
    ],
    [
      "last days",
      [
        ["Datum", "Förbrukning"],
        ["2024-12-31", 9000],
        ["2025-01-31", 8000],
      ],
    ],
    [
      "both ends",
      [
        ["Fr.o.m.", "T.o.m.", "kWh"],
        ["2024-12-01", "2024-12-31", 9000],
        ["2025-01-01", "2025-01-31", 8000],
      ],
    ],
    [
      "both ends in a cell",
      [
        ["Period", "kWh"],
        ["2024-12-01 - 2024-12-31", 9000],
        ["2025-01-01–2025-01-31", 8000],
      ],
    ],
    [
      "year and month",
      [
        ["År", "Månad", "kWh"],
        [2024, 12, 9000],
        [2025, "januari", 8000],
        [2025, "Summa", 8000],
      ],
    ],
    [
      "months across",
      [
        ["Anläggning", "dec-24", "jan-25", "Summa"],
        ["A", 9000, 8000, 17000],
      ],
    ],
    [
      "a unit in the title",
      [["Fjärrvärme 2025 i MWh"], ["Pris", "800 kr/MWh"], ["Månad", "Värde"], ["2024-12", 9], ["2025-01", 8]],
    ],
    [
      "another unit in the metadata",
      [
        ["Årsförbrukning", "80 MWh"],
        ["Månad", "Värde"],
        ["2024-12", 9000],
        ["2025-01", 8000],
      ],
    ],
    [
      "a summary above",
      [
        ["Från", "Till", "kWh"],
        ["2024-12-01", "2025-01-31", 17000],
        [],
        ["Månad", "kWh"],
        ["2024-12", 9000],
        ["2025-01", 8000],
      ],
    ],
    [
      "GJ",
      [
        ["Månad", "GJ"],
        ["2024-12", 32.4],
        ["2025-01", 28.8],
      ],
    ],
    [
      "a corrected column beside",
      [
        ["Månad", "Normalårskorrigerad (kWh)", "Uppmätt (kWh)"],
        ["2024-12", 1, 9000],
        ["2025-01", 1, 8000],
      ],
    ],
    [
      "footnotes",
      [
        ["Månad", "kWh"],
        ["2024-12", 9000],
        ["2025-01", 8000],
        ["Medel", 8500],
        ["* Preliminära värden", ""],
      ],
    ],
    [
      "blanks as 0",
      [
        ["Rapport", 0, 0],
        [0, 0, 0],
        ["Månad", "kWh", 0],
        ["2024-12", 9000, 0],
        ["2025-01", 8000, 0],
        [0, 0, 0],
      ],
    ],
  ])("is read from %s", (_, table) => {
    expect(months(table)).toEqual([
      ["2024-12", 9000, "Komplett"],
      ["2025-01", 8000, "Komplett"],
    ]);
  });

  const NAMES = "jan feb mar apr maj jun jul aug sep okt nov dec".split(" ");
  const use = (year: number, month: number) => year + Math.abs(6 - month) * 1000;
  const TWO_YEARS = [2024, 2025].flatMap((year) =>
    NAMES.map((_, month) => [`${year}-${String(month + 1).padStart(2, "0")}`, use(year, month), "Komplett"]),
  );

  test.each<[string, Range]>([
    [
      "a row per year",
      [
        ["År", ...NAMES, "Totalt"],
        ...[2025, 2024].map((year) => [year, ...NAMES.map((_, month) => use(year, month)), 1]),
      ],
    ],
    [
      "a unit in the corner",
      [
        ["Wh", ...NAMES],
        ...[2024, 2025].map((year) => [year, ...NAMES.map((_, month) => use(year, month) * 1000)]),
      ],
    ],
    [
      "a column per year",
      [
        ["Månad", 2024, "2025 (kWh)"],
        ...NAMES.map((name, month) => [name, use(2024, month), use(2025, month)]),
      ],
    ],
    [
      "merged year cells",
      [
        ["År", "Månad", "kWh"],
        ...[2024, 2025].flatMap((year) =>
          NAMES.map((name, month) => [month ? "" : year, name, use(year, month)]),
        ),
      ],
    ],
  ])("is read from a table with %s", (_, table) => expect(months(table)).toEqual(TWO_YEARS));

  test("is read from a table with the months numbered across", () => {
    const rows = [2024, 2025].map((year) => [year, ...NAMES.map((_, month) => use(year, month))]);
    expect(months([["År", ...NAMES.map((_, month) => month + 1)], ...rows])).toEqual(TWO_YEARS);
  });

  test("an amount that looks like a date does not make its row a header", () => {
    expect(
      months([
        ["Från", "Till", "Värde", "Enhet"],
        [45658, 45688, 45717, "kWh"],
      ]),
    ).toEqual([["2025-01", 45717, "Komplett"]]);
  });

  test("words about energy, and tap water, are not measurements", () => {
    const table = [
      ["Månad", "Energiriktning", "Kvantitet", "Enhet", "Kallvatten (m³)"],
      ["2025-01", "Uttag", 8, "MWh", 12],
    ];
    expect(result(table)).toEqual([["2025-01", 8000, "", "Komplett"]]);
  });

  test("a period across a month's end belongs to its start, and neither month is complete", () => {
    const rows = [
      ["2025-01-01", "2025-02-14", 900],
      ["2025-02-15", "2025-02-28", 300],
      ["2025-03-01", "2025-03-31", 500],
    ];
    expect(months([["Från", "Till", "kWh"], ...rows])).toEqual([
      ["2025-01", 900, "Ofullständig"],
      ["2025-02", 300, "Ofullständig"],
      ["2025-03", 500, "Komplett"],
    ]);
  });

  test("an incomplete month stays so when the result is read again", () => {
    const once = result([HEADER, ...days("2025-01-01", "2025-02-10").map((day) => [day, 10])]);
    expect(months([["Månad", "kWh", "m³", "Status"], ...once])).toEqual([
      ["2025-01", 310, "Komplett"],
      ["2025-02", "", "Ofullständig"],
    ]);
  });

  test("a column of units after the volume belongs to the volume", () => {
    expect(
      result([
        ["Månad", "kWh", "Volym", "Enhet"],
        ["2025-01", 8000, 160000, "liter"],
      ]),
    ).toEqual([["2025-01", 8000, 160, "Komplett"]]);
  });

  test("rows of energy, volume and temperature are told apart by their unit", () => {
    const rows = [
      ["2025-01", 8, "MWh"],
      ["2025-01", 160, "m3"],
      ["2025-01", 42, "°C"],
    ];
    expect(result([["Månad", "Värde", "Enhet"], ...rows])).toEqual([["2025-01", 8000, 160, "Komplett"]]);
  });
});

test("a unit on the first row only holds for them all", () => {
  const table = [
    ["Månad", "Förbrukning", "Enhet"],
    ["2025-01", 12, "MWh"],
    ["2025-02", 10.4, ""],
  ];
  expect(months(table).map(([, kWh]) => kWh)).toEqual([12000, 10400]);
});

test("a unit in the corner of a cross table holds for all its months", () => {
  expect(
    months([
      ["År / leverans MWh", "Jan", "Feb"],
      [2025, 1200, 1040],
    ]).map(([, kWh]) => kWh),
  ).toEqual([1_200_000, 1_040_000]);
});
