import { FJV } from "../../../src/functions";
import { dailyTable, datesBetween, listWith, temperatureOn, temperatureTable } from "../capacity/days";
import { column, priceTable, refusal } from "../helpers";

const WINTERS = { "2024-01": 744, "2024-02": 696, "2025-01": 744, "2025-02": 672 };
/** January and February of both years at a steady power. */
const steady = (labels, kW) =>
  Object.entries(WINTERS).map(([month, hours]) => [...labels, month, hours * kW]);
const HISTORY = [
  ["Kund", "Månad", "kWh"],
  ...steady(["A"], 22),
  ...steady(["B"], 3),
  ...steady(["C"], 30).slice(1),
];
const MEAN_POWER = ["Metod", "medeleffekt", "", "jan-feb"];
const LIST = listWith(MEAN_POWER, ["Lägsta effekt", 4, "kW"]);
const ERROR = expect.any(Error);

const revise = (
  customers,
  { history = HISTORY, year = 2026, weather = "korrigerad", list = LIST, options = null } = {},
) => FJV.REVIDERING(customers, history, year, weather, list, options);
const customers = (...rows) => [["Kund", "Effekt"], ...rows];
const figures = (table) => table.slice(1).map((row) => row.slice(0, 5));

test("each row of kunder gets a row, and an old value stays where there is no new one", () => {
  const table = revise(
    customers(["A", 20], ["B", 2], ["", ""], ["C", 25], ["D", 9], ["E", ""], ["Summa", 56]),
  );
  expect(table[0]).toEqual([
    "Kund",
    "Före",
    "Efter",
    "Differens",
    "Kostnadsändring (exkl. moms)",
    "Kommentar",
  ]);
  expect(figures(table)).toEqual([
    ["A", 20, 22, 2, 2000],
    ["B", 2, 4, 2, 0], // 2 kW was billed as the minimum already
    ["", "", "", "", ""],
    ["C", 25, 25, 0, 0],
    ["D", 9, 9, 0, 0],
    ["E", ERROR, ERROR, ERROR, ERROR],
    ["", "", "", "", ""],
  ]);
  expect(column(table, "Kommentar")[3]).toMatch(/2024-01/);
  expect(column(table, "Kommentar")[4]).toMatch(/Historik/);
});

test.each([[""], [0]])("an old value of %j leaves the difference and the cost empty", (before) => {
  expect(figures(revise(customers(["A", before])))).toEqual([["A", "", 22, "", ""]]);
});

test.each([
  ["an unknown category", "storfors-2025", /sjukhus/],
  ["a list without a method", listWith(), /ingen metod/],
  ["a list without a capacity fee", "sandudden-2023-smahus", /ingen effektavgift/],
])("%s keeps the old value", (_, list, reason) => {
  const months = Array.from({ length: 24 }, (_, at) => [
    "A",
    `${2024 + Math.floor(at / 12)}-${String((at % 12) + 1).padStart(2, "0")}`,
    9000,
  ]);
  const [, row] = revise(
    [
      ["Kund", "Effekt", "Kategori"],
      ["A", 20, "sjukhus"],
    ],
    { list, history: [HISTORY[0], ...months] },
  );
  expect(row).toEqual(["A", 20, 20, 0, 0, expect.stringMatching(reason)]);
});

test("one customer's faulty history or list stops no other", () => {
  const history = [...HISTORY, ["B", "2025-01", 1]];
  const table = revise(
    [
      ["Kund", "Effekt", "Prislista", "Årsförbrukning"],
      ["A", 20, "broby", 90000],
      ["B", 5, "broby", 60000],
      ["A2", 5, "ingenstans", 60000],
    ],
    { history, list: null },
  );
  expect(column(table, "Efter")).toEqual([22, 5, ERROR]);
});

test.each([
  [20, 20],
  [19.999, 22],
  [24.444, 24.444],
  [24.445, 22],
])("with a dead band of 10 %, %d kW and a new value of 22 gives %d", (before, after) => {
  expect(
    column(revise(customers(["A", before]), { list: listWith(MEAN_POWER, ["Dödband", 0.1]) }), "Efter"),
  ).toEqual([after]);
});

