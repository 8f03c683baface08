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
  const { rows, basis, judge } = prepareAudit(invoices.rows, list && listArgument(list), options);
  const judged = yield* mapInSteps(rows, (row) => (row.kind === "data" ? judge(row) : undefined));
  return { invoices, list, options, basis, rows: judged };
}
