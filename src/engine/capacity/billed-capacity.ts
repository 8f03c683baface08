import { FjvError } from "../error";
import { Exact } from "../exact";
import { warning, type Note } from "../note";
import { formatNumber } from "../swedish";
import type { PriceList } from "../tariff/price-list";

/** The capacity to bill, or nothing where the list has no use for one. A given value is never rounded. */
export function billedCapacity(list: PriceList, given: Exact | undefined, remedy: string): Exact | undefined {
  if (!list.needsCapacity) return undefined;
  if (!given) throw new FjvError(`Effekt saknas. ${remedy}`);
  if (given.isZero()) throw new FjvError(`Effekt är 0 men måste vara över noll. ${remedy}`);
  const { minimum } = list.capacityRule;
  return minimum ? Exact.max(given, minimum) : given;
}

export function capacityNotes(given: Exact | undefined, billed: Exact | undefined): Note[] {
  if (!given || given.isZero()) return [];
  if (!billed)
    return [warning("Prislistan har ingen effektavgift, så angiven effekt påverkar inte beloppet.")];
  return billed.isAbove(given)
    ? [
        warning(
          `Effekten ${formatNumber(given)} kW är höjd till prislistans lägsta, ${formatNumber(billed)} kW.`,
        ),
      ]
    : [];
}
