import fc from "fast-check";
import { FJV } from "../../src/functions";
import { cell, column, MONTHS, ore, priceTable, refusal, SEEDED } from "./helpers";
import { anyCustomer, anyTariff, anyVat, yearCost } from "./tariffs";

const CUSTOMERS = [
  ["Kund", "Prislista", "Årsförbrukning", "Effekt"],
  ["A", "broby", 80000, 16],
  ["B", "broby", 300000, 60],
  ["C", "broby", 20000, 5],
  [17, "sandudden-2023-smahus", 20000, ""],
];

describe("JUSTERA", () => {
  test.each([
    [["alla", 0.05], 4542],
    [["alla", "60 %"], 54504],
    [["fast", "-100 kr/år"], -100],
    [["fast", "10 kr/mån"], 120],
    [["effekt", "125 kr/kW inkl. moms"], 1600],
    [["energi", "20 kr/MWh"], 1600],
    [["energi", 0.1, "jan"], 960],
    [["energi", "1 öre/kWh", "mar-apr"], 168],
    [["energi", 0.1, null, "nivå=50 MWh"], 6064],
    [["energi", 0.1, null, "nivå=300000"], 0],
    [["energi", 0.033, null, "decimaler=0"], 28000 * 0.02 + 52000 * 0.03],
    [["flöde", "2 kr/m³", "nov-mar"], 1300],
  ])("%j changes Broby's example by %d kr", (args, kronor) => {
    expect(ore(FJV.ARSKOSTNAD(FJV.JUSTERA("broby", ...args), 80000, 16, 1000))).toBe(ore(90840 + kronor));
  });

  test("a change of one level's flow leaves the other levels and the free months alone", () => {
    const list = priceTable(
      ["Moms", "exkl"],
      ["Nivå efter", "effekt"],
      ["Energi", 50, "öre/kWh"],
      ["Flöde", 3, "kr/m³", "nov-mar", 0],
      ["Flöde", 2, "kr/m³", "dec-feb", 50],
    );
    const costAt120 = (...change) => FJV.ARSKOSTNAD(FJV.JUSTERA(list, "flöde", ...change), 100000, 120, 2000);
    expect([costAt120(0.1, "nov", "nivå=0"), costAt120("1 kr/m³", "nov", "nivå=50")]).toEqual([
      50000 + 840 * 2,
      50000 + 840 * 2 + 220,
    ]);
    expect(
      FJV.MANADSKOSTNAD(FJV.JUSTERA("storfors-2025", "flöde", "3 kr/m³", "nov-mar"), "2025-06", 1000, 24),
    ).toBe(470 + 933);
  });

  test("an amount is without VAT on a list with VAT too", () => {
    expect(FJV.JUSTERA("rundvik-2026", "effekt", "100 kr/kW")).toContainEqual([
      "Distributionsavgift",
      2071,
      "kr/kW",
      "",
      "",
    ]);
  });

  test("a changed list has no id and no other printed price", () => {
    expect(
      column(FJV.JUSTERA("sandudden-2023-ovriga", "alla", 0.01), "Post").filter((post) =>
        /^Id|Tryckt/.test(post),
      ),
    ).toEqual([]);
  });

  test.each([
    [["alla", 5], /5 %.*som text/],
    [["alla", -0.5], /som text/],
    [["energi", "100 kr/år"], /"fast"/],
    [["alla", "2 öre/kWh"], /"energi"/],
    [["energi", "2 öre"], /okänd enhet/],
    [["fast", 0.1, "jan"], /Månader/],
    [["flöde", 0.1], /inget sådant pris/],
    [["energi", "-70 öre/kWh"], /under noll/],
    [["energi", 0.1, null, "nivå=7"], /50 000 kWh eller 300 000 kWh/],
    [["moms", 0.1], /alla, fast, effekt, energi eller flöde/],
    [["energi", [[null]]], /Ändring saknas/],
  ])("refuses %j", (args, message) => {
    expect(refusal(() => FJV.JUSTERA("broby", ...args)).message).toMatch(message);
  });
});

