import { listsMeant } from "../../catalogue/lookup";
import { FjvError } from "../../engine/error";
import type { CustomerType, PriceList } from "../../engine/tariff/price-list";
import { fitsType, sharesAPlace } from "../../engine/tariff/tariffs";
import { fold } from "../../input/values/text";
import { isReadable, type ChosenList, type ListShelf } from "../price-lists/list-shelf";

/** A list as a customer's row, or a picker, names it. */
export interface NamedList {
  readonly chosen: ChosenList;
  /** Set if it was named by its place, which leaves the version open. */
  readonly place?: string;
}

interface Candidate {
  readonly key: string;
  readonly list: PriceList;
}

/** Own lists come first. */
function candidatesFor(shelf: ListShelf, name: string): Candidate[] {
  const isNamed = (own: string | undefined): boolean => own !== undefined && fold(own) === fold(name);
  const own = shelf.own
    .filter(isReadable)
    .filter(({ list }) => sharesAPlace(list.places, [name]) || isNamed(list.name) || isNamed(list.id))
    .toSorted((a, b) => (b.list.validFrom ?? 0) - (a.list.validFrom ?? 0));
  const builtIn = listsMeant(name).map((list) => {
    const place = list.places.find(isNamed);
    return { list, key: place && shelf.find(place) ? place : list.id };
  });
  return [...own, ...builtIn];
}

/** Every list that a name could mean. */
export const listsNamed = (shelf: ListShelf, name: string): PriceList[] =>
  candidatesFor(shelf, name).map(({ list }) => list);

/** Nothing if the name is unknown, or fits one list for småhus and another for övriga. */
export function findList(shelf: ListShelf, name: string, type: CustomerType = "alla"): NamedList | undefined {
  const all = candidatesFor(shelf, name);
  const fitting = all.filter(({ list }) => fitsType(list.customerType, type));
  const [first, ...others] = fitting.length > 0 ? fitting : all;
  if (!first || others.some(({ list }) => !fitsType(list.customerType, first.list.customerType)))
    return undefined;
  const chosen = shelf.find(first.key);
  if (!chosen || chosen instanceof FjvError) return undefined;
  return { chosen, place: first.list.places.find((place) => sharesAPlace([place], [name])) };
}
