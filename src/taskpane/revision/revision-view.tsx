import { useMemo, type ReactElement } from "react";
import { EXAMPLE_YEAR } from "../../jobs/revision/example";
import {
  emptyRevisionForm,
  namesLists,
  revisionInput,
  WEATHER_CHOICES,
  type RevisionForm,
} from "../../jobs/revision/revision-input";
import { REVISION_JOB } from "../../jobs/revision/revision-job";
import { JobAnswer } from "../ui/answer";
import { CheckField, SelectField, TextField } from "../ui/fields";
import { useForm, type Form } from "../ui/form";
import { Columns, Hint, More, Stale } from "../ui/layout";
import { ListColumnOffer } from "../ui/list-column-offer";
import { ListPicker } from "../ui/list-field";
import { usePane } from "../ui/pane-context";
import { useJob } from "../ui/task";
import { chosenAmong } from "../ui/use-lists";
import { useTable } from "../ui/use-table";
import { WorkbookTable } from "../ui/workbook-table";
import { RevisionFigure, RevisionResult } from "./revision-result";

function RevisionOptions({ values, bind }: Form<RevisionForm>): ReactElement {
  return (
    <More title="Fler val">
      {values.weather === "degreeDays" && (
        <TextField
          label="Varmvattenandel"
          unit="%"
          hint="Tomt: skattas ur juni–augusti."
          {...bind("hotWater")}
        />
      )}
      <TextField label="Kategori för kunder som saknar en" {...bind("category")} />
      <TextField label="År i underlag" placeholder="Enligt prislistan" {...bind("years")} />
      <CheckField label="Nollorna stämmer" {...bind("allowZeros")} />
      <CheckField label="Topparna stämmer" {...bind("allowSpikes")} />
    </More>
  );
}

/** Every customer's new capacity. */
export function RevisionView(): ReactElement {
  const { choice, isExample, tables } = usePane();
  const [customers, meters, weather] = [useTable("customers"), useTable("meters"), useTable("weather")];
  const form = useForm(emptyRevisionForm(isExample ? EXAMPLE_YEAR : new Date().getFullYear() + 1));
  const { values, bind } = form;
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
      >
        <ListColumnOffer
          value={customers}
          onChange={(next) => void tables.correct("customers", next?.options)}
        />
      </WorkbookTable>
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
      <JobAnswer
        run={run}
        missing={typeof input === "string" ? input : undefined}
        sources={{ Kunder: customers, Historik: meters, Graddagar: weather }}
      >
        {(summary) => (
          <RevisionFigure summary={summary} onYear={(year) => form.set({ year: String(year) })} />
        )}
      </JobAnswer>
      <RevisionOptions {...form} />
      <Stale isStale={run.isBusy}>{run.result && <RevisionResult summary={run.result} />}</Stale>
    </>
  );
}
