import { FJV } from "../../../src/functions";

/** Storfors 2025 without VAT: 235 kr/kW a year, 1,153 kr/kWh in November–March and 0,933 otherwise. */
export const MARCH = { exkl: 11160.33, vat: 2790.08, inkl: 13950.41 }; // 9 000 kWh and 40 kW: 10 377 + 783,33
export const APRIL = { exkl: 9180.33, vat: 2295.08, inkl: 11475.41 }; // 8 397 + 783,33

/** The rows of the result, by the names of its columns. */
export const audit = (table, options = null, list = "storfors-2025") =>
  FJV.FAKTURAKONTROLL(table, list, options)
    .slice(1)
    .map(([customer, period, billed, computed, difference, status, reason]) => ({
      customer,
      period,
      billed,
      computed,
      difference,
      status,
      reason,
    }));

export const statuses = (...args) => audit(...args).map(({ status }) => status);

/** A table of one invoice, from its cells by header. */
export const tableOf = (columns) => [Object.keys(columns), Object.values(columns)];
export const judged = (columns, options = null, list = undefined) =>
  audit(tableOf(columns), options, list)[0];
export const FIGURES = { Förbrukning: 9000, Effekt: 40 };
export const IN_MARCH = { Månad: "2025-03", ...FIGURES };
