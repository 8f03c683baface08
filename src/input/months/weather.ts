import type { Month } from "../../engine/calendar";
import type { Weather } from "../../engine/capacity/monthly-history";
import { FjvError } from "../../engine/error";
import type { Exact } from "../../engine/exact";
import { PLACE } from "../fields/identities";
import { DEGREE_DAYS, NORMAL_DEGREE_DAYS } from "../fields/quantities";
import { groupRows } from "../table/accounts";
import type { TableChoices } from "../table/choices";
import type { TableCell } from "../table/row-unit";
import { cellAt, dataRows, type Row } from "../table/table";
import { isAbsentOrZero, isSingle, requireValue, singleCell } from "../values/argument";
import type { Argument } from "../values/cell";
import { readNonNegative } from "../values/numbers";
import { fold, isBlank, isBlankOrZero, quote, textOf } from "../values/text";
import { forEachInRow, readEntries, type MonthTable, type MonthTableSpec } from "./month-entries";
import { openMonths, requireYears } from "./read-months";

export type Indexes = Omit<Weather, "baseLoad">;

const WEATHER: MonthTableSpec = {
  name: "Graddagar",
  wanted: "Månad, Graddagar och Normal",
  value: DEGREE_DAYS,
  second: NORMAL_DEGREE_DAYS,
  skipsPartMonths: true,
};

function readIndexes(months: MonthTable, rows: readonly Row[]): Indexes {
  const entries = readEntries(months, rows).filter(({ isIncomplete }) => !isIncomplete);
  requireYears(entries, WEATHER.name);
  const [actual, normal] = [new Map<Month, Exact>(), new Map<Month, Exact>()];
  const normalIn = months.figure(NORMAL_DEGREE_DAYS);
  const put = (series: Map<Month, Exact>, month: Month, name: string, value?: TableCell): void => {
    if (value && !isBlank(value.cell)) series.set(month, readNonNegative(value.cell, name, value.column));
  };
  forEachInRow(
    months.table,
    entries,
    ({ row }) => row,
    (entry) => {
      put(actual, entry.month, "Värdet", entry.value);
      put(normal, entry.month, "Normal", normalIn?.(entry));
    },
  );
  return { actual, normal };
}

function readWord(argument: Argument): "corrected" | undefined {
  if (isAbsentOrZero(argument)) return undefined;
  const cell = requireValue(singleCell(argument, ""), WEATHER.name, "");
  if (/^(normalars)?korrigera[dt]$/.test(fold(textOf(cell)))) return "corrected";
  throw new FjvError(
    `Graddagar kan inte vara ${quote(cell)}. Ange en tabell med ${WEATHER.wanted}, eller "korrigerad".`,
  );
}

/** A table of month, actual and normal index; the word for a corrected history; or nothing. */
export function readWeather(
  argument: Argument,
  choices?: TableChoices,
  needsNormal = true,
): Indexes | "corrected" | undefined {
  if (isSingle(argument)) return readWord(argument);
  const spec = needsNormal ? WEATHER : { ...WEATHER, second: undefined, optional: [NORMAL_DEGREE_DAYS] };
  const months = openMonths(argument, spec, choices);
  return readIndexes(months, dataRows(months.table));
}

/** As `readWeather`, by each folded name under Ort. Rows that name no place are under `""`. */
export function readWeatherByPlace(
  argument: Argument,
  choices?: TableChoices,
): ReadonlyMap<string, Indexes> | "corrected" | undefined {
  if (isSingle(argument)) return readWord(argument);
  const months = openMonths(argument, { ...WEATHER, groups: { place: PLACE } }, choices);
  const { rows, columns } = months.table;
  const placeIn = (row: Row): string =>
    isBlankOrZero(cellAt(row, columns.place)) ? "" : fold(textOf(cellAt(row, columns.place)));
  return new Map(
    [...groupRows(rows, placeIn, true)].map(([place, own]) => [place, readIndexes(months, own)]),
  );
}
