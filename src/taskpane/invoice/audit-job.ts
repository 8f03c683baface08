import type { Steps } from "../../input/steps";
import { prepareAudit } from "../../functions/audit/calculation";
import { listArgument, type ListSource, type TableSource } from "../sheets/sources";
import type { AuditResult } from "./audit-sheet";
import { mapInSteps } from "../ui/task";

export function* auditJob(
  invoices: TableSource,
  list: ListSource | undefined,
  options: string,
): Steps<AuditResult> {
  const { rows, basis, judgeRow } = prepareAudit(invoices.rows, list && listArgument(list), options);
  const judged = yield* mapInSteps(rows, judgeRow);
  return { invoices, list, options, basis, rows: judged };
}
