import { NO_MEASURES, type Measures } from "../charges/measures";
import { Exact } from "../exact";
import { rememberingWeakly } from "../remembering";
import { levelFor, levelWith } from "../tariff/levels";
import { isFee, type Price } from "../tariff/price";
import type { Level, PriceList } from "../tariff/price-list";
import type { VatBasis } from "../vat";
import { priceSlice, unroundedSum } from "./slices";
import { yearOnList } from "./timeline";
import type { Usage } from "./usage";

export interface YearlyFees {
  readonly level: Level;
  /** Unrounded. */
  readonly amount: Exact;
}

const onlyFees = rememberingWeakly(({ from, prices }: Level) =>
  levelWith(
    from,
    prices.filter(({ unit }) => isFee(unit.component)),
  ),
);

/** A year's Fast and Effekt at exactly this capacity, in the list's unit, even below the list's minimum. */
export function yearlyFees(
  list: PriceList,
  capacity: Exact,
  yearlyUse: Exact | undefined,
  basis: VatBasis,
  measures: Measures = NO_MEASURES,
): YearlyFees {
  const level = levelFor(list, capacity, yearlyUse);
  const months = yearOnList(list)(undefined).map((time) => ({
    time,
    measuredIn: time.monthOfYear,
    energy: Exact.ZERO,
    capacity,
  }));
  const usage: Usage = {
    months,
    isYear: true,
    capacityIn: "derived",
    yearlyUse,
    flowIn: () => Exact.ZERO,
    measures,
  };
  const fees = priceSlice({
    list,
    level: onlyFees(level),
    capacity,
    months,
    usage,
    feeShare: () => Exact.ONE,
  });
  return { level, amount: unroundedSum([fees], basis) };
}

export function haveSameVariablePrices(a: Level, b: Level): boolean {
  const isOnBoth = (price: Price): boolean => a.prices.includes(price) && b.prices.includes(price);
  return [...a.prices, ...b.prices].every((price) => isFee(price.unit.component) || isOnBoth(price));
}
