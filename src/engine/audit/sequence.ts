import type { Period } from "../calendar";
import { periodLabel } from "../swedish";
import type { Finding } from "./check-invoice";

/** What the other invoices need to know of one. */
export interface SequenceEntry {
  readonly row: number;
  readonly customer: string;
  /** Names the customer's site; absent if the invoice cannot be tied to one. */
  readonly account?: string;
  readonly invoiceNumber?: string;
  readonly period: Period;
}

type Flag = (entry: SequenceEntry, name: string, figures: string) => void;

function groupsOf(
  entries: readonly SequenceEntry[],
  keyOf: (entry: SequenceEntry) => string | undefined,
): SequenceEntry[][] {
  const groups = new Map<string, SequenceEntry[]>();
  for (const entry of entries) {
    const key = keyOf(entry);
    if (key !== undefined && !groups.get(key)?.push(entry)) groups.set(key, [entry]);
  }
  return [...groups.values()];
}

function flagCopies(copies: readonly SequenceEntry[], what: string, flag: Flag): void {
  const [first, second] = copies;
  if (!first || !second) return;
  for (const copy of copies)
    flag(copy, "Dubblett", `samma ${what} som på rad ${(copy === first ? second : first).row}`);
}

function flagPeriods(entries: readonly SequenceEntry[], flag: Flag): void {
  const sorted = entries.toSorted((a, b) => a.period.first - b.period.first || a.period.last - b.period.last);
  let reach: SequenceEntry[] = [];
  for (const copies of groupsOf(sorted, ({ period }) => `${period.first} ${period.last}`)) {
    flagCopies(copies, "period", flag);
    const [{ period, row }] = copies as [SequenceEntry];
    const before = reach[0];
    if (before && period.first <= before.period.last) {
      for (const entry of copies) flag(entry, "Överlapp", `perioden överlappar den på rad ${before.row}`);
      for (const entry of reach) flag(entry, "Överlapp", `perioden överlappar den på rad ${row}`);
      // They are all flagged now, so one is enough to compare with.
      reach = [before];
    } else if (before && period.first > before.period.last + 1) {
      const gap = periodLabel({ first: before.period.last + 1, last: period.first - 1 });
      for (const entry of copies) flag(entry, "Lucka", `ingen faktura täcker ${gap}`);
    }
    if (!before || period.last > before.period.last) reach = copies;
  }
}

function flagNumbers(entries: readonly SequenceEntry[], flag: Flag): void {
  // One invoice may cover several sites of one customer.
  const isOneCustomer = entries.every(({ customer }) => customer === entries[0]?.customer);
  const groups = isOneCustomer ? groupsOf(entries, ({ account }) => account ?? "") : [entries];
  for (const copies of groups) flagCopies(copies, "fakturanummer", flag);
}

/** Duplicates, overlaps and gaps among each site's invoices, by row. */
export function sequenceFindings(entries: readonly SequenceEntry[]): Map<number, Finding[]> {
  const findings = new Map<number, Finding[]>();
  const flag: Flag = ({ row }, name, figures) => {
    const earlier = findings.get(row) ?? [];
    if (!earlier.some((finding) => finding.name === name)) findings.set(row, [...earlier, { name, figures }]);
  };
  for (const group of groupsOf(entries, ({ account }) => account)) flagPeriods(group, flag);
  for (const group of groupsOf(entries, ({ invoiceNumber }) => invoiceNumber)) flagNumbers(group, flag);
  return findings;
}
