// The workbook as the browser stores it: a head, and a text for each block of rows, so that an edit rewrites little.
import type { IRowData } from "@univerjs/presets";
import { FjvError } from "../../../engine/error";
import type { Steps } from "../../../input/steps";
import { NEW_SHEET, type BookData, type CellMatrix, type SheetData } from "../book-data";

/** JSON by key. */
export type Records = ReadonlyMap<string, string>;

export const HEAD = "arbetsbok";
const FORMAT = 1;
const ROWS_PER_BLOCK = 200;

interface Block {
  readonly cellData: CellMatrix;
  readonly rowData: Record<number, Partial<IRowData>>;
}

interface Head extends Omit<BookData, "sheets"> {
  readonly format: number;
  readonly sheets: readonly (Omit<SheetData, keyof Block> & { readonly blocks: readonly string[] })[];
}

function blockAt({ cellData, rowData }: SheetData, first: number): Block | undefined {
  let block: Block | undefined;
  for (let row = first; row < first + ROWS_PER_BLOCK; row++) {
    const [cells, line] = [cellData[row], rowData?.[row]];
    if (cells) (block ??= { cellData: {}, rowData: {} }).cellData[row] = cells;
    if (line) (block ??= { cellData: {}, rowData: {} }).rowData[row] = line;
  }
  return block;
}

/** Spills are left out, since every formula is calculated when a workbook opens. */
export function* recordsOf(book: BookData): Steps<Records> {
  const records = new Map<string, string>();
  const sheets: Head["sheets"][number][] = [];
  for (const sheet of book.sheets) {
    const blocks: string[] = [];
    for (let first = 0; first < (sheet.rowCount ?? NEW_SHEET.rows); first += ROWS_PER_BLOCK) {
      const block = blockAt(sheet, first);
      if (!block) continue;
      blocks.push(`${sheet.id}/${first}`);
      records.set(`${sheet.id}/${first}`, JSON.stringify(block));
      yield sheets.length / book.sheets.length;
    }
    const apart = { cellData: undefined, rowData: undefined, spills: undefined, spilled: undefined };
    sheets.push({ ...sheet, ...apart, blocks });
  }
  return records.set(HEAD, JSON.stringify({ format: FORMAT, ...book, sheets } satisfies Head));
}

/** Throws for records that are damaged or come from a later release. */
export function bookFrom(records: Records): BookData {
  const parsed = (key: string): unknown => JSON.parse(records.get(key) ?? "");
  const { format, sheets, ...rest } = parsed(HEAD) as Head;
  if (format !== FORMAT) throw new FjvError("Den sparade arbetsboken kommer från en nyare version av FJV.");
  return {
    ...rest,
    sheets: sheets.map(({ blocks, ...sheet }) => {
      const whole: Block = { cellData: {}, rowData: {} };
      for (const { cellData, rowData } of blocks.map((key) => parsed(key) as Block)) {
        Object.assign(whole.cellData, cellData);
        Object.assign(whole.rowData, rowData);
      }
      return { ...sheet, ...whole };
    }),
  };
}
