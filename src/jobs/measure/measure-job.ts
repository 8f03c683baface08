import type { Job } from "../shared/job";
import type { MeasureInput } from "./measure-input";
import { runMeasure, type MeasureResult } from "./measure-run";
import { measureSheet } from "./measure-sheet";

export const MEASURE_JOB: Job<MeasureInput, MeasureResult> = { run: runMeasure, sheet: measureSheet };
