import {
  compareInvoice,
  DEFAULT_TOLERANCE,
  type BilledInvoice,
  type ComparedInvoice,
} from "../../engine/audit/check-invoice";
import { settledDeviations } from "../../engine/audit/credit-notes";
import type { Finding } from "../../engine/audit/finding";
import { sequenceFindings } from "../../engine/audit/sequence";
import { attempt, FjvError } from "../../engine/error";
import { Exact } from "../../engine/exact";
import { cancelledInvoices, entriesOf, type InvoiceEntry as Entry } from "../../input/invoices/cancelled";
import { readInvoiceTable, type InvoiceTable, type TableInvoice } from "../../input/invoices/invoices";
import type { Steps } from "../../input/steps";
import type { Doubts } from "../../input/table/doubts";
import type { Argument } from "../../input/values/cell";
import { readQuantity } from "../../input/values/numbers";
import { option } from "../../input/values/options";
import type { PickedList } from "../shared/pick-tariff";
import { rowLists } from "../shared/row-lists";
import type { AuditOptions } from "./reading";

/** An invoice with its list, ready to be priced. */
export interface ListedInvoice {
  readonly list: PickedList;
  readonly billedInvoice: BilledInvoice;
}

/** A table of invoices, and what they show about each other. The maps go by the number of an invoice's first row. */
export interface Ledger extends InvoiceTable {
  readonly tolerance: Exact;
  /** About the table as a whole. They are complete once every invoice is priced. */
  readonly doubts?: Doubts;
  /** Credited and voided invoices, their credit notes, and rows that only correct another invoice's amount. */
  readonly cancelled: ReadonlyMap<number, Finding>;
  /** Invoices whose deviation a later row has undone. */
  readonly settled: ReadonlyMap<number, Finding>;
  /** Credit notes that cancel nothing. */
  readonly loneCredits: ReadonlySet<number>;
  /** The invoices for heat that still count. */
  readonly standing: readonly TableInvoice[];
  readonly inSequence: ReadonlyMap<number, readonly Finding[]>;
  /** An amount that cannot be read counts as 0. */
  readonly withList: (invoice: TableInvoice) => ListedInvoice | FjvError;
  readonly compare: (invoice: TableInvoice) => ComparedInvoice | FjvError;
}

function hasNoUse({ invoice }: Entry): boolean {
  const use = invoice.statedUse();
  return use instanceof Exact && use.isZero();
}

export function* openLedger(argument: Argument, priceList: Argument, settings: AuditOptions): Steps<Ledger> {
  const { options } = settings;
  const tolerance =
    option(options, "tolerans", (cell, name) => readQuantity(cell, name, "money").value) ?? DEFAULT_TOLERANCE;
  const table = readInvoiceTable(argument, settings);
  const { invoices, hasListColumn, hasAmounts } = table;
  const listOf = ({ list }: TableInvoice): TableInvoice["list"] => list;
  const pickList = rowLists({ hasListColumn, listOf }, priceList, options.lista, true);
  yield 0.6;

  const withList: Ledger["withList"] = (invoice) => {
    const { period, billed } = invoice;
    if (period instanceof FjvError) return period;
    return attempt(() => {
      const list = pickList(invoice);
      const amount = billed instanceof FjvError ? Exact.ZERO : billed;
      return { list, billedInvoice: invoice.read(list.history, period, amount) };
    });
  };
  const compare: Ledger["compare"] = (invoice) => {
    const listed = withList(invoice);
    if (listed instanceof FjvError) return listed;
    return attempt(() => compareInvoice(listed.list.history, listed.billedInvoice, tolerance));
  };
  const differenceOf = ({ invoice }: Entry): Exact | undefined => {
    const compared = invoice.billed instanceof FjvError ? invoice.billed : compare(invoice);
    return compared instanceof FjvError ? undefined : compared.difference;
  };

  const entries = entriesOf(table);
  const cancelled = cancelledInvoices(table, entries);
  const uncancelled = (): Entry[] => entries.filter(({ row }) => !cancelled.has(row));
  const settled = settledDeviations(hasAmounts ? uncancelled() : [], { hasNoUse, differenceOf, tolerance });
  for (const entry of settled.size > 0 ? entries : []) {
    const found = settled.get(entry.row);
    if (found && hasNoUse(entry) && settled.delete(entry.row)) cancelled.set(entry.row, found);
  }
  yield 0.8;

  // A negative amount is an invoice like any other if the list gives it, as a large bonus can.
  const isLoneCredit = (entry: Entry): boolean =>
    entry.amount.isNegative() &&
    !settled.has(entry.row) &&
    (differenceOf(entry)?.abs().isAbove(tolerance) ?? true);
  const loneCredits = new Set(
    uncancelled()
      .filter(isLoneCredit)
      .map(({ row }) => row),
  );
  for (const { row, period, billed } of invoices) {
    if (period instanceof FjvError && billed instanceof Exact && billed.isNegative()) loneCredits.add(row);
  }
  const standing = uncancelled().filter(({ invoice, row }) => !invoice.heatless && !loneCredits.has(row));
  return {
    ...table,
    tolerance,
    doubts: settings.choices.doubts,
    cancelled,
    settled,
    loneCredits,
    standing: standing.map(({ invoice }) => invoice),
    inSequence: sequenceFindings(standing),
    withList,
    compare,
  };
}

/** Who an invoice is to and where it stands in its table. */
export interface InvoiceIdentity extends Pick<TableInvoice, "row" | "rows" | "account" | "labels"> {
  /** Exactly as given. */
  readonly customer: TableInvoice["name"];
}

/** A further line of the invoice that starts on row `includedIn`. */
export interface IncludedRow {
  readonly customer: TableInvoice["name"];
  readonly includedIn: number;
}

/** A result for each row of the table: the invoice's on its first row, and nothing for an empty row or a total. */
export function byRow<Result extends InvoiceIdentity>(
  { rows }: Pick<Ledger, "rows">,
  results: readonly Result[],
): (Result | IncludedRow | undefined)[] {
  const top = rows[0]?.number ?? 1;
  const lined = rows.map((): Result | IncludedRow | undefined => undefined);
  for (const result of results) {
    for (const { number } of result.rows)
      lined[number - top] =
        number === result.row ? result : { customer: result.customer, includedIn: result.row };
  }
  return lined;
}
