import { FJV } from "../../../src/functions";
import { refusal } from "../../functions/helpers";
import { days, HOUR, result, times } from "./rows";

const YEAR = [18_000, 15_600, 14_400, 9000, 5000, 3000, 2500, 2800, 5000, 9000, 13_000, 16_000];
const MONTHS = YEAR.map((_, at) => `2025-${String(at + 1).padStart(2, "0")}`);
const JANUARY = days("2025-01-01", "2025-02-01");
const STRICT = "läsning=strikt";

/** `rowsFor` gives a month's rows from its heat. */
const rowsByMonth = (headers, rowsFor) => [
  ["Månad", ...headers],
  ...MONTHS.flatMap((month, at) => rowsFor(YEAR[at], at).map((row) => [month, ...row])),
];
const byMonth = (headers, cellsFor: (kWh: number, at: number) => unknown[] = (kWh) => [kWh]) =>
  rowsByMonth(headers, (kWh, at) => [cellsFor(kWh, at)]);
const byDay = (headers, cellsFor) => [
  ["Datum", ...headers],
  ...JANUARY.map((day, at) => [day, ...cellsFor(at)]),
];
const upTo = (count: number) => Array.from({ length: count }, (_, at) => at + 1);
const adviceIn = (text: string): string => /val "([^"]+)"/.exec(text)[1];

test.each([
  "Solproduktion (kWh)",
  "Pellets (kWh)",
  "El",
  "Förbrukning (värmepump)",
  "Förbrukning (rullande 12 mån)",
  "Förbrukning (jan-jun)",
  "Energi kg CO2e",
  "Spetsenergi (kWh)",
  "Förbrukning per timme (kWh)",
  "Medelförbrukning (kWh)",
])("%s is not a month's heat, and is refused by name", (header) =>
  expect(refusal(() => result(byMonth([header]))).message).toContain(header),
);

test.each([
  ["heat beside solar output", ["Solproduktion (kWh)", "Fjärrvärme (kWh)"], (kWh) => [100, kWh], ""],
  [
    "heat beside a total of all supplies",
    ["Värme (kWh)", "El (kWh)", "Totalt (kWh)"],
    (kWh) => [kWh, 9, kWh + 9],
    "",
  ],
  ["heat that is said to be read", ["Summa avläst värme (kWh)"], (kWh) => [kWh], ""],
  [
    "heat beside its meter's number",
    ["Värmemätare", "Leverantör", "Förbrukning (kWh)"],
    (kWh) => [5501, 7, kWh],
    "",
  ],
  ["flow under Förbrukning", ["Förbrukning (kWh)", "Förbrukning (m³)"], (kWh) => [kWh, kWh / 50], 360],
  ["tap water", ["Värme (kWh)", "Vatten (m³)", "Hot water (m3)"], (kWh) => [kWh, 70, 20], ""],
  [
    "flow beside tap water",
    ["Värme (kWh)", "Kallvatten (m³)", "Flöde (m³)"],
    (kWh) => [kWh, 70, kWh / 50],
    360,
  ],
  [
    "a portal's other columns",
    [
      "Kundnr",
      "Adress",
      "Atemp",
      "Vecka",
      "Energi (kWh)",
      "Retur (°C)",
      "Maxeffekt (kW)",
      "Kostnad (kr)",
      "Status",
    ],
    (kWh, at) => [1001, "Solgatan 1", 2400, 1 + 4 * at, kWh, 40, 55, 12_000, "Godkänd"],
    "",
  ],
])("%s raises no doubt", (_, headers, cellsFor, volume) =>
  expect(result(byMonth(headers, cellsFor), STRICT)[0]).toEqual(["2025-01", 18_000, volume, "Komplett"]),
);

test("rows of other supplies are left out and named, and tap water is not the flow", () => {
  const rows = (kWh) => [
    ["Fjärrvärme", kWh, "kWh"],
    ["Fastighetsel", 900, "kWh"],
    ["Kallvatten", 50, "m3"],
  ];
  expect(result(rowsByMonth(["Typ", "Värde", "Enhet"], rows), STRICT)[0]).toEqual([
    "2025-01",
    18_000,
    "",
    'Komplett: rader med "Fastighetsel" och "Kallvatten" hoppas över',
  ]);
});

test("a site with only another supply gets a row that says so", () => {
  const rows = (kWh) => [
    ["A", "Fjärrvärme", kWh],
    ["A", "El", 5],
    ["B", "Fjärrkyla", kWh],
  ];
  const all = result(rowsByMonth(["Anläggning", "Produkt", "kWh"], rows), "anläggning=alla");
  expect(all.slice(11).map(([id, month]) => [id, month])).toEqual([
    ["A", "2025-12"],
    ["B", ""],
  ]);
  expect(all[12][4]).toMatch(/Fjärrkyla/);
});

