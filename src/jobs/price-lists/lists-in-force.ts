import { CATALOGUE } from "../../catalogue";
import type { Day } from "../../engine/calendar";
import { attempt, FjvError } from "../../engine/error";
import { isoDate } from "../../engine/swedish";
import { newestOf, priceHistoryOf } from "../../engine/tariff/price-history";
import type { PriceList } from "../../engine/tariff/price-list";
import { fitsType, groupTariffs, isSameTariff, sharesAPlace, tariffName } from "../../engine/tariff/tariffs";
import { readPortfolio } from "../../functions/portfolio/calculation";
import { readPriceLists } from "../../functions/shared/price-list";
import { dataRows } from "../../input/table/table";
import { listArgument, type TableSource } from "../sheets/sources";
import { builtInTable, isReadable, type ChosenList, type ListOption, type ListShelf } from "./list-shelf";
import { stackLists } from "./own-lists";

/** One list and its table, which for an own list stands in the workbook. */
export interface Version {
  readonly list: PriceList;
  readonly source: TableSource;
}

/** The prices that the customers pay up to the day of a change. */
export interface ListsInForce {
  /** The functions' argument. It leaves out later versions, so saving one changes nothing here. */
  readonly table: TableSource;
  /** The newest version of each tariff in `table`. */
  readonly newest: readonly Version[];
  /** Those of `newest` that have customers. */
  readonly networks: readonly Version[];
  /** The saved lists that start on the day of the change. */
  readonly successors: readonly Version[];
}

export const versionOf = (list: PriceList): Version => ({ list, source: builtInTable(list) });

const forPlaces = (list: PriceList, places: readonly string[]): Version =>
  versionOf(
    places.length === list.places.length ? list : { ...list, id: undefined, places, name: places.join(", ") },
  );

/** A built-in list that was picked by one of its places stands for that place alone. */
export function chosenVersion({ key, list, source }: ChosenList): Version {
  if (typeof source !== "string") return { list, source };
  const picked = list.places.filter((place) => sharesAPlace([place], [key]));
  return forPlaces(list, picked.length > 0 ? picked : list.places);
}

export const ownVersions = ({ own }: ListShelf): Version[] => own.filter(isReadable);

export const tableOf = (versions: readonly Version[]): TableSource =>
  versions.length === 1 ? (versions[0] as Version).source : stackLists(versions.map(({ source }) => source));

/** It outlasts a new version. */
export const networkKey = ({ places, customerType }: PriceList): string =>
  `${places[0] ?? ""} ${customerType}`.trim();

/** `Broby m.fl.` or `Sandudden, småhus`, where a list's full name is too long. */
export function shortName(list: PriceList): string {
  const { places, customerType } = list;
  if (places.length === 0) return tariffName(list);
  return `${places[0]}${places.length > 1 ? " m.fl." : ""}${customerType === "alla" ? "" : `, ${customerType}`}`;
}

/** Picks one tariff of several in `val` `lista=`. */
export function nameToPick(list: PriceList, all: readonly PriceList[]): string {
  const isOwn = (place: string): boolean =>
    all.every((other) => other === list || !sharesAPlace(other.places, [place]));
  return list.places.find(isOwn) ?? tariffName(list);
}

/** The built-in lists, for the places that no own list has. */
function builtInBeside(own: readonly Version[]): Version[] {
  return CATALOGUE.flatMap((list) => {
    const taken = own.flatMap((other) =>
      fitsType(other.list.customerType, list.customerType) ? other.list.places : [],
    );
    const places = list.places.filter((place) => !sharesAPlace(taken, [place]));
    return places.length > 0 || list.places.length === 0 ? forPlaces(list, places) : [];
  });
}

const startsBefore = ({ validFrom = 0 }: PriceList, day: Day): boolean => validFrom < day;

