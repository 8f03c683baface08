import { FJV } from "../../../src";
import { cell, column, MONTHS, priceTable, refusal } from "../../functions/helpers";
import { monthAt, USE } from "./year";

const price = (table, val = null) => FJV.PORTFOLJ(table, "broby", null, val);
const sums = (...args) =>
  column(price(...args), "Summa").flatMap((sum) => (sum instanceof Error ? "error" : sum === "" ? [] : sum));
const cost = (table, val = null) => FJV.ARSKOSTNAD("broby", table, 16, null, null, val);
const customer = (...columns) => [
  ["Kund", ...columns.map(([header]) => header)],
  ["A", ...columns.map(([, value]) => value)],
];
const byMonth = (headers, cellsOf) => [headers, ...USE.map((kWh, step) => cellsOf(kWh, step))];
const [YEAR, KW] = [
  ["Förbrukning", 80000],
  ["Effekt", 16],
];

describe("a customer's columns", () => {
  test.each([
    "Förbrukning (månad)",
    "Förbrukning (180 dagar)",
    "Förbrukning (vinterhalvår)",
    "Förbrukning (från 2025-07-01)",
    "Förbrukning (per lgh)",
    "Förbrukning (fastighetsel)",
    "Förbrukning (2025-03)",
    "Consumption (6 months)",
    "Energi (tkWh)",
    "Förbrukning (24 mån)",
    "Förbrukning (2 år)",
  ])("%s is no year's use", (header) => {
    const { message } = refusal(() => price(customer([header, 80000], KW)));
    expect(message).toContain(header);
    expect(message).not.toContain(`=${header}`);
  });

  test("a missing effekt names the column that might hold it", () => {
    const connected = customer(YEAR, ["Ansluten effekt", 16]);
    expect(column(price(connected), "Kommentar")[0]).toContain('val "kolumn effekt=Ansluten effekt"');
    expect(sums(connected, "kolumn effekt=Ansluten effekt")).toEqual([90840]);
    expect(column(price(customer(YEAR, ["Maxeffekt", 61])), "Kommentar")[0]).toMatch(
      /"Maxeffekt" läses inte[^=]+$/,
    );
  });

  test.each([
    [["Förbrukning januari 2025"], /januari 2025/],
    [["Period:", "2025-01-01 - 2025-06-30"], /2025-06-30/],
    [["Förbrukning jan-dec 2025"], /^$/],
    [["Förbrukning 2025"], /^$/],
    [["Utskrivet i januari 2026"], /^$/],
  ])("a title %j is pointed out only if it gives part of a year", (title, comment) => {
    expect(column(price([title, ...customer(YEAR, KW)]), "Kommentar").at(-1)).toMatch(comment);
  });

  test("a sum above its rows is refused, and a mean below them is pointed out", () => {
    const [header, a] = customer(YEAR, KW);
    const rows = [a, ["B", 100000, 20]];
    expect(sums([header, ["Alla kunder", 180000, 36], ...rows])).toEqual(["error", 90840, 112800]);
    expect(sums([header, ["Alla Helgons kyrka", 90000, 18], ...rows])).toEqual([101820, 90840, 112800]);
    expect(column(price([header, ...rows, ["Medel", 90000, 18]]), "Kommentar")[2]).toMatch(/medelvärdet/);
  });

  test("kronor under Effekt (kostnad) are no kW", () =>
    expect(sums(customer(YEAR, ["Effekt (kostnad)", 27200]))).toEqual(["error"]));

  test.each([
    [[["Förbrukning (värme och varmvatten)", 80000], KW]],
    [[["Värme (kWh)", 60000], ["Varmvatten (kWh)", 20000], ["Totalt (kWh)", 80000], KW]],
    [[YEAR, ["Gällande distributionstal", 16]]],
    [[YEAR, KW, ["Flöde (max)", 3]]],
    [[YEAR, KW, ["Period", "Månadsvis"]]],
    [[YEAR, KW, ["Startdatum", "2019-07-01"], ["Slutdatum", "2030-06-30"]]],
    [[YEAR, KW, ["Startdatum", "2019-07-01"], ["Slutdatum", ""]]],
    [[YEAR, KW, ["Antal dagar", 367]]],
    [[["Förbrukning", 80], ["Enhet", "Syd"], ["Sort", "MWh"], KW]],
    [
      [
        ["Effekt", 0.016],
        ["Enhet", "MW"],
        ["Förbrukning", 288],
        ["Enhet", "GJ"],
      ],
    ],
  ])("%j is Broby's example", (columns) => expect(sums(customer(...columns))).toEqual([90840]));

  test.each([
    [[YEAR, KW, ["Dagar", 181]]],
    [[YEAR, KW, ["Startdatum", "2025-01-01"], ["Slutdatum", "2025-06-30"]]],
    [[YEAR, ["Enhet", "m³"], KW]],
  ])("%j is a row error", (columns) => expect(sums(customer(...columns))).toEqual(["error"]));

  test("an English thousands comma is not priced as 80 kWh", () => {
    const table = customer(["Annual consumption (kWh)", "80,000"], KW);
    expect(cell(FJV.PORTFOLJ(table, "storfors-2025"), "A", "Kommentar")).toMatch(/tusentalsavgränsare/);
  });

  test("last year's use does not outrank a plain column", () => {
    const table = customer(YEAR, ["Årsförbrukning (föregående år)", 90000], KW);
    expect(refusal(() => price(table)).message).toContain('"kolumn förbrukning=Förbrukning"');
  });

  test.each([(month) => `Energi (${month})`, (month) => `Förbr. ${month}`, (_, at) => `Månad ${at + 1}`])(
    "months across, headed in way %#",
    (headerOf) =>
      expect(sums(customer(...MONTHS.map((month, at) => [headerOf(month, at), USE[at]]), KW))).toEqual([
        90840,
      ]),
  );

  test("a list's own quantity keeps the column that has its name", () => {
    const list = priceTable(
      ["Moms", "exkl"],
      ["Energi", 1, "kr/kWh"],
      ["Effektavgift", 100, "kr/kW"],
      ["Avgift på abonnerad effekt", 10, "kr/kW"],
    );
    const result = FJV.PORTFOLJ(customer(YEAR, KW, ["Abonnerad effekt", 20]), list);
    expect(cell(result, "A", "Summa")).toBe(80000 + 1600 + 200);
  });
});

