import { invoiceOf, totalsOf, vatTermsOf } from "../billing/invoice";
import { invoiceParts, periodMonths, pricedPeriod, usageOver, type Delivery } from "../billing/invoice-parts";
import { sumOfLines } from "../billing/statement";
import type { Supply } from "../billing/supply";
import { attempt, FjvError } from "../error";
import { Exact } from "../exact";
import { formatKronor, formatPercent, isoDate, listInWords } from "../swedish";
import type { PriceHistory } from "../tariff/price-history";
import { vatLabel, type VatBasis } from "../vat";
import { findMistakes, findOtherCauses } from "./causes";
import { finding, hasFinding, type Finding } from "./finding";
import {
  differingFinding,
  differingPosts,
  otherLineFindings,
  repeatedLineFindings,
  type BilledLines,
  type ComparedPost,
} from "./lines";
import { withExtra, type RightInvoice, type Unstated } from "./mistake";
import { proportionOf } from "./proportion";

export interface Amount {
  readonly value: Exact;
  readonly basis: VatBasis;
}

export interface BilledInvoice {
  readonly delivery: Delivery;
  readonly billed: Amount;
  /** Added to the computed amount. */
  readonly extras: readonly Amount[];
  /** The VAT that the table gives beside the amount. */
  readonly vat?: Exact;
  /** The VAT rates that the table gives for the heat. */
  readonly vatRates?: readonly Exact[];
  /** The days on which the customer is supplied. */
  readonly supply?: Supply;
  readonly lines?: BilledLines;
  /** The headers of amounts beside the billed one that are not among the extras. */
  readonly uncounted?: readonly string[];
  readonly isPreliminary: boolean;
  readonly unstated: Unstated;
  /** Other ways in which the table may be meant. One of them is taken only if it makes the amount right. */
  readonly otherReadings: () => readonly Partial<BilledInvoice>[];
}

/** Amounts are in the VAT basis of the billed one. */
interface Comparison {
  readonly right: RightInvoice;
  readonly billed: Amount;
  readonly computed: Exact;
  readonly difference: Exact;
}

export interface ComparedInvoice extends Comparison {
  readonly reading: BilledInvoice;
}

export interface InvoiceCheck extends Comparison {
  /** Empty if the amount is within the tolerance. */
  readonly causes: readonly Finding[];
  /** What else the invoice itself shows. */
  readonly remarks: readonly Finding[];
}

export const DEFAULT_TOLERANCE = Exact.ONE;

const NO_EXTRA = { exkl: Exact.ZERO, inkl: Exact.ZERO };
const PRELIMINARY = finding("preliminary", "förbrukningen är beräknad och ska avräknas");
const ZERO_USE = finding("zero-use", "0 kWh är debiterat, så kontrollera mätaren");

function compare(history: PriceHistory, reading: BilledInvoice): ComparedInvoice {
  const { delivery, billed, extras } = reading;
  const times = periodMonths(history, delivery);
  const invoice = invoiceOf(invoiceParts(usageOver(times, delivery)));
  const { vatRate } = vatTermsOf(invoice);
  const extra = extras
    .map(({ value, basis }) => totalsOf(value.round(2), { vatBasis: basis, vatRate }))
    .reduce((a, b) => ({ exkl: a.exkl.plus(b.exkl), inkl: a.inkl.plus(b.inkl) }), NO_EXTRA);
  const right = { history, delivery, times, invoice, extra };
  const computed = withExtra(invoice.totals, right)[billed.basis];
  return { reading, right, billed, computed, difference: billed.value.minus(computed).round(2) };
}

const deviates = ({ difference }: Comparison, tolerance: Exact): boolean =>
  difference.abs().isAbove(tolerance);

/** Recomputes an invoice, in the reading of the table that makes its amount right if there is one. */
export function compareInvoice(
  history: PriceHistory,
  invoice: BilledInvoice,
  tolerance: Exact,
): ComparedInvoice {
  const first = compare(history, invoice);
  for (const change of deviates(first, tolerance) ? invoice.otherReadings() : []) {
    const other = attempt(() => compare(history, { ...invoice, ...change }));
    if (!(other instanceof FjvError) && !deviates(other, tolerance)) return other;
  }
  return first;
}

/** Whether the invoice would be right with each of its doubled lines only once. */
function isOverByRepeats(
  right: RightInvoice,
  { repeated = [], basis }: BilledLines,
  excess: Amount,
): boolean {
  if (!repeated[0]) return false;
  const copies = totalsOf(sumOfLines(repeated), {
    vatBasis: basis,
    vatRate: vatTermsOf(right.invoice).vatRate,
  });
  return !copies[excess.basis].minus(excess.value).abs().isAbove(DEFAULT_TOLERANCE);
}

function findCauses(
  { right, billed, computed, difference }: Comparison,
  { lines, unstated }: BilledInvoice,
  posts: readonly ComparedPost[],
): Finding[] {
  // A line that we could not place may be the very post that seems to be missing.
  if (lines?.unpriced.length && posts.some((post) => !post.billed))
    return otherLineFindings({ fees: [], unpriced: lines.unpriced });
  if (lines && isOverByRepeats(right, lines, { value: difference, basis: billed.basis }))
    return repeatedLineFindings(lines, false);
  const deviation = {
    right,
    basis: billed.basis,
    billed: billed.value,
    computed,
    proportion: proportionOf(right.invoice, difference, billed.basis),
  };
  const mistakes = findMistakes(deviation, unstated);
  return mistakes.length > 0
    ? mistakes
    : findOtherCauses(deviation, !posts.some(({ isFee }) => isFee), unstated);
}

