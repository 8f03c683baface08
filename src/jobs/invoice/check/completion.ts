import { attempt, FjvError } from "../../../engine/error";
import { Exact } from "../../../engine/exact";
import { counted, formatNumber, listInWords } from "../../../engine/swedish";
import { readAuditOptions } from "../../../functions/audit/reading";
import { readCustomers, type CustomerTable } from "../../../input/customers/customers";
import type { Field } from "../../../input/fields/field";
import { PRICE_LIST } from "../../../input/fields/identities";
import { CAPACITY, YEARLY_USE } from "../../../input/fields/quantities";
import { readInvoiceTable, type TableInvoice } from "../../../input/invoices/invoices";
import { yearOptionsOf } from "../../../input/months/year-options";
import { groupRows, idKey, type AccountKey } from "../../../input/table/accounts";
import { readTableChoices, TABLE_OPTIONS } from "../../../input/table/choices";
import type { Row } from "../../../input/table/table";
import type { Cell } from "../../../input/values/cell";
import { readOptions } from "../../../input/values/options";
import { isBlankOrZero } from "../../../input/values/text";
import { widthOf, type TableSource } from "../../sheets/sources";
import type { CellChange, TableEdit } from "../../workbook/table-edit";
import { columnOfField, readingOf } from "../../workbook/table-reading";
import { namesLists } from "./check-input";
import type { InvoiceRegister } from "./check-run";

/** What the customer table can give the invoices that lack it. It is written to them, so that formulas see it too. */
export interface Completion {
  readonly question: string;
  readonly edit: TableEdit;
}

/** A figure and its unit, or a name. Effekt without a unit is in its list's own. */
type Known = { readonly value: Exact; readonly unit?: string } | Cell;

const SOURCES = new Map<Field, (customers: CustomerTable, row: Row) => Known>([
  [PRICE_LIST, (customers, row) => customers.listOf(row)],
  [
    YEARLY_USE,
    (customers, row) => (customers.hasUse(row) ? { value: customers.useOf(row).total, unit: "kWh" } : null),
  ],
  [
    CAPACITY,
    (customers, row) => {
      const { capacity, capacityHasUnit } = customers.capacityOf(row);
      return capacity instanceof Exact ? { value: capacity, unit: capacityHasUnit ? "kW" : undefined } : null;
    },
  ],
]);

function openCustomers({ rows, options }: TableSource): CustomerTable {
  const choices = readTableChoices(readOptions(options ?? null, TABLE_OPTIONS));
  const settings = { ...yearOptionsOf({}), allowZeros: true, estimatesMissing: false, isUseOptional: true };
  return readCustomers(rows, settings, choices);
}

/** By site where both tables have one, and else by the customer. Never one of several that fit. */
function customerFinder(customers: CustomerTable): (invoice: TableInvoice) => Row | undefined {
  const by = (key: AccountKey): Map<string, Row[]> =>
    groupRows(customers.rows, (row) => idKey(customers.idOf(row, key)), false);
  const [sites, numbers, names] = [by("site"), by("customerNumber"), by("customer")];
  return ({ labels, name }) => {
    const [site, number] = [idKey(labels.site), idKey(labels.customerNumber)];
    const owned = (number && numbers.get(number)) || (idKey(name) && names.get(idKey(name))) || [];
    const atSite = site && customers.has("site") ? (sites.get(site) ?? []) : owned;
    const [only, other] = atSite.length > 1 ? atSite.filter((row) => owned.includes(row)) : atSite;
    return other ? undefined : only;
  };
}

/** Until an invoice has its list nobody knows what else it needs, so the yearly use comes with the list. */
function lackedBy(invoice: TableInvoice, fault: FjvError | undefined, isListWanted: boolean): Field[] {
  if (isListWanted && isBlankOrZero(invoice.list)) return [PRICE_LIST, YEARLY_USE];
  const missing = fault?.fields.problem === "missing" ? fault.fields.field : undefined;
  return [YEARLY_USE, CAPACITY].filter(({ name }) => name === missing);
}

/** Puts each value under its field's column, which is added where the table has none. */
function cellWriter(
  invoices: TableSource,
  changes: CellChange[],
): (invoice: TableInvoice, field: Field, known: Known) => boolean {
  const reading = readingOf("invoices", invoices);
  const added = new Map<Field, { index: number; unit?: string }>();
  const columnFor = (field: Field, unit: string | undefined): { index: number; unit?: string } => {
    const index = columnOfField(reading, field);
    if (index !== undefined) return { index, unit: reading.columns[index]?.unit };
    const column = added.get(field) ?? { index: widthOf(invoices.rows) + added.size, unit };
    const value = unit ? `${field.label} (${unit})` : field.label;
    if (!added.has(field)) changes.push({ row: (reading.headerRow ?? 1) - 1, column: column.index, value });
    added.set(field, column);
    return column;
  };
  return ({ row, rows }, field, known) => {
    const figure = typeof known === "object" && known && "value" in known ? known : undefined;
    if (figure ? figure.value.isZero() : isBlankOrZero(known as Cell)) return false;
    const { index, unit } = columnFor(field, figure?.unit);
    if (rows.some(({ cells }) => !isBlankOrZero(cells[index]))) return false;
    const needsUnit = figure?.unit && figure.unit !== unit;
    const value = needsUnit ? `${formatNumber(figure.value, 6)} ${figure.unit}` : figure?.value.toNumber();
    changes.push({ row: row - 1, column: index, value: value ?? (known as Cell) });
    return true;
  };
}

function complete(
  invoices: TableSource,
  source: TableSource,
  register?: InvoiceRegister,
): Completion | undefined {
  const faults = new Map(
    register?.flagged.flatMap(({ row, fault }) => (fault ? [[row, fault] as const] : [])),
  );
  if (namesLists(invoices) && faults.size === 0) return undefined;
  const customers = openCustomers(source);
  const all =
    register?.audit.ledger.invoices ??
    readInvoiceTable(invoices.rows, readAuditOptions(invoices.options ?? null, [], [])).invoices;
  const findCustomer = customerFinder(customers);
  const changes: CellChange[] = [];
  const write = cellWriter(invoices, changes);
  const filled = new Set<Field>();
  const completed = all.filter((invoice) => {
    const lacked = lackedBy(invoice, faults.get(invoice.row), customers.hasListColumn);
    const row = lacked[0] && findCustomer(invoice);
    const written = lacked.filter((field) => {
      const known = row && attempt(() => SOURCES.get(field)?.(customers, row));
      return known !== undefined && !(known instanceof FjvError) && write(invoice, field, known);
    });
    for (const field of written) filled.add(field);
    return written.length > 0;
  });
  if (completed.length === 0) return undefined;
  const names = listInWords([...filled].map(({ name }) => name));
  return {
    question: `Kundtabellen har ${names} för ${counted(completed.length, "faktura", "fakturor")} där uppgiften saknas.`,
    edit: { changes, addedRows: [] },
  };
}

/** Nothing if there is nothing to give, or if a table cannot be read, which its own card says. */
export function planCompletion(...tables: Parameters<typeof complete>): Completion | undefined {
  const completion = attempt(() => complete(...tables));
  return completion instanceof FjvError ? undefined : completion;
}
