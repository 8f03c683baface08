import { ALL_MONTHS } from "../../engine/calendar";
import { capitalised, monthName } from "../../engine/swedish";
import { FROM_NAMES, named, TO_NAMES } from "../vocabulary/field-names";
import type { Field } from "./field";
import { USE } from "./quantities";

export const YEAR: Field = { ...named("år"), label: "År" };
export const MONTH: Field = { ...named("månad"), label: "Månad" };

/** A month, a quarter, a span or a year in one cell. */
export const PERIOD: Field = { ...named("period"), label: "Period" };

export const FROM: Field = { name: "från", label: "Från", fallbacks: FROM_NAMES };
export const TO: Field = { name: "till", label: "Till", fallbacks: TO_NAMES };

/** A day or a time. In a table of months, any date in the month. */
export const TIME: Field = { ...named("tid"), label: "Tid" };

/** The reading that ends a row's use. */
export const READING_DAY: Field = { ...named("avläsningsdatum"), label: "Avläsningsdatum" };

/** How much of a year a row covers. */
export const DURATION: Field = { ...named("antal månader"), label: "Antal månader" };

/** A figure of every month, in a table with the months across. */
export const monthsField = ({ name, label, dimensions, symbol, excludes }: Field): Field => ({
  name,
  label,
  dimensions,
  symbol,
  excludes,
  matches: ({ month }) => month !== undefined,
  qualified: {
    part: "same",
    measured: "same",
    monthly: "same",
    corrected: "second",
    estimated: "second",
    forecast: "second",
    register: "never",
    rolling: "never",
  },
});

/** The use of each month. */
export const MONTH_USES: readonly Field[] = ALL_MONTHS.map((month) => ({
  ...monthsField(USE),
  name: monthName(month),
  label: capitalised(monthName(month)),
  matches: (header) => header.month === month,
}));
