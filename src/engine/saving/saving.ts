import { unroundedSum } from "../billing/slices";
import {
  capacityBilled,
  flowAtUse,
  isEstimate,
  planYear,
  priceYear,
  yearTotal,
  type YearCost,
  type YearRequest,
  type YearTerms,
} from "../billing/year-cost";
import type { YearFlow, YearUse } from "../billing/year-use";
import { inListUnit } from "../capacity/billed-capacity";
import { canDerive, isDaily, type Derivation } from "../capacity/derivation";
import { estimateCapacity, type Estimate } from "../capacity/estimate";
import { rescaleCapacity } from "../capacity/rescale";
import { toKilowatts } from "../capacity/rule";
import type { Measures } from "../charges/measures";
import { attempt, FjvError, within } from "../error";
import { Exact } from "../exact";
import { byComponent, type Component } from "../tariff/price";
import type { PriceHistory } from "../tariff/price-history";
import type { Level, PriceList } from "../tariff/price-list";
import type { VatBasis } from "../vat";
import { lagIn, type Lag } from "./lag";

/** What a building is like after a measure. What is absent follows from the use. */
export interface Improved extends Pick<YearRequest, "capacityHasUnit"> {
  readonly use: YearUse;
  readonly capacity?: Exact;
  readonly keepsCapacity?: boolean;
  readonly flow?: YearFlow;
  readonly measures: Measures;
}

export interface SavingPlan {
  readonly history: PriceHistory;
  readonly before: YearRequest;
  readonly after: Improved;
  /** `year` is the first year's. */
  readonly terms: YearTerms;
  /** Gives the category and the step, also where the capacity is given. */
  readonly estimate: Estimate;
}

export interface SavingSide {
  readonly cost: YearCost;
  readonly total: Exact;
  /** As billed, after the list's minimum. Absent on a list without a capacity fee. */
  readonly kilowatts?: Exact;
  readonly level: Level;
}

export interface SavingYear {
  readonly before: SavingSide;
  readonly after: SavingSide;
  /** The cost before less the cost after. They are rounded apart from the total, and may miss it by öre. */
  readonly components: Readonly<Record<Component, Exact>>;
  readonly total: Exact;
  /** Set where the capacity follows the use. */
  readonly lag?: Lag;
  /** Where the capacity before was derived from the use. */
  readonly derivation?: Derivation;
}

type Capacity = Pick<YearRequest, "capacity" | "capacityHasUnit">;

/** Both years are priced on the same lists, whatever the dates of their months. */
const undated = (use: YearUse): YearUse => ({ ...use, firstMonth: undefined });

function listOnNewYear({ history, before }: SavingPlan, terms: YearTerms): PriceList {
  const { usage } = planYear(history, { use: undated(before.use), allowZeros: true }, terms);
  return usage.months[0]?.time.list as PriceList;
}

/** The capacity billed today is derived once, and not again for each year. */
function deriveToday(plan: SavingPlan): Derivation | undefined {
  const { use, capacity, allowZeros } = plan.before;
  const list = isEstimate(capacity) ? listOnNewYear(plan, plan.terms) : undefined;
  return list?.needsCapacity ? estimateCapacity(list, use, plan.estimate, allowZeros) : undefined;
}

function laggedCapacity(plan: SavingPlan, list: PriceList, today: Capacity, ratio: Exact): Capacity {
  const { step, stepHasUnit } = plan.estimate;
  const rule = step ? { ...list.capacityRule, step: inListUnit(list, step, stepHasUnit) } : list.capacityRule;
  const moved = (given: Exact): Exact => {
    const own = inListUnit(list, given, today.capacityHasUnit);
    // Only a capacity at the minimum needs the estimate itself; for any other its ratio is enough.
    const unrounded =
      rule.minimum && !own.isAbove(rule.minimum)
        ? estimateCapacity(list, plan.before.use, plan.estimate, true).unrounded
        : Exact.ONE;
    return toKilowatts(
      rescaleCapacity(own, { rule, unrounded }, { rule, unrounded: unrounded.times(ratio) }),
      rule.unit,
    );
  };
  const { capacity } = today;
  if (!capacity || isEstimate(capacity)) return today;
  return {
    capacity: capacity instanceof Exact ? moved(capacity) : capacity.map((month) => month && moved(month)),
    capacityHasUnit: true,
  };
}

/** A month whose flow is unknown stays so, for the list to miss if it prices it. */
const flowAfter = ({ before, after }: SavingPlan): YearFlow | undefined =>
  after.flow ??
  (before.flow &&
    after.use.months.map((kWh, month) => {
      const volume = attempt(() => flowAtUse(before, month, kWh));
      return volume instanceof FjvError ? undefined : volume;
    }));

function sideOf(cost: YearCost, basis: VatBasis): SavingSide {
  const capacity = capacityBilled(cost);
  return {
    cost,
    total: yearTotal(cost, basis),
    kilowatts: capacity && toKilowatts(capacity, cost.list.capacityRule.unit),
    level: cost.priced.at(-1)?.slice.level as Level,
  };
}

/** What the measure saves in each year from its first, which is 0. */
export function savingByYear(plan: SavingPlan, basis: VatBasis): (yearsSince: number) => SavingYear {
  const { history, after } = plan;
  const derivation = deriveToday(plan);
  const inKilowatts = (figure: "value" | "unrounded"): Capacity =>
    derivation
      ? { capacity: toKilowatts(derivation[figure], derivation.rule.unit), capacityHasUnit: true }
      : { capacity: plan.before.capacity, capacityHasUnit: plan.before.capacityHasUnit };
  const today = inKilowatts("value");
  const before = { ...plan.before, ...today, use: undated(plan.before.use) };
  const improved = { ...before, use: undated(after.use), flow: flowAfter(plan), measures: after.measures };

  return (yearsSince) => {
    const terms = { ...plan.terms, year: plan.terms.year && plan.terms.year + yearsSince };
    const list = listOnNewYear(plan, terms);
    const follows = !after.capacity && !after.keepsCapacity && canDerive(list) && !isDaily(list.capacityRule);
    const lag = follows
      ? lagIn(list.capacityRule, before.use.months, after.use.months, yearsSince)
      : undefined;
    const was = priceYear(history, before, terms);
    const becomes = within("Efter åtgärden", () => {
      const capacity = after.capacity
        ? { capacity: after.capacity, capacityHasUnit: after.capacityHasUnit }
        : lag && !lag.ratio.equals(Exact.ONE)
          ? laggedCapacity(plan, list, inKilowatts("unrounded"), lag.ratio)
          : today;
      return priceYear(history, { ...improved, ...capacity }, terms);
    });
    const [first, second] = [sideOf(was, basis), sideOf(becomes, basis)];
    return {
      before: first,
      after: second,
      components: byComponent((component) =>
        unroundedSum(was.priced, basis, component)
          .minus(unroundedSum(becomes.priced, basis, component))
          .round(2),
      ),
      total: first.total.minus(second.total),
      lag,
      derivation,
    };
  };
}
