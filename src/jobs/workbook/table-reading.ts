import { attempt, FjvError } from "../../engine/error";
import { monthContaining, type Month } from "../../engine/calendar";
import { counted, monthLabel } from "../../engine/swedish";
import type { Field } from "../../input/fields/field";
import { FROM, MONTH, PERIOD, READING_DAY, TIME, TO } from "../../input/fields/time";
import type { TableReading } from "../../input/table/reading";
import type { Cell, Range } from "../../input/values/cell";
import { dateOrderOf, parseMoment } from "../../input/values/moment";
import { isBlank } from "../../input/values/text";
import type { TableSource } from "../sheets/sources";
import { KINDS, type TableKind } from "./table-kinds";

const readings = new WeakMap<Range, Map<string, TableReading>>();

/** How a table is read as this kind. It is worked out once, since a table can be long. */
export function readingOf(kind: TableKind, { rows, options }: TableSource): TableReading {
  const known = readings.get(rows) ?? new Map<string, TableReading>();
  readings.set(rows, known);
  const key = `${kind} ${options ?? ""}`;
  const found = known.get(key) ?? attempt(() => KINDS[kind].explain(rows, options ?? null));
  const reading =
    found instanceof FjvError ? { columns: [], fields: [], notes: [], doubts: [], refusal: found } : found;
  known.set(key, reading);
  return reading;
}

/** From 0; nothing if the table has no column for the field. */
export function columnOfField({ columns }: TableReading, { name }: Field): number | undefined {
  const index = columns.findIndex(({ field }) => field?.name === name);
  return index < 0 ? undefined : index;
}

export const rowsBelowHeader = ({ rows }: TableSource, { headerRow = 0 }: TableReading): Range =>
  rows.slice(headerRow).filter((cells) => !cells.every(isBlank));

const TIME_FIELDS = [MONTH, PERIOD, FROM, TO, TIME, READING_DAY];

/** The first and last month that the table's dates, or its dated headers, fall in. */
export function monthsCovered(
  source: TableSource,
  reading: TableReading,
): { first: Month; last: Month } | undefined {
  const columns = TIME_FIELDS.flatMap((field) => columnOfField(reading, field) ?? []);
  const cells: (Cell | undefined)[] =
    columns.length > 0
      ? rowsBelowHeader(source, reading).flatMap((row) => columns.map((column) => row[column]))
      : (source.rows[(reading.headerRow ?? 0) - 1] ?? []);
  const distinct = new Set(cells);
  const order = dateOrderOf(distinct);
  let [first, last] = [Infinity, -Infinity];
  for (const cell of distinct) {
    const moment = parseMoment(cell, order);
    if (typeof moment === "object") [first, last] = [Math.min(first, moment.day), Math.max(last, moment.day)];
  }
  return first > last ? undefined : { first: monthContaining(first), last: monthContaining(last) };
}

/** `300 rader, 2025-01 – 2025-12, i Fakturor!A1:H301.` */
export function describeTable(source: TableSource, reading: TableReading): string {
  const rows = counted(rowsBelowHeader(source, reading).length, "rad", "rader");
  const months = monthsCovered(source, reading);
  const period = months && [...new Set([months.first, months.last])].map(monthLabel).join(" – ");
  const parts = [rows, period, source.place && `i ${source.origin}`];
  return `${parts.filter(Boolean).join(", ")}.`;
}
