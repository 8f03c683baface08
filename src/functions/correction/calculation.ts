import type { ComparedInvoice } from "../../engine/audit/check-invoice";
import { correctedDays, correctedDelivery, covers } from "../../engine/audit/correction";
import type { Finding } from "../../engine/audit/finding";
import { otherLineFindings } from "../../engine/audit/lines";
import { invoiceOf, type Invoice } from "../../engine/billing/invoice";
import { invoiceParts, usageOver } from "../../engine/billing/invoice-parts";
import { quantitiesOf, type Quantities } from "../../engine/audit/plausibility";
import { sliceNotes } from "../../engine/billing/slices";
import type { Period } from "../../engine/calendar";
import { attempt, FjvError, refusal } from "../../engine/error";
import { Exact } from "../../engine/exact";
import type { Note } from "../../engine/note";
import type { PriceHistory } from "../../engine/tariff/price-history";
import type { VatBasis } from "../../engine/vat";
import type { TableInvoice } from "../../input/invoices/invoices";
import { mapInSteps, stretch, type Steps } from "../../input/steps";
import type { Argument } from "../../input/values/cell";
import { byRow, openLedger, type IncludedRow, type InvoiceIdentity, type Ledger } from "../audit/ledger";
import { readAuditOptions } from "../audit/reading";
import { listsAtHand } from "../shared/list-range";
import { pickRecipient } from "./recipient";
import type { CorrectionRequest } from "./request";

/** An invoice without `Övrigt`, on one set of quantities. */
export interface PricedQuantities {
  readonly quantities: Quantities;
  readonly amount: Exact;
}

/**
 * - `corrected`: `after` has the right quantities.
 * - `other-customer`, `other-period`: the request is not about it, and `difference` is 0.
 * - `void`: it is cancelled, cancels or corrects another, or is not for heat. It has no amounts.
 * - `fault`: it cannot be corrected.
 */
export type Treatment = "corrected" | "other-customer" | "other-period" | "void" | "fault";

export interface CorrectedInvoice extends InvoiceIdentity {
  readonly period?: Period;
  readonly treatment: Treatment;
  readonly before?: PricedQuantities;
  readonly after?: PricedQuantities;
  /** After less before, so a refund is negative. */
  readonly difference?: Exact;
  /** Why it cannot be priced. An invoice that the request is not about may have one too. */
  readonly fault?: FjvError;
  readonly history?: PriceHistory;
  /** What was billed beyond `before` and `Övrigt`, in the table's VAT basis. Absent within the tolerance. */
  readonly misbilled?: Exact;
  /** Why it is void, or what to check before money is paid: a duplicate, an overlap, an earlier correction. */
  readonly findings?: readonly Finding[];
  readonly isPreliminary?: boolean;
  /** Such as that the right effekt is raised to the list's minimum. */
  readonly notes?: readonly Note[];
}

export interface Corrections {
  readonly ledger: Ledger;
  readonly request: CorrectionRequest;
  readonly basis: VatBasis;
  readonly invoices: readonly CorrectedInvoice[];
  /** One for each row below the header. */
  readonly rows: readonly (CorrectedInvoice | IncludedRow | undefined)[];
  /** The sum of the differences. It lacks the invoices whose treatment is `fault`. */
  readonly total: Exact;
}

type Outcome = Omit<CorrectedInvoice, keyof InvoiceIdentity>;

const LONE_CREDIT = refusal(
  "Raden är en kreditering som inte tar ut någon faktura i tabellen. Ta med fakturan som den gäller, eller ta bort raden och dra av den själv.",
  { problem: "ambiguous", field: "fakturerat" },
);

/** The invoice on its own quantities. Only the billed amount can clear a column that may change what the row means. */
function priceAsBilled(ledger: Ledger, invoice: TableInvoice): ComparedInvoice | FjvError {
  if (ledger.loneCredits.has(invoice.row)) return LONE_CREDIT;
  const compared = ledger.compare(invoice);
  if (compared instanceof FjvError || !invoice.unread) return compared;
  return compared.difference.abs().isAbove(ledger.tolerance) ? invoice.unread : compared;
}

