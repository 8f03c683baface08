import { FJV } from "../../../src";
import { monthAt, USE } from "../../input/table/year";
import { cell, column, MONTHS, notesOf, refusal } from "../helpers";

const roles = (result) =>
  column(result, "Läses som").filter((_, at) => /^[A-Z]{1,2}$/.test(result[at + 1][0]));

test("every column gets a role or a reason", () => {
  const table = [
    ["Kundlista"],
    ["Kundnr", "Adress", "Levererad energi (MWh)", "Avtalseffekt", "Effekt (uppmätt)", "Effekt (exkl. moms)"],
    [1001, "Storgatan 1", 80, 16, 22, 27200],
  ];
  const result = FJV.TOLKNING(table, "kunder");
  expect(result[0]).toEqual(["Kolumn", "Rubrik", "Läses som", "Enhet", "Kommentar"]);
  expect(roles(result)).toEqual(["kund", "", "förbrukning", "effekt", "", ""]);
  expect(column(result, "Enhet").slice(2, 4)).toEqual(["MWh", "kW"]);
  expect(["B", "E", "F"].map((letter) => cell(result, letter, "Kommentar"))).toEqual([
    "Används inte.",
    expect.stringMatching(/uppmätt.*"Avtalseffekt"/),
    expect.stringMatching(/kronor/),
  ]);
  expect(notesOf(result)).toBe("Antagande: Rubrikerna står på rad 2.\nAntagande: Tabellen läses som 1 kund.");
});

test("a refused table is shown as far as it was read, and val corrects it", () => {
  const table = [
    ["Kund", "Q_AR", "Effekt"],
    ["A", 80, 16],
  ];
  expect(roles(FJV.TOLKNING(table, "kunder"))).toEqual(["kund", "", "effekt"]);
  expect(notesOf(FJV.TOLKNING(table, "kunder"))).toBe(
    `Obs: ${refusal(() => FJV.PORTFOLJ(table, "broby")).reason}`,
  );
  expect(notesOf(FJV.TOLKNING(table, "kunder", "kolumn förbrukning=B"))).toMatch(/Obs: Rad 2: .*MWh/);
  expect(FJV.TOLKNING(table, "kunder", "kolumn förbrukning=B; enhet=MWh")[2].slice(2, 4)).toEqual([
    "förbrukning",
    "MWh",
  ]);
  expect(
    notesOf(
      FJV.TOLKNING(
        [
          [1, 2],
          [3, 4],
        ],
        "kunder",
      ),
    ),
  ).toMatch(/Obs: .*rubrikrad/);
});

test.each([
  [
    "fakturor",
    [
      ["Månad", "kWh", "Belopp", "OCR"],
      ["2025-03", 9000, 13950, 7],
    ],
    ["månad", "förbrukning", "fakturerat", ""],
  ],
  [
    "månader",
    [
      ["Månad", "MWh", "m³", "Returtemp"],
      [monthAt(0), 12, 240, 41],
    ],
    ["månad", "förbrukning", "flöde", "returtemperatur"],
  ],
  [
    "månader",
    [
      ["År", "jan", "feb"],
      [2025, 12000, 10400],
    ],
    ["år", "förbrukning", "förbrukning"],
  ],
  [
    "månader",
    [
      ["Månad", "Graddagar", "Normal"],
      [monthAt(0), 500, 600],
    ],
    ["månad", "graddagar", "normal"],
  ],
  [
    "mätdata",
    [
      ["Datum", "Förbrukning (kWh)"],
      ["2025-01-01", 400],
      ["2025-01-02", 380],
    ],
    ["tid", "förbrukning"],
  ],
  [
    "temperaturer",
    [
      ["Datum", "Temperatur"],
      ["2025-01-01", -3],
    ],
    ["tid", "temperatur"],
  ],
])("%s %#", (kind, table, expected) => expect(roles(FJV.TOLKNING(table, kind))).toEqual(expected));

test("a table with its headers down the side has a row for each column too", () => {
  const result = FJV.TOLKNING(
    [
      ["Månad", ...MONTHS],
      ["MWh", ...USE],
    ],
    "månader",
  );
  expect(roles(result)).toEqual(["", ...USE.map(() => "förbrukning")]);
  expect(notesOf(result)).toMatch(/Raden "MWh" läses som förbrukning i MWh/);
});

test("an unknown kind is refused with the known ones", () => {
  expect(refusal(() => FJV.TOLKNING([["Kund"]], "priser")).message).toMatch(/kunder, fakturor, månader/);
});
