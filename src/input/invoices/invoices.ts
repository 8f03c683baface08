import { groupBy } from "../../engine/audit/grouping";
import { isWholeMonth, monthContaining, type Month } from "../../engine/calendar";
import type { Measures } from "../../engine/charges/measures";
import { attempt, FjvError } from "../../engine/error";
import { Exact } from "../../engine/exact";
import { assumption } from "../../engine/note";
import { counted } from "../../engine/swedish";
import type { Field } from "../fields/field";
import type { MeasureCells } from "../measures/read-measures";
import { labelColumn } from "../table/accounts";
import type { TableChoices } from "../table/choices";
import { contentsCheck, isHigherInSummer, type ContentsCheck } from "../table/contents";
import type { Row } from "../table/table";
import type { Argument, Cell } from "../values/cell";
import { findBilledBasis, type BilledBasis } from "./amount-columns";
import { lineInvoiceReader } from "./invoice-by-line";
import { rowInvoiceReader } from "./invoice-by-row";
import type { InvoiceReading } from "./invoice-reading";
import { firstCell, groupInvoices, voidedReader, type InvoiceRows } from "./invoice-rows";
import { findInvoiceTable, type InvoiceColumns } from "./invoice-table";
import { statedUseReader } from "./stated-use";
import { datesReader, withSupply } from "./supply";
import { unreadReader } from "./unread-columns";

export interface InvoiceSettings {
  /** The table's name in messages, by default Fakturor. */
  readonly name?: string;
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
  /** The customer, or else the building, exactly as given. */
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
  readonly table: InvoiceColumns;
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

const INVOICES_TO_SAMPLE = 2000;
const ACCOUNTS_TO_SAMPLE = 20;

/** One customer may use more in summer, but if most do, the table is hardly of heat. */
function doubtSummerUse(invoices: readonly TableInvoice[], contents: ContentsCheck): void {
  const monthlyUse = ({ period, statedUse }: TableInvoice): [Month, Exact][] => {
    if (period instanceof FjvError || !isWholeMonth(period)) return [];
    const use = statedUse();
    return use instanceof FjvError || !use.isAbove(Exact.ZERO) ? [] : [[monthContaining(period.first), use]];
  };
  const accounts = groupBy(invoices.slice(0, INVOICES_TO_SAMPLE), ({ account }) => account).slice(
    0,
    ACCOUNTS_TO_SAMPLE,
  );
  const unlikely = accounts.map((own) => own.flatMap(monthlyUse)).filter(isHigherInSummer);
  if (unlikely[0] && unlikely.length * 2 > accounts.length) contents.months(unlikely[0]);
}

export function readInvoiceTable(
  argument: Argument,
  { name, choices, ownFields, allowZeros, needsAmounts, measuresFor }: InvoiceSettings,
): InvoiceTable {
  const table = findInvoiceTable(argument, choices, { name, ownFields, needsAmounts });
  const { rows, columns, log } = table;
  const basis = columns.billed ? findBilledBasis(table, columns.billed, columns.vat) : NO_AMOUNTS;
  const grouped = groupInvoices(table);
  const accounts = new Map<Row, string | undefined>();
  for (const { rows: own, account } of grouped) for (const row of own) accounts.set(row, account);
  const { readPeriod, readSupply } = datesReader(table, (row) => accounts.get(row));
  const contents = contentsCheck(table, columns.energy ?? columns.quantity);
  const read = (table.isByLine ? lineInvoiceReader : rowInvoiceReader)({
    ...basis,
    table,
    readPeriod,
    allowZeros,
    contents,
    measuresFor,
  });
  const findUnread = unreadReader(table);
  const [readUse, isVoided] = [statedUseReader(table), voidedReader(table)];
  const labelKey =
    (["customer", "building", "site"] as const).find((key) => columns[key] === labelColumn(columns)) ??
    "customer";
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
      name: firstCell(table, own, labelKey) ?? "",
      labels: {
        customerNumber: firstCell(table, own, "customerNumber"),
        site: firstCell(table, own, "site"),
        invoiceNumber: firstCell(table, own, "number"),
      },
      list: firstCell(table, own, "list"),
    };
  });
  doubtSummerUse(invoices, contents);
  return { ...basis, table, rows, invoices, hasListColumn: !!columns.list, hasAmounts: !!columns.billed };
}
