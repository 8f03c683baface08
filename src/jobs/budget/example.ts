import { finish } from "../../input/steps";
import { readBuildings } from "../buildings/buildings";
import { EXAMPLE_BUILDINGS, EXAMPLE_YEAR } from "../buildings/example";
import type { SheetPlan } from "../sheets/plan";
import { buildSheet } from "../sheets/sheet-spec";
import { budgetInput, emptyBudgetForm, type BudgetForm, type BudgetInput } from "./budget-input";
import { BUDGET_JOB } from "./budget-job";

export const EXAMPLE_FORM: BudgetForm = {
  ...emptyBudgetForm(EXAMPLE_YEAR + 1),
  years: "3",
  rise: "4",
  priceYear: String(EXAMPLE_YEAR),
};

export function exampleBudget(): SheetPlan {
  const input = budgetInput(EXAMPLE_FORM, readBuildings(EXAMPLE_BUILDINGS, {}).buildings) as BudgetInput;
  return buildSheet(BUDGET_JOB.sheet(finish(BUDGET_JOB.run(input))));
}
