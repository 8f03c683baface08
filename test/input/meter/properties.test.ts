import fc from "fast-check";
import { attempt, FjvError } from "../../../src/engine/error";
import { GRADDAGAR } from "../../../src/functions/meter/degree-days";
import { explainMeter, explainTemperatures } from "../../../src/functions/meter/explain";
import type { Cell, Range } from "../../../src/input/values/cell";
import { days, months, result } from "./rows";

type Column = [header: Cell, cell: (row: number) => Cell];

const DAYS = days("2025-02-01", "2025-03-01");
const figure = (row: number) => 300 + ((row * 37) % 91);
const SHARED_POOL: Column[] = [
  ["Adress", () => "Storgatan 1"],
  ["Kommentar", (row) => (row === 3 ? "Service" : "")],
  ["Exportdatum", () => "2025-04-03"],
  ["Senast ändrad", (row) => `2025-05-${10 + (row % 9)}`],
  ["Veckodag", (row) => ["lör", "sön", "mån"][row % 3]],
  ["Vecka", (row) => 5 + Math.floor(row / 7)],
  ["År", () => 2025],
  ["Månad", () => "2025-02"],
  ["Månad", () => "februari"],
  ["Kvalitet", () => "G"],
  ["Radnr", (row) => row + 1],
  ["Returtemperatur (°C)", (row) => 38 + (row % 4)],
];
const METER_POOL: Column[] = [
  ...SHARED_POOL,
  ...[
    ...[
      "Kostnad (kr)",
      "Energi (exkl. moms)",
      "Pris (öre/kWh)",
      "Budget (kWh)",
      "Prognos (MWh)",
      "Årsförbrukning (kWh)",
    ],
    ...[
      "Förbrukning föregående år (kWh)",
      "Normalårskorrigerad (kWh)",
      "El (kWh)",
      "Kyla (MWh)",
      "Varav varmvatten (kWh)",
    ],
    ...[
      "Maxeffekt (kW)",
      "Effekt (kW)",
      "Abonnerad effekt (kW)",
      "Atemp (m²)",
      "kWh/m²",
      "Graddagar",
      "Avvikelse (%)",
    ],
    ...[
      "Kallvatten (m³)",
      "Flöde (m³/h)",
      "Förbrukning 2024 (kWh)",
      "Korrigering (kWh)",
      "Spetsenergi (kWh)",
      "Byggår",
    ],
    ...[
      "CO2 (kg)",
      "Antal lägenheter",
      "Drifttid (h)",
      "Uppskattad förbrukning (kWh)",
      "Energipris",
      "Hittills i år (kWh)",
    ],
  ].map((header): Column => [header, figure]),
  ["Mätarställning (MWh)", (row) => 800 + row / 7],
  ["Anläggnings-id", () => "735999000000000017"],
  ["Fakturadatum", (row) => `2025-03-0${1 + (row % 9)}`],
  ["Förfallodag", () => "2025-03-31"],
  ["Energiriktning", () => "Förbrukning"],
];
const WEATHER_POOL: Column[] = [
  ...SHARED_POOL,
  ...[
    "Min temp",
    "Maxtemperatur",
    "Daggpunkt (°C)",
    "Normaltemperatur",
    "Innetemperatur",
    "Nederbörd (mm)",
    "Vind (m/s)",
  ].map((header): Column => [header, (row) => 1 + (row % 9)]),
  ["Station", () => "Exempelby"],
];

const tableOf = (columns: Column[]): Range => [
  columns.map(([header]) => header),
  ...DAYS.map((_, row) => columns.map(([, cell]) => cell(row))),
];
const values = (min: number, max: number) =>
  fc.array(fc.integer({ min, max }), { minLength: 28, maxLength: 28 });
const sum = (terms: number[]) => terms.reduce((a, b) => a + b);

/** The `val` texts that a refusal quotes in full. */
const advice = (error: FjvError) =>
  [...error.reason.matchAll(/"((?:hoppa över|kolumn[^="]*)=[^"]+)"/g)].map(([, val]) => val);

const KINDS = [
  {
    kind: "meter",
    pool: METER_POOL,
    times: ["Datum", "Date", "Dygn", "Från"],
    headers: ["Förbrukning (kWh)", "Levererad värme (kWh)", "energy_heat_kwh", "kWh", "Kvantitet"],
    numbers: values(200, 400).map((all) => all.with(1, 150).with(5, 140).with(9, 130)),
    read: (table: Range, val?: string) => result(table, val)[0].slice(0, 2),
    explain: explainMeter,
    expected: sum,
  },
  {
    kind: "temperature",
    pool: WEATHER_POOL,
    times: ["Datum", "Representativt dygn"],
    headers: ["Temperatur", "Lufttemperatur", "Dygnsmedel (°C)", "tavg"],
    numbers: values(-15, -1),
    read: (table: Range, val?: string) => GRADDAGAR.run(table, val)[1].slice(0, 2),
    explain: explainTemperatures,
    expected: (all: number[]) => 28 * 17 - sum(all),
  },
];

