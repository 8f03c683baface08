import { FjvError } from "../error";
import { listInWords } from "../swedish";
import { priceHistoryOf, type PriceHistory } from "./price-history";
import { titleOf, type CustomerType, type PriceList } from "./price-list";

/** Where and for whom a list applies. No places means anywhere. */
export interface Scope {
  readonly places: readonly string[];
  readonly customerType: CustomerType;
}

/** Case, accents, spaces and punctuation do not count. */
const placeKey = (place: string): string =>
  place
    .normalize("NFKD")
    .replace(/[^\p{L}\d]/gu, "")
    .toLowerCase();

export const sharesAPlace = (a: readonly string[], b: readonly string[]): boolean =>
  a.some((place) => b.some((other) => placeKey(place) === placeKey(other)));

/** Looks up the items that have any of some keys, in their own order, without a pass over them all. */
export function indexBy<Item>(
  items: readonly Item[],
  keysOf: (item: Item) => readonly string[],
): (keys: readonly string[]) => Item[] {
  const positions = new Map<string, number[]>();
  items.forEach((item, at) => {
    for (const key of keysOf(item)) {
      if (!positions.has(key)) positions.set(key, []);
      positions.get(key)?.push(at);
    }
  });
  return (keys) =>
    [...new Set(keys.flatMap((key) => positions.get(key) ?? []))]
      .sort((a, b) => a - b)
      .map((at) => items[at] as Item);
}

/** No place's key has punctuation. */
const ANYWHERE = "*";

/** Looks up the items that are not elsewhere than some places. */
export function indexByPlace<Item>(
  items: readonly Item[],
  listsOf: (item: Item) => readonly Scope[],
): (places: readonly string[]) => readonly Item[] {
  const having = indexBy(items, (item) =>
    listsOf(item).flatMap(({ places }) => (places.length > 0 ? places.map(placeKey) : [ANYWHERE])),
  );
  return (places) => (places.length > 0 ? having([ANYWHERE, ...places.map(placeKey)]) : items);
}

export const fitsType = (a: CustomerType, b: CustomerType): boolean =>
  a === b || a === "alla" || b === "alla";

export const isElsewhere = (a: Scope, b: Scope): boolean =>
  a.places.length > 0 && b.places.length > 0 && !sharesAPlace(a.places, b.places);

export const isSameTariff = (a: Scope, b: Scope): boolean =>
  !isElsewhere(a, b) && fitsType(a.customerType, b.customerType);

/** Tells lists without a name apart by their places and kind of customer. */
export const tariffName = (list: PriceList): string =>
  list.name ??
  list.id ??
  ([list.places[0], list.customerType === "alla" ? "" : list.customerType].join(" ").trim() || titleOf(list));

function refuseTwoFits(list: PriceList, others: readonly PriceList[]): void {
  for (const one of others) {
    const another = others.find((other) => !isSameTariff(one, other));
    if (!another) continue;
    const names = listInWords([one, another].map((other) => `"${tariffName(other)}"`));
    throw new FjvError(
      `Prislistan "${tariffName(list)}" kan vara en version av både ${names}. Ge den Orter och Kundtyp som bara passar en av dem.`,
      "value",
      { problem: "ambiguous", field: "prislista" },
    );
  }
}

/** Sorts lists into tariffs, in the order written. Each tariff is its versions, oldest first. */
export function groupTariffs(lists: readonly PriceList[]): PriceHistory[] {
  const tariffs: PriceHistory[] = [];
  const near = indexByPlace(lists, (list) => [list]);
  for (const list of lists) {
    const versions = near(list.places).filter((other) => isSameTariff(list, other));
    refuseTwoFits(list, versions);
    if (versions[0] === list) tariffs.push(priceHistoryOf(versions));
  }
  return tariffs;
}
