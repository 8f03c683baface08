import { chargesFor } from "../charges";
import type { Charge } from "../charges/kind";
import { Exact } from "../exact";
import type { PriceHistory } from "../tariff/price-history";
import type { VatBasis, VatTerms } from "../vat";
import { partsOf, type Delivery, type InvoicePart } from "./invoice-parts";

export interface InvoiceLine {
  readonly part: InvoicePart;
  readonly charge: Charge;
  /** Rounded to öre in its list's VAT basis. */
  readonly amount: Exact;
}

/** The sum without VAT and with it, before öresavrundning. */
export type InvoiceTotals = Readonly<Record<VatBasis, Exact>>;

export interface Invoice {
  readonly parts: readonly InvoicePart[];
  readonly lines: readonly InvoiceLine[];
  readonly totals: InvoiceTotals;
}

export const haveSameVat = (a: VatTerms, b: VatTerms): boolean =>
  a === b || (a.vatBasis === b.vatBasis && a.vatRate.equals(b.vatRate));

/** Added to the amount or backed out of it, and rounded to öre. */
function vatOn(amount: Exact, { vatBasis, vatRate }: VatTerms): Exact {
  const vat = amount.times(vatRate);
  return (vatBasis === "exkl" ? vat : vat.over(Exact.ONE.plus(vatRate))).round(2);
}

/** The VAT is that on the sum, unless it is given. */
export const totalsOf = (sum: Exact, terms: VatTerms, vat = vatOn(sum, terms)): InvoiceTotals =>
  terms.vatBasis === "exkl" ? { exkl: sum, inkl: sum.plus(vat) } : { exkl: sum.minus(vat), inkl: sum };

/** Lines with the same VAT terms share one rounding, unless their list rounds the VAT of each. */
export function totalsOfLines(lines: readonly InvoiceLine[]): InvoiceTotals {
  const sums: { terms: VatTerms; sum: Exact; vat?: Exact }[] = [];
  for (const { part, charge, amount } of lines) {
    const terms = part.list;
    const isByLine = terms.vatRounding === "rad";
    const shared = isByLine ? undefined : sums.find((other) => !other.vat && haveSameVat(other.terms, terms));
    if (shared) shared.sum = shared.sum.plus(amount);
    else sums.push({ terms, sum: amount, vat: isByLine ? vatOn(charge.amount, terms) : undefined });
  }
  let [exkl, inkl] = [Exact.ZERO, Exact.ZERO];
  for (const { terms, sum, vat } of sums) {
    const totals = totalsOf(sum, terms, vat);
    [exkl, inkl] = [exkl.plus(totals.exkl), inkl.plus(totals.inkl)];
  }
  return { exkl, inkl };
}

/** An invoice is its slices, rounded line by line. */
export function invoiceOf(parts: readonly InvoicePart[]): Invoice {
  const lines: InvoiceLine[] = [];
  for (const part of parts) {
    for (const charge of chargesFor(part)) lines.push({ part, charge, amount: charge.amount.round(2) });
  }
  return { parts, lines, totals: totalsOfLines(lines) };
}

export const invoiceFor = (history: PriceHistory, delivery: Delivery): Invoice =>
  invoiceOf(partsOf(history, delivery));

/** The VAT terms that the invoice is shown in: those of its last list. */
export const vatTermsOf = (invoice: Invoice): VatTerms => (invoice.parts.at(-1) as InvoicePart).list;