describe.each(KINDS)("a $kind table", ({ pool, times, headers, numbers, read, explain, expected }) => {
  const tables = (own: string[], ownTimes: string[]) =>
    fc
      .tuple(
        fc.constantFrom(...ownTimes),
        fc.constantFrom(...own),
        numbers,
        fc.shuffledSubarray(pool, { maxLength: 3 }),
      )
      .chain(([time, header, all, extras]) => {
        const columns: Column[] = [[time, (row) => DAYS[row]], [header, (row) => all[row]], ...extras];
        return fc.shuffledSubarray(columns, { minLength: columns.length }).map((shuffled) => ({
          table: tableOf(shuffled),
          time,
          header,
          extras,
          right: ["2025-02", expected(all)],
        }));
      });

  test("with more columns, in any order, gives the same or is refused by a header's name, with advice that holds", () => {
    fc.assert(
      fc.property(tables(headers, times), ({ table, extras, right, header }) => {
        // A register outranks a bare quantity, and this one is unrelated to it.
        fc.pre(header !== "Kvantitet" || !table[0].includes("Mätarställning (MWh)"));
        const outcome = attempt(() => read(table));
        if (!(outcome instanceof FjvError)) return void expect(outcome).toEqual(right);
        expect(extras.some(([name]) => outcome.reason.includes(`"${String(name).slice(0, 25)}`))).toBe(true);
        const given = advice(outcome).map((val) => val.replace("rubriken", header));
        expect(given).toHaveLength(1);
        const followed = attempt(() => read(table, given[0]));
        if (!(followed instanceof FjvError)) expect(followed).toEqual(right);
      }),
      { seed: 9, numRuns: 120 },
    );
  });

  test("with unknown headers is read once val names them, and every column gets a role or a reason", () => {
    const field = explain === explainMeter ? "förbrukning" : "temperatur";
    fc.assert(
      fc.property(tables(["Q_17"], ["STAMP"]), ({ table, right }) => {
        const skipped = table[0].includes("Korrigering (kWh)") ? "; hoppa över=Korrigering" : "";
        const val = `kolumn ${field}=Q_17; kolumn tid=STAMP${skipped}`;
        expect(read(table, val)).toEqual(right);
        const { columns } = explain(table, val);
        expect(columns.find(({ header }) => header === "Q_17")?.field?.name).toBe(field);
        expect(columns.map((column) => !!(column.field ?? column.comment))).toEqual(table[0].map(() => true));
      }),
      { seed: 9, numRuns: 40 },
    );
  });
});

describe("long and wide forms give the same", () => {
  const HOURS = Array.from({ length: 24 }, (_, hour) => hour);
  const two = (value: number) => String(value).padStart(2, "0");
  test.each<[string, (hour: number) => Cell]>([
    ["00:00-01:00", (hour) => `${two(hour)}:00-${two((hour + 1) % 24)}:00`],
    ["00-01", (hour) => `${two(hour)}-${two(hour + 1)}`],
    ["0 to 23", (hour) => hour],
    ["1 to 24", (hour) => hour + 1],
    ["Timme 1", (hour) => `Timme ${hour + 1}`],
    ["H00", (hour) => `H${two(hour)}`],
    ["kl 01:00 to 24:00", (hour) => `kl ${two(hour + 1)}:00`],
    ["01:00 to 00:00", (hour) => `${two((hour + 1) % 24)}:00`],
    ["Excel's times", (hour) => hour / 24],
  ])("for hours headed %s", (_, header) => {
    const use = (day: number, hour: number) => 1 + ((day * 5 + hour * 7) % 11);
    const wide = [
      ["Enhet: kWh"],
      ["Anläggning", "Datum", ...HOURS.map(header), "Summa"],
      ...DAYS.map((date, day) => ["A", date, ...HOURS.map((hour) => use(day, hour)), 999]),
    ];
    const total = sum(DAYS.flatMap((_, day) => HOURS.map((hour) => use(day, hour))));
    for (const table of [wide, wide.map((row) => row.toReversed())]) {
      expect(result(table)).toEqual([["2025-02", total, "", "Komplett"]]);
    }
  });

  test("for months", () => {
    const NAMES = "jan feb mar apr maj jun jul aug sep okt nov dec".split(" ");
    const year = fc.array(fc.integer({ min: 1000, max: 2000 }), { minLength: 12, maxLength: 12 });
    fc.assert(
      fc.property(year, year, (...noise) => {
        const use = noise.map((all) => all.map((value, month) => value + 1500 * Math.abs(6 - month)));
        const long = use.flatMap((all, at) =>
          all.map((kWh, month) => [`${2024 + at}-${two(month + 1)}`, kWh]),
        );
        const forms = [
          [["Månad", "kWh"], ...long],
          [["År", ...NAMES], ...use.map((all, at) => [2024 + at, ...all])],
          [["Månad", 2024, 2025], ...NAMES.map((name, month) => [name, use[0][month], use[1][month]])],
          [
            ["Kund", ...long.map(([month]) => month)],
            ["A", ...long.map(([, kWh]) => kWh)],
          ],
        ];
        for (const form of forms) expect(months(form)).toEqual(long.map((row) => [...row, "Komplett"]));
      }),
      { seed: 9, numRuns: 20 },
    );
  });
});
