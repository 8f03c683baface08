/** `value` is bad input (#VALUE!); `no-price` is a case that the list does not cover (#N/A). */
export type FjvErrorKind = "value" | "no-price";

/** Excel for Mac cuts a message near 255 characters. */
const MESSAGE_LIMIT = 250;

export class FjvError extends Error {
  override readonly name = "FjvError";

  /** `reason` is the whole Swedish explanation; `message` is as much of it as Excel shows. */
  constructor(
    readonly reason: string,
    readonly kind: FjvErrorKind = "value",
  ) {
    super(reason.length <= MESSAGE_LIMIT ? reason : `${reason.slice(0, MESSAGE_LIMIT - 1)}…`);
  }
}

/** Returns a refusal instead of throwing it, so that one bad row does not stop the others. */
export function attempt<T>(work: () => T): T | FjvError {
  try {
    return work();
  } catch (error) {
    if (error instanceof FjvError) return error;
    throw error;
  }
}

/** Puts the argument or the row in front of any refusal that `work` raises. */
export function within<T>(where: string, work: () => T): T {
  const result = attempt(work);
  if (result instanceof FjvError) throw new FjvError(`${where}: ${result.reason}`, result.kind);
  return result;
}
