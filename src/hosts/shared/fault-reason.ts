import type { FjvError } from "../../engine/error";
import { adviceOn, functionsCalledIn, missingPrefix } from "./advice";
import { hostErrorIn } from "./error-codes";
import type { Call, FaultLog } from "./fault-log";

export interface ShownError {
  readonly formula: string;
  /** How far the cell lies below and to the right of the formula, which may spill into it. */
  readonly offset: readonly [rows: number, columns: number];
  /** Such as `#SPILL!`, in Excel's language, or the words that the pane's sheets show in place of an error. */
  readonly shown: string;
}

const QUOTES = 'Skriv text i formeln inom raka citattecken, som "Broby", och tal utan mellanslag.';
const UNKNOWN_REASON = "Orsaken visas här när formeln har räknats om. Markera den och tryck på F2 och Retur.";

/** Why the formula in `cell` shows an error; `undefined` if FJV has no part in it, and `uncalled` if no call was seen. */
export function faultReason(
  faults: FaultLog,
  cell: string,
  { formula, offset, shown }: ShownError,
  uncalled = UNKNOWN_REASON,
): string | undefined {
  const hint = hostErrorIn(shown) === "name" && missingPrefix(formula);
  if (hint) return hint;
  const called = functionsCalledIn(formula);
  if (called.length === 0) return undefined;
  const advice = adviceOn(shown, called);
  if (advice) return advice;
  const calls = faults.callsFrom(cell)?.slice(0, called.length);
  // A workbook that was just opened shows its saved errors without calling anything.
  if (!calls) return uncalled;
  const faultOf = (call: Call): FjvError | undefined => call.refusal ?? call.errorCells.get(offset.join());
  const faulty = calls.filter(faultOf);
  const cause = faulty.find((call) => !call.wasGivenError) ?? faulty[0];
  const reason = cause && faultOf(cause)?.reason;
  return cause?.wasGivenName ? `${reason} ${QUOTES}` : reason;
}
