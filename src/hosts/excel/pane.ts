import type { FaultLog } from "../shared/fault-log";
import { elementById } from "../shared/page";
import { mountPane } from "../../taskpane/shell/mount";
import { excelWorkbook } from "./workbook";

/** Loaded apart, so that the functions answer without waiting for the pane. */
export function showPane(faults: FaultLog): void {
  mountPane(elementById("pane"), excelWorkbook(faults));
}
