import type { ReactElement } from "react";
import { attempt, FjvError } from "../../../engine/error";
import { readPriceHistory } from "../../../functions/shared/price-list";
import type { ChosenList } from "../../../jobs/price-lists/list-shelf";
import { listArgument } from "../../../jobs/sheets/sources";
import { CheckField, DateField, TextField } from "../../ui/fields";
import { useForm } from "../../ui/form";
import { Columns } from "../../ui/layout";
import { typedCell } from "../../../jobs/shared/typed-cell";
import { emptyFields, Missing, Refused } from "../../ui/answer";
import { FigureFields } from "../../ui/figure-fields";
import { figuresNeeded, listsDuring, type Asked } from "../../../jobs/shared/needs";
import { WithList } from "../case/with-list";
import {
  auditTypedInvoice,
  BILLED_LABEL,
  EMPTY_INVOICE,
  invoiceFields,
  typedPeriod,
} from "../../../jobs/invoice/one-invoice/invoice-form";
import type { InvoiceValues } from "../../../jobs/invoice/one-invoice/invoice-form";
import { InvoiceVerdict } from "./invoice-verdict";

interface CheckProps {
  readonly values: InvoiceValues;
  readonly asked: readonly Asked[];
  readonly chosen: ChosenList;
}

/** The function words these two refusals for a table. */
function inFormsWords(error: FjvError, { energy, billed }: InvoiceValues): FjvError {
  const { problem, field } = error.fields;
  const typed = energy.trim();
  if (problem === "unlikely" && field === "förbrukning")
    return new FjvError(
      `Förbrukningen ${typed} ser ut att vara MWh. Skriv "${typed} MWh", eller "${typed} kWh" om det stämmer.`,
    );
  return Number(typedCell(billed)) < 0
    ? new FjvError("Ett negativt belopp är en kreditfaktura. Kontrollera i stället fakturan som den rättar.")
    : error;
}

function Check({ values, asked, chosen }: CheckProps): ReactElement {
  const empty = emptyFields(invoiceFields(values, asked));
  const missing = <Missing labels={empty} asked={asked} />;
  if (emptyFields(invoiceFields(values, [])).length > 0) return missing;
  // A figure that only another price level needs may stay empty, so the check decides.
  const audited = attempt(() => auditTypedInvoice(values, asked, listArgument(chosen.history)));
  if (audited instanceof FjvError) return <Refused error={audited} />;
  const { check } = audited;
  if (check instanceof FjvError)
    return check.fields.problem === "missing" && empty.length > 0 ? (
      missing
    ) : (
      <Refused error={inFormsWords(check, values)} />
    );
  const typed = JSON.stringify([chosen.key, values]);
  return <InvoiceVerdict verdict={audited} check={check} lists={chosen.history} typed={typed} />;
}

export const OneInvoice = (): ReactElement => <WithList form={InvoiceForm} />;

function InvoiceForm({ chosen }: { readonly chosen: ChosenList }): ReactElement {
  const { values, bind } = useForm(EMPTY_INVOICE);
  const period = typedPeriod(values);
  const asked = figuresNeeded(listsDuring(readPriceHistory(listArgument(chosen.history)), period), period);
  const hasZeroFlow =
    asked.some(({ name }) => name === "flöde") && typedCell(values.figures.flöde ?? "") === 0;
  return (
    <>
      <Columns>
        {values.hasDays ? (
          <DateField label="Från" {...bind("from")} />
        ) : (
          <TextField label="Månad" placeholder="åååå-mm" {...bind("month")} />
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
      {hasZeroFlow && <CheckField label="Flödet 0 stämmer" {...bind("allowZeros")} />}
      <Check values={values} asked={asked} chosen={chosen} />
    </>
  );
}
