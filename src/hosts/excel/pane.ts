import type { FaultLog } from "../shared/fault-log";
import { elementById } from "../shared/page";
import { mountPane } from "../../taskpane/shell/mount";
import { excelWorkbook } from "./workbook";

/** The build gives the pane its own copy of the engine, so only plain values may come out of `faults`. */
export function showPane(faults: FaultLog): void {
  mountPane(elementById("pane"), excelWorkbook(faults));
}
