import { attempt, FjvError } from "../../engine/error";

/** A fault in a whole argument, as opposed to one customer's part of it. */
export class TableFault extends FjvError {}

/** Reads when first asked, since the customers' lists decide how a table is to be read. */
export function readOnce<Reading>(read: () => Reading): () => Reading | TableFault {
  let done: { readonly result: Reading | TableFault } | undefined;
  return () => {
    if (!done) {
      const result = attempt(read);
      done = {
        result:
          result instanceof FjvError ? new TableFault(result.reason, result.kind, result.fields) : result,
      };
    }
    return done.result;
  };
}
