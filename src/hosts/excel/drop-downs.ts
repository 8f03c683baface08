import { addressOf } from "../../jobs/sheets/address";
import type { DropDown } from "../../jobs/sheets/plan";
import { rangeAt } from "./run";

const LONGEST_INLINE = 255;

/** Excel takes choices as one short text parted by commas, in every language, or else as a range. */
const fitInline = (choices: readonly string[]): boolean =>
  choices.join().length <= LONGEST_INLINE && !choices.some((choice) => /,|^=/.test(choice));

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
