import type { Statement } from "../../engine/billing/statement";
import { yearByMonth } from "../../engine/billing/year-by-month";
import type { YearCost } from "../../engine/billing/year-cost";
import { dayOf, yearOf, type Day } from "../../engine/calendar";
import type { Exact } from "../../engine/exact";
import { pricePerMWh, revenueOf } from "../../engine/scenario/outcome";
import { titleOf } from "../../engine/tariff/price-list";
import { calculateYear, specify } from "../../functions/year/calculation";
import type { Steps } from "../../input/steps";
import { describeAges } from "../price-lists/list-age";
import { costByMonth, type ChartData } from "../shared/chart";
import { compareWithOthers, type ComparedList } from "./list-comparison";
import { findWorth, type Worth } from "./marginal-worth";
import { yearArguments, type YearInputs } from "./year-inputs";

export interface YearResult {
  readonly inputs: YearInputs;
  readonly year?: number;
  readonly total: Exact;
  readonly perMWh?: Exact;
  /** The names of the lists that price it. */
  readonly lists: readonly string[];
  /** What to say if the prices are older than the year. */
  readonly age?: string;
  readonly statement: Statement;
  readonly worth: readonly Worth[];
  readonly months: ChartData;
  readonly others: readonly ComparedList[];
}

/** The answer itself says this, so the notes under it do not. */
const ABOUT_AGE = /^Prislistan (kan vara inaktuell|saknar datum)/;

function yearAsked({ settings = [] }: YearInputs): number | undefined {
  const given = settings.find(({ key }) => key === "år")?.value;
  return given === undefined ? undefined : Number(given);
}

/** The end of the year asked for, or else of the months' year or the present one. */
function lastDayPriced({ request }: YearCost, year: number | undefined): Day {
  const { firstMonth } = request.use;
  const measured = firstMonth === undefined ? 0 : yearOf(firstMonth + 11);
  return dayOf(year ?? Math.max(measured, new Date().getFullYear()), 11, 31);
}

export function* runYear(inputs: YearInputs): Steps<YearResult> {
  const [list, use, capacity, flow, basis, options] = yearArguments(inputs);
  const cost = calculateYear(list, use, capacity, flow, options);
  yield 0.5;
  const revenue = revenueOf(cost, basis);
  const year = yearAsked(inputs);
  const age = describeAges([cost.list], lastDayPriced(cost, year))?.brief;
  const statement = specify(cost, basis);
  return {
    inputs,
    year,
    total: revenue.total,
    perMWh: pricePerMWh(revenue),
    lists: [...new Set(cost.priced.map(({ slice }) => titleOf(slice.list)))],
    age,
    statement: { ...statement, notes: statement.notes.filter(({ text }) => !age || !ABOUT_AGE.test(text)) },
    worth: findWorth(cost, { year }, basis),
    months: costByMonth(yearByMonth(cost, basis)),
    others: compareWithOthers(use, inputs),
  };
}
