import type { Job } from "../shared/job";
import type { ScenarioInput } from "./scenario-input";
import { runScenarios, type Scenarios } from "./scenario-run";
import { scenarioSheet } from "./scenario-sheet";

export const SCENARIO_JOB: Job<ScenarioInput, Scenarios> = { run: runScenarios, sheet: scenarioSheet };
