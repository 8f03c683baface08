import { monthOfYearOf, WINTER_MONTHS } from "../calendar";
import { sumOver, valueIn } from "../billing/profile";
import type { YearUse } from "../billing/year-use";
import type { Exact } from "../exact";
import { monthName } from "../swedish";
import type { PriceList } from "../tariff/price-list";
import { derivableRule, derive, type CategoryChoice, type Derivation } from "./derivation";
import { winterZeroError } from "./monthly-history";

/** Asks for the capacity to be derived from the year's own use. */
export interface Estimate {
  readonly chooseCategory: CategoryChoice;
  /** Replaces the list's rounding step. */
  readonly step?: Exact;
}

export function estimateCapacity(
  list: PriceList,
  use: YearUse,
  estimate: Estimate,
  allowZeros: boolean,
): Derivation {
  const own = derivableRule(list);
  const rule = estimate.step ? { ...own, step: estimate.step } : own;
  if (!allowZeros && !use.spread) {
    const zero = rule.months.find(
      (month) => WINTER_MONTHS.includes(month) && valueIn(use.months, month).isZero(),
    );
    if (zero !== undefined) throw winterZeroError("Förbrukning", monthName(zero));
  }
  const { firstMonth } = use;
  const months =
    firstMonth === undefined
      ? undefined
      : rule.months.map((month) => firstMonth + ((month - monthOfYearOf(firstMonth) + 12) % 12));
  return derive(rule, [{ months, normalUse: sumOver(use.months, rule.months) }], estimate.chooseCategory);
}
