import { attempt, FjvError, within } from "../../engine/error";
import { titleOf, type PriceList } from "../../engine/tariff/price-list";
import { readPriceList } from "../../functions/shared/price-list";
import { readPriceTable } from "../../input/price-table/read-price-table";
import type { Range } from "../../input/values/cell";
import { isBlank } from "../../input/values/text";
import { describePlace } from "../sheets/address";
import type { TableSource } from "../sheets/sources";
import type { Place, Workbook } from "../workbook/workbook";
import { findLists, isBetweenLists, postText, stackTables } from "./table-rows";

/** Each table has a defined name, which follows it when it is moved or its sheet is renamed. */
const NAME_PREFIX = "FJV_Prislista_";
const ROWS_BELOW = 100;
const MOST_CELLS = 20_000;

export type PlacedTable = TableSource & { readonly place: Place };

interface NamedPlace {
  readonly name: string;
  readonly place: Place;
}

/** Neighbouring tables, read in one request. */
export interface Region {
  readonly place: Place;
  readonly rows: Range;
  readonly tables: readonly NamedPlace[];
}

export interface OwnList {
  readonly key: string;
  readonly title: string;
  readonly source: PlacedTable;
  readonly list: PriceList | FjvError;
  /** The defined name of the range that holds it. */
  readonly rangeName: string;
  readonly region: Region;
}

export const rowAfter = ({ row, rows }: Place): number => row + rows;
export const isOwnKey = (key: string): boolean => key.startsWith(NAME_PREFIX);

function cut({ place: whole, rows }: Region, row: number, count: number, columns: number): PlacedTable {
  const place = { ...whole, row, rows: count, columns };
  const cells = rows.slice(row - whole.row, row - whole.row + count).map((all) => all.slice(0, columns));
  const isOpenBelow = rows[row - whole.row + count]?.slice(0, columns).every(isBlank);
  return { rows: cells, place, isOpenBelow, origin: describePlace(place) };
}

function groupNeighbours(tables: readonly NamedPlace[]): Omit<Region, "rows">[] {
  const groups: { place: Place; tables: NamedPlace[] }[] = [];
  for (const table of tables.toSorted((a, b) => a.place.row - b.place.row)) {
    const { sheet, row, column, rows, columns } = table.place;
    const group = groups.find(
      ({ place }) => place.sheet === sheet && place.column === column && row <= rowAfter(place),
    );
    if (!group) groups.push({ place: { ...table.place, rows: rows + ROWS_BELOW }, tables: [table] });
    else {
      group.tables.push(table);
      group.place = {
        ...group.place,
        rows: Math.max(group.place.rows, row + rows + ROWS_BELOW - group.place.row),
        columns: Math.max(group.place.columns, columns),
      };
    }
  }
  return groups;
}

/** A name whose cells are deleted has no place, and its list is gone. */
async function findNamedTables(workbook: Workbook): Promise<NamedPlace[]> {
  const names = await workbook.namedPlaces(NAME_PREFIX);
  return names.flatMap(({ name, place }) => (place ? [{ name, place }] : []));
}

export async function readRegions(workbook: Workbook): Promise<Region[]> {
  const groups = groupNeighbours(await findNamedTables(workbook));
  return Promise.all(groups.map(async (group) => ({ ...group, rows: await workbook.read(group.place) })));
}

/** Rows added under a table since it was named belong to it, down to an empty row or the next table. */
function grownTable(region: Region, { row, rows, columns }: Place, next: Place | undefined): PlacedTable {
  const room = cut(region, row, (next?.row ?? rowAfter(region.place)) - row, columns).rows;
  const end = room.findIndex((cells, index) => index >= rows && cells.every(isBlank));
  return cut(region, row, end < 0 ? room.length : end, columns);
}

function listsInRegion(region: Region): OwnList[] {
  return region.tables.flatMap(({ name, place }, position) => {
    const { rows } = grownTable(region, place, region.tables[position + 1]?.place);
    return findLists(rows).map(({ start, count }, index) => {
      const source = cut(region, place.row + start, count, place.columns);
      const list = attempt(() => within(source.origin, () => readPriceList(source.rows)));
      const title =
        list instanceof FjvError
          ? postText(source.rows, "Namn") || source.origin
          : (list.name ?? list.id ?? `${list.places.join(", ") || titleOf(list)} (${source.origin})`);
      return { key: `${name}/${index}`, title, source, list, rangeName: name, region };
    });
  });
}

export const listOwnLists = (regions: readonly Region[]): OwnList[] => regions.flatMap(listsInRegion);

/** The lists as one range. It has a place where they stand together, with nothing else between them. */
export function joinOwnLists(lists: readonly OwnList[]): TableSource {
  const places = lists.map(({ source }) => source.place).sort((a, b) => a.row - b.row);
  const [first, region] = [places[0], lists[0]?.region];
  if (first && region && lists.every((list) => list.region === region)) {
    const columns = Math.max(...places.map((place) => place.columns));
    const joined = cut(region, first.row, Math.max(...places.map(rowAfter)) - first.row, columns);
    const isListed = (row: number): boolean =>
      places.some((place) => row >= place.row && row < rowAfter(place));
    const isClean = joined.rows.every((cells, index) => isListed(first.row + index) || isBetweenLists(cells));
    if (isClean && !(attempt(() => readPriceTable(joined.rows)) instanceof FjvError)) return joined;
  }
  return stackLists(lists.map(({ source }) => source));
}

export const stackLists = (parts: readonly TableSource[]): TableSource => ({
  rows: stackTables(parts.map(({ rows }) => rows)),
  origin: "prislistorna",
  parts,
});

const overlap = (a: Place, b: Place): boolean =>
  a.sheet === b.sheet &&
  a.row < rowAfter(b) &&
  b.row < rowAfter(a) &&
  a.column < b.column + b.columns &&
  b.column < a.column + a.columns;

/** Makes a table one of the workbook's own lists, and returns its defined name. */
export async function nameTable(workbook: Workbook, place: Place): Promise<string> {
  const taken = await workbook.namedPlaces(NAME_PREFIX);
  const earlier = taken.find(({ place: named }) => named?.row === place.row && overlap(named, place));
  if (!earlier) return workbook.addName(`${NAME_PREFIX}${taken.length + 1}`, place);
  await workbook.moveName(earlier.name, place);
  return earlier.name;
}

/** Makes the selected table an own list where it stands, and returns its key. */
export async function linkSelection(workbook: Workbook): Promise<string> {
  const place = await workbook.selectedData();
  if (place.rows * place.columns > MOST_CELLS)
    throw new FjvError("Markeringen är för stor. Markera bara prislistans tabell.");
  const known = listOwnLists(await readRegions(workbook)).filter(({ source }) =>
    overlap(source.place, place),
  );
  const [first] = known;
  if (first && known.length === 1 && rowAfter(place) <= rowAfter(first.source.place)) return first.key;
  const rows = await workbook.read(place);
  // Only a price list gets a name, so that a wrong selection leaves nothing behind in the pickers.
  readPriceTable(rows);
  const keys = [];
  for (const { start, count } of findLists(rows)) {
    const table = { ...place, row: place.row + start, rows: count };
    const listed = known.find(({ source }) => overlap(source.place, table));
    keys.push(listed?.key ?? `${await nameTable(workbook, table)}/0`);
  }
  return keys.at(-1) ?? "";
}
