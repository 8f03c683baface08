import { useMemo, type ReactElement } from "react";
import { exampleVersions } from "../../jobs/notices/example";
import {
  askedFor,
  CAPACITY_CHOICES,
  choicesFor,
  NOTICE_FIELDS,
  noticeInput,
  NOTIFIED_LABEL,
  suggestedStart,
  type NoticeChoices,
} from "../../jobs/notices/notice-input";
import { describeNotices, NOTICE_JOB, problemsIn } from "../../jobs/notices/notice-job";
import { ownVersions } from "../../jobs/price-lists/lists-in-force";
import { describeChoices, REVISION_FIELDS, WEATHER_CHOICES } from "../../jobs/revision/revision-input";
import {
  ASSUMPTION_FIELDS,
  customerBase,
  START_LABEL,
  type Assumptions,
} from "../../jobs/shared/customer-base";
import { today } from "../../jobs/shared/today";
import { counted } from "../../jobs/shared/wording";
import { JobAnswer } from "../ui/answer";
import { Caveat } from "../ui/caveat";
import { AssumptionFields, CustomerBaseFields, useCurrentListKey } from "../ui/customer-base-fields";
import { DateField, SelectField } from "../ui/fields";
import { useForm } from "../ui/form";
import { Hint, KeyFigure } from "../ui/layout";
import { Fault, Message } from "../ui/messages";
import { usePane } from "../ui/pane-context";
import { RevisionOptions } from "../ui/revision-options";
import { useJob } from "../ui/task";
import { useKeptForm } from "../ui/use-kept-form";
import { chosenAmong } from "../ui/use-lists";
import { useTable } from "../ui/use-table";
import { WorkbookTable } from "../ui/workbook-table";
import { Letters } from "./letters";

const DAYS_IN_THE_POST = 5;

/** Tells every customer of new prices, in time and as the law demands. */
export function NoticesView(): ReactElement {
  const { choice, isExample } = usePane();
  const [customers, meters, weather] = [useTable("customers"), useTable("meters"), useTable("weather")];
  const own = useMemo(
    () => (isExample ? exampleVersions(today()) : ownVersions(choice)),
    [choice, isExample],
  );
  const picks = useForm<{ list: string; start?: string }>({ list: "" });
  const suggested = suggestedStart(own, choice.chosen?.list.validFrom, today());
  const start = picks.values.start ?? suggested;
  const kept = useKeptForm(NOTICE_FIELDS);
  const chosen = useMemo(
    () => choicesFor(kept.values, suggested, today() + (isExample ? 0 : DAYS_IN_THE_POST)),
    [kept.values, suggested, isExample],
  );
  const choose = (changes: Partial<NoticeChoices>): void => kept.set({ ...chosen, ...changes });
  const [assumed, revision] = [useKeptForm(ASSUMPTION_FIELDS), useKeptForm(REVISION_FIELDS)];
  const isRevised = chosen.capacity === "revised";
  const values = useMemo(
    () => ({
      ...chosen,
      ...(isRevised ? { ...assumed.values, ...revision.values } : { ...revision.values, ...assumed.values }),
    }),
    [isRevised, chosen, assumed.values, revision.values],
  );
  // A category and accepted zeros change the revision too.
  const assume = (changes: Partial<Assumptions>): void =>
    isRevised && ("category" in changes || "allowZeros" in changes)
      ? revision.set(changes)
      : assumed.set(changes);

  const listKey = useCurrentListKey(picks.values.list, start);
  const base = useMemo(
    () => customerBase(customers, chosenAmong(choice, listKey), own, start),
    [customers, choice, listKey, own, start],
  );
  const input = useMemo(
    () => ("lists" in base ? noticeInput(base, values, own, { meters, weather }) : base),
    [base, values, own, meters, weather],
  );
  const run = useJob(NOTICE_JOB, "notified" in input ? input : undefined);
  const { missing, fault } = "notified" in input ? {} : input;
  return (
    <>
      <CustomerBaseFields value={listKey} onChange={(list) => picks.set({ list })} />

      <DateField label={START_LABEL} value={start} onChange={(text) => picks.set({ start: text })} />
      <DateField
        label={NOTIFIED_LABEL}
        hint="Fristerna räknas från den dagen, så räkna med postgången."
        value={chosen.notified}
        onChange={(notified) => choose({ notified })}
      />
      {"notified" in input && input.notified < today() && (
        <Message intent="warning">Den dagen har passerat. Ändra den om breven inte har skickats.</Message>
      )}
      {kept.fault && <Fault error={kept.fault} />}

      <SelectField
        label="Distributionstal i brevet"
        choices={CAPACITY_CHOICES}
        value={chosen.capacity}
        onChange={(capacity) => choose({ capacity })}
      />
      {isRevised && (
        <>
          <WorkbookTable kind="meters" />
          {values.weather !== "corrected" && (
            <WorkbookTable kind="weather" isOptional={values.weather === "days"} />
          )}
          <SelectField label="Normalårskorrigering" choices={WEATHER_CHOICES} {...revision.bind("weather")} />
          <Hint>Samma val som i Revidera distributionstal. {describeChoices(values)}</Hint>
          {revision.fault && <Fault error={revision.fault} />}
        </>
      )}
      <JobAnswer
        run={{ ...run, failure: fault ?? run.failure }}
        missing={missing}
        sources={{ Kunder: customers, Historik: meters, Graddagar: weather }}
      >
        {(notices) => (
          <KeyFigure label="Ska aviseras" value={counted(notices.recipients.length, "kund", "kunder")}>
            {describeNotices(notices)}
            <Caveat
              texts={[
                problemsIn(notices).length > 0 && `${problemsIn(notices).length} behöver åtgärdas först.`,
              ]}
            />
          </KeyFigure>
        )}
      </JobAnswer>
      <AssumptionFields
        values={values}
        set={assume}
        fault={assumed.fault}
        asked={"lists" in base ? askedFor(base) : []}
      >
        {isRevised && <RevisionOptions {...revision} />}
      </AssumptionFields>
      <Letters notices={run.result} isStale={run.isBusy} />
    </>
  );
}
