import { finish } from "../../input/steps";
import { readCustomerRows } from "../networks/customer-rows";
import { shelveLists } from "../price-lists/list-shelf";
import type { SheetPlan } from "../sheets/plan";
import { baseInTable } from "./customer-base";
import { sampleCustomers } from "./sample-customers";
import { draftScenario, EMPTY_SCENARIO, scenarioInputs } from "./scenario-form";
import { scenarioJob, type ScenarioInputs } from "./scenario-job";
import { scenarioSheet } from "./scenario-sheet";

export function exampleScenario(): SheetPlan {
  const [shelf, customers] = [shelveLists([]), sampleCustomers()];
  const values = {
    ...EMPTY_SCENARIO,
    mode: "changes",
    typed: { Effektavgift: "20", "Energi nov-mar": "4" },
  } as const;
  const draft = draftScenario(
    values,
    baseInTable(readCustomerRows(customers, shelf), shelf),
    shelf,
    Infinity,
  );
  return scenarioSheet(finish(scenarioJob(scenarioInputs(values, draft, customers) as ScenarioInputs)), true);
}
