import { FjvError, refusal } from "../engine/error";
import { listInWords } from "../engine/swedish";
import type { PriceHistory } from "../engine/tariff/price-history";
import type { CustomerType } from "../engine/tariff/price-list";
import { fitsType, groupTariffs, sharesAPlace } from "../engine/tariff/tariffs";
import { fold, isNear, nearest, quote } from "../input/values/text";
import { CATALOGUE, type BuiltInList } from "./index";

/** The Broby list has no year to add to its places, so they were released as ids. */
const PLACES_AS_IDS = "broby";

const namesOf = (list: BuiltInList): string[] => [
  list.id,
  list.name,
  ...(list.id === PLACES_AS_IDS ? list.places : []),
];

// The first list to have a name keeps it, so an organisation's list never takes a built-in one's.
const BY_NAME = new Map(
  CATALOGUE.toReversed().flatMap((list) => namesOf(list).map((name) => [fold(name), list] as const)),
);

const idsOf = (lists: readonly BuiltInList[]): string =>
  listInWords(
    lists.map(({ id }) => `"${id}"`),
    "eller",
  );

/** The lists of a place, or of a place and year such as `Sandudden 2023`. */
function listsAt(name: string): BuiltInList[] {
  const key = fold(name);
  return CATALOGUE.filter(
    ({ id, places }) =>
      sharesAPlace(places, [name]) || (/\d$/.test(key) && fold(id.replace(/-\D+$/, "")) === key),
  );
}

/** The built-in lists that a name could mean: one for an id, or a place's. */
export function listsMeant(name: string): BuiltInList[] {
  const list = BY_NAME.get(fold(name));
  return list ? [list] : listsAt(name);
}

/** `others` are names that the caller would also have known. */
export function unknownList(name: string, others: readonly string[] = []): FjvError {
  const guess = nearest(name, [
    ...others,
    ...CATALOGUE.flatMap((list) => [list.id, ...namesOf(list).slice(2)]),
  ]);
  const where = others.length > 0 ? "varken i området eller bland de inbyggda" : "inte";
  // Another town's list would give a wrong number that looks right.
  const advice = isNear(name, guess.slice(0, name.length + 1))
    ? `Menade du "${guess}"?`
    : `En annan orts priser anges som tabell. Närmast i stavning är "${guess}".`;
  return refusal(
    `Prislista ${quote(name)} finns ${where}. ${advice} FJV.PRISLISTOR() visar alla${others.length > 0 ? " inbyggda" : ""}.`,
    { field: "prislista" },
  );
}

export function listNamed(name: string): BuiltInList {
  const list = BY_NAME.get(fold(name));
  if (list) return list;
  const lists = listsAt(name);
  const [only] = lists;
  if (!only) throw unknownList(name);
  if (lists.length === 1 && only.validFrom === undefined) return only;
  throw refusal(`Prislista ${quote(name)} pekar inte ut en bestämd lista. Ange dess id: ${idsOf(lists)}.`, {
    problem: "ambiguous",
    field: "prislista",
  });
}

/** For a dated period, where a bare place means the list in force then. */
export function historyNamed(name: string, customerType: CustomerType = "alla"): PriceHistory {
  const meant = listsMeant(name);
  const fitting = meant.filter((list) => fitsType(list.customerType, customerType));
  const lists = fitting.length > 0 ? fitting : meant;
  const [history, another] = groupTariffs(lists);
  if (!history) throw unknownList(name);
  if (!another) return history;
  throw refusal(`Prislista ${quote(name)} passar flera listor. Ange ${idsOf(lists)}.`, {
    problem: "ambiguous",
    field: "prislista",
  });
}
