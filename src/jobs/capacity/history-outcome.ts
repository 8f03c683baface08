import { attempt, FjvError } from "../../engine/error";
import { calculateCapacity, type DerivedCapacity } from "../../functions/capacity/calculation";
import type { ChosenList } from "../price-lists/list-shelf";
import { listArgument } from "../sheets/sources";
import { joinOptions, STRICT } from "../workbook/corrections";
import { historyArguments, type HistoryInputs } from "./history-inputs";
import { historyInputsOf, type HistoryValues } from "./history-values";

export interface HistoryOutcome {
  readonly inputs: HistoryInputs;
  readonly derived?: DerivedCapacity;
  readonly failure?: FjvError;
}

/** What is still to be filled in, or else the outcome. */
export function deriveCapacity(values: HistoryValues, { list, source }: ChosenList): HistoryOutcome | string {
  const inputs = historyInputsOf(values, list);
  if (typeof inputs === "string") return inputs;
  // The sheet gives the capacity as one number, which cannot carry a doubt.
  const strict = { ...inputs, options: joinOptions(inputs.options, STRICT) };
  const derived = attempt(() => calculateCapacity(listArgument(source), ...historyArguments(strict)));
  return derived instanceof FjvError ? { inputs: strict, failure: derived } : { inputs: strict, derived };
}
