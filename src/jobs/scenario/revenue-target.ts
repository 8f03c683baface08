import { yearTotal } from "../../engine/billing/year-cost";
import { FjvError } from "../../engine/error";
import { Exact } from "../../engine/exact";
import { shareToReach } from "../../engine/scenario/target";
import { counted } from "../../engine/swedish";
import type { VatBasis } from "../../engine/vat";
import { FJV } from "../../functions";
import type { Portfolio } from "../../functions/portfolio/calculation";
import { readNewLists, repriceRow } from "../../functions/portfolio/repricing";
import { mapInSteps, stretch, type Steps } from "../../input/steps";
import { dataRows } from "../../input/table/table";
import type { Range } from "../../input/values/cell";
import { readTarget } from "../../input/values/change";
import type { ComparedLists } from "./compared-lists";
import { onlyOption } from "./new-lists";

/** For the whole customer base. One post of the changing lists bears it, after the other changes. */
export interface Target {
  readonly post: string;
  /** Absent for an unchanged revenue. */
  readonly revenue?: string | number;
}

export interface Reached {
  readonly revenue: Exact;
  /** With the other changes alone. */
  readonly withoutTarget: Exact;
  /** The post's part of that. */
  readonly carried: Exact;
  readonly share: Exact;
  readonly newLists: Range;
}

interface TargetTerms {
  readonly target: Target;
  readonly lists: ComparedLists;
  readonly basis: VatBasis;
}

/** What a doubled post adds is what it yields. Unlike MALPRIS, that also serves for one network of many. */
export const DOUBLED = "100 %";

function* sumRevenue(
  portfolio: Portfolio,
  newLists: Range,
  basis: VatBasis,
): Steps<{ before: Exact; after: Exact; unpriced: number }> {
  const proposal = readNewLists(newLists, portfolio);
  let [before, after, unpriced] = [Exact.ZERO, Exact.ZERO, 0];
  yield* mapInSteps(dataRows(portfolio.customers), (row) => {
    const costs = repriceRow(portfolio, row, proposal);
    if (costs instanceof FjvError) unpriced++;
    else
      [before, after] = [
        before.plus(yearTotal(costs.before, basis)),
        after.plus(yearTotal(costs.after, basis)),
      ];
  });
  return { before, after, unpriced };
}

export function* reachTarget(
  portfolio: Portfolio,
  changed: Range,
  { target, lists, basis }: TargetTerms,
): Steps<Reached> {
  const changedBy = (share: string): Range =>
    FJV.JUSTERA(changed, target.post, share, null, onlyOption(lists));
  const { before, after, unpriced } = yield* stretch(sumRevenue(portfolio, changed, basis), 0, 0.5);
  if (unpriced > 0 && target.revenue !== undefined) {
    throw new FjvError(
      `${counted(unpriced, "kund", "kunder")} går inte att räkna, så de andra skulle få bära hela målet. Välj Inget mål för att se orsaken.`,
    );
  }
  const doubled = yield* stretch(sumRevenue(portfolio, changedBy(DOUBLED), basis), 0.5, 1);
  const revenue = target.revenue === undefined ? before : readTarget(target.revenue);
  const carried = doubled.after.minus(after);
  const share = shareToReach(revenue, after, carried);
  const newLists = changedBy(`${share.times(Exact.of(100)).toFixed(13)} %`);
  return { revenue, withoutTarget: after, carried, share, newLists };
}
