import { UniverSheetsConditionalFormattingPreset } from "@univerjs/preset-sheets-conditional-formatting";
import {
  CalculationMode,
  FormulaCalculationSessionService,
  FormulaDataModel,
  IFunctionService,
  InsertSheetMutation,
  SetRangeValuesMutation,
  SetRangeValuesUndoMutationFactory,
  UniverSheetsCorePreset,
  type FWorkbook,
  type FWorksheet,
  type IInsertSheetMutationParams,
} from "@univerjs/preset-sheets-core";
import {
  createUniver,
  ICommandService,
  IUndoRedoService,
  LifecycleService,
  LifecycleStages,
  LocaleType,
  ObjectMatrix,
  type FUniver,
  type Injector,
  type IRange,
} from "@univerjs/presets";
import { DECLARATIONS } from "../../functions";
import type { FaultLog } from "../shared/fault-log";
import { missingSheet } from "../shared/sheet-name";
import type { Area } from "../../jobs/sheets/plan";
import { areaOfRange, DEFAULT_FONT, type BookData, type CellMatrix } from "./book-data";
import { acceptTypedPoint, showUnformattedWithComma } from "./decimal-comma";
import { followMovedCells } from "./extras";
import { descriptionOf, executorOf } from "./functions";
import { formatCurrencyAsKronor, HIDDEN_MENUS, menuTexts } from "./menus";
import { nextCalculationStart, replaceBook } from "./replace-book";
import { showCharts } from "./sheet-charts";
import { snapshotOf } from "./snapshot";
import { editFormulasInSwedish } from "./typed-formulas";
import "@univerjs/preset-sheets-core/lib/index.css";
import "@univerjs/preset-sheets-conditional-formatting/lib/index.css";

/** A workbook cannot be without sheets, so it starts with this one. */
export const BLANK_SHEET = "Tomt blad";

export const blankBook = (): BookData => ({
  name: "FJV",
  sheets: [{ id: "blank", name: BLANK_SHEET, defaultStyle: { ...DEFAULT_FONT }, cellData: {}, rules: [] }],
  styles: {},
  names: [],
  settings: {},
});

/** Univer starts a calculation 10 ms after a change, so a longer silence means that none is coming. */
const QUIET_MS = 30;

/** A running Univer, with the few services that its facade does not offer. */
export interface Spreadsheet {
  readonly api: FUniver;
  /** Another one after `open`. */
  readonly book: FWorkbook;
  readonly settings: ReadonlyMap<string, string>;
  saveSetting(key: string, value: string): void;
  /** Replaces the workbook, and takes `data` over. If that fails, the old workbook stays. */
  open(data: BookData): void;
  /** Calls the listener after each change that is worth saving. */
  onEdit(listener: () => void): void;
  /** How many such changes there have been. */
  readonly edits: number;
  hasFunction(name: string): boolean;
  sheetNamed(name: string): FWorksheet;
  /** The areas that the sheet's formulas spill into, each with its formula in the first cell. */
  spills(sheet: FWorksheet): Area[];
  /** The results in those areas. */
  spilled(sheet: FWorksheet): CellMatrix;
  /** As one step to undo, but without measuring the rows, which takes most of the time for a large table. */
  setManyCells(sheet: FWorksheet, cells: CellMatrix): void;
  /** Resolves when every formula has its result. */
  calculated(): Promise<void>;
  forgetUndoHistory(): void;
}

export const prefersDarkTheme = (): boolean => matchMedia("(prefers-color-scheme: dark)").matches;

function launch(container: HTMLElement, faults: FaultLog): ReturnType<typeof createUniver> {
  return createUniver({
    locale: LocaleType.EN_US,
    locales: { [LocaleType.EN_US]: menuTexts() },
    darkMode: prefersDarkTheme(),
    presets: [
      UniverSheetsCorePreset({
        container,
        ribbonType: "simple",
        menu: HIDDEN_MENUS,
        sheets: { disableForceStringAlert: true, disableForceStringMark: true },
        formula: {
          // Spills are not stored, and a stored result may come from a release that has since been corrected.
          initialFormulaComputing: CalculationMode.FORCED,
          function: DECLARATIONS.map((declaration) => executorOf(declaration, faults)),
          description: DECLARATIONS.map(descriptionOf),
        },
      }),
      UniverSheetsConditionalFormattingPreset(),
    ],
  });
}

