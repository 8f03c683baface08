import type { Argument } from "../../input/values/cell";
import { FjvError } from "../../engine/error";
import { adviceOn, functionsCalledIn } from "./advice";
import type { Outcome } from "./call";
import { hostErrorIn } from "./error-codes";

export interface ShownError {
  readonly formula: string;
  /** How far the cell lies below and to the right of the formula, which may spill into it. */
  readonly offset: readonly [rows: number, columns: number];
  /** Such as `#SPILL!`, in Excel's language. */
  readonly shown: string;
}

interface Call {
  readonly refusal: FjvError | undefined;
  readonly errorCells: ReadonlyMap<string, FjvError>;
  /** Then it may only be passing on the fault of a call nested in it. */
  readonly wasGivenError: boolean;
  /** Text without quotes arrives as the error for an unknown name. */
  readonly wasGivenName: boolean;
}

const CALLS_KEPT_PER_CELL = 16;
const QUOTES = 'Skriv text i formeln inom raka citattecken, som "Broby", och tal utan mellanslag.';
const UNKNOWN_REASON = "Orsaken visas här när formeln har räknats om. Markera den och tryck på F2 och Retur.";

function errorCellsOf(outcome: Outcome): Map<string, FjvError> {
  const errors = new Map<string, FjvError>();
  if (outcome instanceof FjvError) return errors;
  outcome.forEach((cells, row) =>
    cells.forEach((cell, column) => {
      if (cell instanceof FjvError) errors.set([row, column].join(), cell);
    }),
  );
  return errors;
}

const holdsError = (argument: Argument): boolean =>
  Array.isArray(argument) ? argument.some((row) => row.some((cell) => cell instanceof Error)) : false;

function isUnknownName(argument: Argument): boolean {
  const cell = Array.isArray(argument) ? argument.length === 1 && argument[0]?.[0] : argument;
  return cell instanceof Error && hostErrorIn(cell.message) === "name";
}

/** A cell keeps only an error's code, so the reasons are kept here, by the cell whose formula made the call. */
export class FaultLog {
  private readonly calls = new Map<string, Call[]>();

  record(cell: string, args: readonly Argument[], outcome: Outcome): void {
    const refusal = outcome instanceof FjvError ? outcome : undefined;
    const errorCells = errorCellsOf(outcome);
    const isFault = refusal !== undefined || errorCells.size > 0;
    const earlier = this.calls.get(cell);
    if (!isFault && !earlier) return;
    const call = {
      refusal,
      errorCells,
      wasGivenError: isFault && args.some(holdsError),
      wasGivenName: !!refusal && args.some(isUnknownName),
    };
    this.calls.set(cell, [call, ...(earlier ?? [])].slice(0, CALLS_KEPT_PER_CELL));
  }

  /** Why the formula in `cell` shows an error; `undefined` if FJV has no part in it, and `uncalled` if no call was seen. */
  reason(
    cell: string,
    { formula, offset, shown }: ShownError,
    uncalled = UNKNOWN_REASON,
  ): string | undefined {
    const called = functionsCalledIn(formula);
    if (called.length === 0) return undefined;
    const advice = adviceOn(shown, called);
    if (advice) return advice;
    const calls = this.calls.get(cell)?.slice(0, called.length);
    // A workbook that was just opened shows its saved errors without calling anything.
    if (!calls) return uncalled;
    const faultOf = (call: Call): FjvError | undefined => call.refusal ?? call.errorCells.get(offset.join());
    const faulty = calls.filter(faultOf);
    const cause = faulty.find((call) => !call.wasGivenError) ?? faulty[0];
    const reason = cause && faultOf(cause)?.reason;
    return cause?.wasGivenName ? `${reason} ${QUOTES}` : reason;
  }
}
