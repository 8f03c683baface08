import { attempt, FjvError } from "../../engine/error";
import { PLACE } from "../fields/identities";
import { energyRank, METER_UNIT, names, powerRank, TEMPERATURE } from "../fields/meter";
import {
  bestRanked,
  cellsOf,
  isTimeHeader,
  openSeriesTable,
  sampleCells,
  type SeriesTable,
} from "../meter/series-table";
import { distinctTexts } from "../table/row-kinds";
import { TIME_FIELDS } from "../meter/time-columns";
import type { TableChoices } from "../table/choices";
import { doubtHeader } from "../table/column-doubts";
import { namesNoQuantity } from "../vocabulary/quantity-words";
import { otherRefusal } from "../table/missing-field";
import { columnOption, rivalsRefusal, tableRefusal } from "../table/refusals";
import type { Column } from "../table/table";
import type { Range } from "../values/cell";
import { quote, textOf } from "../values/text";
import { parseHeader, says, type Header } from "../vocabulary/header";
import { judge } from "../vocabulary/judge";
import { namesMean } from "../vocabulary/meter-words";
import {
  namesMaximum,
  namesMinimum,
  namesOtherScale,
  namesTemperature,
  descriptionsIn,
  MAXIMA,
  MINIMA,
  namesCelsius,
  otherStatistic,
} from "../vocabulary/temperature-words";
import { kindColumn } from "../vocabulary/row-kinds";

const ROWS_TO_JUDGE = 300;
const WHAT_TO_FETCH = 'Hämta "Lufttemperatur, medelvärde 1 dygn" från SMHI.';

const isExtreme = (header: Header): boolean => namesMinimum(header) || namesMaximum(header);

const RANKS = { none: 0, other: 1, anyAmount: 2, plain: 3, mean: 4 } as const;

function temperatureRank(header: Header): number {
  if (header.unit || (isTimeHeader(header) && !namesTemperature(header))) return RANKS.none;
  if (!namesTemperature(header)) return namesNoQuantity(header) ? RANKS.anyAmount : RANKS.none;
  const verdict = judge(header, TEMPERATURE);
  if (verdict.is === "other") return RANKS.other;
  return namesMean(header) && !verdict.caveat ? RANKS.mean : RANKS.plain;
}

export function openTemperatureTable(range: Range, name: string, choices: TableChoices): SeriesTable {
  const isHeader = (headers: readonly Header[]): boolean =>
    headers.some(isTimeHeader) &&
    headers.some((header) => temperatureRank(header) > 0 && header.text.length < 60);
  const fields = [TEMPERATURE, ...TIME_FIELDS, PLACE];
  return openSeriesTable(range, { name, wanted: "Datum och Temperatur", fields, isHeader }, choices);
}

/** Tells a weather file from a meter export, which may have the outdoor temperature too. */
export function isWeatherTable(range: Range): boolean {
  const table = attempt(() => openTemperatureTable(range.slice(0, ROWS_TO_JUDGE), "", {}));
  const columns = table instanceof FjvError ? [] : table.allColumns;
  return (
    columns.some((column) => temperatureRank(column) > 0 && namesTemperature(column)) &&
    !columns.some((column) => energyRank(column) + powerRank(column) > 0)
  );
}

function refuseOtherStatistics(table: SeriesTable, column: Column): void {
  const findings = descriptionsIn(table.titleRows).map((text) => ({
    what: otherStatistic(text),
    evidence: text.replace(/^lufttemperatur\S* /i, ""),
  }));
  if (isExtreme(column))
    findings.push({ what: namesMaximum(column) ? MAXIMA : MINIMA, evidence: column.text });
  const found = findings.find(({ what }) => what);
  if (!found) return;
  throw new FjvError(
    `${table.name} innehåller ${found.what} (${quote(found.evidence)}), men det som behövs är dygnsmedel. ${WHAT_TO_FETCH}`,
  );
}

/** The scale may stand in the header, in a column `Enhet` or above the table. */
function refuseOtherScale(table: SeriesTable, column: Column): void {
  const unitColumn = table.freeColumns.find((free) => names(free, METER_UNIT));
  const units = unitColumn ? sampleCells(table, unitColumn).map((cell) => `(${textOf(cell)})`) : [];
  const around = namesCelsius(column) ? [] : [...units, ...table.titleRows.flat()];
  const other = [column, ...around.map(parseHeader)].find(namesOtherScale);
  if (other)
    throw tableRefusal(table, `${quote(other.text)} är inte i °C. Räkna om temperaturerna först.`, column);
}

/** A column such as `Parameter` may say that the rows are the day's highest, or another temperature. */
function refuseOtherRows(table: SeriesTable): void {
  for (const column of table.freeColumns.filter((free) => kindColumn(free) === "kind")) {
    for (const label of distinctTexts(cellsOf(table), column).map(parseHeader).filter(namesTemperature)) {
      const verdict = judge(label, TEMPERATURE);
      if (verdict.is !== "other") continue;
      const reason = `${quote(label.text)} under ${quote(column.text)} ${verdict.meaning}. Behåll bara raderna med dygnets medeltemperatur.`;
      throw tableRefusal(table, reason, column);
    }
  }
}

/** `Värde` may be rain or wind, unless something else in the table says temperature. */
function doubtBareValue(table: SeriesTable, column: Column): void {
  const texts = [...table.titleRows.flat(), ...(table.rows[0]?.cells ?? [])];
  if (namesTemperature(column) || texts.some((cell) => says(parseHeader(cell), "temperature"))) return;
  table.log.doubt({
    table: table.name,
    column: column.index + 1,
    finding: `${quote(column.text)} säger inte vad som är mätt.`,
    question: "Är detta dygnets medeltemperatur utomhus?",
    yes: columnOption(table, TEMPERATURE, column),
  });
}

export function findTemperatureColumn(table: SeriesTable): Column {
  const chosen = table.chosen.get(TEMPERATURE.name);
  const found = chosen ? [chosen] : bestRanked(table.freeColumns, temperatureRank);
  const [column, twin] = found;
  if (!column) {
    const reason =
      'rubrikraden har ingen temperatur. Peka ut den med val "kolumn temperatur=" och dess rubrik.';
    throw tableRefusal(table, reason, undefined, { problem: "missing", field: TEMPERATURE.name });
  }
  for (const other of table.freeColumns.filter(temperatureRank)) {
    const verdict = judge(other, TEMPERATURE);
    table.log.skip(
      other,
      verdict.is === "other" ? `Kolumnen ${verdict.meaning}.` : "Temperaturen läses ur en annan kolumn.",
    );
  }
  const verdict = judge(column, TEMPERATURE);
  if (twin && verdict.is !== "other") throw rivalsRefusal(table, TEMPERATURE, found);
  table.log.use(column, TEMPERATURE);
  refuseOtherStatistics(table, column);
  refuseOtherScale(table, column);
  if (chosen) return column;
  refuseOtherRows(table);
  if (verdict.is === "other") throw otherRefusal(table, TEMPERATURE, column, verdict);
  doubtHeader(table, column, TEMPERATURE);
  doubtBareValue(table, column);
  return column;
}
