import { FjvError } from "../../engine/error";
import type { Cell, Range } from "../../input/values/cell";
import { isBlank, textOf } from "../../input/values/text";
import { describePlace } from "../sheets/address";
import { CELLS_PER_REQUEST } from "../sheets/requests";
import { readPlace } from "./read-source";
import { stampOf } from "./stamps";
import { optionsFor, type StoredTable } from "./stored-tables";
import { KINDS, type TableKind } from "./table-kinds";
import { readingOf } from "./table-reading";
import type { KeptTable } from "./tables";
import type { Place, Workbook } from "./workbook";

/** Enough to find the header. */
const TOP_ROWS = 120;

export const rowBelow = (place: Place): Place => ({ ...place, row: place.row + place.rows, rows: 1 });

/** Rows typed right under a table belong to it, down to an empty row. */
export async function grownPlace(workbook: Workbook, place: Place): Promise<Place> {
  const below = rowBelow(place);
  const [cells = []] = await workbook.read(below);
  const filled = cells.findIndex((cell) => cell !== "");
  if (filled < 0) return place;
  const { row, rows } = await workbook.tableAround({ ...below, column: below.column + filled, columns: 1 });
  return { ...place, rows: row + rows - place.row };
}

const isSameCell = (a: Cell, b: Cell | undefined): boolean =>
  a === b || (a instanceof Error && b instanceof Error && a.message === b.message);

const areSameRows = (a: Range, b: Range): boolean =>
  a.length === b.length &&
  a.every(
    (cells, row) =>
      cells.length === b[row]?.length && cells.every((cell, at) => isSameCell(cell, b[row]?.[at])),
  );

export interface Followed {
  readonly kind: TableKind;
  /** Where its defined name points; nothing if the cells are deleted. */
  readonly named: Place | undefined;
  readonly stored: StoredTable;
  readonly known: KeptTable | undefined;
  /** Its sheet has changed since it was read. */
  readonly isTouched: boolean;
}

/** A long table is read again only when it may have changed. */
async function currentRows(workbook: Workbook, place: Place, { known, isTouched }: Followed): Promise<Range> {
  const isLong = place.rows * place.columns > CELLS_PER_REQUEST;
  if (known && isLong && !isTouched && known.origin === describePlace(place)) return known.rows;
  const rows = await readPlace(workbook, place);
  return known && areSameRows(known.rows, rows) ? known.rows : rows;
}

/** The table as it stands now. It is `known` itself if nothing has changed. */
export async function followTable(workbook: Workbook, followed: Followed): Promise<KeptTable | FjvError> {
  const { kind, named, stored, known } = followed;
  const { definedName: name, title } = KINDS[kind];
  const gone = new FjvError(
    `Tabellen ”${title}” finns inte längre i arbetsboken. Ångra borttagningen, eller hämta tabellen igen.`,
  );
  if (!named) return gone;
  const place = stored.isClosed ? named : await grownPlace(workbook, named);
  if (place !== named) await workbook.moveName(name, place);
  const rows = await currentRows(workbook, place, followed);
  if (rows.every((cells) => cells.every(isBlank))) return gone;

  const [origin, options] = [describePlace(place), optionsFor(stored, rows)];
  const { headerRow = 1 } = readingOf(kind, { rows: rows.slice(0, TOP_ROWS), origin, options });
  const beside = {
    ...place,
    row: place.row + headerRow - 1,
    rows: 1,
    column: place.column + place.columns,
    columns: 1,
  };
  const headerBeside = textOf((await workbook.read(beside))[0]?.[0]) || undefined;
  const stamp = stampOf(`${name}_tolkning`, [options ?? "", headerRow]);
  const isAsKnown =
    known?.rows === rows &&
    known.origin === origin &&
    known.stamp?.text === stamp.text &&
    known.headerBeside === headerBeside;
  return isAsKnown
    ? known
    : { rows, place, name, origin, options, stamp, headerBeside, isOpenBelow: !stored.isClosed };
}
