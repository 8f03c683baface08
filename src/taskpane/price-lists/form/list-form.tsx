import { Button } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { describeOddities } from "../../../jobs/price-lists/list-terms";
import type { Range } from "../../../input/values/cell";
import { today } from "../../../jobs/shared/today";
import { Answer } from "../../ui/answer";
import { CheckField, DateField, TextField, VatField } from "../../ui/fields";
import type { Bound } from "../../ui/form";
import { Columns, Hint, More, Section, Stack } from "../../ui/layout";
import { LongTextField } from "../../ui/long-text-field";
import { Message, Notes, Question } from "../../ui/messages";
import { ExampleCheck } from "../example/example-check";
import { SaveListButton } from "../../ui/save-list-button";
import { withSettings, type Draft } from "../../../jobs/price-lists/form/draft";
import { finishedTable, listSoFar, nameSuggestion } from "../../../jobs/price-lists/form/draft-table";
import { lateStart, type FormJob } from "../../../jobs/price-lists/form/form-job";
import { LevelInputs } from "./level-inputs";
import {
  applyUplift,
  NO_UPLIFT,
  withUpliftRemark,
  type Uplift,
} from "../../../jobs/price-lists/form/next-draft";
import { PriceInputs } from "./price-inputs";
import { RuleInputs } from "./rule-inputs";
import { moreListFields } from "../../../jobs/price-lists/form/setting-fields";
import { SettingInputs } from "./setting-inputs";
import { UpliftInputs } from "./uplift-inputs";

function TextChoices({
  value: draft,
  onChange,
  isOpen,
}: Bound<Draft> & { readonly isOpen: boolean }): ReactElement | null {
  const { texts } = draft;
  if (texts.length === 0) return null;
  const Group = isOpen ? Section : More;
  return (
    <Group title="Villkor och anmärkningar">
      <Hint>De förkryssade följer med listan. Behåll bara det som fortfarande stämmer.</Hint>
      {texts.map((line, index) => (
        <CheckField
          key={index}
          label={line.text}
          value={line.isKept}
          onChange={(isKept) => onChange({ ...draft, texts: texts.with(index, { ...line, isKept }) })}
        />
      ))}
    </Group>
  );
}

interface ListFormProps {
  readonly job: FormJob;
  readonly onSaved: (key: string, message: string) => void;
  readonly onCancel: () => void;
}

/** Writes a price list's table from what the supplier's list says. */
export function ListForm({ job, onSaved, onCancel }: ListFormProps): ReactElement {
  const { title, notice, replaces, follows } = job;
  const [draft, setDraft] = useState(job.draft);
  const [uplift, setUplift] = useState(NO_UPLIFT);
  const [isLeaving, setIsLeaving] = useState(false);
  const bound = { value: draft, onChange: setDraft };
  const bind = (post: string): Bound<string> => ({
    value: draft.settings[post] ?? "",
    onChange: (value) => setDraft(withSettings(draft, { [post]: value })),
  });
  const changeUplift = (changed: Uplift): void => {
    setDraft(applyUplift(draft, uplift, changed));
    setUplift(changed);
  };
  const tables = (): Range[] => [
    finishedTable(follows ? withUpliftRemark(draft, follows.list, uplift) : draft),
  ];
  const list = listSoFar(draft);
  const late = lateStart(job, draft, today());
  const mayOutdateRemark = replaces !== undefined && draft.texts.some(({ post }) => post === "Anmärkning");
  // Several places do not fit in half the width.
  const Place = job.draft.settings.Orter?.includes(",") ? Stack : Columns;
  const terms = (
    <>
      <VatField
        label="Priserna anges"
        value={draft.settings.Moms === "inkl" ? "inkl" : "exkl"}
        onChange={bind("Moms").onChange}
      />
      {follows ? <UpliftInputs value={uplift} onChange={changeUplift} /> : <LevelInputs {...bound} />}
      <PriceInputs {...bound} />
      {follows ? (
        <More title="Nivåer och effekt">
          <LevelInputs {...bound} />
          <RuleInputs {...bound} />
        </More>
      ) : (
        <RuleInputs {...bound} />
      )}
      <More title="Fler uppgifter">
        <SettingInputs fields={moreListFields(draft)} {...bound} />
        <LongTextField
          label="Nya villkor"
          hint="Ett på varje rad. De står på prisbladet och i aviseringen, men ändrar inga belopp."
          value={draft.newConditions ?? ""}
          onChange={(newConditions) => setDraft({ ...draft, newConditions })}
        />
      </More>
      {!notice && <TextChoices {...bound} isOpen={mayOutdateRemark} />}
    </>
  );

  return (
    <Section title={title}>
      {notice && <Message intent="warning">{notice}</Message>}
      <Place>
        <TextField label="Ort" {...bind("Orter")} />
        <DateField label="Gäller från" {...bind("Gäller från")} />
      </Place>
      {late && (late.isWarning ? <Message intent="warning">{late.text}</Message> : <Hint>{late.text}</Hint>)}
      <TextField label="Namn" placeholder={nameSuggestion(draft) || "Ort och år"} {...bind("Namn")} />
      {notice ? <More title="Priser och regler">{terms}</More> : terms}
      <ExampleCheck draft={draft} onCorrect={setDraft} />
      {replaces && <Hint>Listans tabell i bladet skrivs över.</Hint>}
      <Answer>
        {list && <Notes notes={describeOddities({ ...list, remarks: [] })} />}
        {isLeaving && (
          <Question answers={{ "Kasta det": onCancel, "Fortsätt fylla i": () => setIsLeaving(false) }}>
            Det du har fyllt i är inte sparat.
          </Question>
        )}
        <SaveListButton
          label="Spara prislistan"
          isPrimary
          tables={tables}
          madeOf={draft}
          replaces={replaces}
          follows={follows?.key}
          onSaved={onSaved}
        >
          <Button onClick={() => (draft === job.draft ? onCancel() : setIsLeaving(true))}>Avbryt</Button>
        </SaveListButton>
      </Answer>
    </Section>
  );
}
