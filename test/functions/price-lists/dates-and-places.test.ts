import { FJV } from "../../../src/functions";
import { cell, column, notesOf, refusal, serial } from "../helpers";
import { customersOn, evenMonths, NETWORKS, NORRBY, NORRBY_2025, simpleList } from "./lists";

const year = (list, use, val = null) => FJV.ARSKOSTNAD(list, use, 10, null, null, val);

describe("versions of a list", () => {
  test("dated months are each priced by the one in force", () => {
    expect(year(NORRBY, evenMonths(2025, 6))).toBe(31200 + 62400);
    expect(year(NORRBY, evenMonths(2025))).toBe(62400);
    expect(refusal(() => year(NORRBY, evenMonths(2024, 6))).kind).toBe("no-price");
  });

  test("undated months get the newest, and one list prices any year", () => {
    expect(year(NORRBY, 120000)).toBe(124800);
    expect(year(NORRBY_2025, evenMonths(2019))).toBe(62400);
  });

  test("år= makes the use that year's", () => {
    expect(year(NORRBY, evenMonths(2026, 6), "år=2025")).toBe(62400);
    expect(refusal(() => year(NORRBY_2025, 120000, "år=2024")).message).toMatch(/2025-01-01/);
    expect(FJV.ARSKOSTNAD("Storfors", 80000, 40, null, null, "år=2025")).toBe(95480);
  });

  test("a change within a month splits it by days", () => {
    const lists = [...NORRBY_2025, ...simpleList("Ny", "Norrby", "2025-11-16", 2)];
    // Ten and a half months at 5 200 kr, and one and a half at twice that.
    expect(year(lists, evenMonths(2025))).toBe(54600 + 15600);
    const lines = FJV.SPECIFIKATION(lists, evenMonths(2025), 10);
    expect(lines.filter(([post]) => post === "Fast avgift").map((row) => row.slice(1, 5))).toEqual([
      [10.5, "mån", 100, 1050],
      [1.5, "mån", 200, 300],
    ]);
  });

  test("by days, a month bears its share of the twelve months' days", () => {
    const byDay = (from, factor) => simpleList("", "", from, factor, ["Periodisering", "dagar"]);
    // July 2027 to June 2028 has 184 + 182 days: 2 400 × (184 + 2 × 182) / 366 = 3 593,44.
    expect(year([...byDay("2027-01-01", 1), ...byDay("2028-01-01", 2)], evenMonths(2027, 6))).toBe(
      90000 + 3593.44,
    );
  });

  test("a list that is older than the year is pointed out", () => {
    expect(notesOf(FJV.SPECIFIKATION(NORRBY, 120000, 10, null, null, "år=2027"))).toMatch(/inaktuell.*2027/);
    expect(notesOf(FJV.SPECIFIKATION(NORRBY, 120000, 10, null, null, "år=2026"))).not.toMatch(/inaktuell/);
  });

  test("a scenario keeps to the newest unless a year is given", () => {
    const [header, ...months] = evenMonths(2025);
    const customers = [["Kund", "Effekt", ...header], ...months.map((row) => ["A", 10, ...row])];
    expect(FJV.SCENARIO(customers, 0.1, NORRBY)[1].slice(1, 4)).toEqual([124800, 137280, 12480]);
    expect(FJV.SCENARIO(customers, 0.1, NORRBY, null, "år=2025")[1].slice(1, 4)).toEqual([
      62400, 68640, 6240,
    ]);
  });
});

