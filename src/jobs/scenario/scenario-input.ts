import type { Day } from "../../engine/calendar";
import { attempt, FjvError } from "../../engine/error";
import type { Exact } from "../../engine/exact";
import type { VatBasis } from "../../engine/vat";
import type { ListShelf } from "../price-lists/list-shelf";
import { assumedSettings, measuresAsked, type Assumptions, type CustomerBase } from "../shared/customer-base";
import type { Asked } from "../shared/needs";
import type { Settings } from "../sheets/settings";
import type { Alternative } from "./alternative";
import { recipeOf, type Recipe } from "./recipe";
import type { PricePlan } from "./stored-plan";
import { readTypedCap } from "./typed-goals";

/** An alternative that gives no prices, and why. */
export interface Failed {
  readonly name: string;
  readonly fault: FjvError;
}

export interface ScenarioInput extends CustomerBase, Settings {
  readonly recipes: readonly Recipe[];
  readonly failed: readonly Failed[];
  readonly basis: VatBasis;
  readonly asked: readonly Asked[];
  /** The rise that customers are counted above: the typed one, or else the lowest among the goals. */
  readonly cap?: Exact;
  readonly capFault?: FjvError;
  readonly today: Day;
}

export function scenarioInput(
  base: CustomerBase,
  plan: Pick<PricePlan, "basis" | "cap"> & Assumptions,
  alternatives: readonly Alternative[],
  shelf: Pick<ListShelf, "find">,
  today: Day,
): ScenarioInput {
  const recipes: Recipe[] = [];
  const failed: Failed[] = [];
  for (const alternative of alternatives) {
    const recipe = attempt(() => recipeOf(base, alternative, shelf));
    if (recipe instanceof FjvError) failed.push({ name: alternative.name, fault: recipe });
    else recipes.push(recipe);
  }
  const asked = measuresAsked([
    ...base.lists.networks.map(({ list }) => list),
    ...recipes.flatMap(({ others }) => others),
  ]);
  const [lowestCap] = recipes.flatMap(({ goals }) => goals?.cap ?? []).sort((a, b) => a.compare(b));
  const cap = attempt(() => readTypedCap(plan.cap));
  return {
    ...base,
    ...assumedSettings(base.customers, plan, asked),
    recipes,
    failed,
    basis: plan.basis,
    asked,
    ...(cap instanceof FjvError ? { capFault: cap } : { cap: cap ?? lowestCap }),
    today,
  };
}
