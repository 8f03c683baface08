import { isSingle, readChoice, singleCell } from "../../input/values/argument";
import type { Argument } from "../../input/values/cell";
import { readChange } from "../../input/values/change";
import { readCustomers, type CustomerTable } from "../../input/customers/customers";
import { YEAR_OPTIONS, yearOptionsOf } from "../../input/months/year-options";
import { option, readOptions } from "../../input/values/options";
import { ROWS_PER_STEP, type Steps } from "../../input/steps";
import type { Row } from "../../input/table/table";
import { quote } from "../../input/values/text";
import { priceYear, unroundedSum, type YearCost } from "../../engine/billing/year-cost";
import { attempt, FjvError, within } from "../../engine/error";
import { Exact } from "../../engine/exact";
import { remembering } from "../../engine/remembering";
import { adjust } from "../../engine/scenario/adjust";
import { shareToReach } from "../../engine/scenario/target";
import type { Component } from "../../engine/tariff/price";
import type { PriceList } from "../../engine/tariff/price-list";
import type { VatBasis } from "../../engine/vat";
import { readPriceList } from "../shared/price-list";
import { listOfRows } from "../shared/row-lists";

export interface Portfolio {
  readonly customers: CustomerTable;
  readonly listOf: (row: Row) => PriceList;
}

export interface Repricing {
  readonly before: YearCost;
  readonly after: YearCost;
}

export function readCustomerTable(customers: Argument, optionsArgument: Argument): CustomerTable {
  const options = readOptions(optionsArgument, [...YEAR_OPTIONS, "effekt"]);
  const estimatesMissing =
    option(options, "effekt", (cell, name) => readChoice(cell, name, { uppskatta: [] })) !== undefined;
  return readCustomers(customers, { ...yearOptionsOf(options), estimatesMissing });
}

export function readPortfolio(
  customersArgument: Argument,
  priceList: Argument,
  options: Argument,
): Portfolio {
  const customers = readCustomerTable(customersArgument, options);
  return { customers, listOf: listOfRows(customers, priceList, readPriceList) };
}

export const priceRow = ({ customers, listOf }: Portfolio, row: Row): YearCost | FjvError =>
  attempt(() => priceYear(listOf(row), customers.requestOf(row)));

/** `nytt`: a price list, or a share by which each list changes. */
export function readNewList(argument: Argument): (current: PriceList) => PriceList {
  const cell = isSingle(argument) ? singleCell(argument, "") : undefined;
  if (typeof cell !== "number" && !(typeof cell === "string" && /^\s*[-+−–]?\s*[\d,.]/.test(cell))) {
    const list = within("Nytt", () => readPriceList(argument));
    return () => list;
  }
  const change = readChange(cell, "Nytt");
  if ("unit" in change)
    throw new FjvError(
      `Nytt ${quote(cell)} är ett belopp. Ange en andel, eller ändra prislistan med FJV.JUSTERA.`,
    );
  return remembering((current) => adjust(current, { change }));
}

export function repriceRow(
  { customers, listOf }: Portfolio,
  row: Row,
  newListOf: (current: PriceList) => PriceList,
): Repricing | FjvError {
  return attempt(() => {
    const request = customers.requestOf(row);
    const before = priceYear(listOf(row), request);
    return { before, after: within("Med det nya priset", () => priceYear(newListOf(before.list), request)) };
  });
}

/** The share by which one component, or all, must change for the revenue to reach the target. */
export function* targetShare(
  portfolio: Portfolio,
  target: Exact,
  component: Component | undefined,
  basis: VatBasis,
): Steps<Exact> {
  const { rows } = portfolio.customers;
  let revenue = Exact.ZERO;
  let carried = Exact.ZERO;
  for (const [index, row] of rows.entries()) {
    if (index % ROWS_PER_STEP === 0) yield index / rows.length;
    if (row.kind !== "data") continue;
    const cost = priceRow(portfolio, row);
    if (cost instanceof FjvError) {
      throw new FjvError(
        `Kunder, rad ${row.number} (${quote(portfolio.customers.nameOf(row))}): ${cost.reason}`,
        cost.kind,
      );
    }
    revenue = revenue.plus(unroundedSum(cost, basis));
    carried = carried.plus(unroundedSum(cost, basis, component));
  }
  return shareToReach(target, revenue, carried);
}
