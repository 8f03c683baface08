import { UniverSheetsConditionalFormattingPreset } from "@univerjs/preset-sheets-conditional-formatting";
import conditionalFormattingTexts from "@univerjs/preset-sheets-conditional-formatting/locales/en-US";
import {
  FormulaCalculationSessionService,
  FormulaDataModel,
  UniverSheetsCorePreset,
  type FWorkbook,
  type FWorksheet,
} from "@univerjs/preset-sheets-core";
import coreTexts from "@univerjs/preset-sheets-core/locales/en-US";
import {
  createUniver,
  IUndoRedoService,
  LifecycleService,
  LifecycleStages,
  LocaleType,
  mergeLocales,
  ObjectMatrix,
  type FUniver,
  type ILanguagePack,
  type IRange,
} from "@univerjs/presets";
import { DECLARATIONS } from "../../functions";
import type { FaultLog } from "../shared/fault-log";
import { missingSheet } from "../shared/sheet-name";
import type { Area } from "../../jobs/sheets/plan";
import { areaOfRange } from "./cells";
import { acceptSwedishFormulas, acceptTypedPoint, showUnformattedWithComma } from "./decimal-comma";
import { descriptionOf, executorOf } from "./functions";
import "@univerjs/preset-sheets-core/lib/index.css";
import "@univerjs/preset-sheets-conditional-formatting/lib/index.css";

/** A workbook cannot be without sheets, so it starts with this one. */
export const BLANK_SHEET = "Tomt blad";

/** Univer starts a calculation 10 ms after a change, so a longer silence means that none is coming. */
const QUIET_MS = 30;

/** A running Univer, with the few services that its facade does not offer. */
export interface Spreadsheet {
  readonly api: FUniver;
  readonly book: FWorkbook;
  sheetNamed(name: string): FWorksheet;
  /** The areas that the sheet's formulas spill into, each with its formula in the first cell. */
  spills(sheet: FWorksheet): Area[];
  /** Resolves when every formula has its result. */
  calculated(): Promise<void>;
  forgetUndoHistory(): void;
}

export const prefersDarkTheme = (): boolean => matchMedia("(prefers-color-scheme: dark)").matches;

function launch(container: HTMLElement, faults: FaultLog): ReturnType<typeof createUniver> {
  return createUniver({
    locale: LocaleType.EN_US,
    locales: { [LocaleType.EN_US]: mergeLocales([coreTexts, conditionalFormattingTexts] as ILanguagePack[]) },
    darkMode: prefersDarkTheme(),
    presets: [
      UniverSheetsCorePreset({
        container,
        ribbonType: "simple",
        sheets: { disableForceStringAlert: true, disableForceStringMark: true },
        formula: {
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

export async function startSpreadsheet(container: HTMLElement, faults: FaultLog): Promise<Spreadsheet> {
  const { univer, univerAPI: api } = launch(container, faults);
  const services = univer.__getInjector();
  const book = api.createWorkbook({
    name: "FJV",
    // Decides how the menu's Paste reads numbers. There is no Swedish, and French writes them alike.
    locale: LocaleType.FR_FR,
    sheets: { blank: { id: "blank", name: BLANK_SHEET } },
  });
  await services.get(LifecycleService).onStage(LifecycleStages.Rendered);
  book.setNumfmtLocal("sv");
  acceptTypedPoint(services);
  acceptSwedishFormulas(services);
  showUnformattedWithComma(services);

  return {
    api,
    book,
    sheetNamed(name) {
      const sheet = book.getSheetByName(name);
      if (!sheet) throw missingSheet(name);
      return sheet;
    },
    spills(sheet) {
      const ranges = services.get(FormulaDataModel).getArrayFormulaRange()[book.getId()]?.[
        sheet.getSheetId()
      ];
      return new ObjectMatrix<IRange>(ranges).toNativeArray().filter(Boolean).map(areaOfRange);
    },
    calculated: () => untilCalculated(services.get(FormulaCalculationSessionService)),
    forgetUndoHistory: () => services.get(IUndoRedoService).clearUndoRedo(book.getId()),
  };
}
