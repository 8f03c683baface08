import { attempt, type FjvError } from "../../engine/error";
import { calculateCapacity, type DerivedCapacity } from "../../functions/capacity/calculation";
import type { ChosenList } from "../price-lists/list-shelf";
import { listArgument } from "../sheets/sources";
import { historyArguments, type HistoryInputs } from "./history-inputs";
import { historyInputsOf, type HistoryValues } from "./history-values";

export interface HistoryOutcome {
  readonly inputs: HistoryInputs;
  readonly derived: DerivedCapacity | FjvError;
}

/** What is still to be filled in, or else the outcome. */
export function deriveCapacity(values: HistoryValues, { list, source }: ChosenList): HistoryOutcome | string {
  const inputs = historyInputsOf(values, list);
  if (typeof inputs === "string") return inputs;
  return {
    inputs,
    derived: attempt(() => calculateCapacity(listArgument(source), ...historyArguments(inputs))),
  };
}