describe("a customer's rows", () => {
  const twoRows = (header, first, second, name = "A") => [
    ["Kund", header, "Förbrukning", "Effekt"],
    ["A", first, 80000, 16],
    [name, second, 80000, 16],
  ];

  test("of another supply is an error, and the heat is priced", () => {
    expect(sums(twoRows("Energislag", "Fjärrvärme", "El"))).toEqual([90840, "error"]);
  });

  test.each([
    ["Säsong", "Vinter", "Sommar"],
    ["Version", "Budget", "Utfall"],
    ["Period", "2023/24", "2024/25"],
    ["År", 2024, 2025, ""],
  ])("that differ by %s are not two customers", (...args) => {
    expect(sums(twoRows(...args))).toEqual(["error", "error"]);
    expect(sums(twoRows(...args), `hoppa över=${args[0]}`)).toEqual([90840, 90840]);
  });

  test.each([
    ["Byggår", 1964, 1965],
    ["Typ", "Villa", "Sommarhus"],
    ["Uppvärmning", "El", "Olja"],
    ["Startdatum", "2019-05-01", "2021-03-01"],
  ])("that differ by %s are two buildings", (...args) =>
    expect(sums(twoRows(...args))).toEqual([90840, 90840]),
  );

  test.each([
    ["Datum", (step) => `01/${step + 1}/2025`],
    ["Avläsningsdatum", (step) => `${monthAt(step)}-15`],
  ])("with an unusable %s for each month are not twelve years", (header, dateOf) => {
    const table = byMonth(["Kund", header, "kWh", "Effekt"], (kWh, step) => ["A", dateOf(step), kWh, 16]);
    expect(refusal(() => price(table)).message).toContain(`"${header}". Lägg till kolumnen Månad`);
  });

  test("with unreadable months get no advice to skip them", () => {
    const table = byMonth(["Kund", "Period", "kWh", "Effekt"], (kWh, step) => ["A", 2501 + step, kWh, 16]);
    expect(column(price(table), "Kommentar").join()).not.toContain("hoppa över");
  });

  test("with an error for each month are not twelve years", () => {
    const table = byMonth(["Kund", "Månad", "kWh", "Effekt"], (kWh) => [
      "A",
      new Error("#REF!"),
      10 * kWh,
      16,
    ]);
    expect(new Set(sums(table))).toEqual(new Set(["error"]));
  });

  test("may name the customer once and the site on each", () => {
    const headers = ["Kund", "Anläggning", "Månad", "kWh", "Effekt"];
    expect(sums(byMonth(headers, (kWh, step) => [step ? "" : "A", 7, monthAt(step), kWh, 16]))).toEqual([
      90840,
    ]);
  });

  test.each([
    [["Hus AB Summa", "", 160000], []],
    [["Hus AB", "", 160000], ["error"]],
    [["Total Broby", "", 160000], ["error"]],
    [["", "", 160001], ["error"]],
    [["Total Bygg", "", 80000], [90840]],
  ])("followed by %j add %j", (row, added) => {
    const rows = [["Hus AB", 1, 80000], ["Hus AB", 2, 80000], row].map((cells) => [...cells, 16]);
    expect(sums([["Kund", "Anläggning", "Årsförbrukning", "Effekt"], ...rows])).toEqual([
      90840,
      90840,
      ...added,
    ]);
  });
});

