import type { Job } from "../shared/job";
import type { BudgetInput } from "./budget-input";
import { runBudget, type BudgetResult } from "./budget-run";
import { budgetSheet } from "./budget-sheet";

export const BUDGET_JOB: Job<BudgetInput, BudgetResult> = { run: runBudget, sheet: budgetSheet };
