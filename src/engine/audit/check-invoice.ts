import { invoiceFor, totalsOf, vatTermsOf } from "../billing/invoice";
import type { Delivery } from "../billing/invoice-parts";
import { Exact } from "../exact";
import { OUTDATED_LIST, outdatedReason } from "../tariff/list-notes";
import type { PriceHistory } from "../tariff/price-history";
import type { VatBasis } from "../vat";
import { lastPartOf, withExtra, type RightInvoice } from "./mistake";
import { MISTAKES } from "./mistakes";
import { describeUnknown } from "./unknown-cause";

export interface Amount {
  readonly value: Exact;
  readonly basis: VatBasis;
}

export interface BilledInvoice {
  readonly history: PriceHistory;
  readonly delivery: Delivery;
  readonly billed: Amount;
  readonly extra?: Amount;
}

/** A cause of a deviation, or a reason to look at an invoice. */
export interface Finding {
  readonly name: string;
  readonly figures: string;
}

/** Amounts are in the VAT basis of the billed one. */
export interface InvoiceCheck {
  readonly right: RightInvoice;
  readonly billed: Amount;
  readonly computed: Exact;
  readonly difference: Exact;
  /** Empty if the amount is within the tolerance. */
  readonly causes: readonly Finding[];
}

export const DEFAULT_TOLERANCE = Exact.ONE;
export const UNKNOWN_CAUSE = "Okänd";

/** Leaves room for öresavrundning and for lines rounded another way. */
const MATCH = Exact.ONE;

function mistakesGiving(billed: Amount, computed: Exact, right: RightInvoice): Finding[] {
  return MISTAKES.flatMap(({ name, variants }) => {
    const matches = variants(right)
      .map(({ figures, totals }) => ({
        figures,
        miss: totals[billed.basis].minus(billed.value).abs(),
        effect: totals[billed.basis].minus(computed).abs(),
      }))
      // A mistake too small to tell from rounding counts only if it fits to the öre.
      .filter(({ miss, effect }) => miss.isZero() || (!miss.isAbove(MATCH) && effect.isAbove(MATCH)))
      .sort((a, b) => a.miss.compare(b.miss));
    return matches.slice(0, 1).map(({ figures }) => ({ name, figures }));
  });
}

function unknownCauses(billed: Amount, computed: Exact, right: RightInvoice): Finding[] {
  const { basis } = billed;
  const { list, period } = lastPartOf(right);
  const figures = billed.value.equals(computed.round(0))
    ? "beloppet är det beräknade, avrundat till hela kronor"
    : describeUnknown(right, { amount: billed.value.minus(right.extra[basis]), basis });
  const age = outdatedReason(list, period.last);
  return [{ name: UNKNOWN_CAUSE, figures }, ...(age ? [{ name: OUTDATED_LIST, figures: age }] : [])];
}

/** Recomputes an invoice and, if it deviates, recomputes it again under each known mistake. */
export function checkInvoice(
  { history, delivery, billed, extra }: BilledInvoice,
  tolerance: Exact,
): InvoiceCheck {
  const invoice = invoiceFor(history, delivery);
  const extraTerms = { vatBasis: extra?.basis ?? billed.basis, vatRate: vatTermsOf(invoice).vatRate };
  const right = {
    history,
    delivery,
    invoice,
    extra: totalsOf(extra?.value.round(2) ?? Exact.ZERO, extraTerms),
  };
  const computed = withExtra(invoice.totals, right)[billed.basis];
  const difference = billed.value.minus(computed).round(2);
  if (!difference.abs().isAbove(tolerance)) return { right, billed, computed, difference, causes: [] };
  const mistakes = mistakesGiving(billed, computed, right);
  const causes = mistakes.length > 0 ? mistakes : unknownCauses(billed, computed, right);
  return { right, billed, computed, difference, causes };
}
