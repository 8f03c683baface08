import { Button } from "@fluentui/react-components";
import { useMemo, useState, type ReactElement } from "react";
import {
  isSameAlternative,
  isUntouched,
  MOST_ALTERNATIVES,
  withAlternative,
  type Alternative,
} from "../../jobs/scenario/alternative";
import { comparisonTables, describeExtremes } from "../../jobs/scenario/scenario-figures";
import { alternativeOf, draftWith } from "../../jobs/scenario/scenario-form";
import { scenarioInput } from "../../jobs/scenario/scenario-input";
import { SCENARIO_JOB } from "../../jobs/scenario/scenario-job";
import type { Assumptions, CustomerBase } from "../../jobs/shared/customer-base";
import { today } from "../../jobs/shared/today";
import { capitalised } from "../../jobs/shared/wording";
import { TextField } from "../ui/fields";
import { InsertSheet } from "../ui/insert-buttons";
import { Buttons, Hint, Section, Stack, Stale } from "../ui/layout";
import { Fault, Question, Working } from "../ui/messages";
import { usePane } from "../ui/pane-context";
import { useJob } from "../ui/task";
import type { DraftProps } from "./scenario-fields";
import { SpreadChart, Tables } from "./scenario-result";
import type { KeptPlan } from "./use-plan";

interface AlternativesProps extends DraftProps {
  readonly kept: KeptPlan;
  readonly base: CustomerBase;
  readonly assumed: Assumptions;
  /** The draft, under the name that it would get. */
  readonly alternative: Alternative;
  readonly mayKeep: boolean;
}

/** A question, and what its first answer does. It stands under the alternative that it is about. */
interface Asking {
  readonly under?: string;
  readonly text: string;
  readonly answer: string;
  readonly act: () => void;
}

/** The alternatives that the workbook keeps, side by side. */
export function Alternatives({
  kept: { plan, set },
  base,
  assumed,
  draft,
  setDraft,
  alternative,
  mayKeep,
}: AlternativesProps): ReactElement {
  const { choice } = usePane();
  const { alternatives } = plan;
  const [asking, setAsking] = useState<Asking & { readonly about: unknown }>();
  const input = useMemo(
    () =>
      plan.alternatives.length > 0
        ? scenarioInput(base, { ...assumed, ...plan }, plan.alternatives, choice, today())
        : undefined,
    [base, assumed, plan, choice],
  );
  const run = useJob(SCENARIO_JOB, input);
  const { result } = run;
  const ask = (question: Asking): void => setAsking({ ...question, about: draft });
  const isKept = (other: Alternative): boolean => alternatives.some((each) => isSameAlternative(each, other));
  const namesake = alternatives.find(({ name }) => name === alternative.name);

  const store = (): void => {
    set({ alternatives: withAlternative(alternatives, alternative) });
    setDraft({ ...draft, name: "" });
  };
  const keep = (): void =>
    namesake && !isSameAlternative(namesake, alternative)
      ? ask({ text: `”${alternative.name}” finns redan. Vill du ersätta det?`, answer: "Ersätt", act: store })
      : store();
  const open = (each: Alternative): void => {
    const inItsFields = alternativeOf({ ...draft, kind: each.kind, network: each.network });
    const act = (): void => setDraft(draftWith(draft, each));
    if (isUntouched(inItsFields) || isKept(inItsFields)) return act();
    ask({
      under: each.name,
      text: "Det som står i fälten är inte sparat som alternativ.",
      answer: "Öppna ändå",
      act,
    });
  };
  const remove = ({ name }: Alternative): void =>
    ask({
      under: name,
      text: `Vill du ta bort ”${name}”?`,
      answer: "Ja, ta bort",
      act: () => set({ alternatives: alternatives.filter((each) => each.name !== name) }),
    });
  const question = (under?: string): ReactElement | false =>
    asking?.about === draft &&
    asking.under === under && (
      <Question
        answers={{
          [asking.answer]: () => (asking.act(), setAsking(undefined)),
          Avbryt: () => setAsking(undefined),
        }}
      >
        {asking.text}
      </Question>
    );
  const isFull = !namesake && alternatives.length >= MOST_ALTERNATIVES;

  return (
    <Section title="Alternativ">
      <TextField
        label="Alternativets namn"
        placeholder={alternative.name}
        value={draft.name}
        onChange={(name) => setDraft({ ...draft, name })}
      />
      <Buttons>
        <Button disabled={!mayKeep || isFull} onClick={keep}>
          Spara som alternativ
        </Button>
      </Buttons>
      {isFull && (
        <Hint>Det ryms {MOST_ALTERNATIVES} alternativ. Ta bort ett, eller ge det här ett av deras namn.</Hint>
      )}
      {question()}
      {alternatives.map((each) => {
        const scenario = result?.scenarios.find(({ recipe }) => recipe.alternative.name === each.name);
        const fault = result?.failed.find(({ name }) => name === each.name)?.fault;
        return (
          <Stack key={each.name}>
            <Hint>
              <strong>{each.name}</strong>{" "}
              {scenario && `${capitalised(scenario.recipe.about)}. ${describeExtremes(scenario)}`}
            </Hint>
            {fault && <Fault error={fault} />}
            <Buttons>
              <Button size="small" aria-label={`Öppna ${each.name}`} onClick={() => open(each)}>
                Öppna
              </Button>
              <Button size="small" aria-label={`Ta bort ${each.name}`} onClick={() => remove(each)}>
                Ta bort
              </Button>
            </Buttons>
            {question(each.name)}
          </Stack>
        );
      })}
      <Working progress={run} />
      {run.failure && <Fault error={run.failure} />}
      {input && (
        <TextField
          label="Räkna kunder som höjs mer än"
          unit="%"
          placeholder="Målens tak"
          value={plan.cap}
          onChange={(cap) => set({ cap })}
        />
      )}
      {input?.capFault && <Fault error={input.capFault} />}
      {result && result.scenarios.length > 0 && (
        <Stale isStale={run.isBusy}>
          <Tables tables={comparisonTables(result)} />
          <SpreadChart scenarios={result.scenarios} />
          <InsertSheet label="Infoga underlag för styrelsen" spec={() => SCENARIO_JOB.sheet(result)} />
        </Stale>
      )}
    </Section>
  );
}
