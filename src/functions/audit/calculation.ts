import type { Argument, Cell } from "../../input/values/cell";
import { readInvoices } from "../../input/invoices/invoices";
import { allowsZeros } from "../../input/months/year-options";
import { readQuantity } from "../../input/values/numbers";
import { option, readOptions } from "../../input/values/options";
import type { Row } from "../../input/table/table";
import {
  checkInvoice,
  DEFAULT_TOLERANCE,
  type Amount,
  type InvoiceCheck,
} from "../../engine/audit/check-invoice";
import { sequenceFindings } from "../../engine/audit/sequence";
import { cancellations } from "../../engine/audit/credit-notes";
import {
  cancelledVerdict,
  faultVerdict,
  judgeCheck,
  LONE_CREDIT_VERDICT,
  type Verdict,
} from "../../engine/audit/verdict";
import type { Period } from "../../engine/calendar";
import { attempt, FjvError } from "../../engine/error";
import type { VatBasis } from "../../engine/vat";
import { readPriceHistory } from "../shared/price-list";
import { listOfRows } from "../shared/row-lists";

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

export function prepareAudit(invoices: Argument, priceList: Argument, optionsArgument: Argument): Audit {
  const options = readOptions(optionsArgument, ["tolerans", "nollor"]);
  const tolerance =
    option(options, "tolerans", (cell, name) => readQuantity(cell, name, "money").value) ?? DEFAULT_TOLERANCE;
  const table = readInvoices(invoices, allowsZeros(options));
  const historyOf = listOfRows(table, priceList, readPriceHistory);
  const entries = new Map(
    table.rows.flatMap((row) =>
      row.kind === "data" ? [[row, attempt(() => table.entryOf(row))] as const] : [],
    ),
  );
  const check = (row: Row): InvoiceCheck | FjvError =>
    attempt(() => {
      table.isPreliminary(row);
      const { period } = table.entryOf(row);
      return checkInvoice({ history: historyOf(row), ...table.figuresOf(row, period) }, tolerance);
    });
  const isCreditNote = (row: Row): boolean => {
    const billed = attempt(() => table.billedOf(row));
    if (billed instanceof FjvError || !billed.value.isNegative()) return false;
    const checked = check(row);
    return checked instanceof FjvError || checked.causes.length > 0;
  };
  const cancelled = cancellations(
    [...entries].flatMap(([row, entry]) => {
      const billed = attempt(() => table.billedOf(row));
      return entry instanceof FjvError || billed instanceof FjvError
        ? []
        : [{ ...entry, amount: billed.value }];
    }),
  );
  const inSequence = sequenceFindings(
    [...entries].flatMap(([row, entry]) =>
      entry instanceof FjvError || cancelled.has(entry.row) || isCreditNote(row) ? [] : [entry],
    ),
  );

  const judge = (row: Row): AuditedInvoice => {
    const entry = entries.get(row);
    const period = entry instanceof FjvError ? undefined : entry?.period;
    const facts = { customer: table.nameOf(row), period, billed: attempt(() => table.billedOf(row)) };
    const cancellation = cancelled.get(row.number);
    if (cancellation || isCreditNote(row)) {
      const verdict = cancellation ? cancelledVerdict(cancellation) : LONE_CREDIT_VERDICT;
      return { ...facts, ...verdict, check: new FjvError(verdict.reason) };
    }
    const checked = check(row);
    const verdict =
      checked instanceof FjvError
        ? faultVerdict(checked)
        : judgeCheck(checked, table.isPreliminary(row), inSequence.get(row.number) ?? []);
    return { ...facts, ...verdict, check: checked };
  };
  const judgeRow = (row: Row): AuditedRow => (row.kind === "data" ? judge(row) : undefined);
  return { rows: table.rows, basis: table.basis, judge, judgeRow };
}
