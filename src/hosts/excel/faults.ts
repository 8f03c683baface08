import type { FaultLog } from "../shared/fault-log";
import { faultReason } from "../shared/fault-reason";
import { NOT_CALCULATED } from "../../jobs/sheets/looks";
import type { CellFault } from "../../jobs/workbook/workbook";
import { cellKey } from "./cell-key";
import { runAfterEdit } from "./run";

const DETAILS = ["address", "formulas", "rowIndex", "columnIndex"];

export function activeFault(faults: FaultLog): Promise<CellFault | undefined> {
  return runAfterEdit(async (context) => {
    const cell = context.workbook.getActiveCell().load([...DETAILS, "values", "valueTypes"]);
    const spillParent = cell.getSpillParentOrNullObject().load(DETAILS);
    await context.sync();
    const isError = cell.valueTypes[0]?.[0] === Excel.RangeValueType.error;
    if (!isError && cell.values[0]?.[0] !== NOT_CALCULATED) return undefined;
    const source = spillParent.isNullObject ? cell : spillParent;
    const reason = faultReason(faults, cellKey(source.address), {
      formula: String(source.formulas[0]?.[0]),
      offset: [cell.rowIndex - source.rowIndex, cell.columnIndex - source.columnIndex],
      shown: String(cell.values[0]?.[0]),
    });
    return reason === undefined ? undefined : { address: cell.address, reason };
  });
}
