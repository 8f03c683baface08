import { FaultLog } from "../shared/fault-log";
import { elementById, showNotice } from "../shared/page";
import { mountPane } from "../../taskpane/shell/mount";
import { insertSheets } from "../../jobs/sheets/insert";
import { workedExamples } from "../../jobs/help/worked-examples";
import type { Workbook } from "../../jobs/workbook/workbook";
import type { BookData } from "./book-data";
import { startFileMenu } from "./file-menu";
import { readPastedNumbers } from "./paste";
import { dataOf } from "./snapshot";
import { followSpillChains } from "./spill-chains";
import { BLANK_SHEET, startSpreadsheet, type Spreadsheet } from "./spreadsheet";
import { Autosave, type SaveState } from "./storage/autosave";
import { showSaveState } from "./storage/status";
import { sandboxWorkbook } from "./workbook";
import "./page.css";

/** `?tom` after the address gives an empty workbook, which starts sooner. */
const WITHOUT_EXAMPLES = "tom";

async function showExamples(workbook: Workbook): Promise<void> {
  const [first] = await insertSheets(workbook, workedExamples());
  await workbook.deleteSheet(BLANK_SHEET);
  if (first) await workbook.showSheet(first);
}

function openStored(spreadsheet: Spreadsheet, stored: BookData, autosave: Autosave): boolean {
  try {
    spreadsheet.open(stored);
    return true;
  } catch (error) {
    console.error(error);
    autosave.hinder("unreadable");
    return false;
  }
}

/** Once an empty workbook has been stored, a reload must bring it back. */
function onSaveState(state: SaveState): void {
  showSaveState(state);
  const address = new URL(location.href);
  if (!state.isStored || !address.searchParams.has(WITHOUT_EXAMPLES)) return;
  address.searchParams.delete(WITHOUT_EXAMPLES);
  history.replaceState(null, "", address);
}

/** Returns a function to call when a file holds the workbook as it is now. */
function keepWork(spreadsheet: Spreadsheet, autosave: Autosave): () => void {
  const { api } = spreadsheet;
  let editsInFile: number | undefined;
  autosave.start(() => dataOf(spreadsheet));
  spreadsheet.onEdit(() => autosave.edited());
  api.addEvent(api.Event.ActiveSheetChanged, () => autosave.viewChanged());
  document.addEventListener("visibilitychange", () => document.hidden && autosave.saveNow());
  addEventListener("beforeunload", (event) => {
    const isUnsaved = autosave.state.hasUnsavedEdits && editsInFile !== spreadsheet.edits;
    if (isUnsaved || spreadsheet.book.isCellEditing()) event.preventDefault();
    autosave.saveNow();
  });
  return () => void (editsInFile = spreadsheet.edits);
}

async function start(): Promise<void> {
  const wantsEmpty = new URLSearchParams(location.search).has(WITHOUT_EXAMPLES);
  const faults = new FaultLog();
  const autosave = new Autosave(onSaveState);
  const [spreadsheet, stored] = await Promise.all([
    startSpreadsheet(elementById("grid"), faults),
    autosave.restore(wantsEmpty),
  ]);
  readPastedNumbers(spreadsheet);
  followSpillChains(spreadsheet);
  const isRestored = stored !== undefined && openStored(spreadsheet, stored, autosave);
  if (!isRestored && !wantsEmpty) await showExamples(sandboxWorkbook(spreadsheet, faults));
  spreadsheet.forgetUndoHistory();

  function showPane(): () => void {
    const workbook = sandboxWorkbook(spreadsheet, faults);
    // The grid is a canvas, so this is the only way for a script to reach its cells.
    Object.assign(window, { fjv: { workbook, spreadsheet } });
    return mountPane(elementById("pane"), workbook);
  }
  const onFileSaved = keepWork(spreadsheet, autosave);
  let removePane = showPane();
  startFileMenu({
    spreadsheet,
    onFileSaved,
    hasWork: () =>
      autosave.state.isStored || autosave.state.hasUnsavedEdits || autosave.state.hindrance === "unreadable",
    async replace(data) {
      spreadsheet.open(data);
      autosave.replaced();
      // The pane remembers the old workbook's lists and tables.
      removePane();
      removePane = showPane();
      await spreadsheet.calculated();
    },
  });
}

start().catch((error: unknown) => {
  console.error(error);
  showNotice("Arbetsboken kunde inte starta. Ladda om sidan i en aktuell version av Edge eller Chrome.");
});
