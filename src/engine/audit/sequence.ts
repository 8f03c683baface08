import type { Period } from "../calendar";
import { periodLabel } from "../swedish";
import { hasFinding, referringTo, type Finding } from "./finding";
import { groupBy, periodKey } from "./grouping";

/** What the other invoices need to know of one. */
export interface SequenceEntry {
  readonly row: number;
  readonly customer: string;
  /** Names the customer's site; absent if the invoice cannot be tied to one. */
  readonly account?: string;
  readonly invoiceNumber?: string;
  readonly period: Period;
}

type Flag = (entry: SequenceEntry, found: Finding) => void;

/** Stands only on the later copies of an invoice, so that a sheet's formula can sum them. */
export const ALREADY_BILLED = "perioden är redan fakturerad";

function flagSamePeriod([first, ...repeats]: readonly SequenceEntry[], flag: Flag): void {
  if (!first || !repeats[0]) return;
  flag(first, referringTo(repeats[0], "duplicate", `samma period som på rad ${repeats[0].row}`));
  const repeated = {
    ...referringTo(first, "duplicate", `${ALREADY_BILLED} på rad ${first.row}`),
    isRepeat: true,
  };
  for (const repeat of repeats) flag(repeat, repeated);
}

function flagSameNumber(copies: readonly SequenceEntry[], flag: Flag): void {
  const [first, second] = copies;
  if (!first || !second) return;
  for (const copy of copies) {
    const other = copy === first ? second : first;
    flag(copy, referringTo(other, "duplicate", `samma fakturanummer som på rad ${other.row}`));
  }
}

function flagPeriods(entries: readonly SequenceEntry[], flag: Flag): void {
  const sorted = entries.toSorted((a, b) => a.period.first - b.period.first || a.period.last - b.period.last);
  let reach: SequenceEntry[] = [];
  for (const copies of groupBy(sorted, ({ period }) => periodKey(period))) {
    flagSamePeriod(copies, flag);
    const [{ period, row }] = copies;
    const before = reach[0];
    if (before && period.first <= before.period.last) {
      for (const entry of copies)
        flag(entry, referringTo(before, "overlap", `perioden överlappar den på rad ${before.row}`));
      for (const entry of reach)
        flag(entry, referringTo({ row }, "overlap", `perioden överlappar den på rad ${row}`));
      // They are all flagged now, so one is enough to compare with.
      reach = [before];
    } else if (before && period.first > before.period.last + 1) {
      const days = { first: before.period.last + 1, last: period.first - 1 };
      const gap = { ...referringTo(before, "gap", `ingen faktura täcker ${periodLabel(days)}`), days };
      for (const entry of copies) flag(entry, gap);
    }
    if (!before || period.last > before.period.last) reach = copies;
  }
}

function flagNumbers(entries: readonly SequenceEntry[], flag: Flag): void {
  // One invoice may cover several sites of one customer.
  const isOneCustomer = entries.every(({ customer }) => customer === entries[0]?.customer);
  const groups = isOneCustomer ? groupBy(entries, ({ account }) => account ?? "") : [entries];
  for (const copies of groups) flagSameNumber(copies, flag);
}

/** Duplicates, overlaps and gaps among each site's invoices, by row. */
export function sequenceFindings(entries: readonly SequenceEntry[]): Map<number, Finding[]> {
  const findings = new Map<number, Finding[]>();
  const flag: Flag = ({ row }, found) => {
    const earlier = findings.get(row) ?? [];
    if (!hasFinding(earlier, found.kind)) findings.set(row, [...earlier, found]);
  };
  for (const group of groupBy(entries, ({ account }) => account)) flagPeriods(group, flag);
  for (const group of groupBy(entries, ({ invoiceNumber }) => invoiceNumber)) flagNumbers(group, flag);
  return findings;
}
