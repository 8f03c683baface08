import type { FaultLog } from "../shared/fault-log";
import { watchFaults } from "../shared/fault-watch";
import { freeSheetName } from "../shared/sheet-name";
import type { Workbook } from "../../jobs/workbook/workbook";
import { hasFormulas, isManual, recalculate } from "./calculation";
import { onSelectionOrResult, watchChanges } from "./events";
import { activeFault } from "./faults";
import { addName, loadConstant, moveName, namedPlaces, removeName, saveConstant } from "./names";
import { isEmpty, read } from "./read";
import { canUndo, inUndoGroup, onSheet, runAfterEdit, runAtOnce, type Run } from "./run";
import { activeCell, selectedData, tableAround } from "./selection";
import { loadSetting, saveSetting } from "./settings";
import { isDarkTheme } from "./theme";
import { write } from "./write";

async function addSheet(context: Excel.RequestContext, wantedName: string): Promise<string> {
  const sheets = context.workbook.worksheets.load("items/name");
  await context.sync();
  const name = freeSheetName(
    wantedName,
    sheets.items.map((sheet) => sheet.name),
  );
  sheets.add(name).activate();
  return name;
}

async function hasDecimalComma(context: Excel.RequestContext): Promise<boolean> {
  const application = context.workbook.application.load("decimalSeparator");
  await context.sync();
  return application.decimalSeparator === ",";
}

function insertRows(sheet: Excel.Worksheet, row: number, count: number): void {
  sheet.getRangeByIndexes(row, 0, count, 1).getEntireRow().insert("Down");
}

/** With `inGroup`, all its work is part of one step. */
export function excelWorkbook(faults: FaultLog, inGroup?: Run): Workbook {
  const [run, look] = [inGroup ?? runAtOnce, inGroup ?? runAfterEdit];
  const workbook: Workbook = {
    host: "excel",
    isDarkTheme,
    hasDecimalComma: () => look(hasDecimalComma),
    canUndo,
    calculation: {
      isManual: () => look(isManual),
      hasFormulas: () => look(hasFormulas),
      recalculate: () => run(recalculate),
    },
    async asOneStep(work) {
      if (inGroup) return work(workbook);
      // A click that comes while a cell is being edited gets its answer at once.
      await runAtOnce(activeCell);
      const steps = (group: Run): ReturnType<typeof work> => work(excelWorkbook(faults, group));
      return canUndo() ? inUndoGroup(steps) : steps(runAfterEdit);
    },
    activeCell: () => run(activeCell),
    selectedData: () => run(selectedData),
    read: (place) => look(onSheet(place.sheet, (sheet) => read(sheet, place))),
    isEmpty: (place) => run(onSheet(place.sheet, (sheet) => isEmpty(sheet, place))),
    addSheet: (wantedName) => run((context) => addSheet(context, wantedName)),
    deleteSheet: (name) => look(onSheet(name, (sheet) => sheet.delete())),
    write: (name, content, signal) => run(onSheet(name, (sheet) => write(sheet, content, signal))),
    insertRows: (name, row, count) => run(onSheet(name, (sheet) => insertRows(sheet, row, count))),
    showSheet: (name) => run(onSheet(name, (sheet) => sheet.activate())),
    tableAround: (place) => look(onSheet(place.sheet, (sheet) => tableAround(sheet, place))),
    namedPlaces: (prefix) => look((context) => namedPlaces(context, prefix)),
    addName: (wantedName, place) => run(onSheet(place.sheet, (sheet) => addName(sheet, wantedName, place))),
    moveName: (name, place) => run(onSheet(place.sheet, ({ context }) => moveName(context, name, place))),
    removeName: (name) => run((context) => removeName(context, name)),
    loadConstant: (name) => look((context) => loadConstant(context, name)),
    saveConstant: (name, text) => look((context) => saveConstant(context, name, text)),
    watchChanges,
    loadSetting,
    saveSetting,
    watchFaults: (listener) =>
      watchFaults({ subscribe: onSelectionOrResult, lookUp: () => activeFault(faults) }, listener),
  };
  return workbook;
}
