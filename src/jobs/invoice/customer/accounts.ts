import type { Day } from "../../../engine/calendar";
import { rememberingWeakly } from "../../../engine/remembering";
import type { Audit, JudgedInvoice } from "../../../functions/audit/calculation";
import type { Ledger } from "../../../functions/audit/ledger";
import type { TableInvoice } from "../../../input/invoices/invoices";
import type { TableReading } from "../../../input/table/reading";
import { isBlankOrZero, textOf } from "../../../input/values/text";
import type { Cell } from "../../../input/values/cell";

/** One customer's invoices for one site. */
export interface Account {
  /** The same after the table has been sorted or has grown. */
  readonly key: string;
  /** Empty if the table has only a number for her. */
  readonly name: string;
  readonly customerNumber: string;
  readonly site: string;
  /** Names and addresses in columns that the check does not read. */
  readonly otherNames: readonly string[];
  /** From the first such column of addresses. Empty without one. */
  readonly address: string;
  /** From 0, where one column has the due dates. */
  readonly dueColumn?: number;
  /** In the table's order. */
  readonly invoices: readonly JudgedInvoice[];
}

export const NAME_HEADER = /namn|name/i;
const ADDRESS_HEADER = /adress|address|fastighet|byggnad/i;
const DUE_HEADER = /^(förfallo(dag|datum)|förfaller|due ?date)$/i;

export const labelText = (cell: Cell | undefined): string => (isBlankOrZero(cell) ? "" : textOf(cell));

/** An invoice that names nobody is a customer of its own. */
export const accountKeyOf = ({ account, row }: JudgedInvoice): string => account ?? `\n\n${row}`;

export function accountsIn({ invoices }: Audit, { columns }: TableReading): Map<string, Account> {
  const unreadUnder = (header: RegExp): number[] =>
    columns.flatMap((column, index) => (!column.field && header.test(column.header) ? index : []));
  const [nameColumns, addressColumns] = [unreadUnder(NAME_HEADER), unreadUnder(ADDRESS_HEADER)];
  const dueColumns = unreadUnder(DUE_HEADER);
  const accounts = new Map<string, Account & { invoices: JudgedInvoice[] }>();
  for (const invoice of invoices) {
    const key = accountKeyOf(invoice);
    if (accounts.get(key)?.invoices.push(invoice)) continue;
    const textsIn = (indexes: number[]): string[] =>
      indexes.map((at) => labelText(invoice.rows[0].cells[at]));
    const [given, names] = [labelText(invoice.customer), textsIn(nameColumns)];
    const isNumber = !/\p{L}{2}/u.test(given) || given === labelText(invoice.labels.customerNumber);
    accounts.set(key, {
      key,
      name: isNumber ? (names[0] ?? "") : given,
      customerNumber: labelText(invoice.labels.customerNumber) || (isNumber ? given : ""),
      site: labelText(invoice.labels.site),
      otherNames: [...names, ...textsIn(addressColumns)],
      address: textsIn(addressColumns)[0] ?? "",
      dueColumn: dueColumns.length === 1 ? dueColumns[0] : undefined,
      invoices: [invoice],
    });
  }
  return accounts;
}

export const accountTitle = ({ name, customerNumber, site }: Account): string =>
  name || (customerNumber && `Kund ${customerNumber}`) || site || "Kund utan namn";

/** What tells her from a namesake, and one of her sites from another. */
export function accountDetails({ name, customerNumber, site, address }: Account): string {
  const parts = [
    name && customerNumber && `Kundnummer ${customerNumber}`,
    (name || customerNumber) && site,
    address !== name && address,
  ];
  return parts.filter(Boolean).join(", ");
}

const startOf = ({ period }: JudgedInvoice): Day => period?.first ?? 0;

export const oldestFirst = (invoices: readonly JudgedInvoice[]): JudgedInvoice[] =>
  invoices.toSorted((a, b) => startOf(a) - startOf(b));

/** Those that are priced, and each period only once. */
export const countingInvoices = ({ invoices }: Account): JudgedInvoice[] =>
  oldestFirst(invoices).filter(
    ({ quantities, findings }) => quantities && !findings.some(({ isRepeat }) => isRepeat),
  );

/** Her invoices by keys that stay the same wherever their rows stand. */
export const keyedInvoices = rememberingWeakly(({ invoices }: Account) => {
  const keyed = new Map<string, JudgedInvoice>();
  const copies = new Map<string, number>();
  for (const invoice of invoices) {
    const key = [textOf(invoice.labels.invoiceNumber), invoice.period?.first, invoice.period?.last].join();
    copies.set(key, (copies.get(key) ?? 0) + 1);
    keyed.set(`${key},${copies.get(key)}`, invoice);
  }
  return keyed;
});

export const invoiceKey = (account: Account, invoice: JudgedInvoice): string =>
  [...keyedInvoices(account)].find(([, each]) => each === invoice)?.[0] ?? "";

/** The ledger as if it had only the invoices that start on these rows. */
export function ledgerOf(ledger: Ledger, rows: readonly { readonly row: number }[]): Ledger {
  const wanted = new Set(rows.map(({ row }) => row));
  const isWanted = ({ row }: TableInvoice): boolean => wanted.has(row);
  const [invoices, standing] = [ledger.invoices.filter(isWanted), ledger.standing.filter(isWanted)];
  return { ...ledger, invoices, standing, rows: ledger.rows.slice(0, 1) };
}
