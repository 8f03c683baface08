import { FJV } from "../../src";
import { FjvError } from "../../src/engine/error";
import { readNewLists, readScenarioPortfolio, repriceRow } from "../../src/functions/portfolio/repricing";
import { cell, MONTHS, priceTable, refusal } from "./helpers";

// Only the effekt costs anything, at 1 000 kr/kW, so Efter shows it.
const list = (...rows) =>
  priceTable(["Moms", "exkl"], ["Effektavgift", 1000, "kr/kW"], ["Energi", 0, "kr/MWh"], ...rows);
const byHours = (hours, ...rows) =>
  list(
    ["Metod", "kategorital"],
    ["Kategorital bostäder", hours],
    ["Kategorital kontor", "1500-1800"],
    ...rows,
  );
const HOURS = byHours(2000);
const WINTER = list(["Metod", "medeleffekt", "", "jan-feb"]);
const DAILY = list(["Metod", "toppdygn"]);

// 120 000 kWh: 60 kW at 2 000 hours, and 28 320 / 1 416 = 20 kW in January and February.
const USE = [14_880, 13_440, 12_000, 10_000, 8000, 6000, 5000, 5000, 8000, 10_000, 12_680, 15_000];
const customer = (more) => [
  ["Kund", ...Object.keys(more), ...MONTHS],
  ["A", ...Object.values(more), ...USE],
];
function after(figures, from, to, options?) {
  const result = FJV.SCENARIO(customer(figures), to, from, null, options);
  const amount = cell(result, "A", "Efter");
  return { kW: amount instanceof FjvError ? amount : amount / 1000, comment: cell(result, "A", "Kommentar") };
}

describe("effekt follows the ratio of the two estimates", () => {
  test.each([
    ["another method", 66, HOURS, WINTER, 22],
    ["and back", 22, WINTER, HOURS, 66],
    ["another kategorital", 66, HOURS, byHours(2400), 55],
    [
      "another period",
      22,
      WINTER,
      list(["Metod", "medeleffekt", "", "apr"]),
      Number(((1.1 * 10_000) / 720).toFixed(5)),
    ],
    ["the new step", 66, HOURS, list(["Metod", "medeleffekt", "", "jan-feb"], ["Effektsteg", 5]), 20],
    ["the new minimum", 66, HOURS, list(["Metod", "medeleffekt", "", "jan-feb"], ["Lägsta effekt", 25]), 25],
    ["an effekt at the old minimum", 90, byHours(2000, ["Lägsta effekt", 90]), WINTER, 20],
    ["an effekt under the minimum and the estimate", 30, byHours(2000, ["Lägsta effekt", 90]), WINTER, 10],
  ])("%s", (_, Effekt, from, to, kW) => expect(after({ Effekt }, from, to).kW).toBeCloseTo(kW, 5));

  test("into a list in kWh/dygn", () => {
    const perDay = priceTable(
      ["Moms", "exkl"],
      ["Effektavgift", 1000, "kr/(kWh/dygn)"],
      ["Energi", 0, "kr/MWh"],
      ["Metod", "medeleffekt", "", "jan-feb"],
    );
    expect(after({ Effekt: 66 }, HOURS, perDay).kW).toBe(22 * 24);
  });

  test("from the month in which the new list takes over", () => {
    const dated = (table, from) => [...table, ["Gäller från", from, "", "", ""]];
    const versions = [...dated(HOURS, "2026-01-01"), ...dated(WINTER, "2027-07-01")];
    expect(after({ Effekt: 66 }, HOURS, versions, "år=2027").kW).toBe((66 + 22) / 2);
  });

  test("the comment gives both, and the category only where it was assumed", () => {
    expect(after({ Effekt: 66 }, HOURS, WINTER).comment).toMatch(
      /från 66 kW till 22 kW.*antas vara bostäder/,
    );
    expect(after({ Effekt: 66, Kategori: 2000 }, HOURS, WINTER).comment).not.toMatch(/antas/);
  });

  test("UTFALL and the typed calculation agree", () => {
    const customers = customer({ Effekt: 66 });
    expect(cell(FJV.UTFALL(customers, WINTER, HOURS), "Summa", "Efter")).toBe(22_000);
    const portfolio = readScenarioPortfolio(customers, HOURS, null, WINTER);
    const { capacity } = repriceRow(portfolio, portfolio.customers.rows[0], readNewLists(WINTER, portfolio));
    expect([capacity.before.value.toNumber(), capacity.after.value.toNumber(), capacity.source]).toEqual([
      66,
      22,
      "converted",
    ]);
  });
});

