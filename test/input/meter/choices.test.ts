import type { Range } from "../../../src/input/values/cell";
import { months, result } from "./rows";

const ID = "73599900000000001";
const TWO_METERS = [
  ["Anläggnings-id", "Månad", "kWh"],
  [`${ID}7`, "2025-01", 9000],
  [`${ID}8`, "2025-01", 4000],
];
const TWO_COLUMNS = [
  ["Månad", "Hus A (kWh)", "Hus B (kWh)"],
  ["2025-01", 9000, 4000],
];
const one = (time: Range[0][0], value: Range[0][0]) => [
  ["Månad", "kWh"],
  [time, value],
];

test.each<[string, Range, string]>([
  ["a meter by its whole id", TWO_METERS, `anläggning=${ID}8`],
  ["a column by its header", TWO_COLUMNS, "kolumn=hus b"],
  ["a column by its letter", TWO_COLUMNS, "kolumn=C"],
  [
    "a column with an unknown header",
    [
      ["Månad", "Givare 7"],
      ["2025-01", 4000],
    ],
    "kolumn=Givare 7",
  ],
  ["the unit", one("2025-01", 4), "enhet=MWh"],
  [
    "use beside a register",
    [
      ["Datum", "Ställning", "Förbrukning"],
      ["2025-01-01", 1, 4000],
    ],
    "typ=förbrukning",
  ],
])("val chooses %s", (_, table, val) => expect(months(table, val)[0][1]).toBe(4000));

test("without a unit the values are kWh, and the status says so", () => {
  expect(
    result([
      ["Månad", "Förbrukning"],
      ["2025-01", 9000],
    ])[0],
  ).toEqual(["2025-01", 9000, "", "Komplett: ingen enhet angiven, läst som kWh"]);
});

test.each<[string, Range, RegExp, string?]>([
  ["several meters", TWO_METERS, new RegExp(`${ID}7", "${ID}8.*anläggning=`)],
  [
    "many meters",
    [TWO_METERS[0], ...Array.from({ length: 50 }, (_, at) => [`${ID}${at}`, "2025-01", 1])],
    /och \d+ till.*anläggning=/,
  ],
  ["an unknown meter", TWO_METERS, /"9" finns inte/, "anläggning=9"],
  ["several columns", TWO_COLUMNS, /Hus A.*Hus B.*kolumn=/],
  ["an unknown column", TWO_COLUMNS, /"Garage" finns inte/, "kolumn=Garage"],
  [
    "power for energy",
    [
      ["Tid", "Effekt (kW)"],
      ["2025-01-01 00:00", 4],
    ],
    /ingen kolumn.*energin/,
  ],
  [
    "no header",
    [
      ["2025-01", 9000],
      ["2025-02", 8000],
    ],
    /Tabell1\[#Alla\]/,
  ],
  ["no rows", [["Månad", "kWh"]], /inga rader/],
  [
    "day or month first",
    [
      ["Datum", "kWh"],
      ["01/02/2025", 9],
      ["01/03/2025", 8],
    ],
    /rad 2.*dag eller månad först/,
  ],
  ["an unquoted month", one(2024, 9000), /rad 2.*2000 och 2100/],
  ["a month without its year", one("jan", 9000), /saknar årtal/],
  ["a value without a date", [...one("2025-01", 9000), ["", 8000]], /rad 3/],
  ["a repeated month", [...one("2025-01", 9000), ["jan-25", 8000]], /två gånger, på rad 2 och rad 3/],
  [
    "overlapping periods",
    [
      ["Från", "Till", "kWh"],
      ["2025-01-01", "2025-01-20", 9],
      ["2025-01-10", "2025-01-31", 8],
    ],
    /överlappar/,
  ],
  [
    "an end before the start",
    [
      ["Från", "Till", "kWh"],
      ["2025-01-20", "2025-01-01", 9],
    ],
    /slutar innan/,
  ],
  [
    "quarterly dates",
    [
      ["Datum", "Förbrukning (kWh)"],
      ["2025-01-01", 9],
      ["2025-04-01", 5],
      ["2025-07-01", 2],
    ],
    /Från och Till/,
  ],
  [
    "months among days",
    [...one("2025-01", 9000), ["2025-02-01", 30], ["2025-02-02", 20]],
    /rad 2 gäller en hel månad/,
  ],
  [
    "another table below",
    [...one("2025-01", 9000), ["2025-02", 8000], ["2025-03", 7000], ["Månad", "MWh"], ["2025-04", 6]],
    /rad 5/,
  ],
  ["negative use", one("2025-01", -5), /rad 2.*under noll/],
  ["a word for a value", one("2025-01", "ca 5"), /rad 2.*inte ett tal/],
  ["an error cell", one("2025-01", new Error("#REF!")), /rad 2.*#REF!/],
  ["a number with two readings", [...one("2025-01", "1,234"), ["2025-02", "987"]], /1,234 eller 1 234/],
  [
    "MWh without a unit",
    [
      ["Månad", "Förbrukning"],
      ["2025-01", 12.5],
    ],
    /enhet=MWh/,
  ],
  ["two units in the title", [["kWh eller MWh"], ["Månad", "Värde"], ["2025-01", 9000]], /både kWh och MWh/],
  [
    "an unknown unit",
    [
      ["Månad", "Värde", "Enhet"],
      ["2025-01", 9, "Gcal"],
    ],
    /Gcal/,
  ],
  [
    "an unknown unit in the header",
    [
      ["Månad", "Energi (Gcal)"],
      ["2025-01", 900],
    ],
    /Gcal/,
  ],
  ["a unit that is not energy", one("2025-01", 9), /ingen energienhet/, "enhet=kW"],
  ["an unknown key", one("2025-01", 9), /används inte/, "bas=17"],
])("%s is refused with a remedy", (...[, table, message, val]) => {
  expect(() => result(table, val)).toThrow(message);
  expect(() => result(table, val)).not.toThrow(/…$/);
});
