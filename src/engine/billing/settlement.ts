import { daysIn, lengthOf, monthOfYearOf, wholeMonth, type Month } from "../calendar";
import { billedCapacity } from "../capacity/billed-capacity";
import { FjvError } from "../error";
import { Exact } from "../exact";
import { levelFor } from "../tariff/levels";
import { rateOf, type Price } from "../tariff/price";
import { segmentsOf, type PriceHistory } from "../tariff/price-history";
import { basePricesOf, type PriceList } from "../tariff/price-list";
import { inBasis, type VatBasis } from "../vat";

export interface EstimatedMonth {
  readonly month: Month;
  readonly estimated: Exact;
}

export interface SettlementRequest {
  readonly estimates: readonly EstimatedMonth[];
  /** What was read for the months together, or for each. */
  readonly actual: Exact | readonly Exact[];
  readonly capacity?: Exact;
  readonly yearlyUse?: Exact;
}

export interface SettledMonth extends EstimatedMonth {
  readonly actual: Exact;
  readonly difference: Exact;
  /** Kronor a kWh. */
  readonly rate: Exact;
  readonly amount: Exact;
}

function energyPrice(list: PriceList, month: Month, request: SettlementRequest): Price {
  const inMonth = (price: Price): boolean => price.months.includes(monthOfYearOf(month));
  const [first, ...others] = basePricesOf(list, "energy").filter(inMonth) as [Price, ...Price[]];
  const measure = list.levelBy === "effekt" ? request.capacity : request.yearlyUse;
  if (!measure) {
    if (others.every((price) => rateOf(price).equals(rateOf(first)))) return first;
    throw new FjvError(`Energipriset beror på nivån. Ange ${list.levelBy} i val, som "${list.levelBy}=…".`);
  }
  const capacity = list.levelBy === "effekt" ? billedCapacity(list, measure, "Rätta den i val.") : undefined;
  return basePricesOf(levelFor(list, capacity, measure), "energy").find(inMonth) ?? first;
}

/** A month that two lists share is priced by their days. */
function rateIn(history: PriceHistory, month: Month, request: SettlementRequest, basis: VatBasis): Exact {
  const rates = segmentsOf(history, wholeMonth(month)).map(({ list, period }) =>
    inBasis(rateOf(energyPrice(list, month, request)), list, basis).times(
      Exact.ratio(lengthOf(period), daysIn(month)),
    ),
  );
  return Exact.sum(rates);
}

function actualsOf({ estimates, actual }: SettlementRequest): readonly Exact[] {
  if (!(actual instanceof Exact)) return actual;
  if (estimates.length === 1) return [actual];
  const estimated = Exact.sum(estimates.map((month) => month.estimated));
  if (estimated.isZero()) {
    throw new FjvError(
      "Preliminärt är 0 för alla månader, så verkligt kan inte fördelas. Ange ett värde per månad.",
    );
  }
  return estimates.map((month) => actual.times(month.estimated).over(estimated));
}

export function settle(history: PriceHistory, request: SettlementRequest, basis: VatBasis): SettledMonth[] {
  const actuals = actualsOf(request);
  return request.estimates.map(({ month, estimated }, index) => {
    const actual = actuals[index] as Exact;
    const difference = actual.minus(estimated);
    const rate = rateIn(history, month, request, basis);
    return { month, estimated, actual, difference, rate, amount: difference.times(rate).round(2) };
  });
}
