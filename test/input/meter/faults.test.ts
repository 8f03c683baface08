import type { Cell, Range } from "../../../src/input/values/cell";
import { days, HOUR, months, result, swedishTime, times } from "./rows";

const FEBRUARY = days("2025-02-01", "2025-03-01");
const firsts = (from: number, values: Cell[]) =>
  values.map((value, at) => [new Date(Date.UTC(2025, from - 1 + at)).toISOString().slice(0, 10), value]);
const status = (table: Range, val?: string, at = 0) => String(result(table, val)[at][3]);
const daily = (header: string, value: (at: number) => Cell, dates = FEBRUARY): Range => [
  ["Datum", header],
  ...dates.map((day, at) => [day, value(at)]),
];

describe("registers are never summed as use", () => {
  const YEAR = [4, 7.5, 10.4, 12.3, 13.2, 13.7, 14.1, 14.6, 15.8, 17.9, 20.9, 24.5].map((MWh) => MWh * 1000);
  test.each<[string, Range]>([
    ["twelve months", [["Month", "Consumption (kWh)"], ...firsts(1, YEAR)]],
    ["a young meter through spring", [["Datum", "Förbrukning (kWh)"], ...firsts(2, YEAR.slice(0, 6))]],
    ["an old meter in autumn", [["Datum", "Förbrukning (MWh)"], ...firsts(9, [812, 815, 822, 833])]],
    ["three totals", [["time", "total_consumption_kwh"], ...firsts(1, [5000, 8000, 10500])]],
    ["a week", daily("Usage (kWh)", (at) => 9000 + 70 * at, FEBRUARY.slice(0, 7))],
    ["many dropouts", daily("Consumption kWh", (at) => (at % 4 === 2 ? 0 : 9000 + 70 * at))],
    ["a new meter", daily("Consumption kWh", (at) => (at < 15 ? 90000 : 0) + 70 * at)],
    ["a coarse meter", daily("Förbrukning (kWh)", (at) => 9000 + 10 * Math.floor(at / 4))],
  ])("%s asks for typ", (_, table) => expect(() => result(table)).toThrow(/typ=ställning/));

  test("while an autumn's rising use is use", () => {
    const table = [["Månad", "Förbrukning (kWh)"], ...firsts(7, [900, 1100, 2400, 5000, 8000, 11000, 12500])];
    expect(months(table)[6]).toEqual(["2026-01", 12500, "Komplett"]);
  });
});

describe("use dated by the reading that ends it", () => {
  const QUARTER = [
    ["2025-01", 3000, "Komplett"],
    ["2025-02", 2500, "Komplett"],
    ["2025-03", 2100, "Komplett"],
  ];
  const use = firsts(2, [3000, 2500, 2100]);
  const withRegisters = (registers: number[], values: Cell[]) => [
    ["Datum", "Förbrukning (kWh)", "Ställning (MWh)"],
    ...firsts(1, values).map((row, at) => [...row, registers[at]]),
  ];
  test.each<[string, Range, string?]>([
    ["the date's header", [["Avläsningsdatum", "Förbrukning (kWh)"], ...use]],
    ["the use's header", [["Date", "Usage since last reading (kWh)"], ...use]],
    ["the user", [["När", "kWh"], ...use], "kolumn avläsningsdatum=När"],
    ["the register", withRegisters([50, 53, 55.5, 57.6], ["", 3000, 2500, 2100]), "typ=förbrukning"],
    [
      "month ends",
      [
        ["Avläst datum", "kWh"],
        ["2025-01-31", 3000],
        ["2025-02-28", 2500],
        ["2025-03-31", 2100],
      ],
    ],
    [
      "a month beside the date",
      [
        ["Avläst den", "Månad", "kWh"],
        ["2025-02-03", "2025-01", 3000],
        ["2025-03-04", "2025-02", 2500],
        ["2025-04-01", "2025-03", 2100],
      ],
    ],
  ])("is shown by %s", (...[, table, val]) => expect(months(table, val)).toEqual(QUARTER));

  test("unless the register shows that it starts there", () => {
    expect(months(withRegisters([50, 53, 55.5], [3000, 2500, 2100]), "typ=förbrukning")).toEqual(QUARTER);
  });

  test("is shared between months where readings fall on any day", () => {
    // 10 kWh a day, then 20.
    const rows = [
      ["2025-01-22", 999],
      ["2025-02-11", 200],
      ["2025-03-03", 400],
    ];
    expect(months([["Avläsningsdag", "Förbrukning (kWh)"], ...rows])[1]).toEqual([
      "2025-02",
      100 + 360,
      "Interpolerad",
    ]);
  });
});

