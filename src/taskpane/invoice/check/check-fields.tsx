import { useMemo, type ReactElement } from "react";
import { namesLists, needsOneList } from "../../../jobs/invoice/check/check-input";
import { planCompletion } from "../../../jobs/invoice/check/completion";
import { CheckField, TextField } from "../../ui/fields";
import { More } from "../../ui/layout";
import { ListField } from "../../ui/list-field";
import { Question, TaskStatus } from "../../ui/messages";
import { usePane } from "../../ui/pane-context";
import { useTask } from "../../ui/task";
import { useTable } from "../../ui/use-table";
import { WorkbookTable } from "../../ui/workbook-table";
import type { Check } from "./use-check";

const HINT =
  "En rad per faktura eller fakturarad, med kund, period, förbrukning och belopp. E-fakturor (xml eller zip) går också, många på en gång.";

/** Offers what the customer table has for the invoices that lack it. */
function CompletionOffer({ invoices, run }: Check): ReactElement {
  const { tables } = usePane();
  const customers = useTable("customers");
  const task = useTask();
  const { isBusy, result } = run;
  const completion = useMemo(
    () => (invoices && customers && !isBusy ? planCompletion(invoices, customers, result) : undefined),
    [invoices, customers, isBusy, result],
  );
  const write = (): void =>
    task.run(async (watch) => {
      if (invoices && completion) await tables.edit("invoices", invoices, completion.edit, watch);
      return "Uppgifterna står nu i tabellen med fakturor.";
    });
  return (
    <>
      {completion && !task.isBusy && (
        <Question intent="info" answers={{ "Fyll i från kundtabellen": write }}>
          {completion.question}
        </Question>
      )}
      <TaskStatus task={task} />
    </>
  );
}

/** The invoices, and what they need beside them. */
export function CheckTables({
  check,
  isOptional,
}: {
  readonly check: Check;
  readonly isOptional?: boolean;
}): ReactElement {
  const { invoices, form, run } = check;
  const lacksSomething =
    invoices &&
    (!namesLists(invoices) ||
      run.result?.flagged.some(
        ({ fault, history }) => fault && (!history || fault.fields.problem === "missing"),
      ));
  return (
    <>
      <WorkbookTable kind="invoices" hint={HINT} isOptional={isOptional}>
        <CompletionOffer {...check} />
      </WorkbookTable>
      {lacksSomething && (
        <WorkbookTable
          kind="customers"
          hint="Ger fakturorna prislista, årsförbrukning och effekt, efter anläggning."
          isOptional
        />
      )}
      {invoices && needsOneList(form.values, invoices) && <ListField label="Fakturornas prislista" />}
    </>
  );
}

export function CheckOptions({
  check: { invoices, form },
}: {
  readonly check: Check;
}): ReactElement | undefined {
  const { bind } = form;
  return (
    invoices && (
      <More title="Fler val för kontrollen">
        <CheckField
          label="Ifrågasätt ovanlig förbrukning och ändrad effekt"
          {...bind("questionsQuantities")}
        />
        {namesLists(invoices) && (
          <CheckField label="Använd en annan prislista än tabellens" {...bind("overridesLists")} />
        )}
        <CheckField label="Nollorna stämmer" {...bind("allowZeros")} />
        <TextField label="Tolerans" unit="kr" placeholder="1" {...bind("tolerance")} />
      </More>
    )
  );
}
