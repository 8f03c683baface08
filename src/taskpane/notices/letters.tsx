import { useState, type ReactElement } from "react";
import { EXAMPLE_SENDER } from "../../jobs/notices/example";
import { findRecipient, problemsIn } from "../../jobs/notices/notice-job";
import { letterTo, SENDER_LABELS, stillLacking } from "../../jobs/notices/notice-letter";
import type { Notices } from "../../jobs/notices/notice-run";
import { noticeSheets } from "../../jobs/notices/notice-sheets";
import { oldReasons, SENDER_FIELDS } from "../../jobs/notices/sender";
import { documentSheet } from "../../jobs/shared/document";
import { isoDate } from "../../jobs/shared/wording";
import { DocumentPreview } from "../ui/document-preview";
import { CheckField, TextField } from "../ui/fields";
import { InsertSheet } from "../ui/insert-buttons";
import { Hint, Section, Stale } from "../ui/layout";
import { LongTextField } from "../ui/long-text-field";
import { Fault, Message, Question } from "../ui/messages";
import { Unpriced } from "../ui/unpriced";
import { useKeptForm } from "../ui/use-kept-form";

export function Letters({
  notices,
  isStale,
}: {
  readonly notices?: Notices;
  readonly isStale: boolean;
}): ReactElement | undefined {
  const { values: sender, bind, set, fault } = useKeptForm(SENDER_FIELDS, EXAMPLE_SENDER);
  const [search, setSearch] = useState("");
  if (!notices?.recipients.length) return undefined;
  const reasonsFor = isoDate(notices.input.start);
  const outdated = oldReasons(sender, notices.input.start);
  const lacking = stillLacking(sender);
  const recipient = findRecipient(notices, search);
  const letter = recipient && letterTo(notices, recipient, sender);
  return (
    <>
      <Unpriced
        title="Även de här kunderna ska aviseras, men se över dem först:"
        rows={problemsIn(notices)}
      />
      {notices.ages && (
        <Message intent="warning">
          {notices.ages.full} Kontrollera att brevets priser för i dag stämmer.
        </Message>
      )}
      <Section title="Brevet">
        {fault && <Fault error={fault} />}
        <TextField label={SENDER_LABELS.supplier} {...bind("supplier")} />
        <LongTextField
          label={SENDER_LABELS.reasons}
          value={sender.reasons}
          onChange={(reasons) => set({ reasons, reasonsFor })}
        />
        <LongTextField
          label={SENDER_LABELS.contact}
          hint="Dit kunden begär förhandling eller säger upp avtalet."
          {...bind("contact")}
        />
        <CheckField label={SENDER_LABELS.mayChange} {...bind("mayChange")} />
        {outdated ? (
          <Question answers={{ "Skälen gäller": () => set({ reasonsFor }) }}>{outdated}</Question>
        ) : lacking ? (
          <Message intent="info">{lacking}</Message>
        ) : (
          <Stale isStale={isStale}>
            <InsertSheet
              label="Infoga kundtabell och brevmall"
              isValuesOnly
              spec={() => noticeSheets(notices, sender)}
            />
            <Hint>
              Klistra in brevmallen i Word, välj bladet Avisering under Utskick, och byt varje «fält» mot
              kopplingsfältet med samma namn.
              {notices.moves.length > 1 && " Filtrera mottagarna på kolumnen Brevmall."}
            </Hint>
          </Stale>
        )}
        <TextField
          label="Visa brevet till"
          placeholder="Namn eller anläggning"
          value={search}
          onChange={setSearch}
        />
        {!letter && <Hint>Ingen av kunderna som får brev passar sökningen.</Hint>}
        {letter && (
          <Stale isStale={isStale}>
            {!lacking && !outdated && (
              <InsertSheet
                key={JSON.stringify(letter)}
                label="Infoga det här brevet"
                isPrimary={false}
                isValuesOnly
                spec={() => documentSheet(`Brev ${recipient.name}`, letter)}
              />
            )}
            <DocumentPreview document={letter} />
          </Stale>
        )}
        <Hint>
          Fjärrvärmelagen är följd med ändringar till och med 2022:334. Senare ändringar är inte
          kontrollerade.
        </Hint>
      </Section>
    </>
  );
}
