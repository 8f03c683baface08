import type { Job } from "../../shared/job";
import type { CheckInput } from "./check-input";
import { runCheck, type InvoiceRegister } from "./check-run";
import { checkSheet } from "./check-sheet";

export const CHECK_JOB: Job<CheckInput, InvoiceRegister> = { run: runCheck, sheet: checkSheet };
