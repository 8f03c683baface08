import { FjvError } from "../../engine/error";
import type { FaultLog } from "../shared/fault-log";
import { watchFaults } from "../shared/fault-watch";
import { freeSheetName } from "../shared/sheet-name";
import type { Workbook } from "../../jobs/workbook/workbook";
import { NEW_SHEET } from "./book-data";
import { cellsIn, isEmpty } from "./cells";
import { activeFault, onAnyChange, watchChanges } from "./faults";
import { addName, loadConstant, moveName, namedPlaces, saveConstant } from "./names";
import { activeCell, selectedData, tableAround } from "./selection";
import { prefersDarkTheme, type Spreadsheet } from "./spreadsheet";
import { write } from "./write";

function addSheet({ book }: Spreadsheet, wantedName: string): string {
  const taken = book.getSheets().map((sheet) => sheet.getSheetName());
  const name = freeSheetName(wantedName, taken);
  book.setActiveSheet(book.create(name, NEW_SHEET.rows, NEW_SHEET.columns));
  return name;
}

function deleteSheet(spreadsheet: Spreadsheet, name: string): void {
  if (!spreadsheet.book.deleteSheet(spreadsheet.sheetNamed(name)))
    throw new FjvError(`Bladet ”${name}” kan inte tas bort. En arbetsbok måste ha minst ett blad.`);
}

export function sandboxWorkbook(spreadsheet: Spreadsheet, faults: FaultLog): Workbook {
  const { book } = spreadsheet;
  /** Work that the pane had begun stops when another workbook is opened, and must not go on in that one. */
  const now = <Result>(work: () => Result | Promise<Result>): Promise<Result> =>
    Promise.resolve().then(() => (spreadsheet.book === book ? work() : new Promise<never>(() => undefined)));
  const whenCalculated = <Result>(work: () => Result): Promise<Result> =>
    spreadsheet.calculated().then(() => now(work));

  const workbook: Workbook = {
    host: "sandbox",
    isDarkTheme: prefersDarkTheme,
    hasDecimalComma: () => Promise.resolve(true),
    canUndo: () => true,
    asOneStep: (work) => work(workbook),
    activeCell: () => now(() => activeCell(spreadsheet)),
    selectedData: () => whenCalculated(() => selectedData(spreadsheet)),
    read: (place) => whenCalculated(() => cellsIn(spreadsheet.sheetNamed(place.sheet), place)),
    isEmpty: (place) => whenCalculated(() => isEmpty(spreadsheet.sheetNamed(place.sheet), place)),
    addSheet: (wantedName) => now(() => addSheet(spreadsheet, wantedName)),
    deleteSheet: (name) => now(() => deleteSheet(spreadsheet, name)),
    write: (name, content) => now(() => write(spreadsheet, name, content)),
    insertRows: (name, row, count) => now(() => void spreadsheet.sheetNamed(name).insertRows(row, count)),
    showSheet: (name) => now(() => void spreadsheet.sheetNamed(name).activate()),
    tableAround: (place) => whenCalculated(() => tableAround(spreadsheet, place)),
    namedPlaces: (prefix) => now(() => namedPlaces(spreadsheet, prefix)),
    addName: (wantedName, place) => now(() => addName(spreadsheet, wantedName, place)),
    moveName: (name, place) => now(() => moveName(spreadsheet, name, place)),
    removeName: (name) => now(() => void spreadsheet.book.deleteDefinedName(name)),
    loadSetting: (key) => now(() => spreadsheet.settings.get(key)),
    saveSetting: (key, value) => now(() => spreadsheet.saveSetting(key, value)),
    loadConstant: (name) => now(() => loadConstant(spreadsheet, name)),
    saveConstant: (name, text) => now(() => saveConstant(spreadsheet, name, text)),
    watchChanges: (listener) => watchChanges(spreadsheet, listener),
    watchFaults: (listener) =>
      watchFaults(
        {
          subscribe: (refresh) => onAnyChange(spreadsheet, refresh),
          lookUp: () => whenCalculated(() => activeFault(spreadsheet, faults)),
        },
        listener,
      ),
  };
  return workbook;
}
