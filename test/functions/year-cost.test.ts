import fc from "fast-check";
import { FJV } from "../../src/functions";
import { cell, column, MONTHS, notesOf, ore, priceTable, refusal, SEEDED, withBlanksAs } from "./helpers";
import { anyCustomer, anyTariff, anyVat, yearCost } from "./tariffs";

const PROFILE = [12000, 10400, 9600, 7200, 4000, 2400, 1600, 2400, 4000, 6400, 8800, 11200];
const fromJuly = PROFILE.map((_, at) => [
  at < 6 ? `2024-${at + 7}` : `2025-${at - 5}`,
  PROFILE[(at + 6) % 12],
]);

describe("Broby's printed example, 90 840 kr", () => {
  test.each([
    ["one number", 80000],
    ["one number with a unit", "80 MWh"],
    ["a row", [PROFILE]],
    ["a column", PROFILE.map((kWh) => [kWh])],
    ["a table that starts in July", [["Månad", "kWh"], ...fromJuly]],
    [
      "a table with a title, a total and MWh",
      [
        ["Värme i MWh", ""],
        ["Månad", "Förbrukning"],
        ...fromJuly.map(([month, kWh]) => [month, kWh / 1000]),
        ["Summa", 80],
      ],
    ],
    [
      "a table with incomplete months around it",
      [
        ["Månad", "kWh", "Status"],
        ["2024-06", 5, "Ofullständig: 1 dygn"],
        ...fromJuly.map((row) => [...row, "Komplett"]),
      ],
    ],
    [
      "a table whose Enhet is a merged cell",
      [
        ["Månad", "Förbrukning", "Enhet"],
        ...fromJuly.map(([month, kWh], at) => [month, kWh / 1000, at ? "" : "MWh/mån"]),
      ],
    ],
    ["month names", [["Månad", "kWh"], ...MONTHS.map((month, at) => [month, PROFILE[at]])]],
    ["months across", [MONTHS, PROFILE]],
  ])("from %s", (_, use) => {
    expect(FJV.ARSKOSTNAD("broby", use, 16)).toBe(90840);
  });

  test.each(["Broby", " HÄSTVEDA ", "svalov", "Markaryd"])("by the name %j", (name) => {
    expect(FJV.ARSKOSTNAD([[name]], [[80000]], [[16]])).toBe(90840);
  });

  test.each(["inkl", "Inkl. moms", "ja", true])("is 113 550 kr with moms %j", (vat) => {
    expect(FJV.ARSKOSTNAD("broby", 80000, 16, null, vat)).toBe(113550);
  });

  test("has the printed lines", () => {
    const table = FJV.SPECIFIKATION("broby", 80000, 16);
    expect(table.slice(1, 6).map((row) => row.slice(0, 5))).toEqual([
      ["Fast avgift", 1, "år", 3000, 3000],
      ["Effektavgift", 16, "kW", 1700, 27200],
      ["Energi", 28000, "kWh", 0.68, 19040],
      ["Energi", 52000, "kWh", 0.8, 41600],
      ["Summa", "", "", "", 90840],
    ]);
    expect(notesOf(table)).toMatch(/Antagande: .*standardprofilen, med 65 %/);
  });
});

test.each([
  ["a level's bound belongs to the upper level", ["broby", 300000, 60], 14000 + 60 * 1480 + 300000 * 0.758],
  ["Broby's lowest bound is accepted", ["broby", 50000, 10], 3000 + 17000 + 37900],
  [
    "99,5 kW is in Bångbro's first level",
    ["Bångbro 2019", 199000, 99.5, 4000],
    3280 + 52038.5 + 81590 + 13080,
  ],
  [
    "a given effekt is raised to the minimum",
    ["storfors-2025", 20000, 9],
    17 * 235 + 13000 * 1.153 + 7000 * 0.933,
  ],
  [
    "a given effekt is not rounded to a step",
    ["broby", 80000, 16.5, null, null, "effektsteg=5"],
    90840 + 850,
  ],
  [
    "vinterandel rescales the seasons",
    ["broby", 80000, 16, null, null, "vinterandel=70 %"],
    30200 + 56000 * 0.8 + 24000 * 0.68,
  ],
  ["an estimate by mean power", ["broby", 80000, "uppskatta"], 63640 + (22400 / 1416) * 1700],
  [
    "an estimate by kategorital",
    ["storfors-2025", 170000, "uppskatta", null, null, [["kategori", "skola"]]],
    23500 + 170000 * 1.076,
  ],
  ["nollor allows a flow of 0", ["bangbro-2019", 200000, 100, 0, null, "nollor=ja"], 4776 + 50800 + 82000],
])("%s", (_, args, kronor) => {
  expect(ore(FJV.ARSKOSTNAD(...args))).toBe(ore(kronor));
});

