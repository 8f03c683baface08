import type { Argument } from "../../input/values/cell";
import { FjvError } from "../../engine/error";
import type { Outcome } from "./call";
import { hostErrorIn } from "./error-codes";

export interface Call {
  readonly refusal: FjvError | undefined;
  readonly errorCells: ReadonlyMap<string, FjvError>;
  /** Then it may only be passing on the fault of a call nested in it. */
  readonly wasGivenError: boolean;
  /** Text without quotes arrives as the error for an unknown name. */
  readonly wasGivenName: boolean;
}

const CALLS_KEPT_PER_CELL = 16;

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

  /** The latest first. */
  callsFrom(cell: string): readonly Call[] | undefined {
    return this.calls.get(cell);
  }
}
