import { fold } from "../values/text";
import type { Field } from "./field";
import * as identities from "./identities";
import { INVOICE_FIELDS } from "./invoice";
import { MEASURES } from "./measures";
import { METER_FIELDS } from "./meter";
import {
  CAPACITY,
  DEGREE_DAYS,
  FLOW,
  NEW_CAPACITY,
  NORMAL_DEGREE_DAYS,
  UNIT,
  USE,
  YEARLY_USE,
} from "./quantities";
import { SUPPLY_END, SUPPLY_START } from "./supply";
import { DURATION, FROM, MONTH, MONTH_USES, PERIOD, READING_DAY, TIME, TO, YEAR } from "./time";

/** Every field that `kolumn …=` can name. */
export const ALL_FIELDS: readonly Field[] = [
  ...Object.values(identities),
  ...[USE, YEARLY_USE, CAPACITY, NEW_CAPACITY, FLOW, UNIT, DEGREE_DAYS, NORMAL_DEGREE_DAYS],
  ...[YEAR, MONTH, PERIOD, FROM, TO, TIME, READING_DAY, DURATION],
  ...[SUPPLY_START, SUPPLY_END],
  ...MONTH_USES,
  ...INVOICE_FIELDS,
  ...Object.values(MEASURES),
  ...METER_FIELDS,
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
