import { rowOf } from "../../sheets/address";
import type { LiveSheet } from "../../sheets/live-sheet";
import type { SheetSpec } from "../../sheets/sheet-spec";
import type { Case } from "./case";
import { addressLetter, type Addressing } from "./letter";
import type { Reply } from "./reply";

const FIRST_COLUMN_WIDTH = 190;

function layOut(sheet: LiveSheet, matter: Case, reply: Reply, addressing: Addressing): void {
  const { title, facts, table, looks, endsInTotal, derivation = [], notes = [] } = matter;
  sheet.title(title);
  sheet.heading("Uppgifter");
  const about = [
    ["Kund", addressing.name.trim()],
    ["Fakturanummer", addressing.invoiceNumber.trim()],
    ...facts,
    ["Status", reply.status],
  ] as const;
  for (const [label, value] of about) if (value) sheet.pair(label, value, { align: "left" });
  if (table.length > 0) {
    sheet.heading("Beräkning");
    const placed = sheet.table(table, looks);
    if (endsInTotal) sheet.format(rowOf(placed, placed.rows - 1), { bold: true });
  }
  if (derivation.length > 0) sheet.heading("Härledning");
  for (const line of derivation) sheet.paragraph(line);
  const remarks = [
    ...[...reply.warnings, ...reply.doubts].map((warning) => `${warning.title} ${warning.text}`),
    ...notes.map((note) => (typeof note === "string" ? note : `${note.kind}: ${note.text}`)),
  ];
  if (remarks.length > 0) sheet.row++;
  for (const remark of remarks) sheet.remark(remark);
  sheet.heading("Svar till kunden");
  addressLetter(reply.body, addressing).forEach((lines, index) => {
    if (index > 0) sheet.row++;
    for (const line of lines) sheet.paragraph(line);
  });
}

/** The record of a case, which must never change. */
export const caseSheet = (matter: Case, reply: Reply, addressing: Addressing): SheetSpec => ({
  name: `Ärende ${addressing.invoiceNumber.trim() || addressing.name.trim()}`.trim(),
  columnWidths: [FIRST_COLUMN_WIDTH, ...(matter.widths ?? [])],
  isValuesOnly: true,
  layOut: (sheet) => layOut(sheet, matter, reply, addressing),
});
