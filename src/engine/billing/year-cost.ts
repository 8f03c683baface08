import { monthOf, type Month } from "../calendar";
import type { Derivation } from "../capacity/derivation";
import { estimateCapacity, type Estimate } from "../capacity/estimate";
import { NO_MEASURES, type Measures } from "../charges/measures";
import { Exact } from "../exact";
import { monthName } from "../swedish";
import { newestOf, type PriceHistory } from "../tariff/price-history";
import type { PriceList } from "../tariff/price-list";
import type { VatBasis } from "../vat";
import { requireFlow } from "./flow";
import { profileOf, valueIn } from "./profile";
import { priceSlice, slicesOf, unroundedSum, type PricedSlice } from "./slices";
import { yearInForce, yearOnList, type MonthPart } from "./timeline";
import type { Usage, UsedMonth } from "./usage";
import type { YearFlow, YearUse } from "./year-use";

/** One customer's year, whatever the list. */
export interface YearRequest {
  readonly use: YearUse;
  /** One value, one for each month from January, or the wish to derive it. */
  readonly capacity?: Exact | readonly (Exact | undefined)[] | Estimate;
  /** Then a given capacity is in kW; otherwise it is in the list's own unit. */
  readonly capacityHasUnit?: boolean;
  /** What to do if the list needs a capacity and none is given, where the caller knows better. */
  readonly capacityRemedy?: string;
  readonly flow?: YearFlow;
  readonly measures?: Measures;
  readonly allowZeros: boolean;
}

/** What holds for every customer that a call prices. */
export interface YearTerms {
  /** Makes the use this calendar year's, priced by the lists in force. */
  readonly year?: number;
  /** Picks the level and the rebate in place of the year's own use. */
  readonly yearlyUse?: Exact;
  /** Scales use and flow, but not the capacity or the level. */
  readonly scale?: Exact;
}

export interface YearCost {
  /** The list of the last month. */
  readonly list: PriceList;
  readonly request: YearRequest;
  /** That list's, where the capacity was derived. */
  readonly estimate?: Derivation;
  readonly priced: readonly PricedSlice[];
}

const CAPACITY_REMEDY =
  'Ange den debiterade effekten i kW, eller "uppskatta" för att räkna fram den ur förbrukningen (för en hel kundtabell: val "effekt=uppskatta").';

export const isEstimate = (capacity: YearRequest["capacity"]): capacity is Estimate =>
  capacity !== undefined && !(capacity instanceof Exact) && !Array.isArray(capacity);

/** One list prices any year. Of several, dated months are each priced by the one in force. */
function timelineFor(
  history: PriceHistory,
  first: Month | undefined,
  isAsked: boolean,
): readonly MonthPart[] {
  return first !== undefined && (isAsked || history.length > 1)
    ? yearInForce(history)(first)
    : yearOnList(newestOf(history))(first);
}

/** One figure is spread as the energy is. */
function monthlyFlow({ use, flow, allowZeros }: YearRequest, month: number): Exact {
  if (flow && !(flow instanceof Exact))
    return requireFlow(flow[month], valueIn(use.months, month), allowZeros, `Flöde för ${monthName(month)}`);
  const total = requireFlow(flow, use.total, allowZeros);
  if (use.total.isZero()) return total.times(valueIn(profileOf(), month));
  // The profile's own shares keep the fraction short, which a sum over many customers needs.
  if (use.spread) return total.times(valueIn(profileOf(use.spread.winterShare), month));
  return total.times(valueIn(use.months, month)).over(use.total);
}

export function priceYear(history: PriceHistory, request: YearRequest, terms: YearTerms = {}): YearCost {
  const { use, capacity: asked } = request;
  const { year, scale = Exact.ONE } = terms;
  const firstMonth = year === undefined ? use.firstMonth : monthOf(year, 0);
  const isEstimated = isEstimate(asked);
  let list: PriceList | undefined;
  let estimate: Derivation | undefined;
  const months = timelineFor(history, firstMonth, year !== undefined).map((time): UsedMonth => {
    if (isEstimated && time.list !== list) {
      estimate = time.list.needsCapacity
        ? estimateCapacity(time.list, { ...use, firstMonth }, asked, request.allowZeros)
        : undefined;
    }
    list = time.list;
    const measuredIn = time.monthOfYear;
    const capacity = isEstimated ? estimate?.value : asked instanceof Exact ? asked : asked?.[measuredIn];
    return {
      time,
      measuredIn,
      energy: valueIn(use.months, measuredIn).times(scale).times(time.shareOfMonth),
      capacity,
    };
  });

  const usage: Usage = {
    months,
    isYear: true,
    capacityIn: isEstimated ? "derived" : request.capacityHasUnit ? "kW" : "bare",
    yearlyUse: terms.yearlyUse ?? use.total,
    flowIn: ({ time, measuredIn }) => monthlyFlow(request, measuredIn).times(scale).times(time.shareOfMonth),
    measures: request.measures ?? NO_MEASURES,
  };
  return {
    list: list as PriceList,
    request,
    estimate,
    priced: slicesOf(usage, request.capacityRemedy ?? CAPACITY_REMEDY).map(priceSlice),
  };
}

/** A year is rounded once. */
export const yearTotal = (cost: YearCost, basis: VatBasis): Exact =>
  unroundedSum(cost.priced, basis).round(2);

/** The billed capacity of the last month, in its list's unit. */
export const capacityBilled = (cost: YearCost): Exact | undefined => cost.priced.at(-1)?.slice.capacity;
