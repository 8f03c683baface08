import type { Period } from "../../engine/calendar";
import { remembering } from "../../engine/remembering";
import { accountReader, idKey } from "../table/accounts";
import { cellAt, dataRows, type Row } from "../table/table";
import type { Cell } from "../values/cell";
import { fold, isBlankOrZero, textOf } from "../values/text";
import type { InvoiceColumns, InvoiceKey } from "./invoice-table";

/** The rows of one invoice to one site. */
export interface InvoiceRows {
  readonly rows: readonly [Row, ...Row[]];
  readonly customer: string;
  /** Absent if the invoice cannot be tied to a customer or a site. */
  readonly account?: string;
  readonly invoiceNumber?: string;
  readonly type?: "credit" | "preliminary";
}

export type PeriodReader = (row: Row) => Period;

const PERIOD_KEYS = ["month", "period", "from", "to"] as const;

export const hasOwnPeriod = ({ columns }: InvoiceColumns, row: Row): boolean =>
  PERIOD_KEYS.some((key) => !isBlankOrZero(cellAt(row, columns[key])));

/** An invoice's own figures often stand on its first line only. */
export function firstCell({ columns }: InvoiceColumns, rows: InvoiceRows["rows"], key: InvoiceKey): Cell {
  const column = columns[key];
  const filled =
    column && rows.length > 1 ? rows.find((row) => !isBlankOrZero(cellAt(row, column))) : undefined;
  return cellAt(filled ?? rows[0], column);
}

function typeReader({ columns: { type: column } }: InvoiceColumns): (row: Row) => InvoiceRows["type"] {
  const isQuestion = !!column && /^(kredit|debetkredit$|dk$)/.test(column.name);
  const typeIn = remembering((cell: Cell): InvoiceRows["type"] => {
    const text = fold(textOf(cell));
    if (
      /^(kredit|credit)(faktura|nota|note|ering)?$/.test(text) ||
      (isQuestion && /^(k|ja|j|x|sant)$/.test(text))
    )
      return "credit";
    return /^(prel|beraknad|uppskattad)/.test(text) ? "preliminary" : undefined;
  });
  return (row) => column && typeIn(cellAt(row, column));
}

/** Each row as an invoice of its own. */
function identifyRows(table: InvoiceColumns): InvoiceRows[] {
  const { columns } = table;
  const [accountIn, customerIn] = [accountReader(columns), accountReader({ ...columns, site: undefined })];
  const typeIn = typeReader(table);
  return dataRows(table).map((row) => ({
    rows: [row],
    customer: customerIn(row),
    // A table that names nobody is taken for one customer's invoices.
    account:
      accountIn(row) || (columns.customer || columns.site ? undefined : idKey(cellAt(row, columns.list))),
    invoiceNumber: idKey(cellAt(row, columns.number)) || undefined,
    type: typeIn(row),
  }));
}

/** A report leaves out on an invoice's further lines what its first line has said. */
function filledFrom(above: InvoiceRows | undefined, line: InvoiceRows): InvoiceRows {
  const repeats = (key: "customer" | "account" | "invoiceNumber"): boolean =>
    !line[key] || line[key] === above?.[key];
  if (!above || !repeats("invoiceNumber")) return line;
  const namesOnlyCustomer =
    line.account === line.customer && line.customer === above.customer && !!line.invoiceNumber;
  return repeats("account") || namesOnlyCustomer
    ? { ...above, rows: line.rows, type: line.type ?? above.type }
    : line;
}

/** Lines belong together by their invoice's number and site, or by site and period where there is no number. */
export function groupInvoices(table: InvoiceColumns): InvoiceRows[] {
  const identified = identifyRows(table);
  if (!table.isByLine) return identified;
  const invoices = new Map<string, InvoiceRows & { rows: [Row, ...Row[]] }>();
  let [above, period]: [InvoiceRows | undefined, string] = [undefined, ""];
  for (const line of identified) {
    const [row] = line.rows;
    above = filledFrom(above, line);
    if (!above.invoiceNumber && hasOwnPeriod(table, row))
      period = [...PERIOD_KEYS, "year" as const]
        .map((key) => textOf(cellAt(row, table.columns[key])))
        .join(" ");
    const key = [above.account, above.invoiceNumber ?? period, above.type === "credit"].join("\n");
    if (!invoices.get(key)?.rows.push(row)) invoices.set(key, { ...above, rows: [row] });
  }
  return [...invoices.values()];
}
