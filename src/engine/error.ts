/** `value` is bad input (#VALUE!); `no-price` is a case that the list does not cover (#N/A). */
export type FjvErrorKind = "value" | "no-price";

/** What code may ask of a refusal. Its text is for people only. */
export interface FaultFields {
  readonly problem?: "missing" | "ambiguous" | "unlikely" | "cancelled";
  /** The field or measure, by its name in the contract and in lower case: `effekt`, `returtemperatur`. */
  readonly field?: string;
  /** The table argument, by the name that messages use: `Kunder`. */
  readonly table?: string;
  /** Within that table's range, from 1. */
  readonly row?: number;
  readonly column?: number;
  /** The reason without the table and the row, for a form that shows neither. */
  readonly detail?: string;
  /** The `val` that settles it, such as `enhet=MWh`. */
  readonly option?: string;
}

/** Excel for Mac cuts a message near 255 characters. */
export const MESSAGE_LIMIT = 250;

export class FjvError extends Error {
  override readonly name = "FjvError";

  /** `reason` is the whole Swedish explanation; `message` is as much of it as Excel shows. */
  constructor(
    readonly reason: string,
    readonly kind: FjvErrorKind = "value",
    readonly fields: FaultFields = {},
  ) {
    super(reason.length <= MESSAGE_LIMIT ? reason : `${reason.slice(0, MESSAGE_LIMIT - 1)}…`);
  }
}

/** Bad input, with what code needs to know of it. */
export const refusal = (reason: string, fields: FaultFields): FjvError =>
  new FjvError(reason, "value", fields);

/** Returns a refusal instead of throwing it, so that one bad row does not stop the others. */
export function attempt<T>(work: () => T): T | FjvError {
  try {
    return work();
  } catch (error) {
    if (error instanceof FjvError) return error;
    throw error;
  }
}

/** Puts the argument or the row in front of any refusal that `work` raises. Its own fields win. */
export function within<T>(where: string, work: () => T, fields?: FaultFields): T {
  const result = attempt(work);
  if (!(result instanceof FjvError)) return result;
  throw new FjvError(`${where}: ${result.reason}`, result.kind, { ...fields, ...result.fields });
}
