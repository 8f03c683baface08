import { FJV } from "../../../src/functions";
import { readPriceTable } from "../../../src/input/price-table/read-price-table";
import { refusal, withBlanksAs } from "../helpers";
import { listWith } from "./days";

const SIGNATURE = [
  ["Metod", "effektsignatur"],
  ["Dimensionerande temperatur", -17.6, "°C"],
];
const ruleIn = (table) => readPriceTable(table)[0].capacityRule;

test("every setting survives PRISLISTA", () => {
  const rows = [
    ["Metod", "effektsignatur", "", "okt-apr", ""],
    ["Dimensionerande temperatur", -17.6, "°C", "", ""],
    ["Lägsta R²", 0.6, "", "", ""],
    ["Antal dygn", 3, "", "", ""],
    ["Dygn", "vardagar", "", "", ""],
    ["Lägsta dygnstemperatur", -20, "°C", "", ""],
    ["Högsta dygnstemperatur", 0, "°C", "", ""],
    ["Revidering", "rullande", "", "", ""],
    ["Dödband", 0.05, "", "", ""],
  ];
  expect(FJV.PRISLISTA(listWith(...rows))).toEqual(expect.arrayContaining(rows));
});

test.each([
  [0.05, ""],
  ["5 %", ""],
  [5, "%"],
  [0.05, "%"],
])("Dödband %j %s is five per cent", (...cells) => {
  expect(ruleIn(listWith(["Metod", "toppdygn"], ["Dödband", ...cells])).deadBand.toNumber()).toBe(0.05);
});

test.each([
  [
    [
      ["Metod", "medeleffekt"],
      ["Antal dygn", 3],
    ],
    /rad 6: Antal dygn gäller bara/,
  ],
  [
    [
      ["Metod", "kategorital"],
      ["Högsta dygnstemperatur", 0],
    ],
    /Högsta dygnstemperatur gäller bara/,
  ],
  [[["Dygn", "vardagar"]], /Dygn gäller bara/],
  [
    [
      ["Metod", "toppdygn"],
      ["Lägsta R²", 0.6],
    ],
    /Lägsta R² gäller bara/,
  ],
  [
    [
      ["Metod", "toppdygn"],
      ["Kategorital", 2200],
    ],
    /Kategorital används inte/,
  ],
  [
    [
      ["Metod", "toppdygn"],
      ["Väderindex", "energiindex"],
    ],
    /Väderindex används inte/,
  ],
  [
    [
      ["Metod", "toppdygn"],
      ["Revidering", "rullande"],
      ["År i underlag", 2],
    ],
    /År i underlag/,
  ],
  [
    [
      ["Metod", "toppdygn"],
      ["Dödband", 5],
    ],
    /Dödband 5/,
  ],
  [
    [
      ["Metod", "toppdygn"],
      ["Lägsta dygnstemperatur", 5],
      ["Högsta dygnstemperatur", -5],
    ],
    /Byt plats/,
  ],
  [
    [
      ["Metod", "toppdygn"],
      ["Lägsta effekt", 240, "kWh"],
    ],
    /Skriv kW/,
  ],
  [[["Metod", "effektsignatur"]], /Dimensionerande temperatur/],
  [
    [
      ["Metod", "effektsignatur"],
      ["Dimensionerande temperatur", 5, "°F"],
    ],
    /Skriv °C/,
  ],
  [[...SIGNATURE, ["Antal dygn", 3]], /bara under Lägsta R²/],
])("%j is refused", (rows, message) => {
  expect(refusal(() => ruleIn(listWith(...rows))).message).toMatch(message);
});

test("an empty design temperature that arrives as 0 is not believed", () => {
  const table = withBlanksAs(0, listWith(SIGNATURE[0], ["Dimensionerande temperatur", "", "°C"]));
  expect(refusal(() => ruleIn(table)).message).toMatch(/0 eller tom/);
});
