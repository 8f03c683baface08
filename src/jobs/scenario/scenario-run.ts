import { yearTotal } from "../../engine/billing/year-cost";
import { FjvError } from "../../engine/error";
import { Exact } from "../../engine/exact";
import {
  outcomeOf,
  relativeChangeOf,
  revenueOf,
  type Comparison,
  type Outcome,
} from "../../engine/scenario/outcome";
import { WEATHER_YEARS } from "../../engine/scenario/weather-year";
import { counted } from "../../engine/swedish";
import type { PriceList } from "../../engine/tariff/price-list";
import { tariffName } from "../../engine/tariff/tariffs";
import type { VatBasis } from "../../engine/vat";
import { priceRow, type Portfolio } from "../../functions/portfolio/calculation";
import {
  readNewLists,
  readScenarioPortfolio,
  repriceRow,
  withUseScaled,
  type CapacityChange,
  type Proposal,
} from "../../functions/portfolio/repricing";
import { scenarioHeader, scenarioRow } from "../../functions/portfolio/result";
import { emptyRow } from "../../functions/shared/cells";
import { withDoubts } from "../../functions/shared/doubts";
import { attemptSteps, mapInSteps, stretch, type Steps } from "../../input/steps";
import { dataRows, type Row } from "../../input/table/table";
import type { Range } from "../../input/values/cell";
import { textOf } from "../../input/values/text";
import { describeAges, type ListAges } from "../price-lists/list-age";
import { hasLeftBy, nameReader } from "../shared/customer-base";
import { addressIn } from "../shared/faults";
import { describeUnpriced, wordForPane, type UnpricedRow } from "../shared/unpriced-row";
import { settingsText } from "../sheets/settings";
import { titleOfNew } from "./new-lists";
import { propose, type Proposed } from "./proposal";
import type { Recipe } from "./recipe";
import type { Failed, ScenarioInput } from "./scenario-input";
import { typicalCosts, type TypicalCost } from "./typical-customers";

export interface CustomerChange extends Comparison {
  readonly row: Row;
  readonly name: string;
  /** The list that the customer is on, and the one that it gets. */
  readonly from: PriceList;
  readonly to: PriceList;
  readonly capacity: CapacityChange;
  /** The change as a share, to a hundredth of a per cent, so that öre roundings rank nobody. */
  readonly share?: number;
}

export interface NetworkOutcome {
  readonly from: string;
  readonly to: string;
  readonly customers: number;
  readonly outcome: Outcome;
}

export interface WeatherOutcome {
  readonly name: string;
  readonly change: Exact;
  readonly before: Exact;
  readonly after: Exact;
}

/** What one alternative does. */
export interface Scenario extends Proposed {
  readonly recipe: Recipe;
  /** As SCENARIO returns it. */
  readonly table: Range;
  readonly priced: readonly CustomerChange[];
  readonly unpriced: readonly UnpricedRow[];
  readonly doubts: string;
  readonly outcome: Outcome;
  readonly networks: readonly NetworkOutcome[];
  readonly weather: readonly WeatherOutcome[];
  readonly typical: readonly TypicalCost[];
  /** The customers whose delivery ends before the change. They count as a whole year. */
  readonly leaving: number;
}

export interface Scenarios {
  readonly input: ScenarioInput;
  readonly scenarios: readonly Scenario[];
  readonly failed: readonly Failed[];
  readonly ages?: ListAges;
}

export const RANK_DECIMALS = 4;

function sumByNetwork(priced: readonly CustomerChange[]): NetworkOutcome[] {
  const groups = new Map<PriceList, CustomerChange[]>();
  for (const customer of priced) {
    if (!groups.has(customer.from)) groups.set(customer.from, []);
    groups.get(customer.from)?.push(customer);
  }
  return [...groups]
    .map(([from, customers]) => ({
      from: tariffName(from),
      to: titleOfNew(customers[0]?.to ?? from),
      customers: customers.length,
      outcome: outcomeOf(customers),
    }))
    .sort((a, b) => a.from.localeCompare(b.from, "sv"));
}

function* priceWeather(
  portfolio: Portfolio,
  proposal: Proposal,
  rows: readonly Row[],
  basis: VatBasis,
): Steps<WeatherOutcome[]> {
  const years: WeatherOutcome[] = [];
  for (const [index, { name, scale }] of WEATHER_YEARS.entries()) {
    const scaled = withUseScaled(portfolio, scale);
    let [before, after] = [Exact.ZERO, Exact.ZERO];
    const steps = mapInSteps(rows, (row) => {
      const costs = repriceRow(scaled, row, proposal);
      if (costs instanceof FjvError) throw costs;
      [before, after] = [
        before.plus(yearTotal(costs.before, basis)),
        after.plus(yearTotal(costs.after, basis)),
      ];
    });
    yield* stretch(steps, index / WEATHER_YEARS.length, (index + 1) / WEATHER_YEARS.length);
    years.push({ name, change: scale.minus(Exact.ONE), before, after });
  }
  return years;
}

