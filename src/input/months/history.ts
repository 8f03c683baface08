import type { MonthlySeries, Weather } from "../../engine/capacity/monthly-history";
import { FjvError, within } from "../../engine/error";
import type { Exact } from "../../engine/exact";
import { isAbsentOrZero, isSingle, rangeOf, requireValue, singleCell } from "../values/argument";
import type { Argument, Cell } from "../values/cell";
import { readNonNegative, readQuantity, type NumberContext } from "../values/numbers";
import { fold, isBlank, quote, textOf } from "../values/text";
import { ENERGY_COLUMN } from "../table/columns";
import { readMonthTable, requireYears, type MonthRow, type MonthTableSpec } from "./month-table";
import { refuseLikelyMWh } from "../values/slips";

const HISTORY: MonthTableSpec<"use"> = {
  name: "Historik",
  columns: { use: ENERGY_COLUMN },
  wanted: "Månad och kWh",
};

const isCorrectedUse = (text: string): boolean => /(?<!o|ej|inte|icke)korrigera/.test(fold(text));
const CORRECTED_HISTORY: MonthTableSpec<"use"> = {
  ...HISTORY,
  columns: { use: { matches: ({ text }) => isCorrectedUse(text), dimensions: ["energy"] } },
};

/** A header row, and not a title or a note. */
const namesCorrectedUse = (cells: readonly Cell[]): boolean =>
  cells.some((cell) => isCorrectedUse(textOf(cell))) &&
  cells.some((cell) => /^(manad|period|datum)$/.test(fold(textOf(cell))));

const INDEX_NAMES = ["graddagar", "energiindex", "index", "gd", "degreedays"];
const NORMAL = /normal/;
const NOT_AN_INDEX = /%|procent|andel|avvik|diff|kvot|faktor|korriger|\/ ?normal|(av|mot) normal/i;
const WEATHER: MonthTableSpec<"actual" | "normal"> = {
  name: "Graddagar",
  columns: {
    actual: {
      matches: ({ name, text }) =>
        !NORMAL.test(fold(text)) &&
        (INDEX_NAMES.includes(name) || /^(faktisk|verklig|aktuell|utfall|uppmatt|actual)/.test(name)),
    },
    normal: {
      matches: ({ text }) => NORMAL.test(fold(text)) && !NOT_AN_INDEX.test(text) && text.length < 40,
    },
  },
  wanted: "Månad, Graddagar och Normal",
};

function seriesOf<Key extends string>(
  rows: readonly MonthRow<Key>[],
  key: Key,
  name: string,
  read: (cell: Cell, column?: NumberContext) => Exact,
): MonthlySeries {
  requireYears(rows, name);
  const known = rows.filter(({ isIncomplete, values }) => !isIncomplete && !isBlank(values[key].cell));
  return new Map(
    known.map(({ row, month, values }) => [
      month,
      within(`${name}, rad ${row}`, () => read(values[key].cell, values[key].column)),
    ]),
  );
}

/** The complete months of a table of month and kWh. A history said to be corrected uses a column headed so. */
export function readMonthlyUse(
  argument: Argument,
  isCorrected = false,
): { use: MonthlySeries; hasUnit: boolean } {
  let hasUnit = false;
  const corrected = isCorrected && rangeOf(argument).some(namesCorrectedUse);
  const use = seriesOf(
    readMonthTable(argument, corrected ? CORRECTED_HISTORY : HISTORY),
    "use",
    HISTORY.name,
    (cell, column) => {
      const quantity = readQuantity(cell, "Förbrukning", "energy", column);
      hasUnit ||= quantity.hasUnit;
      return quantity.value;
    },
  );
  return { use, hasUnit };
}

/** The short form: the corrected use of each measuring period, or their mean. */
export function readPeriodTotal(cell: Cell, allowZeros: boolean): Exact {
  const total = readQuantity(
    requireValue(cell, "Historik", "Ange kWh för varje mätperiod."),
    "Historik",
    "energy",
  );
  if (!total.value.isZero()) refuseLikelyMWh(total, "Historik");
  else if (!allowZeros)
    throw new FjvError(
      'Historik är 0 för en hel mätperiod. Fyll i kWh, eller ange val "nollor=ja" om 0 stämmer.',
    );
  return total.value;
}

/** A table of month, actual and normal index; the word for a corrected history; or nothing. */
export function readWeather(argument: Argument): Omit<Weather, "baseLoad"> | "corrected" | undefined {
  if (isAbsentOrZero(argument)) return undefined;
  if (isSingle(argument)) {
    const cell = requireValue(singleCell(argument, ""), "Graddagar", "");
    if (/^(normalars)?korrigera[dt]$/.test(fold(textOf(cell)))) return "corrected";
    throw new FjvError(
      `Graddagar kan inte vara ${quote(cell)}. Ange en tabell med ${WEATHER.wanted}, eller "korrigerad".`,
    );
  }
  const rows = readMonthTable(argument, WEATHER);
  return {
    actual: seriesOf(rows, "actual", WEATHER.name, (cell, column) => readNonNegative(cell, "Värdet", column)),
    normal: seriesOf(rows, "normal", WEATHER.name, (cell, column) => readNonNegative(cell, "Normal", column)),
  };
}