test("a tie that floats round down goes up: 725 kWh × 1,4362 kr", () => {
  expect(FJV.ARSKOSTNAD("rundvik-2026", [[725, ...Array(11).fill(0)]], 4, null, "inkl")).toBe(8825.25);
});

test("an estimate from dated months uses a leap year's hours", () => {
  const use = [["Månad", "kWh"], ...PROFILE.map((kWh, at) => [`2024-${at + 1}`, kWh])];
  expect(cell(FJV.SPECIFIKATION("broby", use, "uppskatta"), "Effektavgift", "Mängd")).toBeCloseTo(
    22400 / 1440,
    10,
  );
});

test("a staircase prices each kW by its band, and other fees by the level reached", () => {
  const list = priceTable(
    ["Moms", "exkl"],
    ["Nivå efter", "effekt"],
    ["Nivåtyp", "trappa"],
    ["Energi", 0.5, "kr/kWh"],
    ["Effektpris", 50, "kr/kW/mån", "", 0],
    ["Effektpris", 400, "kr/kW", "", 50],
    ["Grundpris", 100, "kr/mån", "", 0],
    ["Grundpris", 5000, "kr/år", "", 50],
  );
  expect(FJV.ARSKOSTNAD(list, 100000, 80)).toBe(5000 + 50 * 600 + 30 * 400 + 50000);
  expect(FJV.ARSKOSTNAD(list, 100000, 20)).toBe(1200 + 20 * 600 + 50000);
});

test("in a staircase, the fixed fee may have bounds of its own", () => {
  const list = priceTable(
    ["Moms", "exkl"],
    ["Nivå efter", "effekt"],
    ["Nivåtyp", "trappa"],
    ["Energi", 50, "öre/kWh"],
    ["Effektavgift", 1000, "kr/kW", "", 0],
    ["Effektavgift", 800, "kr/kW", "", 50],
    ["Fast avgift", 1000, "kr/år", "", 0],
    ["Fast avgift", 5000, "kr/år", "", 100],
  );
  expect([60, 120].map((kW) => FJV.ARSKOSTNAD(list, 100000, kW))).toEqual([
    1000 + 58000 + 50000,
    5000 + 106000 + 50000,
  ]);
});

test("flow is free in months left out, and one number is spread as the energy", () => {
  const list = priceTable(["Moms", "exkl"], ["Energi", 50, "öre/kWh"], ["Flöde", 4, "kr/m3", "nov-mar"]);
  expect(FJV.ARSKOSTNAD(list, 80000, null, 1000)).toBe(40000 + 650 * 4);
  expect(FJV.ARSKOSTNAD(list, 80000, null, [[10, 10, 10, "", "", "", "", "", "", "", 10, 10]])).toBe(
    40000 + 50 * 4,
  );
});

test("every reading that touches the result is shown with it", () => {
  expect(notesOf(FJV.SPECIFIKATION("sandudden-2023-ovriga", 193000, "uppskatta"))).toMatch(
    /uppskattad.*bostäder[^]*746.*982,50[^]*november–mars/,
  );
  expect(notesOf(FJV.SPECIFIKATION("storfors-2025", 20000, 9))).toMatch(/9 kW är höjd .* 17 kW/);
});

describe("for any customer on any list", () => {
  const holds = (check) => fc.assert(fc.property(anyTariff, anyCustomer, anyVat, check), SEEDED);
  const argumentsOf = ({ months, capacity, flow }, vat) => [[months], capacity, flow, vat];

  test("the year equals a calculation of its own", () => {
    holds((tariff, customer, vat) => {
      expect(FJV.ARSKOSTNAD(tariff.id, ...argumentsOf(customer, vat))).toBe(yearCost(tariff, customer, vat));
    });
  });

  test("the lines add up to the total", () => {
    holds((tariff, customer, vat) => {
      const amounts = column(FJV.SPECIFIKATION(tariff.id, ...argumentsOf(customer, vat)), "Belopp").filter(
        (amount) => amount !== "",
      );
      expect(amounts.pop()).toBe(yearCost(tariff, customer, vat));
      expect(amounts.reduce((sum, amount) => sum + ore(amount), 0)).toBe(
        ore(yearCost(tariff, customer, vat)),
      );
    });
  });

  test("a list's table gives the same result as its id, however blanks arrive", () => {
    holds((tariff, customer, vat) => {
      const byId = FJV.SPECIFIKATION(tariff.id, ...argumentsOf(customer, vat));
      for (const blank of ["", null, 0]) {
        expect(
          FJV.SPECIFIKATION(withBlanksAs(blank, FJV.PRISLISTA(tariff.id)), ...argumentsOf(customer, vat)),
        ).toEqual(byId);
      }
    });
  });

  test("more energy never costs less within a level", () => {
    holds((tariff, customer, vat) => {
      const use = customer.months.reduce((sum, kWh) => sum + kWh);
      fc.pre(use >= 300_001 || use < 299_000);
      const more = { ...customer, months: customer.months.with(use & 7, customer.months[use & 7] + 0.1) };
      expect(FJV.ARSKOSTNAD(tariff.id, ...argumentsOf(more, vat))).toBeGreaterThan(
        FJV.ARSKOSTNAD(tariff.id, ...argumentsOf(customer, vat)),
      );
    });
  });
});

