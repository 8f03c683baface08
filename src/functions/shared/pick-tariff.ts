import { historyNamed, listNamed, listsMeant, unknownList } from "../../catalogue/lookup";
import { refusal, type FjvError } from "../../engine/error";
import { rememberingWeakly } from "../../engine/remembering";
import { someInWords } from "../../engine/swedish";
import { newestOf, type PriceHistory } from "../../engine/tariff/price-history";
import { ADJUSTED, titleOf, type CustomerType, type PriceList } from "../../engine/tariff/price-list";
import {
  fitsType,
  indexBy,
  indexByPlace,
  isSameTariff,
  sharesAPlace,
  tariffName,
  type Scope,
} from "../../engine/tariff/tariffs";
import { fold, quote } from "../../input/values/text";

export interface PickedList {
  readonly history: PriceHistory;
  /** Where the customer is, as far as the name that picked the list tells. */
  readonly scope: Scope;
  /** Set if a built-in list answered because the range had none. */
  readonly fallback?: string;
  /** All the versions, where it was picked among several tariffs. A name picks only one of them as `history`. */
  readonly tariff?: PriceHistory;
}

export interface Picking {
  /** A period or a year is given, so a bare place can mean the built-in list in force. */
  readonly isDated: boolean;
  /** The customer's own, which tells a place's two tariffs apart. */
  readonly customerType?: CustomerType;
}

const MOST_NAMED = 4;

function namesOf(tariffs: readonly PriceHistory[]): string {
  return someInWords(tariffs, MOST_NAMED, (history) => quote(tariffName(newestOf(history))));
}

export const severalTariffs = (tariffs: readonly PriceHistory[], remedy: string): FjvError =>
  refusal(`Området har flera prislistor: ${namesOf(tariffs)}. ${remedy}`, {
    problem: "missing",
    field: "prislista",
  });

export const severalFits = (name: string, tariffs: readonly PriceHistory[], remedy: string): FjvError =>
  refusal(
    `Prislista ${quote(name)} passar flera listor: ${namesOf(tariffs)}. ${remedy}, eller kundens Kundtyp.`,
    {
      problem: "ambiguous",
      field: "prislista",
    },
  );

function scopeFor(list: PriceList, name: string, customerType: CustomerType = "alla"): Scope {
  return {
    places: sharesAPlace(list.places, [name]) ? [name] : list.places,
    customerType: list.customerType === "alla" ? customerType : list.customerType,
  };
}

export const picked = (history: PriceHistory, name = "", customerType?: CustomerType): PickedList => ({
  history,
  scope: scopeFor(newestOf(history), name, customerType),
});

const namesOfList = (list: PriceList): string[] =>
  [list.id, tariffName(list), list.name?.replace(ADJUSTED, "")].flatMap((name) => (name ? [fold(name)] : []));

/** A range may hold hundreds of tariffs, and each is looked up. */
const indexOf = rememberingWeakly((tariffs: readonly PriceHistory[]) => ({
  near: indexByPlace(tariffs, (history) => history),
  named: indexBy(tariffs, (history) => history.flatMap(namesOfList)),
  tariffOf: new Map(tariffs.flatMap((history) => history.map((list) => [list, history] as const))),
}));

export const tariffsFor = (scope: Scope, tariffs: readonly PriceHistory[]): PriceHistory[] =>
  indexOf(tariffs)
    .near(scope.places)
    .filter((history) => history.some((list) => isSameTariff(list, scope)));

export const pickBuiltIn = (name: string, { isDated, customerType }: Picking): PickedList =>
  picked(isDated ? historyNamed(name, customerType) : [listNamed(name)], name, customerType);

function versionsNamed(tariffs: readonly PriceHistory[], name: string): PriceHistory[] {
  const having = (names: (list: PriceList) => (string | undefined)[]): PriceHistory[] =>
    indexOf(tariffs)
      .named([fold(name)])
      .map((history) =>
        history.filter((list) => names(list).some((own) => own !== undefined && fold(own) === fold(name))),
      )
      .filter((versions) => versions.length > 0);
  const exact = having((list) => [list.id, tariffName(list)]);
  return exact.length > 0 ? exact : having((list) => [list.name?.replace(ADJUSTED, "")]);
}

/** The range's own answer to a place, a name, an id or a built-in id; nothing if it has none. */
export function pickInRange(
  tariffs: readonly PriceHistory[],
  name: string,
  customerType: CustomerType = "alla",
): PickedList | undefined {
  const atPlace = indexOf(tariffs)
    .near([name])
    .filter((history) => history.some(({ places }) => sharesAPlace(places, [name])));
  const ofType = atPlace.filter((history) => fitsType(newestOf(history).customerType, customerType));
  const forBuiltIn = listsMeant(name).flatMap((list) =>
    tariffsFor(scopeFor(list, name, customerType), tariffs),
  );
  const answers = [
    atPlace,
    ofType,
    versionsNamed(tariffs, name),
    atPlace.length > 0 ? [] : [...new Set(forBuiltIn)],
  ];
  const [history] = answers.find((found) => found.length === 1) ?? [];
  if (history) return picked(history, name, customerType);
  const rivals = answers.find((found) => found.length > 1);
  if (rivals) throw severalFits(name, rivals, "Ange en av dem med namn");
  return undefined;
}

/** Only where the range has no answer do the built-in lists give one. */
export function pickTariff(tariffs: readonly PriceHistory[], name: string, picking: Picking): PickedList {
  const own = pickInRange(tariffs, name, picking.customerType);
  if (own) return { ...own, tariff: indexOf(tariffs).tariffOf.get(newestOf(own.history)) };
  if (listsMeant(name).length === 0)
    throw unknownList(
      name,
      tariffs.flat().flatMap((list) => [...list.places, tariffName(list)]),
    );
  const builtIn = pickBuiltIn(name, picking);
  return {
    ...builtIn,
    fallback: `Området saknar prislistan, så den inbyggda används: ${titleOf(newestOf(builtIn.history))}.`,
  };
}
