import { priceTable } from "../helpers";
import { audit } from "./storfors";

const LIST = priceTable(
  ["Moms", "exkl"],
  ["Momsberäkning", "rad"],
  ["Fast avgift", 2400, "kr/år"],
  ["Effektavgift", 60, "kr/(kWh/dygn)"],
  ["Lägsta effekt", 480, "kWh/dygn"],
  ["Avgift på maxeffekt", 120, "kr/kW"],
  ["Energi", 600, "kr/MWh", "nov-mar"],
  ["Energi", 300, "kr/MWh", "apr-okt"],
  ["Spetsenergi", 1600, "kr/MWh"],
  ["Flöde", 2, "kr/m³"],
  ["Returtemperatur över 40", 3, "kr/MWh/°C"],
  ["Avdrag egen central", 70, "kr/mån"],
);
/** January with 960 kWh/dygn, a maxeffekt of 55 kW, 10 MWh of which 1 is peak, 200 m³ and 45 °C. */
const LINES = {
  fixed: 200,
  capacity: 4800,
  highest: 550,
  energy: 5400,
  peak: 1600,
  flow: 400,
  temperature: 150,
  deduction: -70,
};
const billed = (changes = {}) => Object.values({ ...LINES, ...changes }).reduce((a, b) => a + b) * 1.25;

const HEADER = [
  "Månad",
  "Förbrukning",
  "Effekt",
  "Flöde",
  "Maxeffekt",
  "Spetsenergi",
  "Returtemperatur",
  "Fakturerat",
];
const judged = (amount, capacity = 960, use = 10000) =>
  audit([HEADER, ["2026-01", use, capacity, 200, 55, "10 %", 45, amount]], null, LIST)[0];

test("a right invoice is OK, with effekt in the list's unit or in kW", () => {
  expect(judged(billed())).toMatchObject({ status: "OK", difference: 0 });
  expect(judged(billed(), "40 kW")).toMatchObject({ status: "OK", difference: 0 });
  expect(judged(billed(), 40)).toMatchObject({ status: "Fel", reason: expect.stringContaining("kWh/dygn") });
});

test("a measure's column wins over val, which serves where the cell is empty", () => {
  const row = (customer, temperature) => [
    customer,
    "2026-01",
    10000,
    960,
    200,
    55,
    "10 %",
    temperature,
    billed(),
  ];
  const table = [["Kund", ...HEADER], row("A", 45), row("B", "")];
  expect(audit(table, "returtemperatur=47", LIST).map(({ difference }) => difference)).toEqual([0, -75]);
  expect(audit(table, null, LIST)[1]).toMatchObject({
    status: "Fel",
    reason: expect.stringMatching(/^Returtemperatur saknas/),
  });
});

test.each(
  [
    [/^Post saknas: raden Returtemperatur över 40/, billed({ temperature: 0 })],
    [/^Post saknas: raden Avdrag egen central/, billed({ deduction: 0 })],
    [/^Post saknas: raden Avgift på maxeffekt/, billed({ highest: 0 })],
    [/^Post saknas: raden Spetsenergi/, billed({ peak: 0 })],
    [/^Post saknas: raden Spetsenergi.*energipriset/, billed({ peak: 600 })],
    [/^Flöde saknas/, billed({ flow: 0 })],
    [/^Fel säsongspris/, billed({ energy: 2700 })],
    [/^Moms saknas/, billed() / 1.25],
    [/^Dubbel moms/, billed() * 1.25],
    [/^Fel enhet/, billed({ energy: 54000 })],
    [/^Fel enhet.*enhet=MWh/, billed(), 960, 10],
    [/^Årsavgift på en månad/, billed({ fixed: 2400, capacity: 57600 })],
    [/^Årsavgift på en månad/, billed({ highest: 6600 })],
    [/^Lägsta effekt ej tillämpad: 360 kWh\/dygn .* 480 kWh\/dygn/, billed({ capacity: 1800 }), "15 kW"],
    [/^Avrundad effekt: 960 kWh\/dygn/, billed(), 960.4],
    [/^Okänd: .* effekten 1 003 kWh\/dygn/, billed({ capacity: 5015 })],
  ].map(([reason, amount, capacity, use]) => ({ reason, amount, capacity, use })),
)("$reason", ({ reason, amount, capacity, use }) => {
  expect(judged(amount, capacity, use)).toMatchObject({
    status: "Avvikelse",
    reason: expect.stringMatching(reason),
  });
});

test("of several tariffs, each row's Prislista picks one, and a built-in list says that it answered", () => {
  const tariff = (place, price) =>
    priceTable(["Orter", place], ["Moms", "exkl"], ["Energi", price, "kr/kWh"]);
  const range = [...tariff("Aby", 1), ...tariff("Beby", 2)];
  const table = [
    ["Prislista", "Månad", "Förbrukning", "Effekt", "Fakturerat exkl. moms"],
    ["Aby", "2025-03", 9000, 40, 9000],
    ["", "2025-03", 9000, 40, 18000],
    ["Storfors", "2025-03", 9000, 40, 11160.33],
  ];
  expect(audit(table, "lista=Beby", range)).toMatchObject([
    { status: "OK", reason: "" },
    { status: "OK", reason: "" },
    { status: "OK", reason: expect.stringContaining("inbyggda") },
  ]);
});
