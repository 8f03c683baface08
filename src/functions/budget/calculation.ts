import { MonthlyTotals, type MonthCost } from "../../engine/billing/year-by-month";
import { FjvError } from "../../engine/error";
import { Exact } from "../../engine/exact";
import type { VatBasis } from "../../engine/vat";
import { measureKeys } from "../../input/measures/read-measures";
import { ROWS_PER_STEP, type Steps } from "../../input/steps";
import { singleCell } from "../../input/values/argument";
import type { Argument, Cell } from "../../input/values/cell";
import { readChange } from "../../input/values/change";
import { option, readOptions } from "../../input/values/options";
import { quote } from "../../input/values/text";
import { PORTFOLIO_OPTIONS, portfolioWith, priceRow, type Portfolio } from "../portfolio/calculation";
import { listsAtHand } from "../shared/list-range";
import { readYear, readYearTerms } from "../shared/year-terms";

/** Some rows, and what the first of them says. */
export interface RowCount {
  readonly count: number;
  readonly first?: { readonly row: number; readonly name: Cell; readonly text: string };
}

export interface Budget {
  readonly year: number;
  readonly scale?: Exact;
  /** From January. */
  readonly months: readonly MonthCost[];
  readonly priced: number;
  readonly unpriced: RowCount;
  /** Priced, but with something to say. */
  readonly commented: RowCount;
}

function readScale(cell: Cell, name: string): Exact {
  const change = readChange(cell, name);
  if ("share" in change && !change.share.isBelow(Exact.ONE.negated())) return Exact.ONE.plus(change.share);
  throw new FjvError(`${name} ${quote(cell)} går inte att använda. Ange en ändring i procent, som "-10 %".`);
}

export function readBudgetPortfolio(
  customers: Argument,
  year: Argument,
  priceList: Argument,
  optionsArgument: Argument,
): Portfolio {
  const lists = listsAtHand(priceList);
  const options = readOptions(
    optionsArgument,
    [...PORTFOLIO_OPTIONS.filter((key) => key !== "år"), "förbrukning"],
    measureKeys(lists),
  );
  const terms = {
    ...readYearTerms(options),
    year: readYear(singleCell(year, "År"), "År"),
    scale: option(options, "förbrukning", readScale),
  };
  return portfolioWith(customers, priceList, options, terms, lists);
}

export function* sumBudget(portfolio: Portfolio, basis: VatBasis): Steps<Budget> {
  const { rows, nameOf } = portfolio.customers;
  const totals = new MonthlyTotals();
  let priced = 0;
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
      if (result.comment) commented = withRow(commented, result.comment);
    }
  }
  const { year, scale } = portfolio.terms;
  return { year: year as number, scale, months: totals.months(basis), priced, unpriced, commented };
}
