import { attempt, FjvError } from "../../../engine/error";

/** What a form gives: the labels that are still empty, what else it waits for, a refusal, or its result. */
export type Outcome<Result> =
  | { readonly missing: readonly string[] }
  | { readonly waitsFor: string }
  | { readonly refusal: FjvError }
  | { readonly result: Result };

export function outcomeOf<Result>(work: () => Outcome<Result>): Outcome<Result> {
  const outcome = attempt(work);
  return outcome instanceof FjvError ? { refusal: outcome } : outcome;
}
