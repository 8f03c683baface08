import { columnOf, rowOf } from "../sheets/address";
import { wrappedHeight } from "../sheets/fit";
import type { LiveSheet } from "../sheets/live-sheet";
import { HEADER, PROSE, RIGHT, TEXT } from "../sheets/looks";
import type { SheetSpec } from "../sheets/sheet-spec";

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
const COLUMN_WIDTHS = [330, 100, 100, 100, 100];

function addTable(sheet: LiveSheet, { headers, rows }: DocumentTable): void {
  const table = sheet.put([headers, ...rows], { ...RIGHT, wrap: true });
  sheet.format(columnOf(table, 0), PROSE);
  sheet.format(rowOf(table, 0), HEADER);
  // Not every program that prints a sheet fits a row to its wrapped text.
  [headers, ...rows].forEach((cells, row) => {
    const heights = cells.map(
      (text, at) => wrappedHeight(text, COLUMN_WIDTHS[at] ?? 0, row === 0 ? HEADER : TEXT) ?? 0,
    );
    const mergedHeight = Math.max(...heights);
    if (mergedHeight > 0) sheet.format(columnOf(rowOf(table, row), 0), { mergedHeight });
  });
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

export const documentSheet = (
  name: string,
  document: CustomerDocument,
  quotes?: SheetSpec["quotes"],
): SheetSpec => ({
  name,
  quotes,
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
