import type { UseChange } from "../../engine/billing/base-load";
import { daysSupplied } from "../../engine/billing/supply";
import {
  amountsByMonth,
  MonthlyTotals,
  type MonthAmounts,
  type MonthCost,
} from "../../engine/billing/year-by-month";
import { FjvError } from "../../engine/error";
import { Exact } from "../../engine/exact";
import type { VatBasis } from "../../engine/vat";
import { measureKeys } from "../../input/measures/read-measures";
import { ROWS_PER_STEP, type Steps } from "../../input/steps";
import type { Doubts } from "../../input/table/doubts";
import type { Row } from "../../input/table/table";
import { singleCell } from "../../input/values/argument";
import type { Argument, Cell } from "../../input/values/cell";
import { option, readOptions, type Options } from "../../input/values/options";
import {
  PORTFOLIO_OPTIONS,
  portfolioWith,
  priceRow,
  type Portfolio,
  type PricedRow,
} from "../portfolio/calculation";
import { listsAtHand } from "../shared/list-range";
import { NETWORK_RISE_OPTIONS } from "../shared/network-rises";
import { readBaseLoad, readChangeShare, readYear, readYearTerms, RISE_OPTIONS } from "../shared/year-terms";

/** Some rows, and what the first of them says. */
export interface RowCount {
  readonly count: number;
  readonly first?: { readonly row: number; readonly name: Cell; readonly text: string };
}

export interface Budget {
  readonly year: number;
  readonly scale?: Exact;
  readonly weather?: UseChange;
  /** From January. */
  readonly months: readonly MonthCost[];
  readonly priced: number;
  /** Of those priced: the customers whose dates cover a part of the year, and none of it. */
  readonly partYear: number;
  readonly away: number;
  readonly unpriced: RowCount;
  /** Priced, but with something to say. */
  readonly commented: RowCount;
  readonly doubts?: Doubts;
}

function readWeather(options: Options<"väder" | "baslast" | "förbrukning">): UseChange | undefined {
  const share = option(options, "väder", readChangeShare);
  const baseLoad = option(options, "baslast", readBaseLoad);
  if (share && options.förbrukning !== undefined)
    throw new FjvError(
      "Val väder och förbrukning går inte att kombinera. Behåll väder för att ändra uppvärmningen, eller förbrukning för att ändra allt.",
    );
  if (baseLoad && !share)
    throw new FjvError(
      'Val baslast används bara med väder. Lägg till exempelvis "väder=-10 %", eller ta bort baslast.',
    );
  return share && { part: "heating", share, baseLoad };
}

/** The keys of the functions that take the year as an argument. */
export const BUDGET_OPTIONS = [...PORTFOLIO_OPTIONS.filter((key) => key !== "år"), ...RISE_OPTIONS] as const;

export const readYearArgument = (year: Argument): number => readYear(singleCell(year, "År"), "År");

export function readBudgetPortfolio(
  customers: Argument,
  year: Argument,
  priceList: Argument,
  optionsArgument: Argument,
): Portfolio {
  const lists = listsAtHand(priceList);
  const options = readOptions(
    optionsArgument,
    ["per", ...BUDGET_OPTIONS, "förbrukning", "väder", "baslast"],
    [...NETWORK_RISE_OPTIONS, ...measureKeys(lists)],
  );
  const terms = {
    ...readYearTerms(options, readYearArgument(year)),
    scale: option(options, "förbrukning", (cell, name) => Exact.ONE.plus(readChangeShare(cell, name))),
    weather: readWeather(options),
  };
  return portfolioWith(customers, priceList, options, terms, lists);
}

/** One customer's part of a budget. */
export interface CustomerBudget extends PricedRow {
  /** From January, unrounded. BUDGET's cells are their sums, rounded once. */
  readonly months: readonly MonthAmounts[];
}

export function budgetRow(portfolio: Portfolio, row: Row, basis: VatBasis): CustomerBudget | FjvError {
  const priced = priceRow(portfolio, row);
  return priced instanceof FjvError
    ? priced
    : { ...priced, months: amountsByMonth(priced.cost.priced, basis) };
}

export function* sumBudget(portfolio: Portfolio, basis: VatBasis): Steps<Budget> {
  const { rows, nameOf } = portfolio.customers;
  const totals = new MonthlyTotals();
  const { year, scale, weather } = portfolio.terms;
  let [priced, partYear, away] = [0, 0, 0];
  let unpriced: RowCount = { count: 0 };
  let commented: RowCount = { count: 0 };
  for (const [index, row] of rows.entries()) {
    if (index % ROWS_PER_STEP === 0) yield index / rows.length;
    if (row.kind !== "data") continue;
    const withRow = ({ count, first }: RowCount, text: string): RowCount => ({
      count: count + 1,
      first: first ?? { row: row.number, name: nameOf(row), text },
    });
    const result = priceRow(portfolio, row);
    if (result instanceof FjvError) unpriced = withRow(unpriced, result.reason);
    else {
      priced++;
      totals.add(result.cost);
      const days = daysSupplied(result.cost.request.supply, year);
      if (days === "none") away++;
      else if (days !== "all") partYear++;
      if (result.comment) commented = withRow(commented, result.comment);
    }
  }
  const months = totals.months(basis);
  return {
    year: year as number,
    scale,
    weather,
    months,
    priced,
    partYear,
    away,
    unpriced,
    commented,
    doubts: portfolio.doubts,
  };
}
