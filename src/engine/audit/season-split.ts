import { shareWithin } from "../billing/dated-quantities";
import { profileWeight } from "../billing/profile";
import type { PricedSlice } from "../billing/slices";
import type { MonthPart } from "../billing/timeline";
import type { Charge } from "../charges/kind";
import { Exact } from "../exact";
import { formatNumber, listInWords } from "../swedish";
import { priceLabel, rateOf } from "../tariff/price";
import { inBasis } from "../vat";
import { finding, type Finding } from "./finding";
import { groupBy } from "./grouping";
import type { RightInvoice } from "./mistake";
import { missTarget, priceChanged, solve, type Target } from "./solve";

/** Of the share of the use that is moved. Enough for an öre on a large invoice. */
const DECIMALS = [10];

const isEnergy = ({ price }: Charge): boolean => price.kind.id === "energy";

/** The months with the lowest energy price, and those with the highest. None if the period has one price. */
function priceExtremes({ times, invoice, delivery }: RightInvoice): MonthPart[][] {
  const rated = times
    .filter((time) => !shareWithin(time, delivery.period).isZero())
    .flatMap((time) => {
      const line = invoice.lines.find(
        ({ part, charge }) =>
          part.list === time.list && isEnergy(charge) && charge.price.months.includes(time.monthOfYear),
      );
      return line ? [{ time, rate: inBasis(rateOf(line.charge.price), time.list, "exkl") }] : [];
    })
    .sort((a, b) => a.rate.compare(b.rate));
  const [lowest, highest] = [rated[0]?.rate, rated.at(-1)?.rate];
  if (!lowest || !highest || lowest.equals(highest)) return [];
  return [lowest, highest].map((own) => rated.filter(({ rate }) => rate.equals(own)).map(({ time }) => time));
}

function describeSplit(priced: readonly PricedSlice[]): string {
  const used = priced.flatMap(({ slice, charges }) =>
    charges.filter(isEnergy).map(({ price }) => ({
      label: priceLabel(price),
      energy: Exact.sum(
        slice.months.flatMap(({ time, energy }) => (price.months.includes(time.monthOfYear) ? energy : [])),
      ),
    })),
  );
  const shares = groupBy(used, ({ label }) => label).map(
    (same) => `${formatNumber(Exact.sum(same.map(({ energy }) => energy)), 0)} kWh à ${same[0]?.label}`,
  );
  return `beloppet stämmer med ${listInWords(shares)}, så jämför det med mätvärdena`;
}

/**
 * The standard profile is only our guess at how a period's use fell. This moves a share of it to the cheapest or
 * the dearest months, and gives the split if that reaches the billed amount.
 */
export function findSeasonSplit(right: RightInvoice, target: Target): Finding | undefined {
  const { times, delivery } = right;
  if (times.length === 1 || delivery.energyDates || delivery.energy.isZero()) return undefined;
  const weigh = (time: MonthPart): Exact => profileWeight(time).times(shareWithin(time, delivery.period));
  const whole = Exact.sum(times.map(weigh));
  for (const months of priceExtremes(right)) {
    const gain = whole.over(Exact.sum(months.map(weigh)));
    const priceAt = (moved: Exact): PricedSlice[] | undefined => {
      if (moved.isNegative() || moved.isAbove(Exact.ONE)) return undefined;
      const kept = Exact.ONE.minus(moved);
      return priceChanged(right, {}, (time) =>
        weigh(time).times(months.includes(time) ? kept.plus(gain.times(moved)) : kept),
      );
    };
    const missAt = (moved: Exact): Exact | undefined => {
      const priced = priceAt(moved);
      return priced && missTarget(priced, target);
    };
    const miss = missAt(Exact.ZERO);
    const moved = miss && solve({ value: Exact.ZERO, miss }, Exact.ONE, missAt, DECIMALS);
    const priced = moved && priceAt(moved);
    if (priced) return finding("season-split", describeSplit(priced));
  }
  return undefined;
}
