import type { ReactElement } from "react";
import { EXAMPLE_SENDER } from "../../jobs/notices/example";
import { findRecipient, problemsIn } from "../../jobs/notices/notice-job";
import { letterTo, SENDER_LABELS, stillLacking, type Sender } from "../../jobs/notices/notice-letter";
import type { Notices } from "../../jobs/notices/notice-run";
import { noticeSheets } from "../../jobs/notices/notice-sheets";
import { documentSheet } from "../../jobs/shared/document";
import { DocumentPreview } from "../ui/document-preview";
import { CheckField, TextField } from "../ui/fields";
import { useForm } from "../ui/form";
import { InsertSheet } from "../ui/insert-buttons";
import { Hint, Section, Stale } from "../ui/layout";
import { LongTextField } from "../ui/long-text-field";
import { Message } from "../ui/messages";
import { usePane } from "../ui/pane-context";
import { Unpriced } from "../ui/unpriced";

const NO_SENDER: Sender = { supplier: "", reasons: "", contact: "", mayChange: false };

/** It stays mounted without notices, so that the reasons outlast a corrected date. */
export function Letters({
  notices,
  isStale,
}: {
  readonly notices?: Notices;
  readonly isStale: boolean;
}): ReactElement | undefined {
  const { values: sender, bind } = useForm({
    ...(usePane().isExample ? EXAMPLE_SENDER : NO_SENDER),
    search: "",
  });
  if (!notices?.recipients.length) return undefined;
  const lacking = stillLacking(sender);
  const recipient = findRecipient(notices, sender.search);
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
        <TextField label={SENDER_LABELS.supplier} {...bind("supplier")} />
        <LongTextField label={SENDER_LABELS.reasons} {...bind("reasons")} />
        <LongTextField
          label={SENDER_LABELS.contact}
          hint="Dit kunden begär förhandling eller säger upp avtalet."
          {...bind("contact")}
        />
        <CheckField label={SENDER_LABELS.mayChange} {...bind("mayChange")} />
        {lacking ? (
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
        <TextField label="Visa brevet till" placeholder="Namn eller anläggning" {...bind("search")} />
        {!letter && <Hint>Ingen av kunderna som får brev passar sökningen.</Hint>}
        {letter && (
          <Stale isStale={isStale}>
            {!lacking && (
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