describe("effekt is kept", () => {
  test.each([
    ["on an agreed list", {}, HOURS, list(["Metod", "avtalad"]), /^$/],
    ["from a list without a method", {}, list(), WINTER, /^$/],
    ["under a share", { Kategori: "kontor" }, HOURS, 0, /^$/],
    ["where only another category changes", { Kategori: "kontor" }, HOURS, byHours(2400), /^$/],
    ["where the row has its own kategorital", { Kategori: 1700 }, HOURS, byHours(2400), /^$/],
    [
      "between two daily lists",
      {},
      DAILY,
      list(["Metod", "toppdygn"], ["Antal dygn", 3]),
      /behålls.*dygnsvärden/,
    ],
    ["where only the minimum changes", {}, byHours(2000, ["Lägsta effekt", 66]), HOURS, /behålls.*lägsta/],
  ])("%s", (_, more, from, to, comment) =>
    expect(after({ Effekt: 66, ...more }, from, to)).toEqual({
      kW: 66,
      comment: expect.stringMatching(comment),
    }),
  );
});

describe("the user's own word", () => {
  test.each(["Ny effekt", "Nytt distributionstal (kW)", "Effekt efter"])(
    "%s wins where the method changes",
    (header) => {
      expect(after({ Effekt: 66, [header]: 31 }, HOURS, WINTER)).toEqual({
        kW: 31,
        comment: "Effekten ändras från 66 kW till 31 kW, enligt kolumnen Ny effekt.",
      });
    },
  );

  test.each([
    [31, HOURS, "", 66],
    ["#SAKNAS!", HOURS, "", 66],
    [31, HOURS, "effekt efter=ny", 31],
    [31, list(), "", 31],
    [31, WINTER, "effekt efter=oförändrad", 31],
    ["", WINTER, "effekt efter=oförändrad", 66],
    ["", WINTER, "effekt efter=ny", 22],
    [0, WINTER, "", 22],
  ])("Ny effekt %p, case %#", (given, to, options, kW) =>
    expect(after({ Effekt: 66, "Ny effekt": given }, HOURS, to, options).kW).toBe(kW),
  );

  test("an estimated effekt is each list's own, unless it is kept", () => {
    expect(after({ Effekt: "uppskatta" }, HOURS, WINTER).kW).toBe(20);
    expect(after({ Effekt: "uppskatta" }, HOURS, WINTER, "effekt efter=oförändrad").kW).toBe(60);
  });

  test("effekt efter=ny needs the column", () => {
    expect(refusal(() => after({ Effekt: 66 }, HOURS, WINTER, "effekt efter=ny")).message).toMatch(
      /kolumnen Ny effekt/,
    );
  });

  test.each([
    [{ Kategori: "kontor" }, WINTER, /spann/],
    [{}, DAILY, /dygnsvärden/],
  ])("no estimate is a row error whose advice works", (more, to, cause) => {
    const { kW } = after({ Effekt: 66, ...more }, HOURS, to);
    expect(kW.message).toMatch(cause);
    expect(kW.message).toMatch(/Ny effekt.*"effekt efter=oförändrad"\.$/);
    expect(after({ Effekt: 66, ...more }, HOURS, to, kW.fields.option).kW).toBe(66);
  });
});
