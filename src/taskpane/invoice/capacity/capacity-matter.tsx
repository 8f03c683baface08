import { useMemo, useState, type ReactElement } from "react";
import { capacityCase } from "../../../jobs/invoice/capacity/capacity-case";
import { capacityDispute } from "../../../jobs/invoice/capacity/capacity-dispute";
import {
  capacityNeeds,
  disputeFormFor,
  historyFormFor,
  LABELS,
} from "../../../jobs/invoice/capacity/capacity-form";
import { today } from "../../../jobs/shared/today";
import { DerivationSteps } from "../../capacity/derivation-steps";
import { HistoryForm } from "../../capacity/history-form";
import { useHistoryValues } from "../../capacity/use-history";
import { RadioField, TextField, VatField } from "../../ui/fields";
import { FigureFields } from "../../ui/figure-fields";
import { useForm } from "../../ui/form";
import { Columns, More } from "../../ui/layout";
import { Message } from "../../ui/messages";
import { useTable } from "../../ui/use-table";
import { CaseActions } from "../case/case-actions";
import { useCall } from "../case/customer";
import { FormOutcome } from "../case/form-outcome";
import { WithList, type ListProps } from "../case/with-list";

function Dispute({ lists }: ListProps): ReactElement {
  const { known: customer, invoiceRow } = useCall();
  const meters = useTable("meters");
  const [filledIn] = useState(() => ({
    form: disputeFormFor(customer, invoiceRow),
    history: historyFormFor(customer, meters),
  }));
  const { values, bind } = useForm(filledIn.form);
  const historyForm = useForm(filledIn.history);
  const history = useHistoryValues(historyForm.values);
  const { list, hasCapacity, canDerive, asked } = capacityNeeds(values, lists);
  const outcome = useMemo(
    () => capacityDispute({ values, history, lists, customer }),
    [values, history, lists, customer],
  );
  const { unit } = list.capacityRule;
  const hasMonths = !!values.from.trim() && !!values.to.trim();
  const isOnInvoices =
    hasMonths && !!filledIn.form.billed && asked.every(({ name }) => filledIn.form.figures[name]);

  if (!hasCapacity)
    return (
      <Message intent="info">Prislistan har ingen effektavgift och därför inget distributionstal.</Message>
    );
  return (
    <>
      {!isOnInvoices && (
        <Columns>
          <TextField label={LABELS.billed} unit={unit} {...bind("billed")} />
          <FigureFields asked={asked} {...bind("figures")} />
        </Columns>
      )}
      <Columns>
        <TextField label={LABELS.from} placeholder="åååå-mm" {...bind("from")} />
        <TextField label={LABELS.to} placeholder="åååå-mm" {...bind("to")} />
      </Columns>
      {canDerive && (
        <RadioField
          label="Det rätta talet"
          choices={{ history: "Räknas ur historik", known: "Är känt" }}
          {...bind("source")}
        />
      )}
      {canDerive && values.source === "history" ? (
        <HistoryForm form={historyForm} list={list} isTimeGiven={hasMonths} />
      ) : (
        <TextField label={LABELS.right} unit={unit} {...bind("right")} />
      )}
      <VatField {...bind("basis")} />
      <FormOutcome
        outcome={outcome}
        asked={asked}
        sources={{
          Historik: history.history ?? history.meterData,
          Graddagar: history.weather ?? history.temperatures,
        }}
      >
        {(dispute) => (
          <CaseActions matter={capacityCase(dispute, today())}>
            {dispute.derived && (
              <More title="Härledning">
                <DerivationSteps derived={dispute.derived} />
              </More>
            )}
          </CaseActions>
        )}
      </FormOutcome>
    </>
  );
}

export const CapacityMatter = (): ReactElement => <WithList form={Dispute} />;
