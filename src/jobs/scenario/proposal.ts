import { FjvError, within } from "../../engine/error";
import { Exact } from "../../engine/exact";
import { revenueWanted, type Goals } from "../../engine/scenario/goals";
import { formatNumber, formatPercent } from "../../engine/swedish";

import { FJV } from "../../functions";
import { readScenarioPortfolio } from "../../functions/portfolio/repricing";
import { proposePrices, type TariffProposal } from "../../functions/proposal/calculation";
import { writePriceTable } from "../../input/price-table/write-price-table";
import type { Steps } from "../../input/steps";
import type { Range } from "../../input/values/cell";
import { shortName } from "../price-lists/lists-in-force";
import { signedPercent } from "../shared/wording";
import { settingsText } from "../sheets/settings";
import { joinOptions } from "../workbook/corrections";
import type { Recipe } from "./recipe";
import type { ScenarioInput } from "./scenario-input";

export interface Proposed {
  /** As PRISFORSLAG or JUSTERA return them. */
  readonly newLists: Range;
  /** For each network where the cap holds the fixed share back: what is reached, and what that costs. */
  readonly conflicts: readonly string[];
}

/** Of a share, which the sheet's formula rounds alike. */
export const SHARE_DECIMALS = 10;

export const onlyOption = ({ only }: Recipe): string => (only ? `lista=${only}` : "");

/** PRISFORSLAG takes a sum for one tariff only, so several networks each get the change that gives the sum. */
export const sharesASum = ({ goals, changing }: Recipe): boolean =>
  changing.length > 1 && goals?.revenue !== undefined && "sum" in goals.revenue;

/** A change of nothing still gives each tariff's newest list, in one layout. */
export const applyChanges = (recipe: Recipe): Range =>
  recipe.changes.length === 0
    ? FJV.JUSTERA(recipe.lists.rows, "alla", 0)
    : recipe.changes.reduce(
        (table, { label, post, change, months }) =>
          within(label, () => FJV.JUSTERA(table, post, change, months, onlyOption(recipe) || null)),
        recipe.lists.rows,
      );

const kronor = (amount: Exact): string => `${formatNumber(amount, 0)} kr`;

function describeConflict({ solution, rounded, current }: TariffProposal, isNamed: boolean): string[] {
  if (!solution?.withoutCap) return [];
  const { withoutCap, wanted } = solution;
  const { fixedShare } = rounded ?? solution.reached;
  const moved = wanted.fixedShare.minus(fixedShare).times(wanted.revenue);
  return [
    `${isNamed ? `${shortName(current)}: ` : ""}Inom taket blir fast andel ${formatPercent(fixedShare, 1)} i stället för ${formatPercent(wanted.fixedShare, 1)}, så ${kronor(moved.abs())} om året förblir ${moved.isNegative() ? "fast" : "rörlig"} intäkt. Utan tak blir största höjningen ${signedPercent(withoutCap.greatestRise)}.`,
  ];
}

const IN_STEP =
  "Förslaget ändrar alla fasta priser i samma takt, och alla rörliga i samma takt. Prisändringar som skiljer sig åt, som att bara höja effektavgiften, kan komma närmare målet.";

/** Adds what the cap costs to a refusal of goals that it stands in the way of. */
function refuseUnmet(proposals: readonly TariffProposal[]): void {
  const fault = proposals.find((proposal) => proposal.fault)?.fault;
  if (!fault) return;
  const lost = Exact.sum(
    proposals.flatMap(({ solution }) => solution?.wanted.revenue.minus(solution.reached.revenue) ?? []),
  );
  const cost = lost.isAbove(Exact.ZERO)
    ? ` Taket kostar ${kronor(lost)} om året${proposals.filter(({ fault: own }) => own).length > 1 ? " för näten tillsammans" : ""}.`
    : "";
  throw new FjvError(fault.reason.replace("Ange fler decimaler.", "Skriv priserna själv i stället.") + cost);
}

/** `revenue` gives what all the customers pay today. */
export function* propose(input: ScenarioInput, recipe: Recipe, revenue: () => Steps<Exact>): Steps<Proposed> {
  if (!recipe.goals) return { newLists: applyChanges(recipe), conflicts: [] };
  let goals: Goals = recipe.goals;
  const today = sharesASum(recipe) ? yield* revenue() : Exact.ZERO;
  if (!today.isZero()) {
    const change = revenueWanted(goals, today).over(today).minus(Exact.ONE).round(SHARE_DECIMALS);
    goals = { ...goals, revenue: { change } };
  }
  const { rows } = recipe.lists;
  const portfolio = readScenarioPortfolio(
    input.customers.rows,
    rows,
    joinOptions(settingsText(input), onlyOption(recipe)),
  );
  const proposals = yield* proposePrices(portfolio, rows, { goals, basis: input.basis, rounding: "printed" });
  refuseUnmet(proposals);
  const conflicts = proposals.flatMap((proposal) => describeConflict(proposal, recipe.changing.length > 1));
  return {
    newLists: proposals.flatMap(({ proposed }) => writePriceTable(proposed)),
    conflicts: conflicts.length > 0 ? [...conflicts, IN_STEP] : [],
  };
}