function refuseLaterStart(networks: readonly Version[], start: Day): void {
  const late = networks.find(({ list }) => !startsBefore(list, start))?.list;
  if (!late) return;
  throw new FjvError(
    `”${tariffName(late)}” gäller först från ${isoDate(late.validFrom ?? start)}, så den är inte dagens pris för en ändring ${isoDate(start)}. Välj ett senare datum, eller en tidigare lista som Nuvarande prislista.`,
  );
}

/** The key of the version before a list that starts on `start` or later. Any other list's key stays. */
export function keyInForce(shelf: ListShelf, key: string, start: Day): string {
  const chosen = shelf.find(key);
  if (!chosen || chosen instanceof FjvError || startsBefore(chosen.list, start)) return key;
  const history = attempt(() => priceHistoryOf(readPriceLists(listArgument(chosen.history))));
  const before =
    history instanceof FjvError ? undefined : history.findLast((list) => startsBefore(list, start));
  const isBefore = (option: ListOption): boolean => {
    const found = shelf.find(option.key);
    return (
      !!before &&
      !!found &&
      "list" in found &&
      found.list.name === before.name &&
      found.list.validFrom === before.validFrom
    );
  };
  const fitting = shelf.options.filter(isBefore);
  return (fitting.find(({ places }) => places[0] === chosen.list.places[0]) ?? fitting[0])?.key ?? key;
}

/** Where one list is picked for all customers. */
export function pickedInForce(chosen: ChosenList, own: readonly Version[], start: Day): ListsInForce {
  const current = [chosenVersion(chosen)];
  refuseLaterStart(current, start);
  const next = readPriceLists(listArgument(chosen.history)).find(({ validFrom }) => validFrom === start);
  const saved = own.find(({ list }) => list.validFrom === start && list.name === next?.name);
  const successors = next ? [saved ?? versionOf(next)] : [];
  return { table: tableOf(current), newest: current, networks: current, successors };
}

/** Where each row names its list. The functions' own lookup tells which lists have customers. */
export function namedInForce(customers: TableSource, own: readonly Version[], start: Day): ListsInForce {
  const placed = own.filter(({ list }) => list.places.length > 0);
  const all = [...placed, ...builtInBeside(placed)];
  const versionFor = new Map(all.map((version) => [version.list, version]));
  const tariffs = groupTariffs([...versionFor.keys()]).map((history) =>
    history
      .filter((list, at) => at === 0 || startsBefore(list, start))
      .flatMap((list) => versionFor.get(list) ?? []),
  );
  const portfolio = readPortfolio(customers.rows, tableOf(tariffs.flat()).rows, customers.options ?? null);
  const picks = [
    ...new Set(dataRows(portfolio.customers).map((row) => attempt(() => portfolio.listOf(row)))),
  ];
  const picked = picks.flatMap((pick) =>
    pick instanceof FjvError ? [] : newestOf(pick.tariff ?? pick.history),
  );
  const newest = (versions: readonly Version[]): Version => versions.at(-1) as Version;
  const networks = tariffs
    .map(newest)
    .filter(({ list }) => picked.some((other) => isSameTariff(list, other)));
  refuseLaterStart(networks, start);

  // With one of a place's two tariffs left out, the other would price all its rows.
  const needed = tariffs.filter(
    (versions) =>
      picks.length > picked.length ||
      placed.includes(newest(versions)) ||
      networks.some(({ list }) => sharesAPlace(list.places, newest(versions).list.places)),
  );
  // A range of one tariff would price every row, whatever list the row names.
  const spare = tariffs.filter((versions) => !needed.includes(versions)).slice(0, needed.length < 2 ? 1 : 0);
  const kept = [...needed, ...spare];
  return {
    table: tableOf(kept.flat()),
    newest: kept.map(newest),
    networks,
    successors: all.filter(
      ({ list }) => list.validFrom === start && networks.some((network) => isSameTariff(network.list, list)),
    ),
  };
}

/** Each tariff's prices from the day of the change. */
export const withSuccessors = ({ newest, successors }: ListsInForce, only?: Version): Version[] =>
  newest.map(
    (version) =>
      ((!only || only === version) && successors.find(({ list }) => isSameTariff(list, version.list))) ||
      version,
  );
