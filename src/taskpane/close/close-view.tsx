import { Button } from "@fluentui/react-components";
import { useMemo, type ReactElement } from "react";
import { describeRises } from "../../jobs/buildings/assumptions";
import { SKIP_UNKNOWN } from "../../jobs/buildings/forecast-cells";
import { CLOSE_FIELDS, closeInput, OUTCOME_SOURCES } from "../../jobs/close/close-input";
import { CLOSE_JOB } from "../../jobs/close/close-job";
import { exampleAdopted } from "../../jobs/close/example";
import { monthLabel } from "../../jobs/shared/wording";
import { AssumptionFields, GroupField, RiseFields } from "../buildings/assumption-fields";
import { BuildingsCard } from "../buildings/buildings-card";
import { useBuildings } from "../buildings/use-buildings";
import { JobAnswer } from "../ui/answer";
import { CheckField, SelectField, TextField } from "../ui/fields";
import { Buttons, Hint, More, Stale } from "../ui/layout";
import { Fault } from "../ui/messages";
import { usePane } from "../ui/pane-context";
import { useJob } from "../ui/task";
import { useKeptForm } from "../ui/use-kept-form";
import { useTable } from "../ui/use-table";
import { WorkbookTable } from "../ui/workbook-table";
import { CloseDetails, CloseFigure } from "./close-result";
import { useAdoptedBudgets } from "./use-adopted";

/** Budget against outcome for the year so far, with the accrual and a forecast. */
export function CloseView(): ReactElement {
  const { isExample } = usePane();
  const form = useKeptForm(CLOSE_FIELDS);
  const { values, bind } = form;
  const rises = describeRises(values);
  const read = useBuildings();
  const { buildings } = read;
  const [invoices, meters, weather] = [useTable("invoices"), useTable("meters"), useTable("weather")];
  const stored = useAdoptedBudgets();
  const adopted = useMemo(() => (isExample ? exampleAdopted() : stored), [isExample, stored]);
  const input = useMemo(
    () => closeInput(values, buildings, { invoices, meters, weather }, adopted),
    [values, buildings, invoices, meters, weather, adopted],
  );
  const run = useJob(CLOSE_JOB, typeof input === "string" ? undefined : input);
  const month = run.result && monthLabel(run.result.month);
  const outcome = values.source === "meters" && meters ? meters : (invoices ?? meters);
  return (
    <>
      <BuildingsCard {...read} estimates={values.estimates} />
      <WorkbookTable
        kind="invoices"
        isOptional={!!meters}
        hint="Fastighet, månad, förbrukning och belopp. Lägg till de nya varje månad."
      />
      <WorkbookTable
        kind="meters"
        isOptional
        hint="Kan användas i stället för fakturor, eller för månader som inte är fakturerade."
      />
      <WorkbookTable
        kind="weather"
        isOptional
        hint="Med graddagar skiljs vädret från resten av avvikelsen."
      />
      {invoices && meters && (
        <SelectField label="Utfall från" choices={OUTCOME_SOURCES} {...bind("source")} />
      )}
      <TextField
        label="Till och med"
        placeholder={month ?? "åååå-mm"}
        hint="Tomt: den senaste månaden med ett värde."
        {...bind("month")}
      />
      {rises && <Hint>{rises}</Hint>}
      {form.fault && <Fault error={form.fault} />}
      <JobAnswer
        run={run}
        missing={typeof input === "string" ? input : undefined}
        sources={{ Kunder: buildings?.source, Utfall: outcome }}
      >
        {(result) => <CloseFigure result={result} />}
      </JobAnswer>
      {run.failure?.fields.option === SKIP_UNKNOWN && (
        <Buttons>
          <Button onClick={() => form.set({ skipsUnknown: true })}>Stäng utan dem</Button>
        </Buttons>
      )}
      <More title="Fler val">
        <GroupField buildings={buildings} {...bind("groupBy")} />
        <CheckField label="Jämför med den antagna budgeten, om det finns en" {...bind("usesAdopted")} />
        <CheckField label="Hoppa över utfall för okända fastigheter" {...bind("skipsUnknown")} />
        <RiseFields
          {...form}
          buildings={buildings?.all}
          year={Number(month?.slice(0, 4)) || new Date().getFullYear()}
        />
        <AssumptionFields {...form} />
      </More>
      <Stale isStale={run.isBusy}>{run.result && <CloseDetails result={run.result} />}</Stale>
    </>
  );
}
