import type { Range } from "../../input/values/cell";
import type { Area, SheetContent } from "../sheets/plan";

export interface Place extends Area {
  readonly sheet: string;
}

/** A defined name, which the workbook keeps pointing at its cells when they move or their sheet is renamed. */
export interface NamedPlace {
  readonly name: string;
  /** Missing if the cells have been deleted. */
  readonly place?: Place;
}

export interface CellFault {
  /** Such as `Blad1!B4`. */
  readonly address: string;
  readonly reason: string;
}

/** For a host that can show a result which its formula would no longer give. */
export interface Calculation {
  readonly isManual: () => Promise<boolean>;
  readonly hasFormulas: () => Promise<boolean>;
  readonly recalculate: () => Promise<void>;
}

/** All that the pane asks of a workbook. A failure is an `FjvError` that says in Swedish what to do. */
export interface Workbook {
  /** The browser workbook cannot answer questions about Excel. */
  readonly host: "excel" | "sandbox";
  /** The browser workbook has none, since it calculates everything when it opens and after each change. */
  readonly calculation?: Calculation;
  isDarkTheme(): boolean;
  /** Whether the user types formulas with a decimal comma and semicolons. */
  hasDecimalComma(): Promise<boolean>;
  /** Whether Ctrl+Z undoes what the pane writes. */
  canUndo(): boolean;
  /** Makes all that `work` does to the workbook that it is given one step to undo, where Excel can.
   * Once it has begun, it waits for a cell that is being edited. */
  asOneStep<Result>(work: (workbook: Workbook) => Promise<Result>): Promise<Result>;
  activeCell(): Promise<Place>;
  /** The selection, cut to the sheet's used cells. One selected cell grows to the table around it. */
  selectedData(): Promise<Place>;
  /**
   * One request, so the caller keeps it small. Empty cells are `""` and error cells are `Error` objects.
   * Waits for results, and like `tableAround` and `namedPlaces` for a cell that is being edited.
   */
  read(place: Place): Promise<Range>;
  /** True if no cell there holds a value or a formula. */
  isEmpty(place: Place): Promise<boolean>;
  /** Adds an empty sheet, shows it, and returns the name that it got. */
  addSheet(wantedName: string): Promise<string>;
  deleteSheet(name: string): Promise<void>;
  /** One request, so the caller keeps it small. The sheet grows to fit. `signal` ends the wait for its results. */
  write(sheet: string, content: SheetContent, signal?: AbortSignal): Promise<void>;
  /** Whole empty rows before `row`. References and names follow the cells that move down. */
  insertRows(sheet: string, row: number, count: number): Promise<void>;
  showSheet(name: string): Promise<void>;
  /** The table that holds the place's first cell, bounded by empty rows and columns. */
  tableAround(place: Place): Promise<Place>;
  /** The workbook's names that start with `prefix`, in any case, sorted and with where they are now. */
  namedPlaces(prefix: string): Promise<NamedPlace[]>;
  /** Returns the nearest free name that Excel allows: `FJV_Min lista` gives `FJV_Min_lista`. */
  addName(wantedName: string, place: Place): Promise<string>;
  /** Points a name at other cells, such as a table that has grown. Formulas that use it follow. */
  moveName(name: string, place: Place): Promise<void>;
  /** Leaves the cells. Formulas that use the name stop working. */
  removeName(name: string): Promise<void>;
  /** The text of a defined name that holds one in place of cells. */
  loadConstant(name: string): Promise<string | undefined>;
  /** Adds such a name or changes its text, which recalculates the formulas that use it. */
  saveConstant(name: string, text: string): Promise<void>;
  /**
   * Calls `listener` when cells or sheets may have changed, with the sheet's name where its cells did.
   * Returns a function that stops the calls.
   */
  watchChanges(listener: (sheet?: string) => void): () => void;
  loadSetting(key: string): Promise<string | undefined>;
  saveSetting(key: string, value: string): Promise<void>;
  /**
   * Reports the full reason when the active cell shows an FJV error, and `undefined` when it does not,
   * after each change of selection or result. Returns a function that stops the reports.
   */
  watchFaults(listener: (fault: CellFault | undefined) => void): () => void;
}
