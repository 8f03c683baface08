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
import { isHigherInSummer, isWinter } from "../table/contents";
import { columnOption, tableRefusal } from "../table/refusals";

type Series = ReadonlyMap<Month, Exact>;
export type Indexes = Omit<Weather, "baseLoad">;

const WEATHER: MonthTableSpec = {
  name: "Graddagar",
  wanted: "Månad, Graddagar och Normal",
  value: DEGREE_DAYS,
  second: NORMAL_DEGREE_DAYS,
  skipsPartMonths: true,
};

/** In °C, for a month's mean. */
const WARMEST_MONTH = 30;
/** The coldest month is never this many times its normal, or the other way round. */
const WIDEST_RATIO = 3;

const highestOf = (series: Series): number =>
  [...series.values()].reduce((a, b) => Math.max(a, b.toNumber()), 0);

/** Catches temperatures or a percentage under a header that does not say so. */
function refuseUnlike({ table, valueColumn }: MonthTable, actual: Series, normal: Series): void {
  const [highest, highestNormal] = [highestOf(actual), highestOf(normal)];
  const [low, high] = [Math.min(highest, highestNormal), Math.max(highest, highestNormal)];
  const hasWinter = [...actual.keys()].some((month) => isWinter(month) && normal.has(month));
  const finding =
    highest < WARMEST_MONTH && highest > WIDEST_RATIO && isHigherInSummer(actual)
      ? "är högst på sommaren, som temperaturer"
      : hasWinter && low > 0 && high > low * WIDEST_RATIO && "och Normal är för olika för att mäta samma sak";
  if (!finding || table.chosen.has(DEGREE_DAYS.name) || table.chosen.has(NORMAL_DEGREE_DAYS.name)) return;
  const option = columnOption(table, DEGREE_DAYS, valueColumn);
  const remedy = `Ange graddagar i båda, eller val "${option}" om talen stämmer.`;
  throw tableRefusal(table, `${quote(valueColumn.text)} ${finding}. ${remedy}`, valueColumn, { option });
}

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
  refuseUnlike(months, actual, normal);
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
