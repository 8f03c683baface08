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
import { verdictOf, type Verdict } from "../../engine/audit/verdict";
import type { Period } from "../../engine/calendar";
import { attempt, FjvError } from "../../engine/error";
import type { VatBasis } from "../../engine/vat";
import { readPriceHistory } from "../shared/price-list";
import { listOfRows } from "../shared/row-lists";

export interface AuditedInvoice extends Verdict {
  readonly customer: Cell;
  readonly period?: Period;
  readonly billed: Amount | FjvError;
  readonly check: InvoiceCheck | FjvError;
}

/** A table of invoices, ready to be judged row by row. */
export interface Audit {
  readonly rows: readonly Row[];
  readonly basis: VatBasis;
  readonly judge: (row: Row) => AuditedInvoice;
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
  const inSequence = sequenceFindings(
    [...entries.values()].flatMap((entry) => (entry instanceof FjvError ? [] : [entry])),
  );

  const judge = (row: Row): AuditedInvoice => {
    const entry = entries.get(row);
    const period = entry instanceof FjvError ? undefined : entry?.period;
    const isPreliminary = attempt(() => table.isPreliminary(row));
    const check = attempt(() => {
      if (isPreliminary instanceof FjvError) throw isPreliminary;
      if (!period) throw entry as FjvError;
      return checkInvoice({ history: historyOf(row), ...table.figuresOf(row, period) }, tolerance);
    });
    return {
      ...verdictOf(check, isPreliminary === true, inSequence.get(row.number) ?? []),
      customer: table.nameOf(row),
      period,
      billed: attempt(() => table.billedOf(row)),
      check,
    };
  };
  return { rows: table.rows, basis: table.basis, judge };
}
