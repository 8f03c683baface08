import type { FjvError } from "../../engine/error";
import { capitalised } from "../../engine/swedish";
import type { Row } from "../../input/table/table";
import type { Cell } from "../../input/values/cell";
import type { TableSource } from "../sheets/sources";
import { addressIn } from "./faults";

export interface UnpricedRow {
  readonly name: Cell;
  readonly reason: string;
}

/** A row's fault in the pane's terms, which has no `val` and no ids. `asked` are the figures that the form has fields for. */
export function wordForPane({ reason, fields }: FjvError, asked: readonly string[] = []): string {
  const { problem, field = "" } = fields;
  const isMissing = problem === "missing";
  if (field === "prislista" && !problem)
    return "Prislistan är okänd. Rätta namnet, eller lägg in listan under Prislistor.";
  if (isMissing && (field === "prislista" || asked.includes(field))) return `${capitalised(field)} saknas.`;
  if (isMissing && field === "effekt")
    return "Effekt saknas. Fyll i den, eller välj Uppskatta effekt som saknas under Fler val.";
  return reason;
}

export function describeUnpriced(
  source: TableSource,
  row: Row,
  error: FjvError,
  asked: readonly string[],
): string {
  const text = wordForPane(error, asked);
  const address = addressIn(source, error.fields.row ?? row.number, error.fields.column);
  return address ? `${text} Se ${address}.` : text;
}
