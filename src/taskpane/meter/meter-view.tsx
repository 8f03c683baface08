import { Button } from "@fluentui/react-components";
import { useMemo, useState, type ReactElement } from "react";
import { METER_JOB, type ReviewInput } from "../../jobs/meter/meter-job";
import type { Review } from "../../jobs/meter/review";
import type { TableSource } from "../../jobs/sheets/sources";
import { settingIn, withSetting } from "../../jobs/workbook/corrections";
import { holdsTemperatures } from "../../jobs/workbook/derived-tables";
import { JobAnswer } from "../ui/answer";
import { BarChart } from "../ui/bar-chart";
import { DataTable } from "../ui/data-table";
import { CheckField, RadioField, SelectField, TextField } from "../ui/fields";
import { useForm } from "../ui/form";
import { InsertSheet } from "../ui/insert-buttons";
import { Buttons, Columns, Hint, KeyFigure, More, Stale } from "../ui/layout";
import { Message, Notes, TaskStatus } from "../ui/messages";
import { usePane } from "../ui/pane-context";
import { SiteField } from "../ui/site-field";
import { useJob, useTask } from "../ui/task";
import { useTable } from "../ui/use-table";
import { WorkbookTable } from "../ui/workbook-table";

const CONTENTS = { meters: "Mätvärden", weather: "Väder" };
const KINDS = { "": "Avgörs av tabellen", förbrukning: "Förbrukning", ställning: "Mätarställningar" };

/** These choices are kept with the table, so every job uses them. */
interface ChoicesProps {
  readonly options: string | undefined;
  readonly onChange: (options: string | undefined) => void;
}

function WeatherChoices({ options, onChange }: ChoicesProps): ReactElement {
  const stored = { base: settingIn(options, "bas") ?? "", period: settingIn(options, "normalperiod") ?? "" };
  const { values, bind } = useForm(stored);
  const apply = (): void =>
    onChange(
      withSetting(withSetting(options, "bas", values.base.trim()), "normalperiod", values.period.trim()),
    );
  return (
    <More title="Fler val">
      <Columns>
        <TextField label="Bas" unit="°C" placeholder="17" {...bind("base")} />
        <TextField label="Normalperiod" placeholder="Alla år" hint="T.ex. 1991-2020." {...bind("period")} />
      </Columns>
      <Buttons>
        <Button onClick={apply}>Använd i alla uppgifter</Button>
      </Buttons>
      <CheckField
        label="Dygnen med 0 °C är uppmätta"
        value={settingIn(options, "nollor") === "ja"}
        onChange={(isTicked) => onChange(withSetting(options, "nollor", isTicked ? "ja" : ""))}
      />
    </More>
  );
}

function ReviewDetails({ review }: { readonly review: Review }): ReactElement {
  const { name, warnings, chart, headers, rows, remark } = review;
  const table = <DataTable label={name} headers={headers} rows={rows} />;
  return (
    <>
      {warnings.length > 0 && <Message intent="warning">{warnings.join(" ")}</Message>}
      <InsertSheet label={`Infoga ${name.toLowerCase()}`} spec={() => METER_JOB.sheet(review)} />
      {chart && <BarChart {...chart} />}
      {chart && <Notes notes={chart.notes} />}
      {remark && <Hint>{remark}</Hint>}
      {chart ? <More title="Visa månaderna">{table}</More> : table}
    </>
  );
}

function inputFor(
  kind: keyof typeof CONTENTS,
  table: TableSource | undefined,
  site: string,
): ReviewInput | undefined {
  if (!table) return undefined;
  if (kind === "meters") return { meters: table, site };
  return holdsTemperatures(table) ? { temperatures: table } : undefined;
}

/** The workbook's meter values or temperatures, month by month. */
export function MeterView(): ReactElement {
  const { tables } = usePane();
  const task = useTask();
  const [kind, setKind] = useState<keyof typeof CONTENTS>("meters");
  const [site, setSite] = useState("");
  const table = useTable(kind);
  const input = useMemo(() => inputFor(kind, table, site), [kind, table, site]);
  const run = useJob(METER_JOB, input);
  const choose = (options: string | undefined): void => task.run(() => tables.correct(kind, options));
  return (
    <>
      <RadioField label="Granska" choices={CONTENTS} value={kind} onChange={setKind} />
      <WorkbookTable key={kind} kind={kind} />
      {table && !input && <Hint>Tabellen har redan graddagar, så det finns inget att räkna om.</Hint>}
      {kind === "meters" && <SiteField none="Alla" value={site} onChange={setSite} />}
      {table && kind === "meters" && (
        <SelectField
          label="Värdena är"
          choices={KINDS}
          value={settingIn(table.options, "typ") ?? ""}
          onChange={(type) => choose(withSetting(table.options, "typ", type))}
        />
      )}
      <JobAnswer run={run} sources={{ Data: table, Temperaturer: table }}>
        {({ label, value, about }) => (
          <KeyFigure label={label} value={value}>
            <Hint>{about}</Hint>
          </KeyFigure>
        )}
      </JobAnswer>
      {input && kind === "weather" && <WeatherChoices options={table?.options} onChange={choose} />}
      <TaskStatus task={task} />
      <Stale isStale={run.isBusy}>{run.result && <ReviewDetails review={run.result} />}</Stale>
    </>
  );
}
