import { addressOf } from "../../jobs/sheets/address";
import type { DropDown } from "../../jobs/sheets/plan";
import { fitInline } from "../shared/choices";
import { rangeAt } from "./run";

/** Choices that need a range get a hidden column each, from `freeColumn` on. */
export function addDropDowns(
  sheet: Excel.Worksheet,
  dropDowns: readonly DropDown[],
  freeColumn: number,
): void {
  let column = freeColumn;
  function putAside(choices: readonly string[]): string {
    const area = { row: 0, column: column++, rows: choices.length, columns: 1 };
    const range = rangeAt(sheet, area);
    range.formulas = choices.map((choice) => [`'${choice}`]);
    range.columnHidden = true;
    return `=${addressOf(area, "$")}`;
  }
  for (const { area, choices } of dropDowns) {
    const source = fitInline(choices) ? choices.join() : putAside(choices);
    const { dataValidation } = rangeAt(sheet, area);
    dataValidation.rule = { list: { inCellDropDown: true, source } };
    dataValidation.errorAlert = { showAlert: false, style: "Information", title: "", message: "" };
  }
}
