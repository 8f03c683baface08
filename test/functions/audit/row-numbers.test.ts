import { FJV } from "../../../src/functions";
import { withRowsShifted } from "../../../src/functions/audit/result";

const INVOICE = ["A", "2025-03", 9000, 40, 13950.41];
const TABLE = [["Fakturor i mars"], ["Kund", "Månad", "kWh", "Effekt", "Fakturerat"], INVOICE, INVOICE];
const rowsNamed = (val) =>
  FJV.FAKTURAKONTROLL(TABLE, "Storfors", val)
    .slice(1)
    .map((cells) => /rad (\d+)/.exec(String(cells[6]))?.[1]);

test("with rubrikrad, a row is named by where its result stands", () => {
  expect([rowsNamed(null), rowsNamed("rubrikrad=20")]).toEqual([
    ["4", "3"],
    ["22", "21"],
  ]);
  expect(() => rowsNamed("rubrikrad=0")).toThrow(/rubrikrad/);
});

test("only row numbers move", () => {
  expect(withRowsShifted('Rättat på rad 3, 5 och 8. "rad 2" har 12 kW på rad 4, 7 dagar.', 10)).toBe(
    'Rättat på rad 13, 15 och 18. "rad 2" har 12 kW på rad 14, 7 dagar.',
  );
});
