import { says, type Header } from "./header";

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
