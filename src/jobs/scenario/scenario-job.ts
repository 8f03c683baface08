import { yearTotal } from "../../engine/billing/year-cost";
import { dayOf } from "../../engine/calendar";
import { measuresNeeded } from "../../engine/charges";
import { FjvError } from "../../engine/error";
import { Exact } from "../../engine/exact";
import { outcomeOf, revenueOf, type Comparison, type Outcome } from "../../engine/scenario/outcome";
import { WEATHER_YEARS } from "../../engine/scenario/weather-year";
import { tariffName } from "../../engine/tariff/tariffs";
import type { VatBasis } from "../../engine/vat";
import type { Portfolio } from "../../functions/portfolio/calculation";
import {
  readNewLists,
  readScenarioPortfolio,
  repriceRow,
  type CapacityChange,
  type Proposal,
} from "../../functions/portfolio/repricing";
import { scenarioHeader, scenarioRow } from "../../functions/portfolio/result";
import { emptyRow } from "../../functions/shared/cells";
import { mapInSteps, stretch, type Steps } from "../../input/steps";
import { dataRows, type Row } from "../../input/table/table";
import type { Cell, Range } from "../../input/values/cell";
import { writeListTables } from "../networks/list-tables";
import { describeUnpriced, type UnpricedRow } from "../networks/unpriced-row";
import { describeAges, type ListAges } from "../price-lists/list-age";
import { settingsText, type Settings } from "../sheets/settings";
import type { TableSource } from "../sheets/sources";
import type { ComparedLists } from "./compared-lists";
import { applyChanges, titleOfNew } from "./new-lists";
import { reachTarget, type Reached, type Target } from "./revenue-target";
import type { TypedChanges } from "./typed-change";

export interface ScenarioInputs extends TypedChanges, Settings {
  readonly customers: TableSource;
  readonly lists: ComparedLists;
  readonly target?: Target;
  readonly basis: VatBasis;
}

export interface CustomerChange extends Comparison {
  readonly row: Row;
  readonly name: Cell;
  /** The list that the customer is on, and the one that it gets, by name. */
  readonly from: string;
  readonly to: string;
  readonly capacity: CapacityChange;
}

export interface NetworkOutcome extends Pick<CustomerChange, "from" | "to"> {
  readonly customers: number;
  readonly outcome: Outcome;
}

export interface WeatherOutcome {
  readonly name: string;
  readonly before: Exact;
  readonly after: Exact;
}

export interface Scenario {
  readonly inputs: ScenarioInputs;
  readonly newLists: Range;
  readonly reached?: Reached;
  /** As SCENARIO returns it. */
  readonly table: Range;
  /** For each row of that table below its header, the list that a priced customer is on. */
  readonly rowNetworks: readonly string[];
  readonly priced: readonly CustomerChange[];
  readonly unpriced: readonly UnpricedRow[];
  readonly outcome: Outcome;
  readonly networks: readonly NetworkOutcome[];
  readonly weather: readonly WeatherOutcome[];
  readonly ages?: ListAges;
}

function sumByNetwork(priced: readonly CustomerChange[]): NetworkOutcome[] {
  const groups = new Map<string, CustomerChange[]>();
  for (const customer of priced) {
    if (!groups.has(customer.from)) groups.set(customer.from, []);
    groups.get(customer.from)?.push(customer);
  }
  return [...groups]
    .sort(([a], [b]) => a.localeCompare(b, "sv"))
    .map(([from, customers]) => ({
      from,
      to: customers[0]?.to ?? from,
      customers: customers.length,
      outcome: outcomeOf(customers),
    }));
}

function* priceWeather(
  portfolio: Portfolio,
  proposal: Proposal,
  rows: readonly Row[],
  basis: VatBasis,
): Steps<WeatherOutcome[]> {
  const years: WeatherOutcome[] = [];
  for (const [index, { name, scale }] of WEATHER_YEARS.entries()) {
    const scaled = { ...portfolio, terms: { ...portfolio.terms, scale } };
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
    years.push({ name, before, after });
  }
  return years;
}

export function* scenarioJob(inputs: ScenarioInputs): Steps<Scenario> {
  const { basis, lists, target } = inputs;
  const changed = applyChanges(lists, inputs);
  const portfolio = readScenarioPortfolio(
    inputs.customers.rows,
    writeListTables(lists.current),
    settingsText(inputs),
    changed,
  );
  const { customers } = portfolio;
  const start = target ? 0.4 : 0;
  const reached =
    target && (yield* stretch(reachTarget(portfolio, changed, { target, lists, basis }), 0, start));
  const newLists = reached?.newLists ?? changed;
  const proposal = readNewLists(newLists, portfolio);
  const measures = measuresNeeded([...lists.current, ...lists.proposed]).map(({ name }) => name);
  const header = scenarioHeader(basis);
  const priced: CustomerChange[] = [];
  const unpriced: UnpricedRow[] = [];

  const steps = mapInSteps(customers.rows, (row) => {
    if (row.kind !== "data") return emptyRow(header, row.comment);
    const given = customers.nameOf(row);
    const name = given === "" ? `Rad ${row.number}` : given;
    const costs = repriceRow(portfolio, row, proposal);
    if (costs instanceof FjvError)
      unpriced.push({ name, reason: describeUnpriced(inputs.customers, row, costs, measures) });
    else {
      const { before, after, capacity } = costs;
      const [from, to] = [tariffName(before.list), titleOfNew(after.list)];
      priced.push({
        row,
        name,
        from,
        to,
        capacity,
        before: revenueOf(before, basis),
        after: revenueOf(after, basis),
      });
    }
    return scenarioRow(given, costs, basis);
  });
  const table = [header, ...(yield* stretch(steps, start, 0.6))];
  if (dataRows(customers).length === 0)
    throw new FjvError("Tabellen har inga kunder. Hämta en tabell med en rad per kund.");
  const weather = yield* stretch(
    priceWeather(
      portfolio,
      proposal,
      priced.map(({ row }) => row),
      basis,
    ),
    0.6,
    1,
  );
  const networkAt = new Map(priced.map(({ row, from }) => [row, from]));
  const rowNetworks = customers.rows.map((row) => networkAt.get(row) ?? "");
  return {
    inputs,
    newLists,
    reached,
    table,
    rowNetworks,
    priced,
    unpriced,
    outcome: outcomeOf(priced),
    networks: sumByNetwork(priced),
    weather,
    ages: describeAges(lists.proposed, dayOf(lists.year, 11, 31)),
  };
}
