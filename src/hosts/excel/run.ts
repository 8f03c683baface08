import { FjvError } from "../../engine/error";
import { missingSheet } from "../shared/sheet-name";
import type { Area } from "../../taskpane/sheets/plan";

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

function explain({ code, message }: OfficeExtension.Error): FjvError {
  return new FjvError(ADVICE[code] ?? `Excel kunde inte utföra åtgärden (${code}): ${message} Försök igen.`);
}

/** `Excel.run`, with Excel's refusals put in words that say what to do. */
export async function run<Result>(
  work: (context: Excel.RequestContext) => Promise<Result>,
  options: Excel.RunOptions = {},
): Promise<Result> {
  try {
    return await Excel.run(options, work);
  } catch (error) {
    throw error instanceof OfficeExtension.Error ? explain(error) : error;
  }
}

export function runOnSheet<Result>(
  name: string,
  work: (sheet: Excel.Worksheet) => Promise<Result> | Result,
): Promise<Result> {
  return run(async (context) => {
    const sheet = context.workbook.worksheets.getItemOrNullObject(name);
    await context.sync();
    if (sheet.isNullObject) throw missingSheet(name);
    // Excel.run sends what is still queued when the work ends.
    return work(sheet);
  });
}

export const rangeAt = (sheet: Excel.Worksheet, { row, column, rows, columns }: Area): Excel.Range =>
  sheet.getRangeByIndexes(row, column, rows, columns);
