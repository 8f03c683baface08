import { yearTotal } from "../../engine/billing/year-cost";
import { attempt, FjvError } from "../../engine/error";
import type { Exact } from "../../engine/exact";
import { titleOf, type PriceList } from "../../engine/tariff/price-list";
import { compareLists } from "../../functions/comparison/standard-costs";
import type { Argument } from "../../input/values/cell";
import type { YearInputs } from "./year-inputs";

export interface ComparedList {
  readonly title: string;
  readonly shortTitle: string;
  readonly comment: string;
  /** Absent where the list has no price for the building. */
  readonly total?: Exact;
}

const LONGEST_LABEL = 18;

/** A chart has room for one place. Only one of a place's lists fits the building, so its kind is left out. */
function shortTitleOf(list: PriceList): string {
  const name = list.places.length > 1 ? `${list.places[0]} m.fl.` : (titleOf(list).split(",")[0] ?? "");
  return name.length > LONGEST_LABEL ? `${name.slice(0, LONGEST_LABEL - 1)}…` : name;
}

/** The same use on every built-in and own list, cheapest first. */
export function compareWithOthers(
  use: Argument,
  { ownLists = [], basis, options }: YearInputs,
): ComparedList[] {
  return [null, ...ownLists]
    .map((lists) => attempt(() => compareLists(use, lists, basis, options)))
    .flatMap((compared) => (compared instanceof FjvError ? [] : compared))
    .map(({ list, cost, comment }) => ({
      title: titleOf(list),
      shortTitle: shortTitleOf(list),
      comment,
      total: cost instanceof FjvError ? undefined : yearTotal(cost, basis),
    }))
    .sort(({ total: a }, { total: b }) => (a && b ? a.compare(b) : Number(!a) - Number(!b)));
}
