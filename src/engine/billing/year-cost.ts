import { monthOf, yearOf, type Month, type MonthOfYear, type Period } from "../calendar";
import type { Derivation } from "../capacity/derivation";
import { estimateCapacity, type Estimate } from "../capacity/estimate";
import { NO_MEASURES, type Measures } from "../charges/measures";
import { attempt, FjvError } from "../error";
import { Exact } from "../exact";
import { monthName } from "../swedish";
import { newestOf, segmentsOf, type PriceHistory } from "../tariff/price-history";
import type { PriceList } from "../tariff/price-list";
import type { VatBasis } from "../vat";
import { changedUse, type UseChange } from "./base-load";
import { requireFlow } from "./flow";
import { partOfYear } from "./part-of-year";
import { raisedYear, type PriceRise } from "./price-rise";
import { profileOf, valueIn } from "./profile";
import { priceSlice, slicesOf, unroundedSum, type PricedSlice } from "./slices";
import { calendarYear, daysSupplied, shareSupplied, type Supply } from "./supply";
import { monthParts, yearInForce, yearOnList, type MonthPart } from "./timeline";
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
  /** Counts only where a calendar year is priced. */
  readonly supply?: Supply;
  /** That of the customer's own network, in place of the call's. */
  readonly rise?: PriceRise;
}

/** What holds for every customer that a call prices. */
export interface YearTerms {
  /** Makes the use this calendar year's, priced by the lists in force. */
  readonly year?: number;
  /** Picks the level and the rebate in place of the year's own use. */
  readonly yearlyUse?: Exact;
  /** Scales use and flow, but not the capacity or the level. */
  readonly scale?: Exact;
  /** As `scale`, for the use above the base load. */
  readonly weather?: UseChange;
  /** Needs `year`. */
  readonly rise?: PriceRise;
}

export interface YearCost {
  /** The list of the last month. */
  readonly list: PriceList;
  readonly request: YearRequest;
  /** That list's, where the capacity was derived. */
  readonly estimate?: Derivation;
  /** Empty for a customer whose dates lie outside the year. */
  readonly priced: readonly PricedSlice[];
}

export interface PlannedYear extends Pick<YearCost, "list" | "estimate"> {
  readonly usage: Usage;
}

const CAPACITY_REMEDY =
  'Ange den debiterade effekten i kW, eller "uppskatta" för att räkna fram den ur förbrukningen (för en hel kundtabell: val "effekt=uppskatta").';

export const isEstimate = (capacity: YearRequest["capacity"]): capacity is Estimate =>
  capacity !== undefined && !(capacity instanceof Exact) && !Array.isArray(capacity);

/** The months outside a customer's dates cost nothing, so they need no list of their own. */
function yearAround(history: PriceHistory, first: Month, days: Period): readonly MonthPart[] {
  const inForce = attempt(() => yearInForce(history)(first));
  if (!(inForce instanceof FjvError)) return inForce;
  const whole = calendarYear(yearOf(first));
  return segmentsOf(history, days).flatMap(({ list, period }) =>
    monthParts({
      list,
      period: {
        first: period.first === days.first ? whole.first : period.first,
        last: period.last === days.last ? whole.last : period.last,
      },
    }),
  );
}

/** One list prices any year. Of several, dated months are each priced by the one in force. */
function timelineFor(
  history: PriceHistory,
  first: Month | undefined,
  { year, rise }: Pick<YearTerms, "year" | "rise">,
  days: Period | "all",
): readonly MonthPart[] {
  if (first === undefined || (year === undefined && history.length === 1))
    return yearOnList(newestOf(history))(first);
  const months = days === "all" ? yearInForce(history)(first) : yearAround(history, first, days);
  return rise && !rise.share.isZero() && year !== undefined ? raisedYear(rise)(year)(months) : months;
}

/** One figure is spread as the energy is. */
export function monthlyFlow({ use, flow, allowZeros }: YearRequest, month: MonthOfYear): Exact {
  if (flow && !(flow instanceof Exact))
    return requireFlow(flow[month], valueIn(use.months, month), allowZeros, `Flöde för ${monthName(month)}`);
  const total = requireFlow(flow, use.total, allowZeros);
  if (use.total.isZero()) return total.times(valueIn(profileOf(), month));
  // The profile's own shares keep the fraction short, which a sum over many customers needs.
  if (use.spread) return total.times(valueIn(profileOf(use.spread.winterShare), month));
  return total.times(valueIn(use.months, month)).over(use.total);
}

