import { groupBy } from "../../engine/audit/grouping";
import type { Period } from "../../engine/calendar";
import { attempt, FjvError } from "../../engine/error";
import { remembering } from "../../engine/remembering";
import { accountReader, idKey } from "../table/accounts";
import { cellAt, dataRows, type Row } from "../table/table";
import type { Cell } from "../values/cell";
import { parseMoment } from "../values/moment";
import { isBlankOrZero, textOf } from "../values/text";
import {
  asksIfCredit,
  asksIfVoided,
  isStatusOrType,
  mayTellHowRead,
  saysCredit,
  saysCreditLetter,
  saysPreliminary,
  saysVoided,
  saysYes,
} from "../vocabulary/invoice-columns";
import { kindInWords, namesMeter, type LineKind } from "../vocabulary/invoice-lines";
import type { InvoiceColumns, InvoiceKey } from "./invoice-table";
import { readBilled } from "./row-figures";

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

function typeReader({
  columns: { type, credit },
  allColumns,
}: InvoiceColumns): (row: Row) => InvoiceRows["type"] {
  const marksCredit = (cell: Cell): boolean => saysYes(cell) || saysCreditLetter(cell) || saysCredit(cell);
  const isCredit = type && asksIfCredit(type) ? marksCredit : saysCredit;
  const isMarked = remembering(marksCredit);
  const typeIn = remembering((cell: Cell): InvoiceRows["type"] =>
    isCredit(cell) ? "credit" : saysPreliminary(cell) ? "preliminary" : undefined,
  );
  const readings = allColumns.filter(mayTellHowRead);
  const saysEstimate = remembering(saysPreliminary);
  const isEstimate = (row: Row): boolean =>
    readings.some((column) => {
      const cell = cellAt(row, column);
      return typeof cell === "string" && saysEstimate(cell);
    });
  return (row) => {
    if (credit && isMarked(cellAt(row, credit))) return "credit";
    return (type && typeIn(cellAt(row, type))) ?? (isEstimate(row) ? "preliminary" : undefined);
  };
}

/** `Makulerad` under a status, or a yes or a date under that very header. */
export function voidedReader({ openColumns }: InvoiceColumns): (row: Row) => boolean {
  const isMarked = (cell: Cell): boolean =>
    saysYes(cell) || saysVoided(cell) || typeof parseMoment(cell) === "object";
  const tests = openColumns.flatMap((column) => {
    const test = asksIfVoided(column) ? isMarked : isStatusOrType(column) && saysVoided;
    return test ? [{ column, test: remembering(test) }] : [];
  });
  return (row) => tests.some(({ column, test }) => test(cellAt(row, column)));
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

const FEES: readonly LineKind[] = ["fixedFee", "capacityFee"];

type RowTest = (row: Row) => boolean;

function lineTests({ columns }: InvoiceColumns): { isEnergy: RowTest; isFee: RowTest } {
  const kindNamed = remembering(kindInWords);
  const kindOf = (row: Row): LineKind => kindNamed(textOf(cellAt(row, columns.article)));
  return { isEnergy: (row) => kindOf(row) === "energy", isFee: (row) => FEES.includes(kindOf(row)) };
}

/** A meter's number may stand in for the site. Meters on one invoice that share one set of fees are still one site. */
function withMetersJoined(table: InvoiceColumns, parts: readonly InvoiceRows[]): readonly InvoiceRows[] {
  if (!table.columns.site || !namesMeter(table.columns.site)) return parts;
  const { isEnergy, isFee } = lineTests(table);
  const keyOf = ({ customer, invoiceNumber, type }: InvoiceRows): string | undefined =>
    invoiceNumber && [customer, invoiceNumber, type === "credit"].join("\n");
  const joined = new Map<InvoiceRows, InvoiceRows[]>();
  for (const same of groupBy(parts, keyOf)) {
    const [payer, other] = same.filter(({ rows }) => rows.some(isFee));
    const meters = same.filter((part) => part === payer || part.rows.some(isEnergy));
    if (!payer || other || meters.length < 2) continue;
    const rows = meters.flatMap((part) => part.rows).sort((a, b) => a.number - b.number) as [Row, ...Row[]];
    meters.forEach((part, at) => joined.set(part, at === 0 ? [{ ...payer, rows }] : []));
  }
  return parts.flatMap((part) => joined.get(part) ?? part);
}

/**
 * One number may cover an invoice, its reversal and the new invoice, or an export may hold an invoice twice.
 * The rows are parted where the sign turns or the first row returns, if each part then has both energy and a fee.
 */
function parter(table: InvoiceColumns): (invoice: InvoiceRows) => InvoiceRows[] {
  const { isEnergy, isFee } = lineTests(table);
  const isCredit = (row: Row): boolean => {
    const amount = attempt(() => readBilled(table, row, ""));
    return !(amount instanceof FjvError) && amount.isNegative();
  };
  return (invoice) => {
    const parts: [Row, ...Row[]][] = [];
    for (const row of invoice.rows.length < 4 ? [] : invoice.rows) {
      const part = parts.at(-1);
      const turns = (first: Row): boolean =>
        (isEnergy(row) || isFee(row)) &&
        (isCredit(row) !== isCredit(first) || row.cells.every((cell, at) => cell === first.cells[at]));
      if (!part || turns(part[0])) parts.push([row]);
      else part.push(row);
    }
    const areWhole = parts.length > 1 && parts.every((rows) => rows.some(isEnergy) && rows.some(isFee));
    return areWhole ? parts.map((rows) => ({ ...invoice, rows })) : [invoice];
  };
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
  return withMetersJoined(table, [...invoices.values()]).flatMap(parter(table));
}
