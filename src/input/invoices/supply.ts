import type { BilledInvoice } from "../../engine/audit/check-invoice";
import type { Supply } from "../../engine/billing/supply";
import { addMonths, isWholeMonth, monthContaining, type Period } from "../../engine/calendar";
import { attempt, FjvError, refusal } from "../../engine/error";
import { remembering } from "../../engine/remembering";
import { periodLabel } from "../../engine/swedish";
import { supplyReader } from "../customers/supply-dates";
import { periodReader } from "../table/periods";
import { skipOption } from "../table/refusals";
import { cellAt, dataRows, type Column, type Row } from "../table/table";
import type { Cell } from "../values/cell";
import { readFirstDay, readLastDay } from "../values/dates";
import { isBlankOrZero, quote } from "../values/text";
import { vaguenessOfLimit } from "../vocabulary/supply";
import type { InvoiceRows, PeriodReader } from "./invoice-rows";
import type { InvoiceColumns } from "./invoice-table";

/** The customer's start and end, as an invoice's row gives them. */
export interface RowSupply {
  readonly supply?: Supply;
  /** Set if a date cannot be read, or lies inside a month whose billed days the row does not give. */
  readonly doubt?: FjvError;
}

/** A reading may come a few days after the year's end. */
const DAYS_OF_SLACK = 7;

/** Beside a month, `Från` and `Till` are the customer's dates unless both are filled and span at most a year. */
function givesDays({ columns: { from, to, month, period } }: InvoiceColumns): (row: Row) => boolean {
  if (!month && !period) return () => true;
  if (!from || !to) return () => false;
  const spansYearAtMost = remembering((first: Cell) =>
    remembering((last: Cell): boolean => {
      if (isBlankOrZero(first) || isBlankOrZero(last)) return false;
      const fits = attempt(
        () => readLastDay(last, "", to) <= addMonths(readFirstDay(first, "", from), 12) + DAYS_OF_SLACK,
      );
      // Dates that neither reader takes are left to the period's, whose message names them.
      return fits instanceof FjvError ? attempt(() => readLimits(first, last)) instanceof FjvError : fits;
    }),
  );
  const readLimits = supplyReader({ columns: { start: from, end: to }, chosen: new Map() });
  return (row) => spansYearAtMost(cellAt(row, from))(cellAt(row, to));
}

/** Longer than any invoice that is named by one of its months. */
const LONGEST_NAMED_BY_MONTH = 4;

/**
 * Dates of up to a year beside one month are a contract's if they stand beside several of their months, or if they
 * are a whole year under `Startdatum` and `Slutdatum`. A yearly invoice may be named by the month of its end.
 */
function contractTest(table: InvoiceColumns, readMonth: PeriodReader): (row: Row) => boolean {
  const { from, to, month, period } = table.columns;
  if (!from || !to || !(month || period)) return () => false;
  const longSpan = remembering((first: Cell) =>
    remembering((last: Cell): Period | undefined => {
      const days = attempt(() => ({ first: readFirstDay(first, "", from), last: readLastDay(last, "", to) }));
      return days instanceof FjvError || days.last <= addMonths(days.first, LONGEST_NAMED_BY_MONTH)
        ? undefined
        : days;
    }),
  );
  const spanOf = (row: Row): Period | undefined => longSpan(cellAt(row, from))(cellAt(row, to));
  const monthIn = (row: Row): number | undefined => {
    const own = attempt(() => readMonth(row));
    return own instanceof FjvError || !isWholeMonth(own) ? undefined : monthContaining(own.first);
  };
  const monthsBeside = new Map<Period, Set<number>>();
  for (const row of dataRows(table)) {
    const span = spanOf(row);
    const own = span && monthIn(row);
    if (span && own !== undefined && own >= monthContaining(span.first) && own < monthContaining(span.last))
      monthsBeside.set(span, (monthsBeside.get(span) ?? new Set<number>()).add(own));
  }
  const isNamedSo = vaguenessOfLimit(to) < 2;
  return (row) => {
    const span = spanOf(row);
    const own = span && monthIn(row);
    if (!span || own === undefined) return false;
    const isYear = span.last >= addMonths(span.first, 12) - DAYS_OF_SLACK;
    const isAtEnd = [0, 1].includes(own - monthContaining(span.last));
    return (monthsBeside.get(span)?.size ?? 0) > 1 || (isNamedSo && isYear && !isAtEnd);
  };
}

/** Reads each row's period and the customer's dates, which may share their columns. */
export function datesReader(
  table: InvoiceColumns,
  accountOf: (row: Row) => string | undefined,
): { readPeriod: PeriodReader; readSupply: (rows: InvoiceRows["rows"], period: Period) => RowSupply } {
  const { start, end, from, to } = table.columns;
  const isShared = (column: Column | undefined): boolean =>
    !!column && [from?.index, to?.index].includes(column.index);
  const byDays = periodReader(table, accountOf);
  const byMonth =
    from || to
      ? periodReader({ ...table, columns: { ...table.columns, from: undefined, to: undefined } }, accountOf)
      : byDays;
  const [mayHaveDays, isContract] = [givesDays(table), contractTest(table, byMonth)];
  const hasDays = (row: Row): boolean => mayHaveDays(row) && !isContract(row);
  const readLimits = supplyReader(table);
  const limitIn = (rows: readonly Row[], column: Column | undefined): Cell => {
    const row =
      column &&
      rows.find((own) => !isBlankOrZero(cellAt(own, column)) && !(isShared(column) && hasDays(own)));
    return row ? cellAt(row, column) : null;
  };
  return {
    readPeriod: (row) => (hasDays(row) ? byDays : byMonth)(row),
    readSupply: (rows, period) => {
      const supply = attempt(() => readLimits(limitIn(rows, start), limitIn(rows, end)));
      if (supply instanceof FjvError)
        return {
          doubt: refusal(supply.reason, {
            ...supply.fields,
            detail: "kundens start eller slut går inte att läsa",
          }),
        };
      const { first = -Infinity, last = Infinity } = supply ?? {};
      const cutting =
        first > period.first && first <= period.last
          ? start
          : last > period.first && last < period.last
            ? end
            : undefined;
      if (!cutting || (from && to && hasDays(rows[0]))) return { supply };
      const option = skipOption(table, cutting);
      const reason = `${quote(cutting.text)} ligger inne i ${periodLabel(period)}. Ange fakturans dagar med både Från och Till, eller ange val "${option}" om datumet inte ska räknas.`;
      return { supply, doubt: refusal(reason, { problem: "ambiguous", column: cutting.index + 1, option }) };
    },
  };
}

/** An invoice that names only its month may be for the customer's own days of it, with or without the day of leaving. */
export function withSupply(invoice: BilledInvoice, { supply, doubt }: RowSupply): BilledInvoice {
  if (!supply) return invoice;
  const { delivery, otherReadings } = invoice;
  const first = Math.max(delivery.period.first, supply.first ?? -Infinity);
  const lasts = supply.last === undefined ? [Infinity] : [supply.last, supply.last - 1];
  const ownDays = (doubt && !delivery.energyDates ? lasts : [])
    .map((last) => ({ first, last: Math.min(last, delivery.period.last) }))
    .filter(({ last }) => last >= first)
    .map((period) => ({ delivery: { ...delivery, period } }));
  return { ...invoice, supply, otherReadings: () => [...ownDays, ...otherReadings()] };
}
