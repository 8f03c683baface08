import type { PriceRise } from "../../engine/billing/price-rise";
import type { YearTerms } from "../../engine/billing/year-cost";
import { FjvError } from "../../engine/error";
import { remembering } from "../../engine/remembering";
import { newestOf } from "../../engine/tariff/price-history";
import type { PriceList } from "../../engine/tariff/price-list";
import { sharesAPlace, tariffName } from "../../engine/tariff/tariffs";
import { option, type Options } from "../../input/values/options";
import { fold, quote } from "../../input/values/text";
import type { PickedList } from "./pick-tariff";
import { readChangeShare, readYear } from "./year-terms";

/** `prisökning Storfors=3 %` and `prisår Broby=2026` take the place of the plain keys in one network. */
export const NETWORK_RISE_OPTIONS = ["prisökning …", "prisår …"] as const;

export const NETWORK_RISE_HELP =
  'Val "prisökning Storfors=3 %" och "prisår Broby=2026" gäller bara raderna på den orten eller listan, och går före prisökning och prisår.';

const NETWORK_KEY = /^(prisökning|prisår) (.+)$/;

const namesOf = (list: PriceList): string[] => [
  ...list.places,
  tariffName(list),
  ...(list.id ? [list.id] : []),
];

/** What a row's network is called: the place that the row names, or else its list's first place or name. */
export function networkOf({ scope, history }: PickedList): string {
  const [place] = scope.places;
  if (place === undefined) return tariffName(newestOf(history));
  return history.flatMap(({ places }) => places).find((own) => fold(own) === fold(place)) ?? place;
}

/** Each list's own rise, where `val` gives any network one. */
export function readNetworkRises(
  options: Options<string>,
  { year, rise }: YearTerms,
  lists: readonly PriceList[],
): ((picked: PickedList) => PriceRise | undefined) | undefined {
  const [shares, years] = [new Map<string, PriceRise["share"]>(), new Map<string, number>()];
  for (const key of Object.keys(options)) {
    const [, kind, name] = NETWORK_KEY.exec(key) ?? [];
    if (!name) continue;
    if (year === undefined)
      throw new FjvError(
        `Val ${key} behöver ett år att räkna fram priserna till. Lägg till exempelvis val "år=2027".`,
      );
    if (!lists.some((list) => namesOf(list).some((own) => fold(own) === fold(name))))
      throw new FjvError(
        `Val ${key}: ingen prislista har orten eller namnet ${quote(name)}. Rätta stavningen.`,
      );
    const cell = options[key] ?? null;
    if (kind === "prisår") years.set(fold(name), readYear(cell, `Val ${key}`));
    else shares.set(fold(name), readChangeShare(cell, `Val ${key}`, "4 %"));
  }
  if (shares.size + years.size === 0) return undefined;
  if (shares.size === 0 && options.prisökning === undefined)
    throw new FjvError(
      'Val prisår används bara med prisökning. Lägg till exempelvis "prisökning=4 %", eller ta bort prisår.',
    );
  const usualYear = option(options, "prisår", readYear);
  return remembering((picked: PickedList) => {
    const list = newestOf(picked.history);
    // An id may also be one of the list's places, and then means that place alone.
    const titles = namesOf(list).filter((name) => !sharesAPlace(list.places, [name]));
    const names = [...picked.scope.places, ...titles].map(fold);
    const among = <Value>(given: Map<string, Value>): Value | undefined =>
      names.map((name) => given.get(name)).find((value) => value !== undefined);
    const share = among(shares) ?? rise?.share;
    return share && { share, priceYear: among(years) ?? usualYear };
  });
}
