import { useMemo, type ReactElement } from "react";
import { today } from "../../../jobs/shared/today";
import type { KnownCustomer } from "../../../jobs/invoice/customer/known-figures";
import { meterErrorCase } from "../../../jobs/invoice/meter-error/meter-error-case";
import {
  EMPTY_METER_ERROR,
  hasFlow,
  METER_LABELS as LABELS,
  meterDispute,
} from "../../../jobs/invoice/meter-error/meter-error-form";
import { CheckField, SelectField, TextField, VatField } from "../../ui/fields";
import { useForm } from "../../ui/form";
import { Columns } from "../../ui/layout";
import { Message } from "../../ui/messages";
import { CaseActions } from "../case/case-actions";
import { useCall } from "../case/customer";
import { FormOutcome } from "../case/form-outcome";

function MeterErrorForm({ customer }: { readonly customer: KnownCustomer }): ReactElement {
  const { values, bind } = useForm(EMPTY_METER_ERROR);
  const outcome = useMemo(() => meterDispute(values, customer.ledger), [values, customer]);
  return (
    <>
      <Columns>
        <TextField label={LABELS.share} unit="%" {...bind("share")} />
        <SelectField
          label="Mätaren visade"
          choices={{ over: "För mycket", under: "För lite" }}
          {...bind("way")}
        />
        <TextField label={LABELS.from} placeholder="åååå-mm" {...bind("from")} />
        <TextField label={LABELS.to} placeholder="åååå-mm" {...bind("to")} />
      </Columns>
      <TextField label={LABELS.accepted} unit="%" hint="Enligt kundens avtal." {...bind("accepted")} />
      {hasFlow(customer.account) && (
        <CheckField label="Felet gäller också flödet" {...bind("includesFlow")} />
      )}
      <VatField {...bind("basis")} />
      <FormOutcome outcome={outcome}>
        {(dispute) => <CaseActions matter={meterErrorCase(dispute, today())} />}
      </FormOutcome>
    </>
  );
}

export function MeterErrorMatter(): ReactElement {
  const { known } = useCall();
  return known ? (
    <MeterErrorForm customer={known} />
  ) : (
    <Message intent="info">
      Ett mätarfel rättas på kundens fakturor. Hämta dem och sök fram kunden först.
    </Message>
  );
}