describe("the join", () => {
  const sites = [
    ["Kund", "Anläggning", "Månad", "kWh"],
    ...steady(["A", "1"], 10),
    ...steady(["A", "2"], 12),
    ...steady(["B", "3"], 14),
  ];
  const after = (table, history) => column(revise(table, { history }), "Efter");

  test("is on Anläggning where both have it, whoever owned it", () => {
    expect(
      after(
        [
          ["Kund", "Anläggning", "Effekt"],
          ["A", 2, 5],
          ["Ny ägare", "3", 5],
          ["A", "", 5],
        ],
        sites,
      ),
    ).toEqual([12, 14, 5]);
  });

  test("tells two customers' sites of one name apart", () => {
    const history = [sites[0], ...steady(["A", "Hus 1"], 10), ...steady(["B", "Hus 1"], 14)];
    expect(
      after(
        [
          ["Kund", "Anläggning", "Effekt"],
          ["B", "Hus 1", 5],
          ["A", "Hus 1", 5],
        ],
        history,
      ),
    ).toEqual([14, 10]);
  });

  test("never gives one site a whole customer's history, nor a customer one site's", () => {
    expect(
      after(
        [
          ["Kund", "Anläggning", "Effekt"],
          ["A", "1", 5],
          ["A", "2", 6],
          ["B", "3", 7],
        ],
        HISTORY,
      ),
    ).toEqual([5, 6, 4]);
    expect(after(customers(["A", 5], ["B", 5]), sites)).toEqual([5, 14]);
  });

  test("matches Kund to Anläggning where that is all there is, and refuses if nothing fits", () => {
    const history = sites.map((row) => row.slice(1));
    expect(after(customers([2, 5]), history)).toEqual([12]);
    expect(refusal(() => after(customers(["A", 5]), history)).message).toMatch(/Anläggning/);
  });
});

describe("the cost", () => {
  const twoYears = (kWh) =>
    Array.from({ length: 24 }, (_, at) => {
      const month = `${2024 + Math.floor(at / 12)}-${String((at % 12) + 1).padStart(2, "0")}`;
      return ["A", month, WINTERS[month] ? WINTERS[month] * 22 : kWh[Math.floor(at / 12)]];
    });

  test("takes årsförbrukning from kunder, or else from the last twelve months", () => {
    const history = [HISTORY[0], ...twoYears([5000, 30000])];
    const cost = (yearly) =>
      column(
        revise(
          [
            ["Kund", "Effekt", "Årsförbrukning"],
            ["A", 20, yearly],
          ],
          { history, list: "broby" },
        ),
        "Kostnadsändring",
      );
    expect(cost(80000)).toEqual([2 * 1700]);
    expect(cost("")).toEqual([2 * 1480]);
  });

  test("is an error by itself where årsförbrukning is not known", () => {
    expect(revise(customers(["A", 20]), { list: "broby" })[1]).toEqual([
      "A",
      20,
      22,
      2,
      ERROR,
      expect.stringMatching(/rsförbrukning/),
    ]);
  });

  test("follows a change of level, by the list of 1 January, without VAT and rounded once", () => {
    const version = (from, price) =>
      priceTable(
        ["Gäller från", from],
        ["Moms", "inkl"],
        ["Nivå efter", "effekt"],
        ["Fast avgift", 1000.004, "kr/år", "", 0],
        ["Fast avgift", 3500.01, "kr/år", "", 21],
        ["Effektavgift", price, "kr/kW"],
        ["Energi", 1, "kr/kWh"],
        MEAN_POWER,
      );
    const list = [
      ...version("2025-01-01", 500),
      ...version("2026-01-01", 1250),
      ...version("2026-07-01", 9000),
    ];
    // (2 500,006 + 2 × 1 250) / 1,25 = 4 000,0048; the two years rounded apart would give 4 000,01.
    expect(column(revise(customers(["A", 20]), { list }), "Kostnadsändring")).toEqual([4000]);
  });
});

