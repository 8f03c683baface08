import { useMemo, type ReactElement } from "react";
import { BUDGET_FIELDS, budgetInput, YEAR_COUNTS } from "../../jobs/budget/budget-input";
import { BUDGET_JOB } from "../../jobs/budget/budget-job";
import { EXAMPLE_FORM } from "../../jobs/budget/example";
import { comingYear } from "../../jobs/shared/today";
import { AssumptionFields, GroupField, RiseFields } from "../buildings/assumption-fields";
import { BuildingsCard } from "../buildings/buildings-card";
import { useBuildings } from "../buildings/use-buildings";
import { JobAnswer } from "../ui/answer";
import { CheckField, SelectField, TextField } from "../ui/fields";
import { Columns, More, Stale } from "../ui/layout";
import { Fault } from "../ui/messages";
import { useJob } from "../ui/task";
import { useKeptForm } from "../ui/use-kept-form";
import { useTable } from "../ui/use-table";
import { BudgetDetails, BudgetFigure } from "./budget-result";

/** A budget for the workbook's buildings, for one year or several. */
export function BudgetView(): ReactElement {
  const form = useKeptForm(BUDGET_FIELDS, EXAMPLE_FORM);
  const { values, bind } = form;
  const [read, invoices] = [useBuildings(), useTable("invoices")];
  const { buildings } = read;
  const input = useMemo(() => budgetInput(values, buildings, invoices), [values, buildings, invoices]);
  const run = useJob(BUDGET_JOB, typeof input === "string" ? undefined : input);
  return (
    <>
      <BuildingsCard {...read} estimates={values.estimates} offersLatestUse />
      {form.fault && <Fault error={form.fault} />}
      <Columns>
        <TextField label="Budgetår" {...bind("year")} />
        <SelectField label="Planera för" choices={YEAR_COUNTS} {...bind("years")} />
      </Columns>
      <RiseFields {...form} buildings={buildings?.all} year={Number(values.year) || comingYear()} />
      <JobAnswer
        run={run}
        missing={typeof input === "string" ? input : undefined}
        sources={{ Kunder: buildings?.source }}
      >
        {(result) => <BudgetFigure result={result} onYear={(year) => form.set({ year: String(year) })} />}
      </JobAnswer>
      <More title="Fler val">
        <GroupField buildings={buildings} {...bind("groupBy")} />
        <AssumptionFields {...form} />
        {invoices && <CheckField label="Visa året före, ur fakturorna" {...bind("showsLastYear")} />}
      </More>
      <Stale isStale={run.isBusy}>{run.result && <BudgetDetails result={run.result} />}</Stale>
    </>
  );
}
