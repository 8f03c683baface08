import { SheetPasteShortKeyCommand, type ISheetPasteByShortKeyParams } from "@univerjs/preset-sheets-core";
import Papa from "papaparse";
import type { PlanCell } from "../../jobs/sheets/plan";
import { activeCell } from "./selection";
import type { Spreadsheet } from "./spreadsheet";
import { enteredFormula } from "./typed-formulas";
import { write } from "./write";

/** No leading zero and at most 15 digits, so that customer and meter numbers stay whole. */
const NUMBER = /^-?(0|[1-9]\d{0,14})(\.\d+)?$/;

/** What is not plainly a number or a formula stays text, which the FJV functions read well. */
function pastedCell(text: string): PlanCell {
  if (text.startsWith("=")) return { formula: enteredFormula(text.trim()) };
  const digits = text
    .trim()
    .replace(/\s(?=\d{3}\b)/g, "")
    .replace(",", ".");
  return NUMBER.test(digits) ? Number(digits) : text;
}

/** Takes over Ctrl+V for what was copied in another program: Univer would drop either a comma or a point. */
export function readPastedNumbers(spreadsheet: Spreadsheet): void {
  const { api } = spreadsheet;
  api.addEvent(api.Event.BeforeCommandExecute, (command) => {
    if (command.id !== SheetPasteShortKeyCommand.id) return;
    const { textContent, htmlContent } = command.params as ISheetPasteByShortKeyParams;
    if (!textContent || htmlContent?.includes("data-copy-id")) return;
    command.cancel = true;
    const { data } = Papa.parse<string[]>(textContent.replace(/\r?\n$/, ""), { delimiter: "\t" });
    const { sheet, row, column } = activeCell(spreadsheet);
    const cells = data.map((line) => line.map(pastedCell));
    write(spreadsheet, sheet, { blocks: [{ row, column, cells }] }).catch(console.error);
  });
}
