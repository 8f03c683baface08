import { rowOf } from "../../sheets/address";
import { SheetBuilder } from "../../sheets/builder";
import type { SheetPlan } from "../../sheets/plan";
import type { Case } from "./case";
import { addressLetter, type Addressing, type Paragraph } from "./letter";

const FIRST_COLUMN_WIDTH = 190;

function placeLetter(sheet: SheetBuilder, letter: readonly Paragraph[]): void {
  letter.forEach((lines, index) => {
    if (index > 0) sheet.row++;
    for (const line of lines) sheet.paragraph(line);
  });
}

/** The record of a case, as values. */
export function caseSheet(matter: Case, addressing: Addressing): SheetPlan {
  const { title, facts, table, looks, widths = [], endsInTotal, derivation = [], notes = [], body } = matter;
  const name = `Ärende ${addressing.invoiceNumber.trim() || addressing.name.trim()}`.trim();
  const sheet = new SheetBuilder(name, [FIRST_COLUMN_WIDTH, ...widths], false);
  sheet.title(title);
  sheet.heading("Uppgifter");
  const customer = [
    ["Kund", addressing.name.trim()],
    ["Fakturanummer", addressing.invoiceNumber.trim()],
  ] as const;
  for (const [label, value] of [...customer, ...facts])
    if (value) sheet.pair(label, value, { align: "left" });
  sheet.heading("Beräkning");
  const placed = sheet.table(table, looks);
  if (endsInTotal) sheet.format(rowOf(placed, placed.rows - 1), { bold: true });
  if (derivation.length > 0) sheet.heading("Härledning");
  for (const line of derivation) sheet.paragraph(line);
  if (notes.length > 0) sheet.row++;
  for (const note of notes) sheet.remark(typeof note === "string" ? note : `${note.kind}: ${note.text}`);
  sheet.heading("Svar till kunden");
  placeLetter(sheet, addressLetter(body, addressing));
  return sheet.plan();
}