describe("PORTFOLJ", () => {
  test("prices each row on its own list, and explains the one that it cannot", () => {
    const table = FJV.PORTFOLJ([...CUSTOMERS, ["Totalt", "", 420000, 81]]);
    expect(table[1]).toEqual(["A", 3000, 27200, 60640, 0, 90840, ""]);
    expect(table[3]).toEqual(["C", ...Array(5).fill(expect.any(Error)), expect.stringMatching(/50 000/)]);
    expect(table.slice(4)).toEqual([[17, 5660, 0, 15880, 0, 21540, ""], Array(7).fill("")]);
  });

  test("a subtotal is never a customer, and a company is never a subtotal", () => {
    const names = ["Summa Broby", "Broby Totalt", "S:a 40 kunder", "Summa Hus AB", "Total Bygg"];
    const table = FJV.PORTFOLJ(
      [["Kund", "Årsförbrukning", "Effekt"], ...names.map((name) => [name, 80000, 16])],
      "broby",
    );
    expect(column(table, "Summa")).toEqual(["", "", "", 90840, 90840]);
  });

  test.each([
    [
      "a column Enhet",
      [
        ["Kund", "Årsförbrukning", "Enhet", "Effekt"],
        ["A", 80, "MWh", 16],
      ],
    ],
    [
      "a title, beside a department",
      [["Värme i MWh"], ["Kund", "Årsförbrukning", "Enhet", "Effekt"], ["A", 80, "Norr", 16]],
    ],
    [
      "a summary above",
      [
        ["Levererat (MWh)", "Kunder"],
        [80, 1],
        ["Kund", "Årsförbrukning", "Avtalad effekt"],
        ["A", 80000, 16],
      ],
    ],
    [
      "the word Total in an unknown column",
      [
        ["Typ", "Kund", "Årsförbrukning", "Distr.tal"],
        ["Total", "A", 80000, 16],
      ],
    ],
  ])("reads a table with %s", (_, customers) => {
    expect(column(FJV.PORTFOLJ(customers, "broby"), "Summa")).toEqual([90840]);
  });

  test("a ratio, a month's use and mixed units are never taken for the year's figures", () => {
    const table = (...header) => [
      ["Kund", "Effekt", ...header],
      ["A", 100, 193000, 20],
    ];
    expect(FJV.PORTFOLJ(table("Årsförbrukning", "Flöde (m³/MWh)"), "bangbro-2019")[1][6]).toMatch(
      /Flöde saknas/,
    );
    expect(
      refusal(() => FJV.PORTFOLJ(table("Förbrukning (per månad)", "Flöde"), "bangbro-2019")).message,
    ).toMatch(/gäller inte ett år/);
    const mixed = FJV.PORTFOLJ(
      [
        ["Årsförbrukning", "Enhet"],
        [20, "MWh"],
        [20000, "kWh"],
      ],
      "sandudden-2023-smahus",
    );
    expect([mixed[1][5], mixed[2][5]]).toEqual([21540, 21540]);
  });

  test("an argument overrides the column", () => {
    expect(cell(FJV.PORTFOLJ(CUSTOMERS, "sandudden-2023-smahus"), "C", "Summa")).toBe(21540);
  });

  test("fills in a missing effekt only when asked, and says so", () => {
    const customers = [
      ["Kund", "Förbrukning (MWh/år)", "Effekt", "Kategori"],
      ["A", 170, "", "skolor"],
      ["B", 220, 0, ""],
      ["C", 170, 30, "skolor"],
    ];
    expect(FJV.PORTFOLJ(customers, "storfors-2025")[1][6]).toMatch(/effekt=uppskatta/);
    const table = FJV.PORTFOLJ(customers, "storfors-2025", null, "effekt=uppskatta");
    expect(column(table, "Effekt")).toEqual([23500, 23500, 7050]);
    expect(column(table, "Kommentar")).toEqual([
      expect.stringMatching(/uppskattad.*skolor/),
      expect.stringMatching(/bostäder/),
      "",
    ]);
  });

  test("a year that disagrees with its months is a fault of that row", () => {
    const customers = [
      ["Årsförbrukning", ...MONTHS],
      [12000, ...Array(12).fill(1000)],
      [15000, ...Array(12).fill(1000)],
      [12000, ...Array(12).fill("")],
    ];
    expect(column(FJV.PORTFOLJ(customers, "sandudden-2023-smahus"), "Summa")).toEqual([
      15188,
      expect.any(Error),
      15188,
    ]);
  });

  test("a missing month column is named", () => {
    expect(refusal(() => FJV.PORTFOLJ([MONTHS.slice(0, 11), Array(11).fill(9000)], "broby")).message).toMatch(
      /december/,
    );
  });
});

