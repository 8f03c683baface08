import { addMonths, lengthOf, type Month, type Period } from "../../engine/calendar";
import { attempt, FjvError, refusal } from "../../engine/error";
import { remembering } from "../../engine/remembering";
import { daysLabel, listInWords } from "../../engine/swedish";
import { monthReader } from "../months/months-down";
import { skipOption } from "../table/refusals";
import { cellAt, type Column, type Row } from "../table/table";
import type { Cell } from "../values/cell";
import { readMonthsOfYear } from "../values/month-names";
import { isBlankOrZero, textOf } from "../values/text";
import { saysWholeYear } from "../vocabulary/customer-words";
import { DAYS_OF_SLACK, pairReader } from "./customer-supply";
import type { CustomerColumns } from "./customer-table";
import { mayNameBillingInterval } from "../vocabulary/period-words";

/** What a row says of its time: a month, a longer or shorter period, something unreadable, or nothing. */
export type Dated = Month | Period | FjvError | undefined;

export const isPeriod = (dated: Dated): dated is Period =>
  typeof dated === "object" && !(dated instanceof FjvError);
export const isYear = ({ first, last }: Period): boolean =>
  Math.abs(addMonths(first, 12) - 1 - last) <= DAYS_OF_SLACK;
export const isPartOfYear = (period: Period): boolean => lengthOf(period) < 365 && !isYear(period);

export const dateColumns = ({
  columns: { month, period, from, to, time, readingDay },
}: CustomerColumns): Column[] => [month, period, from, to, time, readingDay].filter((column) => !!column);

/** `Helår` or `jan-dec`; or, under Fakturaperiod, how often the customer is billed. */
export function saysNothing(cell: Cell, column: Column): boolean {
  const months = attempt(() => readMonthsOfYear(cell, ""));
  if (!(months instanceof FjvError)) return months.length === 12;
  return saysWholeYear(cell) || (mayNameBillingInterval(column) && !/\d\d/.test(textOf(cell)));
}

function columnsReader(table: CustomerColumns, accountOf: (row: Row) => string): (row: Row) => Dated {
  const [columns, { period }] = [dateColumns(table), table.columns];
  if (columns.length === 0) return () => undefined;
  const read = monthReader(table, accountOf);
  const isSilentPeriod = remembering((cell: Cell) => !!period && saysNothing(cell, period));
  const isSilent = (cell: Cell, column: Column): boolean =>
    isBlankOrZero(cell) || (column === period && isSilentPeriod(cell));
  return (row) =>
    columns.every((column) => isSilent(cellAt(row, column), column)) ? undefined : attempt(() => read(row));
}

/** `Från` and `Till` date a row only where they are the period of its use. */
export function dateReader(table: CustomerColumns, accountOf: (row: Row) => string): (row: Row) => Dated {
  const read = columnsReader(table, accountOf);
  if (!table.columns.from || !table.columns.to) return read;
  const meaningOf = pairReader(table);
  const others = { ...table, columns: { ...table.columns, from: undefined, to: undefined } };
  const readOthers = columnsReader(others, accountOf);
  return (row) => (meaningOf(row) === "period" ? read(row) : readOthers(row));
}

/** A row's fault, which says when skipping `columns` is the right remedy. */
export function skippableFault(
  table: CustomerColumns,
  finding: string,
  columns: readonly Column[],
  when: string,
): FjvError {
  const option = skipOption(table, ...columns);
  return refusal(`${finding} Ange val "${option}" bara om ${when}.`, { problem: "unlikely", option });
}

export function notAYear(table: CustomerColumns, period: Period): FjvError {
  const columns = dateColumns(table);
  const finding = `Raden gäller ${daysLabel(period)} enligt ${listInWords(columns.map(({ text }) => text))}, och det är inte ett år.`;
  if (table.statesYear || !isPartOfYear(period))
    return skippableFault(table, finding, columns, "förbrukningen ändå är ett års");
  const remedy = "Ange ett helt års förbrukning, eller räkna perioden med FJV.MANADSKOSTNAD.";
  return refusal(`${finding} ${remedy}`, { problem: "unlikely" });
}
