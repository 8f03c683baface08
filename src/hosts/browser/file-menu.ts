import { FjvError } from "../../engine/error";
import { elementById } from "../shared/page";
import { tell } from "./dialog";
import { saveFile } from "./save-file";
import type { Spreadsheet } from "./spreadsheet";

function reasonOf(error: unknown): string {
  if (error instanceof FjvError) return error.reason;
  console.error(error);
  return "Ett oväntat fel uppstod. Försök igen.";
}

export function startFileMenu(spreadsheet: Spreadsheet): void {
  /** What is being typed in a cell is entered first. */
  async function run(failure: string, work: () => Promise<unknown>): Promise<void> {
    try {
      if (spreadsheet.book.isCellEditing()) await spreadsheet.book.endEditingAsync(true);
      await work();
    } catch (error) {
      await tell(failure, reasonOf(error));
    }
  }
  const save = (valuesOnly: boolean) => () =>
    run("Filen kunde inte sparas", () => saveFile(spreadsheet, valuesOnly));
  elementById("save").onclick = save(false);
  elementById("save-values").onclick = save(true);
  elementById("file-menu").inert = false;
}
