import {
  invoiceOf,
  totalsOfLines,
  type Invoice,
  type InvoiceLine,
  type InvoiceTotals,
} from "../billing/invoice";
import { invoiceParts, usageOver, type Delivery, type InvoicePart } from "../billing/invoice-parts";
import type { MonthPart } from "../billing/timeline";
import { attempt, FjvError } from "../error";
import type { Exact } from "../exact";
import { levelWith } from "../tariff/levels";
import type { Price } from "../tariff/price";
import type { PriceHistory } from "../tariff/price-history";
import type { VatBasis } from "../vat";
import type { FindingKind, ReadingDoubt } from "./finding";
import type { Proportion } from "./proportion";

/** An invoice as it should have been. */
export interface RightInvoice {
  readonly history: PriceHistory;
  readonly delivery: Delivery;
  /** The months that it prices. */
  readonly times: readonly MonthPart[];
  readonly invoice: Invoice;
  /** Whatever else the invoice carries, such as a fee. */
  readonly extra: InvoiceTotals;
}

/** Both amounts are in `basis`, and with the extra amount. */
export interface Deviation {
  readonly right: RightInvoice;
  readonly basis: VatBasis;
  readonly billed: Exact;
  readonly computed: Exact;
  readonly proportion?: Proportion;
}

/** What the table left unsaid, so that it was read by default. */
export interface Unstated {
  readonly unit: boolean;
  readonly basis: boolean;
  readonly extraBasis?: boolean;
}

/** The invoice recomputed under one mistake. */
export interface Variant {
  /** What was done, in Swedish and with its figures. Lazy, since few variants fit. */
  readonly describe: () => string;
  /** With the extra amount. */
  readonly totals: InvoiceTotals;
  /** Set if another reading of the table would give the same amount. */
  readonly doubt?: (unstated: Unstated) => ReadingDoubt | undefined;
}

export interface Mistake {
  readonly kind: FindingKind;
  /** Each way in which this mistake could have been made on that invoice. It may leave out those that cannot fit. */
  readonly variants: (right: RightInvoice, deviation: Deviation) => Variant[];
}

export const withExtra = (totals: InvoiceTotals, { extra }: RightInvoice): InvoiceTotals => ({
  exkl: totals.exkl.plus(extra.exkl),
  inkl: totals.inkl.plus(extra.inkl),
});

/** No variant if the mistake leads to something that has no price. */
export function repriced(
  right: RightInvoice,
  describe: () => string,
  parts: () => readonly InvoicePart[],
): Variant[] {
  const invoice = attempt(() => invoiceOf(parts()));
  return invoice instanceof FjvError ? [] : [{ describe, totals: withExtra(invoice.totals, right) }];
}

export const withDelivery = (
  right: RightInvoice,
  describe: () => string,
  change: Partial<Delivery>,
): Variant[] =>
  repriced(right, describe, () => invoiceParts(usageOver(right.times, { ...right.delivery, ...change })));

export const withParts = (
  right: RightInvoice,
  describe: () => string,
  change: (part: InvoicePart) => Partial<InvoicePart>,
): Variant[] =>
  repriced(right, describe, () => right.invoice.parts.map((part) => ({ ...part, ...change(part) })));

export const withPrices = (
  right: RightInvoice,
  describe: () => string,
  change: (part: InvoicePart) => readonly Price[],
): Variant[] => withParts(right, describe, (part) => ({ level: levelWith(part.level.from, change(part)) }));

/** For a mistake that leaves the quantities alone. `change` gives a line's unrounded amount, if it is another. */
export function withAmounts(
  right: RightInvoice,
  describe: () => string,
  change: (line: InvoiceLine) => Exact | undefined,
): Variant {
  const lines = right.invoice.lines.map((line): InvoiceLine => {
    const amount = change(line);
    if (!amount) return line;
    const { price, quantity } = line.charge;
    return { part: line.part, charge: { price, quantity, amount }, amount: amount.round(2) };
  });
  return { describe, totals: withExtra(totalsOfLines(lines), right) };
}

/** The part that a description takes its figures from. */
export const lastPartOf = ({ invoice }: RightInvoice): InvoicePart => invoice.parts.at(-1) as InvoicePart;
