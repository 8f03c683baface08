import { refusal } from "../error";
import { Exact } from "../exact";
import { warning, type Note } from "../note";
import type { PriceList } from "../tariff/price-list";
import { formatCapacity, fromKilowatts } from "./rule";

const MISSING = { problem: "missing", field: "effekt" } as const;

/** A capacity that was given with a unit arrives in kW, and a bare one is in the list's unit already. */
export const inListUnit = (list: PriceList, given: Exact, hasUnit = false): Exact =>
  hasUnit ? fromKilowatts(given, list.capacityRule.unit) : given;

/** The capacity to bill, or nothing where the list has no use for one. A given value is never rounded. */
export function billedCapacity(list: PriceList, given: Exact | undefined, remedy: string): Exact | undefined {
  if (!list.needsCapacity) return undefined;
  if (!given) throw refusal(`Effekt saknas. ${remedy}`, MISSING);
  if (given.isZero()) throw refusal(`Effekt är 0 men måste vara över noll. ${remedy}`, MISSING);
  const { minimum } = list.capacityRule;
  return minimum ? Exact.max(given, minimum) : given;
}

/** Both are in the list's unit. */
export function capacityNotes(list: PriceList, given: Exact | undefined, billed: Exact | undefined): Note[] {
  if (!given || given.isZero()) return [];
  if (!billed)
    return [warning("Prislistan har ingen effektavgift, så angiven effekt påverkar inte beloppet.")];
  if (!billed.isAbove(given)) return [];
  const { unit } = list.capacityRule;
  return [
    warning(
      `Effekten ${formatCapacity(given, unit)} är höjd till prislistans lägsta, ${formatCapacity(billed, unit)}.`,
    ),
  ];
}