/** A month's flow at another use, with the same m³ per kWh. A month without use takes the year's. */
export function flowAtUse(request: YearRequest, month: MonthOfYear, kWh: Exact): Exact {
  const { use, flow } = request;
  const planned = valueIn(use.months, month);
  if (kWh.equals(planned)) return monthlyFlow(request, month);
  if (!planned.isZero() && !(flow instanceof Exact))
    return monthlyFlow(request, month).times(kWh).over(planned);
  const total = flow && !(flow instanceof Exact) ? Exact.sumBy(flow, (volume) => volume) : flow;
  const known = requireFlow(use.total.isZero() ? undefined : total, use.total, request.allowZeros);
  return known.times(kWh).over(use.total);
}

/** The twelve months to price, whole whatever the customer's dates. */
export function planYear(history: PriceHistory, request: YearRequest, terms: YearTerms): PlannedYear {
  const { use, capacity: asked } = request;
  const { year, scale = Exact.ONE, weather } = terms;
  const firstMonth = year === undefined ? use.firstMonth : monthOf(year, 0);
  const days = daysSupplied(request.supply, year);
  const energies = weather ? changedUse(use.months, weather) : use.months;
  const isEstimated = isEstimate(asked);
  let list: PriceList | undefined;
  let estimate: Derivation | undefined;
  const dating = request.rise ? { year, rise: request.rise } : terms;
  const timeline = timelineFor(history, firstMonth, dating, days === "none" ? "all" : days);
  // A loop, since a callback that writes to the variables above slows a large table.
  const months = new Array<UsedMonth>(timeline.length);
  for (let at = 0; at < timeline.length; at++) {
    const time = timeline[at] as MonthPart;
    if (isEstimated && time.list !== list) {
      estimate = time.list.needsCapacity
        ? estimateCapacity(time.list, { ...use, firstMonth }, asked, request.allowZeros)
        : undefined;
    }
    list = time.list;
    const measuredIn = time.monthOfYear;
    const capacity = isEstimated ? estimate?.value : asked instanceof Exact ? asked : asked?.[measuredIn];
    const energy = valueIn(energies, measuredIn).times(scale).times(time.shareOfMonth);
    months[at] = { time, measuredIn, energy, capacity };
  }

  const usage: Usage = {
    months,
    isYear: true,
    capacityIn: isEstimated ? "derived" : request.capacityHasUnit ? "kW" : "bare",
    yearlyUse: terms.yearlyUse ?? use.total,
    flowIn: ({ time, measuredIn }) =>
      (weather
        ? flowAtUse(request, measuredIn, valueIn(energies, measuredIn))
        : monthlyFlow(request, measuredIn)
      )
        .times(scale)
        .times(time.shareOfMonth),
    measures: request.measures ?? NO_MEASURES,
  };
  return { usage, list: list as PriceList, estimate };
}

export const priceUsage = (usage: Usage, { capacityRemedy = CAPACITY_REMEDY }: YearRequest): PricedSlice[] =>
  slicesOf(usage, capacityRemedy).map(priceSlice);

export function priceYear(history: PriceHistory, request: YearRequest, terms: YearTerms = {}): YearCost {
  const days = daysSupplied(request.supply, terms.year);
  if (days === "none") return { list: newestOf(history), request, estimate: undefined, priced: [] };
  const { usage, list, estimate } = planYear(history, request, terms);
  const whole = priceUsage(usage, request);
  const priced =
    days === "all"
      ? whole
      : partOfYear(whole, ({ time }) => {
          const share = shareSupplied(time, days);
          return { use: share, fees: share };
        });
  return { list, request, estimate, priced };
}

/** The kWh that the cost is for: less than the year's use where the customer's dates cut it. */
export const energyDelivered = ({ request, priced }: YearCost): Exact =>
  request.supply
    ? Exact.sum(priced.flatMap(({ slice }) => slice.months.map(({ energy }) => energy)))
    : request.use.total;

/** A year is rounded once. */
export const yearTotal = (cost: YearCost, basis: VatBasis): Exact =>
  unroundedSum(cost.priced, basis).round(2);

/** The billed capacity of the last month, in its list's unit. */
export const capacityBilled = (cost: YearCost): Exact | undefined => cost.priced.at(-1)?.slice.capacity;