describe("a month table", () => {
  const dated = (header) => byMonth([header, "kWh"], (kWh, step) => [`${monthAt(step + 1)}-01`, kWh]);

  test("dated by its readings belongs to the months before, also by the advice", () => {
    expect(cost(dated("Datum (t.o.m.)"))).toBe(90840);
    expect(cost(dated("Avl.datum"), refusal(() => cost(dated("Avl.datum"))).fields.option)).toBe(90840);
    expect(refusal(() => cost(dated("Fakturadatum"))).fields.option).toBeUndefined();
  });

  test.each([
    [["Månad", "Budget (kWh)", "Utfall (kWh)"], (kWh, step) => [monthAt(step), 2 * kWh, kWh]],
    [["Månad", "Förbrukningsmånad", "kWh"], (kWh, step) => [monthAt(step + 1), monthAt(step), kWh]],
    [
      ["Månad", "Startdatum", "Slutdatum", "kWh"],
      (kWh, step) => [monthAt(step), "2019-01-01", "9999-12-31", kWh],
    ],
    [
      ["Period", "kWh"],
      (kWh, step) => [`1-${new Date(2025, step + 1, 0).getDate()} ${MONTHS[step]} 2025`, kWh],
    ],
    [["Månad", "Förbrukningsmånad", "kWh"], (kWh, step) => [monthAt(step), "", kWh]],
    [["Period", "Leveransperiod", "kWh"], (kWh, step) => [monthAt(step), "Vinter", kWh]],
    [["Datum", "Billing period", "kWh"], (kWh, step) => [`${monthAt(step)}-01`, "Monthly", kWh]],
  ])("headed %j is Broby's example", (headers, cellsOf) =>
    expect(cost(byMonth(headers, cellsOf))).toBe(90840),
  );

  test("in MWh with no unit is settled by its advice", () => {
    const table = byMonth(["Månad", "Förbrukning"], (kWh, step) => [monthAt(step), kWh / 1000]);
    expect(refusal(() => cost(table)).message).toContain('"enhet=MWh"');
    expect(cost(table, "enhet=MWh")).toBe(90840);
  });

  test.each(["Kostnad", "El"])("whose row says %s is no use", (label) =>
    expect(
      refusal(() =>
        cost([
          ["", ...MONTHS],
          [label, ...USE],
        ]),
      ).message,
    ).toContain(`"${label}"`),
  );
});

describe("a history", () => {
  const history = (headers, cellsOf) => [
    ["Månad", ...headers],
    ...[...USE, ...USE].map((kWh, step) => [monthAt(step, 2024), ...cellsOf(kWh, step)]),
  ];
  const capacity = (table, val = null) => FJV.DISTRIBUTIONSTAL("broby", table, null, 2026, "korrigerad", val);
  const MEAN_POWER = (22400 / 1440 + 22400 / 1416) / 2;
  const beside = (header) => history(["Förbrukning", header], (kWh) => [kWh / 2, kWh]);

  test.each(["NÅK", "GD-korr", "Weather-adjusted (kWh)", "Förbrukning (norm.)"])("prefers %s", (header) =>
    expect(capacity(beside(header))).toBeCloseTo(MEAN_POWER, 9),
  );

  test.each(["Normalår", "Normalårskorrigering (kWh)"])("asks about %s", (header) => {
    const option = `kolumn förbrukning=${header}`;
    expect(refusal(() => capacity(beside(header))).message).toContain(`"${option}"`);
    expect(capacity(beside(header), option)).toBeCloseTo(MEAN_POWER, 9);
  });

  test("that rises every month is refused as registers, and TOLKNING says so", () => {
    const table = history(["Energi"], (_, step) => [100000 + 7000 * step]);
    expect(refusal(() => capacity(table)).message).toMatch(/mätarställningar/);
    expect(column(FJV.TOLKNING(table, "månader"), "Kommentar").at(-1)).toMatch(/mätarställningar/);
  });

  test("lacks a month of twelve days", () => {
    const table = history(["Antal dagar", "kWh"], (kWh, step) => [step ? 30 : 12, kWh]);
    expect(refusal(() => capacity(table)).message).toContain("2024-01");
  });

  test("from July to June is not dated by one year at the side", () => {
    const fromJuly = (cells) => [...cells.slice(6), ...cells.slice(0, 6)];
    const table = [["År", ...fromJuly(MONTHS)], ...[2024, 2025].map((year) => [year, ...fromJuly(USE)])];
    expect(() => capacity(table)).toThrow(/årsskifte/);
  });
});

test.each([
  [{ "Belopp före moms": 11160.33 }, "OK"],
  [{ BeloppExklMoms: 11160.33 }, "OK"],
  [{ Fakturerat: 13950.41, Från: "2025-03-16" }, "Granska"],
])("an invoice for March with %j is %s", (extra, status) => {
  const table = customer(["Månad", "2025-03"], ["kWh", 9000], ["Effekt", 40], ...Object.entries(extra));
  expect(cell(FJV.FAKTURAKONTROLL(table, "storfors-2025"), "A", "Status")).toBe(status);
});
