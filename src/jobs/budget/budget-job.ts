import { yearTotal, type YearCost } from "../../engine/billing/year-cost";
import { FjvError } from "../../engine/error";
import { Exact } from "../../engine/exact";
import { WEATHER_YEARS } from "../../engine/scenario/weather-year";
import { readBudgetPortfolio, sumBudget, type Budget } from "../../functions/budget/calculation";
import { priceRow } from "../../functions/portfolio/calculation";
import { portfolioHeader, portfolioRow } from "../../functions/portfolio/result";
import { emptyRow } from "../../functions/shared/cells";
import { mapInSteps, stretch, type Steps } from "../../input/steps";
import type { Range } from "../../input/values/cell";
import { writeListTables } from "../networks/list-tables";
import { describeUnpriced, type UnpricedRow } from "../networks/unpriced-row";
import type { BudgetInputs, PlacedBuilding } from "./budget-form";

/** Only so many buildings are followed up month by month, and only their years are kept. */
export const MOST_FOLLOWED = 25;

export interface BuildingCost {
  readonly building: PlacedBuilding;
  readonly use: Exact;
  readonly total: Exact;
  readonly comment: string;
  readonly cost?: YearCost;
}

export interface BudgetOutcome {
  readonly inputs: BudgetInputs;
  readonly budget: Budget;
  /** A warm and a cold year. */
  readonly weather: readonly { readonly name: string; readonly scale: Exact; readonly budget: Budget }[];
  /** As PORTFOLJ returns it. */
  readonly table: Range;
  readonly priced: readonly BuildingCost[];
  readonly unpriced: readonly UnpricedRow[];
}

export const budgetTotal = ({ months }: Budget): Exact =>
  Exact.sum(months.flatMap(({ components }) => Object.values(components)));

export function* budgetJob(inputs: BudgetInputs): Steps<BudgetOutcome> {
  const { customers, year, tariffs, basis, options } = inputs;
  const portfolio = readBudgetPortfolio(
    customers.rows,
    year,
    writeListTables(tariffs.flatMap(({ versions }) => versions)),
    options,
  );
  const buildings = new Map(inputs.buildings.map((building) => [building.rows[0].number, building]));
  const header = portfolioHeader(basis);
  const priced: BuildingCost[] = [];
  const unpriced: UnpricedRow[] = [];

  const steps = mapInSteps(portfolio.customers.rows, (row) => {
    const building = buildings.get(row.number);
    if (row.kind !== "data" || !building) return emptyRow(header, row.comment);
    const result = priceRow(portfolio, row);
    if (result instanceof FjvError) {
      const reason = describeUnpriced(
        inputs.table.source,
        row,
        result,
        building.asked.map(({ name }) => name),
      );
      unpriced.push({ name: building.name, reason });
    } else {
      const { cost, comment } = result;
      priced.push({
        building,
        use: cost.request.use.total,
        total: yearTotal(cost, basis),
        comment,
        cost: priced.length < MOST_FOLLOWED ? cost : undefined,
      });
    }
    return portfolioRow(portfolio.customers.nameOf(row), result, basis);
  });
  const table = [header, ...(yield* stretch(steps, 0, 0.25))];
  const budget = yield* stretch(sumBudget(portfolio, basis), 0.25, 0.5);
  const weather: BudgetOutcome["weather"][number][] = [];
  for (const [index, { name, scale }] of WEATHER_YEARS.entries()) {
    const scaled = sumBudget({ ...portfolio, terms: { ...portfolio.terms, scale } }, basis);
    weather.push({ name, scale, budget: yield* stretch(scaled, 0.5 + index / 4, 0.75 + index / 4) });
  }
  return { inputs, budget, weather, table, priced, unpriced };
}
