import { overlap } from "../host/areas";
import type { FaultLog } from "../host/fault-log";
import type { CellFault } from "../taskpane/workbook";
import { cellAt, cellKey, rangeAt } from "./cells";
import { activeCell } from "./selection";
import type { Spreadsheet } from "./spreadsheet";

export function activeFault(spreadsheet: Spreadsheet, faults: FaultLog): CellFault | undefined {
  const cell = activeCell(spreadsheet);
  const sheet = spreadsheet.sheetNamed(cell.sheet);
  if (!(cellAt(sheet, cell.row, cell.column) instanceof Error)) return undefined;
  const { row, column } = spreadsheet.spills(sheet).find((spill) => overlap(spill, cell)) ?? cell;
  const reason = faults.reason(
    cellKey(sheet.getSheetId(), row, column),
    sheet.getRange(row, column).getFormula(),
    [cell.row - row, cell.column - column],
  );
  return reason === undefined ? undefined : { address: rangeAt(sheet, cell).getA1Notation(true), reason };
}

/** Every change of selection, sheet or result is a command. Returns a function that stops the calls. */
export function onAnyChange({ api }: Spreadsheet, listener: () => void): () => void {
  const subscription = api.addEvent(api.Event.CommandExecuted, listener);
  return () => subscription.dispose();
}
