import { FJV } from "../../src/functions";
import { HEADER, priceTable, refusal, withBlanksAs } from "./helpers";

const VAT = ["Moms", "exkl"];
const ENERGY = ["Energi", 50, "öre/kWh"];
const BY_USE = ["Nivå efter", "årsförbrukning"];
const costOn = (list, ...rest) => FJV.ARSKOSTNAD(list, 100000, ...rest);

test("headers and posts are read in any order and case, below a title", () => {
  const list = [
    ["Våra priser", "", ""],
    ["ENHET", "post", "värde "],
    ["", "MOMS", "Exkl. moms"],
    ["", "", ""],
    ["SEK per månad", "grundpris", "1 000,50"],
    ["kr/kW och år", "Distributionsavgift", 100],
    ["", "energipris", "500 kr/MWh"],
  ];
  expect(costOn(list, 10)).toBe(12006 + 1000 + 50000);
});

test.each([[0.12], [12], ["12 %"]])("Momssats %j is 12 per cent", (rate) => {
  expect(costOn(priceTable(VAT, ["Momssats", rate], ENERGY), null, null, "inkl")).toBe(56000);
});

test.each(["", null, 0])(
  "a level from 0 and an empty bound are told apart when blanks arrive as %j",
  (blank) => {
    const list = withBlanksAs(
      blank,
      priceTable(
        VAT,
        BY_USE,
        ENERGY,
        ["Fast avgift", 100, "kr/år", "", 0],
        ["Fast avgift", 900, "kr/år", "", "100 MWh"],
        ["Lägsta effekt"],
      ),
    );
    expect([FJV.ARSKOSTNAD(list, 99000), costOn(list)]).toEqual([49600, 50900]);
  },
);

test("of several dated lists, a year uses the newest", () => {
  const list = (from, price) => priceTable(VAT, ["Gäller från", from], ["Energi", price, "öre/kWh"]);
  expect(
    costOn([...list("2026-01-01", 60), ["Förra årets", "", "", "", ""], ...list("2025-01-01", 50)]),
  ).toBe(60000);
});

test("a range that changes between calls is read again", () => {
  const list = priceTable(VAT, ENERGY);
  expect(costOn(list)).toBe(50000);
  list[2][1] = 51;
  expect(costOn(list)).toBe(51000);
});

test.each([
  ["no header row", [VAT, ENERGY.slice(0, 2)], /Post och Värde.*#Alla/],
  ["no Moms", priceTable(ENERGY), /Moms/],
  ["no energy price", priceTable(VAT), /Energi/],
  ["an unknown post", priceTable(VAT, ENERGY, ["Fast avgfit", 1, "kr/år"]), /rad 4.*"Fast avgift"/],
  ["a missing unit", priceTable(VAT, ["Energi", 50]), /rad 3.*enhet.*öre\/kWh/],
  ["another post's unit", priceTable(VAT, ENERGY, ["Effektavgift", 5, "kr/år"]), /rad 4.*kr\/kW/],
  ["a unit at odds with Moms", priceTable(VAT, ["Energi", 50, "öre/kWh inkl. moms"]), /rad 3.*Moms/],
  ["an empty price", priceTable(VAT, ["Energi", "", "öre/kWh"]), /rad 3.*saknas/],
  ["a negative price", priceTable(VAT, ["Energi", -5, "öre/kWh"]), /rad 3.*under noll/],
  ["a gap in the months", priceTable(VAT, [...ENERGY, "apr-okt"], [...ENERGY, "dec-mar"]), /rad 4.*nov/],
  [
    "an overlap in the months",
    priceTable(VAT, [...ENERGY, "apr-nov"], [...ENERGY, "nov-mar"]),
    /rad 4.*nov.*rad 3/,
  ],
  ["11-3 turned into a date", priceTable(VAT, [...ENERGY, 46329]), /rad 3.*nov-mar/],
  [
    "a fee for some months",
    priceTable(VAT, ENERGY, ["Fast avgift", 1, "kr/mån", "jan-mar"]),
    /rad 4.*hela året/,
  ],
  ["a level without Nivå efter", priceTable(VAT, [...ENERGY, "", 50000]), /rad 3.*Nivå efter/],
  ["a level in MWh", priceTable(VAT, BY_USE, [...ENERGY, "", 50]), /rad 4.*50 MWh/],
  [
    "a level with a price missing",
    priceTable(
      VAT,
      BY_USE,
      [...ENERGY, "", 0],
      [...ENERGY, "", 50000],
      ["Fast avgift", 1, "kr/år", "", 50000],
    ),
    /rad 6.*nivån från 0 kWh/,
  ],
  [
    "a staircase that starts above 0",
    priceTable(
      VAT,
      ENERGY,
      ["Nivå efter", "effekt"],
      ["Nivåtyp", "trappa"],
      ["Effektavgift", 5, "kr/kW", "", 10],
    ),
    /Nivå från 0/,
  ],
  [
    "a level in the wrong unit",
    [[...HEADER.slice(0, 4), "Nivå från (MWh)"], VAT, ["Nivå efter", "effekt"], [...ENERGY, "", 5]],
    /rad 4.*fel enhet.*kW/,
  ],
  [
    "an empty price that arrives as 0",
    withBlanksAs(0, priceTable(VAT, ["Energi", "", "öre/kWh"])),
    /rad 3.*saknas/,
  ],
  [
    "an empty Momssats that arrives as 0",
    withBlanksAs(0, priceTable(VAT, ENERGY, ["Momssats", "", "%"])),
    /rad 4.*"0 %"/,
  ],
  [
    "a measuring period under Enhet",
    priceTable(VAT, ENERGY, ["Metod", "medeleffekt", "jan-feb"]),
    /rad 4.*under Månader/,
  ],
  ["a header at odds with Moms", [["Post", "Värde (inkl. moms)", "Enhet"], VAT, ENERGY], /rad 3.*Moms/],
  [
    "a post that is like no other",
    priceTable(VAT, ENERGY, ["Miljöbonus", 5, "kr/år"]),
    /rad 4.*Priser heter/,
  ],
  ["a post twice", priceTable(VAT, ENERGY, VAT), /rad 4.*rad 2/],
  [
    "a newer format, before its unknown posts",
    priceTable(["Miljöbonus", 5], ["Format", 2]),
    /rad 3.*Format 2.*Uppdatera/,
  ],
  [
    "an end before the start",
    priceTable(VAT, ENERGY, ["Gäller från", "2026-01-01"], ["Gäller till", "2025-12-31"]),
    /rad 5/,
  ],
  ["two undated lists", [...priceTable(VAT, ENERGY), ...priceTable(VAT, ENERGY)], /Gäller från/],
  ["a fault in the second list", [...priceTable(VAT, ENERGY), ...priceTable(VAT, ["Energi", 50])], /rad 6/],
  ["more rows than any list has", [HEADER, ...Array(5000).fill(["Villkor", "x"])], /5 000 rader/],
])("%s is refused", (_, list, message) => {
  expect(refusal(() => costOn(list, 20)).message).toMatch(message);
});
