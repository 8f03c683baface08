import { DEFAULT_TOLERANCE, type InvoiceCheck } from "../../../engine/audit/check-invoice";
import { vatTermsOf } from "../../../engine/billing/invoice";
import { invoiceStatement } from "../../../engine/billing/invoice-statement";
import type { StatementLine } from "../../../engine/billing/statement";
import { attempt, FjvError } from "../../../engine/error";
import { Exact } from "../../../engine/exact";
import { formatKronor } from "../../../engine/swedish";
import { inBasis, vatLabel, type VatBasis } from "../../../engine/vat";
import { readSignedQuantity } from "../../../input/values/numbers";
import type { Figures } from "../../shared/needs";

export const LINE_BASIS_LABEL = "Fakturans rader är";

/** What the user has copied from the invoice's own lines. */
export interface TypedLines {
  /** By each line's `key`. */
  readonly amounts: Figures;
  /** The list's own, until she chooses. */
  readonly basis?: VatBasis;
}

export const NO_LINES: TypedLines = { amounts: {} };

export interface ComparedLine {
  readonly key: string;
  readonly line: StatementLine;
  readonly billed?: Exact;
}

export interface LineComparison {
  readonly basis: VatBasis;
  readonly lines: readonly ComparedLine[];
  /** A sentence for each wrong line. Empty unless the lines together explain the invoice's own difference. */
  readonly proved: readonly string[];
  /** Why the typed lines prove nothing. */
  readonly remark?: string;
}

function linesIn({ right: { invoice, delivery } }: InvoiceCheck, basis: VatBasis): StatementLine[] {
  const terms = vatTermsOf(invoice);
  const pricesAre = basis === terms.vatBasis ? "" : ` ${vatLabel(terms.vatBasis)}`;
  return invoiceStatement(invoice, delivery).lines.map((line) => ({
    ...line,
    formula: line.formula && line.formula + pricesAre,
    amount: inBasis(line.amount, terms, basis).round(2),
  }));
}

const differ = (a: Exact, b: Exact): boolean => a.minus(b).abs().isAbove(DEFAULT_TOLERANCE);

export function compareLines(check: InvoiceCheck, typed: TypedLines): LineComparison {
  const { vatBasis, vatRate } = vatTermsOf(check.right.invoice);
  const basis = typed.basis ?? vatBasis;
  const faults: FjvError[] = [];
  const lines = linesIn(check, basis).map((line, index): ComparedLine => {
    const key = `${index} ${line.label}`;
    const text = typed.amounts[key]?.trim();
    const billed = text ? attempt(() => readSignedQuantity(text, line.label, "money").value) : undefined;
    return { key, line, billed: billed instanceof FjvError ? void faults.push(billed) : billed };
  });
  const compared = { basis, lines, proved: [] };
  if (faults[0]) return { ...compared, remark: faults[0].reason };
  const wrong = lines.flatMap(({ line, billed }) =>
    billed && differ(billed, line.amount) ? { line, billed } : [],
  );
  if (wrong.length === 0) return compared;

  const missed = Exact.sum(wrong.map(({ line, billed }) => billed.minus(line.amount)));
  if (!differ(inBasis(missed, { vatBasis: basis, vatRate }, check.billed.basis), check.difference)) {
    const proved = wrong.map(
      ({ line, billed }) =>
        `Raden ${line.label} är ${formatKronor(billed)} på fakturan, men ${formatKronor(line.amount)} i vår beräkning.`,
    );
    return { ...compared, proved };
  }
  const otherBasis = basis === "inkl" ? "exkl" : "inkl";
  const fitsOtherBasis = wrong.some(
    ({ line, billed }) => !differ(billed, inBasis(line.amount, { vatBasis: basis, vatRate }, otherBasis)),
  );
  const remark = fitsOtherBasis
    ? `Raderna ser ut att vara ${vatLabel(otherBasis)}. Välj det under ”${LINE_BASIS_LABEL}”.`
    : "Raderna går inte ihop med fakturans summa, så svaret nämner dem inte.";
  return { ...compared, remark };
}
