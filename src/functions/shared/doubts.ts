import type { Doubts } from "../../input/table/doubts";
import type { Range } from "../../input/values/cell";

/**
 * Names a call's doubts once, in the last column of the result's first row. Call it on the finished result, since
 * reading a row can raise a doubt.
 */
export function withDoubts(result: Range, doubts: Doubts | undefined): Range {
  const comment = doubts?.comment;
  const first = result[1];
  if (!comment || !first) return result;
  const own = first.at(-1);
  const said = own instanceof Error ? own.message : String(own ?? "");
  return result.with(
    1,
    first.with(-1, said ? `${said}${said.endsWith(".") ? "" : "."} ${comment}` : comment),
  );
}
