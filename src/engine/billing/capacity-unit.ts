import { refusal, type FjvError } from "../error";
import { Exact } from "../exact";
import { formatNumber } from "../swedish";
import type { PriceList } from "../tariff/price-list";
import { profileWeight } from "./profile";
import type { Usage } from "./usage";

/** A third of the year's mean day. */
const LEAST_SHARE_OF_YEAR = Exact.ratio(1, 3 * 365);

function unclearUnit(given: Exact, why: string): FjvError {
  const shown = formatNumber(given);
  return refusal(`Effekt ${shown} ${why}. Skriv ut enheten: "${shown} kW" eller "${shown} kWh/dygn".`, {
    problem: "ambiguous",
    field: "effekt",
  });
}

export function refuseTwoUnits(a: PriceList, b: PriceList, given: Exact): void {
  if (a.capacityRule.unit === b.capacityRule.unit || !a.needsCapacity || !b.needsCapacity) return;
  throw unclearUnit(given, "saknar enhet, och den ena prislistan räknar i kW och den andra i kWh/dygn");
}

/** A capacity without a unit is read in the list's own, so it must be likely there. */
export function refuseMistakenUnit(list: PriceList, given: Exact, { months, yearlyUse }: Usage): void {
  if (list.capacityRule.unit === "kW") return;
  for (const { time, capacity } of months) if (capacity === given) refuseTwoUnits(list, time.list, given);
  const year =
    yearlyUse ??
    Exact.sum(months.map(({ energy }) => energy)).over(
      Exact.sum(months.map(({ time }) => profileWeight(time))),
    );
  if (given.isBelow(year.times(LEAST_SHARE_OF_YEAR)))
    throw unclearUnit(given, "ser ut att vara kW, men prislistan räknar effekten i kWh/dygn");
}