test("SCENARIO changes each row's own list by a share", () => {
  const table = FJV.SCENARIO(CUSTOMERS, 0.1);
  expect([table[1], table[4]]).toEqual([
    ["A", 90840, 99924, 9084, 0.1, ""],
    [17, 21540, 23694, 2154, 0.1, ""],
  ]);
  expect(refusal(() => FJV.SCENARIO(CUSTOMERS, 10)).message).toMatch(/10 %/);
});

test("UTFALL sums those that can be priced before and after, and counts the rest", () => {
  const table = FJV.UTFALL(
    CUSTOMERS,
    FJV.JUSTERA(FJV.JUSTERA("broby", "fast", "1000 kr/år"), "energi", "-1 öre/kWh"),
  );
  expect(table.slice(1, 7)).toEqual([
    ["Fast", 17000, 19000, 2000],
    ["Effekt", 116000, 116000, 0],
    ["Energi", 288040, 284240, -3800],
    ["Flöde", 0, 0, 0],
    ["Summa", 421040, 419240, -1800],
    ["kr/MWh", 1108, 1103.26, -4.74],
  ]);
  expect(cell(table, "Fast andel", "Före")).toBeCloseTo(133000 / 421040, 12);
  const [least, greatest] = [-2000 / 330200, 200 / 90840];
  expect(column(table, "Förändring").slice(7)).toEqual([
    1,
    1,
    least,
    expect.closeTo((least + greatest) / 2, 12),
    greatest,
    2,
  ]);
});

test.each([
  [[CUSTOMERS, "broby", 500000], /rad 4.*"C".*50 000/],
  [[CUSTOMERS.slice(0, 3), "broby", 500000, "flöde"], /ingen intäkt/],
  [[CUSTOMERS.slice(0, 3), "broby", 450], /under 1 %/],
  [[CUSTOMERS.slice(0, 3), "broby", 400000, "fast"], /404 040,00 kr/],
])("MALPRIS refuses case %#", (args, message) => {
  expect(refusal(() => FJV.MALPRIS(...args)).message).toMatch(message);
});

