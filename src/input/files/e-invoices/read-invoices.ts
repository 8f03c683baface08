import { attempt, FjvError } from "../../../engine/error";
import { attemptSteps, stretch, type Steps } from "../../steps";
import type { Cell, Range } from "../../values/cell";
import { quote } from "../../values/text";
import { ASK_FOR_PEPPOL, contentOf } from "../file-format";
import { checkFileSize, checkTableSize } from "../limits";
import { compareNames, filesInArchive, holdsInvoices, listArchive, type NamedFile } from "./archive";
import { E_INVOICE_HEADER, rowOfRefusal, rowsOfInvoice } from "./invoice-rows";
import { readUblInvoice } from "./ubl-invoice";
import { parseXml } from "./xml-tree";

export interface RefusedFile {
  /** With its folders, and after the name of its zip where many files are read. */
  readonly name: string;
  readonly reason: string;
}

export interface EInvoices {
  /** The header, and a row for each line of the invoices that were read. */
  readonly rows: Range;
  readonly invoiceCount: number;
  readonly refused: readonly RefusedFile[];
}

interface Collected {
  readonly rows: Range;
  invoiceCount: number;
  readonly refused: RefusedFile[];
}

const NOT_AN_INVOICE: Readonly<Record<string, string>> = {
  zip: "Filen är ingen e-faktura utan en Excelfil, eller en zip-fil som saknar fakturor eller ligger i en annan. Öppna den för sig.",
  pdf: `Filen är en PDF-fil, som inte läses. ${ASK_FOR_PEPPOL}`,
};

const nothingCollected = (): Collected => ({ rows: [[...E_INVOICE_HEADER]], invoiceCount: 0, refused: [] });

function* readInvoiceRows(bytes: NamedFile["bytes"]): Steps<Cell[][]> {
  if (bytes instanceof FjvError) throw bytes;
  checkFileSize(bytes.length);
  const content = contentOf(bytes);
  if (content !== "xml")
    throw new FjvError(NOT_AN_INVOICE[content] ?? `Filen är ingen e-faktura. ${ASK_FOR_PEPPOL}`);
  return rowsOfInvoice(readUblInvoice(yield* parseXml(bytes)));
}

function* collectFile({ name, bytes }: NamedFile, into: Collected): Steps<void> {
  const rows = yield* attemptSteps(readInvoiceRows(bytes));
  if (rows instanceof FjvError) {
    into.refused.push({ name, reason: rows.reason });
    return;
  }
  checkTableSize(into.rows.length + rows.length, E_INVOICE_HEADER.length);
  for (const row of rows) into.rows.push(row);
  into.invoiceCount++;
}

/** False, with nothing collected, for a zip of anything else, such as a workbook. */
function* collectArchive(bytes: Uint8Array, prefix: string, into: Collected): Steps<boolean> {
  const entries = attempt(() => listArchive(bytes));
  if (entries instanceof FjvError || !holdsInvoices(entries)) return false;
  let done = 0;
  for (const file of filesInArchive(bytes, entries)) {
    const steps = collectFile({ name: prefix + file.name, bytes: file.bytes }, into);
    yield* stretch(steps, done / entries.length, ++done / entries.length);
  }
  return true;
}

/** Many invoices and zips of them as one table, by file name. A file that cannot be read is listed and stops no other. */
export function* readEInvoices(files: readonly { name: string; bytes: Uint8Array }[]): Steps<EInvoices> {
  const all = nothingCollected();
  function* collect({ name, bytes }: (typeof files)[number]): Steps<void> {
    checkFileSize(bytes.length);
    if (
      contentOf(bytes) === "zip" &&
      listArchive(bytes)[0] &&
      (yield* collectArchive(bytes, `${name}/`, all))
    )
      return;
    yield* collectFile({ name, bytes }, all);
  }
  for (const [at, file] of files.toSorted(compareNames).entries()) {
    const before = { rows: all.rows.length, count: all.invoiceCount };
    const fault = yield* attemptSteps(stretch(collect(file), at / files.length, (at + 1) / files.length));
    if (!(fault instanceof FjvError)) continue;
    // A zip that fails halfway is refused whole.
    [all.rows.length, all.invoiceCount] = [before.rows, before.count];
    all.refused.push({ name: file.name, reason: fault.reason });
  }
  return all;
}

/** One invoice as a table. */
export function* readEInvoice(bytes: Uint8Array): Steps<Range> {
  return [[...E_INVOICE_HEADER], ...(yield* readInvoiceRows(bytes))];
}

/** A zip's invoices as a table that ends with a row for each refused file. Nothing for a zip of anything else. */
export function* readEInvoiceArchive(bytes: Uint8Array): Steps<Range | undefined> {
  const all = nothingCollected();
  if (!(yield* collectArchive(bytes, "", all))) return undefined;
  const [first] = all.refused;
  if (first && all.invoiceCount === 0)
    throw new FjvError(
      `Ingen fil i zip-filen kan läsas. ${quote(first.name.replace(/.*[/\\]/, ""))}: ${first.reason}`,
    );
  return [...all.rows, ...all.refused.map(({ name, reason }) => rowOfRefusal(name, reason))];
}
