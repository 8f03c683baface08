import type { Job } from "../shared/job";
import type { CloseInput } from "./close-input";
import { runClose, type CloseResult } from "./close-run";
import { closeSheet } from "./close-sheet";

export const CLOSE_JOB: Job<CloseInput, CloseResult> = { run: runClose, sheet: closeSheet };
