import type { Job } from "../shared/job";
import type { RevisionInput } from "./revision-input";
import { runRevision, type RevisionSummary } from "./revision-run";
import { revisionSheet } from "./revision-sheet";

export const REVISION_JOB: Job<RevisionInput, RevisionSummary> = { run: runRevision, sheet: revisionSheet };