const openPortfolio = (input: ScenarioInput, newLists?: Range): Portfolio =>
  readScenarioPortfolio(input.customers.rows, input.lists.table.rows, settingsText(input), newLists);

function* revenueToday(input: ScenarioInput, { lists }: Recipe): Steps<Exact> {
  const portfolio = openPortfolio(input, lists.rows);
  const costs = yield* mapInSteps(dataRows(portfolio.customers), (row) => priceRow(portfolio, row));
  return Exact.sum(
    costs.flatMap((each) => (each instanceof FjvError ? [] : yearTotal(each.cost, input.basis))),
  );
}

const cannotMeetGoals = (customer: string, reason: string): FjvError =>
  new FjvError(`Målen kräver att alla kunder går att räkna. ${customer}: ${reason}`);

/** A row that stops a proposal, in the pane's words. */
function asRowFault({ customers, asked }: ScenarioInput, fault: FjvError): FjvError {
  const { row, column } = fault.fields;
  const [, name, cause] = /^Kunder, rad \d+ \("(.*?)"\): (.*)$/s.exec(fault.reason) ?? [];
  if (!cause) return fault;
  const reason = wordForPane(
    new FjvError(cause, fault.kind, fault.fields),
    asked.map((each) => each.name),
  );
  const address = addressIn(customers, row, column);
  return cannotMeetGoals(name || `Rad ${row}`, address ? `${reason} Se ${address}.` : reason);
}

function* runScenario(input: ScenarioInput, recipe: Recipe): Steps<Scenario> {
  const { basis, start } = input;
  const proposed = yield* attemptSteps(
    stretch(
      propose(input, recipe, () => revenueToday(input, recipe)),
      0,
      0.4,
    ),
  );
  if (proposed instanceof FjvError) throw asRowFault(input, proposed);
  const portfolio = openPortfolio(input, proposed.newLists);
  const { customers } = portfolio;
  const proposal = readNewLists(proposed.newLists, portfolio);
  const header = scenarioHeader(basis);
  const asked = input.asked.map(({ name }) => name);
  const nameOf = nameReader(input.customers, customers);
  const priced: CustomerChange[] = [];
  const unpriced: UnpricedRow[] = [];

  const steps = mapInSteps(customers.rows, (row) => {
    if (row.kind !== "data") return emptyRow(header, row.comment);
    const name = nameOf(row) || `Rad ${row.number}`;
    const costs = repriceRow(portfolio, row, proposal);
    if (costs instanceof FjvError)
      unpriced.push({ name, reason: describeUnpriced(input.customers, row, costs, asked) });
    else {
      const amounts = { before: revenueOf(costs.before, basis), after: revenueOf(costs.after, basis) };
      const share = relativeChangeOf(amounts)?.round(RANK_DECIMALS).toNumber();
      priced.push({
        row,
        name,
        from: costs.before.list,
        to: costs.after.list,
        capacity: costs.capacity,
        ...amounts,
        share,
      });
    }
    return scenarioRow(customers.nameOf(row), costs, basis);
  });
  const table = withDoubts([header, ...(yield* stretch(steps, 0.4, 0.6))], portfolio.doubts);
  // With `lista=`, PRISFORSLAG takes a row without a list for that network's.
  if (recipe.goals && unpriced[0]) throw cannotMeetGoals(textOf(unpriced[0].name), unpriced[0].reason);
  if (priced.length === 0)
    throw new FjvError(
      `Ingen kund går att räkna. ${unpriced[0] ? `${textOf(unpriced[0].name)}: ${unpriced[0].reason}` : "Tabellen behöver en rad per kund."}`,
    );
  const rows = priced.map(({ row }) => row);
  return {
    ...proposed,
    recipe,
    table,
    priced,
    unpriced,
    doubts: portfolio.doubts?.comment ?? "",
    outcome: outcomeOf(priced),
    networks: sumByNetwork(priced),
    weather: yield* stretch(priceWeather(portfolio, proposal, rows, basis), 0.6, 1),
    typical: typicalCosts(input.lists, proposed.newLists),
    leaving: rows.filter((row) => hasLeftBy(customers, row, start)).length,
  };
}

export function* runScenarios(input: ScenarioInput): Steps<Scenarios> {
  const { recipes, lists, today } = input;
  const scenarios: Scenario[] = [];
  const failed = [...input.failed];
  for (const [at, recipe] of recipes.entries()) {
    const steps = stretch(runScenario(input, recipe), at / recipes.length, (at + 1) / recipes.length);
    const scenario = yield* attemptSteps(steps);
    if (scenario instanceof FjvError) failed.push({ name: recipe.alternative.name, fault: scenario });
    else scenarios.push(scenario);
  }
  return {
    input,
    scenarios,
    failed,
    ages: describeAges(
      lists.networks.map(({ list }) => list),
      today,
    ),
  };
}

export const describeLeaving = (scenario: Scenario | undefined): string | undefined =>
  scenario?.leaving
    ? `${counted(scenario.leaving, "kund", "kunder")} har ett slutdatum före ändringen, men räknas med ett helt år.`
    : undefined;
