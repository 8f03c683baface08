import { FJV } from "../../../src";
import { cell, column, MONTHS, priceTable, refusal } from "../../functions/helpers";
import { monthAt, USE } from "../table/year";

const price = (table, val = null, list = "broby") => FJV.PORTFOLJ(table, list, null, val);
const sums = (...args) =>
  column(price(...args), "Summa").map((sum) => (sum instanceof Error ? "error" : sum));
const comments = (...args) => column(price(...args), "Kommentar");
const one = (header, value = 80000, extra = []) => [
  ["Kund", header, "Effekt", ...extra.map(([name]) => name)],
  ["A", value, 16, ...extra.map(([, given]) => given)],
];
const BY_MONTH = ["Kund", "Anläggning", "Månad", "Förbrukning", "Effekt"];
const monthsOf = (name, site, count = 12) =>
  Array.from({ length: count }, (_, step) => [name, site, monthAt(step), USE[step % 12], 16]);
const blanks = (count) => Array(count).fill("");

describe("a row for each month", () => {
  test("stands on the customer's first row, and each site is a customer", () => {
    const table = [BY_MONTH, ...monthsOf("A", 1), ...monthsOf("A", 2)];
    expect(sums(table)).toEqual([90840, ...blanks(11), 90840, ...blanks(11)]);
    expect(comments(table).slice(11, 14)).toEqual(["Ingår i rad 2", "", "Ingår i rad 14"]);
    expect(cell(FJV.UTFALL(table, 0.05, "broby"), "Summa", "Före")).toBe(181680);
    expect(FJV.MALPRIS(table, "broby", 190764)).toBe(0.05);
  });

  test.each([11, 13, 24])("%d months are one customer that is not priced", (count) => {
    const table = [BY_MONTH, ...monthsOf("A", 1, count), ...monthsOf("B", 2)];
    expect(comments(table)[0]).toContain(`${count} månader`);
    expect(cell(FJV.UTFALL(table, 0.05, "broby"), "Ej beräknade", "Förändring")).toBe(1);
  });

  test("a name and an effekt on the first row only hold for all twelve, but not for a total below", () => {
    const rows = USE.map((kWh, step) => [step ? "" : "A", MONTHS[step], kWh, step ? "" : 16]);
    const table = [["Kund", "Månad", "kWh", "Effekt"], ...rows, ["", "", 80000, 16]];
    expect(sums(table)).toEqual([90840, ...blanks(11), "error"]);
  });

  test("each month has its own effekt, flow and measure", () => {
    const list = priceTable(
      ["Moms", "exkl"],
      ["Effektavgift", 1200, "kr/kW"],
      ["Energi", 50, "öre/kWh"],
      ["Flöde", 2, "kr/m³"],
      ["Returtemperatur över 40", 3, "kr/MWh/°C"],
    );
    const rows = USE.map((kWh, step) => ["A", monthAt(step), kWh, step < 6 ? 10 : 20, 100, step ? 40 : 45]);
    const table = [["Kund", "Månad", "kWh", "Effekt", "m³", "Returtemperatur (°C)"], ...rows];
    expect(sums(table, null, list)[0]).toBe(100 * (60 + 120) + 40000 + 2400 + 3 * 12 * 5);
  });

  test("a list that differs between the months is an error", () => {
    const rows = monthsOf("A", 1).map((cells, step) => [...cells, step < 6 ? "broby" : "storfors-2025"]);
    expect(comments([[...BY_MONTH, "Prislista"], ...rows], null, null)[0]).toMatch(/"Prislista" skiljer sig/);
  });

  test("Årsförbrukning on every month's row is one year", () => {
    const rows = monthsOf("A", 1).map((cells) => [...cells, 80000]);
    expect(sums([[...BY_MONTH, "Årsförbrukning"], ...rows])).toEqual([90840, ...blanks(11)]);
  });

  test("months under an unknown header are refused by it, but an invoice's date is not offered as the month", () => {
    const under = (header) => [BY_MONTH.with(2, header), ...monthsOf("A", 1)];
    const { option } = refusal(() => price(under("PER"))).fields;
    expect(sums(under("PER"), option)[0]).toBe(90840);
    expect(refusal(() => price(under("Fakturadatum"))).message).toMatch(
      /"Fakturadatum". Lägg till kolumnen Månad/,
    );
  });
});

