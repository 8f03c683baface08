import type { ReactElement } from "react";
import { attempt, FjvError } from "../../../engine/error";
import { readPriceHistory } from "../../../functions/shared/price-list";
import type { ChosenList } from "../../../jobs/price-lists/list-shelf";
import { listArgument } from "../../../jobs/sheets/sources";
import { CheckField, RadioField, TextField, VatField } from "../../ui/fields";
import { useForm } from "../../ui/form";
import { emptyFields, Missing, Refused } from "../../ui/answer";
import type { Asked } from "../../../jobs/shared/needs";
import { ALLOW_ZEROS } from "../../../jobs/shared/faults";
import { WithList } from "../case/with-list";
import { InvoiceFields, WeatherFields, YearFields } from "./change-fields";
import {
  EMPTY_CHANGE,
  hasCapacityColumn,
  invoiceColumns,
  SIDES,
  typedWeather,
  type ChangeValues,
} from "../../../jobs/invoice/change/change-form";
import {
  changeRequest,
  explainRequest,
  figuresToCompare,
  isYearlyUse,
} from "../../../jobs/invoice/change/change-request";
import { ChangeResult } from "./change-result";

/** The fields that hold each period's figures, by their labels. */
function sideFields(values: ChangeValues, asked: readonly Asked[]): Record<string, unknown> {
  const fields = SIDES.flatMap((name) => {
    const side = values[name];
    const asksCapacity = asked.some((figure) => figure.name === "effekt") && !hasCapacityColumn(side.table);
    const own =
      values.compared === "invoices"
        ? { ...invoiceColumns(side, asked), ...(typedWeather(values) && { Graddagar: side.degreeDays }) }
        : { Månader: side.table, ...(asksCapacity && { Effekt: side.figures.effekt }) };
    return Object.entries(own).map(([label, value]) => [`${label} ${name}`, value] as const);
  });
  return Object.fromEntries(fields);
}

function Comparison({ chosen }: { readonly chosen: ChosenList }): ReactElement {
  const form = useForm(EMPTY_CHANGE);
  const { values, bind } = form;
  const isTyped = values.compared === "invoices";
  const asked = figuresToCompare(values, readPriceHistory(listArgument(chosen.history)));
  const perSide = asked.filter((figure) => !isYearlyUse(figure));
  const request = changeRequest(values, asked, chosen.history);
  const change = request && attempt(() => explainRequest(request));
  const fault = change instanceof FjvError ? change : undefined;
  // Twelve months give their own yearly use.
  const asksYearlyUse =
    asked.some(isYearlyUse) && (isTyped || !!values.yearlyUse || fault?.fields.field === "årsförbrukning");
  const missing = emptyFields({
    ...sideFields(values, perSide),
    ...(asksYearlyUse && { Årsförbrukning: values.yearlyUse }),
    ...(request?.weather && { Varmvattenandel: values.hotWater }),
  });

  function result(): ReactElement {
    if (request && change && !(change instanceof FjvError))
      return <ChangeResult change={change} request={request} />;
    if (!fault || missing.length > 0) return <Missing labels={missing} />;
    return (
      <Refused
        error={fault}
        sources={{ Före: request?.before, Efter: request?.after, Graddagar: request?.weather }}
      />
    );
  }

  return (
    <>
      <RadioField
        label="Jämför"
        choices={{ invoices: "Två fakturor", years: "Två år" }}
        {...bind("compared")}
      />
      {isTyped ? <InvoiceFields form={form} asked={perSide} /> : <YearFields form={form} asked={perSide} />}
      {asksYearlyUse && <TextField label="Årsförbrukning" unit="kWh" {...bind("yearlyUse")} />}
      <WeatherFields form={form} />
      {(values.allowZeros || fault?.fields.option === ALLOW_ZEROS) && (
        <CheckField label="Nollorna stämmer" {...bind("allowZeros")} />
      )}
      <VatField {...bind("basis")} />
      {result()}
    </>
  );
}

export const ChangeMatter = (): ReactElement => <WithList form={Comparison} />;
