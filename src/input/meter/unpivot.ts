import { monthOf } from "../../engine/calendar";
import { FjvError, refusal } from "../../engine/error";
import { clockLabel } from "../../engine/meter/clock";
import { monthLabel } from "../../engine/swedish";
import { SECONDS_PER_DAY } from "../../engine/swedish-time";
import type { Field } from "../fields/field";
import {
  CLOCK,
  isIdHeader,
  METER_TIME,
  METER_UNIT,
  METER_USE,
  names,
  REGISTER,
  isVolume,
} from "../fields/meter";
import { MONTH, YEAR } from "../fields/time";
import { findByHeader } from "../table/column-reference";
import { parseHeader, parseHeaders } from "../vocabulary/header";
import { withEvidence } from "../table/open-table";
import type { Column, Row } from "../table/table";
import { isTotalLabel } from "../vocabulary/total-labels";
import type { Cell } from "../values/cell";
import { monthNamedOrNumbered } from "../values/month-names";
import { isBlankOrZero, quote, textOf } from "../values/text";
import { numbersMeters, startsSummary } from "../vocabulary/meter-words";
import { isPlainMonth, isPlainYearOrDay, namesDays } from "../vocabulary/time-words";
import { findHoursAcross, hasBareNumbersAcross, hasMonthsAcross, isYearHeader } from "./across";
import type { MeterChoices } from "./choices";
import { yearInTitle } from "./row-time";
import { isTimeHeader, type SeriesTable } from "./series-table";
import { parseYear } from "./time-text";

/** A cross table's value columns, and what each of its rows becomes: a time, a value and a unit for each column. */
interface Spread {
  readonly across: readonly Column[];
  /** Columns that the new time column replaces. */
  readonly replaced: readonly Column[];
  readonly timeField: Field;
  readonly spread: (row: Row) => [time: Cell, value: Cell, unit: Cell][];
}

type Three = [Column, Column, Column];

const CHANGING_HOUR = "02:00";

function findMonthColumn({ freeColumns, chosen, rows }: SeriesTable): Column | undefined {
  if (freeColumns.some(isPlainYearOrDay)) return undefined;
  const named = freeColumns.filter((column) => isPlainMonth(column) || column.key === "");
  return [chosen.get(MONTH.name), chosen.get(METER_TIME.name), ...named].find(
    (column) => column && monthNamedOrNumbered(textOf(rows[0]?.cells[column.index])) !== undefined,
  );
}

function spreadMonths(table: SeriesTable, choices: MeterChoices): Spread | undefined {
  const { freeColumns, chosen } = table;
  const monthColumn = hasMonthsAcross(table.allColumns) ? undefined : findMonthColumn(table);
  const all = table.openColumns.filter((column) =>
    monthColumn ? isYearHeader(column) : column.month !== undefined && hasMonthsAcross(table.allColumns),
  );
  if (all.length === 0) return undefined;
  const named = [chosen.get(METER_USE.name), ...findByHeader(all, choices.column ?? "").map((at) => all[at])];
  const across = all.some((column) => named.includes(column))
    ? all.filter((column) => named.includes(column))
    : all;
  const sides = freeColumns.filter(
    (column) => !all.includes(column) && !isIdHeader(column) && !isTotalLabel(column.text),
  );
  const yearColumn =
    chosen.get(YEAR.name) ?? sides.find((column) => isTimeHeader(column) && !namesDays(column));
  const titleYear = yearColumn && yearColumn !== monthColumn ? undefined : yearInTitle(table);
  if (yearColumn) table.log.use(yearColumn, YEAR);
  if (monthColumn) table.log.use(monthColumn, MONTH);
  const spread: Spread["spread"] = ({ number, cells }) => {
    // Only a corner or a column of years says the year; another column may hold the year of building.
    const side = sides.map(({ index }) => parseHeader(cells[index] ?? null));
    const dating = yearColumn ? [yearColumn] : sides.filter(({ name, index }) => !name || index === 0);
    const rowYear = dating
      .flatMap(({ index }) => parseHeader(cells[index] ?? null).words)
      .map(parseYear)
      .find(Boolean);
    const rowMonth = monthColumn && monthNamedOrNumbered(textOf(cells[monthColumn.index]));
    const rowUnit = side.find(({ unit, text }) => unit && !/^\W*\d[\d ,.]*\p{L}+$/u.test(text))?.unit;
    const unitColumn = chosen.get(METER_UNIT.name) ?? sides.find((column) => names(column, METER_UNIT));
    const isSummary = side.some(startsSummary);
    if (isSummary || across.every(({ index }) => isBlankOrZero(cells[index]))) return [];
    return across.map(({ text, index, unit, year = rowYear ?? titleYear, month = rowMonth }) => {
      if (year === undefined || month === undefined) {
        const lacks = year === undefined ? "årtal. Lägg till en kolumn År" : "månad. Skriv till exempel jan";
        throw new FjvError(`${table.name}, rad ${number}: värdet under ${quote(text)} saknar ${lacks}.`);
      }
      const symbol = (rowUnit ?? unit)?.symbol ?? (unitColumn && cells[unitColumn.index]) ?? null;
      return [monthLabel(monthOf(year, month)), cells[index] ?? null, symbol];
    });
  };
  const replaced = table.openColumns.filter(
    (column) =>
      all.includes(column) || isTimeHeader(column) || column === monthColumn || column === yearColumn,
  );
  return { across, replaced, timeField: MONTH, spread };
}

