import { memo, useMemo, useState, type ReactElement } from "react";
import type { JudgedInvoice } from "../../../functions/audit/calculation";
import { CHECK_JOB } from "../../../jobs/invoice/check/check-job";
import {
  causeChoices,
  describeFault,
  doubtsFromPricing,
  flaggedFor,
  tallyRow,
} from "../../../jobs/invoice/check/check-overview";
import { SUMMARY_REMARK } from "../../../jobs/invoice/check/check-sheet";
import { accountTitle } from "../../../jobs/invoice/customer/accounts";
import {
  describeFlag,
  describeStake,
  invoiceTitle,
  numberOf,
} from "../../../jobs/invoice/customer/invoice-words";
import { hitOn } from "../../../jobs/invoice/customer/search";
import { describeLogged } from "../../../jobs/invoice/log/earlier-cases";
import { listInWords } from "../../../jobs/shared/wording";
import { DataTable } from "../../ui/data-table";
import { DoubtQuestions } from "../../ui/doubt-questions";
import { SelectField } from "../../ui/fields";
import { InsertSheet } from "../../ui/insert-buttons";
import { Hint, More, Section } from "../../ui/layout";
import { Message, TaskStatus } from "../../ui/messages";
import { usePane } from "../../ui/pane-context";
import { useTask } from "../../ui/task";
import { useCall } from "../case/customer";
import { PickList, type Picked } from "../customer/pick-list";
import { OpenSelected, type RegisterProps } from "./open-selected";

const MONEY_HEADERS = ["Antal", "För mycket", "För lite"];
const FIRST_SHOWN = 8;

function Flagged({ register, onPick }: RegisterProps): ReactElement {
  const [picked, setCause] = useState("");
  const choices = useMemo(() => causeChoices(register), [register]);
  const cause = picked in choices ? picked : "";
  const invoices = useMemo(() => flaggedFor(register, cause), [register, cause]);
  const { log } = useCall();
  const describe = (invoice: JudgedInvoice): Picked => {
    const { account } = hitOn(register.accounts, invoice);
    const logged = describeLogged(
      log.entries,
      { ...account, invoiceNumber: numberOf(invoice) },
      invoice.period,
    );
    return {
      title: accountTitle(account),
      amount: describeStake(invoice),
      detail: [invoiceTitle(invoice), describeFault(register, invoice), logged].filter(Boolean).join(". "),
      flag: describeFlag(invoice),
    };
  };
  return (
    <Section title="Största beloppet först">
      {register.flagged.length > FIRST_SHOWN && (
        <SelectField label="Visa" choices={choices} value={cause} onChange={setCause} />
      )}
      <PickList
        key={cause}
        label="Fakturor att titta på"
        items={invoices}
        describe={describe}
        onPick={(invoice) => onPick(hitOn(register.accounts, invoice))}
        first={FIRST_SHOWN}
      />
    </Section>
  );
}

/** Memoised, since its parent renders on each step of progress. */
export const CheckResult = memo(function CheckResult(props: RegisterProps): ReactElement {
  const { register } = props;
  const { tables } = usePane();
  const task = useTask();
  const { summary, oldLists, doubtedCauses, flagged } = register;
  return (
    <>
      {oldLists.length > 0 && (
        <Message intent="warning">{oldLists.join(" ")} Nya priser lägger du in under Prislistor.</Message>
      )}
      {doubtedCauses.length > 0 && (
        <Message intent="warning" title={`${listInWords(doubtedCauses)} kan bero på vår läsning.`}>
          Tabellen anger inte förbrukningens enhet eller om beloppen är med moms. Öppna ”Läst som” ovan och
          välj det.
        </Message>
      )}
      <DoubtQuestions
        doubts={doubtsFromPricing(register)}
        value={register.input.invoices.options}
        onChange={(options) => task.run(() => tables.correct("invoices", options))}
      />
      <TaskStatus task={task} />
      {flagged.length > 0 && <Flagged {...props} />}
      <More title="Summor per status och orsak">
        <DataTable
          label="Per status"
          headers={["Status", ...MONEY_HEADERS]}
          rows={summary.byStatus.map(tallyRow)}
        />
        {summary.byFinding.length > 0 && (
          <DataTable
            label="Per orsak"
            headers={["Orsak", ...MONEY_HEADERS]}
            rows={summary.byFinding.map(tallyRow)}
          />
        )}
        <Hint>{SUMMARY_REMARK}</Hint>
      </More>
      <InsertSheet label="Infoga kontrollblad" spec={() => CHECK_JOB.sheet(register)} />
      <OpenSelected {...props} />
    </>
  );
});
