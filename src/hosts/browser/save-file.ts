import { finishInTurns, type Watch } from "../../input/steps";
import { tell, withProgress } from "./dialog";
import { dataOf } from "./snapshot";
import type { Spreadsheet } from "./spreadsheet";
import { writeXlsx, type SavedFile } from "./xlsx/write";

const XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
/** Long enough for the browser to have taken the file. */
const KEPT_MS = 60_000;

function download(bytes: SavedFile["bytes"], name: string): void {
  const href = URL.createObjectURL(new Blob([bytes], { type: XLSX }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEPT_MS);
}

/** Starts again if the pane writes meanwhile, since the file would be half old and half new. */
async function wholeFile(spreadsheet: Spreadsheet, valuesOnly: boolean, watch: Watch): Promise<SavedFile> {
  for (;;) {
    const { edits } = spreadsheet;
    await spreadsheet.calculated();
    const file = await finishInTurns(writeXlsx(dataOf(spreadsheet), { valuesOnly }), watch);
    if (spreadsheet.edits === edits) return file;
  }
}

/** Resolves with whether the file was saved. */
export async function saveFile(spreadsheet: Spreadsheet, valuesOnly: boolean): Promise<boolean> {
  const name = `${spreadsheet.book.getName()}${valuesOnly ? " (bara värden)" : ""}.xlsx`;
  const file = await withProgress(`Sparar ${name} …`, (watch) => wholeFile(spreadsheet, valuesOnly, watch));
  if (!file) return false;
  download(file.bytes, name);
  if (file.losses.length > 0) await tell(`${name} har sparats, men inte med allt`, file.losses);
  return true;
}
