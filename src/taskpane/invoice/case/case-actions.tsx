import { useState, type ReactElement, type ReactNode } from "react";
import { today } from "../../../jobs/shared/today";
import type { Case, Doubt } from "../../../jobs/invoice/case/case";
import {
  claimInWords,
  decisionChoices,
  LAST_INVOICE_LABEL,
  replyTo,
  type Decision,
} from "../../../jobs/invoice/case/reply";
import { doubtsFromLog } from "../../../jobs/invoice/log/earlier-cases";
import type { Party } from "../../../jobs/invoice/log/log-entry";
import { Answer } from "../../ui/answer";
import { DataTable } from "../../ui/data-table";
import { CheckField, DateField, SelectField } from "../../ui/fields";
import { KeyFigure } from "../../ui/layout";
import { Message } from "../../ui/messages";
import { useCall } from "./customer";
import { DebtorField } from "./debtor-field";
import { ReplySection } from "./reply-section";
import type { Log } from "./use-log";

/** What the user has said about a case. It lapses when the case's figures change. */
interface Said {
  readonly figures: string;
  readonly confirmed: readonly string[];
  readonly decision: Decision;
  /** The log as it was before the case was closed, so that the case does not warn of itself. */
  readonly logBefore?: Log["entries"];
}

const toggled = (items: readonly string[], item: string, isIn: boolean): string[] => [
  ...items.filter((each) => each !== item),
  ...(isIn ? [item] : []),
];

const GOOD_FAITH = "Den som har betalat i god tro kan inte krävas i efterhand.";

/** A case's answer, what holds its letter back, its `children` with the details, and the letter. */
export function CaseActions({
  matter,
  children,
}: {
  readonly matter: Case;
  readonly children?: ReactNode;
}): ReactElement {
  const { recipient, known, log, lifted, onClosed } = useCall();
  const { debtor, name } = recipient.values;
  const { figure, claim, rows } = matter;
  const figures = JSON.stringify([matter.facts, matter.figure, matter.table, debtor]);
  const [stored, setSaid] = useState<Said>();
  const said: Said = stored?.figures === figures ? stored : { figures, confirmed: [], decision: "undecided" };
  const [lastInvoiceDay, setLastInvoiceDay] = useState("");

  const party: Party = {
    name: known?.account.name || name.trim(),
    customerNumber: known?.account.customerNumber ?? "",
    site: known?.account.site ?? "",
    invoiceNumber: matter.invoiceNumber ?? recipient.values.invoiceNumber.trim(),
  };
  const moreDoubts = doubtsFromLog(matter, said.logBefore ?? log.entries, party);
  const general = (matter.doubts ?? []).filter(({ text }) => lifted.value.includes(text));
  const confirmed = [...said.confirmed, ...general.flatMap(({ confirmation }) => confirmation ?? [])];
  const reply = replyTo(matter, { ...said, confirmed, debtor, lastInvoiceDay, moreDoubts, today: today() });
  const tick = ({ text, confirmation = "", isGeneral }: Doubt, isTicked: boolean): void =>
    isGeneral
      ? lifted.onChange(toggled(lifted.value, text, isTicked))
      : setSaid({ ...said, confirmed: toggled(said.confirmed, confirmation, isTicked) });

  return (
    <>
      {figure && (
        <Answer>
          <KeyFigure label={figure.label} value={figure.value}>
            {figure.text}
          </KeyFigure>
        </Answer>
      )}
      {reply.doubts.map((doubt) => (
        <Message key={doubt.title + doubt.text} intent="warning" title={doubt.title}>
          {doubt.text}
          {doubt.confirmation && (
            <div>
              <CheckField
                label={doubt.confirmation}
                value={confirmed.includes(doubt.confirmation)}
                onChange={(isTicked) => tick(doubt, isTicked)}
              />
            </div>
          )}
        </Message>
      ))}
      {reply.warnings.map(({ title, text }) => (
        <Message key={title + text} intent="warning" title={title}>
          {text}
        </Message>
      ))}
      {claim?.basis && (reply.isOld || !claim.amount.isNegative()) && <DebtorField />}
      {reply.isOld && (
        <DateField
          label={LAST_INVOICE_LABEL}
          hint="Tiden bakåt räknas från det. Tomt: i dag."
          value={lastInvoiceDay}
          onChange={setLastInvoiceDay}
        />
      )}
      {claim && reply.needsDecision && (
        <SelectField
          label={`Ska kunden betala ${claimInWords(claim)}?`}
          hint={claim.basis && debtor === "consumer" ? GOOD_FAITH : undefined}
          choices={decisionChoices(claim, debtor)}
          value={said.decision}
          onChange={(decision) => setSaid({ ...said, decision })}
        />
      )}
      {rows && <DataTable label={matter.title} headers={["Post", "Kronor"]} rows={rows} />}
      {children}
      <ReplySection
        {...{ matter, reply, party }}
        onClosing={() => setSaid({ ...said, logBefore: said.logBefore ?? log.entries })}
        onClosed={onClosed}
      />
    </>
  );
}
