import { cancellations, VOIDED, type BilledEntry } from "../../engine/audit/credit-notes";
import type { Finding } from "../../engine/audit/finding";
import { FjvError } from "../../engine/error";
import { Exact } from "../../engine/exact";
import type { InvoiceTable, TableInvoice } from "./invoices";

export interface InvoiceEntry extends BilledEntry {
  readonly invoice: TableInvoice;
}

/** The invoices whose period can be read, as they are compared with each other. */
export function entriesOf({ invoices, hasAmounts }: InvoiceTable): InvoiceEntry[] {
  const entries: InvoiceEntry[] = [];
  for (const invoice of invoices) {
    const { row, customer, account, invoiceNumber, period, isVoided } = invoice;
    if (period instanceof FjvError) continue;
    const size = hasAmounts ? invoice.billed : invoice.statedUse();
    const amount = size instanceof FjvError ? Exact.ZERO : size;
    entries.push({ invoice, row, customer, account, invoiceNumber, period, amount, isVoided });
  }
  return entries;
}

/** The credited and the voided invoices and their credit notes, each by its first row and with the reason. */
export function cancelledInvoices(table: InvoiceTable, entries = entriesOf(table)): Map<number, Finding> {
  const cancelled = cancellations(entries);
  for (const { row, isVoided } of table.invoices)
    if (isVoided && !cancelled.has(row)) cancelled.set(row, VOIDED);
  return cancelled;
}
