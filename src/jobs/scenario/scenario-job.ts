import { finish } from "../../input/steps";
import { customerBase, type CustomerBase } from "../shared/customer-base";
import type { Job } from "../shared/job";
import { today } from "../shared/today";
import type { SheetSpec } from "../sheets/sheet-spec";
import { EXAMPLE_ALTERNATIVES, EXAMPLE_CUSTOMERS } from "./example";
import { scenarioInput, type ScenarioInput } from "./scenario-input";
import { runScenarios, type Scenarios } from "./scenario-run";
import { scenarioSheet } from "./scenario-sheet";
import { emptyPlan } from "./stored-plan";

export const SCENARIO_JOB: Job<ScenarioInput, Scenarios> = { run: runScenarios, sheet: scenarioSheet };

export function exampleScenario(): SheetSpec {
  const plan = emptyPlan(today());
  const base = customerBase(EXAMPLE_CUSTOMERS, undefined, [], plan.start) as CustomerBase;
  const input = scenarioInput(base, plan, EXAMPLE_ALTERNATIVES, { find: () => undefined }, today());
  return scenarioSheet(finish(runScenarios(input)));
}
