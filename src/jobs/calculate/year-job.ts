import type { Job } from "../shared/job";
import { calculationSheet } from "./calculation-sheet";
import type { YearInputs } from "./year-inputs";
import { runYear, type YearResult } from "./year-run";

export const YEAR_JOB: Job<YearInputs, YearResult> = {
  run: runYear,
  sheet: ({ inputs }) => calculationSheet(inputs),
};
