import { CATALOGUE } from "../../catalogue";
import { civilDate } from "../../engine/calendar";
import { attempt, FjvError } from "../../engine/error";
import { isoDate } from "../../engine/swedish";
import type { PriceList } from "../../engine/tariff/price-list";
import { groupTariffs, isSameTariff, sharesAPlace } from "../../engine/tariff/tariffs";
import { readPriceList } from "../../functions/shared/price-list";
import { writePriceTable } from "../../input/price-table/write-price-table";
import type { Range } from "../../input/values/cell";
import { insertSheet } from "../sheets/insert";
import type { Place, Workbook } from "../workbook/workbook";
import { isReadable, type ReadableList } from "./list-shelf";
import { listOwnLists, nameTable, readRegions, rowAfter, type OwnList } from "./own-lists";
import { priceListsSheet, priceTableContent } from "./price-list-sheet";
import { TABLE_COLUMNS, withoutPosts, withPost } from "./table-rows";

export interface SaveOptions {
  /** Writes over an own list for the same place and start day. Otherwise that is a `ListTakenError`. */
  readonly mayReplace?: boolean;
  /** The key of the own list that this is a correction of. */
  readonly replaces?: string;
  /** The key of the own list that this is the next version of. */
  readonly follows?: string;
}

export class ListTakenError extends FjvError {}

const GAP = 2;

const startOf = (list: PriceList): number => list.validFrom ?? 0;

const isVersion = (a: PriceList, b: PriceList): boolean =>
  sharesAPlace(a.places, b.places) && isSameTariff(a, b);

/** A built-in list as an earlier version of `next`, for no other places or customers than `next` is for. */
function earlierVersion(list: PriceList, next: PriceList): Range {
  const rows = writePriceTable(list);
  const places = list.places.filter((place) => sharesAPlace(next.places, [place]));
  const customers = list.customerType === "alla" ? next.customerType : list.customerType;
  if (places.length === list.places.length && customers === list.customerType) return rows;
  const year = list.validFrom ? civilDate(list.validFrom).year : "utan årtal";
  const name = `${places.join(", ")} ${year}${customers === list.customerType ? "" : `, ${customers}`}`;
  const narrowed = withPost(withPost(rows, "Orter", places.join(", ")), "Kundtyp", customers);
  return withPost(withoutPosts(narrowed, "Id"), "Namn", name);
}

/** A range hides the built-in lists of its places, so those that came before must stand in it too. */
function missingVersions(list: PriceList, versions: readonly ReadableList[]): Range[] {
  const earlier = CATALOGUE.filter((builtIn) => isVersion(builtIn, list) && startOf(builtIn) < startOf(list));
  const isAlone = (builtIn: PriceList): boolean =>
    [...versions.map((version) => version.list), ...earlier].every(
      (other) => other === builtIn || startOf(other) !== startOf(builtIn),
    );
  return earlier.filter(isAlone).map((builtIn) => earlierVersion(builtIn, list));
}

/** The own lists must stay readable as one range. A fault that they already have is not the new tables'. */
function refuseMisfit(own: readonly OwnList[], tables: readonly Range[]): void {
  const lists = own.filter(isReadable).flatMap(({ list }) => (list.places.length > 0 ? [list] : []));
  const added = tables.map((rows) => readPriceList(rows)).filter(({ places }) => places.length > 0);
  if (!(attempt(() => groupTariffs(lists)) instanceof FjvError)) groupTariffs([...lists, ...added]);
}

/** Moves down what is in the way of `count` rows from `row`. */
async function makeRoom(workbook: Workbook, beside: Place, row: number, count: number): Promise<void> {
  const isFree = await workbook.isEmpty({ ...beside, row, rows: count + 1, columns: TABLE_COLUMNS });
  if (!isFree) await workbook.insertRows(beside.sheet, row, count);
}

async function writeTable(workbook: Workbook, at: Place, rows: Range): Promise<Place> {
  const place = { ...at, rows: rows.length, columns: TABLE_COLUMNS };
  await workbook.write(place.sheet, priceTableContent(place, rows));
  return place;
}

async function writeBelow(workbook: Workbook, above: Place | undefined, rows: Range): Promise<Place> {
  if (!above) {
    const { plan, table } = priceListsSheet(rows);
    return { ...table, sheet: await insertSheet(workbook, plan) };
  }
  await makeRoom(workbook, above, rowAfter(above), GAP + rows.length);
  return writeTable(workbook, { ...above, row: rowAfter(above) + GAP }, rows);
}

