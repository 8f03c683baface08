import { EXAMPLE_YEAR } from "../buildings/example";
import { emptyBudgetForm, type BudgetForm } from "./budget-input";

export const EXAMPLE_FORM: BudgetForm = {
  ...emptyBudgetForm(EXAMPLE_YEAR + 1),
  years: "3",
  rise: "4",
  priceYear: String(EXAMPLE_YEAR),
};
