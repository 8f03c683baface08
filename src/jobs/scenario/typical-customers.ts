import { yearTotal } from "../../engine/billing/year-cost";
import { METHODS } from "../../engine/capacity/methods";
import { attempt, FjvError } from "../../engine/error";
import { Exact } from "../../engine/exact";
import { formatNumber } from "../../engine/swedish";
import type { PriceList } from "../../engine/tariff/price-list";
import { newestOf } from "../../engine/tariff/price-history";
import { isSameTariff } from "../../engine/tariff/tariffs";
import { standardCustomerCosts, type StandardCost } from "../../functions/comparison/standard-costs";
import { tariffsInRange } from "../../functions/shared/list-range";
import type { Range } from "../../input/values/cell";
import { nameToPick, shortName, type ListsInForce } from "../price-lists/lists-in-force";
import { joinOptions } from "../workbook/corrections";

/** A year with VAT, and where TYPKUNDER gives it. */
export interface TypicalFigure {
  readonly total: Exact;
  readonly options: string;
  /** From 1, with the header. */
  readonly row: number;
}

export interface TypicalCost {
  readonly label: string;
  /** Empty where there is only one. */
  readonly network: string;
  readonly before: TypicalFigure;
  /** Absent where the new list has no price for it. */
  readonly after?: TypicalFigure;
}

/** With several networks, only the sizes that the trade quotes first. */
const BEST_KNOWN = ["Småhus 20 MWh", "Fastighet 193 MWh"];

/** A typical customer has no days to measure, so on such a list its effekt is its year's use over some hours. */
export const needsHours = (list: PriceList): boolean =>
  list.needsCapacity && METHODS[list.capacityRule.method].basis === "days";
export const USUAL_HOURS = 2200;

export const typicalLabel = ({ customer }: StandardCost): string =>
  `${customer.type === "småhus" ? "Småhus" : "Fastighet"} ${formatNumber(customer.use.total.over(Exact.of(1000)))} MWh`;

function figuresOn(lists: Range, network: PriceList): Map<string, TypicalFigure> {
  const newest = tariffsInRange(lists).map(newestOf);
  const own = newest.length > 1 ? newest.find((list) => isSameTariff(list, network)) : undefined;
  const options = joinOptions(
    own && `lista=${nameToPick(own, newest)}`,
    needsHours(own ?? newestOf(newest)) && `kategori=${USUAL_HOURS}`,
  );
  const costs = attempt(() => standardCustomerCosts(lists, options || null));
  return new Map(
    (costs instanceof FjvError ? [] : costs).flatMap((each, at) =>
      each.cost instanceof FjvError
        ? []
        : [[typicalLabel(each), { total: yearTotal(each.cost, "inkl"), options, row: at + 2 }]],
    ),
  );
}

/** The same rows for every alternative: those that today's lists have a price for. */
export function typicalCosts({ table, networks }: ListsInForce, newLists: Range): TypicalCost[] {
  return networks.flatMap(({ list }) => {
    const after = figuresOn(newLists, list);
    const network = networks.length > 1 ? shortName(list) : "";
    return [...figuresOn(table.rows, list)]
      .filter(([label]) => !network || BEST_KNOWN.includes(label))
      .map(([label, before]) => ({ label, network, before, after: after.get(label) }));
  });
}

/** What the figures assume, where any list takes its effekt from days. */
export const describeTypical = (costs: readonly TypicalCost[]): string | undefined =>
  costs.some(({ before, after }) => [before, after].some((figure) => figure?.options.includes("kategori=")))
    ? `Där effekten bestäms ur dygnsvärden antas typkundernas vara årsförbrukningen delad med ${formatNumber(Exact.of(USUAL_HOURS))} timmar.`
    : undefined;