/** A table of the user's own may have left out the last columns. */
async function widenRange(workbook: Workbook, name: string, origin: string): Promise<void> {
  const place = (await workbook.namedPlaces(name)).find((named) => named.name === name)?.place;
  const beside = place && {
    ...place,
    column: place.column + place.columns,
    columns: TABLE_COLUMNS - place.columns,
  };
  if (!beside || !(await workbook.isEmpty(beside)))
    throw new FjvError(`Tabellen i ${origin} behöver fem kolumner. Flytta det som står till höger om den.`);
  await workbook.moveName(name, { ...place, columns: TABLE_COLUMNS });
}

/** New rows go inside the old table, so that formulas that refer to it take them in. */
async function writeOver(
  workbook: Workbook,
  { key, rangeName, source: { place, origin } }: OwnList,
  rows: Range,
): Promise<string> {
  if (place.columns < TABLE_COLUMNS) await widenRange(workbook, rangeName, origin);
  const added = rows.length - place.rows;
  if (added > 0) await workbook.insertRows(place.sheet, rowAfter(place) - 1, added);
  const emptied = Array.from({ length: Math.max(0, -added) }, () => Array<string>(TABLE_COLUMNS).fill(""));
  await writeTable(workbook, place, [...rows, ...emptied]);
  await workbook.showSheet(place.sheet);
  return key;
}

/** A list without a place has its versions in the same named range. */
async function extendRange(
  workbook: Workbook,
  own: readonly OwnList[],
  { rangeName }: OwnList,
  rows: Range,
): Promise<string> {
  const places = own.filter((list) => list.rangeName === rangeName).map(({ source }) => source.place);
  const written = await writeBelow(workbook, places.at(-1), rows);
  const { row, columns } = places[0] ?? written;
  await workbook.moveName(rangeName, {
    ...written,
    row,
    rows: rowAfter(written) - row,
    columns: Math.max(columns, TABLE_COLUMNS),
  });
  return `${rangeName}/${places.length}`;
}

/** Under the list's other versions, or else under the largest stack of own lists. */
function lastNeighbour(own: readonly OwnList[], versions: readonly OwnList[]): Place | undefined {
  const size = ({ region }: OwnList): number => region.tables.length;
  const candidates = versions.length > 0 ? versions : own;
  const last = candidates
    .toSorted((a, b) => size(a) - size(b) || a.source.place.row - b.source.place.row)
    .at(-1);
  // A table inside another's defined name would be listed twice.
  return own.findLast(({ rangeName }) => rangeName === last?.rangeName)?.source.place;
}

/** Writes one list's table among the workbook's own lists, and returns its key. */
export async function saveList(workbook: Workbook, rows: Range, options: SaveOptions = {}): Promise<string> {
  const list = readPriceList(rows);
  const own = listOwnLists(await readRegions(workbook));
  const corrected = own.find(({ key }) => key === options.replaces);
  const versions = own
    .filter(isReadable)
    .filter((other) => other !== corrected && isVersion(other.list, list));
  const twin = versions.find((other) => startOf(other.list) === startOf(list));
  if (twin && (corrected || !options.mayReplace)) {
    const when = list.validFrom ? `från ${isoDate(list.validFrom)}` : "utan startdatum";
    const reason = `”${twin.title}” gäller redan för samma ort ${when}. Ge den nya listan en annan ort eller ett annat startdatum.`;
    throw corrected ? new FjvError(reason) : new ListTakenError(reason);
  }
  const replaced = corrected ?? twin;
  const earlier = replaced ? [] : missingVersions(list, versions);
  refuseMisfit(
    own.filter((other) => other !== replaced),
    [...earlier, rows],
  );
  if (replaced) return writeOver(workbook, replaced, rows);

  const followed = own.filter(isReadable).find(({ key }) => key === options.follows);
  if (followed?.list.places.length === 0) return extendRange(workbook, own, followed, rows);

  let above = lastNeighbour(own, versions);
  let name = "";
  for (const table of [...earlier, rows]) {
    above = await writeBelow(workbook, above, table);
    name = await nameTable(workbook, above);
  }
  if (above) await workbook.showSheet(above.sheet);
  return `${name}/0`;
}
