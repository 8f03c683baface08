import { attempt, FjvError } from "../../engine/error";
import { PLACE } from "../fields/identities";
import { energyRank, powerRank, TEMPERATURE } from "../fields/meter";
import { bestRanked, isTimeHeader, openSeriesTable, type SeriesTable } from "../meter/series-table";
import { TIME_FIELDS } from "../meter/time-columns";
import type { TableChoices } from "../table/choices";
import type { Header } from "../table/header";
import { rivalsRefusal, tableRefusal } from "../table/refusals";
import type { Column } from "../table/table";
import type { Range } from "../values/cell";
import { fold, isBlankOrZero, quote, textOf, unaccented } from "../values/text";

const ROWS_TO_JUDGE = 300;
const WHAT_TO_FETCH = 'Hämta "Lufttemperatur, medelvärde 1 dygn" från SMHI.';
const ANY_TEMPERATURE =
  /temp|celsius|dygnsmedel|^(t?ute|t|tm|tmean|tavg|tmin|tmax|medel|mean|min|max|grader)c?$/;
const OTHER_TEMPERATURE =
  /fram|retur|tillopp|supply|return|inne|indoor|dagg|dew|vatten|hav|avkyl|delta|diff|^rum|room/;
const MINIMUM = /^t?min|min$|minim|mintemp|lagsta|lowest/;
const MAXIMUM = /max|hogsta|highest/;

const isExtreme = ({ name, key }: Header): boolean =>
  [name, key].some((text) => MINIMUM.test(text) || MAXIMUM.test(text));

function temperatureRank(header: Header): number {
  const { key, text, unit } = header;
  if (unit || OTHER_TEMPERATURE.test(key) || (isTimeHeader(header) && !/temp|medel/.test(key))) return 0;
  if (!ANY_TEMPERATURE.test(key) && !/[°℃]/.test(text)) return /^(varde|value)$/.test(key) ? 1 : 0;
  if (isExtreme(header) || /normal/.test(key)) return 2;
  return /medel|mean|avg|average|snitt/.test(key) ? 4 : 3;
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
    columns.some((column) => temperatureRank(column) > 1) &&
    !columns.some((column) => energyRank(column) + powerRank(column) > 0)
  );
}

/** SMHI's files of other statistics have the same columns; only the text below `Beskrivning` differs. */
function descriptionsIn(titleRows: Range): string[] {
  return titleRows.flatMap((row, index) => {
    const at = row.findIndex((cell) => fold(textOf(cell)) === "beskrivning");
    const [first, second] = row.filter((cell) => !isBlankOrZero(cell)).map((cell) => fold(textOf(cell)));
    const isTitle = !second && /temp/.test(first ?? "") && !/medel|\d/.test(first ?? "");
    const isParameter = isTitle || /^lufttemperatur/.test(first ?? "");
    if (isParameter) return [row.map(textOf).join(" ").trim()];
    return at < 0 ? [] : [textOf(titleRows[index + 1]?.[at]), textOf(row[at + 1])];
  });
}

const MINIMA = "dygnets minimum, alltså lägsta temperatur";
const MAXIMA = "dygnets maximum, alltså högsta temperatur";

function otherStatistic(description: string): string | undefined {
  // "10 min" is a time.
  const text = unaccented(description).replace(/\d ?min/g, "");
  if (/\bmin(\b|im)|lagsta/.test(text)) return MINIMA;
  if (/\bmax|hogsta/.test(text)) return MAXIMA;
  if (/momentan/.test(text)) return "timvärden";
  return /(gang per |gang\/|medel(varde)? 1 )manad/.test(text) ? "månadsmedel" : undefined;
}

function refuseOtherStatistics(table: SeriesTable, column: Column): void {
  const findings = descriptionsIn(table.titleRows).map((text) => ({
    what: otherStatistic(text),
    evidence: text.replace(/^lufttemperatur\S* /i, ""),
  }));
  if (isExtreme(column))
    findings.push({ what: MAXIMUM.test(column.key) ? MAXIMA : MINIMA, evidence: column.text });
  const found = findings.find(({ what }) => what);
  if (!found) return;
  throw new FjvError(
    `${table.name} innehåller ${found.what} (${quote(found.evidence)}), men det som behövs är dygnsmedel. ${WHAT_TO_FETCH}`,
  );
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
  for (const other of table.freeColumns.filter(temperatureRank))
    table.log.skip(
      other,
      isExtreme(other) ? "Kolumnen är inte dygnets medel." : "Temperaturen läses ur en annan kolumn.",
    );
  if (twin && !isExtreme(column)) throw rivalsRefusal(table, TEMPERATURE, found);
  table.log.use(column, TEMPERATURE);
  refuseOtherStatistics(table, column);
  if (!/fahrenheit|kelvin|° ?f\b|[([][fk][)\]]/i.test(column.text)) return column;
  throw tableRefusal(table, `${quote(column.text)} är inte i °C. Räkna om temperaturerna först.`, column);
}
