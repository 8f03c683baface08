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

/** What the pane can mend is worded for the pane, and not as the `val` or the id that a formula would need. `asked` are the form's fields. */
export function wordForPane(
  { reason, fields: { problem, field = "" } }: FjvError,
  asked: readonly string[] = [],
): string {
  if (field === "prislista" && !problem)
    return "Prislistan är okänd. Rätta namnet, eller lägg in listan under Prislistor.";
  if (problem !== "missing") return reason;
  if (field === "prislista" || asked.includes(field)) return `${capitalised(field)} saknas.`;
  return field === "effekt"
    ? "Effekt saknas. Fyll i den, eller välj Uppskatta effekt som saknas under Fler val."
    : reason;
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
