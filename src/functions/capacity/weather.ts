import { refusal } from "../../engine/error";
import { listInWords } from "../../engine/swedish";
import { titleOf, type PriceList } from "../../engine/tariff/price-list";
import { PLACE } from "../../input/fields/identities";
import { finish } from "../../input/steps";
import { readPlaceTemperatures, type TemperatureChoices } from "../../input/temperatures/read-temperatures";
import { isSingle, rangeOf } from "../../input/values/argument";
import type { Argument } from "../../input/values/cell";
import { fold, quote } from "../../input/values/text";
import type { Temperatures } from "./from-history";

/** By each folded name under Ort. Rows that name no place are under `""`. */
export type ByPlace<Series> = ReadonlyMap<string, Series>;

const NAME = "Graddagar";

/** `graddagar` as the daily methods read it. One cell holds no temperatures. */
export function readTemperaturesByPlace(
  argument: Argument,
  choices: TemperatureChoices,
): ByPlace<Temperatures> | undefined {
  if (isSingle(argument)) return undefined;
  const places = finish(readPlaceTemperatures(rangeOf(argument), NAME, choices));
  return new Map(
    places.map(({ place, days }) => [
      fold(place),
      new Map(days.flatMap(({ day, celsius }) => (celsius ? [[day, celsius] as const] : []))),
    ]),
  );
}

/** The series for a list's place. `own` narrows the list's places to the customer's, where that is known. */
export function weatherAt<Series>(byPlace: ByPlace<Series>, list: PriceList, own: readonly string[]): Series {
  const known = (places: readonly string[]): string[] => places.filter((place) => byPlace.has(fold(place)));
  const fitting = known(own).length > 0 ? known(own) : known(list.places);
  const [only = ""] = list.places.length === 0 && byPlace.size === 1 ? byPlace.keys() : fitting.map(fold);
  const series = byPlace.get(only);
  if (series && fitting.length < 2) return series;
  const fields = { table: NAME, field: PLACE.name };
  if (fitting.length > 1) {
    throw refusal(
      `Graddagar har flera av prislistans orter: ${listInWords(fitting.slice(0, 4))}. Ange kundens ort som prislista, eller behåll en ort i graddagar.`,
      { ...fields, problem: "ambiguous" },
    );
  }
  throw refusal(
    list.places.length > 0
      ? `Graddagar saknar orten ${quote(list.places.find((place) => fold(place) === fold(own[0] ?? place)) ?? own[0])}. Lägg till den, eller ta bort kolumnen Ort om samma väder gäller alla.`
      : `Graddagar har flera orter, men ${quote(titleOf(list))} saknar raden Orter. Lägg till den, eller behåll en ort i graddagar.`,
    { ...fields, problem: "missing" },
  );
}