describe("for any customers on any list", () => {
  const tableOf = (customers) => [
    ["Effekt", "Flöde", ...MONTHS],
    ...customers.map(({ months, capacity, flow }) => [capacity, flow, ...months]),
  ];
  const holds = (check, ...more) =>
    fc.assert(
      fc.property(anyTariff, fc.array(anyCustomer, { minLength: 1, maxLength: 8 }), anyVat, ...more, check),
      { ...SEEDED, numRuns: 80 },
    );

  test("PORTFOLJ equals ARSKOSTNAD row by row", () => {
    holds((tariff, customers, vat) => {
      const totals = column(FJV.PORTFOLJ(tableOf(customers), tariff.id, vat), "Summa");
      expect(totals).toEqual(
        customers.map(({ months, capacity, flow }) =>
          FJV.ARSKOSTNAD(tariff.id, [months], capacity, flow, vat),
        ),
      );
      expect(totals).toEqual(customers.map((customer) => yearCost(tariff, customer, vat)));
    });
  });

  test("MALPRIS fed to JUSTERA reaches the target within rounding", () => {
    holds(
      (tariff, customers, vat, post, percent) => {
        const target = Math.round(
          customers.reduce((sum, customer) => sum + yearCost(tariff, customer, vat), 0) * (1 + percent / 100),
        );
        const share = FJV.MALPRIS(tableOf(customers), tariff.id, target, post, vat);
        const changed = FJV.JUSTERA(tariff.id, post, Math.abs(share) < 0.5 ? share : `${share * 100} %`);
        const reached = cell(FJV.UTFALL(tableOf(customers), changed, tariff.id, vat), "Summa", "Efter");
        expect(Math.abs(ore(reached) - ore(target))).toBeLessThanOrEqual(customers.length);
      },
      fc.constantFrom("alla", "energi"),
      fc.integer({ min: -1, max: 60 }),
    );
  });

  test("a change of 0 % changes nothing", () => {
    holds(
      (tariff, customers, vat, post) => {
        expect(
          column(
            FJV.SCENARIO(tableOf(customers), FJV.JUSTERA(tariff.id, post, 0), tariff.id, vat),
            "Differens",
          ),
        ).toEqual(customers.map(() => 0));
      },
      fc.constantFrom("alla", "fast", "effekt", "energi", "flöde"),
    );
  });
});

describe("JAMFOR", () => {
  test("puts the cheapest first, and keeps a list that does not apply", () => {
    const table = FJV.JAMFOR(193000);
    expect(column(table, "Prislista")).toEqual([
      "bangbro-2019",
      "sandudden-2023-ovriga",
      "broby",
      "storfors-2025",
      "rundvik-2026",
      "sandudden-2023-smahus",
    ]);
    expect(table[1]).toEqual([
      "bangbro-2019",
      96.5,
      3280 + 50469.5 + 79130 + 12622.2,
      753.89,
      expect.stringMatching(/uppskattad.*20 m³/),
    ]);
    expect(table[5]).toEqual([
      "rundvik-2026",
      "",
      expect.any(Error),
      expect.any(Error),
      expect.stringMatching(/småhus/),
    ]);
  });

  test("takes up to 50 000 kWh as småhus unless val says otherwise", () => {
    const isPriced = (...args) => typeof cell(FJV.JAMFOR(...args), "rundvik-2026", "Årskostnad") === "number";
    expect([isPriced(50000), isPriced(50001), isPriced(50001, null, null, "kundtyp=småhus")]).toEqual([
      true,
      false,
      true,
    ]);
  });

  test("compares ids, or every list in a range", () => {
    const own = (name, price) =>
      priceTable(["Namn", name], ["Moms", "exkl"], ["Energi", price, "kr/kWh"], ["Flöde", 1, "kr/m³"]);
    expect(column(FJV.JAMFOR(193000, [["storfors-2025"], [""], ["broby"]]), "Prislista")).toEqual([
      "broby",
      "storfors-2025",
    ]);
    const table = FJV.JAMFOR(20000, [...own("Dyr", 2), ...own("Billig", 1)], null, "q/w=25");
    expect(table.slice(1).map((row) => row.slice(0, 3))).toEqual([
      ["Billig", "", 20500],
      ["Dyr", "", 40500],
    ]);
  });
});

test("TYPKUNDER splits each standard customer's year, for the kinds that the list serves", () => {
  const table = FJV.TYPKUNDER("storfors-2025", "inkl");
  expect(column(table, "MWh")).toEqual([15, 20, 30, 40, 80, 193, 500, 1000]);
  expect(table[2].slice(0, 5)).toEqual(["småhus", 20, 31893.75, 17 * 293.75, 26900]);
  expect(column(FJV.TYPKUNDER("bangbro-2019"), "MWh")).toEqual([80, 193, 500, 1000]);
});
