import type { Day } from "../../../engine/calendar";
import type { VatBasis } from "../../../engine/vat";
import type { AuditedInvoice, JudgedInvoice } from "../../../functions/audit/calculation";
import type { Doubts } from "../../../input/table/doubts";
import type { InvoiceRegister } from "../check/check-run";
import { keyedInvoices, type Account } from "../customer/accounts";

/** One invoice, with all that the check of its table showed. */
export interface InvoiceDispute {
  readonly invoice: AuditedInvoice;
  /** The VAT basis of its amounts. */
  readonly basis: VatBasis;
  /** The customer's invoices, this one among them. */
  readonly others: readonly JudgedInvoice[];
  /** It was typed into the form, where a slip is likelier than in an export. */
  readonly isTyped: boolean;
  /** What turns the table's row numbers into the sheet's. */
  readonly rowOffset: number;
  readonly readingDoubts?: Doubts;
  readonly today: Day;
}

/** Nothing if the invoice is no longer in the table. */
export function disputeIn(
  { audit, input }: InvoiceRegister,
  account: Account,
  key: string,
  today: Day,
): InvoiceDispute | undefined {
  const row = keyedInvoices(account).get(key)?.row;
  const invoice = row === undefined ? undefined : audit.open(row);
  const table = {
    basis: audit.basis,
    rowOffset: input.invoices.place?.row ?? 0,
    readingDoubts: audit.ledger.doubts,
  };
  return invoice && { ...table, invoice, others: account.invoices, isTyped: false, today };
}
