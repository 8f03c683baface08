import { FjvError } from "../error";
import type { Exact } from "../exact";
import { formatNumber } from "../swedish";
import { appliesOnLevel, type Component, type Price } from "./price";
import { pricesOf, type Band, type Level, type PriceList, type PriceListTerms } from "./price-list";

/** The levels' lower bounds, from the lowest. */
export function boundsOf(prices: readonly Price[]): Exact[] {
  return prices
    .flatMap((price) => price.levelFrom ?? [])
    .sort((a, b) => a.compare(b))
    .filter((bound, index, all) => !all[index - 1]?.equals(bound));
}

function steppedBands(prices: readonly Price[]): Band[] {
  const bounds = boundsOf(prices);
  return bounds.flatMap((from, index) =>
    prices
      .filter((price) => appliesOnLevel(price, from))
      .map((price) => ({ price, from, to: bounds[index + 1] })),
  );
}

/** In a staircase, the bands and the other prices may have bounds of their own. */
export function boundInForce(
  terms: PriceListTerms,
  component: Component,
  level: Exact | undefined,
): Exact | undefined {
  if (!level || terms.levelType !== "trappa") return level;
  return boundsOf(pricesOf(terms, component)).findLast((bound) => !bound.isAbove(level)) ?? level;
}

function levelOf(terms: PriceListTerms, from: Exact | undefined): Level {
  const on = (component: Component): Price[] =>
    pricesOf(terms, component).filter((price) => appliesOnLevel(price, boundInForce(terms, component, from)));
  const stepped = terms.levelType === "trappa" ? steppedBands(pricesOf(terms, "capacity")) : [];
  const bands = stepped.length > 0 ? stepped : on("capacity").map((price) => ({ price }));
  // A flow that is free need not be known.
  const flow = on("flow").filter((price) => !price.value.isZero());
  return { from, fixed: on("fixed")[0], bands, energy: on("energy"), flow };
}

/** Sorts the prices into levels. They must have no gap and no overlap. */
export function priceListOf(terms: PriceListTerms): PriceList {
  const bounds = boundsOf(terms.prices);
  return {
    ...terms,
    levels: bounds.length > 0 ? bounds.map((from) => levelOf(terms, from)) : [levelOf(terms, undefined)],
    needsCapacity:
      pricesOf(terms, "capacity").length > 0 || (terms.levelBy === "effekt" && bounds.length > 0),
  };
}

export const formatLevelMeasure = (list: PriceListTerms, value: Exact): string =>
  `${formatNumber(value)} ${list.levelBy === "effekt" ? "kW" : "kWh"}`;

/** `nivån från 50 000 kWh` */
export const levelLabel = (list: PriceListTerms, from: Exact): string =>
  `nivån från ${formatLevelMeasure(list, from)}`;

/** A value on a bound belongs to the upper level. */
export function levelFor(list: PriceList, capacity: Exact | undefined, yearlyUse: Exact | undefined): Level {
  const lowest = list.levels[0] as Level;
  if (!lowest.from) return lowest;
  const measure = list.levelBy === "effekt" ? capacity : yearlyUse;
  const name = list.levelBy === "effekt" ? "Effekt" : "Årsförbrukning";
  if (!measure) throw new FjvError(`${name} saknas, men avgör prisnivån i den här prislistan. Ange den.`);
  const level = list.levels.findLast(({ from }) => from && !measure.isBelow(from));
  if (level) return level;
  throw new FjvError(
    `${name} ${formatLevelMeasure(list, measure)} ligger under prislistans lägsta nivå, ` +
      `${formatLevelMeasure(list, lowest.from)}. Där finns inget pris: kontrollera värdet eller välj en annan prislista.`,
    "no-price",
  );
}
