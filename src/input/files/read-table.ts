import { FjvError } from "../../engine/error";
import { listInWords } from "../../engine/swedish";
import type { Range } from "../values/cell";
import { finishInTurns, type Watch } from "../steps";
import { isBlank, quote } from "../values/text";
import { formatOf } from "./file-format";
import { checkFileSize, checkTableSize } from "./limits";

export interface ReadTableOptions extends Watch {
  /** The sheet of an xlsx file. By default, the first visible one that holds a table, and those of other sites like it. */
  readonly sheet?: string;
  /** Is told which sheets with data were not read. By default that goes to the console. */
  readonly onWarning?: (warning: string) => void;
}

export interface TableFile {
  readonly rows: Range;
  readonly sheets?: {
    /** An xlsx file's visible sheets. */
    readonly names: readonly string[];
    /** Those that were read. */
    readonly chosen: readonly string[];
    /** Those that hold data and were not read, unless one sheet was asked for. */
    readonly leftOut: readonly string[];
    /** The same among the hidden sheets, which are read only when asked for. */
    readonly hidden: readonly string[];
  };
}

/** `bladet A`, or `bladen A och B` */
export const sheetsInWords = (names: readonly string[]): string =>
  `${names.length > 1 ? "bladen" : "bladet"} ${listInWords(names)}`;

/** The sheets with data that were not read, in words. Nothing if there are none. */
export function unreadSheets(sheets: TableFile["sheets"]): string | undefined {
  const names = sheets ? [...sheets.leftOut, ...sheets.hidden.map((name) => `${name} (dolt)`)] : [];
  return names.length > 0 ? sheetsInWords(names) : undefined;
}

function asBytes(content: Uint8Array | ArrayBuffer): Uint8Array {
  if (ArrayBuffer.isView(content))
    return new Uint8Array(content.buffer, content.byteOffset, content.byteLength);
  if (typeof content?.byteLength === "number") return new Uint8Array(content);
  throw new FjvError(
    "Innehållet ska ges som byte (Uint8Array eller ArrayBuffer), inte som text eller sökväg.",
  );
}

/** Without the empty rows at the end, and with all rows equally long. */
function squared(rows: Range): Range {
  rows.length = rows.findLastIndex((row) => !row.every(isBlank)) + 1;
  if (rows.length === 0) throw new FjvError("Filen är tom. Exportera den på nytt.");
  const width = rows.reduce((widest, row) => Math.max(widest, row.length), 0);
  checkTableSize(rows.length, width);
  for (const row of rows) while (row.length < width) row.push("");
  return rows;
}

async function parse(bytes: Uint8Array, fileName: string, options: ReadTableOptions): Promise<TableFile> {
  checkFileSize(bytes.length);
  const format = formatOf(bytes, fileName);
  if (format !== "text") {
    const { readEInvoice, readEInvoiceArchive } = await import("./e-invoices/read-invoices");
    const rows = await finishInTurns((format === "xml" ? readEInvoice : readEInvoiceArchive)(bytes), options);
    if (rows) return { rows };
    const { readWorkbook } = await import("./xlsx-workbook");
    return finishInTurns(readWorkbook(bytes, options.sheet), options);
  }
  const { readDelimited } = await import("./delimited");
  return { rows: await finishInTurns(readDelimited(bytes), options) };
}

export async function readTableFile(
  content: Uint8Array | ArrayBuffer,
  fileName: string,
  options: ReadTableOptions = {},
): Promise<TableFile> {
  const name = String(fileName ?? "");
  try {
    const file = await parse(asBytes(content), name, options);
    return { ...file, rows: squared(file.rows) };
  } catch (error) {
    throw error instanceof FjvError && name ? new FjvError(`${quote(name)}: ${error.reason}`) : error;
  }
}

/** A CSV, TSV or xlsx file, an e-invoice or a zip of them, as rows of cells, ready for any table argument. */
export async function readTable(
  bytes: Uint8Array | ArrayBuffer,
  fileName: string,
  options?: ReadTableOptions,
): Promise<Range> {
  const { rows, sheets } = await readTableFile(bytes, fileName, options);
  const unread = unreadSheets(sheets);
  if (sheets && unread) {
    const warn = options?.onWarning ?? console.warn;
    warn(
      `${quote(fileName)}: bara ${sheetsInWords(sheets.chosen)} läses, inte ${unread}. Välj ett blad med alternativet sheet.`,
    );
  }
  return rows;
}
