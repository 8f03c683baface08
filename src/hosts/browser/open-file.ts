import { SetWorksheetRowIsAutoHeightCommand, type FWorksheet } from "@univerjs/preset-sheets-core";
import { WrapStrategy, type ICellData } from "@univerjs/presets";
import { checkFileSize } from "../../input/files/limits";
import { finishInTurns } from "../../input/steps";
import { addressOf, cellArea } from "../../jobs/sheets/address";
import { indexesIn, rangeOfArea, type BookData, type CellMatrix, type SheetData } from "./book-data";
import { withProgress } from "./dialog";
import { dataOf } from "./snapshot";
import type { Spreadsheet } from "./spreadsheet";
import { Losses } from "./xlsx/losses";
import { readXlsx, type OpenedFile } from "./xlsx/read";
import { valueOf } from "./xlsx/write-cells";

/** Univer measures some thousand cells a second. */
const MOST_FITTED_ROWS = 1000;
/** Two programs may differ in a number's last digits. */
const TOLERANCE = 1e-11;

/** Reads the whole file and touches nothing. `undefined` if the user cancels. */
export function readFile(file: File, spreadsheet: Spreadsheet): Promise<OpenedFile | undefined> {
  checkFileSize(file.size);
  return withProgress(`Läser ${file.name} …`, async (watch) => {
    const bytes = new Uint8Array(await file.arrayBuffer());
    const name = file.name.replace(/\.xls[xm]$/i, "");
    return finishInTurns(
      readXlsx(bytes, name, (called) => spreadsheet.hasFunction(called)),
      watch,
    );
  });
}

/** Each formula's result and what it spills. Copied, since Univer takes the cells over. */
export function resultsIn({ cellData, spilled }: SheetData): CellMatrix {
  const results: CellMatrix = {};
  for (const row of indexesIn(cellData, spilled))
    for (const column of indexesIn(cellData[row], spilled?.[row])) {
      const cell = cellData[row]?.[column];
      const result = spilled?.[row]?.[column] ?? (cell?.f ? cell : undefined);
      if (result) (results[row] ??= {})[column] = { v: result.v, t: result.t };
    }
  return results;
}

function isSameResult(saved: ICellData, now: ICellData | undefined): boolean {
  const [before, after] = [valueOf(saved), valueOf(now)];
  if (typeof before === "number" && typeof after === "number")
    return Math.abs(before - after) <= TOLERANCE * Math.max(1, Math.abs(before));
  // Some programs save formulas without results.
  return before === undefined || JSON.stringify(before) === JSON.stringify(after ?? "");
}

/** Univer is not Excel, and a release may correct a result, so every result is held against the file's. */
export function changedResults(saved: readonly CellMatrix[], spreadsheet: Spreadsheet): string[] {
  const changes = new Losses();
  dataOf(spreadsheet).sheets.forEach((sheet, index) => {
    const [before = {}, now] = [saved[index], resultsIn(sheet)];
    for (const row of indexesIn(before))
      for (const column of indexesIn(before[row]))
        if (!isSameResult(before[row]?.[column] ?? {}, now[row]?.[column]))
          changes.add(
            "Kontrollera cellerna som fick ett annat värde än i filen när de räknades om här",
            `${sheet.name}!${addressOf(cellArea(row, column))}`,
          );
  });
  return changes.lines;
}

function rowsToFit({ styles }: BookData, { cellData, rowData }: SheetData): number[] {
  const needsRoom = new Set(
    Object.keys(styles).filter(
      (key) => styles[key]?.tb === WrapStrategy.WRAP || styles[key]?.fs !== undefined,
    ),
  );
  const isTall = (row: number): boolean =>
    !rowData?.[row]?.h &&
    Object.values(cellData[row] ?? {}).some(({ s }) => typeof s === "string" && needsRoom.has(s));
  return needsRoom.size > 0 ? indexesIn(cellData).filter(isTall).slice(0, MOST_FITTED_ROWS) : [];
}

/** A file leaves the height of wrapped rows to its reader. */
export function fitRows(spreadsheet: Spreadsheet): void {
  const { api, book } = spreadsheet;
  const data = dataOf(spreadsheet);
  for (const sheet of data.sheets) {
    const columns = (book.getSheetBySheetId(sheet.id) as FWorksheet).getMaxColumns();
    const ranges = rowsToFit(data, sheet).map((row) => rangeOfArea({ row, column: 0, rows: 1, columns }));
    if (ranges.length > 0)
      api.syncExecuteCommand(SetWorksheetRowIsAutoHeightCommand.id, {
        unitId: book.getId(),
        subUnitId: sheet.id,
        ranges,
      });
  }
}
