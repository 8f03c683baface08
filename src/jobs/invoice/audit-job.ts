import { auditInvoices } from "../../functions/audit/calculation";
import type { Steps } from "../../input/steps";
import { listArgument, type TableSource } from "../sheets/sources";
import { joinOptions } from "../workbook/corrections";
import type { AuditResult } from "./audit-sheet";

export function* auditJob(
  invoices: TableSource,
  lists: AuditResult["lists"],
  ownOptions: string,
): Steps<AuditResult> {
  const options = joinOptions(ownOptions, invoices.options);
  const { rows, basis, ledger } = yield* auditInvoices(invoices.rows, lists && listArgument(lists), options);
  const firstRow = ledger.rows[0]?.number ?? 1;
  return { invoices, lists, options, basis, firstRow, rows };
}
