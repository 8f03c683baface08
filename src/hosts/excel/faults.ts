import type { FaultLog } from "../shared/fault-log";
import type { CellFault } from "../../taskpane/workbook";
import { cellKey } from "./cell-key";
import { run } from "./run";

const DETAILS = ["address", "formulas", "rowIndex", "columnIndex"];
const WHEN_NOT_EDITING: Excel.RunOptions = { delayForCellEdit: true };

export function activeFault(faults: FaultLog): Promise<CellFault | undefined> {
  return run(async (context) => {
    const cell = context.workbook.getActiveCell().load([...DETAILS, "valueTypes"]);
    const spillParent = cell.getSpillParentOrNullObject().load(DETAILS);
    await context.sync();
    if (cell.valueTypes[0]?.[0] !== Excel.RangeValueType.error) return undefined;
    const source = spillParent.isNullObject ? cell : spillParent;
    const reason = faults.reason(cellKey(source.address), String(source.formulas[0]?.[0]), [
      cell.rowIndex - source.rowIndex,
      cell.columnIndex - source.columnIndex,
    ]);
    return reason === undefined ? undefined : { address: cell.address, reason };
  }, WHEN_NOT_EDITING);
}

/** Calls `listener` when the selection moves or a sheet is recalculated. Returns a function that stops that. */
export function onSelectionOrResult(listener: () => void): () => void {
  const handler = (): Promise<void> => Promise.resolve(listener());
  const registered = run(
    ({ workbook }) =>
      Promise.resolve([
        workbook.onSelectionChanged.add(handler),
        workbook.worksheets.onActivated.add(handler),
        workbook.worksheets.onCalculated.add(handler),
      ]),
    WHEN_NOT_EDITING,
  );
  registered.catch(console.error);

  async function remove(): Promise<void> {
    for (const registration of await registered) {
      // A handler can only be removed in the context that added it.
      await Excel.run(registration.context, () => Promise.resolve(registration.remove()));
    }
  }
  return () => void remove().catch(console.error);
}
