import { useMemo, useState, type ReactElement } from "react";
import { today } from "../../../jobs/shared/today";
import { changeCase } from "../../../jobs/invoice/change/change-case";
import { changeFormFor } from "../../../jobs/invoice/change/change-form";
import { compareCosts, type Comparison } from "../../../jobs/invoice/change/change-request";
import { changeSheet } from "../../../jobs/invoice/change/change-sheet";
import { waterfall } from "../../../jobs/invoice/change/waterfall";
import { BarChart } from "../../ui/bar-chart";
import { CheckField, RadioField, TextField, VatField } from "../../ui/fields";
import { useForm } from "../../ui/form";
import { InsertSheet } from "../../ui/insert-buttons";
import { More } from "../../ui/layout";
import { Notes } from "../../ui/messages";
import { useTable } from "../../ui/use-table";
import { CaseActions } from "../case/case-actions";
import { useCall } from "../case/customer";
import { FormOutcome } from "../case/form-outcome";
import { WithList, type ListProps } from "../case/with-list";
import { InvoiceFields, InvoicePickers, WeatherFields, YearFields } from "./change-fields";

function ChangeResult({ comparison }: { readonly comparison: Comparison }): ReactElement {
  const matter = changeCase(comparison, today(), useCall().known?.account);
  return (
    <CaseActions matter={matter}>
      <BarChart title="Vattenfall från före till efter" {...waterfall(comparison.change)} />
      <Notes notes={matter.notes ?? []} />
      <InsertSheet label="Infoga jämförelseblad" isPrimary={false} spec={() => changeSheet(comparison)} />
    </CaseActions>
  );
}

function ChangeForm({ lists }: ListProps): ReactElement {
  const { known, invoiceRow } = useCall();
  const weather = useTable("weather");
  const [filledIn] = useState(() => changeFormFor(known, invoiceRow));
  const form = useForm(filledIn);
  const { values, bind } = form;
  const { outcome, asked, asksYearlyUse, asksAboutZeros, sources } = useMemo(
    () => compareCosts({ values, lists, weather }),
    [values, lists, weather],
  );
  const isInvoices = values.compared === "invoices";
  const months = known?.months ?? [];
  const isFilledIn = isInvoices ? months.length > 1 : !!filledIn.efter.table;
  const fields = (
    <>
      {isInvoices ? <InvoiceFields form={form} asked={asked} /> : <YearFields form={form} asked={asked} />}
      {asksYearlyUse && <TextField label="Årsförbrukning" unit="kWh" {...bind("yearlyUse")} />}
    </>
  );
  return (
    <>
      <RadioField
        label="Jämför"
        choices={{ invoices: "Två fakturor", years: "Två år" }}
        {...bind("compared")}
      />
      {isInvoices && isFilledIn && <InvoicePickers form={form} months={months} />}
      {isFilledIn ? <More title="Uppgifterna från fakturorna">{fields}</More> : fields}
      <WeatherFields form={form} />
      {asksAboutZeros && <CheckField label="Nollorna stämmer" {...bind("allowZeros")} />}
      <VatField {...bind("basis")} />
      <FormOutcome outcome={outcome} sources={sources}>
        {(comparison) => <ChangeResult comparison={comparison} />}
      </FormOutcome>
    </>
  );
}

export const ChangeMatter = (): ReactElement => <WithList form={ChangeForm} />;
