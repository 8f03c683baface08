import { attempt, FjvError } from "../../engine/error";
import type { Range } from "../values/cell";
import { fold, isBlankOrZero, quote, textOf, unaccented } from "../values/text";
import { alternatives } from "../meter/choices";
import { findGrid, type Grid } from "../meter/grid";
import { bestOf, energyRank, isTimeLabel, type Label } from "../meter/vocabulary";

const ROWS_TO_JUDGE = 300;
const WHAT_TO_FETCH = 'Hämta "Lufttemperatur, medelvärde 1 dygn" från SMHI.';
const TEMPERATURE = /temp|celsius|dygnsmedel|^(t|tm|tmean|tavg|tmin|tmax|medel|mean|min|max|grader)c?$/;
const OTHER_TEMPERATURE = /fram|retur|tillopp|supply|return|inne|indoor|dagg|dew|vatten|hav/;
const MINIMUM = /^t?min|min$|minim|mintemp|lagsta|lowest/;
const MAXIMUM = /max|hogsta|highest/;

const isExtreme = ({ name, key }: Label): boolean =>
  [name, key].some((text) => MINIMUM.test(text) || MAXIMUM.test(text));

function temperatureRank(label: Label): number {
  const { key, text, unit } = label;
  if (unit || OTHER_TEMPERATURE.test(key) || (isTimeLabel(label) && !/temp|medel/.test(key))) return 0;
  if (!TEMPERATURE.test(key) && !/[°℃]/.test(text)) return /^(varde|value)$/.test(key) ? 1 : 0;
  if (isExtreme(label) || /normal/.test(key)) return 2;
  return /medel|mean|avg|average|snitt/.test(key) ? 4 : 3;
}

export function findTemperatureGrid(range: Range): Grid {
  const isHeader = (labels: readonly Label[]): boolean =>
    labels.some(isTimeLabel) && labels.some((label) => temperatureRank(label) > 0 && label.text.length < 60);
  return findGrid(range, { name: "Temperaturer", isHeader, wanted: "Datum och Temperatur" });
}

/** Tells a weather file from a meter export, which may have the outdoor temperature too. */
export function isWeatherTable(range: Range): boolean {
  const grid = attempt(() => findTemperatureGrid(range.slice(0, ROWS_TO_JUDGE)));
  const labels = grid instanceof FjvError ? [] : grid.labels;
  return labels.some((label) => temperatureRank(label) > 1) && !labels.some(energyRank);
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

function refuse(what: string, evidence: string): never {
  throw new FjvError(
    `Temperaturer innehåller ${what} (${quote(evidence)}), men graddagar räknas på dygnsmedel. ${WHAT_TO_FETCH}`,
  );
}

function refuseOtherStatistics(grid: Grid, label: Label): void {
  for (const description of descriptionsIn(grid.titleRows)) {
    const text = unaccented(description);
    const evidence = description.replace(/^lufttemperatur\S* /i, "");
    if (/(?<!\d ?)\bmin(\b|im)|lagsta/.test(text))
      refuse("dygnets minimum, alltså lägsta temperatur", evidence);
    if (/\bmax|hogsta/.test(text)) refuse("dygnets maximum, alltså högsta temperatur", evidence);
    if (/momentan/.test(text)) refuse("timvärden", evidence);
    if (/(gang per |gang\/|medel(varde)? 1 )manad/.test(text)) refuse("månadsmedel", evidence);
  }
  if (!isExtreme(label)) return;
  refuse(
    MAXIMUM.test(label.key)
      ? "dygnets maximum, alltså högsta temperatur"
      : "dygnets minimum, alltså lägsta temperatur",
    label.text,
  );
}

export function temperatureColumnOf(grid: Grid): Label {
  const found = bestOf(grid.labels, temperatureRank);
  const label = found[0] as Label;
  refuseOtherStatistics(grid, label);
  if (found.length > 1) {
    throw new FjvError(
      `Temperaturer har flera kolumner med temperatur: ${alternatives(found.map(({ text }) => text))}. Behåll bara en.`,
    );
  }
  if (/fahrenheit|kelvin|° ?f\b|[([][fk][)\]]/i.test(label.text)) {
    throw new FjvError(`Kolumnen ${quote(label.text)} är inte i °C. Räkna om temperaturerna först.`);
  }
  return label;
}
