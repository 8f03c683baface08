import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Row } from "../../../cells/table";
import { attempt, FjvError } from "../../../engine/error";
import { pricesOf, type PriceList } from "../../../engine/tariff/price-list";
import { readPriceHistory } from "../../../functions/arguments/price-list";
import { prepareAudit } from "../../../functions/calculations/audit";
import { CheckField, DateField, TextField } from "../../components/fields";
import { Buttons, Columns, Hint, More } from "../../components/layout";
import { ListField } from "../../components/list-field";
import { Fault } from "../../components/messages";
import { listArgument, type ListSource } from "../../sheets/sources";
import { useForm } from "../../state/form";
import { usePane } from "../../state/pane-context";
import { optionsText, typedCell } from "../../state/typed-cell";
import { InvoiceVerdict } from "./invoice-verdict";

const EMPTY = {
  hasDays: false,
  month: "",
  from: "",
  to: "",
  energy: "",
  capacity: "",
  flow: "",
  yearlyUse: "",
  billed: "",
  extra: "",
  customer: "",
  invoiceNumber: "",
  allowZeros: false,
};
type Values = typeof EMPTY;
type Needs = Record<"capacity" | "flow" | "yearlyUse", boolean>;

const needsOf = (lists: readonly PriceList[]): Needs => ({
  capacity: lists.some((list) => list.needsCapacity),
  flow: lists.some((list) => pricesOf(list, "flow").length > 0),
  yearlyUse: lists.some((list) => list.levelBy === "årsförbrukning"),
});

/** Checks the typed invoice as a table of one row, so that the pane and FAKTURAKONTROLL cannot disagree. */
function Check({
  values,
  needs,
  source,
}: {
  readonly values: Values;
  readonly needs: Needs;
  readonly source: ListSource;
}): ReactElement {
  const required = {
    ...(values.hasDays ? { Från: values.from, Till: values.to } : { Månad: values.month }),
    Förbrukning: values.energy,
    ...(needs.capacity && { Effekt: values.capacity }),
    ...(needs.yearlyUse && { Årsförbrukning: values.yearlyUse }),
    Fakturerat: values.billed,
  };
  if (Object.values(required).some((text) => !text.trim()))
    return <Hint>Fyll i uppgifterna från fakturan, så räknas den om här.</Hint>;
  const columns = { ...required, Flöde: needs.flow ? values.flow : "", Övrigt: values.extra };
  const table = [Object.keys(columns), Object.values(columns).map(typedCell)];
  const audited = attempt(() => {
    const { rows, judge } = prepareAudit(
      table,
      listArgument(source),
      optionsText({ nollor: values.allowZeros && "ja" }),
    );
    return judge(rows[0] as Row);
  });
  if (audited instanceof FjvError) return <Fault error={audited} />;
  if (audited.check instanceof FjvError) return <Fault error={audited.check} />;
  return (
    <InvoiceVerdict
      verdict={audited}
      check={audited.check}
      customer={values.customer.trim()}
      invoiceNumber={values.invoiceNumber.trim()}
    />
  );
}

export function OneInvoice(): ReactElement {
  const { chosen } = usePane().choice;
  const { values, bind, set } = useForm(EMPTY);
  if (!chosen) return <ListField />;
  const needs = needsOf(readPriceHistory(listArgument(chosen.source)));
  return (
    <>
      <ListField />
      <Columns>
        {values.hasDays ? (
          <DateField label="Från" {...bind("from")} />
        ) : (
          <TextField label="Månad" placeholder="åååå-mm" {...bind("month")} />
        )}
        {values.hasDays && <DateField label="Till" {...bind("to")} />}
        <TextField label="Förbrukning" unit="kWh" {...bind("energy")} />
        {needs.capacity && <TextField label="Effekt" unit="kW" {...bind("capacity")} />}
        {needs.flow && <TextField label="Flöde" unit="m³" {...bind("flow")} />}
        {needs.yearlyUse && <TextField label="Årsförbrukning" unit="kWh" {...bind("yearlyUse")} />}
      </Columns>
      <TextField label="Fakturerat inkl. moms" unit="kr" {...bind("billed")} />
      <CheckField label="Perioden är inte en hel månad" {...bind("hasDays")} />
      <More title="Fler uppgifter">
        <TextField
          label="Övrigt inkl. moms"
          unit="kr"
          hint="En avgift eller justering på fakturan. Avdrag med minus."
          {...bind("extra")}
        />
        <Columns>
          <TextField label="Kund" {...bind("customer")} />
          <TextField label="Fakturanummer" {...bind("invoiceNumber")} />
        </Columns>
        {needs.flow && <CheckField label="Flödet 0 stämmer" {...bind("allowZeros")} />}
      </More>
      <Check values={values} needs={needs} source={chosen.source} />
      {values.billed && (
        <Buttons>
          <Button onClick={() => set(EMPTY)}>Töm fälten</Button>
        </Buttons>
      )}
    </>
  );
}
