import { Exact } from "../exact";
import { formatKronor, listInWords } from "../swedish";
import { finding, referringTo, type Finding } from "./finding";
import { groupBy, periodKey } from "./grouping";
import type { SequenceEntry } from "./sequence";

export interface BilledEntry extends SequenceEntry {
  /** Kronor, or kWh in a table without amounts. A credit note's is negative. */
  readonly amount: Exact;
  /** The table's status column says that the invoice is void. */
  readonly isVoided: boolean;
}

export const LONE_CREDIT_NOTE = finding(
  "credit-note",
  "ingen faktura i tabellen har samma kund och period och motsatt belopp",
);

export const VOIDED = finding("voided", "fakturan gäller inte, enligt tabellens status");

const reversalKey = ({ account, period, amount }: BilledEntry): string | undefined =>
  account === undefined ? undefined : `${account}\n${periodKey(period)} ${amount.abs().toNumber()}`;

/** Pairs each credit note with the nearest invoice above it, or else below. Returns those left over. */
function pairUp(entries: readonly BilledEntry[], findings: Map<number, Finding>): BilledEntry[] {
  const open: BilledEntry[] = [];
  for (const entry of entries) {
    const isNote = entry.amount.isNegative();
    const other = open.at(-1);
    if (!other || other.amount.isNegative() === isNote) {
      open.push(entry);
      continue;
    }
    open.pop();
    const [note, invoice] = isNote ? [entry, other] : [other, entry];
    findings.set(
      invoice.row,
      referringTo(note, "credited", `hela beloppet är krediterat på rad ${note.row}`),
    );
    findings.set(note.row, referringTo(invoice, "credit-note", `den tar ut fakturan på rad ${invoice.row}`));
  }
  return open;
}

/** Each invoice that a credit note cancels, and that note, by row. */
export function cancellations(entries: readonly BilledEntry[]): Map<number, Finding> {
  const findings = new Map<number, Finding>();
  if (!entries.some(({ amount }) => amount.isNegative())) return findings;
  for (const group of groupBy(entries, reversalKey)) {
    // A ledger may both void an invoice and credit it. That note must not cancel the new invoice too.
    pairUp(
      group.filter(({ amount, isVoided }) => isVoided !== amount.isNegative()),
      findings,
    );
    pairUp(
      group.filter(({ row, isVoided }) => !isVoided && !findings.has(row)),
      findings,
    );
  }
  return findings;
}

/** What `settledDeviations` asks of an entry, and only where it may matter. */
export interface Settling<Entry> {
  readonly hasNoUse: (entry: Entry) => boolean;
  /** Billed less computed. Nothing if the invoice cannot be computed. */
  readonly differenceOf: (entry: Entry) => Exact | undefined;
  readonly tolerance: Exact;
}

function recordSettled(
  invoice: BilledEntry,
  corrections: readonly BilledEntry[],
  difference: Exact,
  findings: Map<number, Finding>,
): void {
  const rows = listInWords(corrections.map(({ row }) => String(row)));
  const wrong = `${formatKronor(difference.abs())} för ${difference.isNegative() ? "lite" : "mycket"}`;
  const [first] = corrections as [BilledEntry];
  findings.set(
    invoice.row,
    referringTo(first, "corrected", `${wrong} debiterades, och det är rättat på rad ${rows}`),
  );
  for (const { row } of corrections)
    findings.set(row, referringTo(invoice, "corrected", `raden rättar fakturan på rad ${invoice.row}`));
}

/** Bounds the search, which compares every invoice of a period with every row without use. */
const MOST_CORRECTIONS = 50;

/** Each invoice whose deviation is undone by one row without use, or by all of them together, and those rows. */
export function settledDeviations<Entry extends BilledEntry>(
  entries: readonly Entry[],
  { hasNoUse, differenceOf, tolerance }: Settling<Entry>,
): Map<number, Finding> {
  const findings = new Map<number, Finding>();
  const useless = new Set(entries.filter((entry) => !entry.amount.isZero() && hasNoUse(entry)));
  const keyOf = (account: string | undefined, { period }: Entry): string =>
    `${account}\n${periodKey(period)}`;
  const byKey = new Map(
    groupBy([...useless], (entry) =>
      entry.account === undefined ? undefined : keyOf(entry.account, entry),
    ).map((group) => [keyOf(group[0].account, group[0]), group.slice(0, MOST_CORRECTIONS)]),
  );
  for (const invoice of byKey.size > 0 ? entries : []) {
    if (useless.has(invoice) || invoice.account === undefined) continue;
    // A correction may name the customer and leave out the site.
    const open = [...new Set([invoice.account, invoice.customer])]
      .flatMap((account) => byKey.get(keyOf(account, invoice)) ?? [])
      .filter(({ row }) => !findings.has(row));
    const difference = open[0] && differenceOf(invoice);
    if (!difference?.abs().isAbove(tolerance)) continue;
    const corrections = [...open.map((one) => [one]), open].find(
      (rows) =>
        !difference
          .plus(Exact.sum(rows.map(({ amount }) => amount)))
          .abs()
          .isAbove(tolerance),
    );
    if (corrections) recordSettled(invoice, corrections, difference, findings);
  }
  return findings;
}
