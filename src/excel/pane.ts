import type { FaultLog } from "../host/fault-log";
import { elementById } from "../host/page";
import { mountPane } from "../taskpane/mount";
import { excelWorkbook } from "./workbook";

export function showPane(faults: FaultLog): void {
  mountPane(elementById("pane"), excelWorkbook(faults));
}
