import { FaultLog } from "../shared/fault-log";
import { elementById, showNotice } from "../shared/page";
import { mountPane } from "../../taskpane/shell/mount";
import { insertSheets } from "../../taskpane/sheets/insert";
import { workedExamples } from "../../taskpane/help/worked-examples";
import { readPastedNumbers } from "./paste";
import { BLANK_SHEET, startSpreadsheet } from "./spreadsheet";
import { sandboxWorkbook } from "./workbook";
import "./page.css";

async function start(): Promise<void> {
  const faults = new FaultLog();
  const spreadsheet = await startSpreadsheet(elementById("grid"), faults);
  readPastedNumbers(spreadsheet);
  const workbook = sandboxWorkbook(spreadsheet, faults);

  const names = await insertSheets(workbook, workedExamples());
  await workbook.deleteSheet(BLANK_SHEET);
  if (names[0]) await workbook.showSheet(names[0]);
  spreadsheet.forgetUndoHistory();

  mountPane(elementById("pane"), workbook);
  // The grid is a canvas, so this is the only way for a script to reach its cells.
  Object.assign(window, { fjv: { workbook, spreadsheet } });
}

start().catch((error: unknown) => {
  console.error(error);
  showNotice("Arbetsboken kunde inte starta. Ladda om sidan i en aktuell version av Edge eller Chrome.");
});
