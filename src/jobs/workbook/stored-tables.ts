import { FjvError } from "../../engine/error";
import { columnLetter, findByPosition } from "../../input/table/column-reference";
import type { Range } from "../../input/values/cell";
import { textOf } from "../../input/values/text";
import { mapColumnReferences } from "./corrections";
import { TABLE_KINDS, type TableKind } from "./table-kinds";

/** `{"format":1,"tables":{"customers":{"options":"kolumn kund=Namn"}}}`. A table's place is its defined name. */
export const TABLES_SETTING = "fjv.tabeller";
const FORMAT = 1;
/** A header row lies no further down than this. */
const TOP_ROWS = 100;

export interface StoredTable {
  /** Corrected roles and settled doubts, as `val` text. */
  readonly options?: string;
  /** The header of each column that `options` can name only by its letter, so that it is found when it has moved. */
  readonly headers?: Readonly<Record<string, string>>;
  /** Something else stood right below it when it was pointed out, so it does not grow by itself. */
  readonly isClosed?: boolean;
}

export type StoredTables = Readonly<Partial<Record<TableKind, StoredTable>>>;

export const storeTables = (tables: StoredTables): string => JSON.stringify({ format: FORMAT, tables });

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null;

function isStoredTable(value: unknown): value is StoredTable {
  if (!isRecord(value)) return false;
  const { options = "", headers = {} } = value;
  return typeof options === "string" && isRecord(headers);
}

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Refuses a newer format, since reading the tables without its corrections could give wrong numbers. */
export function restoreTables(stored: string | undefined): StoredTables {
  const content = parsed(stored ?? "");
  if (!isRecord(content)) return {};
  const { format, tables } = content;
  if (typeof format === "number" && format > FORMAT)
    throw new FjvError("Arbetsbokens tabeller är sparade av en nyare version av FJV. Uppdatera tillägget.");
  const kinds = TABLE_KINDS.filter((kind) => isRecord(tables) && isStoredTable(tables[kind]));
  return Object.fromEntries(kinds.map((kind) => [kind, (tables as StoredTables)[kind]]));
}

/** What to store for `options`, given the table's header cells. */
export function withOptions(
  stored: StoredTable,
  options: string | undefined,
  headers: readonly string[],
): StoredTable {
  const byLetter: Record<string, string> = {};
  mapColumnReferences(options, (reference) => {
    const header = !headers.includes(reference) && headers[findByPosition(reference) ?? -1];
    if (header && headers.indexOf(header) === headers.lastIndexOf(header)) byLetter[reference] = header;
    return reference;
  });
  return { ...stored, options, headers: byLetter };
}

/** The stored corrections for the table as its columns stand now. */
export function optionsFor({ options, headers = {} }: StoredTable, rows: Range): string | undefined {
  return mapColumnReferences(options, (reference) => {
    const header = headers[reference];
    if (header === undefined) return reference;
    const places = rows.slice(0, TOP_ROWS).map((cells) => cells.findIndex((cell) => textOf(cell) === header));
    const index = places.find((place) => place >= 0);
    // A header that is gone is passed on, so that the reader refuses it by name.
    return index === undefined ? header.replace(/[;=]/g, " ") : columnLetter(index);
  });
}
