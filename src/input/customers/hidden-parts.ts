import { monthContaining } from "../../engine/calendar";
import { remembering } from "../../engine/remembering";
import { MONTH } from "../fields/time";
import { adviceFor } from "../table/missing-field";
import { isVersion, namesSeasons, namesVersions } from "../vocabulary/row-kinds";
import { tableRefusal } from "../table/refusals";
import { cellAt, type Column, type Row } from "../table/table";
import type { Cell } from "../values/cell";
import { parseMoment, type DateOrder } from "../values/moment";
import { monthNamedOrNumbered } from "../values/month-names";
import { quote, textOf } from "../values/text";
import type { CustomerColumns } from "./customer-table";
import type { Findings } from "./findings";
import { dateColumns, skippableFault } from "./row-dates";

const LEAST_ROWS = 4;
const CUSTOMERS_TO_TRY = 30;
const ORDERS: readonly DateOrder[] = ["day-first", "month-first"];

function monthIn(cell: Cell, order: DateOrder, count: number): number | undefined {
  const moment = parseMoment(cell, order) ?? parseMoment(cell);
  if (typeof moment === "object") return monthContaining(moment.day);
  // A few small numbers may count anything.
  return /^\d+$/.test(textOf(cell)) && count < 12 ? undefined : monthNamedOrNumbered(textOf(cell));
}

/** Month after month, or quarter after quarter. */
const runsByMonth = (rows: readonly Row[], column: Column): boolean =>
  ORDERS.some((order) => {
    const months = rows.flatMap((row) => monthIn(cellAt(row, column), order, rows.length) ?? []);
    const sorted = [...new Set(months)].sort((a, b) => a - b);
    const stepsBy = (step: number): boolean =>
      sorted.every((month, at) => month === (sorted[0] ?? 0) + at * step);
    return months.length === rows.length && sorted.length >= LEAST_ROWS && (stepsBy(1) || stepsBy(3));
  });

function monthsRefusal(table: CustomerColumns, column: Column, isRead: boolean): Error {
  const option = isRead ? undefined : adviceFor(table, MONTH, column);
  const remedy = option
    ? `Gäller varje rad en månad, ange val "${option}".`
    : "Lägg till kolumnen Månad, med förbrukningens månad.";
  const finding = `en kund har en rad för varje månad under ${quote(column.text)}.`;
  return tableRefusal(table, `${finding} ${remedy}`, column, {
    problem: "ambiguous",
    field: MONTH.name,
    option,
  });
}

/** Under a header that is not read, one customer's rows may turn out to be its months, seasons or supplies. */
export function refuseHiddenParts(
  table: CustomerColumns,
  repeated: readonly (readonly Row[])[],
  findings: Findings,
): void {
  if (repeated.length === 0) return;
  const used = Object.values(table.columns).map(({ index }) => index);
  const unread = table.openColumns.filter(({ index, unit }) => !used.includes(index) && !unit);
  const long = table.statesYear
    ? []
    : repeated
        .filter((own) => own.length >= LEAST_ROWS && !findings.faults.has(own[0] as Row))
        .slice(0, CUSTOMERS_TO_TRY);
  // Dates that are read, but name no month: 01/02/2025, or readings in the middle of each.
  const months = [...dateColumns(table), ...unread].find((column) =>
    long.some((own) => runsByMonth(own, column)),
  );
  if (months) throw monthsRefusal(table, months, !unread.includes(months));
  for (const column of unread.filter((each) => namesSeasons(each) || namesVersions(each))) {
    const isPart = remembering((cell: Cell) => namesSeasons(column) || isVersion(cell));
    const finding = `Kundens rader gäller olika saker enligt ${quote(column.text)}. Behåll en rad, med årets fjärrvärme.`;
    const fault = skippableFault(table, finding, [column], "varje rad ska räknas som en kund");
    for (const own of repeated) {
      const cells = [...new Set(own.map((row) => cellAt(row, column)))];
      if (cells.length > 1 && cells.some(isPart)) for (const row of own) findings.refuse(row, fault);
    }
  }
}
