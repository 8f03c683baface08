import { CATALOGUE } from "../../catalogue";
import { isOmitted, readChoice, vectorOf } from "../../input/values/argument";
import type { Argument } from "../../input/values/cell";
import { YEAR_OPTIONS, yearOptionsOf } from "../../input/months/year-options";
import { measureCells } from "../../input/months/month-figures";
import { readYearFigures } from "../../input/months/year-use";
import { shareChoices, TABLE_OPTIONS } from "../../input/table/choices";
import type { Doubts } from "../../input/table/doubts";
import { readNonNegative } from "../../input/values/numbers";
import { option, readOptions, type Options } from "../../input/values/options";
import { BUILDING_TYPES } from "../../input/price-table/read-price-table";
import { yearTotal, type YearCost, type YearTerms } from "../../engine/billing/year-cost";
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
import { measureKeys, measureReader, namedFields } from "../../input/measures/read-measures";
import { newestOf, type PriceHistory } from "../../engine/tariff/price-history";
import { LIST_OPTIONS, readChoicesWith, readListDoubts } from "../shared/list-choices";
import { joinComments } from "../portfolio/calculation";
import { listsAtHand } from "../shared/list-range";
import { pickList, readEachList } from "../shared/price-list";
import { readYearTerms, RISE_OPTIONS } from "../shared/year-terms";

export interface StandardCost {
  readonly list: PriceList;
  readonly customer: StandardCustomer;
  readonly cost: YearCost | FjvError;
  /** What was assumed, or why there is no cost. */
  readonly comment: string;
}

const flowRatioOf = (options: Options<"q/w">): Exact =>
  option(options, "q/w", readNonNegative) ?? STANDARD_FLOW_RATIO;

function standardCost(history: PriceHistory, customer: StandardCustomer, terms: YearTerms): StandardCost {
  const cost = attempt(() => priceStandardCustomer(history, customer, terms));
  return {
    list: cost instanceof FjvError ? newestOf(history) : cost.list,
    customer,
    cost,
    comment: cost instanceof FjvError ? cost.reason : describeStandardCost(cost, customer),
  };
}

const withDoubtsFirst = (costs: readonly StandardCost[], doubts: Doubts | undefined): StandardCost[] =>
  costs.map((cost, at) =>
    at === 0 ? { ...cost, comment: joinComments([cost.comment, doubts?.comment]) } : cost,
  );

/** Cheapest first, and last those that do not apply. */
export function compareLists(
  useArgument: Argument,
  lists: Argument,
  basis: VatBasis,
  optionsArgument: Argument,
): StandardCost[] {
  const atHand = vectorOf(lists) ? CATALOGUE : listsAtHand(lists);
  const options = readOptions(
    optionsArgument,
    [...YEAR_OPTIONS, "kundtyp", "q/w", "år", "årsförbrukning", ...RISE_OPTIONS, ...TABLE_OPTIONS],
    measureKeys(atHand),
  );
  const terms = readYearTerms(options);
  const settings = yearOptionsOf(options);
  const named = namedFields(atHand);
  const [choices] = shareChoices(readChoicesWith(atHand, options), [useArgument]);
  const { cellFor, ...figures } = readYearFigures(useArgument, settings, choices);
  const use = figures.use({});
  const type =
    option(options, "kundtyp", (cell, name) => readChoice(cell, name, BUILDING_TYPES)) ?? likelyTypeOf(use);
  const customer = {
    ...settings,
    type,
    use,
    flowRatio: flowRatioOf(options),
    measures: measureReader(options)(cellFor && measureCells(named)(cellFor)),
  };
  const compared = isOmitted(lists)
    ? CATALOGUE.map((list) => [list])
    : readEachList(lists, terms.year !== undefined);
  const costs = compared.map((history) => standardCost(history, customer, terms));
  costs.sort(({ cost: a }, { cost: b }) =>
    a instanceof FjvError || b instanceof FjvError
      ? Number(a instanceof FjvError) - Number(b instanceof FjvError)
      : yearTotal(a, basis).compare(yearTotal(b, basis)),
  );
  return withDoubtsFirst(costs, choices.doubts);
}

/** The standard customers of the kinds that the list is for. */
export function standardCustomerCosts(priceList: Argument, optionsArgument: Argument): StandardCost[] {
  const lists = listsAtHand(priceList);
  const options = readOptions(
    optionsArgument,
    [...YEAR_OPTIONS, "q/w", "år", "lista", ...RISE_OPTIONS, ...LIST_OPTIONS],
    measureKeys(lists),
  );
  const doubts = readListDoubts(lists, options);
  const terms = readYearTerms(options);
  const { history, fallback } = pickList(priceList, options.lista, { isDated: terms.year !== undefined });
  const list = newestOf(history);
  const measures = measureReader(options)();
  const settings = yearOptionsOf(options);
  const types: BuildingType[] = list.customerType === "alla" ? ["småhus", "övriga"] : [list.customerType];
  const costs = types.flatMap((type) =>
    STANDARD_SIZES[type].map((megawattHours) => {
      const use = spreadUse(Exact.of(megawattHours * 1000), settings.winterShare);
      const customer = { ...settings, type, use, flowRatio: flowRatioOf(options), measures };
      const cost = standardCost(history, customer, terms);
      return { ...cost, comment: joinComments([fallback, cost.comment]) };
    }),
  );
  return withDoubtsFirst(costs, doubts);
}
