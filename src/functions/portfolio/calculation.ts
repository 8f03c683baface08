import { daysSupplied, describeSupply } from "../../engine/billing/supply";
import { priceYear, type YearCost, type YearRequest, type YearTerms } from "../../engine/billing/year-cost";
import { yearComments } from "../../engine/billing/year-notes";
import { spreadUse } from "../../engine/billing/year-use";
import { attempt, FjvError } from "../../engine/error";
import { Exact } from "../../engine/exact";
import { TYPE_NAMES } from "../../engine/scenario/standard-customers";
import { newestOf, type PriceHistory } from "../../engine/tariff/price-history";
import type { PriceList } from "../../engine/tariff/price-list";
import { readCustomers, type CustomerTable } from "../../input/customers/customers";
import { measureKeys, measureReader, namedFields } from "../../input/measures/read-measures";
import { measureCells } from "../../input/months/month-figures";
import { YEAR_OPTIONS, yearOptionsOf } from "../../input/months/year-options";
import { TABLE_OPTIONS, type TableChoices } from "../../input/table/choices";
import type { Doubts } from "../../input/table/doubts";
import type { Row } from "../../input/table/table";
import { readChoice } from "../../input/values/argument";
import type { Argument } from "../../input/values/cell";
import { option, readOptions, type Options } from "../../input/values/options";
import { readChoicesWith } from "../shared/list-choices";
import { listsAtHand } from "../shared/list-range";
import { NETWORK_RISE_OPTIONS, readNetworkRises } from "../shared/network-rises";
import type { PickedList } from "../shared/pick-tariff";
import { rowLists } from "../shared/row-lists";
import { readYearTerms, TERM_OPTIONS } from "../shared/year-terms";

export const PORTFOLIO_OPTIONS = [...YEAR_OPTIONS, "effekt", ...TERM_OPTIONS, ...TABLE_OPTIONS] as const;

export interface Portfolio {
  readonly customers: CustomerTable;
  readonly options: Options<string>;
  /** About all the tables of the call. */
  readonly doubts?: Doubts;
  readonly terms: YearTerms;
  readonly listOf: (row: Row) => PickedList;
  /** A customer outside the year gets no use, whatever its row lacks, unless `needsUse`. */
  readonly requestOf: (row: Row, list: PriceList, needsUse?: boolean) => YearRequest;
}

/** A customer's year, with what its row should say. */
export interface PricedRow {
  readonly cost: YearCost;
  readonly comment: string;
}

const NO_USE = spreadUse(Exact.ZERO);

export function portfolioWith(
  customersArgument: Argument,
  priceList: Argument,
  options: Options<string>,
  terms: YearTerms,
  lists: readonly PriceList[],
  choices: TableChoices = readChoicesWith(lists, options),
): Portfolio {
  const named = namedFields(lists);
  const estimatesMissing =
    option(options, "effekt", (cell, name) => readChoice(cell, name, { uppskatta: [] })) !== undefined;
  const customers = readCustomers(
    customersArgument,
    { ...yearOptionsOf(options), estimatesMissing },
    choices,
  );
  const [measuresOf, cellsOf] = [measureReader(options), measureCells(named)];
  const listOf = rowLists(customers, priceList, options.lista, terms.year !== undefined);
  const riseOf = readNetworkRises(options, terms, lists);
  return {
    customers,
    options,
    doubts: choices.doubts,
    terms,
    listOf,
    requestOf: (row, list, needsUse) => {
      const supply = terms.year === undefined ? undefined : customers.supplyOf(row);
      if (!needsUse && daysSupplied(supply, terms.year) === "none")
        return { use: NO_USE, allowZeros: true, supply };
      const request = customers.requestOf(
        row,
        list.capacityRule.unit,
        measuresOf(cellsOf(customers.cellFor(row))),
        supply,
      );
      return riseOf ? { ...request, rise: riseOf(listOf(row)) } : request;
    },
  };
}

/** `proposed` is a scenario's new list, whose measures the table may hold too. `moreKeys` are the caller's own. */
export function readPortfolio(
  customers: Argument,
  priceList: Argument,
  optionsArgument: Argument,
  proposed?: Argument,
  moreKeys: readonly string[] = [],
): Portfolio {
  const lists = listsAtHand(priceList, proposed);
  const unlisted = [...(moreKeys.includes("prisökning") ? NETWORK_RISE_OPTIONS : []), ...measureKeys(lists)];
  const options = readOptions(optionsArgument, [...PORTFOLIO_OPTIONS, ...moreKeys], unlisted);
  return portfolioWith(customers, priceList, options, readYearTerms(options), lists);
}

export function joinComments(comments: readonly (string | undefined)[], before = ""): string {
  let text = before;
  for (const comment of comments) if (comment) text = text ? `${text} ${comment}` : comment;
  return text;
}

/** A scenario keeps to the newest version unless a year is given, so that dated months do not hide a change. */
export const forScenario = (history: PriceHistory, { year }: YearTerms): PriceHistory =>
  year === undefined && history.length > 1 ? [newestOf(history)] : history;

export function priceOn(portfolio: Portfolio, row: Row, history: PriceHistory): YearCost {
  return priceYear(history, portfolio.requestOf(row, newestOf(history)), portfolio.terms);
}

/** Far above any house, so that no real one gets the comment. */
const LARGE_BUILDING_KWH = Exact.of(200_000);

function customerTypeComment(
  { customers }: Portfolio,
  row: Row,
  { list, request }: YearCost,
): string | undefined {
  if (list.customerType === "alla") return undefined;
  const type = customers.customerTypeOf(row);
  const isLarge = list.customerType === "småhus" && request.use.total.isAbove(LARGE_BUILDING_KWH);
  if (type ? type === list.customerType : !isLarge) return undefined;
  const finding = type ? `kunden hör till ${TYPE_NAMES[type]}` : "förbrukningen är över 200 MWh";
  return `Prislistan gäller ${TYPE_NAMES[list.customerType]}, men ${finding}.`;
}

/** Without a year the dates change nothing, so one that cannot be read is only named. */
function supplyComment(
  { customers, terms: { year } }: Portfolio,
  row: Row,
  { request }: YearCost,
): string | undefined {
  const supply = year === undefined ? attempt(() => customers.supplyOf(row)) : request.supply;
  return supply instanceof FjvError ? supply.reason : supply && describeSupply(supply, year);
}

/** A contract for one year looks like a period of use, so the reading is named where it matters. */
function periodComment({ customers, terms: { year } }: Portfolio, row: Row): string | undefined {
  if (year === undefined || daysSupplied(customers.periodOfUse(row), year) === "all") return undefined;
  return `Radens datum läses som förbrukningens period, så hela ${year} räknas. Är de kundens, kalla kolumnerna Tillträde och Frånträde.`;
}

export function rowComment(portfolio: Portfolio, row: Row, cost: YearCost): string {
  const own = joinComments([
    row.comment,
    supplyComment(portfolio, row, cost),
    periodComment(portfolio, row),
    portfolio.listOf(row).fallback,
    customerTypeComment(portfolio, row, cost),
  ]);
  return joinComments(yearComments(cost), own);
}

export const priceRow = (portfolio: Portfolio, row: Row): PricedRow | FjvError =>
  attempt(() => {
    const cost = priceOn(portfolio, row, portfolio.listOf(row).history);
    return { cost, comment: rowComment(portfolio, row, cost) };
  });
