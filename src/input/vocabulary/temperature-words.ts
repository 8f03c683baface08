import { says, type Header } from "./header";
import type { Range } from "../values/cell";
import { fold, isBlankOrZero, textOf, unaccented } from "../values/text";

/** How a temperature table's column is found, and what makes it another temperature than the day's mean outdoors. */

export const SHORT_TEMPERATURE_NAMES = [
  "t",
  "tute",
  "ute",
  "tm",
  "tmean",
  "tavg",
  "tmedel",
  "grader",
  "graderc",
  "tc",
];

export const namesTemperature = (header: Header): boolean =>
  says(header, "temperature") ||
  /temp|dygnsmedel|^(tmin|tmax|medel|mean|min|max)c?$/.test(header.key) ||
  SHORT_TEMPERATURE_NAMES.includes(header.key.replace(/(.)c$/, "$1"));

export const namesMinimum = ({ name, key }: Header): boolean =>
  [name, key].some((text) => /^t?min|min$|minim|mintemp|lagsta|lowest/.test(text));
export const namesMaximum = ({ key }: Header): boolean => /max|hogsta|highest/.test(key);
export const namesOtherScale = ({ text }: Header): boolean =>
  /fahrenheit|kelvin|° ?f\b|[([][fk][)\]]/i.test(text);

export function otherTemperature(header: Header): string | undefined {
  const { key, text } = header;
  if (
    /fram|retur|tillopp|supply|inne|inomhus|indoor|dagg|dew|hav|avkyl|delta|diff|^rum|room|^mark|^jord|soil/.test(
      key,
    )
  )
    return "är inte luftens temperatur utomhus";
  if (namesMinimum(header) || namesMaximum(header)) return "är inte dygnets medel";
  if (/normal/.test(key)) return "är ett normalvärde";
  return /\bkl\.? ?\d|\d:\d\d/i.test(text) ? "gäller ett klockslag" : undefined;
}

export const namesCelsius = ({ text }: Header): boolean => /[°º] ?c|celsius/i.test(text);

/** SMHI's files of other statistics have the same columns; only the text below `Beskrivning` differs. */
export function descriptionsIn(titleRows: Range): string[] {
  return titleRows.flatMap((row, index) => {
    const at = row.findIndex((cell) => fold(textOf(cell)) === "beskrivning");
    const [first, second] = row.filter((cell) => !isBlankOrZero(cell)).map((cell) => fold(textOf(cell)));
    const isTitle = !second && /temp/.test(first ?? "") && !/medel|\d/.test(first ?? "");
    const isParameter = isTitle || /^lufttemperatur/.test(first ?? "");
    if (isParameter) return [row.map(textOf).join(" ").trim()];
    return at < 0 ? [] : [textOf(titleRows[index + 1]?.[at]), textOf(row[at + 1])];
  });
}

export const MINIMA = "dygnets minimum, alltså lägsta temperatur";
export const MAXIMA = "dygnets maximum, alltså högsta temperatur";

export function otherStatistic(description: string): string | undefined {
  // "10 min" is a time.
  const text = unaccented(description).replace(/\d ?min/g, "");
  if (/\bmin(\b|im)|lagsta/.test(text)) return MINIMA;
  if (/\bmax|hogsta/.test(text)) return MAXIMA;
  if (/momentan/.test(text)) return "timvärden";
  return /(gang per |gang\/|medel(varde)? 1 )manad/.test(text) ? "månadsmedel" : undefined;
}
