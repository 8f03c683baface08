import { DEFAULT_TOLERANCE, type InvoiceCheck } from "../../../engine/audit/check-invoice";
import { vatTermsOf } from "../../../engine/billing/invoice";
import { invoiceStatement } from "../../../engine/billing/invoice-statement";
import type { StatementLine } from "../../../engine/billing/statement";
import type { Exact } from "../../../engine/exact";
import { formatKronor } from "../../../engine/swedish";
import { inBasis, vatLabel, type VatBasis } from "../../../engine/vat";

/** A computed line beside what the user typed from the invoice. */
export interface ComparedLine {
  readonly line: StatementLine;
  readonly billed?: Exact;
}

/** The computed lines in the VAT basis that the customer's invoice shows them in. */
export function linesIn({ right: { invoice, delivery } }: InvoiceCheck, basis: VatBasis): StatementLine[] {
  const terms = vatTermsOf(invoice);
  const pricesAre = basis === terms.vatBasis ? "" : ` ${vatLabel(terms.vatBasis)}`;
  return invoiceStatement(invoice, delivery).lines.map((line) => ({
    ...line,
    formula: line.formula && line.formula + pricesAre,
    amount: inBasis(line.amount, terms, basis).round(2),
  }));
}

/** A sentence for each typed line that misses by more than rounding. */
export const deviatingLines = (lines: readonly ComparedLine[]): string[] =>
  lines.flatMap(({ line, billed }) =>
    billed?.minus(line.amount).abs().isAbove(DEFAULT_TOLERANCE)
      ? [
          `Raden ${line.label} är ${formatKronor(billed)} på fakturan, men ${formatKronor(line.amount)} i vår beräkning.`,
        ]
      : [],
  );
