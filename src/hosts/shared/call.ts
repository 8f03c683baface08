import type { Argument, Cell, Range } from "../../input/values/cell";
import { FjvError } from "../../engine/error";
import type { Declaration } from "../../functions/declaration";

/** What a workbook can show. Excel would show `null` and `NaN` as 0. */
export type ResultCell = string | number | boolean | FjvError;

/** A refusal of the whole call, or the rows to show; a single value is one row of one cell. */
export type Outcome = FjvError | ResultCell[][];

function asFjvError(error: unknown): FjvError {
  if (error instanceof FjvError) return error;
  const detail = error instanceof Error ? error.message : String(error);
  return new FjvError(`Oväntat fel i FJV (${detail}). Skicka formeln till den som förvaltar tillägget.`);
}

function resultCell(cell: Cell | undefined): ResultCell {
  if (cell instanceof FjvError) return cell;
  if (cell instanceof Error) return new FjvError(`Underlaget innehåller felet ${cell.message}.`);
  if (typeof cell === "number" && !Number.isFinite(cell))
    return new FjvError("Resultatet går inte att visa som ett tal. Kontrollera storleken på argumenten.");
  return cell ?? "";
}

function rectangle(rows: Range): ResultCell[][] {
  const length = rows.reduce((widest, row) => Math.max(widest, row.length), 1);
  return (rows.length > 0 ? rows : [[]]).map((row: Cell[]) =>
    Array.from({ length }, (_, column) => resultCell(row[column])),
  );
}

/** Never throws: an exception loses its message in Excel and stops all calculation in Univer. */
export function callFunction(declaration: Declaration, args: readonly Argument[]): Outcome {
  try {
    const result = declaration.run(...args);
    if (Array.isArray(result)) return rectangle(result);
    const cell = resultCell(result);
    return cell instanceof FjvError ? cell : [[cell]];
  } catch (error) {
    return asFjvError(error);
  }
}
