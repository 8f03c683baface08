import { Exact } from "../exact";
import type { PriceHistory } from "../tariff/price-history";
import type { VatBasis, VatTerms } from "../vat";
import { chargesFor, type Charge } from "../charges/charges";
import { partsOf, type Delivery, type InvoicePart } from "./invoice-parts";
import { sumOfLines } from "./statement";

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
  a.vatBasis === b.vatBasis && a.vatRate.equals(b.vatRate);

/** VAT is computed on the sum, or backed out of it, and rounded to öre. */
export function totalsOf(sum: Exact, { vatBasis, vatRate }: VatTerms): InvoiceTotals {
  if (vatBasis === "exkl") return { exkl: sum, inkl: sum.plus(sum.times(vatRate).round(2)) };
  return { exkl: sum.minus(sum.times(vatRate).over(Exact.ONE.plus(vatRate)).round(2)), inkl: sum };
}

export function invoiceOf(parts: readonly InvoicePart[]): Invoice {
  const lines: InvoiceLine[] = [];
  const sums: { terms: VatTerms; sum: Exact }[] = [];
  for (const part of parts) {
    const own = chargesFor(part).map((charge) => ({ part, charge, amount: charge.amount.round(2) }));
    const earlier = sums.find(({ terms }) => haveSameVat(terms, part.list));
    if (earlier) earlier.sum = earlier.sum.plus(sumOfLines(own));
    else sums.push({ terms: part.list, sum: sumOfLines(own) });
    lines.push(...own);
  }
  const totals = sums
    .map(({ terms, sum }) => totalsOf(sum, terms))
    .reduce((a, b) => ({ exkl: a.exkl.plus(b.exkl), inkl: a.inkl.plus(b.inkl) }));
  return { parts, lines, totals };
}

export const invoiceFor = (history: PriceHistory, delivery: Delivery): Invoice =>
  invoiceOf(partsOf(history, delivery));

/** The VAT terms that the invoice is shown in: those of its last list. */
export const vatTermsOf = (invoice: Invoice): VatTerms => (invoice.parts.at(-1) as InvoicePart).list;