describe("periods", () => {
  test.each([
    ["Startdatum", 26],
    ["T.o.m.", 25],
    ["Datum", 20],
  ])("%s on day %d makes no calendar month", (header, day) => {
    const rows = [1, 2, 3, 4].map((month) => [`2025-0${month}-${day}`, 9000 - month * 1000]);
    expect(months([[header, "kWh"], ...rows]).map(([, , word]) => word)).not.toContain("Komplett");
  });

  test.each([
    [
      ["2024-12-31", "2025-01-31"],
      ["2025-01-31", "2025-02-28"],
    ],
    [
      ["2025-01-01", "2025-01-31"],
      ["2025-01-31", "2025-02-28"],
    ],
    [
      ["2025-01-01", "2025-02-01"],
      ["2025-02-01", "2025-02-28"],
    ],
    [
      ["2025-01-01", "2025-01-31"],
      ["2025-02-01", "2025-03-01"],
    ],
  ])("%j and %j are whole months", (january, february) => {
    expect(
      months([
        ["Från", "Till", "kWh"],
        [...january, 900],
        [...february, 800],
      ]),
    ).toEqual([
      ["2025-01", 900, "Komplett"],
      ["2025-02", 800, "Komplett"],
    ]);
  });

  test.each(["2025-Q1", "kv 1 2025", "jan-mar 2025", "202501-202503"])("%s is no month", (period) => {
    expect(
      status([
        ["Period", "kWh"],
        [period, 9000],
      ]),
    ).toMatch(/^Ofullständig.*månadsskifte/);
  });

  test("Från and Till win over the month of invoicing, and no other month", () => {
    const table = (month: string) => [
      ["Månad", "Från", "Till", "kWh"],
      [month, "2025-01-01", "2025-01-31", 900],
    ];
    expect(months(table("2025-02"))).toEqual([["2025-01", 900, "Komplett"]]);
    expect(() => result(table("2025-05"))).toThrow(/hoppa över=Månad/);
    expect(months(table("2025-05"), "hoppa över=Månad")).toEqual([["2025-01", 900, "Komplett"]]);
  });

  test("the resolution may change from days to hours to quarters", () => {
    const rows = [
      ...days("2025-01-01", "2025-01-21").map((day) => [day, 24]),
      ...times("2025-01-20T23:00Z", "2025-02-10T11:00Z", HOUR).map((time) => [swedishTime(time), 1]),
      ...times("2025-02-10T11:00Z", "2025-02-28T23:00Z", HOUR / 4).map((time) => [swedishTime(time), 0.25]),
    ];
    expect(months([["Tid", "Förbrukning (kWh)"], ...rows])).toEqual([
      ["2025-01", 744, "Komplett"],
      ["2025-02", 672, "Komplett"],
    ]);
  });
});

