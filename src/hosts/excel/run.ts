import { FjvError } from "../../engine/error";
import type { Area } from "../../jobs/sheets/plan";
import { missingSheet } from "../shared/sheet-name";

type Work<Result> = (context: Excel.RequestContext) => Promise<Result>;

/** Carries out a batch of work, with Excel's refusals put in words that say what to do. */
export type Run = <Result>(work: Work<Result>) => Promise<Result>;

const TOO_LARGE = "Området är för stort för Excel att hantera på en gång. Dela upp det och försök igen.";
const PROTECTED =
  "Excel tillåter inte ändringen. Ta bort skyddet från bladet eller arbetsboken och försök igen.";
const BUSY = "Excel är upptaget. Vänta en stund och försök igen.";

const ADVICE: Readonly<Record<string, string>> = {
  InvalidOperationInCellEditMode: "En cell redigeras. Tryck på Retur eller Esc i bladet och försök igen.",
  InvalidSelection: "Markera ett enda sammanhängande cellområde i bladet och försök igen.",
  AccessDenied: PROTECTED,
  RequestPayloadSizeLimitExceeded: TOO_LARGE,
  ResponsePayloadSizeLimitExceeded: TOO_LARGE,
  RangeExceedsLimit: TOO_LARGE,
  MemoryLimitReached: TOO_LARGE,
  ActivityLimitReached: BUSY,
  ServiceNotAvailable: BUSY,
  InactiveWorkbook: "Klicka i arbetsboken som panelen hör till och försök igen.",
  ApiNotFound: "Den här versionen av Excel saknar en funktion som FJV behöver. Uppdatera Excel.",
};

function explain(error: unknown): never {
  if (!(error instanceof OfficeExtension.Error)) throw error;
  const { code, message } = error;
  throw new FjvError(ADVICE[code] ?? `Excel kunde inte utföra åtgärden (${code}): ${message} Försök igen.`);
}

/** Fails while a cell is being edited, so that a click gets an answer. */
export const runAtOnce: Run = (work) => Excel.run(work).catch(explain);

/** For what the pane does unasked, which a cell that is being edited must not turn into a failure. */
export const runAfterEdit: Run = (work) => Excel.run({ delayForCellEdit: true }, work).catch(explain);

export const canUndo = (): boolean => Office.context.requirements.isSetSupported("ExcelApi", "1.20");

/** Excel refuses to group some work, and on the web it can fail in a group for no stated reason. */
const isGroupRefused = (error: unknown): boolean =>
  error instanceof OfficeExtension.Error && ["UndoNotSupported", "GeneralException"].includes(error.code);

/** Gives `steps` a way to run batches that Ctrl+Z undoes together. Once the group is refused, the rest runs without it. */
export async function inUndoGroup<Result>(steps: (run: Run) => Promise<Result>): Promise<Result> {
  let outcome: Promise<Result> | undefined;
  let isGrouped = true;
  const runIn =
    (context: Excel.RequestContext): Run =>
    async (work) => {
      try {
        if (isGrouped) return await context.sync(await work(context));
      } catch (error) {
        if (!isGroupRefused(error)) explain(error);
        isGrouped = false;
      }
      return runAfterEdit(work);
    };
  await Excel.run(
    { mergeUndoGroup: true, delayForCellEdit: true },
    (context) => (outcome = steps(runIn(context))),
  ).catch((error: unknown) => isGroupRefused(error) || explain(error));
  return outcome ?? steps(runAfterEdit);
}

/** What is still queued when the work ends is sent by `Run`. */
export const onSheet =
  <Result>(name: string, work: (sheet: Excel.Worksheet) => Promise<Result> | Result): Work<Result> =>
  async (context) => {
    const sheet = context.workbook.worksheets.getItemOrNullObject(name);
    await context.sync();
    if (sheet.isNullObject) throw missingSheet(name);
    return work(sheet);
  };

export const rangeAt = (sheet: Excel.Worksheet, { row, column, rows, columns }: Area): Excel.Range =>
  sheet.getRangeByIndexes(row, column, rows, columns);