function warningsOn({ settled, inSequence }: Ledger, { row }: TableInvoice): Finding[] {
  const settlement = settled.get(row);
  const doubled = inSequence.get(row)?.filter(({ kind }) => kind !== "gap") ?? [];
  return settlement ? [settlement, ...doubled] : doubled;
}

function outcomeOf(
  ledger: Ledger,
  invoice: TableInvoice,
  isPicked: boolean,
  request: CorrectionRequest,
  basis: VatBasis,
): Outcome {
  const period = invoice.period instanceof FjvError ? undefined : invoice.period;
  const cancellation = ledger.cancelled.get(invoice.row);
  if (cancellation) return { period, treatment: "void", findings: [cancellation] };
  if (invoice.heatless && !ledger.loneCredits.has(invoice.row))
    return { period, treatment: "void", findings: otherLineFindings(invoice.heatless) };

  const compared = priceAsBilled(ledger, invoice);
  const days = compared instanceof FjvError ? period : correctedDays(compared.right.delivery, request);
  const isCovered = isPicked && (!days || attempt(() => covers(request, days)));
  if (isCovered instanceof FjvError) return { period, treatment: "fault", fault: isCovered };
  const treatment = isCovered ? "corrected" : isPicked ? "other-period" : "other-customer";
  if (compared instanceof FjvError)
    return isCovered
      ? { period, treatment: "fault", fault: compared }
      : { period, treatment, fault: compared, difference: Exact.ZERO };

  const { history, delivery, times, invoice: asBilled } = compared.right;
  const before = { quantities: quantitiesOf(delivery, history), amount: asBilled.totals[basis] };
  const right = isCovered ? correctedDelivery(delivery, request) : delivery;
  const repriced = isCovered
    ? attempt((): Invoice => invoiceOf(invoiceParts(usageOver(times, right))))
    : asBilled;
  if (repriced instanceof FjvError) return { period, treatment: "fault", fault: repriced, before, history };
  const after = isCovered
    ? { quantities: quantitiesOf(right, history), amount: repriced.totals[basis] }
    : before;
  const isMisbilled = invoice.billed instanceof Exact && compared.difference.abs().isAbove(ledger.tolerance);
  return {
    period: delivery.period,
    treatment,
    before,
    after,
    difference: after.amount.minus(before.amount),
    history,
    misbilled: isMisbilled ? compared.difference : undefined,
    findings: isCovered ? warningsOn(ledger, invoice) : undefined,
    isPreliminary: compared.reading.isPreliminary,
    notes: isCovered && request.capacity ? repriced.parts.flatMap(sliceNotes) : undefined,
  };
}

/** Corrects a table that is already read, such as an audit's `ledger`. */
export function* correctLedger(
  ledger: Ledger,
  request: CorrectionRequest,
  basis: VatBasis,
): Steps<Corrections> {
  const picked = pickRecipient(ledger.invoices, new Set(ledger.standing), request);
  const invoices = yield* mapInSteps(ledger.invoices, (invoice): CorrectedInvoice => {
    const { row, rows, account, labels, name: customer } = invoice;
    const identity = { row, rows, account, labels, customer };
    return Object.assign(outcomeOf(ledger, invoice, picked.has(invoice), request, basis), identity);
  });
  const total = Exact.sumBy(invoices, ({ difference }) => difference) ?? Exact.ZERO;
  return { ledger, request, basis, invoices, rows: byRow(ledger, invoices), total };
}

/** RATTELSE's calculation. `table`, `priceList` and `val` are its arguments. */
export function* correctInvoices(
  table: Argument,
  request: CorrectionRequest,
  priceList: Argument,
  basis: VatBasis,
  val: Argument,
): Steps<Corrections> {
  const settings = { ...readAuditOptions(val, listsAtHand(priceList), []), needsAmounts: false };
  const ledger = yield* stretch(openLedger(table, priceList, settings), 0, 0.3);
  return yield* stretch(correctLedger(ledger, request, basis), 0.3, 1);
}
