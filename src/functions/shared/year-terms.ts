import type { YearTerms } from "../../engine/billing/year-cost";
import { readYearlyTotal } from "../../input/months/year-use";
import type { Cell } from "../../input/values/cell";
import { readWholeNumber } from "../../input/values/numbers";
import { option, type Options } from "../../input/values/options";

/** The `val` keys of every function that prices a year. */
export const TERM_OPTIONS = ["år", "lista", "årsförbrukning"] as const;

export const readYear = (cell: Cell, name: string): number => readWholeNumber(cell, name, 2000, 2100);

export const readYearTerms = (options: Options<"år" | "årsförbrukning">): YearTerms => ({
  year: option(options, "år", readYear),
  yearlyUse: option(options, "årsförbrukning", (cell, name) => readYearlyTotal(cell, name, undefined, false)),
});
