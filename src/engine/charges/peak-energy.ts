import { readingIn, refuseLikelyMWh, type Slice, type UsedMonth } from "../billing/usage";
import { refusal } from "../error";
import { Exact } from "../exact";
import { formatNumber, formatPercent, monthName } from "../swedish";
import type { Price } from "../tariff/price";
import { ENERGY_UNITS } from "../tariff/price-units";
import { appliesIn, isCharged, monthlyCharges, type ChargeKind } from "./kind";
import { PEAK_ENERGY } from "./measures";

const KWH_PER_MWH = Exact.of(1000);

const pricesPeak = (prices: readonly Price[], month: UsedMonth): boolean =>
  prices.some((price) => price.kind === peakEnergy && isCharged(price) && appliesIn(price, month));

/** The month's kWh that the peak price takes over from the energy price. */
export function peakIn({ level, list, usage }: Slice, month: UsedMonth): Exact {
  if (month.energy.isZero() || !pricesPeak(level.prices, month)) return Exact.ZERO;
  const reading = readingIn(usage, month, PEAK_ENERGY);
  const { value, form, isMonthly } = reading;
  if (form === "share") return month.energy.times(value);
  const covered = usage.months.filter((other) =>
    isMonthly
      ? other.measuredIn === month.measuredIn
      : pricesPeak(other.time.list === list ? level.prices : other.time.list.prices, other),
  );
  const use = Exact.sum(covered.map((other) => other.energy));
  // A month may well have a few whole kWh of it.
  if (form === "bare" && !value.equals(value.round(0)))
    refuseLikelyMWh(PEAK_ENERGY, reading, use.over(KWH_PER_MWH));
  if (!value.isAbove(use)) return covered.length === 1 ? value : value.times(month.energy).over(use);
  const when = covered.length === 1 ? monthName(month.measuredIn) : "månaderna med spetspris";
  throw refusal(
    `Spetsenergi ${formatNumber(value)} kWh är mer än förbrukningen i ${when}, ${formatNumber(use)} kWh. Spetsenergin är en del av förbrukningen.`,
    { problem: "unlikely", field: PEAK_ENERGY.name },
  );
}

function explainPeak(slice: Slice, months: readonly UsedMonth[]): string {
  const use = Exact.sum(months.map((month) => month.energy));
  const peak = Exact.sum(months.map((month) => peakIn(slice, month)));
  return `${formatPercent(use.isZero() ? use : peak.over(use))} av ${formatNumber(use)} kWh; resten har energipriset`;
}

export const peakEnergy: ChargeKind = {
  id: "peakEnergy",
  posts: ["Spetsenergi", "Spetsenergipris", "Spetspris"],
  units: ENERGY_UNITS,
  needs: () => [PEAK_ENERGY],
  price: (prices, slice) =>
    monthlyCharges(
      prices.filter(isCharged),
      slice,
      (month) => peakIn(slice, month),
      (months) => explainPeak(slice, months),
    ),
};
