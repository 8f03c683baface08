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
  for (const list of lists) {
    const versions = lists.filter((other) => isSameTariff(list, other));
    refuseTwoFits(list, versions);
    if (versions[0] === list) tariffs.push(priceHistoryOf(versions));
  }
  return tariffs;
}