/** Bare numbers are hours only if they count a day's, and nothing near them says that they number meters. */
function refuseUnclearNumbers(table: SeriesTable, coversDay: boolean): void {
  if (!hasBareNumbersAcross(table.allColumns)) return;
  const near = [
    ...table.allColumns.filter(isTimeHeader).map(({ text }) => text),
    ...table.allColumns.flatMap(({ group }) => group ?? []),
  ];
  const saysMeters =
    near.some((text) => numbersMeters(parseHeader(text), true)) ||
    table.titleRows.flat().some((cell) => numbersMeters(parseHeader(cell), false));
  if (coversDay && !saysMeters) return;
  throw refusal(
    `${table.name}: det är oklart vad de numrerade kolumnerna är. Skriv rubrikerna som "Hus 1" om de är mätare, eller som "00:00" om de är delar av dygnet. Ange annars en rad per dygn.`,
    { problem: "ambiguous", table: table.name },
  );
}

function spreadHours(table: SeriesTable): Spread | undefined {
  const starts = findHoursAcross(table.headerCells);
  refuseUnclearNumbers(table, starts.size > 0);
  if (starts.size === 0) return undefined;
  const across = table.allColumns.filter(({ index }) => starts.has(index));
  const clocks = across.map(
    ({ index }) => clockLabel(SECONDS_PER_DAY + (starts.get(index) ?? 0)).split(" ")[1] ?? "00:00",
  );
  const unitColumn =
    table.chosen.get(METER_UNIT.name) ?? table.freeColumns.find((column) => names(column, METER_UNIT));
  // With a 25th column the hours are counted through the day, so spring's day leaves the 24th empty.
  const extra = table.allColumns.find(({ text }) => across.length === 24 && /^\D*25$/.test(text));
  if (extra) {
    across.push(extra);
    clocks.push(CHANGING_HOUR);
  }
  const shortDay = extra && clocks.toSpliced(2, 1).toSpliced(23, 0, CHANGING_HOUR);
  const spread: Spread["spread"] = ({ cells }) => {
    const own = (isBlankOrZero(cells[across[23]?.index ?? 0]) && shortDay) || clocks;
    return across.flatMap(({ index, unit }, at) => {
      const isUnusedTwin = clocks.indexOf(clocks[at] ?? "") < at && isBlankOrZero(cells[index]);
      const symbol = unit?.symbol ?? (unitColumn && cells[unitColumn.index]) ?? null;
      return isUnusedTwin ? [] : [[own[at] ?? null, cells[index] ?? null, symbol]];
    });
  };
  return { across, replaced: across, timeField: CLOCK, spread };
}

/** Turns a table with months, years or hours across into one row for each value. Any other is left as it is. */
export function unpivot(table: SeriesTable, choices: MeterChoices): SeriesTable {
  const found = spreadHours(table) ?? spreadMonths(table, choices);
  if (!found) return table;
  const { across, replaced, timeField, spread } = found;
  const holdsRegisters = table.openColumns.some(
    (column) =>
      names(column, REGISTER) && !isTimeHeader(column) && (column.index === 0 || across.includes(column)),
  );
  const field = holdsRegisters ? REGISTER : METER_USE;
  const width = table.allColumns.length;
  const rows = table.rows.flatMap((row) => {
    const kept = table.allColumns.map((column) =>
      replaced.includes(column) ? null : (row.cells[column.index] ?? null),
    );
    return spread(row).map((added): Row => ({ ...row, cells: [...kept, ...added] }));
  });
  // The new columns come last, so that the others keep their letters and their place in the log.
  const headers = [...table.allColumns, ...parseHeaders([timeField.label, field.label, METER_UNIT.label])];
  const [time, value, unit] = withEvidence(headers, () => rows.map(({ cells }) => cells)).slice(
    width,
  ) as Three;
  const stays = (column: Column): boolean => !replaced.includes(column) && !names(column, METER_UNIT);
  const chosen = new Map([...table.chosen].filter(([, column]) => stays(column)));
  chosen.set(timeField.name, time).set(field.name, value).set(METER_UNIT.name, unit);
  for (const column of table.openColumns.filter((open) => names(open, METER_UNIT)))
    table.log.use(column, METER_UNIT);
  for (const column of table.freeColumns.filter(
    (free) => !across.includes(free) && !table.log.fieldOf(free),
  )) {
    if (isTotalLabel(column.text) || isVolume(column)) table.log.skip(column, "Gäller hela raden.");
    else if (replaced.includes(column)) table.log.skip(column, "Används inte.");
  }
  // A unit in the corner above the years holds for the whole table.
  const corner = table.openColumns.filter(
    (column) =>
      !across.includes(column) && (column.index === 0 || isTimeHeader(column) || isTotalLabel(column.text)),
  );
  return {
    ...table,
    titleRows: [
      ...table.titleRows,
      corner.flatMap((column) => (column.unit ? [`(${column.unit.symbol})`] : [])),
    ],
    rows,
    chosen,
    // A total or a volume beside the values belongs to the whole row, and not to each of them.
    freeColumns: table.freeColumns.filter((column) => stays(column) && !isVolume(column)),
    across,
  };
}
