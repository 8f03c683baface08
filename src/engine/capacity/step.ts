import type { Exact } from "../exact";
import { formatNumber } from "../swedish";

/** One row of a derivation. */
export interface Step {
  readonly name: string;
  readonly value: Exact;
  readonly unit: string;
  readonly explanation: string;
  /** The explanation is the arithmetic that gives the value. */
  readonly isFormula: boolean;
}

export const stated = (name: string, value: Exact, unit: string, explanation: string): Step => ({
  name,
  value,
  unit,
  explanation,
  isFormula: false,
});

export const computed = (name: string, value: Exact, unit: string, formula: string): Step => ({
  name,
  value,
  unit,
  explanation: formula,
  isFormula: true,
});

/** An operand in a formula. */
export const shown = (value: Exact): string => formatNumber(value, 2);

export const meanFormula = (terms: readonly Exact[]): string =>
  `(${terms.map((term) => formatNumber(term)).join(" + ")}) / ${terms.length}`;

/** No step where there is one period only. */
export const meanSteps = (terms: readonly Exact[], mean: Exact, unit: string): Step[] =>
  terms.length > 1 ? [computed("Medelvärde", mean, unit, meanFormula(terms))] : [];
