import { ALL_MONTHS, daysInCommonYear, type MonthOfYear } from "../calendar";
import { Exact } from "../exact";
import { sumOver, valueIn, type ByMonth } from "./profile";

const SUMMER: readonly MonthOfYear[] = [5, 6, 7];
const SUMMER_DAYS = 92;
const SHARES_OF_SUMMER = ALL_MONTHS.map((month) => Exact.ratio(daysInCommonYear(month), SUMMER_DAYS));

/** Heating is the use above the base load, and hot water is the base load. */
export type UsePart = "all" | "heating" | "hot water";

/** A change in a part of each month's use. */
export interface UseChange {
  readonly part: UsePart;
  /** −0.1 is a tenth less. */
  readonly share: Exact;
  /** kWh a month. Without it, the customer's own summer gives the base load. */
  readonly baseLoad?: Exact;
}

/** Each month's use that the weather does not move: as given, or as on a mean day of June to August. */
export function baseLoadOf(use: ByMonth, given?: Exact): ByMonth {
  const summer = sumOver(use, SUMMER);
  return use.map((kWh, month) => Exact.min(kWh, given ?? summer.times(valueIn(SHARES_OF_SUMMER, month))));
}

export function changedUse(use: ByMonth, { part, share, baseLoad }: UseChange): ByMonth {
  const factor = Exact.ONE.plus(share);
  if (part === "all") return use.map((kWh) => kWh.times(factor));
  return baseLoadOf(use, baseLoad).map((base, month) => {
    const heating = valueIn(use, month).minus(base);
    return part === "heating" ? base.plus(heating.times(factor)) : heating.plus(base.times(factor));
  });
}
