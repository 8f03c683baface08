import type { Argument } from "../../input/values/cell";
import { FjvError } from "../../engine/error";
import type { Outcome } from "./call";

/** How far a cell lies below and to the right of the formula that spills into it. */
export type Offset = readonly [rows: number, columns: number];

interface Call {
  readonly refusal: FjvError | undefined;
  readonly errorCells: ReadonlyMap<string, FjvError>;
  /** Then it may only be passing on the fault of a call nested in it. */
  readonly wasGivenError: boolean;
}

const CALLS_KEPT_PER_CELL = 16;
const ACCENTED_NAME = "Funktionernas namn skrivs utan å, ä och ö, till exempel FJV.ARSKOSTNAD.";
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

/** A cell keeps only an error's code, so the reasons are kept here, by the cell whose formula made the call. */
export class FaultLog {
  private readonly calls = new Map<string, Call[]>();

  record(cell: string, args: readonly Argument[], outcome: Outcome): void {
    const refusal = outcome instanceof FjvError ? outcome : undefined;
    const errorCells = errorCellsOf(outcome);
    const isFault = refusal !== undefined || errorCells.size > 0;
    const earlier = this.calls.get(cell);
    if (!isFault && !earlier) return;
    const call = { refusal, errorCells, wasGivenError: isFault && args.some(holdsError) };
    this.calls.set(cell, [call, ...(earlier ?? [])].slice(0, CALLS_KEPT_PER_CELL));
  }

  /** Why `formula` in `cell` shows an error at `offset`; `undefined` if FJV did not cause it. */
  reason(cell: string, formula: string, offset: Offset): string | undefined {
    if (/\bFJV\.\w*[åäö]/i.test(formula)) return ACCENTED_NAME;
    const callCount = formula.match(/\bFJV\.\w+\(/gi)?.length;
    if (!callCount) return undefined;
    const calls = this.calls.get(cell)?.slice(0, callCount);
    // A workbook that was just opened shows its saved errors without calling anything.
    if (!calls) return UNKNOWN_REASON;
    const faultOf = (call: Call): FjvError | undefined => call.refusal ?? call.errorCells.get(offset.join());
    const faulty = calls.filter(faultOf);
    const cause = faulty.find((call) => !call.wasGivenError) ?? faulty[0];
    return cause && faultOf(cause)?.reason;
  }
}
