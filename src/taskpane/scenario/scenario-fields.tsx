import { Button, makeStyles } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { GOAL_FIELDS, isUntouched, KINDS, LIST_FIELD } from "../../jobs/scenario/alternative";
import type { Recipe } from "../../jobs/scenario/recipe";
import {
  alternativeOf,
  draftWith,
  networkChoices,
  shownFields,
  withTyped,
  type Draft,
} from "../../jobs/scenario/scenario-form";
import type { UnclearChange } from "../../jobs/scenario/typed-change";
import { isKronor } from "../../jobs/scenario/typed-goals";
import type { CustomerBase } from "../../jobs/shared/customer-base";
import { isoDate } from "../../jobs/shared/wording";
import { SelectField, TextField } from "../ui/fields";
import type { Bound } from "../ui/form";
import { Buttons, Columns, Hint, Stack } from "../ui/layout";
import { ListPicker } from "../ui/list-field";
import { Question } from "../ui/messages";

export interface DraftProps {
  readonly draft: Draft;
  readonly setDraft: (draft: Draft) => void;
}

interface FieldsProps extends DraftProps {
  readonly base: CustomerBase;
  readonly recipe?: Recipe;
}

const useStyles = makeStyles({ prices: { whiteSpace: "pre-line" } });

const bindTyped = ({ draft, setDraft }: DraftProps, label: string): Bound<string> & { label: string } => ({
  label,
  value: alternativeOf(draft).typed[label] ?? "",
  onChange: (text) => setDraft(withTyped(draft, label, text)),
});

function GoalFields(props: FieldsProps): ReactElement {
  const revenue = bindTyped(props, GOAL_FIELDS.revenue);
  const isShared = props.base.lists.networks.length > 1 && !props.draft.network;
  return (
    <>
      <TextField
        {...revenue}
        unit={isKronor(revenue.value) ? "kr" : "%"}
        placeholder="Oförändrad"
        hint={`En ändring i procent, eller årets summa i kronor.${isShared ? " Varje nät når målen på sina egna kunder." : ""}`}
      />
      <Columns>
        <TextField {...bindTyped(props, GOAL_FIELDS.fixedShare)} unit="%" placeholder="Oförändrad" />
        <TextField {...bindTyped(props, GOAL_FIELDS.cap)} unit="%" placeholder="Inget tak" />
      </Columns>
      <Hint>Priserna avrundas som i en prislista, och nedåt om taket kräver det.</Hint>
    </>
  );
}

function PriceFields(props: FieldsProps): ReactElement {
  const { base, draft, setDraft, recipe } = props;
  const alternative = alternativeOf(draft);
  const fields = shownFields(base, alternative, recipe);
  return (
    <>
      {fields.length > 0 && (
        <Hint>
          {draft.kind === "changes"
            ? "5 är procent, +2 öre/kWh en höjning utan moms och =72 ett nytt pris."
            : "Skriv det nya priset, eller en ändring som +2 eller 5 %."}
        </Hint>
      )}
      <div className={useStyles().prices}>
        <Columns>
          {fields.map(({ label, unit, hint }) => (
            <TextField key={label} {...bindTyped(props, label)} unit={unit} hint={hint} />
          ))}
        </Columns>
      </div>
      {!isUntouched(alternative) && (
        <Buttons>
          <Button size="small" onClick={() => setDraft(draftWith(draft, { ...alternative, typed: {} }))}>
            Töm fälten
          </Button>
        </Buttons>
      )}
    </>
  );
}

export function DraftFields(props: FieldsProps): ReactElement {
  const { base, draft, setDraft } = props;
  const networks = networkChoices(base);
  const hasChoice = base.lists.networks.length > 1 || draft.network !== "";
  const isGone = draft.network !== "" && !(draft.network in networks);
  const Row = hasChoice ? Columns : Stack;
  return (
    <>
      <Row>
        <SelectField
          label="Utgå från"
          choices={KINDS}
          value={draft.kind}
          onChange={(kind) => setDraft({ ...draft, kind })}
        />
        {hasChoice && (
          <SelectField
            label="Nät som ändras"
            choices={{
              "": "Alla nät",
              ...networks,
              ...(isGone && { [draft.network]: "Ett nät utan kunder" }),
            }}
            value={draft.network}
            onChange={(network: string) => setDraft({ ...draft, network })}
          />
        )}
      </Row>
      {draft.kind === "goals" ? (
        <GoalFields {...props} />
      ) : draft.kind === "list" ? (
        <ListPicker
          {...bindTyped(props, LIST_FIELD)}
          others={{ "": `De sparade från ${isoDate(base.start)}` }}
        />
      ) : (
        <PriceFields {...props} />
      )}
    </>
  );
}

export function MeaningChoice({
  draft,
  setDraft,
  unclear,
}: DraftProps & { readonly unclear: UnclearChange }): ReactElement {
  const answers = Object.fromEntries(
    unclear.meanings.map(({ label, text }) => [label, () => setDraft(withTyped(draft, unclear.label, text))]),
  );
  if (unclear.meanings.length === 1) answers[KINDS.prices] = () => setDraft({ ...draft, kind: "prices" });
  return <Question answers={answers}>{unclear.reason}</Question>;
}
