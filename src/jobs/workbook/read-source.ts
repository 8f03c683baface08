import type { Range } from "../../input/values/cell";
import { checkFileSize, MOST_CELLS } from "../../input/files/limits";
import {
  readTable,
  readTableFile,
  sheetsInWords,
  unreadSheets,
  type TableFile,
} from "../../input/files/read-table";
import { finishInTurns, type Watch } from "../../input/steps";
import { isBlank } from "../../input/values/text";
import { FjvError } from "../../engine/error";
import { counted } from "../../engine/swedish";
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
  const unread = unreadSheets(sheets);
  const remarks = unread ? [`Ur ${file.name} är ${unread} inte med.`] : [];
  if (!sheets || sheets.names.length < 2) return { rows, sheets, remarks, origin: file.name };
  const chosen =
    sheets.chosen.length > MOST_SHEETS_NAMED ? `${sheets.chosen.length} blad` : sheetsInWords(sheets.chosen);
  return { rows, sheets, remarks, origin: `${file.name}, ${chosen}` };
}

const E_INVOICE_FILE = /\.(xml|zip)$/i;
/** Among e-invoices it is an invoice's picture, and is listed as unread so that it stops nothing. */
const PDF_FILE = /\.pdf$/i;

async function bytesOf(files: readonly File[]): Promise<{ name: string; bytes: Uint8Array }[]> {
  checkFileSize(files.reduce((size, file) => size + file.size, 0));
  return Promise.all(
    files.map(async (file) => ({ name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) })),
  );
}

/** All of them as one table. */
async function readEInvoiceFiles(files: readonly File[], watch: Watch): Promise<FileSource> {
  const { readEInvoices } = await import("../../input/files/e-invoices/read-invoices");
  const { rows, invoiceCount, refused } = await finishInTurns(readEInvoices(await bytesOf(files)), watch);
  const unread = refused.map(({ name, reason }) => `${name}: ${reason}`);
  if (invoiceCount === 0) throw new FjvError(`Ingen e-faktura gick att läsa. ${unread[0] ?? ""}`.trim());
  const origin = counted(invoiceCount, "e-faktura", "e-fakturor");
  return { rows, origin, remarks: [`${origin} har lästs.`], unread };
}

export async function readFiles(files: readonly File[], watch: Watch): Promise<FileSource[]> {
  const isEInvoice = ({ name }: File): boolean => E_INVOICE_FILE.test(name);
  const invoices = files.some(isEInvoice)
    ? files.filter((file) => isEInvoice(file) || PDF_FILE.test(file.name))
    : [];
  const sources = invoices.length > 0 ? [await readEInvoiceFiles(invoices, watch)] : [];
  for (const file of files) if (!invoices.includes(file)) sources.push(await readFile(file, watch));
  return sources;
}

export const readPasted = async (text: string, watch: Watch): Promise<TableSource> => ({
  rows: await readTable(new TextEncoder().encode(text), "", watch),
  origin: "inklistrad text",
});
