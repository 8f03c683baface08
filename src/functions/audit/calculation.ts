import {
  checkInvoice,
  DEFAULT_TOLERANCE,
  type Amount,
  type InvoiceCheck,
} from "../../engine/audit/check-invoice";
import { cancellations } from "../../engine/audit/credit-notes";
import { finding, type Finding } from "../../engine/audit/finding";
import { sequenceFindings } from "../../engine/audit/sequence";
import {
  cancelledVerdict,
  faultVerdict,
  heatlessVerdict,
  judgeCheck,
  LONE_CREDIT_VERDICT,
  type Verdict,
} from "../../engine/audit/verdict";
import type { Period } from "../../engine/calendar";
import { attempt, FjvError } from "../../engine/error";
import { Exact } from "../../engine/exact";
import { titleOf } from "../../engine/tariff/price-list";
import { newestOf } from "../../engine/tariff/price-history";
import type { VatBasis } from "../../engine/vat";
import { readInvoiceTable, type TableInvoice } from "../../input/invoices/invoices";
import type { Row } from "../../input/table/table";
import type { Argument, Cell } from "../../input/values/cell";
import { readQuantity } from "../../input/values/numbers";
import { option } from "../../input/values/options";
import { listsAtHand } from "../shared/list-range";
import type { PickedList } from "../shared/pick-tariff";
import { rowLists } from "../shared/row-lists";
import { readAuditOptions } from "./reading";

export interface AuditedInvoice extends Verdict {
  readonly customer: Cell;
  readonly period?: Period;
  readonly billed: Amount | FjvError;
  /** Or why the invoice is not recomputed, which for a credit note is no fault. */
  readonly check: InvoiceCheck | FjvError;
}

/** A further line of the invoice that starts on row `includedIn`. */
export interface IncludedRow {
  readonly customer: Cell;
  readonly includedIn: number;
}

/** Nothing for an empty row or a total. */
export type AuditedRow = AuditedInvoice | IncludedRow | undefined;

export const isInvoice = (row: AuditedRow): row is AuditedInvoice => row !== undefined && "status" in row;

/** A table of invoices, ready to be judged row by row. */
export interface Audit {
  readonly rows: readonly Row[];
  readonly basis: VatBasis;
  /** The invoice that a row of data belongs to. */
  readonly judge: (row: Row) => AuditedInvoice;
  readonly judgeRow: (row: Row) => AuditedRow;
}

/** What the invoices show about each other, by the number of each one's first row. */
interface Relations {
  readonly cancelled: ReadonlyMap<number, Finding>;
  readonly inSequence: ReadonlyMap<number, readonly Finding[]>;
}

function relate(
  invoices: readonly TableInvoice[],
  isCreditNote: (invoice: TableInvoice) => boolean,
): Relations {
  const dated = invoices.flatMap((invoice) => {
    const { rows, customer, account, invoiceNumber, period, billed } = invoice;
    if (period instanceof FjvError) return [];
    const amount = billed instanceof FjvError ? Exact.ZERO : billed;
    return [{ invoice, row: rows[0].number, customer, account, invoiceNumber, period, amount }];
  });
  const cancelled = cancellations(dated);
  const standing = dated.filter(
    ({ invoice, row }) => !cancelled.has(row) && !invoice.heatless && !isCreditNote(invoice),
  );
  return { cancelled, inSequence: sequenceFindings(standing) };
}

const listFindings = ({ fallback, history }: PickedList): Finding[] =>
  fallback
    ? [
        finding(
          "built-in-list",
          `den inbyggda listan ${titleOf(newestOf(history))} är använd, eftersom ingen i området passar`,
        ),
      ]
    : [];

const unreadFindings = ({ unread }: TableInvoice): Finding[] =>
  unread ? [finding("unread-column", unread.fields.detail as string)] : [];

export function prepareAudit(argument: Argument, priceList: Argument, val: Argument): Audit {
  const settings = readAuditOptions(val, listsAtHand(priceList));
  const { options } = settings;
  const tolerance =
    option(options, "tolerans", (cell, name) => readQuantity(cell, name, "money").value) ?? DEFAULT_TOLERANCE;
  const { rows, invoices, basis, doubt, hasListColumn } = readInvoiceTable(argument, settings);
  const pickList = rowLists(
    { hasListColumn, listOf: ({ list }: TableInvoice) => list },
    priceList,
    options.lista,
    true,
  );

  const check = (invoice: TableInvoice): InvoiceCheck | FjvError => {
    const { period, billed, unread } = invoice;
    if (period instanceof FjvError) return period;
    if (billed instanceof FjvError) return billed;
    return attempt(() => {
      const { history } = pickList(invoice);
      const checked = checkInvoice(history, invoice.read(history, period, billed), tolerance);
      return checked.causes.length > 0 ? (unread ?? doubt ?? checked) : checked;
    });
  };
  const isCreditNote = (invoice: TableInvoice): boolean => {
    if (invoice.billed instanceof FjvError || !invoice.billed.isNegative()) return false;
    const checked = check(invoice);
    return checked instanceof FjvError || checked.causes.length > 0;
  };
  const { cancelled, inSequence } = relate(invoices, isCreditNote);

  const verdictWithoutCheck = (invoice: TableInvoice): Verdict | undefined => {
    const cancellation = cancelled.get(invoice.rows[0].number);
    if (cancellation) return cancelledVerdict(cancellation);
    return isCreditNote(invoice)
      ? LONE_CREDIT_VERDICT
      : invoice.heatless && heatlessVerdict(invoice.heatless);
  };
  const judgeInvoice = (invoice: TableInvoice): AuditedInvoice => {
    const customer = invoice.name;
    const billed = invoice.billed instanceof FjvError ? invoice.billed : { value: invoice.billed, basis };
    const period = invoice.period instanceof FjvError ? undefined : invoice.period;
    const unchecked = verdictWithoutCheck(invoice);
    if (unchecked) return { customer, period, billed, check: new FjvError(unchecked.reason), ...unchecked };
    const checked = check(invoice);
    if (checked instanceof FjvError)
      return { customer, period, billed, check: checked, ...faultVerdict(checked) };
    const inTable = [
      ...(inSequence.get(invoice.rows[0].number) ?? []),
      ...listFindings(pickList(invoice)),
      ...unreadFindings(invoice),
    ];
    return {
      customer,
      period: checked.right.delivery.period,
      billed,
      check: checked,
      ...judgeCheck(checked, inTable),
    };
  };

  const invoiceOn = new Map<Row, TableInvoice>();
  for (const invoice of invoices) for (const row of invoice.rows) invoiceOn.set(row, invoice);
  const judgeRow = (row: Row): AuditedRow => {
    const invoice = invoiceOn.get(row);
    if (!invoice || row === invoice.rows[0]) return invoice && judgeInvoice(invoice);
    return { customer: invoice.name, includedIn: invoice.rows[0].number };
  };
  return { rows, basis, judge: (row) => judgeInvoice(invoiceOn.get(row) as TableInvoice), judgeRow };
}
