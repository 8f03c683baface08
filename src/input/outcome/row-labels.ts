import { refusal, type FjvError } from "../../engine/error";
import { remembering } from "../../engine/remembering";
import { idKey } from "../table/accounts";
import { skipOption } from "../table/refusals";
import { cellAt, type Grid, type Row } from "../table/table";
import type { Cell } from "../values/cell";
import { quote } from "../values/text";
import { saysPlanned } from "../vocabulary/status";
import { namesVersions } from "../vocabulary/row-kinds";
import type { OutcomeEntry } from "./outcome-entry";

type Ids = OutcomeEntry["ids"];

/** Takes each row's ids in turn. A pivot table names a customer or a site on its first row only. */
export function fillingDown(): (ids: Ids) => Ids {
  const key = remembering(idKey);
  let above: Ids | undefined;
  return (ids) => {
    const { customer, customerNumber, site } = ids;
    const isUnnamed =
      !key(customer) && !key(customerNumber) && (!key(site) || key(site) === key(above?.site ?? null));
    return (above = isUnnamed && above ? above : ids);
  };
}

/** A report may have rows of budget among those of outcome. */
export function plannedRowReader(grid: Grid): (row: Row) => FjvError | undefined {
  const faults = grid.openColumns.filter(namesVersions).map((column) => ({
    column,
    faultOf: remembering((cell: Cell) => {
      if (!saysPlanned(cell)) return undefined;
      const option = skipOption(grid, column);
      const reason = `Raden är inget utfall: det står ${quote(cell)} i den. Ta bort raden, eller ange val "${option}" om den ändå gäller.`;
      return refusal(reason, { problem: "unlikely", column: column.index + 1, option });
    }),
  }));
  return (row) => {
    for (const { column, faultOf } of faults) {
      const fault = faultOf(cellAt(row, column));
      if (fault) return fault;
    }
    return undefined;
  };
}
