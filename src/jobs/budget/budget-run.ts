import { raisedBy } from "../../engine/billing/price-rise";
import { civilDate, dayOf } from "../../engine/calendar";
import { toKilowatts } from "../../engine/capacity/rule";
import { attempt, FjvError } from "../../engine/error";
import { Exact } from "../../engine/exact";
import {
  buildingYear,
  byBuildingHeader,
  byBuildingRow,
  type BuildingYear,
} from "../../functions/budget/by-building";
import {
  budgetRow,
  readBudgetPortfolio,
  sumBudget,
  type Budget,
  type CustomerBudget,
} from "../../functions/budget/calculation";
import type { Portfolio } from "../../functions/portfolio/calculation";
import { emptyRow } from "../../functions/shared/cells";
import { withDoubts } from "../../functions/shared/doubts";
import { mapInSteps, stretch, type Steps } from "../../input/steps";
import type { Range } from "../../input/values/cell";
import { assumptionOptions } from "../buildings/assumptions";
import { unpricedBuilding } from "../buildings/building-page";
import { listsArgument, type Building } from "../buildings/buildings";
import { groupBy, sumOf, type Grouping } from "../buildings/subtotals";
import type { UnpricedRow } from "../shared/unpriced-row";
import { describeAges } from "../price-lists/list-age";
import { costByMonth, type ChartData } from "../shared/chart";
import { joinOptions } from "../workbook/corrections";
import type { BudgetInput } from "./budget-input";
import { lastYearOf, type LastYear } from "./last-year";

/** A warm and a cold year change the use above the base load by this much. */
export const WEATHER_SWING = Exact.ratio(1, 10);

/** What one month was budgeted on. */
export interface MonthBasis {
  readonly energy: Exact;
  readonly kilowatts?: Exact;
  readonly flow?: Exact;
}

export interface BuildingBudget extends BuildingYear {
  readonly building: Building;
  readonly basis: readonly MonthBasis[];
  readonly comment: string;
}

export interface PlanYear {
  readonly year: number;
  /** As BUDGET returns it for each building. */
  readonly table: Range;
  readonly priced: readonly BuildingBudget[];
  readonly unpriced: readonly UnpricedRow[];
  readonly total: Exact;
}

export interface BudgetResult {
  readonly input: BudgetInput;
  /** The budget year first. */
  readonly plan: readonly [PlanYear, ...PlanYear[]];
  /** All the buildings by month: as budgeted, in a warm year and in a cold one. */
  readonly byMonth: readonly [usual: Budget, warm: Budget, cold: Budget];
  readonly chart: ChartData;
  readonly grouping?: Grouping<BuildingBudget>;
  readonly lastYear?: LastYear;
  /** Why the invoices give no last year. */
  readonly lastYearFault?: string;
  /** Set where prices from an earlier year are used as they are. */
  readonly oldPrices?: string;
  /** Where lists do not reach the budget year: one that they all cover. */
  readonly betterYear?: number;
}

export const budgetTotal = ({ months }: Budget): Exact =>
  Exact.sum(months.flatMap(({ components }) => Object.values(components)));

/** A rise is the same for a whole network, so a list of buildings need not say it for each. */
export const withoutRise = (comment: string): string =>
  comment.replace(/Priserna är (?:höjda|sänkta) med [^.]*\. ?/g, "").trim();

/** A building without use in the year, such as one that is sold, would only thin out the figures per m². */
export const areaOf = ({ building, energy }: BuildingBudget): Exact | undefined =>
  energy.isZero() ? undefined : building.area;

/** Of the buildings that have an area. */
export function perArea(priced: readonly BuildingBudget[], figure: "total" | "energy"): Exact | undefined {
  const measured = priced.filter(areaOf);
  return measured.length > 0
    ? sumOf(measured, (each) => each[figure]).over(sumOf(measured, areaOf))
    : undefined;
}

