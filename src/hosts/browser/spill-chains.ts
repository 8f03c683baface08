// Univer calculates in two passes, and leaves a formula that has spilled out of the second. One that reads
// another's spill could so keep an old result. Here, what reads a changed spill is calculated until nothing changes.
import {
  SetFormulaCalculationResultMutation,
  SetTriggerFormulaCalculationStartMutation,
} from "@univerjs/preset-sheets-core";
import type { IUnitRange } from "@univerjs/presets";
import type { Area } from "../../jobs/sheets/plan";
import { enclosing, hasCells } from "../shared/areas";
import { rangeOfArea } from "./book-data";
import { cellKey } from "./cells";
import type { Spreadsheet } from "./spreadsheet";

/** A spill of random numbers never settles. */
const MOST_ROUNDS = 12;

interface Spill {
  readonly unitId: string;
  readonly sheetId: string;
  readonly area: Area;
  readonly values: readonly unknown[];
}

function spillsIn(spreadsheet: Spreadsheet): Map<string, Spill> {
  const unitId = spreadsheet.book.getId();
  const spills = new Map<string, Spill>();
  for (const sheet of spreadsheet.book.getSheets()) {
    const [sheetId, results] = [sheet.getSheetId(), spreadsheet.spilled(sheet)];
    for (const area of spreadsheet.spills(sheet)) {
      const values: unknown[] = [];
      for (let row = area.row; row < area.row + area.rows; row++)
        for (let column = area.column; column < area.column + area.columns; column++)
          values.push(results[row]?.[column]?.v);
      spills.set(cellKey(unitId + sheetId, area.row, area.column), { unitId, sheetId, area, values });
    }
  }
  return spills;
}

const isSame = (now: Spill, before: Spill | undefined): boolean =>
  before?.area.rows === now.area.rows &&
  before.values.length === now.values.length &&
  before.values.every((value, index) => value === now.values[index]);

/** Without the first cell, so that the formula itself is not calculated again. */
function spilledRanges({ unitId, sheetId, area: now }: Spill, before: Spill | undefined): IUnitRange[] {
  const area = enclosing(now, before?.area ?? now);
  const beside = { ...area, column: area.column + 1, rows: 1, columns: area.columns - 1 };
  const below = { ...area, row: area.row + 1, rows: area.rows - 1 };
  return [beside, below].filter(hasCells).map((part) => ({ unitId, sheetId, range: rangeOfArea(part) }));
}

export function followSpillChains(spreadsheet: Spreadsheet): void {
  const { api } = spreadsheet;
  let [known, rounds] = [new Map<string, Spill>(), 0];
  spreadsheet.onEdit(() => (rounds = 0));
  api.addEvent(api.Event.CommandExecuted, ({ id }) => {
    if (id !== SetFormulaCalculationResultMutation.id) return;
    const before = known;
    known = spillsIn(spreadsheet);
    const dirtyRanges = [...known].flatMap(([key, spill]) =>
      isSame(spill, before.get(key)) ? [] : spilledRanges(spill, before.get(key)),
    );
    if (dirtyRanges.length > 0 && rounds++ < MOST_ROUNDS)
      api.syncExecuteCommand(
        SetTriggerFormulaCalculationStartMutation.id,
        { dirtyRanges },
        { onlyLocal: true },
      );
    else rounds = 0;
  });
}