describe("several tariffs", () => {
  const HOUSES = [
    ...simpleList("Villa", "Sandudden", "2027-01-01", 1, ["Kundtyp", "småhus"]),
    ...simpleList("Företag", "Sandudden", "2027-01-01", 2, ["Kundtyp", "övriga"]),
  ];

  test("a place picks the tariff, a name the version, and only then a built-in list answers", () => {
    const table = FJV.PORTFOLJ(
      customersOn("norrby", "Norrby 2025", "SÖDERBY", "storfors-2025", "Norby", ""),
      NETWORKS,
    );
    expect(column(table, "Summa").slice(0, 4)).toEqual([124800, 62400, 187200, 133115]);
    expect(column(table, "Kommentar").slice(3)).toEqual([
      expect.stringMatching(/inbyggda används: Storfors 2025/),
      expect.stringMatching(/Menade du "Norrby"/),
      expect.stringMatching(/"Norrby 2026" och "Söderby 2025"/),
    ]);
  });

  test("a built-in id picks the range's tariff for its place and Kundtyp", () => {
    const table = FJV.PORTFOLJ(
      customersOn("sandudden-2023-smahus", "sandudden-2023-ovriga", "Sandudden"),
      HOUSES,
    );
    expect(column(table, "Summa").slice(0, 2)).toEqual([62400, 124800]);
    expect(column(table, "Kommentar")[2]).toMatch(/"Villa" och "Företag"/);
  });

  test("val picks, and with nothing to pick by the names are given", () => {
    expect(year(NETWORKS, 120000, "lista=Söderby")).toBe(187200);
    expect(FJV.MANADSKOSTNAD(NETWORKS, "2025-12", 10000, 10, null, null, null, "lista=Norrby")).toBe(5200);
    expect(refusal(() => year(NETWORKS, 120000)).message).toMatch(/Norrby 2026.*Söderby 2025.*lista=/);
    expect(refusal(() => year(NORRBY, 120000, "lista=Söderby")).message).toMatch(/passar inte/);
  });

  test("a list that fits two tariffs is refused, but JAMFOR shows every list", () => {
    const lists = [...NETWORKS, ...simpleList("Båda", "Norrby, Söderby", "2027-01-01", 1)];
    expect(refusal(() => year(lists, 120000, "lista=Norrby")).message).toMatch(
      /"Båda" kan vara en version av både/,
    );
    expect(column(FJV.JAMFOR(120000, lists), "Prislista")).toHaveLength(4);
  });

  test("JUSTERA changes all or one, and each customer follows its own", () => {
    const customers = customersOn("Norrby", "Söderby 2025", "broby");
    const differences = (proposed) => column(FJV.SCENARIO(customers, proposed, NETWORKS), "Differens");
    expect(differences(FJV.JUSTERA(NETWORKS, "alla", 0.1))).toEqual([12480, 18720, 0]);
    const one = FJV.JUSTERA(NETWORKS, "alla", 0.1, null, "lista=Söderby");
    expect(differences(one)).toEqual([0, 18720, 0]);
    expect(cell(FJV.SCENARIO(customers, one, NETWORKS), "K2", "Kommentar")).toMatch(/Behåller sina priser/);
    expect(year(one, 120000, "lista=Söderby 2025")).toBe(205920);
  });

  test("MALPRIS moves only what JUSTERA can change", () => {
    // 124 800 kr on Norrby, and 133 115 kr on a built-in list that stays.
    expect(FJV.MALPRIS(customersOn("Norrby", "storfors-2025"), NETWORKS, 137280 + 133115)).toBe(0.1);
  });

  test("a move to another place's list is pointed out", () => {
    expect(cell(FJV.SCENARIO(customersOn("broby"), NORRBY), "K0", "Kommentar")).toMatch(/Byter prislista/);
  });
});

describe("JUSTERA's remarks and dates", () => {
  const remarks = (table) =>
    table
      .filter(([post]) => post === "Anmärkning")
      .map(([, text]) => text)
      .join(" ");

  test("från dates the list, and a remark on the missing date goes", () => {
    const dated = FJV.JUSTERA("broby", "alla", 0.05, null, "från=2027-01-01");
    expect(cell(dated, "Gäller från", "Värde")).toBe(serial("2027-01-01"));
    expect(remarks(dated)).toBe("");
  });

  test("a remark goes with the price that it quotes, and no other", () => {
    expect(remarks(FJV.JUSTERA("sandudden-2023-ovriga", "effekt", 0.1))).toMatch(
      /^(?!.*746).*vinterförbrukning/,
    );
    expect(remarks(FJV.JUSTERA("sandudden-2023-ovriga", "energi", 0.1))).toMatch(/746/);
    expect(remarks(FJV.JUSTERA("storfors-2025", "energi", 0.1))).toBe("");
  });
});

test("with år=, JAMFOR takes a bare place, and points out a list from an earlier year", () => {
  const [, row] = FJV.JAMFOR(220000, "Storfors", null, "år=2026");
  // 100 kW × 235 kr, 143 000 kWh × 1,153 kr and 77 000 kWh × 0,933 kr
  expect(row.slice(0, 3)).toEqual(["storfors-2025", 100, 260220]);
  expect(row[4]).toMatch("kan vara inaktuell");
});

test("Kundtyp picks between a place's built-in lists", () => {
  const customers = [
    ["Kund", "Prislista", "Kundtyp", "Årsförbrukning"],
    ["A", "Sandudden", "småhus", 20000],
  ];
  expect(cell(FJV.PORTFOLJ(customers, null, "inkl", "år=2023"), "A", "Summa")).toBe(26925);
});

test("MALPRIS reaches its target through JUSTERA where a row names an older version", () => {
  const customers = customersOn("Norrby 2025", "Söderby");
  const share = FJV.MALPRIS(customers, NETWORKS, 343200);
  expect(share).toBe(0.1);
  expect(cell(FJV.UTFALL(customers, FJV.JUSTERA(NETWORKS, "alla", share), NETWORKS), "Summa", "Efter")).toBe(
    343200,
  );
});

test("JUSTERA drops the texts that quote a changed price in any unit, and keeps the others", () => {
  const kept = [
    ["Villkor", "Högst 50 lägenheter."],
    ["Anmärkning", "Gäller upp till 50 kW."],
  ];
  const gone = [
    ["Villkor", "Energin kostar 50 öre."],
    ["Anmärkning", "Tryckt som 500 kr/MWh."],
    ["Anmärkning", "0,625 kr/kWh med moms."],
  ];
  const changed = FJV.JUSTERA(simpleList("A", "", "", 1, ...kept, ...gone), "energi", 0.1);
  expect(changed.filter(([post]) => /Villkor|Anm/.test(post)).map((row) => row.slice(0, 2))).toEqual(kept);
});

test("only a near miss is offered as the list that was meant", () => {
  expect(refusal(() => FJV.PRISLISTA("Rundvk")).message).toMatch('Menade du "rundvik-2026"');
  expect(refusal(() => FJV.PRISLISTA("Lund")).message).toMatch(/^(?!.*Menade).*som tabell/);
});
