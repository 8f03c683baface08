import { CommandType } from "@univerjs/presets";
import { overlap } from "../shared/areas";
import type { FaultLog } from "../shared/fault-log";
import { faultReason } from "../shared/fault-reason";
import { NOT_CALCULATED } from "../../jobs/sheets/looks";
import type { CellFault } from "../../jobs/workbook/workbook";
import { cellAt, cellKey, rangeAt } from "./cells";
import { hasMixedSeparators } from "./formula-syntax";
import { activeCell } from "./selection";
import type { Spreadsheet } from "./spreadsheet";

const MIXED_SYNTAX =
  "Formeln skiljer argument åt både med komma och semikolon. Skriv semikolon mellan alla argument.";

/** Every formula is calculated when a workbook opens, so a formula that called nothing could not be parsed. */
const UNREADABLE =
  "Formeln går inte att läsa. Kontrollera parenteser och citattecken, och att inget står efter den.";

export function activeFault(spreadsheet: Spreadsheet, faults: FaultLog): CellFault | undefined {
  const cell = activeCell(spreadsheet);
  const sheet = spreadsheet.sheetNamed(cell.sheet);
  const value = cellAt(sheet, cell.row, cell.column);
  if (!(value instanceof Error) && value !== NOT_CALCULATED) return undefined;
  const { row, column } = spreadsheet.spills(sheet).find((spill) => overlap(spill, cell)) ?? cell;
  const formula = sheet.getRange(row, column).getFormula();
  const reason = hasMixedSeparators(formula)
    ? MIXED_SYNTAX
    : faultReason(
        faults,
        cellKey(sheet.getSheetId(), row, column),
        {
          formula,
          offset: [cell.row - row, cell.column - column],
          shown: value instanceof Error ? value.message : value,
        },
        UNREADABLE,
      );
  return reason === undefined ? undefined : { address: rangeAt(sheet, cell).getA1Notation(true), reason };
}

/** Every change of selection, sheet or result is a command. Returns a function that stops the calls. */
export function onAnyChange({ api }: Spreadsheet, listener: () => void): () => void {
  const subscription = api.addEvent(api.Event.CommandExecuted, listener);
  return () => subscription.dispose();
}

/** A mutation is a command that changes the workbook. Most name their sheet, and a move names where it ends. */
export function watchChanges({ api, book }: Spreadsheet, listener: (sheet?: string) => void): () => void {
  const subscription = api.addEvent(api.Event.CommandExecuted, ({ type, params }) => {
    if (type !== CommandType.MUTATION) return;
    const { subUnitId, to } = (params ?? {}) as { subUnitId?: string; to?: { subUnitId?: string } };
    listener(book.getSheetBySheetId(subUnitId ?? to?.subUnitId ?? "")?.getSheetName());
  });
  return () => subscription.dispose();
}
