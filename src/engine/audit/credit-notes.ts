import type { Exact } from "../exact";
import { finding, type Finding } from "./finding";
import { groupBy } from "./grouping";
import type { SequenceEntry } from "./sequence";

export interface BilledEntry extends SequenceEntry {
  readonly amount: Exact;
}

export const LONE_CREDIT_NOTE = finding(
  "credit-note",
  "ingen faktura i tabellen har samma kund och period och motsatt belopp",
);

const reversalKey = ({ account, period, amount }: BilledEntry): string | undefined =>
  account === undefined ? undefined : `${account}\n${period.first} ${period.last} ${amount.abs().toFixed(2)}`;

/** Each invoice that a credit note cancels, and that note, by row. A note takes the nearest invoice above it, or else below. */
export function cancellations(entries: readonly BilledEntry[]): Map<number, Finding> {
  const findings = new Map<number, Finding>();
  if (!entries.some(({ amount }) => amount.isNegative())) return findings;
  for (const group of groupBy(entries, reversalKey)) {
    const open: BilledEntry[] = [];
    for (const entry of group) {
      const isNote = entry.amount.isNegative();
      const other = open.at(-1);
      if (!other || other.amount.isNegative() === isNote) {
        open.push(entry);
        continue;
      }
      open.pop();
      const [note, invoice] = isNote ? [entry, other] : [other, entry];
      findings.set(invoice.row, finding("credited", `hela beloppet är krediterat på rad ${note.row}`));
      findings.set(note.row, finding("credit-note", `den tar ut fakturan på rad ${invoice.row}`));
    }
  }
  return findings;
}
