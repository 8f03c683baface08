import { readNumber } from "../../input/values/numbers";
import { attempt, FjvError } from "../../engine/error";

/** A field's text as the cell that it would be in a sheet: empty, a number, or text such as `80 MWh`. */
export function typedCell(text: string): string | number | null {
  if (!text.trim()) return null;
  const number = attempt(() => readNumber(text, ""));
  return number instanceof FjvError ? text.trim() : number.toNumber();
}

/** For a field whose unit is per cent: a bare number gets its sign. */
export const typedPercent = (text: string): string =>
  /\d\s*$/.test(text) && !/\p{L}/u.test(text) ? `${text.trim()} %` : text.trim();

/** The `val` argument from the fields that are filled in. */
export const optionsText = (values: Readonly<Record<string, string | false>>): string =>
  Object.entries(values)
    .flatMap(([key, value]) => (value && value.trim() ? [`${key}=${value.trim()}`] : []))
    .join("; ");
