import { finish } from "../../input/steps";
import { adoptedRows, type AdoptedBudgets } from "../budget/adopted-budget";
import { budgetInput, emptyBudgetForm, type BudgetInput } from "../budget/budget-input";
import { runBudget } from "../budget/budget-run";
import { readBuildings } from "../buildings/buildings";
import { EXAMPLE_BUILDINGS, EXAMPLE_YEAR } from "../buildings/example";

/** It expected a rise in Storfors that has not come. */
export function exampleAdopted(): AdoptedBudgets {
  const form = { ...emptyBudgetForm(EXAMPLE_YEAR), networkRises: { Storfors: "2" } };
  const input = budgetInput(form, readBuildings(EXAMPLE_BUILDINGS, {}).buildings) as BudgetInput;
  return new Map([
    [EXAMPLE_YEAR, { rows: adoptedRows(finish(runBudget(input))), origin: EXAMPLE_BUILDINGS.origin }],
  ]);
}
