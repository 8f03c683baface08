import { FjvError } from "../../engine/error";
import { elementById } from "../shared/page";
import type { BookData } from "./book-data";
import { ask, tell, withProgress } from "./dialog";
import { changedResults, fitRows, readFile, resultsIn } from "./open-file";
import { saveFile } from "./save-file";
import { blankBook, type Spreadsheet } from "./spreadsheet";

const KEEP_FIRST = "Det går inte att ångra. Vill du behålla den, välj Avbryt och sedan Spara som xlsx.";

export interface FileMenuHost {
  readonly spreadsheet: Spreadsheet;
  /** False for a workbook that the user has put nothing into. */
  hasWork(): boolean;
  /** Shows another workbook, and resolves when it has been calculated. */
  replace(data: BookData): Promise<void>;
  /** Called when a file holds the workbook as it is now. */
  onFileSaved(): void;
}

function reasonOf(error: unknown): string {
  if (error instanceof FjvError) return error.reason;
  console.error(error);
  return "Ett oväntat fel uppstod. Försök igen.";
}

async function openFile(file: File, host: FileMenuHost): Promise<void> {
  const { spreadsheet } = host;
  const opened = await readFile(file, spreadsheet);
  if (!opened) return;
  const question = `${file.name} ersätter arbetsboken som är öppen nu. ${KEEP_FIRST}`;
  if (host.hasWork() && !(await ask("Ersätta arbetsboken?", question, "Ersätt"))) return;
  const changes = await withProgress(
    `Öppnar ${file.name} …`,
    async () => {
      const saved = opened.book.sheets.map(resultsIn);
      await host.replace(opened.book);
      fitRows(spreadsheet);
      spreadsheet.forgetUndoHistory();
      return changedResults(saved, spreadsheet);
    },
    { canCancel: false },
  );
  const remarks = [...(changes ?? []), ...opened.losses];
  if (remarks.length > 0)
    await tell(
      `${file.name} är öppnad, men allt är inte som i filen`,
      remarks,
      "Själva filen är oförändrad.",
    );
}

async function startAnew(host: FileMenuHost): Promise<void> {
  const question = `Arbetsboken som är öppen nu tas bort, med sina blad, egna prislistor och val. ${KEEP_FIRST}`;
  if (await ask("Börja med en ny arbetsbok?", question, "Ta bort och börja om"))
    await host.replace(blankBook());
}

export function startFileMenu(host: FileMenuHost): void {
  const { spreadsheet } = host;
  /** What is being typed in a cell is entered first. */
  async function run(failure: string, work: () => Promise<unknown>): Promise<void> {
    try {
      if (spreadsheet.book.isCellEditing()) await spreadsheet.book.endEditingAsync(true);
      await work();
    } catch (error) {
      await tell(failure, reasonOf(error), "Arbetsboken som är öppen har inte ändrats.");
    }
  }
  const save = (valuesOnly: boolean): Promise<void> =>
    run("Filen kunde inte sparas", async () => {
      if ((await saveFile(spreadsheet, valuesOnly)) && !valuesOnly) host.onFileSaved();
    });
  const chooser = elementById("file") as HTMLInputElement;
  chooser.onchange = () => {
    const [file] = chooser.files ?? [];
    // Otherwise the same file could not be chosen twice.
    chooser.value = "";
    if (file) void run(`${file.name} kunde inte öppnas`, () => openFile(file, host));
  };
  elementById("new").onclick = () => run("En ny arbetsbok kunde inte skapas", () => startAnew(host));
  elementById("open").onclick = () => chooser.click();
  elementById("save").onclick = () => save(false);
  elementById("save-values").onclick = () => save(true);
  elementById("file-menu").inert = false;
}
