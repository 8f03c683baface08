import { FjvError } from "../../../engine/error";
import type { JudgedInvoice } from "../../../functions/audit/calculation";
import { auditHeader, auditRow } from "../../../functions/audit/result";
import type { Cell } from "../../../input/values/cell";
import { textOf } from "../../../input/values/text";
import type { Place, Workbook } from "../../workbook/workbook";
import type { InvoiceRegister } from "./check-run";

/** A control sheet's summary never reaches further down. */
const MOST_ROWS_ABOVE = 100;
/** Kund, Period and Fakturerat. */
const IDENTIFYING = 3;

const NO_INVOICE = "Markera en cell på fakturans rad, i kontrollbladet eller i tabellen med fakturor.";

const invoiceOnRow = ({ audit }: InvoiceRegister, row: number): JudgedInvoice | undefined =>
  audit.invoices.find(({ rows }) => rows.some(({ number }) => number === row));

const shows = (cells: readonly Cell[], expected: readonly Cell[]): boolean =>
  expected
    .slice(0, IDENTIFYING)
    .every((cell, at) => cell instanceof Error || textOf(cell) === textOf(cells[at]));

/** A sheet of values may have been sorted, or be older than the table, so the row's contents have the last word. */
async function onControlSheet(
  workbook: Workbook,
  register: InvoiceRegister,
  { sheet, row }: Place,
): Promise<JudgedInvoice | undefined> {
  const { audit } = register;
  const header = auditHeader(audit.basis);
  const span = { sheet, column: 0, columns: header.length };
  const above = await workbook.read({ ...span, row: 0, rows: Math.min(row + 1, MOST_ROWS_ABOVE) });
  const top = above.findIndex((cells) => cells[0] === header[0] && cells.at(-1) === header.at(-1));
  if (top < 0 || top === row) return undefined;
  const [cells = []] = await workbook.read({ ...span, row, rows: 1 });
  const lined = audit.rows[row - top - 1];
  if (lined && shows(cells, auditRow(lined)))
    return invoiceOnRow(register, "includedIn" in lined ? lined.includedIn : lined.row);
  const found = audit.invoices.filter((invoice) => shows(cells, auditRow(invoice)));
  if (new Set(found.map(({ account }) => account)).size === 1) return found[0];
  throw new FjvError("Raden går inte att hitta bland fakturorna som de är nu. Sök kunden i stället.");
}

/** The invoice whose row is selected, in a control sheet or in the table itself. */
export async function selectedInvoice(workbook: Workbook, register: InvoiceRegister): Promise<JudgedInvoice> {
  const cell = await workbook.activeCell();
  const { place } = register.input.invoices;
  const invoice =
    place?.sheet === cell.sheet
      ? invoiceOnRow(register, cell.row - place.row + 1)
      : await onControlSheet(workbook, register, cell);
  if (!invoice) throw new FjvError(NO_INVOICE);
  return invoice;
}
