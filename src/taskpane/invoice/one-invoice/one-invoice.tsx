import { useState, type ReactElement } from "react";
import { today } from "../../../jobs/shared/today";
import {
  BILLED_LABEL,
  EMPTY_INVOICE,
  figuresOnInvoice,
  MONTH_LABEL,
  typedDispute,
} from "../../../jobs/invoice/one-invoice/invoice-form";
import type { TypedLines } from "../../../jobs/invoice/one-invoice/invoice-lines";
import { typedCell } from "../../../jobs/shared/typed-cell";
import { CheckField, DateField, TextField } from "../../ui/fields";
import { FigureFields } from "../../ui/figure-fields";
import { useForm } from "../../ui/form";
import { Columns } from "../../ui/layout";
import { FormOutcome } from "../case/form-outcome";
import { WithList, type ListProps } from "../case/with-list";
import { InvoiceVerdict } from "./invoice-verdict";

function InvoiceForm({ lists }: ListProps): ReactElement {
  const { values, bind } = useForm(EMPTY_INVOICE);
  const asked = figuresOnInvoice(values, lists);
  const hasZeroFlow =
    asked.some(({ name }) => name === "flöde") && typedCell(values.figures.flöde ?? "") === 0;
  // Lines belong to the invoice that they were copied from, and must not follow to the next.
  const [lines, setLines] = useState<Readonly<Record<string, TypedLines>>>({});
  const invoice = [values.month, values.from, values.to, values.energy].join();
  return (
    <>
      <Columns>
        {values.hasDays ? (
          <DateField label="Från" {...bind("from")} />
        ) : (
          <TextField label={MONTH_LABEL} placeholder="åååå-mm" {...bind("month")} />
        )}
        {values.hasDays && <DateField label="Till" {...bind("to")} />}
        <TextField label="Förbrukning" unit="kWh" {...bind("energy")} />
        <FigureFields asked={asked} {...bind("figures")} />
      </Columns>
      <Columns>
        <TextField label={BILLED_LABEL} unit="kr" {...bind("billed")} />
        <TextField label="Varav övrigt" unit="kr" placeholder="Avgift, avdrag" {...bind("extra")} />
      </Columns>
      <CheckField label="Perioden är inte en hel månad" {...bind("hasDays")} />
      {hasZeroFlow && <CheckField label="Nollorna stämmer" {...bind("allowZeros")} />}
      <FormOutcome outcome={typedDispute(values, lists, today())} asked={asked}>
        {(dispute) => (
          <InvoiceVerdict
            dispute={dispute}
            lines={lines[invoice]}
            onLines={(typed) => setLines({ ...lines, [invoice]: typed })}
          />
        )}
      </FormOutcome>
    </>
  );
}

/** An invoice that is not in the workbook. */
export const OneInvoice = (): ReactElement => <WithList form={InvoiceForm} />;
