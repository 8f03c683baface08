import { FJV } from "../../../src";
import { readHistories } from "../../../src/input/months/history";
import { MONTHS, notesOf, priceTable, refusal } from "../../functions/helpers";
import { monthAt, USE } from "../table/year";

const cost = (table, val = null) => FJV.ARSKOSTNAD("broby", table, 16, null, null, val);
const TWO_YEARS = [...USE, ...USE];
/** The mean of 22 400 kWh over 1 440 and over 1 416 hours. */
const MEAN_POWER = (22400 / 1440 + 22400 / 1416) / 2;
const capacity = (table) => FJV.DISTRIBUTIONSTAL("broby", table, null, 2026, "korrigerad");

test("use dated by the reading that ends it belongs to the month before", () => {
  const rows = USE.map((kWh, step) => [`${monthAt(step + 1)}-01`, 100000 + 10000 * step, kWh]);
  for (const header of ["Avläsningsdatum", "Datum"])
    expect(cost([[header, "Mätarställning", "Förbrukning"], ...rows])).toBe(90840);
});

test("a row that is not one whole month is refused in a year, and missing in a history", () => {
  const rows = TWO_YEARS.map((kWh, step) => [
    `${monthAt(step, 2024)}-${step ? "01" : "20"}`,
    monthAt(step, 2024),
    kWh,
  ]);
  const header = ["Från", "Till", "kWh"];
  expect(refusal(() => cost([header, ...rows.slice(0, 12)])).fields).toMatchObject({
    table: "Förbrukning",
    row: 2,
  });
  expect(refusal(() => capacity([header, ...rows])).message).toContain("2024-01");
});

test("a bad cell is found by its row and column", () => {
  const rows = TWO_YEARS.map((kWh, step) => [monthAt(step, 2024), step === 3 ? "okänt" : kWh]);
  expect(refusal(() => capacity([["Månad", "kWh"], ...rows])).fields).toMatchObject({
    table: "Historik",
    row: 5,
    column: 2,
  });
});

test.each([
  [[["Månad (MWh)", 2024, 2025], ...USE.map((kWh, step) => [MONTHS[step], kWh / 1000, kWh / 1000])]],
  [[["Månad", "Förbrukning 2025", "Förbrukning 2024"], ...USE.map((kWh, step) => [step + 1, kWh, kWh])]],
  [
    [
      ["År", "jan", "feb"],
      [2024, 12000, 10400],
      [2025, 12000, 10400],
    ],
  ],
  [
    [
      ["Kund", ...TWO_YEARS.map((_, step) => monthAt(step, 2024))],
      ["A", ...TWO_YEARS],
    ],
  ],
  [
    [
      ["Månad", "Förbrukning", "Normalårskorr."],
      ...TWO_YEARS.map((kWh, step) => [monthAt(step, 2024), 9000, kWh]),
    ],
  ],
  [
    [
      ["Månad", "Förbrukning", "Graddagar", "Normalår"],
      ...TWO_YEARS.map((kWh, step) => [monthAt(step, 2024), kWh, 500, 600]),
    ],
  ],
])("history %# gives the mean power", (table) => expect(capacity(table)).toBeCloseTo(MEAN_POWER, 9));

test("twelve rising values are registers, unless a unit insists", () => {
  const rising = USE.map((_, step) => 5000 + 100 * step);
  expect(refusal(() => cost([rising])).message).toMatch(/mätarställningar/);
  // November to March hold 27 400 of the 66 600 kWh.
  expect(cost([rising], "enhet=kWh")).toBe(3000 + 27200 + 27400 * 0.8 + 39200 * 0.68);
});

test("a month table's m³ and Effekt serve only where the arguments are omitted", () => {
  const list = priceTable(
    ["Moms", "exkl"],
    ["Effektavgift", 1200, "kr/kW"],
    ["Energi", 50, "öre/kWh"],
    ["Flöde", 2, "kr/m³"],
  );
  const table = (header) => [
    ["Månad", "kWh", "m³", header],
    ...USE.map((kWh, step) => [monthAt(step), kWh, 100, step < 6 ? 10 : 20]),
  ];
  expect(FJV.ARSKOSTNAD(list, table("Effekt"))).toBe(18000 + 40000 + 2400);
  expect(FJV.ARSKOSTNAD(list, table("Effekt (max)"), 30, 1000)).toBe(36000 + 40000 + 2000);
  expect(refusal(() => FJV.ARSKOSTNAD(list, table("Effekt (max)"))).message).toContain('"Effekt (max)"');
});

test("a specification says when its use is a corrected one", () => {
  const table = [
    ["Månad", "Normalårskorrigerad förbrukning"],
    ...USE.map((kWh, step) => [monthAt(step), kWh]),
  ];
  expect(notesOf(FJV.SPECIFIKATION("broby", table, 16))).toMatch(/Antagande: .* är normalårskorrigerad/);
});

test("in a history of many, one customer's fault is its own", () => {
  const rows = [
    ["A", "2025-01", 1.5],
    ["", "2025-02", 2],
    ["B", "", new Error("#N/A")],
    ["a", "2025-03", 3],
  ];
  const find = readHistories([["Kund", "Månad", "MWh"], ...rows]).groupedBy("customer");
  expect([...find("a").use.values()].map((kWh) => kWh.toNumber())).toEqual([1500, 2000, 3000]);
  expect(find("b").fields.row).toBe(4);
  expect(find("c")).toBeUndefined();
});