test.each([
  ["rows", byMonth(["reportingGroup", "kWh"], (kWh) => ["Electricity", kWh]), /Electricity/],
  ["rows of last year", byMonth(["Serie", "kWh"], (kWh) => ["Föregående år", kWh]), /Föregående år/],
  ["title", [["Elförbrukning Storgatan 1"], ...byMonth(["kWh"])], /Elförbrukning/],
  ["metadata", [["Anläggning", "Kategori"], ["91", "Fjärrkyla"], [], ...byMonth(["kWh"])], /Fjärrkyla/],
  [
    "corner",
    [
      ["El (kWh)", ...MONTHS],
      ["", ...YEAR],
    ],
    /El \(kWh\)/,
  ],
])("a file that its %s call something else is refused by name, with advice that works", (_, table, name) => {
  const { message } = refusal(() => result(table));
  expect(message).toMatch(name);
  expect(result(table, adviceIn(message))[0][1]).toBe(18_000);
});

describe.each([
  ["an unknown word", byMonth(["Förbrukning (modell Zeta)"]), /Zeta/],
  [
    "hot water beside the heat",
    byMonth(["Värme (kWh)", "Varmvatten (kWh)"], (kWh) => [kWh, 2000]),
    /Varmvatten/,
  ],
  [
    "rows of hot water",
    rowsByMonth(["Typ", "kWh"], (kWh) => [
      ["Värme", kWh],
      ["Varmvatten", 2000],
    ]),
    /Ingår varmvattnet/,
  ],
  ["an unknown supply", byMonth(["Energislag", "kWh"], (kWh) => ["Zeta", kWh]), /Zeta/],
  ["a status code", byMonth(["kWh", "Status"], (kWh, at) => [kWh, at === 4 ? 7 : 2]), /2 och 7/],
  ["an unknown status", byMonth(["kWh", "Status"], (kWh, at) => [kWh, at === 4 ? "Larm" : "OK"]), /Larm/],
  ["a vague column beside the heat", byMonth(["Energi (kWh)", "Mätvärde"], (kWh) => [kWh, 5]), /Mätvärde/],
  ["a constant above the table", [["Mätarkonstant", 10], ...byMonth(["kWh"])], /Mätarkonstant 10/],
  [
    "more in summer than in winter",
    byMonth(["kWh"], (kWh, at) => [at > 4 && at < 8 ? 30_000 : kWh]),
    /sommaren/,
  ],
  ["more than the effekt gives", byMonth(["kWh", "Effekt (kW)"], (kWh) => [kWh, 10]), /10 kW/],
])("%s", (_, table, finding) => {
  test("is named once, and TOLKNING lists it", () => {
    const [[, kWh, , status], ...later] = result(table);
    expect([kWh, status]).toEqual([18_000, expect.stringMatching(/^Komplett/)]);
    expect(status).toMatch(finding);
    expect(later.join()).not.toMatch(finding);
    expect(
      FJV.TOLKNING(table, "mätdata")
        .filter(([kind]) => kind === "Obs")
        .join(),
    ).toMatch(finding);
  });

  test("is refused under läsning=strikt, and the advice settles it", () => {
    const { message } = refusal(() => result(table, STRICT));
    expect(message).toMatch(finding);
    expect(result(table, `${STRICT}; ${adviceIn(message)}`)[0][1]).toBe(18_000);
  });
});

test("contents that heat hardly has are refused under a doubtful header", () => {
  const solar = byMonth(["Energi Zeta (kWh)"], (_, at) => [YEAR[(at + 6) % 12]]);
  expect(refusal(() => result(solar)).message).toMatch(/Zeta.*sommaren/);
});

describe("a column for each meter", () => {
  const januaries = (table) =>
    result(table, "anläggning=alla")
      .filter(([, month]) => month === "2025-01")
      .map(([id, , kWh, volume]) => [id, kWh, volume]);

  test.each([
    ["Hus ", 30],
    ["Hus ", 24],
    ["Mätare ", 24],
    ["UC", 24],
    ["7359990000000001", 24],
  ])("%s1 to %i are meters and not hours", (stem, count) => {
    const names = upTo(count).map((number) => `${stem}${number}`);
    const table = byDay(names, () => upTo(count).map((number) => 100 * number));
    expect(januaries(table)).toEqual(names.map((name, at) => [name, 3100 * (at + 1), ""]));
    expect(result(table, `anläggning=${names[6]}; ${STRICT}`)[0][1]).toBe(21_700);
  });

  test.each([
    ["thirty bare numbers", byDay(upTo(30), () => upTo(30))],
    ["bare numbers per building", [["Förbrukning per hus"], ...byDay(upTo(24), () => upTo(24))]],
  ])("%s are refused", (_, table) =>
    expect(refusal(() => result(table)).message).toMatch(/numrerade kolumnerna/),
  );

  test("each has its own volume and no other's", () => {
    const table = byMonth(["Hus A (kWh)", "Hus A (m³)", "Hus B (kWh)"], (kWh) => [kWh, kWh / 50, kWh / 2]);
    expect(januaries(table)).toEqual([
      ["Hus A", 18_000, 360],
      ["Hus B", 9000, ""],
    ]);
    expect(result(table, "kolumn=Hus B")[0].slice(1, 3)).toEqual([9000, ""]);
  });

  test("its name may stand in a row above the headers", () => {
    const table = [
      ["", "Hus A", "", "Hus B", ""],
      ...byMonth(["kWh", "m³", "kWh", "m³"], (kWh) => [kWh, 1, kWh / 2, 2]),
    ];
    expect(januaries(table)).toEqual([
      ["Hus A", 18_000, 1],
      ["Hus B", 9000, 2],
    ]);
  });

  test("one that says it is something else gets a row with the reason", () => {
    const table = byMonth(["Hus A (kWh)", "Hus B", "Solel (kWh)"], (kWh) => [kWh, kWh / 2, 5]);
    expect(januaries(table).map(([id]) => id)).toEqual(["Hus A", "Hus B"]);
    const [id, , , , status] = result(table, "anläggning=alla").at(-1);
    expect([id, status]).toEqual(["Solel", expect.stringMatching(/något annat/)]);
  });

  test("neither a building without a number nor an empty meter is dropped", () => {
    const table = byMonth(["Hus 1", "Hus Eken", "Hus 3"], (kWh) => [kWh, kWh / 2, ""]);
    expect(januaries(table).map(([id]) => id)).toEqual(["Hus 1", "Hus Eken"]);
    expect(result(table, "anläggning=alla").at(-1).join()).toMatch(/^Hus 3.*inga värden/);
  });

  test("ids that have lost their last digits as numbers are refused", () => {
    const table = byMonth([7.35999e17, 7.35999e17], (kWh) => [kWh, kWh]);
    expect(refusal(() => result(table, "anläggning=alla")).message).toMatch(/som text/);
  });
});

