import type { Range } from "../../input/values/cell";
import { checkFileSize, MOST_CELLS } from "../../input/files/limits";
import { readTable, readTableFile, sheetsInWords, type TableFile } from "../../input/files/read-table";
import type { Watch } from "../../input/steps";
import { isBlank } from "../../input/values/text";
import { FjvError } from "../../engine/error";
import { describePlace } from "../sheets/address";
import { betweenRequests, rowsPerRequest } from "../sheets/requests";
import type { TableSource } from "../sheets/sources";
import type { Place, Workbook } from "./workbook";

/** Cells of any number, a request at a time. */
export async function readPlace(workbook: Workbook, place: Place, watch: Watch = {}): Promise<Range> {
  const step = rowsPerRequest(place.columns);
  const chunks: Range[] = [];
  for (let done = 0; done < place.rows; done += step) {
    chunks.push(
      await workbook.read({ ...place, row: place.row + done, rows: Math.min(step, place.rows - done) }),
    );
    await betweenRequests(watch, done / place.rows);
  }
  return chunks.flat();
}

export async function readSelection(workbook: Workbook, watch: Watch): Promise<TableSource> {
  const place = await workbook.selectedData();
  if (place.rows * place.columns > MOST_CELLS) {
    throw new FjvError("Markeringen har fler än 20 miljoner celler. Markera bara tabellen.");
  }
  const rows = await readPlace(workbook, place, watch);
  if (rows.every((cells) => cells.every(isBlank))) {
    throw new FjvError("Markeringen är tom. Markera tabellen i bladet, eller en cell i den.");
  }
  return { rows, place, origin: describePlace(place) };
}

type FileSource = TableSource & Pick<TableFile, "sheets">;

const MOST_SHEETS_NAMED = 3;

export async function readFile(file: File, watch: Watch, sheet?: string): Promise<FileSource> {
  checkFileSize(file.size);
  const { rows, sheets } = await readTableFile(await file.arrayBuffer(), file.name, { ...watch, sheet });
  await betweenRequests(watch, 1);
  if (!sheets || sheets.names.length < 2) return { rows, sheets, origin: file.name };
  const chosen =
    sheets.chosen.length > MOST_SHEETS_NAMED ? `${sheets.chosen.length} blad` : sheetsInWords(sheets.chosen);
  const remarks =
    sheets.leftOut.length > 0 ? [`Ur ${file.name} är ${sheetsInWords(sheets.leftOut)} inte med.`] : [];
  return { rows, sheets, remarks, origin: `${file.name}, ${chosen}` };
}

export async function readFiles(files: readonly File[], watch: Watch): Promise<FileSource[]> {
  const sources = [];
  for (const file of files) sources.push(await readFile(file, watch));
  return sources;
}

export const readPasted = async (text: string, watch: Watch): Promise<TableSource> => ({
  rows: await readTable(new TextEncoder().encode(text), "", watch),
  origin: "inklistrad text",
});
