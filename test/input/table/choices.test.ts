import { FJV } from "../../../src";
import { refusal } from "../../functions/helpers";
import { monthAt, USE } from "./year";

const EXPORT = [["Kundrapport"], [], ["KNR", "Värme, totalt X", "P_DEB", "Förbrukning"], ["A", 80, 16, 5]];
const firstSum = (table, val) => FJV.PORTFOLJ(table, "broby", null, val)[1][5];

test.each([
  "kolumn förbrukning=B; kolumn effekt=C; enhet=MWh",
  "Kolumn Årsförbrukning=värme, totalt x; kolumn distributionstal=p_deb; enhet=mwh",
  [
    ["kolumn förbrukning", 2],
    ["kolumn effekt", "C"],
    ["enhet", "MWh"],
  ],
])("columns are named by header, letter or number: %j", (val) => expect(firstSum(EXPORT, val)).toBe(90840));

test("a skipped header may hold a comma, and the key may be given twice", () => {
  const table = [
    ["Kund", "Energi, kWh", "Värme (kWh)", "Användning", "Effekt"],
    ["A", 1, 80000, 2, 16],
  ];
  expect(firstSum(table, "hoppa över=Energi, kWh, D")).toBe(90840);
  expect(firstSum(table, "hoppa över=B; hoppa över=Användning")).toBe(90840);
});

test("enhet leaves a column with its own unit alone, and holds for a bare number", () => {
  expect(
    firstSum(
      [
        ["Kund", "Förbrukning (kWh)", "Effekt"],
        ["A", 80000, 16],
      ],
      "enhet=MWh",
    ),
  ).toBe(90840);
  expect(FJV.ARSKOSTNAD("broby", 80, 16, null, null, "enhet=MWh")).toBe(90840);
});

test.each([
  ["kolumn förbrukning=Saknas", /"Saknas", som inte finns.*Rubriker: KNR/],
  ["kolumn förbruking=B", /Menade du "kolumn förbrukning"/],
  ["kolumn förbrukning=B; kolumn effekt=B", /två gånger/],
  ["kolumn fakturerat=B", /ingen användning för fakturerat/],
  ["enhet=kW", /ingen energienhet/],
])("%s is refused", (val, message) => expect(refusal(() => firstSum(EXPORT, val)).message).toMatch(message));

test("a column in kronor cannot be made an effekt, and a data row is never taken for the header", () => {
  const table = [
    ["Kund", "Förbrukning", "Avgift (kr)"],
    ["A", 80000, 27200],
  ];
  expect(refusal(() => firstSum(table, "kolumn effekt=C")).fields).toMatchObject({
    table: "Kunder",
    row: 1,
    column: 3,
  });
  const bare = [
    ["A", 80000, 16],
    ["B", 80000, 16],
  ];
  expect(refusal(() => firstSum(bare, "kolumn förbrukning=B; kolumn effekt=C")).message).toMatch(/rubrikrad/);
});

test("of several tables, a header applies to each that has it and a letter to the first", () => {
  const use = [["PER", "Q"], ...USE.map((kWh, step) => [monthAt(step), kWh])];
  const flow = [["m³", "PER"], ...USE.map((_, step) => [100, monthAt(step)])];
  const cost = (val) => FJV.ARSKOSTNAD("bangbro-2019", use, 40, flow, null, val);
  expect(cost("kolumn månad=PER; kolumn förbrukning=B")).toBe(
    FJV.ARSKOSTNAD("bangbro-2019", [USE], 40, 1200),
  );
  expect(refusal(() => cost("kolumn månad=A; kolumn förbrukning=B")).fields.table).toBe("Flöde");
  expect(refusal(() => cost("hoppa över=Moms")).message).toMatch(/"Moms", som ingen tabell har/);
});

test("an unknown unit under Enhet is not taken for kWh", () => {
  const table = [
    ["Kund", "Förbrukning", "Enhet", "Effekt"],
    ["A", 273000, "kBtu", 16],
  ];
  expect(refusal(() => firstSum(table, null)).message).toMatch(/"kBtu" under Enhet/);
});
