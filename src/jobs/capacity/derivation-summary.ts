import { derivationNotes, derivationSteps } from "../../engine/capacity/derivation-steps";
import { warning, type Note } from "../../engine/note";
import { formatNumber } from "../../engine/swedish";
import type { DerivedCapacity } from "../../functions/capacity/calculation";

export interface DerivationSummary {
  /** What was found in the history. */
  readonly findings: readonly Note[];
  readonly steps: readonly { readonly name: string; readonly detail: string; readonly value: string }[];
  readonly assumptions: readonly Note[];
  /** The list's remarks and conditions. */
  readonly terms: readonly Note[];
}

export function summariseDerivation({
  list,
  derivation,
  baseLoad,
  remarks = [],
}: DerivedCapacity): DerivationSummary {
  const notes = derivationNotes(list, derivation, baseLoad);
  return {
    findings: remarks.map(warning),
    steps: derivationSteps(derivation).map(({ name, value, unit, explanation }) => ({
      name,
      detail: explanation,
      value: `${formatNumber(value, unit === "kWh" ? 1 : 3)} ${unit}`,
    })),
    assumptions: notes.filter(({ kind }) => kind === "Antagande"),
    terms: notes.filter(({ kind }) => kind === "Obs"),
  };
}
