import type { Steps } from "../../input/steps";
import type { SheetSpec } from "../sheets/sheet-spec";

/** One thing that a user comes to do. The pane and the sheet both show its result, so they cannot disagree. */
export interface Job<Input, Result> {
  /** Throws an `FjvError` for input that it cannot use. */
  readonly run: (input: Input) => Steps<Result>;
  readonly sheet: (result: Result) => SheetSpec;
}
