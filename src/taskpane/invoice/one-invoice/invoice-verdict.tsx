import { useState, type ReactElement } from "react";
import type { InvoiceCheck } from "../../../engine/audit/check-invoice";
import type { Verdict } from "../../../engine/audit/verdict";
import { vatTermsOf } from "../../../engine/billing/invoice";
import { invoiceNotes } from "../../../engine/billing/invoice-statement";
import { capitalised, formatKronor, listInWords } from "../../../engine/swedish";
import type { VatBasis } from "../../../engine/vat";
import type { ChosenList } from "../../../jobs/price-lists/list-shelf";
import { Caveat } from "../../ui/caveat";
import { describeAges } from "../../../jobs/price-lists/list-age";
import { OutdatedList } from "../../ui/outdated-list";
import { CheckField, VatField } from "../../ui/fields";
import { Hint, KeyFigure, Section } from "../../ui/layout";
import { Message, Notes } from "../../ui/messages";
import { Answer } from "../../ui/answer";
import { CaseActions } from "../case/case-actions";
import { LimitationWarning, useClaimant } from "../case/limitation-warning";
import type { Figures } from "../../../jobs/shared/needs";
import { ComparedLines, compareLines } from "./compared-lines";
import { invoiceCase } from "../../../jobs/invoice/one-invoice/invoice-case";
import { linesIn } from "../../../jobs/invoice/one-invoice/invoice-lines";
import {
  confirmationsFor,
  headline,
  premiseOf,
  standingOf,
} from "../../../jobs/invoice/one-invoice/standing";

interface InvoiceVerdictProps {
  readonly verdict: Verdict;
  readonly check: InvoiceCheck;
  readonly lists: ChosenList["history"];
  /** The form as it stands. A confirmation lapses when it changes. */
  readonly typed: string;
}

export function InvoiceVerdict({ verdict, check, lists, typed }: InvoiceVerdictProps): ReactElement {
  const { billed, computed, difference, right } = check;
  const { invoice, delivery, extra } = right;
  const claimant = useClaimant();
  const [confirmed, setConfirmed] = useState<string>();
  const [typedLines, setTypedLines] = useState<Figures>({});
  const [chosenBasis, setBasis] = useState<VatBasis>();
  const lineBasis = chosenBasis ?? vatTermsOf(invoice).vatBasis;
  const lines = compareLines(linesIn(check, lineBasis), typedLines);
  const standing = standingOf(verdict, confirmed === typed);
  const findings = verdict.findings.filter(({ kind }) => kind !== "outdated-list");
  const names = listInWords(findings.map(({ name }) => name));

  return (
    <>
      <Answer>
        <KeyFigure
          label={headline(standing, check)}
          value={formatKronor(standing === "right" ? billed.value : difference.abs())}
        >
          {names && `Orsak: ${names}. `}Fakturerat {formatKronor(billed.value)}, beräknat{" "}
          {formatKronor(computed)} inkl. moms
          {!extra.inkl.isZero() && `, varav övrigt ${formatKronor(extra.inkl)}`}.
          <Caveat
            texts={[
              describeAges(
                invoice.parts.slice(-1).map(({ list }) => list),
                delivery.period.last,
              )?.brief,
            ]}
          />
        </KeyFigure>
      </Answer>
      {findings.map((finding) => (
        <Message key={finding.name} intent="warning" title={`${finding.name}.`}>
          {capitalised(finding.figures)}. {premiseOf(finding)}
        </Message>
      ))}
      {standingOf(verdict, false) === "unconfirmed" && (
        <div>
          <Hint>
            Avvikelsen kan också bero på det som är ifyllt här. Svaret lovar och kräver inget förrän du har
            bekräftat:
          </Hint>
          <CheckField
            label={[...new Set(confirmationsFor(verdict))].join(". ")}
            value={confirmed === typed}
            onChange={(isTicked) => setConfirmed(isTicked ? typed : undefined)}
          />
        </div>
      )}
      <OutdatedList lists={lists} day={delivery.period.last} />
      {standing === "proven" && difference.isNegative() && (
        <LimitationWarning delivered={delivery.period.first} />
      )}
      <Section title="Rad för rad">
        <Hint>Skriv in fakturans rader om du har dem, så ser du var skillnaden finns.</Hint>
        <VatField label="Fakturans rader är" value={lineBasis} onChange={setBasis} />
        <ComparedLines lines={lines} value={typedLines} onChange={setTypedLines} />
        <Notes notes={invoiceNotes(invoice, delivery)} />
      </Section>
      <CaseActions matter={invoiceCase({ verdict, check, standing, lines, lineBasis, claimant })} />
    </>
  );
}