function basisOf({ cost, months }: CustomerBudget): MonthBasis[] {
  const basis: MonthBasis[] = months.map(({ energy }) => ({ energy }));
  for (const { slice, charges } of cost.priced) {
    const kilowatts = slice.capacity && toKilowatts(slice.capacity, slice.list.capacityRule.unit);
    const pricesFlow = charges.some(({ price }) => price.unit.quantity === "m³");
    for (const part of slice.months) {
      const month = basis[part.measuredIn] as MonthBasis;
      const flow = pricesFlow ? attempt(() => slice.usage.flowIn(part)) : undefined;
      basis[part.measuredIn] = {
        ...month,
        kilowatts,
        flow: flow instanceof Exact ? flow.plus(month.flow ?? Exact.ZERO) : month.flow,
      };
    }
  }
  return basis;
}

function portfolioFor({ buildings, assumptions }: BudgetInput, year: number, more?: string): Portfolio {
  const options = joinOptions(more, assumptionOptions(assumptions), buildings.source.options);
  return readBudgetPortfolio(buildings.source.rows, year, listsArgument(buildings), options);
}

function* planYear(input: BudgetInput, year: number): Steps<PlanYear> {
  const {
    buildings,
    assumptions: { basis },
  } = input;
  const portfolio = portfolioFor(input, year);
  const byNumber = new Map(buildings.all.map((building) => [building.rows[0].number, building]));
  const header = byBuildingHeader("Fastighet", year, basis);
  const priced: BuildingBudget[] = [];
  const unpriced: UnpricedRow[] = [];
  const rows = yield* mapInSteps(portfolio.customers.rows, (row) => {
    const building = byNumber.get(row.number);
    if (row.kind !== "data" || !building) return emptyRow(header, row.comment);
    const budget = budgetRow(portfolio, row, basis);
    if (budget instanceof FjvError) unpriced.push(unpricedBuilding(buildings, building, budget));
    else
      priced.push({
        ...buildingYear(budget, basis),
        building,
        basis: basisOf(budget),
        comment: budget.comment,
      });
    return byBuildingRow(portfolio.customers.nameOf(row), budget, basis);
  });
  return {
    year,
    table: withDoubts([header, ...rows], portfolio.doubts),
    priced,
    unpriced,
    total: sumOf(priced, ({ total }) => total),
  };
}

/** The nearest year that every list in use covers, if the budget year is not one. */
function findBetterYear({ buildings, year }: BudgetInput): number | undefined {
  let [first, last] = [-Infinity, Infinity];
  for (const list of new Set(buildings.all.map((building) => building.list))) {
    if (list instanceof FjvError) continue;
    const [from, to] = [list.history[0]?.validFrom, list.history.at(-1)?.validTo];
    if (from !== undefined) first = Math.max(first, civilDate(from - 1).year + 1);
    if (to !== undefined) last = Math.min(last, civilDate(to + 1).year - 1);
  }
  return first <= last && (year < first || year > last) ? Math.min(Math.max(year, first), last) : undefined;
}

export function* runBudget(input: BudgetInput): Steps<BudgetResult> {
  const { year, years, assumptions } = input;
  const parts = years + 4;
  const part = <Result>(steps: Steps<Result>, at: number): Steps<Result> =>
    stretch(steps, at / parts, (at + 1) / parts);
  const first = yield* part(planYear(input, year), 0);
  const later: PlanYear[] = [];
  for (let at = 1; at < years; at++) later.push(yield* part(planYear(input, year + at), at));
  const inWeather = (swing?: Exact): Steps<Budget> =>
    sumBudget(portfolioFor(input, year, swing && `väder=${swing.toFixed(2)}`), assumptions.basis);
  const usual = yield* part(inWeather(), years);
  const warm = yield* part(inWeather(WEATHER_SWING.negated()), years + 1);
  const cold = yield* part(inWeather(WEATHER_SWING), years + 2);
  const lastYear = yield* part(lastYearOf(input), years + 3);
  const unraised = (usual.months.at(-1)?.lists ?? []).filter((list) => !raisedBy(list));
  return {
    input,
    plan: [first, ...later],
    byMonth: [usual, warm, cold],
    chart: costByMonth(usual.months.map(({ components }) => components)),
    grouping: groupBy(first.priced, input.groupBy),
    ...(lastYear instanceof FjvError ? { lastYearFault: lastYear.reason } : { lastYear }),
    oldPrices: describeAges(unraised, dayOf(year, 11, 31))?.full,
    betterYear: first.unpriced.length > 0 ? findBetterYear(input) : undefined,
  };
}