describe("hours", () => {
  const hoursOf = (from: string, to: string) =>
    times(from, to, HOUR).map((time) => time.toISOString().slice(0, 13));
  const october = hoursOf("2025-10-01", "2025-11-01").map((hour) => [`${hour.replace("T", " ")}:00`, 10]);

  test.each([String, Number])("written as 2025020113 are read, as a %p", (asCell) => {
    const stamps = hoursOf("2025-02-01", "2025-03-01T01:00Z").map((hour) => asCell(hour.replace(/\D/g, "")));
    const rows = stamps.slice(1).map((end, at) => [stamps[at], end, 10]);
    const expected = [["2025-02", 6720, "", "Komplett"]];
    expect(result([["Från", "Till", "Förbrukning (kWh)"], ...rows])).toEqual(expected);
    expect(result([["Tid", "Förbrukning (kWh)"], ...rows.map(([start, , kWh]) => [start, kWh])])).toEqual(
      expected,
    );
  });

  test.each([
    ["", "Tid (normaltid)", 7440, "Komplett"],
    ["Alla tider i svensk normaltid", "Tid", 7440, "Komplett"],
    ["Tidszon: UTC+1", "Tid", 7440, "Komplett"],
    // In UTC, October starts at 02:00 and its last hour falls in November.
    ["Timvärden (UTC)", "Tid", 7430, "Ofullständig: 2 timmar"],
    ["Exporterad 2025-11-02 10:15 UTC", "Tid", 7440, "Ofullständig: 1 timme"],
    ["Tidszon: (UTC+01:00) Stockholm", "Tid", 7440, "Ofullständig: 1 timme"],
  ])("under the title %p and the header %p", (title, header, kWh, status) => {
    const [, read, , said] = result([[title], [header, "Förbrukning (kWh)"], ...october])[0];
    expect([read, String(said).slice(0, status.length)]).toEqual([kWh, status]);
  });

  test("that repeat autumn's hour are Swedish time, whatever the title says", () => {
    const table = [["Tidszon: UTC+1"], ["Tid", "Förbrukning (kWh)"], ...october, ["2025-10-26 02:00", 10]];
    expect(result(table)).toEqual([["2025-10", 7450, "", "Komplett"]]);
  });
});

describe("temperatures", () => {
  const degreeDays = (table, val = null) => FJV.GRADDAGAR(table, val)[1];

  test.each([
    [byDay(["Normaltemperatur"], () => [2]), /Normaltemperatur/],
    [byDay(["Temperatur kl 13"], () => [2]), /klockslag/],
    [byDay(["Temperatur föregående år"], () => [2]), /tidigare period/],
    [byDay(["Temperatur", "Enhet"], () => [32, "°F"]), /°F/],
    [byDay(["Parameter", "Värde"], () => ["Max temperatur", 2]), /Max temperatur/],
  ])("that are not the day's mean in °C are refused (%#)", (table, name) =>
    expect(refusal(() => degreeDays(table)).message).toMatch(name),
  );

  test.each([
    [byDay(["Upplevd temperatur"], () => [2]), /Upplevd/],
    [byDay(["Värde"], () => [2]), /Värde/],
    [byDay(["Temperatur", "Kvalitetskod"], () => [2, 9]), /Kvalitetskod/],
  ])("in doubt are named, and refused under läsning=strikt until settled (%#)", (table, name) => {
    expect(degreeDays(table)).toEqual(["2025-01", 31 * 15, "", expect.stringMatching(name)]);
    const { message } = refusal(() => degreeDays(table, STRICT));
    expect(degreeDays(table, `${STRICT}; ${adviceIn(message)}`)[1]).toBe(31 * 15);
  });
});
