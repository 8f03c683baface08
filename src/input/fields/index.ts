import { fold } from "../values/text";
import type { Field } from "./field";
import * as identities from "./identities";
import { INVOICE_FIELDS } from "./invoice";
import { MEASURES } from "./measures";
import * as quantities from "./quantities";
import { FROM, MONTH, MONTH_USES, PERIOD, READING_DAY, TIME, TO, YEAR } from "./time";

/** Every field that `kolumn …=` can name. */
export const ALL_FIELDS: readonly Field[] = [
  ...Object.values(identities),
  ...Object.values(quantities),
  ...[YEAR, MONTH, PERIOD, FROM, TO, TIME, READING_DAY],
  ...MONTH_USES,
  ...INVOICE_FIELDS,
  ...Object.values(MEASURES),
];

/** By its name in the contract, or else by one of its headers. */
export function fieldNamed(text: string, fields: readonly Field[] = ALL_FIELDS): Field | undefined {
  const name = fold(text);
  return (
    fields.find((field) => fold(field.name) === name) ??
    fields.find((field) => field.names?.includes(name)) ??
    fields.find((field) => field.fallbacks?.includes(name))
  );
}
