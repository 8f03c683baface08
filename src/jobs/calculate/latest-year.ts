import type { Month } from "../../engine/calendar";
import { attempt, FjvError } from "../../engine/error";
import { monthLabel } from "../../engine/swedish";
import type { Field } from "../../input/fields/field";
import { readEntries, type MonthEntry, type MonthTable } from "../../input/months/month-entries";
import { openMonths } from "../../input/months/read-months";
import { USE_TABLE } from "../../input/months/year-use";
import type { TableChoices } from "../../input/table/choices";
import type { TableCell } from "../../input/table/row-unit";
import { dataRows } from "../../input/table/table";
import { vectorOf } from "../../input/values/argument";
import type { Cell } from "../../input/values/cell";
import { readQuantity } from "../../input/values/numbers";
import { isBlank } from "../../input/values/text";
import type { TableSource } from "../sheets/sources";

/** The latest twelve complete months in a row, oldest first. */
function findLatestYear(entries: readonly MonthEntry[]): MonthEntry[] | undefined {
  const complete = new Map(
    entries
      .filter(({ isIncomplete, value }) => !isIncomplete && !isBlank(value.cell))
      .map((entry) => [entry.month, entry]),
  );
  const yearTo = (last: Month): MonthEntry[] =>
    Array.from({ length: 12 }, (_, index) => complete.get(last - 11 + index) ?? []).flat();
  const last = [...complete.keys()].sort((a, b) => b - a).find((month) => yearTo(month).length === 12);
  return last === undefined ? undefined : yearTo(last);
}

const spanLabel = (year: readonly MonthEntry[]): string =>
  [year[0], year.at(-1)].map((entry) => monthLabel(entry?.month ?? 0)).join(" – ");

/** A column that the user has named is headed so that it needs no naming again. */
function figureColumn({ figure, table }: MonthTable, field: Field, year: readonly MonthEntry[]): Cell[][] {
  const read = figure(field);
  const cells: TableCell[] = read ? year.map(read) : [];
  const column = table.optionalColumn(field);
  if (!read || !column) return [];
  const header = table.chosen.has(field.name)
    ? `${field.label}${column.unit ? ` (${column.unit.symbol})` : ""}`
    : column.text;
  return [[header, ...cells.map(({ cell }) => cell)]];
}

function cutToYear(source: TableSource, choices: TableChoices, named: readonly Field[]): TableSource {
  const fields = [...named, ...(USE_TABLE.optional ?? [])];
  const months = openMonths(source.rows, { ...USE_TABLE, optional: fields }, choices);
  const entries = readEntries(months, dataRows(months.table));
  const year = entries.length > 12 && findLatestYear(entries);
  if (!year) return source;
  const use = year.map(({ value }) => readQuantity(value.cell, "Förbrukning", "energy", value.column));
  const columns: Cell[][] = [
    ["Månad", ...year.map(({ month }) => monthLabel(month))],
    [use.some(({ hasUnit }) => hasUnit) ? "kWh" : "Förbrukning", ...use.map(({ value }) => value.toNumber())],
    ...fields.flatMap((field) => figureColumn(months, field, year)),
  ];
  return {
    rows: Array.from({ length: 13 }, (_, row) => columns.map((cells) => cells[row] ?? "")),
    origin: spanLabel(year),
    derived: { from: source },
  };
}

/** Of a table with more than a year, its latest. A table that cannot be read is left for the function to refuse. */
export function latestYearOf(
  source: TableSource,
  choices: () => TableChoices,
  named: readonly Field[],
): TableSource {
  const year = vectorOf(source.rows) ? source : attempt(() => cutToYear(source, choices(), named));
  return year instanceof FjvError ? source : year;
}
