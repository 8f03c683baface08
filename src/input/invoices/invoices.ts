import type { Measures } from "../../engine/charges/measures";
import { FjvError } from "../../engine/error";
import { assumption } from "../../engine/note";
import { counted } from "../../engine/swedish";
import type { Field } from "../fields/field";
import type { MeasureCells } from "../measures/read-measures";
import type { TableChoices } from "../table/choices";
import { periodReader } from "../table/periods";
import type { Column, Row } from "../table/table";
import type { Argument, Cell } from "../values/cell";
import { findBilledBasis, type BilledBasis } from "./amount-columns";
import { lineInvoiceReader } from "./invoice-by-line";
import { rowInvoiceReader } from "./invoice-by-row";
import type { InvoiceReading } from "./invoice-reading";
import { firstCell, groupInvoices, type InvoiceRows } from "./invoice-rows";
import { findInvoiceTable } from "./invoice-table";
import { unreadReader } from "./unread-columns";

export interface InvoiceSettings {
  readonly choices: TableChoices;
  /** The quantities that the price lists name. */
  readonly ownFields: readonly Field[];
  readonly allowZeros: boolean;
  readonly measuresFor: (cells: MeasureCells) => Measures;
}

export interface TableInvoice extends InvoiceRows, InvoiceReading {
  /** The customer exactly as given. */
  readonly name: Cell;
  readonly list: Cell;
  /** A column that may change what it means, so that no deviation can be trusted. */
  readonly unread?: FjvError;
}

export interface InvoiceTable extends BilledBasis {
  /** One for each row below the header. */
  readonly rows: readonly Row[];
  readonly invoices: readonly TableInvoice[];
  readonly hasListColumn: boolean;
}

const BY_LINE = assumption(
  "Varje rad är en fakturarad. En fakturas rader kontrolleras tillsammans, på den första av dem.",
);

export function readInvoiceTable(
  argument: Argument,
  { choices, ownFields, allowZeros, measuresFor }: InvoiceSettings,
): InvoiceTable {
  const table = findInvoiceTable(argument, choices, ownFields);
  const { rows, columns, log } = table;
  const basis = findBilledBasis(table, columns.billed as Column, columns.vat);
  const grouped = groupInvoices(table);
  const accounts = new Map<Row, string | undefined>();
  for (const { rows: own, account } of grouped) for (const row of own) accounts.set(row, account);
  const readPeriod = periodReader(table, (row) => accounts.get(row));
  const read = (table.isByLine ? lineInvoiceReader : rowInvoiceReader)({
    ...basis,
    table,
    readPeriod,
    allowZeros,
    measuresFor,
  });
  const findUnread = unreadReader(table);
  if (table.isByLine) log.note(BY_LINE);
  log.count = counted(grouped.length, "faktura", "fakturor");

  const invoices = grouped.map((invoice): TableInvoice => {
    const { billed, period, heatless, read: readWithList } = read(invoice);
    const { rows: own, customer, account, invoiceNumber, type } = invoice;
    return {
      rows: own,
      customer,
      account,
      invoiceNumber,
      period,
      billed: type === "credit" && !(billed instanceof FjvError) ? billed.abs().negated() : billed,
      heatless,
      unread: period instanceof FjvError ? undefined : findUnread(own[0], period),
      read: readWithList,
      name: firstCell(table, own, "customer") ?? "",
      list: firstCell(table, own, "list"),
    };
  });
  return { ...basis, rows, invoices, hasListColumn: columns.list !== undefined };
}
