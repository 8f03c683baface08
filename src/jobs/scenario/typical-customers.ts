import { yearTotal } from "../../engine/billing/year-cost";
import { attempt, FjvError } from "../../engine/error";
import { Exact } from "../../engine/exact";
import { formatNumber } from "../../engine/swedish";
import { isSameTariff } from "../../engine/tariff/tariffs";
import { standardCustomerCosts, type StandardCost } from "../../functions/comparison/standard-costs";
import { tariffsInRange } from "../../functions/shared/list-range";
import type { Range } from "../../input/values/cell";
import { nameToPick, shortName, type ListsInForce } from "../price-lists/lists-in-force";
import type { PriceList } from "../../engine/tariff/price-list";
import { newestOf } from "../../engine/tariff/price-history";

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

export const typicalLabel = ({ customer }: StandardCost): string =>
  `${customer.type === "småhus" ? "Småhus" : "Fastighet"} ${formatNumber(customer.use.total.over(Exact.of(1000)))} MWh`;

function figuresOn(lists: Range, network: PriceList): Map<string, TypicalFigure> {
  const newest = tariffsInRange(lists).map(newestOf);
  const own = newest.length > 1 ? newest.find((list) => isSameTariff(list, network)) : undefined;
  const options = own ? `lista=${nameToPick(own, newest)}` : "";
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
