import { priceYear, type YearCost, type YearRequest, type YearTerms } from "../../engine/billing/year-cost";
import { yearComments } from "../../engine/billing/year-notes";
import { attempt, type FjvError } from "../../engine/error";
import { newestOf, type PriceHistory } from "../../engine/tariff/price-history";
import type { PriceList } from "../../engine/tariff/price-list";
import { readCustomers, type CustomerTable } from "../../input/customers/customers";
import { measureKeys, measureReader } from "../../input/measures/read-measures";
import { YEAR_OPTIONS, yearOptionsOf } from "../../input/months/year-options";
import type { Row } from "../../input/table/table";
import { readChoice } from "../../input/values/argument";
import type { Argument } from "../../input/values/cell";
import { option, readOptions, type Options } from "../../input/values/options";
import { listsAtHand } from "../shared/list-range";
import type { PickedList } from "../shared/pick-tariff";
import { rowLists } from "../shared/row-lists";
import { readYearTerms, TERM_OPTIONS } from "../shared/year-terms";

export const PORTFOLIO_OPTIONS = [...YEAR_OPTIONS, "effekt", ...TERM_OPTIONS] as const;

export interface Portfolio {
  readonly customers: CustomerTable;
  readonly terms: YearTerms;
  readonly listOf: (row: Row) => PickedList;
  readonly requestOf: (row: Row, list: PriceList) => YearRequest;
}

/** A customer's year, with what its row should say. */
export interface PricedRow {
  readonly cost: YearCost;
  readonly comment: string;
}

export function portfolioWith(
  customersArgument: Argument,
  priceList: Argument,
  options: Options<string>,
  terms: YearTerms,
  lists: readonly PriceList[],
): Portfolio {
  void lists;
  const estimatesMissing =
    option(options, "effekt", (cell, name) => readChoice(cell, name, { uppskatta: [] })) !== undefined;
  const customers = readCustomers(customersArgument, { ...yearOptionsOf(options), estimatesMissing });
  const measuresOf = measureReader(options);
  return {
    customers,
    terms,
    listOf: rowLists(customers, priceList, options.lista, terms.year !== undefined),
    requestOf: (row) => ({ ...customers.requestOf(row), measures: measuresOf() }),
  };
}

/** `proposed` is a scenario's new list, whose measures the table may hold too. */
export function readPortfolio(
  customers: Argument,
  priceList: Argument,
  optionsArgument: Argument,
  proposed?: Argument,
): Portfolio {
  const lists = listsAtHand(priceList, proposed);
  const options = readOptions(optionsArgument, PORTFOLIO_OPTIONS, measureKeys(lists));
  return portfolioWith(customers, priceList, options, readYearTerms(options), lists);
}

export function joinComments(comments: readonly (string | undefined)[]): string {
  let text = "";
  for (const comment of comments) if (comment) text = text ? `${text} ${comment}` : comment;
  return text;
}

/** A scenario keeps to the newest version unless a year is given, so that dated months do not hide a change. */
export const forScenario = (history: PriceHistory, { year }: YearTerms): PriceHistory =>
  year === undefined && history.length > 1 ? [newestOf(history)] : history;

export function priceOn(portfolio: Portfolio, row: Row, history: PriceHistory): YearCost {
  return priceYear(history, portfolio.requestOf(row, newestOf(history)), portfolio.terms);
}

export const rowComment = (portfolio: Portfolio, row: Row, cost: YearCost): string =>
  joinComments([portfolio.listOf(row).fallback, ...yearComments(cost)]);

export const priceRow = (portfolio: Portfolio, row: Row): PricedRow | FjvError =>
  attempt(() => {
    const cost = priceOn(portfolio, row, portfolio.listOf(row).history);
    return { cost, comment: rowComment(portfolio, row, cost) };
  });
