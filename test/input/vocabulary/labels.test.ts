// What a title, a heading or a cell says of the figures, where their header does not.
import { FJV } from "../../../src";
import { column, refusal } from "../../functions/helpers";
import { monthAt, USE } from "../table/year";
import { BROBY, outcomeOf, tablesWith } from "./outcomes";

const titled = (title, table) => [[title], ...table];

describe("use that is not as it was measured", () => {
  const history = (kind) => [
    ["Månad", "kWh", "Typ"],
    ...[...USE, ...USE].map((kWh, at) => [monthAt(at, 2024), kWh, kind]),
  ];
  const weather = [
    ["Månad", "Graddagar", "Normal"],
    ...[...USE, ...USE].map((kWh, at) => [monthAt(at, 2024), kWh / 20, kWh / 20]),
  ];
  const derive = (table, index, val = "") =>
    FJV.DISTRIBUTIONSTAL("broby", table, null, 2026, index, `läsning=strikt; ${val}`);
  // January and February, in a leap year and in a common one.
  const MEAN_POWER = ((USE[0] + USE[1]) / 1440 + (USE[0] + USE[1]) / 1416) / 2;

  describe.each([
    ["a title", (word) => titled(word, history(""))],
    ["a row's kind", history],
  ])("by %s", (_, saying) => {
    test.each(["Prognos", "Budget", "Normalårskorrigerad"])("%s is a doubt", (word) => {
      expect(outcomeOf("meter", saying(word))).toMatchObject({
        is: "doubt",
        words: expect.stringContaining(word),
      });
      expect(outcomeOf("meter", saying(word), "fjärrvärme=ja").is).toBe("known");
      expect(refusal(() => derive(saying(word), weather, "varmvattenandel=20 %")).message).toContain(word);
    });

    test("a history that is said to be corrected may say so, but is no forecast", () => {
      expect(derive(saying("Normalårskorrigerad"), "korrigerad")).toBeCloseTo(MEAN_POWER, 2);
      expect(refusal(() => derive(saying("Prognos"), "korrigerad")).message).toContain("Prognos");
    });

    test.each(["Ny mätare", "Budget och utfall"])("%s is none", (words) =>
      expect(outcomeOf("meter", saying(words)).is).toBe("known"),
    );
  });

  test("a forecast may be priced", () =>
    expect(outcomeOf("months", titled("Prognos", tablesWith("kWh").months))).toMatchObject({
      is: "known",
      figure: BROBY,
    }));
});

test.each([
  ["customers", "Alla värden i kr"],
  ["months", "Utsläpp, kg CO2e"],
  ["months", "Ackumulerad förbrukning"],
  ["invoices", "Belopp i tkr"],
])("%s under the title %s are in doubt", (kind, title) =>
  expect(outcomeOf(kind, titled(title, tablesWith("Förbrukning")[kind])).words).toContain(title),
);

test.each([
  ["Kategori", "Fjärrkyla", "doubt"],
  ["Mätare", "Elmätare", "doubt"],
  ["Abonnemang", "Elnät 63A", "doubt"],
  ["Benämning", "Solhuset", "known"],
])("%s %s among customers is %s", (header, cell, verdict) =>
  expect(outcomeOf("customers", tablesWith("Förbrukning", { [header]: cell }).customers).is).toBe(verdict),
);

describe("among customers", () => {
  const priced = (...rows) => {
    const filled = rows.map((row) => (typeof row === "string" ? [row, "", ""] : row));
    return FJV.PORTFOLJ([["Kund", "Årsförbrukning", "Effekt"], ...filled], "broby");
  };

  test("a heading speaks for the rows down to the next supply's", () => {
    const result = priced(
      ["A", 80000, 16],
      "El:",
      ["B", 80000, 16],
      "Norr",
      ["C", 80000, 16],
      "Fjärrvärme",
      ["D", 80000, 16],
      "Ekby El AB",
      ["E", 80000, 16],
    );
    expect(result.flatMap(([name, ...cells]) => (cells[4] === BROBY ? name : []))).toEqual(["A", "D", "E"]);
    expect(column(result, "Kommentar")[4]).toMatch(/"El:" på rad 3/);
  });

  test("an area's row is a sum only if its figures say so", () => {
    const sums = (kWh) =>
      column(priced(["Område Norr", kWh, 32], ["A", 80000, 16], ["B", 80000, 16]), "Summa");
    expect(sums(160000)).toEqual([expect.any(Error), BROBY, BROBY]);
    expect(sums(150000)).toEqual([expect.any(Number), BROBY, BROBY]);
  });
});

describe("a zone", () => {
  const hours = [0, 1, 2].map((hour) => [`2025-02-01 0${hour}:00`, 10 + hour]);

  test("in a title applies, also UTC+2", () => {
    const result = FJV.MANADSVARDEN(titled("Tidszon: UTC+2", [["Tid", "Förbrukning (kWh)"], ...hours]));
    expect(result.slice(1).map((row) => row.slice(0, 2))).toEqual([
      ["2025-01", 10],
      ["2025-02", 23],
    ]);
  });

  test("that is not known is a doubt", () => {
    const table = [["Tid (EET)", "Förbrukning (kWh)"], ...hours];
    const { is, option } = outcomeOf("meter", table);
    expect([is, outcomeOf("meter", table, option).is]).toEqual(["doubt", "known"]);
  });
});