describe("Status", () => {
  const use = (at: number) => 70 + (at % 5);

  test("names a spike, which stays in the sum, but not a cold day", () => {
    const table = (peak: number) => daily("kWh", (at) => (at === 8 ? peak : use(at)));
    expect(status(table(5000))).toMatch(/^Komplett: spik.*2025-02-09 \(5.000 kWh\)/);
    expect(Number(result(table(5000))[0][1]) - Number(result(table(250))[0][1])).toBe(4750);
    expect(status(table(250))).toBe("Komplett");
  });

  test("names an hour's spike, but not a bath", () => {
    const hours = times("2025-01-31T23:00Z", "2025-02-28T23:00Z", HOUR).map(swedishTime);
    const table = (peak: number) => daily("kWh", (at) => (at === 30 ? peak : 0.4 + (at % 2) / 10), hours);
    expect(status(table(999))).toMatch(/spik.*2025-02-02 06:00/);
    expect(status(table(9))).toBe("Komplett");
  });

  const readings = days("2025-02-01", "2025-03-02");
  test("names a register's leap, which is no use", () => {
    const table = daily("Ställning (kWh)", (at) => 1000 + 50 * at + (at > 9 ? 600_000 : 0), readings);
    expect(result(table)).toEqual([
      ["2025-02", 27 * 50, "", expect.stringMatching(/^Ofullständig.*språng.*2025-02-10 och 2025-02-11/)],
    ]);
  });

  test("keeps the use of a register that stands still and catches up", () => {
    const table = daily("Ställning (kWh)", (at) => 1000 + 50 * (at > 3 && at < 20 ? 3 : at), readings);
    expect(result(table)).toEqual([
      ["2025-02", 1400, "", expect.stringMatching(/^Komplett.*språng.*16 dygn är 0/)],
    ]);
  });

  test("counts whole days at zero among hours", () => {
    const hours = times("2025-01-31T23:00Z", "2025-02-28T23:00Z", HOUR).map(swedishTime);
    expect(status(daily("kWh", (at) => (at >= 20 && at < 100 ? 0 : 2 + (at % 2)), hours))).toBe(
      "Komplett: 3 dygn är 0",
    );
  });

  test.each<[string, Cell, Cell]>([
    ["Estimated", false, true],
    ["Uppskattad", "", "x"],
    ["is_estimate", 0, 1],
    ["Avläst", "Ja", "Nej"],
    ["Avläsningstyp", "Fjärravläst", "Schablon"],
    ["Read type", "A", "E"],
    ["Kommentar", "ej beräknat", "Värdet är uppskattat"],
    ["Kvalitet", "Uppmätt", "Beräknad"],
  ])("names what %s calls an estimate", (header, measured, estimated) => {
    const rows = FEBRUARY.map((day, at) => [day, use(at), at === 3 || at === 4 ? estimated : measured]);
    expect(status([["Datum", "Förbrukning (kWh)", header], ...rows])).toBe(
      "Komplett: 2 värden är beräknade enligt källan (2025-02-04 till 2025-02-05)",
    );
  });

  test("an estimated reading bears on the months on both sides", () => {
    const rows = firsts(1, [100, 900, 1600, 2200]).map((row, at) => [
      ...row,
      at === 1 ? "Beräknad" : "Avläst",
    ]);
    const all = result([["Datum", "Mätarställning (kWh)", "Typ"], ...rows]);
    expect(all.map(([, , , text]) => /beräknad/.test(String(text)))).toEqual([true, true, false]);
  });

  test.each(["#N/A", "#SAKNAS!", new Error("#N/A"), "NaN", "unavailable", "ej avläst", "?", "n.a."])(
    "%s is a missing day",
    (marker) => {
      expect(result(daily("Förbrukning (kWh)", (at) => (at === 5 ? marker : 10)))).toEqual([
        ["2025-02", 270, "", "Ofullständig: 1 dygn saknas (2025-02-06)"],
      ]);
    },
  );
});

describe("units", () => {
  const BODY = [
    ["Månad", "Värde"],
    ["2025-01", 2400],
  ];
  test.each<[Range]>([
    [
      [
        ["Måttenhet", "MWh"],
        ["Mätare", 17],
      ],
    ],
    [
      [
        ["Id", "Unit", "Export"],
        ["A1", "MWh", "2025-04-03"],
      ],
    ],
    [[["Enhet:", "MWh", "Anläggning:", "17"]]],
  ])("above the table in %j are read", (above) => expect(months([...above, ...BODY])[0][1]).toBe(2_400_000));

  test.each<[Range]>([
    [[["Enhet", "Gcal"], ...BODY]],
    [[["Heat use in MMBtu"], ...BODY]],
    [[["Månad", "Usage (therms)"], BODY[1]]],
    [
      [
        ["Månad", "Värde", "Enhet"],
        ["2025-01", 2400, "ccf"],
      ],
    ],
  ])("that are unknown, in %j, get no advice to call them kWh", (table) => {
    expect(() => result(table)).toThrow(/^(?!.*enhet=).*okänd/);
  });

  const quarters = times("2025-01-31T23:00Z", "2025-02-28T23:00Z", HOUR / 4).map(swedishTime);
  test.each<[string, Range]>([
    ["quarters in kW", daily("Effekt (kW)", () => 20, quarters)],
    ["days that say medel", daily("Medeleffekt (MW)", () => 0.02)],
    [
      "a month that says average",
      [
        ["Month", "Average power [kW]"],
        ["2025-02", 20],
      ],
    ],
    ["a column of units", [["Tid", "Värde", "Enhet"], ...quarters.map((time) => [time, 20, "kW"])]],
  ])("mean power is read from %s", (_, table) => {
    expect(result(table)).toEqual([["2025-02", 20 * 672, "", "Komplett: läst som medeleffekt"]]);
  });

  test("other power is refused, or left beside energy", () => {
    expect(() => result(daily("Effekt (kW)", () => 20))).toThrow(/kolumn medeleffekt=/);
    expect(() => result(daily("Maxeffekt (kW)", () => 20, quarters))).toThrow(/ingen kolumn/);
    expect(
      months([
        ["Månad", "Medeleffekt (kW)", "kWh"],
        ["2025-02", 20, 9000],
      ])[0][1],
    ).toBe(9000);
  });
});

