import { CATALOGUE } from "../../catalogue";
import { isOmitted, readChoice } from "../../input/values/argument";
import type { Argument } from "../../input/values/cell";
import { YEAR_OPTIONS, yearOptionsOf } from "../../input/months/year-options";
import { readYearUse } from "../../input/months/year-use";
import { readNonNegative } from "../../input/values/numbers";
import { option, readOptions, type Options } from "../../input/values/options";
import { BUILDING_TYPES } from "../../input/price-table/read-price-table";
import { yearTotal, type YearCost } from "../../engine/billing/year-cost";
import { spreadUse } from "../../engine/billing/year-use";
import { attempt, FjvError } from "../../engine/error";
import { Exact } from "../../engine/exact";
import {
  describeStandardCost,
  likelyTypeOf,
  priceStandardCustomer,
  STANDARD_FLOW_RATIO,
  STANDARD_SIZES,
  type BuildingType,
  type StandardCustomer,
} from "../../engine/scenario/standard-customers";
import type { PriceList } from "../../engine/tariff/price-list";
import type { VatBasis } from "../../engine/vat";
import { readPriceLists } from "../shared/price-list";

export interface StandardCost {
  readonly list: PriceList;
  readonly customer: StandardCustomer;
  readonly cost: YearCost | FjvError;
  /** What was assumed, or why there is no cost. */
  readonly comment: string;
}

const flowRatioOf = (options: Options<"q/w">): Exact =>
  option(options, "q/w", readNonNegative) ?? STANDARD_FLOW_RATIO;

function standardCost(list: PriceList, customer: StandardCustomer): StandardCost {
  const cost = attempt(() => priceStandardCustomer(list, customer));
  return {
    list,
    customer,
    cost,
    comment: cost instanceof FjvError ? cost.reason : describeStandardCost(cost, customer.flowRatio),
  };
}

/** Cheapest first, and last those that do not apply. */
export function compareLists(
  useArgument: Argument,
  lists: Argument,
  basis: VatBasis,
  optionsArgument: Argument,
): StandardCost[] {
  const options = readOptions(optionsArgument, [...YEAR_OPTIONS, "kundtyp", "q/w"]);
  const settings = yearOptionsOf(options);
  const use = readYearUse(useArgument, undefined, settings);
  const type =
    option(options, "kundtyp", (cell, name) => readChoice(cell, name, BUILDING_TYPES)) ?? likelyTypeOf(use);
  const customer = { ...settings, type, use, flowRatio: flowRatioOf(options) };
  const costs = (isOmitted(lists) ? CATALOGUE : readPriceLists(lists)).map((list) =>
    standardCost(list, customer),
  );
  return costs.sort(({ cost: a }, { cost: b }) =>
    a instanceof FjvError || b instanceof FjvError
      ? Number(a instanceof FjvError) - Number(b instanceof FjvError)
      : yearTotal(a, basis).compare(yearTotal(b, basis)),
  );
}

/** The standard customers of the kinds that the list is for. */
export function standardCustomerCosts(list: PriceList, optionsArgument: Argument): StandardCost[] {
  const options = readOptions(optionsArgument, [...YEAR_OPTIONS, "q/w"]);
  const settings = yearOptionsOf(options);
  const types: BuildingType[] = list.customerType === "alla" ? ["småhus", "övriga"] : [list.customerType];
  return types.flatMap((type) =>
    STANDARD_SIZES[type].map((megawattHours) => {
      const use = spreadUse(Exact.of(megawattHours * 1000), settings.winterShare);
      return standardCost(list, { ...settings, type, use, flowRatio: flowRatioOf(options) });
    }),
  );
}
