import { overlap } from "../shared/areas";
import type { FaultLog } from "../shared/fault-log";
import type { CellFault } from "../../taskpane/workbook";
import { cellAt, cellKey, rangeAt } from "./cells";
import { activeCell } from "./selection";
import type { Spreadsheet } from "./spreadsheet";

const USE_COMMA = "I den här arbetsboken skiljs argumenten åt med komma. Byt ut formelns semikolon.";

const hasSwedishSeparator = (formula: string): boolean =>
  formula.replace(/"[^"]*"|\{[^}]*\}/g, "").includes(";");

export function activeFault(spreadsheet: Spreadsheet, faults: FaultLog): CellFault | undefined {
  const cell = activeCell(spreadsheet);
  const sheet = spreadsheet.sheetNamed(cell.sheet);
  if (!(cellAt(sheet, cell.row, cell.column) instanceof Error)) return undefined;
  const { row, column } = spreadsheet.spills(sheet).find((spill) => overlap(spill, cell)) ?? cell;
  const formula = sheet.getRange(row, column).getFormula();
  const reason = hasSwedishSeparator(formula)
    ? USE_COMMA
    : faults.reason(cellKey(sheet.getSheetId(), row, column), formula, [
        cell.row - row,
        cell.column - column,
      ]);
  return reason === undefined ? undefined : { address: rangeAt(sheet, cell).getA1Notation(true), reason };
}

/** Every change of selection, sheet or result is a command. Returns a function that stops the calls. */
export function onAnyChange({ api }: Spreadsheet, listener: () => void): () => void {
  const subscription = api.addEvent(api.Event.CommandExecuted, listener);
  return () => subscription.dispose();
}