test("last year's column is never read as this year's", () => {
  const table = (other: string) => [
    ["Datum", other, "Förbrukning 2025 (kWh)"],
    ["2025-01-01", 1, 900],
    ["2025-02-01", 2, 800],
  ];
  for (const other of ["Förbrukning 2024 (kWh)", "Föregående år (kWh)"]) {
    expect(months(table(other))[0]).toEqual(["2025-01", 900, "Komplett"]);
    expect(() => result(table(other), "kolumn=B")).toThrow(/daterade 2025/);
  }
});

describe("anläggning=alla", () => {
  const all = (table: Range) => result(table, "anläggning=alla").map((row) => row.slice(0, 3));
  const BOTH = [
    ["A", "2025-01", 900],
    ["A", "2025-02", 800],
    ["B", "2025-01", 500],
    ["B", "2025-02", 400],
  ];
  test.each<[string, Range]>([
    ["rows", [["Anläggning", "Månad", "kWh"], BOTH[0], BOTH[2], BOTH[1], BOTH[3]]],
    [
      "merged cells",
      [
        ["Kund", "Månad", "kWh"],
        BOTH[0],
        ["", "2025-02", 800],
        ["Summa", "", 1700],
        BOTH[2],
        ["", "2025-02", 400],
      ],
    ],
    [
      "months across",
      [
        ["Mätare", "2025-01 (kWh)", "2025-02 (kWh)"],
        ["A", 900, 800],
        ["B", 500, 400],
      ],
    ],
    [
      "a column each",
      [
        ["Månad", "A (kWh)", "B (kWh)"],
        ["2025-01", 900, 500],
        ["2025-02", 800, 400],
      ],
    ],
    ["one site's meters", [["Anläggning", "Mätarnr", "Månad", "kWh"], ...BOTH.map((row) => [7, ...row])]],
  ])("gives every meter from %s", (_, table) => expect(all(table)).toEqual(BOTH));

  test("a meter that cannot be read does not stop the others", () => {
    const rows = result(
      [
        ["Anläggning", "Månad", "kWh"],
        [17, "2025-01", "mycket"],
        [18, "2025-01", 900],
      ],
      "anläggning=alla",
    );
    expect(rows).toEqual([
      [17, "", expect.any(Error), "", expect.stringMatching(/^Ofullständig.*rad 2/)],
      [18, "2025-01", 900, "", "Komplett"],
    ]);
  });
});

test("a meter's constant is a doubt", () => {
  const table = (factor: number) => [
    ["Månad", "kWh", "Mätarkonstant"],
    ["2025-01", 900, factor],
  ];
  expect(result(table(1))).toEqual([["2025-01", 900, "", "Komplett"]]);
  expect(result(table(10))[0][3]).toMatch(/"Mätarkonstant".*hoppa över=Mätarkonstant/);
  expect(() => result(table(10), "läsning=strikt")).toThrow(/Mätarkonstant/);
});

test.each<[string, Range, string?]>([
  [
    "unmarked ends",
    [
      ["Datum 1", "Datum 2", "kWh"],
      ["2025-01-01", "2025-02-01", 3000],
      ["2025-02-01", "2025-03-01", 2000],
    ],
  ],
  [
    "the reading before",
    [
      ["Föregående avläsningsdatum", "Avläsningsdatum", "kWh"],
      ["2025-01-01", "2025-02-01", 3000],
      ["2025-02-01", "2025-03-01", 2000],
    ],
  ],
  [
    "Unix times",
    [
      ["ts", "Ställning (kWh)"],
      [1735686000, 100],
      ["1738364400000", 3100],
      [1740783600, 5100],
    ],
    "kolumn tid=ts",
  ],
  [
    "electricity among the rows",
    [
      ["Månad", "Energislag", "kWh"],
      ["2025-01", "El", 7],
      ["2025-01", "Fjärrvärme", 3000],
      ["2025-02", "Fjärrvärme", 2000],
    ],
  ],
  ["a unit after a caption", [["# unit=MWh"], ["Månad", "Värde"], ["2025-01", 3], ["2025-02", 2]]],
  [
    "a header that is no last year",
    [["Datum", "Avläst värde (kWh)"], ...firsts(1, [3000, 2000])],
    "typ=förbrukning",
  ],
])("a table with %s is read", (...[, table, val]) => {
  expect(months(table, val)).toEqual([
    ["2025-01", 3000, "Komplett"],
    ["2025-02", 2000, "Komplett"],
  ]);
});

test("twelve days are no month", () => {
  const table = [
    ["Månad", "Antal dagar", "kWh"],
    ["2025-01", 12, 3000],
    ["2025-02", 28, 2000],
  ];
  expect(() => result(table)).toThrow(/rad 2 gäller 12 dagar/);
});
