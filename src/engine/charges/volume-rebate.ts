import {
  readingIn,
  refuseLikelyMWh,
  requireYearlyUse,
  type Slice,
  type Usage,
  type UsedMonth,
} from "../billing/usage";
import { Exact } from "../exact";
import { formatNumber } from "../swedish";
import { fixedLimit, type Price } from "../tariff/price";
import type { PriceListTerms } from "../tariff/price-list";
import { ENERGY_UNITS } from "../tariff/price-units";
import { appliesIn, isCharged, monthlyCharges, type Charge, type ChargeKind } from "./kind";
import { YEAR_TO_DATE } from "./measures";

const TYPE = { name: "Rabattyp", example: "hela", choices: ["hela", "trappa"] };
/** The year so far is more than this share of one month, but not if it is in MWh. */
const LEAST_SHARE_OF_MONTH = Exact.ratio(1, 15);

const isStepped = (list: PriceListTerms): boolean => list.chargeSettings[TYPE.name] === "trappa";

/** Where the month's next rebate takes over. */
const bandEnd = (prices: readonly Price[], price: Price, month: UsedMonth): Exact | undefined =>
  prices
    .filter((other) => appliesIn(other, month) && fixedLimit(other).isAbove(fixedLimit(price)))
    .map(fixedLimit)
    .sort((a, b) => a.compare(b))[0];

/** The calendar year's kWh before this month. */
function usedBefore(usage: Usage, month: UsedMonth): Exact {
  const upToIt = usage.months.slice(0, usage.months.indexOf(month) + 1);
  const newYear = upToIt.findLastIndex(({ time }) => time.startsYear);
  const since = Exact.sum(upToIt.slice(Math.max(newYear, 0), -1).map(({ energy }) => energy));
  if (newYear >= 0) return since;
  const [first = month] = upToIt;
  // In January the year so far may be a day or two.
  const least = first.measuredIn === 0 ? Exact.ZERO : first.energy.times(LEAST_SHARE_OF_MONTH);
  return since.plus(refuseLikelyMWh(YEAR_TO_DATE, readingIn(usage, first, YEAR_TO_DATE), least));
}

function steppedCharges(prices: readonly Price[], slice: Slice): Charge[] {
  const inBand = (month: UsedMonth, price: Price): Exact => {
    if (month.energy.isZero()) return Exact.ZERO;
    const before = usedBefore(slice.usage, month);
    const [after, end] = [before.plus(month.energy), bandEnd(prices, price, month)];
    const top = end ? Exact.min(after, end) : after;
    return Exact.max(Exact.ZERO, top.minus(Exact.max(before, fixedLimit(price))));
  };
  return monthlyCharges(prices.filter(isCharged), slice, inBand, (months, price) => {
    const last = months.findLast((month) => !inBand(month, price).isZero()) as UsedMonth;
    const reached = usedBefore(slice.usage, last).plus(last.energy);
    return `det som ligger i steget från ${formatNumber(fixedLimit(price))} kWh, när årets förbrukning har nått ${formatNumber(reached)} kWh`;
  });
}

function wholeCharges(prices: readonly Price[], slice: Slice): Charge[] {
  const yearlyUse = (): Exact => requireYearlyUse(slice.usage, "volymrabatten");
  const ifPicked = (month: UsedMonth, price: Price): Exact => {
    const end = bandEnd(prices, price, month);
    const isPicked = !yearlyUse().isBelow(fixedLimit(price)) && (!end || yearlyUse().isBelow(end));
    return isPicked ? month.energy : Exact.ZERO;
  };
  const explain = (_: unknown, price: Price): string =>
    `årsförbrukningen ${formatNumber(yearlyUse())} kWh når gränsen ${formatNumber(fixedLimit(price))} kWh`;
  return monthlyCharges(prices.filter(isCharged), slice, ifPicked, explain);
}

export const volumeRebate: ChargeKind = {
  id: "volumeRebate",
  posts: ["Volymrabatt"],
  qualifier: { type: "limit", sides: ["från"], unit: "kWh", example: "250 MWh" },
  units: ENERGY_UNITS,
  sign: "deduction",
  settings: [TYPE],
  fault: (list) =>
    list.chargeSettings[TYPE.name]
      ? undefined
      : "Volymrabatt kräver raden Rabattyp: hela (årsförbrukningen ger en rabatt på alla kWh) eller trappa (varje kWh efter sitt steg).",
  needs: (_, list) => [isStepped(list) ? YEAR_TO_DATE : "årsförbrukning"],
  price: (prices, slice) =>
    (isStepped(slice.list) ? steppedCharges : wholeCharges)(prices, slice).filter(
      ({ quantity }) => !quantity.isZero(),
    ),
};
