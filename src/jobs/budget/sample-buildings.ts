import { finish } from "../../input/steps";
import { shelveLists } from "../price-lists/list-shelf";
import type { SheetPlan } from "../sheets/plan";
import type { TableSource } from "../sheets/sources";
import { budgetInputs, draftBudget, emptyBudget, type BudgetInputs } from "./budget-form";
import { budgetJob } from "./budget-job";
import { budgetSheet } from "./budget-sheet";
import { readBuildings } from "./buildings";

export const SAMPLE_BUILDINGS: TableSource = {
  rows: [
    ["Kund", "Prislista", "Årsförbrukning (kWh)", "Effekt (kW)"],
    ["Kvarteret Eken", "Broby", 80_000, 16],
    ["Kvarteret Linden", "Markaryd", 340_000, 66],
    ["Skolan", "Storfors", 193_000, 88],
    ["Sporthallen", "Storfors", 420_000, 210],
    ["Villan", "Rundvik", 20_000, 4.5],
  ],
  origin: "ett påhittat exempel",
};

export function exampleBudget(): SheetPlan {
  const shelf = shelveLists([]);
  const values = { ...emptyBudget(2027), uplift: "4" };
  const inputs = budgetInputs(
    values,
    draftBudget(values, readBuildings(SAMPLE_BUILDINGS, shelf), shelf, undefined),
  );
  return budgetSheet(finish(budgetJob(inputs as BudgetInputs)), true);
}