async function untilCalculated(sessions: FormulaCalculationSessionService): Promise<void> {
  let before;
  // One calculation can set off another, as when a formula reads a spill that has grown.
  do {
    before = sessions.state;
    await sessions.waitForLatestApplied(undefined, QUIET_MS);
  } while (sessions.state !== before);
}

/** Results and fitted heights are left out, since they follow from the rest. */
const EDIT =
  /^sheet\.mutation\.(?!empty|.*dirty|set-worksheet-row-auto-height)|^formula\.mutation\..*defined-name/;

function watchEdits(services: Injector, listener: () => void): void {
  services.get(ICommandService).onCommandExecuted(({ id }, options) => {
    if (EDIT.test(id) && !options?.applyFormulaCalculationResult) listener();
  });
}

function giveNewSheetsTheFont(services: Injector): void {
  services.get(ICommandService).beforeCommandExecuted(({ id, params }) => {
    if (id === InsertSheetMutation.id)
      (params as IInsertSheetMutationParams).sheet.defaultStyle ??= { ...DEFAULT_FONT };
  });
}

export async function startSpreadsheet(container: HTMLElement, faults: FaultLog): Promise<Spreadsheet> {
  const { univer, univerAPI: api } = launch(container, faults);
  const services = univer.__getInjector();
  let book = api.createWorkbook(snapshotOf(blankBook()));
  let settings = new Map<string, string>();
  await services.get(LifecycleService).onStage(LifecycleStages.Rendered);
  book.setNumfmtLocal("sv");
  acceptTypedPoint(services);
  editFormulasInSwedish(api, services, container);
  showUnformattedWithComma(services);
  giveNewSheetsTheFont(services);
  followMovedCells(api);
  showCharts(api, book);
  formatCurrencyAsKronor(api);

  const listeners: (() => void)[] = [];
  let edits = 0;
  function edited(): void {
    edits++;
    for (const listener of listeners) listener();
  }
  watchEdits(services, edited);
  const sessions = services.get(FormulaCalculationSessionService);
  let opened = Promise.resolve();
  const formulas = services.get(FormulaDataModel);

  return {
    api,
    get book() {
      return book;
    },
    get settings() {
      return settings;
    },
    get edits() {
      return edits;
    },
    saveSetting(key, value) {
      if (settings.get(key) === value) return;
      settings.set(key, value);
      edited();
    },
    open(data) {
      book = replaceBook(api, services, book, data);
      showCharts(api, book);
      settings = new Map(Object.entries(data.settings));
      edits++;
      opened = nextCalculationStart(services);
    },
    onEdit: (listener) => void listeners.push(listener),
    hasFunction: (name) => services.get(IFunctionService).hasExecutor(name),
    sheetNamed(name) {
      const sheet = book.getSheetByName(name);
      if (!sheet) throw missingSheet(name);
      return sheet;
    },
    spills(sheet) {
      const ranges = formulas.getArrayFormulaRange()[book.getId()]?.[sheet.getSheetId()];
      return new ObjectMatrix<IRange>(ranges).toNativeArray().filter(Boolean).map(areaOfRange);
    },
    spilled: (sheet) =>
      (formulas.getArrayFormulaCellData()[book.getId()]?.[sheet.getSheetId()] ?? {}) as CellMatrix,
    setManyCells(sheet, cellValue) {
      const { id } = SetRangeValuesMutation;
      const params = { unitId: book.getId(), subUnitId: sheet.getSheetId(), cellValue };
      const undoMutations = [{ id, params: SetRangeValuesUndoMutationFactory(services, params) }];
      api.syncExecuteCommand(id, params);
      services
        .get(IUndoRedoService)
        .pushUndoRedo({ unitID: book.getId(), undoMutations, redoMutations: [{ id, params }] });
    },
    calculated: () => opened.then(() => untilCalculated(sessions)),
    forgetUndoHistory: () => services.get(IUndoRedoService).clearUndoRedo(book.getId()),
  };
}
