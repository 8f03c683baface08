import { useMemo } from "react";
import { checkInput, EMPTY_CHECK, type CheckForm } from "../../../jobs/invoice/check/check-input";
import { CHECK_JOB } from "../../../jobs/invoice/check/check-job";
import type { InvoiceRegister } from "../../../jobs/invoice/check/check-run";
import type { TableSource } from "../../../jobs/sheets/sources";
import { useForm, type Form } from "../../ui/form";
import { usePane } from "../../ui/pane-context";
import { useJob, type JobRun } from "../../ui/task";
import { useTable } from "../../ui/use-table";

export interface Check {
  readonly invoices?: TableSource;
  readonly form: Form<CheckForm>;
  readonly run: JobRun<InvoiceRegister>;
  /** What is still to be given. */
  readonly missing?: string;
}

/** The check of the workbook's invoices. */
export function useCheck(): Check {
  const { chosen, allOwn } = usePane().choice;
  const invoices = useTable("invoices");
  const form = useForm(EMPTY_CHECK);
  const { values } = form;
  const history = chosen?.history;
  const input = useMemo(
    () => checkInput(values, invoices, { chosen: history, allOwn }),
    [values, invoices, history, allOwn],
  );
  const run = useJob(CHECK_JOB, typeof input === "string" ? undefined : input);
  return { invoices, form, run, missing: typeof input === "string" ? input : undefined };
}
