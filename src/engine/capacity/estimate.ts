import { ALL_MONTHS, monthOfYearOf, WINTER_MONTHS } from "../calendar";
import { sumOver, valueIn } from "../billing/profile";
import type { YearUse } from "../billing/year-use";
import { attempt, FjvError, refusal } from "../error";
import type { Exact } from "../exact";
import { monthName } from "../swedish";
import type { PriceList } from "../tariff/price-list";
import { inListUnit } from "./billed-capacity";
import { derive, derivingMethod, type Derivation } from "./derivation";
import type { CategoryChoice, MonthlyMethod } from "./method";
import { categoryHours } from "./methods/category-hours";
import { winterZeroError } from "./monthly-history";
import type { CapacityRule } from "./rule";

/** Asks for the capacity to be derived from the year's own use. */
export interface Estimate {
  readonly chooseCategory: CategoryChoice;
  /** Replaces the list's rounding step. */
  readonly step?: Exact;
  /** The step is then in kW, and otherwise in the list's own unit. */
  readonly stepHasUnit?: boolean;
}

/** A year's use says nothing of its days, so a daily method gives way to the whole year over the user's hours. */
function monthlyStandIn(list: PriceList, estimate: Estimate): [MonthlyMethod, CapacityRule] {
  const method = derivingMethod(list);
  const rule = list.capacityRule;
  if (method.basis === "months") return [method, rule];
  if (attempt(() => estimate.chooseCategory(rule)) instanceof FjvError) {
    throw refusal(
      `Effekten sätts med ${rule.method} ur dygnsvärden. För att uppskatta den ur ett års förbrukning behövs kategori som timmar (100–8 784), till exempel val "kategori=2200". Eller ange effekten.`,
      { problem: "missing", field: "kategori", option: "kategori=2200" },
    );
  }
  return [categoryHours, { ...rule, months: ALL_MONTHS }];
}

export function estimateCapacity(
  list: PriceList,
  use: YearUse,
  estimate: Estimate,
  allowZeros: boolean,
): Derivation {
  const [method, own] = monthlyStandIn(list, estimate);
  const rule = estimate.step ? { ...own, step: inListUnit(list, estimate.step, estimate.stepHasUnit) } : own;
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
  const periods = [{ months, normalUse: sumOver(use.months, rule.months) }];
  return derive(rule, periods, method.find(rule, periods, estimate.chooseCategory));
}
