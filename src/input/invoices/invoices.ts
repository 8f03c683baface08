import type { Amount, BilledInvoice } from "../../engine/audit/check-invoice";
import type { SequenceEntry } from "../../engine/audit/sequence";
import { wholeMonth, type Period } from "../../engine/calendar";
import { FjvError } from "../../engine/error";
import type { VatBasis } from "../../engine/vat";
import { readChoice, requireValue } from "../values/argument";
import type { Argument, Cell } from "../values/cell";
import { periodBetween, readFirstDay, readLastDay, readPeriodCell } from "../values/dates";
import { monthNamedOrNumbered } from "../values/month-names";
import { readSignedQuantity } from "../values/numbers";
import type { TableSpec } from "../table/header-row";
import { cellAt, findTable, type Column, type Columns, type Row } from "../table/table";
import { isBlankOrZero, quote, textOf } from "../values/text";
import {
  CAPACITY_COLUMN,
  CUSTOMER_COLUMN,
  ENERGY_COLUMN,
  FLOW_COLUMN,
  LIST_COLUMN,
  YEAR_COLUMN,
  YEARLY_USE_COLUMN,
} from "../table/columns";
import { readDelivery } from "./delivery";
import { hasYear, monthIn } from "../months/month-table";

const COLUMNS = {
  customer: CUSTOMER_COLUMN,
  customerNumber: { fallbacks: ["kundnr", "kundnummer", "kundid"] },
  site: {
    names: ["anlaggning", "anlaggningsid", "anlaggningsnr", "anlaggningsnummer"],
    fallbacks: [
      "anlid",
      "anlnr",
      "matpunkt",
      "leveranspunkt",
      "objekt",
      "matare",
      "matarid",
      "matarnr",
      "matarnummer",
    ],
  },
  number: { names: ["fakturanr", "fakturanummer"], fallbacks: ["faktnr", "faktura", "fakturaid"] },
  list: LIST_COLUMN,
  year: YEAR_COLUMN,
  month: { names: ["manad", "month"], fallbacks: ["period", "fakturaperiod", "leveransmanad"] },
  from: {
    names: [
      "fran",
      "from",
      "franochmed",
      "frandatum",
      "periodfran",
      "periodfrom",
      "periodstart",
      "startdatum",
    ],
  },
  to: {
    names: [
      "till",
      "tom",
      "to",
      "tillochmed",
      "tilldatum",
      "periodtill",
      "periodtom",
      "periodslut",
      "slutdatum",
    ],
  },
  energy: ENERGY_COLUMN,
  capacity: CAPACITY_COLUMN,
  flow: FLOW_COLUMN,
  yearlyUse: YEARLY_USE_COLUMN,
  extra: {
    names: ["ovrigt", "ovrigtbelopp"],
    fallbacks: ["ovrigaavgifter", "ovrigavgift", "justering"],
    dimensions: ["money"],
  },
  billed: {
    names: ["fakturerat", "faktureratbelopp", "fakturabelopp", "billed"],
    fallbacks: ["attbetala", "totalt", "totalbelopp", "belopp", "debiterat", "summa", "amount"],
    dimensions: ["money"],
  },
  preliminary: { names: ["preliminar", "preliminart", "prel", "preliminarfaktura", "preliminarfakturerad"] },
} as const;
type Key = keyof typeof COLUMNS;

const TABLE: TableSpec<Key> = {
  name: "Fakturor",
  columns: COLUMNS,
  isComplete: (has) => has("billed") && has("energy") && (has("month") || (has("from") && has("to"))),
  wanted: "Månad (eller Från och Till), Förbrukning och Fakturerat",
};

const PRELIMINARY = {
  ja: ["j", "x", "1", "sant", "true", "yes", "p", "prel", "preliminar", "beraknad"],
  nej: ["n", "falskt", "false", "no", "avlast"],
};

export interface InvoiceTable {
  readonly rows: readonly Row[];
  /** That of the billed amounts. */
  readonly basis: VatBasis;
  readonly hasListColumn: boolean;
  readonly nameOf: (row: Row) => Cell;
  readonly listOf: (row: Row) => Cell;
  readonly billedOf: (row: Row) => Amount;
  readonly entryOf: (row: Row) => SequenceEntry;
  readonly figuresOf: (row: Row, period: Period) => Omit<BilledInvoice, "history">;
  readonly isPreliminary: (row: Row) => boolean;
}

function periodOf(row: Row, columns: Columns<Key>): Period {
  const { from, to, month } = columns;
  const [first, last, cell] = [cellAt(row, from), cellAt(row, to), cellAt(row, month)];
  if (!month || (from && to && !(isBlankOrZero(first) && isBlankOrZero(last)))) {
    return periodBetween(readFirstDay(first, "Från", from), readLastDay(last, "Till", to));
  }
  if (monthNamedOrNumbered(textOf(cell)) === undefined) return readPeriodCell(cell, "Månad", month);
  const named = monthIn(row, columns);
  if (hasYear(named)) return wholeMonth(named);
  throw new FjvError(`Månad ${quote(cell)} saknar år. Skriv som 2026-01, eller lägg till kolumnen År.`);
}

function amountIn(row: Row, column: Column | undefined, name: string): Amount {
  const cell = requireValue(cellAt(row, column), name, "Ange beloppet i kronor.");
  return { value: readSignedQuantity(cell, name, "money", column).value, basis: column?.vatBasis ?? "inkl" };
}

function entryOf(row: Row, columns: Columns<Key>): SequenceEntry {
  const keyIn = (key: Key): string =>
    isBlankOrZero(cellAt(row, columns[key])) ? "" : textOf(cellAt(row, columns[key])).toLowerCase();
  const [customer, site] = [keyIn("customerNumber") || keyIn("customer"), keyIn("site")];
  // A table that names nobody is taken for one customer's invoices.
  const anonymous = columns.customer || columns.site ? undefined : keyIn("list");
  return {
    row: row.number,
    customer,
    account: customer || site ? `${customer}\n${site}` : anonymous,
    invoiceNumber: keyIn("number") || undefined,
    period: periodOf(row, columns),
  };
}

export function readInvoices(argument: Argument, allowZeros: boolean): InvoiceTable {
  const { rows, columns } = findTable(argument, TABLE);
  const at = (row: Row, key: Key): Cell => cellAt(row, columns[key]);
  const billedOf = (row: Row): Amount => amountIn(row, columns.billed, "Fakturerat");
  return {
    rows,
    basis: columns.billed?.vatBasis ?? "inkl",
    hasListColumn: columns.list !== undefined,
    nameOf: (row) => at(row, "customer") ?? "",
    listOf: (row) => at(row, "list"),
    billedOf,
    entryOf: (row) => entryOf(row, columns),
    figuresOf: (row, period) => {
      const cells = {
        energy: at(row, "energy"),
        capacity: at(row, "capacity"),
        flow: at(row, "flow"),
        yearlyUse: at(row, "yearlyUse"),
      };
      return {
        delivery: readDelivery(period, cells, allowZeros, columns),
        billed: billedOf(row),
        extra: isBlankOrZero(at(row, "extra")) ? undefined : amountIn(row, columns.extra, "Övrigt"),
      };
    },
    isPreliminary: (row) =>
      !isBlankOrZero(at(row, "preliminary")) &&
      readChoice(at(row, "preliminary"), "Preliminär", PRELIMINARY) === "ja",
  };
}
