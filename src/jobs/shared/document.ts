import type { LiveSheet } from "../sheets/live-sheet";
import { HEADER, PROSE, RIGHT, TEXT } from "../sheets/looks";
import type { SheetSpec } from "../sheets/sheet-spec";
import { columnOf, rowOf } from "../sheets/address";
import { unbroken } from "./wording";

/** A name and its figures, already in words. */
export interface DocumentTable {
  readonly headers: readonly string[];
  readonly rows: readonly (readonly string[])[];
}

export interface DocumentPart {
  readonly heading?: string;
  readonly table?: DocumentTable;
  /** Below the table. */
  readonly paragraphs?: readonly string[];
}

/** What a customer reads: a price sheet or a notice. It never changes once it is written. */
export interface CustomerDocument {
  readonly title: string;
  readonly subtitle: string;
  readonly parts: readonly DocumentPart[];
}

/** Together as wide as an upright page. */
const COLUMN_WIDTHS = [270, 105, 105, 105, 105];

function addTable(sheet: LiveSheet, { headers, rows }: DocumentTable): void {
  const table = sheet.put([headers, ...rows], { ...RIGHT, wrap: true });
  sheet.format(columnOf(table, 0), PROSE);
  sheet.format(rowOf(table, 0), HEADER);
}

function layOut(sheet: LiveSheet, { title, subtitle, parts }: CustomerDocument): void {
  sheet.title(title, subtitle);
  for (const { heading, table, paragraphs = [] } of parts) {
    if (heading) sheet.heading(heading);
    else sheet.row++;
    if (table) addTable(sheet, table);
    for (const text of paragraphs) sheet.paragraph(unbroken(text), TEXT);
  }
}

export const documentSheet = (name: string, document: CustomerDocument): SheetSpec => ({
  name,
  columnWidths: COLUMN_WIDTHS,
  pageColumns: COLUMN_WIDTHS.length,
  isValuesOnly: true,
  layOut: (sheet) => layOut(sheet, document),
});

/** Lines of text as the user typed them, without the empty ones. */
export const paragraphsOf = (text: string): string[] =>
  text
    .split("\n")
    .map((line) => line.trim())
    .filter(Boolean);
