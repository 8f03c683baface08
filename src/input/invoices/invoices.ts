import type { Measures } from "../../engine/charges/measures";
import { attempt, FjvError } from "../../engine/error";
import type { Exact } from "../../engine/exact";
import { assumption } from "../../engine/note";
import { counted } from "../../engine/swedish";
import type { Field } from "../fields/field";
import type { MeasureCells } from "../measures/read-measures";
import type { TableChoices } from "../table/choices";
import type { Row } from "../table/table";
import type { Argument, Cell } from "../values/cell";
import { findBilledBasis, type BilledBasis } from "./amount-columns";
import { lineInvoiceReader } from "./invoice-by-line";
import { rowInvoiceReader } from "./invoice-by-row";
import type { InvoiceReading } from "./invoice-reading";
import { firstCell, groupInvoices, voidedReader, type InvoiceRows } from "./invoice-rows";
import { findInvoiceTable } from "./invoice-table";
import { statedUseReader } from "./stated-use";
import { datesReader, withSupply } from "./supply";
import { unreadReader } from "./unread-columns";

export interface InvoiceSettings {
  readonly choices: TableChoices;
  /** The quantities that the price lists name. */
  readonly ownFields: readonly Field[];
  readonly allowZeros: boolean;
  /** False if the table may lack the billed amounts. */
  readonly needsAmounts: boolean;
  readonly measuresFor: (cells: MeasureCells) => Measures;
}

export interface TableInvoice extends InvoiceRows, InvoiceReading {
  /** The number of its first row, which stands for the invoice. */
  readonly row: number;
  /** The customer exactly as given. */
  readonly name: Cell;
  /** Exactly as given, and `null` where the table has none. */
  readonly labels: Readonly<Record<"customerNumber" | "site" | "invoiceNumber", Cell>>;
  readonly isVoided: boolean;
  /** Its kWh, which are negative on a credit note and 0 where it states none. */
  readonly statedUse: () => Exact | FjvError;
  readonly list: Cell;
  /** A column that may change what it means, so that no deviation can be trusted. */
  readonly unread?: FjvError;
}

export interface InvoiceTable extends BilledBasis {
  /** One for each row below the header. */
  readonly rows: readonly Row[];
  readonly invoices: readonly TableInvoice[];
  readonly hasListColumn: boolean;
  readonly hasAmounts: boolean;
}

const NO_AMOUNTS: BilledBasis = { basis: "inkl", isStated: false };
const NO_AMOUNT = new FjvError("Fakturerat saknas.");
const BY_LINE = assumption(
  "Varje rad är en fakturarad. En fakturas rader kontrolleras tillsammans, på den första av dem.",
);

export function readInvoiceTable(
  argument: Argument,
  { choices, ownFields, allowZeros, needsAmounts, measuresFor }: InvoiceSettings,
): InvoiceTable {
  const table = findInvoiceTable(argument, choices, ownFields, needsAmounts);
  const { rows, columns, log } = table;
  const basis = columns.billed ? findBilledBasis(table, columns.billed, columns.vat) : NO_AMOUNTS;
  const grouped = groupInvoices(table);
  const accounts = new Map<Row, string | undefined>();
  for (const { rows: own, account } of grouped) for (const row of own) accounts.set(row, account);
  const { readPeriod, readSupply } = datesReader(table, (row) => accounts.get(row));
  const read = (table.isByLine ? lineInvoiceReader : rowInvoiceReader)({
    ...basis,
    table,
    readPeriod,
    allowZeros,
    measuresFor,
  });
  const findUnread = unreadReader(table);
  const [readUse, isVoided] = [statedUseReader(table), voidedReader(table)];
  if (table.isByLine) log.note(BY_LINE);
  log.count = counted(grouped.length, "faktura", "fakturor");

  const invoices = grouped.map((invoice): TableInvoice => {
    const { billed, period, heatless, remarks, read: readWithList } = read(invoice);
    const { rows: own, customer, account, invoiceNumber, type } = invoice;
    const supply = period instanceof FjvError ? {} : readSupply(own, period);
    const signed = (figure: Exact | FjvError): Exact | FjvError =>
      type === "credit" && !(figure instanceof FjvError) ? figure.abs().negated() : figure;
    return {
      row: own[0].number,
      rows: own,
      customer,
      account,
      invoiceNumber,
      period,
      billed: columns.billed ? signed(billed) : NO_AMOUNT,
      statedUse: () => signed(attempt(() => readUse(own))),
      isVoided: own.some(isVoided),
      heatless,
      remarks,
      unread: period instanceof FjvError ? undefined : (findUnread(own[0], period) ?? supply.doubt),
      read: supply.supply ? (...given) => withSupply(readWithList(...given), supply) : readWithList,
      name: firstCell(table, own, "customer") ?? "",
      labels: {
        customerNumber: firstCell(table, own, "customerNumber"),
        site: firstCell(table, own, "site"),
        invoiceNumber: firstCell(table, own, "number"),
      },
      list: firstCell(table, own, "list"),
    };
  });
  return { ...basis, rows, invoices, hasListColumn: !!columns.list, hasAmounts: !!columns.billed };
}
