import { useMemo, useState, type ReactElement } from "react";
import { ownVersions } from "../../jobs/price-lists/lists-in-force";
import { freeName, isUntouched } from "../../jobs/scenario/alternative";
import { EXAMPLE_ALTERNATIVES } from "../../jobs/scenario/example";
import {
  alternativeOf,
  asUnclear,
  DRAFT_FIELDS,
  draftWith,
  EMPTY_DRAFT,
  type Draft,
} from "../../jobs/scenario/scenario-form";
import { scenarioInput } from "../../jobs/scenario/scenario-input";
import { SCENARIO_JOB } from "../../jobs/scenario/scenario-job";
import {
  ASSUMPTION_FIELDS,
  customerBase,
  START_LABEL,
  type CustomerBase,
} from "../../jobs/shared/customer-base";
import { noticePeriod } from "../../jobs/shared/notice-period";
import { today } from "../../jobs/shared/today";
import { Answer, JobAnswer, Refused } from "../ui/answer";
import { AssumptionFields, CustomerBaseFields, useCurrentListKey } from "../ui/customer-base-fields";
import { DateField, VatField } from "../ui/fields";
import { Hint, Stale } from "../ui/layout";
import { Fault, Message, Question } from "../ui/messages";
import { usePane } from "../ui/pane-context";
import { useJob } from "../ui/task";
import { useKeptForm } from "../ui/use-kept-form";
import { chosenAmong } from "../ui/use-lists";
import { useTable } from "../ui/use-table";
import { Alternatives } from "./alternatives";
import { DraftFields, MeaningChoice, type DraftProps } from "./scenario-fields";
import { ScenarioFigure, ScenarioResult } from "./scenario-result";
import { usePlan, type KeptPlan } from "./use-plan";

interface WorkProps extends DraftProps {
  readonly kept: KeptPlan;
  readonly base: CustomerBase;
}

function Work({ kept, base, draft, setDraft }: WorkProps): ReactElement {
  const { choice } = usePane();
  const { plan, set } = kept;
  const { kind, network, typed } = draft;
  const { basis } = plan;
  const assumed = useKeptForm(ASSUMPTION_FIELDS);
  // Neither a name nor the other alternatives change this one's figures.
  const input = useMemo(() => {
    const alternative = alternativeOf({ name: "", kind, network, typed });
    const terms = { ...assumed.values, basis, cap: "" };
    // Without goals there is nothing to solve, and rows that cannot be priced stop nothing.
    const tried =
      alternative.kind === "goals" && isUntouched(alternative)
        ? { ...alternative, kind: "changes" as const }
        : alternative;
    return scenarioInput(base, terms, [{ ...tried, name: "Förslag" }], choice, today());
  }, [base, kind, network, typed, basis, assumed.values, choice]);
  const run = useJob(SCENARIO_JOB, input);
  const [scenario] = run.result?.scenarios ?? [];
  const failure = run.failure ?? run.result?.failed[0]?.fault;
  const unclear = asUnclear(input.failed[0]?.fault);
  const alternative = { ...alternativeOf(draft), name: draft.name.trim() || freeName(plan.alternatives) };
  return (
    <>
      <DraftFields {...{ base, draft, setDraft }} recipe={input.recipes[0]} />
      {unclear ? (
        <Answer>
          <MeaningChoice {...{ draft, setDraft, unclear }} />
        </Answer>
      ) : (
        <JobAnswer
          run={{ ...run, failure, result: scenario && run.result }}
          sources={{ Kunder: base.customers }}
        >
          {(result) => <ScenarioFigure result={result} />}
        </JobAnswer>
      )}
      <AssumptionFields {...assumed} asked={input.asked}>
        <VatField value={basis} onChange={(value) => set({ basis: value })} />
      </AssumptionFields>
      <Stale isStale={run.isBusy}>
        {run.result && <ScenarioResult result={run.result} hasSheet={plan.alternatives.length === 0} />}
      </Stale>
      <Alternatives
        {...{ kept, base, draft, setDraft, alternative }}
        assumed={assumed.values}
        mayKeep={!!scenario && !run.isBusy}
      />
    </>
  );
}

function Planning({ kept }: { readonly kept: KeptPlan }): ReactElement {
  const { choice, isExample } = usePane();
  const { plan, set, loadFault, saveFault, startOver } = kept;
  const shown = useKeptForm(DRAFT_FIELDS, EXAMPLE_ALTERNATIVES[0]);
  const [earlier, setEarlier] = useState(EMPTY_DRAFT);
  const draft = useMemo(() => draftWith(earlier, shown.values), [earlier, shown.values]);
  const setDraft = (changed: Draft): void => {
    setEarlier(changed);
    shown.set(alternativeOf(changed));
  };
  const fault = saveFault ?? shown.fault;
  const customers = useTable("customers");
  const listKey = useCurrentListKey(plan.list, plan.start);
  const base = useMemo(() => {
    const chosen = chosenAmong(choice, listKey);
    if (listKey && !chosen) return { missing: "Välj Nuvarande prislista." };
    return customerBase(customers, chosen, isExample ? [] : ownVersions(choice), plan.start);
  }, [customers, choice, listKey, isExample, plan.start]);
  const period = noticePeriod(plan.start, today());
  // The alternatives are kept with the list that they were made for.
  const keep: KeptPlan["set"] = (changes) => set({ list: listKey, ...changes });
  return (
    <>
      {loadFault && (
        <Question answers={{ "Börja om utan dem": startOver }}>
          {loadFault.reason} Nya alternativ sparas inte förrän du börjar om.
        </Question>
      )}
      {fault && <Fault error={fault} />}
      <CustomerBaseFields value={listKey} onChange={(list) => set({ list })} />
      <DateField label={START_LABEL} value={plan.start} onChange={(start) => set({ start })} />
      {period &&
        (period.isTooSoon ? <Message intent="warning">{period.text}</Message> : <Hint>{period.text}</Hint>)}
      {"lists" in base ? (
        <Work kept={{ ...kept, set: keep }} {...{ base, draft, setDraft }} />
      ) : base.fault ? (
        <Refused error={base.fault} sources={{ Kunder: customers }} />
      ) : (
        <Answer>
          <Message intent="info">{base.missing}</Message>
        </Answer>
      )}
    </>
  );
}

/** From the board's goals, or typed prices, to alternatives and a saved list. */
export function ScenarioView(): ReactElement | undefined {
  const kept = usePlan();
  return kept && <Planning kept={kept} />;
}
