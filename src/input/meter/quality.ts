import { remembering } from "../../engine/remembering";
import { isIdHeader, names, QUALITY } from "../fields/meter";
import type { Column } from "../table/table";
import type { Cell } from "../values/cell";
import { isBlankOrZero, textOf } from "../values/text";
import { isOfTheValue, isSoundStatus, qualityReader, type Quality } from "../vocabulary/quality-words";
import type { SeriesTable } from "./series-table";

export interface QualitySource {
  readonly column: Column;
  /** Its header says that it is a status. */
  readonly isStatus: boolean;
  readonly read: (cell: Cell) => Quality;
}

const MOST_DISTINCT = 200;

/** A status, and any other unread column that calls a row estimated, in words or by a flag such as `Uppskattad: ja`. */
export function findQualitySources(
  table: SeriesTable,
  read: readonly (Column | undefined)[],
): QualitySource[] {
  const chosen = table.chosen.get(QUALITY.name);
  const columns = [...(chosen ? [chosen] : []), ...table.freeColumns];
  return columns.flatMap((column) => {
    if (read.includes(column) || (column !== chosen && (isIdHeader(column) || column.unit))) return [];
    const isStatus = column === chosen || (names(column, QUALITY) && isOfTheValue(column));
    const source = { column, isStatus, read: remembering(qualityReader(column, isStatus)) };
    if (isStatus) return [source];
    const seen = new Set<Cell>();
    for (const { cells } of table.rows) if (seen.add(cells[column.index] ?? null).size > MOST_DISTINCT) break;
    return [...seen].some(source.read) ? [source] : [];
  });
}

/** What a status column holds that is not understood. One letter on every sound row is the code for that. */
export function unknownCodes({ rows }: SeriesTable, { column, isStatus, read }: QualitySource): Cell[] {
  if (!isStatus) return [];
  const seen = new Set<Cell>();
  for (const { cells } of rows) if (seen.add(cells[column.index] ?? null).size > MOST_DISTINCT) break;
  const isUnderstood = (cell: Cell): boolean => isBlankOrZero(cell) || !!read(cell) || isSoundStatus(cell);
  const unknown = [...seen].filter((cell) => !isUnderstood(cell));
  const isLetter = unknown.length === 1 && /^\p{L}$/u.test(textOf(unknown[0]));
  return isLetter && [...seen].every((cell) => cell === unknown[0] || read(cell)) ? [] : unknown;
}
