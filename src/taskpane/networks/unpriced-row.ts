import type { FjvError } from "../../engine/error";
import { capitalised } from "../../engine/swedish";
import type { Row } from "../../input/table/table";
import type { Cell } from "../../input/values/cell";
import type { TableSource } from "../sheets/sources";
import { addressIn } from "../ui/table-reading-fault";

export interface UnpricedRow {
  readonly name: Cell;
  readonly reason: string;
}

/** A missing figure that the form can take is named as its field, and not as the `val` that a formula would need. */
export function describeUnpriced(
  source: TableSource,
  row: Row,
  { reason, fields }: FjvError,
  asked: readonly string[],
): string {
  const { problem, field = "", column } = fields;
  const text = problem === "missing" && asked.includes(field) ? `${capitalised(field)} saknas.` : reason;
  const address = addressIn(source, fields.row ?? row.number, column);
  return address ? `${text} Se ${address}.` : text;
}
