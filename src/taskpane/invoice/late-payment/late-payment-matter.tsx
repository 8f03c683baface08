import type { ReactElement } from "react";
import { today } from "../../../jobs/shared/today";
import { latePaymentCase } from "../../../jobs/invoice/late-payment/late-payment-case";
import {
  latePaymentClaim,
  PAYMENT_LABELS as LABELS,
  paymentFormFor,
  ratesAsked,
} from "../../../jobs/invoice/late-payment/late-payment-form";
import { isoDate } from "../../../jobs/shared/wording";
import { CheckField, DateField, TextField } from "../../ui/fields";
import { useForm } from "../../ui/form";
import { Columns, Hint } from "../../ui/layout";
import { Fault } from "../../ui/messages";
import { usePane } from "../../ui/pane-context";
import { CaseActions } from "../case/case-actions";
import { useCall } from "../case/customer";
import { DebtorField } from "../case/debtor-field";
import { FormOutcome } from "../case/form-outcome";
import { useRememberedRates } from "./remembered-rates";

export function LatePaymentMatter(): ReactElement {
  const { recipient, known, invoiceRow } = useCall();
  const { values, bind } = useForm(paymentFormFor(known, invoiceRow, usePane().isExample));
  const { debtor } = recipient.values;
  const { rates, setRate, fault } = useRememberedRates();
  const asked = ratesAsked(values, rates);
  return (
    <>
      <TextField label={LABELS.amount} unit="kr" {...bind("amount")} />
      <Columns>
        {values.isDueDateAgreed ? (
          <DateField label={LABELS.due} {...bind("due")} />
        ) : (
          <DateField label={LABELS.demanded} {...bind("demanded")} />
        )}
        <DateField label={LABELS.paid} {...bind("paid")} />
      </Columns>
      <CheckField label="Förfallodagen är bestämd i förväg, genom avtalet" {...bind("isDueDateAgreed")} />
      {!values.isDueDateAgreed && (
        <Hint>
          Räntan löper då från 30 dagar efter kravet. Till en konsument måste kravet ha nämnt räntan.
        </Hint>
      )}
      {asked.map(({ from, label, typed }) => (
        // A rate is remembered, so it does not count as something to discard.
        <div key={from} onChange={(event) => event.stopPropagation()}>
          <TextField label={label} unit="%" value={typed} onChange={(text) => setRate(isoDate(from), text)} />
        </div>
      ))}
      {asked.length > 0 && (
        <Hint>
          Riksbanken anger räntan för varje halvår på riksbank.se. Skriv den utan tillägget på åtta
          procentenheter. Den sparas i arbetsboken.
        </Hint>
      )}
      {fault && <Fault error={fault} />}
      <DebtorField />
      {debtor === "consumer" && (
        <div>
          <CheckField label="Påminnelse är skickad, och avgiften avtalad" {...bind("agreedReminder")} />
          <CheckField label="Inkassokrav är skickat" {...bind("collectionDemand")} />
        </div>
      )}
      <FormOutcome outcome={latePaymentClaim(values, rates, debtor)}>
        {(claim) => <CaseActions matter={latePaymentCase(claim, today())} />}
      </FormOutcome>
    </>
  );
}
