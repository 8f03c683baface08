import type { FaultLog } from "../shared/fault-log";
import { watchFaults } from "../shared/fault-watch";
import { freeSheetName } from "../shared/sheet-name";
import type { Workbook } from "../../taskpane/workbook";
import { activeFault, onSelectionOrResult } from "./faults";
import { addName, moveName, namedPlaces, removeName } from "./names";
import { isEmpty, readCalculated } from "./read";
import { run, runOnSheet } from "./run";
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

export function excelWorkbook(faults: FaultLog): Workbook {
  return {
    host: "excel",
    isDarkTheme,
    activeCell: () => run(activeCell),
    selectedData: () => run(selectedData),
    read: (place) => runOnSheet(place.sheet, (sheet) => readCalculated(sheet, place)),
    isEmpty: (place) => runOnSheet(place.sheet, (sheet) => isEmpty(sheet, place)),
    addSheet: (wantedName) => run((context) => addSheet(context, wantedName)),
    deleteSheet: (name) => runOnSheet(name, (sheet) => sheet.delete()),
    write: (name, content) => runOnSheet(name, (sheet) => write(sheet, content)),
    showSheet: (name) => runOnSheet(name, (sheet) => sheet.activate()),
    tableAround: (place) => runOnSheet(place.sheet, (sheet) => tableAround(sheet, place)),
    namedPlaces: (prefix) => run((context) => namedPlaces(context, prefix)),
    addName: (wantedName, place) => runOnSheet(place.sheet, (sheet) => addName(sheet, wantedName, place)),
    moveName: (name, place) => runOnSheet(place.sheet, (sheet) => moveName(sheet.context, name, place)),
    removeName: (name) => run((context) => removeName(context, name)),
    loadSetting,
    saveSetting,
    watchFaults: (listener) =>
      watchFaults({ subscribe: onSelectionOrResult, lookUp: () => activeFault(faults) }, listener),
  };
}
