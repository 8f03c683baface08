import { SheetBuilder } from "../../sheets/builder";
import type { SheetPlan } from "../../sheets/plan";
import type { Case } from "./case";
import { addressLetter, type Addressing, type Paragraph } from "./letter";

const FIRST_COLUMN_WIDTH = 230;

export function placeLetter(sheet: SheetBuilder, letter: readonly Paragraph[]): void {
  letter.forEach((lines, index) => {
    if (index > 0) sheet.row++;
    for (const line of lines) sheet.paragraph(line);
  });
}

/** The record of a case, as values. */
export function caseSheet({ title, facts, table, looks, body }: Case, addressing: Addressing): SheetPlan {
  const sheet = new SheetBuilder("Ärende", [FIRST_COLUMN_WIDTH], false);
  sheet.title(title);
  sheet.heading("Uppgifter");
  const customer = [
    ["Kund", addressing.name.trim()],
    ["Fakturanummer", addressing.invoiceNumber.trim()],
  ] as const;
  for (const [label, value] of [...customer, ...facts])
    if (value) sheet.pair(label, value, { align: "left" });
  sheet.heading("Beräkning");
  sheet.table(table, looks);
  sheet.heading("Svar till kunden");
  placeLetter(sheet, addressLetter(body, addressing));
  return sheet.plan();
}