function lineRemarks(
  lines: BilledLines,
  posts: readonly ComparedPost[],
  causes: readonly Finding[],
): Finding[] {
  // With the right sum, a post that has no line is part of another.
  const isMerged = causes.length === 0 && posts.some((post) => !post.billed);
  const isExplained = (["season-split", "missing-vat", "double-vat", "repeated-line"] as const).some((kind) =>
    hasFinding(causes, kind),
  );
  return [
    ...(posts.length > 0 && !isMerged && !isExplained ? [differingFinding(posts, lines.basis)] : []),
    ...otherLineFindings(lines).filter(({ kind }) => !hasFinding(causes, kind)),
    ...repeatedLineFindings(lines, causes.length === 0).filter(({ kind }) => !hasFinding(causes, kind)),
  ];
}

/** An amount without VAT is right whatever VAT was added to it. Extra amounts may be free of VAT. */
function vatRemarks({ right, billed }: Comparison, vat: Exact | undefined, tolerance: Exact): Finding[] {
  if (!vat || billed.basis === "inkl") return [];
  const { vatRate } = vatTermsOf(right.invoice);
  const [onAll, onHeat] = [billed.value.times(vatRate), billed.value.minus(right.extra.exkl).times(vatRate)];
  const miss = Exact.max(Exact.min(onAll, onHeat).minus(vat), vat.minus(Exact.max(onAll, onHeat)));
  return miss.isAbove(tolerance)
    ? [finding("wrong-vat", `momsen är ${formatKronor(vat)} mot beräknat ${formatKronor(onAll)}`)]
    : [];
}

function vatRateRemarks({ right }: Comparison, rates: readonly Exact[] = []): Finding[] {
  const other = rates.find((rate) => !right.invoice.parts.some(({ list }) => list.vatRate.equals(rate)));
  if (!other) return [];
  const due = formatPercent(vatTermsOf(right.invoice).vatRate);
  return [finding("wrong-vat-rate", `värmen har ${formatPercent(other)} moms, men prislistan har ${due}`)];
}

function supplyRemarks({ right }: Comparison, { first, last }: Supply = {}): Finding[] {
  if (first === undefined && last === undefined) return [];
  const billed = pricedPeriod(right.delivery);
  const outside = [
    ...(first !== undefined && billed.first < first ? [`före kundens start, ${isoDate(first)}`] : []),
    ...(last !== undefined && billed.last > last ? [`efter kundens slutdatum, ${isoDate(last)}`] : []),
  ];
  return outside[0] ? [finding("outside-supply", `fakturan gäller dagar ${listInWords(outside)}`)] : [];
}

/** `Övrigt` is in the billed amount's basis. The other one is only offered. */
function extraRemarks(history: PriceHistory, invoice: BilledInvoice, tolerance: Exact): Finding[] {
  if (!invoice.unstated.extraBasis || !invoice.extras[0]) return [];
  const basis: VatBasis = invoice.billed.basis === "inkl" ? "exkl" : "inkl";
  const extras = invoice.extras.map(({ value }) => ({ value, basis }));
  if (deviates(compare(history, { ...invoice, extras }), tolerance)) return [];
  return [finding("extra-lines", `beloppet stämmer om rubriken Övrigt ska vara "Övrigt ${vatLabel(basis)}"`)];
}

/** Recomputes an invoice and, if it deviates, recomputes it again under each known mistake. */
export function checkInvoice(
  history: PriceHistory,
  billedInvoice: BilledInvoice,
  tolerance: Exact,
): InvoiceCheck {
  const comparison = compareInvoice(history, billedInvoice, tolerance);
  const { reading: invoice, right, billed, computed, difference } = comparison;
  const { lines, uncounted = [] } = invoice;
  const lineTolerance = Exact.max(tolerance, DEFAULT_TOLERANCE);
  const posts = lines?.priced.length ? differingPosts(right.invoice, lines, lineTolerance) : [];
  const causes = deviates(comparison, tolerance) ? findCauses(comparison, invoice, posts) : [];
  const remarks = lines ? lineRemarks(lines, posts, causes) : [];
  remarks.push(
    ...(causes[0]
      ? extraRemarks(history, invoice, tolerance)
      : vatRemarks(comparison, invoice.vat, lineTolerance)),
    ...vatRateRemarks(comparison, invoice.vatRates),
    ...supplyRemarks(comparison, invoice.supply),
  );
  if (uncounted[0])
    remarks.push(
      finding(
        "extra-lines",
        `beloppet under ${listInWords([...new Set(uncounted)])} är inte lagt till det beräknade`,
      ),
    );
  if (invoice.isPreliminary) remarks.push(PRELIMINARY);
  if (right.delivery.energy.isZero()) remarks.push(ZERO_USE);
  return { right, billed, computed, difference, causes, remarks };
}
