import { overlap } from "../../src/hosts/shared/areas";
import { SheetBuilder } from "../../src/jobs/sheets/builder";
import { fjv, formulaAsTyped } from "../../src/jobs/sheets/formula";
import { MONEY, PROSE, TEXT } from "../../src/jobs/sheets/looks";
import type { Look } from "../../src/jobs/sheets/plan";
import { addressOf, placeOf } from "../support/driver";

function lookAt(sheet: SheetBuilder, address: string): Look {
  const covering = sheet.plan().formats!.filter(({ area }) => overlap(area, placeOf(address, "")));
  return Object.assign({}, ...covering.map(({ look }) => look));
}
const merged = (sheet: SheetBuilder) =>
  sheet.plan().formats!.flatMap(({ area, look }) => (look.mergedHeight ? [addressOf(area)] : []));

test.each([
  ["Årsförbrukning", 90000, "#,##0", "right"],
  ["Effekt", 16.5, "#,##0.0##", "right"],
  ["Effekt", 16, undefined, "right"],
  ["År", 2026, undefined, "right"],
  ["Kundnummer", 100234, undefined, "left"],
  ["Månad", 202601, undefined, "left"],
  ["Från", 46023, "yyyy-mm-dd", "right"],
  ["Namn", "Åkesson", undefined, "left"],
])("a column %s with %j gets the format %s, and its header the same side", (header, cell, format, align) => {
  const sheet = new SheetBuilder("Prov", []);
  sheet.table([[header], [cell]]);
  expect([lookAt(sheet, "A2").numberFormat, lookAt(sheet, "A2").align, lookAt(sheet, "A1").align]).toEqual([
    format,
    align,
    align,
  ]);
});

test("an input is formatted, an empty one takes no row, and only a live sheet has drop-downs", () => {
  const [live, values] = [true, false].map((isLive) => {
    const sheet = new SheetBuilder("Prov", [], isLive);
    sheet.input("Årsförbrukning (kWh)", 90000);
    expect([sheet.inputIfGiven("Flöde", null), sheet.inputIfGiven("Val", "")]).toEqual([
      undefined,
      undefined,
    ]);
    sheet.choice("Moms", "exkl", ["exkl", "inkl"]);
    return sheet;
  });
  expect(lookAt(live, "B1").numberFormat).toBe("#,##0");
  expect(live.plan().dropDowns).toEqual([
    { area: { row: 1, column: 1, rows: 1, columns: 1 }, choices: ["exkl", "inkl"] },
  ]);
  expect(values.plan().dropDowns).toEqual([]);
});

test("a row's cells share their top, and a column grows for a large amount but not for a comment", () => {
  const sheet = new SheetBuilder("Prov", [100, 60, 200]);
  sheet.table(
    [
      ["Post", "Kr", "Text"],
      ["Summa", 1234567890.5, "ord ".repeat(80)],
    ],
    [TEXT, MONEY, PROSE],
  );
  expect(["A2", "B2", "C2"].map((cell) => lookAt(sheet, cell).top)).toEqual([true, true, true]);
  const [, amount, comment] = sheet.plan().columnWidths!;
  expect(amount).toBeGreaterThan("1 234 567 890,50".length * 7 + 12);
  expect(comment).toBe(200);
});

test("running text covers the page, but not a gap or what stands beside it", () => {
  const sheet = new SheetBuilder("Prov", [200, 200, 200, 24, 200]);
  sheet.paragraph("Hej!");
  sheet.paragraph("ord ".repeat(100));
  sheet.paragraph("ord ".repeat(100));
  sheet.moveTo(2, 2);
  sheet.put([["bredvid"]]);
  expect(merged(sheet)).toEqual(["A2:C2", "A3:B3"]);
  // 400 characters of at least 6 pixels need four lines of 20 in 600 pixels.
  expect(lookAt(sheet, "A2").mergedHeight).toBeGreaterThanOrEqual(80);
});

test("a formula is shown in the user's syntax", () => {
  const call = fjv("ARSKOSTNAD", "Broby", 80000, 16.5, null, "inkl");
  expect(formulaAsTyped(call, true)).toBe('=FJV.ARSKOSTNAD("Broby";80000;16,5;;"inkl")');
  expect(formulaAsTyped(call, false)).toBe('=FJV.ARSKOSTNAD("Broby",80000,16.5,,"inkl")');
});
