import { monthOf, type MonthOfYear } from "../../engine/calendar";
import { FjvError } from "../../engine/error";
import { remembering } from "../../engine/remembering";
import type { Field } from "../fields/field";
import { UNIT } from "../fields/quantities";
import { MONTH, monthsField, YEAR } from "../fields/time";
import type { Table } from "../table/find-table";
import { parseHeader, says, type Header } from "../vocabulary/header";
import { judge } from "../vocabulary/judge";
import { kindColumn } from "../vocabulary/row-kinds";
import { matchField } from "../table/match-field";
import { IS_IT_HEAT, SAYS_HEAT, unknownWords } from "../table/column-doubts";
import { tableRefusal } from "../table/refusals";
import { cellReader } from "../table/row-unit";
import { cellAt, type Column, type Grid, type Row } from "../table/table";
import type { TableSpec } from "../table/table-spec";
import type { Cell } from "../values/cell";
import { monthNamedOrNumbered } from "../values/month-names";
import { readWholeNumber } from "../values/numbers";
import { quote, textOf } from "../values/text";
import type { Unit } from "../values/units";
import type { MonthTable, MonthTableSpec } from "./month-entries";
import { CORNER_NAMES } from "../vocabulary/field-names";

/** A cross table's corner may name either side, and carry the unit. */
const corner = (field: Field, value: Field): Field => ({
  ...field,
  fallbacks: CORNER_NAMES.filter((name) => !field.names?.includes(name)),
  dimensions: value.dimensions,
});

export const monthsAcrossSpec = ({
  name,
  wanted,
  value,
  groups,
  choose,
}: MonthTableSpec): TableSpec<string> => ({
  name,
  wanted,
  fields: { value: monthsField(value), year: corner(YEAR, value), unit: UNIT, ...groups },
  across: "value",
  // The first column holds the rows' labels, which are judged as they are read.
  examines: ({ index, name }) => index === 0 && name === "",
  lacks: (has) => (has("value") ? undefined : "value"),
  choose: (key, candidates) => (key === "value" ? choose?.(candidates) : undefined),
});

export function yearsAcrossSpec({ name, wanted, value, groups, choose }: MonthTableSpec): TableSpec<string> {
  const matches = (header: Header): boolean =>
    !!header.year && header.month === undefined && (header.name === "" || !!matchField(header, value));
  const years = {
    name: value.name,
    label: value.label,
    dimensions: value.dimensions,
    qualified: value.qualified,
    excludes: value.excludes,
    matches,
  };
  return {
    name,
    wanted,
    fields: { value: years, month: corner(MONTH, value), unit: UNIT, ...groups },
    across: "value",
    lacks: (has) => ["value", "month"].find((key) => !has(key)),
    choose: (key, candidates) => (key === "value" ? choose?.(candidates) : undefined),
  };
}

type Place = (row: Row) => (column: Column) => { year: number; month: MonthOfYear };

/** Judges a row's label, such as `El` or `Förbrukning (MWh)`, and gives its unit. A name is not judged. */
function labelReader(
  table: Grid,
  column: Column | undefined,
  value: Field,
): (cell: Cell) => Unit | undefined {
  if (!column || (says(column, "thing", "id", "address") && !kindColumn(column))) return () => undefined;
  return remembering((cell: Cell) => {
    const label = parseHeader(cell);
    const verdict = judge(label, monthsField(value));
    if (verdict.is === "other" && !(verdict.mayInsist && table.isHeat)) {
      const insist = verdict.mayInsist ? `, eller ange val "${SAYS_HEAT}" om den ändå gäller` : "";
      throw new FjvError(`${quote(cell)} ${verdict.meaning}. Markera bara raden med ${value.name}${insist}.`);
    }
    if (verdict.is === "doubt" && !table.isHeat) {
      const finding = `${unknownWords(verdict.words)} i radrubriken ${quote(cell)} går inte att tolka.`;
      table.log.doubt({
        table: table.name,
        column: column.index + 1,
        finding,
        question: IS_IT_HEAT,
        yes: SAYS_HEAT,
      });
    }
    return label.unit;
  });
}

function crossTable(table: Table<string>, { value }: MonthTableSpec, placeIn: Place): MonthTable {
  const [dimension] = value.dimensions ?? [];
  const side = table.columns.year ?? table.columns.month;
  const isOwn = (unit: Unit | undefined): boolean => unit?.dimension === dimension;
  const cornerUnit = table.allColumns.find(
    ({ index, unit }) => (index === side?.index || index === 0) && isOwn(unit),
  )?.unit;
  const readers = table.across.map((column) => {
    const unit = table.allColumns[column.index]?.unit ?? cornerUnit ?? column.unit;
    if (unit !== column.unit) table.log.use({ ...column, unit }, value);
    return { column, read: cellReader(table, { ...column, unit }, dimension, true) };
  });
  const labelColumn =
    side ?? table.openColumns.find(({ index, month, year }) => index === 0 && (month ?? year) === undefined);
  const unitInLabel = labelReader(table, labelColumn, value);
  return {
    table,
    valueColumn: table.across[0] as Column,
    collect: (row, entries) => {
      const placeOf = placeIn(row);
      const unit = unitInLabel(cellAt(row, labelColumn));
      for (const { column, read } of readers) {
        const { year, month } = placeOf(column);
        const found = read(row);
        const value = unit ? { ...found, column: { ...found.column, unit } } : found;
        entries.push({ row, month: monthOf(year, month), isIncomplete: false, value });
      }
    },
    figure: () => undefined,
  };
}

/** Months that run on from, say, July to June, so that one year at the side cannot date them. */
export function isBrokenYear(columns: readonly Column[]): boolean {
  const months = columns.toSorted((a, b) => a.index - b.index).map(({ month = 0 }) => month);
  const [start = 0] = months;
  return start + months.length > 12 && months.every((month, at) => month === (start + at) % 12);
}

/** A column for each month. Its year is in its header, or at the side of the row. */
export function monthsAcross(table: Table<string>, spec: MonthTableSpec): MonthTable {
  const { year } = table.columns;
  const isDated = table.across.every((column) => column.year);
  const [first] = table.openColumns;
  const yearAtSide = remembering((cell: Cell): number => {
    const label = parseHeader(cell);
    const isFigure = label.name === "" || !!matchField(label, spec.value);
    if (label.year && isFigure) return label.year;
    return year && !(isFigure && label.text && !/\d/.test(label.text))
      ? readWholeNumber(cell, "År", 1900, 2100)
      : 0;
  });
  const side = year ?? (first && first.name === "" && first.month === undefined ? first : undefined);
  if (side && side !== year) table.log.use(side, YEAR);
  const isBroken = !isDated && isBrokenYear(table.across);
  if (isBroken && spec.needsYears)
    throw tableRefusal(table, "månaderna går över ett årsskifte. Ge var och en sitt år, som 2025-01.");
  return crossTable(table, spec, (row) => {
    const rowYear = isDated || isBroken ? 0 : yearAtSide(cellAt(row, side));
    return (column) => ({ year: column.year ?? rowYear, month: column.month ?? 0 });
  });
}

/** A row for each month of the year, and a column for each year. */
export const yearsAcross = (table: Table<string>, spec: MonthTableSpec): MonthTable =>
  crossTable(table, spec, (row) => {
    const cell = cellAt(row, table.columns.month);
    const month = monthNamedOrNumbered(textOf(cell));
    if (month === undefined)
      throw new FjvError(`Månad ${quote(cell)} går inte att läsa. Skriv till exempel jan.`);
    return (column) => ({ year: column.year ?? 0, month });
  });
