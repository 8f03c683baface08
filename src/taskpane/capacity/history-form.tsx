import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { describeCategory } from "../../engine/capacity/describe";
import type { PriceList } from "../../engine/tariff/price-list";
import { SAMPLE_HISTORY } from "./sample-history";
import type { Bound, Form } from "../ui/form";
import { isMonthly, latestBillingYear, weatherOf, withHistory, type HistoryValues } from "./history-values";
import { CheckField, RadioField, TextField } from "../ui/fields";
import { Columns, Hint } from "../ui/layout";
import { TableField } from "../ui/table-field";

const needsCategory = ({ capacityRule }: PriceList): boolean =>
  capacityRule.method === "kategorital" && capacityRule.categories.length !== 1;

export function CategoryField({
  list,
  placeholder,
  ...bound
}: { readonly list: PriceList; readonly placeholder?: string } & Bound<string>): ReactElement | null {
  if (!needsCategory(list)) return null;
  const known = list.capacityRule.categories.map(describeCategory).join(", ");
  return (
    <TextField
      label="Kategori eller kategorital"
      placeholder={placeholder}
      hint={known && `Prislistan har ${known}.`}
      {...bound}
    />
  );
}

export function HistoryForm({
  form,
  list,
}: {
  readonly form: Form<HistoryValues>;
  readonly list: PriceList;
}): ReactElement {
  const { values, bind } = form;
  return (
    <>
      <TableField
        label="Historik"
        hint="Månad och kWh, helst 24 månader eller fler."
        header={["Månad", "kWh"]}
        value={values.history}
        onChange={(history) => form.set(withHistory(values, history))}
      >
        <Button onClick={() => form.set({ history: SAMPLE_HISTORY, correction: "table" })}>Exempel</Button>
      </TableField>
      <CategoryField list={list} {...bind("category")} />
      {isMonthly(values.history) && (
        <RadioField
          label="Normalårskorrigering"
          choices={{ table: "Korrigera med graddagar", done: "Redan korrigerad" }}
          {...bind("correction")}
        />
      )}
      {isMonthly(values.history) && values.correction === "table" && (
        <>
          <TableField
            label={list.capacityRule.weatherIndex === "energiindex" ? "Energi-Index" : "Graddagar"}
            hint="Månad, verkligt värde och normalvärde. Mätdata kan göra graddagar av en fil från SMHI."
            header={["Månad", "Graddagar", "Normal"]}
            {...bind("weather")}
          />
          {!values.weather && weatherOf(values) && (
            <Hint>Historikens egna kolumner med graddagar används.</Hint>
          )}
          <TextField
            label="Varmvattenandel"
            unit="%"
            hint="Tomt: skattas ur juni–augusti."
            {...bind("hotWater")}
          />
        </>
      )}
      <Columns>
        <TextField
          label="Debiteringsår"
          placeholder={String(latestBillingYear(values, list) ?? "")}
          {...bind("year")}
        />
        <TextField label="År i underlag" placeholder={String(list.capacityRule.years)} {...bind("years")} />
      </Columns>
      {isMonthly(values.history) && (
        <CheckField label="Nollor i historiken stämmer" {...bind("allowZeros")} />
      )}
    </>
  );
}
