import { invoiceOf, type Invoice, type InvoiceTotals } from "../billing/invoice";
import type { Delivery, InvoicePart } from "../billing/invoice-parts";
import { attempt, FjvError } from "../error";
import type { PriceHistory } from "../tariff/price-history";
import { levelWith } from "../tariff/levels";
import type { Price } from "../tariff/price";

/** An invoice as it should have been. */
export interface RightInvoice {
  readonly history: PriceHistory;
  readonly delivery: Delivery;
  readonly invoice: Invoice;
  /** Whatever else the invoice carries, such as a fee. */
  readonly extra: InvoiceTotals;
}

/** The invoice recomputed under one mistake. */
export interface Variant {
  /** What was done, in Swedish and with its figures. */
  readonly figures: string;
  /** With the extra amount. */
  readonly totals: InvoiceTotals;
}

export interface Mistake {
  readonly name: string;
  /** Each way in which this mistake could have been made on that invoice. */
  readonly variants: (right: RightInvoice) => Variant[];
}

export const withExtra = (totals: InvoiceTotals, { extra }: RightInvoice): InvoiceTotals => ({
  exkl: totals.exkl.plus(extra.exkl),
  inkl: totals.inkl.plus(extra.inkl),
});

/** No variant if the mistake leads to something that has no price. */
export function variantOf(
  right: RightInvoice,
  figures: string,
  parts: () => readonly InvoicePart[],
): Variant[] {
  const invoice = attempt(() => invoiceOf(parts()));
  return invoice instanceof FjvError ? [] : [{ figures, totals: withExtra(invoice.totals, right) }];
}

export function withParts(
  right: RightInvoice,
  figures: string,
  change: (part: InvoicePart) => Partial<InvoicePart>,
): Variant[] {
  return variantOf(right, figures, () => right.invoice.parts.map((part) => ({ ...part, ...change(part) })));
}

export function withPrices(
  right: RightInvoice,
  figures: string,
  change: (part: InvoicePart) => readonly Price[],
): Variant[] {
  return withParts(right, figures, (part) => ({ level: levelWith(part.level.from, change(part)) }));
}

/** The part that a description takes its figures from. */
export const lastPartOf = ({ invoice }: RightInvoice): InvoicePart => invoice.parts.at(-1) as InvoicePart;
