import { FaultLog } from "../shared/fault-log";
import { elementById, showNotice } from "../shared/page";
import { mountPane } from "../../taskpane/shell/mount";
import { insertSheets } from "../../jobs/sheets/insert";
import { workedExamples } from "../../jobs/help/worked-examples";
import type { Workbook } from "../../jobs/workbook/workbook";
import { startFileMenu } from "./file-menu";
import { readPastedNumbers } from "./paste";
import { BLANK_SHEET, blankBook, startSpreadsheet } from "./spreadsheet";
import { sandboxWorkbook } from "./workbook";
import "./page.css";

/** `?tom` after the address gives an empty workbook, which starts sooner. */
const WITHOUT_EXAMPLES = "tom";

async function showExamples(workbook: Workbook): Promise<void> {
  const [first] = await insertSheets(workbook, workedExamples());
  await workbook.deleteSheet(BLANK_SHEET);
  if (first) await workbook.showSheet(first);
}

async function start(): Promise<void> {
  const faults = new FaultLog();
  const spreadsheet = await startSpreadsheet(elementById("grid"), faults, blankBook());
  readPastedNumbers(spreadsheet);
  const workbook = sandboxWorkbook(spreadsheet, faults);

  if (!new URLSearchParams(location.search).has(WITHOUT_EXAMPLES)) await showExamples(workbook);
  spreadsheet.forgetUndoHistory();

  mountPane(elementById("pane"), workbook);
  startFileMenu(spreadsheet);
  // The grid is a canvas, so this is the only way for a script to reach its cells.
  Object.assign(window, { fjv: { workbook, spreadsheet } });
}

start().catch((error: unknown) => {
  console.error(error);
  showNotice("Arbetsboken kunde inte starta. Ladda om sidan i en aktuell version av Edge eller Chrome.");
});
