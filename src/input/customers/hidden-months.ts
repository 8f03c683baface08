import { monthContaining } from "../../engine/calendar";
import { MONTH } from "../fields/time";
import { columnOption, tableRefusal } from "../table/refusals";
import { cellAt, type Column, type Row } from "../table/table";
import { parseMoment } from "../values/moment";
import { monthNamedOrNumbered } from "../values/month-names";
import { quote, textOf } from "../values/text";
import type { CustomerColumns } from "./customer-table";

const LEAST_ROWS = 4;
const ROWS_TO_TRY = 30;
/** Dated by the invoice, which follows the month of use. */
const BOOKKEEPING = /faktur|forfall|bokf|betal|invoice/;

function monthIn(row: Row, column: Column, count: number): number | undefined {
  const cell = cellAt(row, column);
  const moment = parseMoment(cell, column.dateOrder?.());
  if (typeof moment === "object") return monthContaining(moment.day);
  // A few small numbers may count anything.
  return /^\d+$/.test(textOf(cell)) && count < 12 ? undefined : monthNamedOrNumbered(textOf(cell));
}

/** Month after month, or quarter after quarter. */
function runsByMonth(rows: readonly Row[], column: Column): boolean {
  const months = rows.map((row) => monthIn(row, column, rows.length)).filter((month) => month !== undefined);
  const sorted = [...new Set(months)].sort((a, b) => a - b);
  const stepsBy = (step: number): boolean =>
    sorted.every((month, at) => month === (sorted[0] ?? 0) + at * step);
  return months.length === rows.length && sorted.length >= LEAST_ROWS && (stepsBy(1) || stepsBy(3));
}

/** Under an unknown header, one customer's rows may still turn out to be months. */
export function refuseHiddenMonths(table: CustomerColumns, rows: readonly Row[]): void {
  const { customer, site } = table.columns;
  if (table.statesYear || !(customer ?? site)) return;
  const used = Object.values(table.columns).map(({ index }) => index);
  const unread = table.openColumns.filter(({ index, unit }) => !used.includes(index) && !unit);
  const samples = new Map(
    rows
      .slice(0, unread.length > 0 ? ROWS_TO_TRY : 0)
      .map((row) => [cellAt(row, site ?? customer), [] as Row[]]),
  );
  for (const row of samples.size > 0 ? rows : []) samples.get(cellAt(row, site ?? customer))?.push(row);
  const repeated = [...samples.values()].filter((own) => own.length >= LEAST_ROWS);
  const column = unread.find((candidate) => repeated.some((own) => runsByMonth(own, candidate)));
  if (!column) return;
  const option = BOOKKEEPING.test(column.key) ? undefined : columnOption(table, MONTH, column);
  const remedy = option
    ? `Är det förbrukningens månad, ange val "${option}".`
    : "Lägg till kolumnen Månad, med förbrukningens månad.";
  throw tableRefusal(
    table,
    `en kund har en rad för varje månad under ${quote(column.text)}. ${remedy}`,
    column,
    {
      problem: "ambiguous",
      field: MONTH.name,
      option,
    },
  );
}