describe("a row that is no customer's year", () => {
  test.each([
    [
      [
        ["Från", "2025-01-01"],
        ["Till", "2025-06-30"],
      ],
      "error",
    ],
    [
      [
        ["Från", "2025-01-01"],
        ["Till", "2026-01-01"],
      ],
      90840,
    ],
    [
      [
        ["Från", "2024-12-29"],
        ["Till", "2025-12-30"],
      ],
      90840,
    ],
    [[["Period", "2025-Q1"]], "error"],
    [[["Period", "jan-jun"]], "error"],
    [[["Period", "Helår"]], 90840],
    [[["Period", 2025]], 90840],
    [[["Fakturaperiod", "Kvartal"]], 90840],
    [[["Månad", "2025-03"]], "error"],
    [[["Antal månader", 6]], "error"],
    [[["Avläsningsdatum", "2025-12-14"]], 90840],
  ])("Förbrukning beside %j gives %s", (extra, expected) => {
    expect(sums(one("Förbrukning", 80000, extra))).toEqual([expected]);
  });

  test("a contract's dates and a month do not touch Årsförbrukning", () => {
    const extra = [
      ["Från", "2015-01-01"],
      ["Till", "2030-12-31"],
    ];
    expect(sums(one("Årsförbrukning", 80000, extra))).toEqual([90840]);
    expect(sums(one("Årsförbrukning", 80000, [["Månad", "2025-03"]]))).toEqual([90840]);
  });

  test("several years for one customer, unless År is skipped", () => {
    const table = [
      ["Kund", "År", "Förbrukning", "Effekt"],
      ["A", 2024, 80000, 16],
      ["A", 2025, 80000, 16],
      ["B", 2024, 80000, 16],
    ];
    expect(sums(table)).toEqual(["error", "error", 90840]);
    expect(comments(table)[0]).toContain('"hoppa över=År"');
    expect(sums(table, "hoppa över=År")).toEqual([90840, 90840, 90840]);
  });

  test("an unlabelled sum, also of groups with sums of their own", () => {
    const row = (name, count) => [name, 80000 * count, 16 * count];
    const rows = [
      row("A", 1),
      row("B", 1),
      row("", 2),
      row("C", 1),
      row("D", 1),
      row("Alla i Svalöv", 2),
      row("", 4),
    ];
    expect(sums([["Kund", "Förbrukning", "Effekt"], ...rows])).toEqual([
      90840,
      90840,
      "error",
      90840,
      90840,
      "error",
      "error",
    ]);
  });

  test("a named customer, or the equal of one row above, is no sum", () => {
    const rows = [
      ["A", 80000, 16],
      ["", 80000, 16],
      ["C", 160000, 16],
    ];
    expect(sums([["Kund", "Förbrukning", "Effekt"], ...rows])).toEqual([90840, 90840, 151480]);
  });
});

test("a repeated row and a skipped sum say so, and a plain Summa stays empty", () => {
  const rows = [
    ["A", 80000, 16],
    ["A", 90000, 16],
    ["A", 80000, 16],
    ["Summa Broby", 250000, 48],
    ["Summa", 250000, 48],
  ];
  const table = [["Kund", "Förbrukning", "Effekt"], ...rows];
  expect(sums(table)).toEqual([90840, 98420, 90840, "", ""]);
  expect(comments(table)).toEqual([
    "",
    "",
    expect.stringMatching(/som på rad 2/),
    expect.stringMatching(/"Summa Broby" läses som en summarad/),
    "",
  ]);
});

test("a customer of another kind than the list's is priced with a comment", () => {
  const table = [
    ["Kund", "Kundtyp", "Årsförbrukning"],
    ["A", "Flerbostadshus", 20000],
    ["B", "Villa", 20000],
    ["C", "", 500000],
  ];
  expect(comments(table, null, "sandudden-2023-smahus").map((text) => /gäller småhus/.test(text))).toEqual([
    true,
    false,
    true,
  ]);
});

describe("headers", () => {
  test.each([
    "Såld energi",
    "Förbrukning (värme)",
    "Förbrukning (jan-dec)",
    "Förbrukning (12 mån)",
    "Förbrukning (ej korrigerad)",
    "Årsförbrukning (föregående år)",
    "Normalårskorrigerad förbrukning (kWh)",
  ])("%s is the year's use", (header) => expect(sums(one(header))).toEqual([90840]));

  test.each([
    "Förbrukning (jan-jun)",
    "Förbrukning Q1",
    "Förbrukning (202501-202506)",
    "Förbrukning (el)",
    "Förbrukning (kBtu)",
    "Förbrukning (kWh/dygn)",
  ])("%s is refused, and no val is offered for it", (header) => {
    const { message } = refusal(() => price(one(header)));
    expect(message).toContain(`"${header}"`);
    expect(message).not.toContain("=");
  });

  test("dated months give a leap year its hours", () => {
    const table = [
      ["Kund", ...USE.map((_, step) => monthAt(step, 2024))],
      ["A", ...USE],
    ];
    expect(sums(table, "effekt=uppskatta")[0]).toBeCloseTo(3000 + 60640 + (1700 * 22400) / 1440, 2);
  });

  test("two years' use must be chosen between", () => {
    const table = one("Årsförbrukning 2023", 60000, [["Förbrukning 2025", 80000]]);
    expect(refusal(() => price(table)).message).toMatch(/"kolumn förbrukning=Förbrukning 2025"/);
    expect(sums(table, "kolumn förbrukning=Förbrukning 2025")).toEqual([90840]);
  });

  test("an effekt in kWh/dygn is a twenty-fourth in kW", () => {
    expect(
      sums([
        ["Kund", "Årsförbrukning", "Effekt (kWh/dygn)"],
        ["A", 80000, 384],
        ["B", 80000, "16 kW"],
      ]),
    ).toEqual([90840, 90840]);
  });
});