test("degree days follow each list's place", () => {
  const lists = ["Norrby", "Söderby", "Västby"].flatMap((place) => listWith(["Orter", place], MEAN_POWER));
  const weather = [
    ["Ort", "Månad", "Graddagar", "Normal"],
    ...Object.keys(WINTERS).flatMap((month) => [
      ["NORRBY", month, 500, 600],
      ["Söderby", month, 500, 400],
    ]),
  ];
  const history = [HISTORY[0], ...["A", "B", "C"].flatMap((name) => steady([name], 20))];
  const table = revise(
    [
      ["Kund", "Prislista", "Effekt"],
      ["A", "Norrby", 5],
      ["B", "Söderby", 5],
      ["C", "Västby", 5],
    ],
    { history, weather, list: lists, options: "varmvattenandel=0" },
  );
  expect(column(table, "Efter")).toEqual([24, 16, 5]);
  expect(column(table, "Kommentar")[2]).toMatch(/Västby/);
});

describe("days down", () => {
  const dates = datesBetween("2024-01-01", "2025-12-31");
  const daysFor = (name, kWhOn) =>
    dailyTable(dates, kWhOn)
      .slice(1)
      .map((row) => [name, ...row]);
  const history = [
    ["Kund", "Datum", "kWh"],
    ...daysFor("A", (date) => (date === "2025-12-05" ? 720 : 480)),
    ...daysFor("B", (date) => 24 * (50 - 2 * temperatureOn(date))),
  ];

  test("serve the daily methods", () => {
    const signature = listWith(["Metod", "effektsignatur"], ["Dimensionerande temperatur", -15]);
    expect(
      column(
        revise(customers(["B", 70]), { history, list: signature, weather: temperatureTable(dates) }),
        "Efter",
      )[0],
    ).toBeCloseTo(80, 9);
    const rolling = listWith(["Metod", "toppdygn"], ["Revidering", "rullande"]);
    const after = (year) =>
      column(revise(customers(["A", 25]), { history, list: rolling, weather: null, year }), "Efter")[0];
    expect(["2025-11", "2025-12", 2026].map(after)).toEqual([20, 30, 30]);
  });

  test("are summed to months for a monthly method", () => {
    expect(figures(revise(customers(["A", 25]), { history }))).toEqual([["A", 25, 20, -5, -5000]]);
  });

  test("give kWh/dygn on such a list, where an old value in kW is converted", () => {
    const list = priceTable(
      ["Moms", "exkl"],
      ["Energi", 500, "kr/MWh"],
      ["Effektavgift", 40, "kr/(kWh/dygn)"],
      ["Metod", "toppdygn"],
    );
    const row = (before) => figures(revise(customers(["A", before]), { history, list, weather: null }))[0];
    expect(row(500)).toEqual(["A", 500, 600, 100, 4000]);
    expect(row("20 kW")).toEqual(["A", 480, 600, 120, 4800]);
    expect(row(20)).toEqual(["A", ERROR, ERROR, ERROR, ERROR]);
  });
});

test.each([
  ["no word on the weather", { weather: null }, /Graddagar saknas/],
  ["an unreadable option", { options: "effektsteg=grovt" }, /effektsteg/],
  ["no year", { year: null }, /År saknas/],
  ["a history that names no customer", { history: HISTORY.slice(0, 5).map((row) => row.slice(1)) }, /Kund/],
  ["no list", { list: null }, /Prislista saknas/],
])("%s refuses the whole call", (_, given, message) => {
  expect(refusal(() => revise(customers(["A", 20], ["D", 9]), given)).message).toMatch(message);
});

test("days are joined on the customer's number, and the comment names what is in doubt", () => {
  const history = [
    ["Kundnr", "Datum", "kWh"],
    ...datesBetween("2025-01-01", "2025-02-28").map((date) => [17, date, date === "2025-01-15" ? 2880 : 960]),
  ];
  const list = listWith(["Metod", "toppdygn", "", "jan-feb"], ["År i underlag", 1]);
  const owners = [
    ["Kundnr", "Kund", "Effekt"],
    [17, "A", 100],
  ];
  const [, row] = revise(owners, { history, list });
  expect(row).toEqual(["A", 100, 120, 20, 20000, expect.stringMatching(/dubbelt.*2025-01-15/)]);
});
