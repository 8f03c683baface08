import { CHARGE_KINDS, measuresNeeded, needsOf } from "../charges";
import { capacityFee } from "../charges/capacity-fee";
import { FjvError, refusal } from "../error";
import type { Exact } from "../exact";
import { capitalised, formatNumber } from "../swedish";
import { appliesOnLevel, isSameSeries, type Price } from "./price";
import type { Level, PriceList, PriceListTerms } from "./price-list";

type LevelMeasure = NonNullable<PriceListTerms["levelBy"]>;

/** The levels' lower bounds, from the lowest. */
export function boundsOf(prices: readonly Price[]): Exact[] {
  return prices
    .flatMap((price) => price.levelFrom ?? [])
    .sort((a, b) => a.compare(b))
    .filter((bound, index, all) => !all[index - 1]?.equals(bound));
}

/** In a staircase, each post may have bounds of its own. */
export function boundInForce(
  terms: PriceListTerms,
  price: Price,
  level: Exact | undefined,
): Exact | undefined {
  if (!level || terms.levelType !== "trappa") return level;
  const own = boundsOf(terms.prices.filter((other) => isSameSeries(other, price)));
  return own.findLast((bound) => !bound.isAbove(level)) ?? level;
}

export const levelWith = (from: Exact | undefined, prices: readonly Price[]): Level => ({
  from,
  prices,
  groups: CHARGE_KINDS.map((kind) => ({
    kind,
    prices: prices.filter((price) => price.kind === kind),
  })).filter((group) => group.prices.length > 0),
});

function levelOf(terms: PriceListTerms, from: Exact | undefined): Level {
  // Each kW is priced by its own step, so every level has them all.
  const isStep = (price: Price): boolean =>
    terms.levelType === "trappa" && price.kind === capacityFee && !!price.levelFrom;
  const steps = terms.prices
    .filter(isStep)
    .sort((a, b) => (a.levelFrom as Exact).compare(b.levelFrom as Exact));
  const others = terms.prices.filter(
    (price) => !isStep(price) && appliesOnLevel(price, boundInForce(terms, price, from)),
  );
  return levelWith(from, [...steps, ...others]);
}

/** Sorts the prices into levels. They must have no gap and no overlap. */
export function priceListOf(terms: PriceListTerms): PriceList {
  const bounds = boundsOf(terms.prices);
  return {
    ...terms,
    levels: bounds.length > 0 ? bounds.map((from) => levelOf(terms, from)) : [levelOf(terms, undefined)],
    needsCapacity: needsOf([terms]).includes("effekt"),
    yearlyMeasures: measuresNeeded([terms]).filter(({ isYearly }) => isYearly),
  };
}

export const formatLevelMeasure = (list: PriceListTerms, value: Exact, measure = list.levelBy): string =>
  `${formatNumber(value)} ${measure === "effekt" ? list.capacityRule.unit : "kWh"}`;

export const isOpenBound = (list: PriceListTerms, bound: Exact): boolean =>
  list.openBounds.some((open) => open.equals(bound));

/** `nivån från 50 000 kWh` */
export const levelLabel = (list: PriceListTerms, from: Exact): string =>
  `nivån ${isOpenBound(list, from) ? "över" : "från"} ${formatLevelMeasure(list, from)}`;

const outsideList = (
  list: PriceList,
  measure: LevelMeasure,
  value: Exact,
  where: string,
  limit: Exact,
): FjvError =>
  new FjvError(
    `${capitalised(measure)} ${formatLevelMeasure(list, value, measure)} ligger ${where}, ${formatLevelMeasure(list, limit, measure)}. ` +
      "Där finns inget pris: kontrollera värdet eller välj en annan prislista.",
    "no-price",
    { field: measure },
  );

/** A value on a bound belongs to the upper level, unless the bound is open. */
export function levelFor(list: PriceList, capacity: Exact | undefined, yearlyUse: Exact | undefined): Level {
  const { levels, levelBy = "årsförbrukning", highestCapacity, highestYearlyUse } = list;
  if (highestCapacity && capacity?.isAbove(highestCapacity))
    throw outsideList(list, "effekt", capacity, "över prislistans högsta", highestCapacity);
  if (highestYearlyUse && yearlyUse?.isAbove(highestYearlyUse))
    throw outsideList(list, "årsförbrukning", yearlyUse, "över prislistans högsta", highestYearlyUse);
  const lowest = levels[0] as Level;
  if (!lowest.from) return lowest;
  const measure = levelBy === "effekt" ? capacity : yearlyUse;
  if (!measure) {
    throw refusal(`${capitalised(levelBy)} saknas, men avgör prisnivån i den här prislistan. Ange den.`, {
      problem: "missing",
      field: levelBy,
    });
  }
  for (let at = levels.length - 1; at >= 0; at--) {
    const level = levels[at] as Level;
    const order = measure.compare(level.from as Exact);
    if (order > 0 || (order === 0 && !isOpenBound(list, measure))) return level;
  }
  throw outsideList(list, levelBy, measure, "under prislistans lägsta nivå", lowest.from);
}