describe("a slip never becomes a number", () => {
  const year = (first, second = 1) => [[first, second, ...PROFILE.slice(2)]];
  test.each([
    ["MWh given as kWh", ["rundvik-2026", 20, 5], /20 MWh/],
    ["too few hours for the effekt", ["storfors-2025", 1200, 500], /50 timmar.*MWh/],
    ["twelve months in MWh", ["storfors-2025", [PROFILE.map((kWh) => kWh / 1000)], 40], /MWh/],
    [
      "twelve months in MWh, with no effekt to judge by",
      ["storfors-2025", [PROFILE.map((kWh) => kWh / 1000)], "uppskatta"],
      /80 MWh/,
    ],
    ["a point that may mark thousands", ["storfors-2025", "1.200 MWh", 500], /1,2 eller 1 200/],
    [
      "registers given as use",
      ["broby", [["Månad", "Energi (mätarställning)"], ...fromJuly], 16],
      /MANADSVARDEN/,
    ],
    ["eleven months and their total", ["broby", [[...PROFILE.slice(0, 11), 68800]], 16], /summaraden/],
    ["an empty use cell", ["broby", [[null]], 16], /Förbrukning saknas/],
    ["a use of 0", ["sandudden-2023-smahus", 0], /nollor=ja/],
    ["an empty month", ["broby", year(12000, ""), 16], /februari saknas/],
    ["negative use", ["broby", -80000, 16], /under noll/],
    ["eleven cells", ["broby", [PROFILE.slice(1)], 16], /11 celler.*PORTFOLJ/],
    ["a gap in a table", ["broby", [["Månad", "kWh"], ...fromJuly.toSpliced(3, 1)], 16], /2024-10/],
    ["thirteen months", ["broby", [["Månad", "kWh"], ...fromJuly, ["2025-07", 1]], 16], /13 månader/],
    ["a month twice", ["broby", [["Månad", "kWh"], ...fromJuly, ["2025-06", 1]], 16], /rad 13 och rad 14/],
    ["a table without its header", ["broby", fromJuly, 16], /#Alla/],
    ["no effekt", ["broby", 80000], /Effekt saknas.*uppskatta/],
    ["an effekt of 0", ["broby", 80000, 0], /Effekt är 0/],
    ["a column of effekt", ["broby", 80000, [[16], [17]]], /PORTFOLJ/],
    ["a column of lists", [[["broby"], ["broby"]], 80000, 16], /PORTFOLJ/],
    ["no flow", ["bangbro-2019", 200000, 100], /Flöde saknas/],
    ["a flow of 0", ["bangbro-2019", 200000, 100, [[0]]], /Flöde är 0/],
    ["moms in the place of flow", ["broby", 80000, 16, "inkl"], /Flöde "inkl" ser ut att vara moms/],
    ["an unknown word for moms", ["broby", 80000, 16, null, "kanske"], /Moms.*inkl eller exkl/],
    ["an empty moms cell", ["broby", 80000, 16, null, [[null]]], /Moms saknas/],
    ["a key that is not used", ["broby", 80000, 16, null, null, "tolerans=1"], /tolerans.*vinterandel/],
    ["vinterandel as 60", ["broby", 80000, 16, null, null, "vinterandel=60"], /100 %/],
    ["vinterandel with twelve months", ["broby", [PROFILE], 16, null, null, "vinterandel=60 %"], /per månad/],
    ["an estimate from a lost January", ["broby", year(0), "uppskatta"], /januari.*nollor=ja/],
    ["a misspelt list", ["Rundvick", 20000, 5], /rundvik-2026/],
    ["a place without its year", ["Rundvik", 20000, 5], /rundvik-2026/],
    ["a place with two lists", ["Sandudden", 20000], /smahus.*ovriga/],
    ["an error in a cell", ["broby", [[new Error("#REF!")]], 16], /#REF!/],
  ])("%s", (_, args, message) => {
    expect(refusal(() => FJV.ARSKOSTNAD(...args))).toMatchObject({
      kind: "value",
      message: expect.stringMatching(message),
    });
  });

  test.each([
    [["broby", 49999, 10], /50 000 kWh/],
    [["bangbro-2019", 15000, 8, 300], /10 kW/],
  ])("below the first level there is no price: %j", (args, message) => {
    expect(refusal(() => FJV.ARSKOSTNAD(...args))).toMatchObject({
      kind: "no-price",
      message: expect.stringMatching(message),
    });
  });
});
