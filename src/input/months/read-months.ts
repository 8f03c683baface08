import { refusal } from "../../engine/error";
import { assumption } from "../../engine/note";
import { counted } from "../../engine/swedish";
import type { TableChoices } from "../table/choices";
import { findTable } from "../table/find-table";
import { parseHeader, parseHeaders } from "../vocabulary/header";
import { locateHeader, type HeaderRow } from "../table/locate-header";
import { matchField } from "../table/match-field";
import { ReadingLog } from "../table/reading";
import { checkHeight, dataRows } from "../table/table";
import { hasRunOfMonths, headerTest, type TableSpec } from "../table/table-spec";
import { rangeOf } from "../values/argument";
import type { Argument, Range } from "../values/cell";
import { monthNamedOrNumbered } from "../values/month-names";
import { fold, isBlankOrZero, quote, textOf } from "../values/text";
import type { Field } from "../fields/field";
import { MONTH, YEAR } from "../fields/time";
import { hasYear, readEntries, type MonthEntry, type MonthTable, type MonthTableSpec } from "./month-entries";
import { monthsAcross, monthsAcrossSpec, yearsAcross, yearsAcrossSpec } from "./months-across";
import { downSpec, monthsDown } from "./months-down";
import { headsLabels } from "../vocabulary/row-kinds";

type Layout = "down" | "sideways" | "months across" | "years across";

const TALLEST_SIDEWAYS = 1000;

/** The first row below the title. */
const topOf = (range: Range): number =>
  range.findIndex((cells) => cells.filter((cell) => !isBlankOrZero(cell)).length > 1);

/** A table whose headers stand down the side, turned so that they stand on top. Its title stays above it. */
function turned(range: Range): Range {
  const top = topOf(range);
  const rows = top < 0 || range.length > TALLEST_SIDEWAYS ? [] : range.slice(top);
  const width = Math.max(0, ...rows.map((cells) => cells.length));
  const columns = Array.from({ length: width }, (_, at) => rows.map((cells) => cells[at] ?? null));
  const [side = []] = columns;
  const isCorner = isBlankOrZero(side[0]) || headsLabels(parseHeader(side[0] ?? null));
  if (side.length > 0 && isCorner && hasRunOfMonths(parseHeaders(rows[0] ?? []))) side[0] = MONTH.label;
  return [...range.slice(0, Math.max(0, top)), ...columns];
}

/** Years head the columns only above months that have no year of their own. */
function hasYearsAcross(
  range: Range,
  header: HeaderRow | undefined,
  least: number,
  spec: TableSpec<string>,
): boolean {
  if (!header || header.headers.some((each, at) => each.key === fold(YEAR.label) && at > 0)) return false;
  const { value = YEAR, month = MONTH } = spec.fields;
  const years = new Set(header.headers.filter((each) => matchField(each, value)).map(({ year }) => year));
  const at = header.headers.findIndex((each) => matchField(each, month));
  const first = range.slice(header.index + 1, header.index + 10).find((cells) => !isBlankOrZero(cells[at]));
  return years.size >= least && monthNamedOrNumbered(textOf(first?.[at])) !== undefined;
}

/** The layout that the headers bear out. Where none does, the months are looked for down the table. */
function findLayout(range: Range, spec: MonthTableSpec, choices: TableChoices): Layout {
  const locate = (rows: Range, layout: TableSpec<string>): HeaderRow | undefined =>
    locateHeader(rows, headerTest(layout, choices));
  const down = locate(range, downSpec(spec));
  if (down?.headers.every(({ year, month }) => (year ?? month) === undefined)) return "down";
  const mayCross = !spec.second && !choices.columns?.some(({ field }) => field.name === spec.value.name);
  const years = yearsAcrossSpec(spec);
  const leastYears = down && !spec.needsYears ? 2 : 1;
  if (mayCross && hasYearsAcross(range, locate(range, years), leastYears, years)) return "years across";
  if (down && !(mayCross && hasRunOfMonths(down.headers))) return "down";
  if (!down && locate(turned(range), downSpec(spec))) return "sideways";
  return mayCross && locate(range, monthsAcrossSpec(spec)) ? "months across" : "down";
}

/** The reading is told by the columns as they stand, with a note for each row that is read. */
function logSideways(
  range: Range,
  log: ReadingLog,
  inner: ReadingLog,
  { table, valueColumn }: MonthTable,
  value: Field,
): void {
  const top = topOf(range);
  const headers = parseHeaders(range[top] ?? []);
  log.start(top + 1, headers);
  log.skip({ index: 0 }, "Radernas rubriker.");
  for (const row of dataRows(table)) log.use({ ...valueColumn, index: row.number - table.headerRow }, value);
  for (const doubt of inner.doubts) log.doubt({ ...doubt, column: undefined });
  for (const { header, field, unit } of inner.reading().columns) {
    if (field) log.note(assumption(`Raden ${quote(header)} läses som ${field.name}${unit && ` i ${unit}`}.`));
  }
}

function readSideways(range: Range, spec: MonthTableSpec, choices: TableChoices): MonthTable {
  const inner = new ReadingLog();
  const layout = { ...downSpec(spec), name: `${spec.name} (vänd)` };
  const months = monthsDown(findTable(turned(range), layout, { ...choices, log: inner }), spec);
  if (choices.log) logSideways(range, choices.log, inner, months, spec.value);
  return { ...months, table: { ...months.table, log: choices.log ?? inner } };
}

/** A table with a row for each month, or with the months or the years across. */
export function openMonths(argument: Argument, spec: MonthTableSpec, choices: TableChoices = {}): MonthTable {
  const range = rangeOf(argument);
  checkHeight(range, spec.name);
  const readers: Record<Layout, () => MonthTable> = {
    down: () => monthsDown(findTable(range, downSpec(spec), choices), spec),
    sideways: () => readSideways(range, spec, choices),
    "months across": () => monthsAcross(findTable(range, monthsAcrossSpec(spec), choices), spec),
    "years across": () => yearsAcross(findTable(range, yearsAcrossSpec(spec), choices), spec),
  };
  const months = readers[findLayout(range, spec, choices)]();
  if (months.table.rows.some(({ kind }) => kind === "data")) return months;
  throw refusal(`${spec.name} har inga rader under rubrikerna. Ta med månaderna i området.`, {
    problem: "missing",
    table: spec.name,
  });
}

export function requireYears(entries: readonly MonthEntry[], name: string): void {
  const row = entries.find(({ month }) => !hasYear(month))?.row.number;
  if (row === undefined) return;
  throw refusal(`${name}, rad ${row}: månaden saknar år. Skriv som 2025-01, eller lägg till kolumnen År.`, {
    problem: "missing",
    field: YEAR.name,
    table: name,
    row,
  });
}

/** The months of a table that holds one series, in the order of its rows. */
export function readMonths(
  argument: Argument,
  spec: MonthTableSpec,
  choices: TableChoices = {},
): MonthTable & { readonly entries: readonly MonthEntry[] } {
  const months = openMonths(argument, spec, choices);
  const entries = readEntries(months, dataRows(months.table));
  if (spec.needsYears) requireYears(entries, spec.name);
  months.table.log.count = counted(entries.length, "månad", "månader");
  return { ...months, entries };
}
