import { fold, nearest, quote } from "../input/values/text";
import { FjvError } from "../engine/error";
import { listInWords } from "../engine/swedish";
import { priceHistoryOf, type PriceHistory } from "../engine/tariff/price-history";
import { CATALOGUE, type BuiltInList } from "./index";

/** An undated list has no year to add to its places, so they are ids too. */
const namesOf = (list: BuiltInList): string[] => [list.id, list.name, ...(list.validFrom ? [] : list.places)];

const BY_NAME = new Map(
  CATALOGUE.flatMap((list) => namesOf(list).map((name) => [fold(name), list] as const)),
);

const idsOf = (lists: readonly BuiltInList[]): string =>
  listInWords(
    lists.map(({ id }) => `"${id}"`),
    "eller",
  );

/** The lists of a place, or of a place and year such as `Sandudden 2023`. */
function listsAt(name: string): BuiltInList[] {
  const key = fold(name);
  const lists = CATALOGUE.filter(
    ({ id, places }) =>
      places.some((place) => fold(place) === key) ||
      (/\d$/.test(key) && fold(id.replace(/-\D+$/, "")) === key),
  );
  if (lists.length > 0) return lists;
  const guess = nearest(
    name,
    CATALOGUE.flatMap((list) => [list.id, ...namesOf(list).slice(2)]),
  );
  throw new FjvError(
    `Prislista ${quote(name)} finns inte. Menade du "${guess}"? FJV.PRISLISTOR() visar alla.`,
  );
}

export function listNamed(name: string): BuiltInList {
  const list = BY_NAME.get(fold(name));
  if (list) return list;
  throw new FjvError(
    `Prislista ${quote(name)} pekar inte ut en bestämd lista. Ange dess id: ${idsOf(listsAt(name))}.`,
  );
}

/** For billing a period, where a bare place means the list in force then. */
export function historyNamed(name: string): PriceHistory {
  const list = BY_NAME.get(fold(name));
  if (list) return [list];
  const lists = listsAt(name);
  if (new Set(lists.map(({ customerType }) => customerType)).size === 1) return priceHistoryOf(lists);
  throw new FjvError(`Prislista ${quote(name)} passar flera listor. Ange ${idsOf(lists)}.`);
}
