import { FJV } from "../../../src/functions";
import { audit, IN_MARCH, judged, MARCH, tableOf } from "./storfors";

const BEARING = [
  ["Avser", "februari 2025"],
  ["Fakturatext", "Fjärrvärme kv 1"],
  ["Antal dagar", 16],
  ["Antal månader", 3],
  ["Debiterad förbrukning", 4500],
  ["Andel", "50 %"],
  ["Rabatt (%)", 10],
  ["Valuta", "EUR"],
  ["Fakturatyp", "Avräkning"],
];

test.each(BEARING)("a deviation beside %s = %s is not blamed on the invoice", (header, cell) => {
  const row = { ...IN_MARCH, [header]: cell, Fakturerat: 7000 };
  expect(judged(row)).toMatchObject({ status: "Fel", reason: expect.stringContaining(`"${header}"`) });
  expect(judged(row, `hoppa över=${header}`).status).toBe("Avvikelse");
  expect(JSON.stringify(FJV.TOLKNING(tableOf(row), "fakturor"))).toContain("kan ändra vad raden betyder");
});

test.each(BEARING)("a right amount beside %s = %s names the column", (header, cell) => {
  expect(judged({ ...IN_MARCH, [header]: cell, Fakturerat: MARCH.inkl })).toMatchObject({
    status: "OK",
    reason: expect.stringMatching(/kan ändra vad (raden|rad 2) betyder/),
  });
});

test("a figure that contradicts a right invoice is a doubt, which strict reading refuses", () => {
  const row = { ...IN_MARCH, Andel: "50 %", Fakturerat: MARCH.inkl };
  expect(() => judged(row, "läsning=strikt")).toThrow(/"hoppa över=Andel"/);
  expect(judged(row, "läsning=strikt; hoppa över=Andel")).toMatchObject({ status: "OK", reason: "" });
});

test.each([
  ["Avser", "mars 2025"],
  ["Avser", "Fjärrvärme"],
  ["Inflyttningsdatum", "2019-03-16"],
  ["Antal dagar", 31],
  ["Debiterad förbrukning", 9000],
  ["Andel", "100 %"],
  ["Rabatt (%)", 0],
  ["Valuta", "SEK"],
  ["Produkt", "Fjärrvärme"],
])("%s = %s agrees with the row, and changes nothing", (header, cell) => {
  const row = { ...IN_MARCH, [header]: cell };
  expect(judged({ ...row, Fakturerat: MARCH.inkl })).toMatchObject({ status: "OK", reason: "" });
  expect(judged({ ...row, Fakturerat: 7000 }).status).toBe("Avvikelse");
});

test("a wrong VAT figure is seen beside an amount without VAT", () => {
  const row = { ...IN_MARCH, "Belopp exkl. moms": MARCH.exkl };
  expect(judged({ ...row, Moms: MARCH.vat })).toMatchObject({ status: "OK", reason: "" });
  expect(judged({ ...row, Moms: 25 })).toMatchObject({ status: "OK", reason: "" });
  expect(judged({ ...row, Moms: 1339.24 })).toMatchObject({
    status: "Granska",
    reason: expect.stringMatching(/^Momsbelopp: momsen är 1\s339,24\skr mot beräknat 2\s790,08\skr/),
  });
});

test("an energy line that stands twice on an invoice is a duplicate", () => {
  const energy = [1, "2025-03", "Energi", 9000, "kWh", 10377];
  const [first] = audit([
    ["Fakturanr", "Period", "Artikel", "Kvantitet", "Enhet", "Belopp exkl. moms"],
    energy,
    energy,
    [1, "2025-03", "Distributionsavgift", 40, "kW", 783.33],
  ]);
  expect(first).toMatchObject({
    status: "Granska",
    reason: expect.stringMatching(/^Dubblett: Energi/),
  });
});
