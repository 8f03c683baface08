import type { ReactElement } from "react";
import type { Row } from "../../../input/table/table";
import { wrongUnit } from "../../../engine/audit/mistakes/wrong-unit";
import { attempt, FjvError } from "../../../engine/error";
import { pricesOf, type PriceList } from "../../../engine/tariff/price-list";
import { readPriceHistory } from "../../../functions/shared/price-list";
import { prepareAudit } from "../../../functions/audit/calculation";
import { CheckField, DateField, TextField } from "../../ui/fields";
import { Columns, Hint } from "../../ui/layout";
import { ListField } from "../../price-lists/list-field";
import { Fault, Message } from "../../ui/messages";
import { listArgument, type ListSource } from "../../sheets/sources";
import { useForm } from "../../ui/form";
import { usePane } from "../../shell/pane-context";
import { optionsText, typedCell } from "../../ui/typed-cell";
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
  const { causes, difference } = audited.check;
  const energy = typedCell(values.energy);
  // The mix-up may as well be in this form as on the invoice.
  if (
    causes.some(({ name }) => name === wrongUnit.name) &&
    !difference.isNegative() &&
    typeof energy === "number" &&
    energy < 1000
  ) {
    return (
      <Message intent="warning" title="Står förbrukningen i MWh på fakturan?">
        Skriv ut enheten i fältet Förbrukning: {values.energy.trim()} MWh eller {values.energy.trim()} kWh.
      </Message>
    );
  }
  return <InvoiceVerdict verdict={audited} check={audited.check} />;
}

export function OneInvoice(): ReactElement {
  const { chosen } = usePane().choice;
  const { values, bind } = useForm(EMPTY);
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
      <Columns>
        <TextField label="Fakturerat inkl. moms" unit="kr" {...bind("billed")} />
        <TextField label="Varav övrigt" unit="kr" placeholder="Avgift, avdrag" {...bind("extra")} />
      </Columns>
      <CheckField label="Perioden är inte en hel månad" {...bind("hasDays")} />
      {needs.flow && typedCell(values.flow) === 0 && (
        <CheckField label="Flödet 0 stämmer" {...bind("allowZeros")} />
      )}
      <Check values={values} needs={needs} source={chosen.source} />
    </>
  );
}
