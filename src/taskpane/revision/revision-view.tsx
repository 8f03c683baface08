import { useMemo, type ReactElement } from "react";
import { EXAMPLE_YEAR } from "../../jobs/revision/example";
import {
  describeChoices,
  namesLists,
  REVISION_FIELDS,
  revisionInput,
  WEATHER_CHOICES,
} from "../../jobs/revision/revision-input";
import { REVISION_JOB } from "../../jobs/revision/revision-job";
import { JobAnswer } from "../ui/answer";
import { CheckField, SelectField, TextField } from "../ui/fields";
import { Columns, Hint, More, Stale } from "../ui/layout";
import { ListPicker } from "../ui/list-field";
import { Fault } from "../ui/messages";
import { usePane } from "../ui/pane-context";
import { RevisionOptions } from "../ui/revision-options";
import { useJob } from "../ui/task";
import { useKeptForm } from "../ui/use-kept-form";
import { chosenAmong } from "../ui/use-lists";
import { useTable } from "../ui/use-table";
import { WorkbookTable } from "../ui/workbook-table";
import { RevisionFigure, RevisionResult } from "./revision-result";

const IN_EXAMPLE = { ...REVISION_FIELDS.empty, year: String(EXAMPLE_YEAR) };

/** Every customer's new capacity. */
export function RevisionView(): ReactElement {
  const { choice } = usePane();
  const [customers, meters, weather] = [useTable("customers"), useTable("meters"), useTable("weather")];
  const kept = useKeptForm(REVISION_FIELDS, IN_EXAMPLE);
  const { values, bind } = kept;
  const made = describeChoices(values);
  const list = values.listKey ? chosenAmong(choice, values.listKey)?.history : choice.allOwn;
  const input = useMemo(
    () =>
      values.listKey && !list
        ? "Välj en annan prislista."
        : revisionInput(values, { customers, meters, weather }, list),
    [values, customers, meters, weather, list],
  );
  const run = useJob(REVISION_JOB, typeof input === "string" ? undefined : input);
  return (
    <>
      <WorkbookTable
        kind="customers"
        label="Kunder"
        hint="Kund eller anläggning, nuvarande effekt, och gärna prislista och kategori."
      />
      <WorkbookTable kind="meters" />
      {values.weather !== "corrected" && (
        <WorkbookTable kind="weather" isOptional={values.weather === "days"} />
      )}
      <Columns>
        <TextField label="Debiteringsår" {...bind("year")} />
        <ListPicker label="Prislista" others={{ "": "Enligt tabellen" }} {...bind("listKey")} />
      </Columns>
      {values.listKey && customers && namesLists(customers) && (
        <Hint>Den valda listan gäller alla kunder, oavsett kolumnen Prislista.</Hint>
      )}
      <SelectField label="Normalårskorrigering" choices={WEATHER_CHOICES} {...bind("weather")} />
      {made && <Hint>{made}</Hint>}
      {kept.fault && <Fault error={kept.fault} />}
      <JobAnswer
        run={run}
        missing={typeof input === "string" ? input : undefined}
        sources={{ Kunder: customers, Historik: meters, Graddagar: weather }}
      >
        {(summary) => (
          <RevisionFigure summary={summary} onYear={(year) => kept.set({ year: String(year) })} />
        )}
      </JobAnswer>
      <More title="Fler val">
        <RevisionOptions {...kept} />
        <TextField label="Kategori för kunder som saknar en" {...bind("category")} />
        <CheckField label="Nollorna stämmer" {...bind("allowZeros")} />
      </More>
      <Stale isStale={run.isBusy}>{run.result && <RevisionResult summary={run.result} />}</Stale>
    </>
  );
}
