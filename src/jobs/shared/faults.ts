import { FjvError } from "../../engine/error";
import { describePlace } from "../sheets/address";
import type { TableSource } from "../sheets/sources";

export function failureOf(error: unknown): FjvError {
  if (error instanceof FjvError) return error;
  const detail = error instanceof Error ? error.message : String(error);
  return new FjvError(`Något gick fel (${detail}). Försök igen, eller öppna panelen på nytt.`);
}

/** `Kunder!C4`, or the whole row without a column. Both count from 1 within the table. Nothing for a file. */
export function addressIn(
  { place }: TableSource,
  row: number | undefined,
  column?: number,
): string | undefined {
  if (!place || row === undefined) return undefined;
  const cell = column === undefined ? {} : { column: place.column + column - 1, columns: 1 };
  return describePlace({ ...place, row: place.row + row - 1, rows: 1, ...cell });
}

/** The tables that an error may be about, by the names that its messages use: `Kunder`, `Historik`. */
export type NamedSources = Readonly<Record<string, TableSource | undefined>>;

export const ALLOW_ZEROS = "nollor=ja";

/** The error's reason, and where to look if the table is in a sheet. */
export function reasonWithAddress({ reason, fields }: FjvError, sources: NamedSources): string {
  const source = fields.table === undefined ? undefined : sources[fields.table];
  const address = source && addressIn(source, fields.row, fields.column);
  return `${reason}${address ? ` Se ${address}.` : ""}`;
}
