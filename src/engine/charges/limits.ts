import { readingIn, type Slice, type UsedMonth } from "../billing/usage";
import { Exact } from "../exact";
import { formatNumber } from "../swedish";
import type { Price } from "../tariff/price";
import { describeByMonth } from "./by-month";
import { appliesIn, isCharged, monthlyCharges, type Charge } from "./kind";
import type { Measure } from "./measures";

/** A value that is charged for, per MWh, where it lies over or under a limit. */
export interface Gauge {
  readonly label: string;
  readonly network: Measure;
  /** The month's value times its MWh. */
  readonly weighted: (slice: Slice, month: UsedMonth) => Exact;
}

const MWH_PER_KWH = Exact.ratio(1, 1000);

export const megawattHours = (month: UsedMonth): Exact => month.energy.times(MWH_PER_KWH);

/** A month without use need not have the value. */
export const weightedBy = (month: UsedMonth, value: () => Exact): Exact =>
  month.energy.isZero() ? Exact.ZERO : value().times(megawattHours(month));

export const networkNeeds = (prices: readonly Price[], { network }: Gauge): Measure[] =>
  prices.some(({ limit }) => limit?.value === "nät") ? [network] : [];

/** Several limits on one side are blocks: each prices from its own limit to the next one further out. */
export function limitCharges(prices: readonly Price[], slice: Slice, gauge: Gauge): Charge[] {
  const limitIn = (month: UsedMonth, { limit }: Price): Exact =>
    limit?.value instanceof Exact ? limit.value : readingIn(slice.usage, month, gauge.network).value;

  const quantity = (month: UsedMonth, price: Price): Exact => {
    const side = price.limit?.side;
    const outwards = (value: Exact): Exact => (side === "under" ? value.negated() : value);
    const edge = (of: Price): Exact => outwards(weightedBy(month, () => limitIn(month, of)));
    let end = outwards(gauge.weighted(slice, month));
    const start = edge(price);
    for (const other of prices) {
      if (other === price || other.limit?.side !== side || !appliesIn(other, month)) continue;
      // Of two limits that meet, the later row prices what lies beyond.
      const order = edge(other).compare(start) || prices.indexOf(other) - prices.indexOf(price);
      if (order > 0) end = Exact.min(end, edge(other));
    }
    return Exact.max(Exact.ZERO, end.minus(start));
  };

  return monthlyCharges(prices.filter(isCharged), slice, quantity, (months, price) => {
    const { unit } = gauge.network;
    const use = Exact.sum(months.map(megawattHours));
    if (use.isZero()) return "ingen förbrukning";
    const own = describeByMonth(
      months,
      (month) => gauge.weighted(slice, month).over(megawattHours(month)),
      unit,
    );
    const limit = describeByMonth(months, (month) => limitIn(month, price), unit);
    const against = price.limit?.value === "nät" ? "nätets" : "gränsen";
    return `${gauge.label} ${own} mot ${against} ${limit}, på ${formatNumber(use)} MWh`;
  });
}
