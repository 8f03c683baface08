import type { Cell, Range } from "../../input/values/cell";
import { readComponent, readTarget } from "../../input/values/change";
import { stretch, type Steps } from "../../input/steps";
import { yearTotal } from "../../engine/billing/year-cost";
import { FjvError, within } from "../../engine/error";
import { Exact } from "../../engine/exact";
import { outcomeOf, revenueOf, type Comparison, type Outcome } from "../../engine/scenario/outcome";
import { WEATHER_YEARS } from "../../engine/scenario/weather-year";
import type { VatBasis } from "../../engine/vat";
import { FJV } from "../../functions";
import { priceRow, readPortfolio, type Portfolio } from "../../functions/portfolio/calculation";
import { readNewLists, repriceRow } from "../../functions/portfolio/repricing";
import { targetShare } from "../../functions/portfolio/target";
import { pickList } from "../../functions/shared/price-list";
import { emptyRow } from "../../functions/shared/cells";
import { scenarioHeader, scenarioRow } from "../../functions/portfolio/result";
import { listArgument, type ListSource, type TableSource } from "../sheets/sources";
import { mapInSteps } from "../ui/task";

/** The arguments of one JUSTERA. */
export interface PriceChange {
  readonly label: string;
  readonly post: string;
  readonly months: string | null;
  readonly change: string | number;
}

/** Reached by one post, after the other changes. */
export interface Target {
  readonly post: string;
  /** Absent for an unchanged revenue. */
  readonly revenue?: string | number;
}

export interface ScenarioInputs {
  readonly list: ListSource;
  readonly customers: TableSource;
  readonly changes: readonly PriceChange[];
  readonly target?: Target;
  readonly basis: VatBasis;
  readonly options: string;
}

export interface CustomerChange extends Comparison {
  readonly name: Cell;
}

export interface WeatherOutcome {
  readonly name: string;
  before: Exact;
  after: Exact;
}

export interface Scenario {
  readonly inputs: ScenarioInputs;
  readonly newList: Range;
  readonly reached?: { readonly revenue: Exact; readonly share: Exact };
  /** As SCENARIO returns it. */
  readonly table: Range;
  readonly priced: readonly CustomerChange[];
  readonly unpriced: readonly { readonly name: Cell; readonly reason: string }[];
  readonly outcome: Outcome;
  readonly weather: readonly WeatherOutcome[];
}

function* currentRevenue(portfolio: Portfolio, basis: VatBasis): Steps<Exact> {
  const totals = yield* mapInSteps(portfolio.customers.rows, (row) => {
    const cost = row.kind === "data" ? priceRow(portfolio, row) : undefined;
    return !cost || cost instanceof FjvError ? Exact.ZERO : yearTotal(cost.cost, basis);
  });
  return Exact.sum(totals);
}

/** Each step goes through JUSTERA's table, as in the sheet, so that both give the same figures. */
function* changedList(
  portfolio: Portfolio,
  inputs: ScenarioInputs,
): Steps<Pick<Scenario, "newList" | "reached">> {
  const { list, changes, target, basis } = inputs;
  const changed = changes.reduce(
    (table, { label, post, change, months }) => within(label, () => FJV.JUSTERA(table, post, change, months)),
    FJV.PRISLISTA(listArgument(list)),
  );
  if (!target) return { newList: changed };
  const revenue =
    target.revenue === undefined
      ? yield* stretch(currentRevenue(portfolio, basis), 0, 0.5)
      : readTarget(target.revenue);
  const base = pickList(changed, undefined, { isDated: false });
  const share = yield* stretch(
    targetShare({ ...portfolio, listOf: () => base }, revenue, readComponent(target.post), basis),
    0.5,
    1,
  );
  const asPercent = `${share.times(Exact.of(100)).toNumber().toPrecision(15)} %`;
  return { newList: FJV.JUSTERA(changed, target.post, asPercent), reached: { revenue, share } };
}

export function* scenarioJob(inputs: ScenarioInputs): Steps<Scenario> {
  const { basis } = inputs;
  const portfolio = readPortfolio(inputs.customers.rows, listArgument(inputs.list), inputs.options);
  const start = inputs.target ? 0.3 : 0;
  const { newList, reached } = yield* stretch(changedList(portfolio, inputs), 0, start);
  const proposed = readNewLists(newList, portfolio);
  const header = scenarioHeader(basis);
  const priced: CustomerChange[] = [];
  const unpriced: Scenario["unpriced"][number][] = [];
  const weather = WEATHER_YEARS.map(({ name }) => ({ name, before: Exact.ZERO, after: Exact.ZERO }));

  const steps = mapInSteps(portfolio.customers.rows, (row) => {
    if (row.kind !== "data") return emptyRow(header);
    const given = portfolio.customers.nameOf(row);
    const name = given === "" ? `Rad ${row.number}` : given;
    const costs = repriceRow(portfolio, row, proposed);
    if (costs instanceof FjvError) unpriced.push({ name, reason: costs.reason });
    else {
      priced.push({ name, before: revenueOf(costs.before, basis), after: revenueOf(costs.after, basis) });
      WEATHER_YEARS.forEach(({ scale }, index) => {
        const [year, scaled] = [
          weather[index] as WeatherOutcome,
          repriceRow({ ...portfolio, terms: { scale } }, row, proposed),
        ];
        for (const key of ["before", "after"] as const)
          if (!(scaled instanceof FjvError)) year[key] = year[key].plus(yearTotal(scaled[key], basis));
      });
    }
    return scenarioRow(given, costs, basis);
  });
  const table = [header, ...(yield* stretch(steps, start, 1))];
  return { inputs, newList, reached, table, priced, unpriced, outcome: outcomeOf(priced), weather };
}
