import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { readMonthlyUse, readWeather } from "../../cells/inputs/history";
import { vectorOf } from "../../cells/argument";
import { monthOfYearOf, yearOf } from "../../engine/calendar";
import { derivationNotes, derivationSteps } from "../../engine/capacity/derivation-steps";
import { attempt, FjvError } from "../../engine/error";
import { formatNumber } from "../../engine/swedish";
import { describeCategory } from "../../engine/tariff/list-notes";
import type { PriceList } from "../../engine/tariff/price-list";
import type { DerivedCapacity } from "../../functions/calculations/capacity";
import { SAMPLE_HISTORY } from "../samples/history";
import type { HistoryInputs } from "../sheets/calculation-sheet";
import type { TableSource } from "../sheets/sources";
import type { Bound, Form } from "../state/form";
import { optionsText, typedCell, typedPercent } from "../state/typed-cell";
import { DataTable } from "./data-table";
import { CheckField, RadioField, TextField } from "./fields";
import { Columns, Hint, More } from "./layout";
import { Notes } from "./messages";
import { TableField } from "./table-field";

export interface HistoryValues {
  readonly history?: TableSource;
  readonly category: string;
  readonly year: string;
  readonly correction: "" | "table" | "done";
  readonly weather?: TableSource;
  readonly hotWater: string;
  readonly years: string;
  readonly allowZeros: boolean;
}

export const EMPTY_HISTORY: HistoryValues = {
  category: "",
  year: "",
  correction: "",
  hotWater: "",
  years: "",
  allowZeros: false,
};

const isMonthly = (history: TableSource | undefined): boolean =>
  history !== undefined && !vectorOf(history.rows);
const needsCategory = ({ capacityRule }: PriceList): boolean =>
  capacityRule.method === "kategorital" && capacityRule.categories.length !== 1;

/** The latest year whose measuring period the history reaches. */
function latestBillingYear(history: TableSource | undefined, list: PriceList): number | null {
  const read = history && isMonthly(history) ? attempt(() => readMonthlyUse(history.rows)) : undefined;
  const months = !read || read instanceof FjvError ? [] : [...read.use.keys()];
  const last = months.reduce((latest, month) => Math.max(latest, month), 0);
  return last
    ? yearOf(last) + (monthOfYearOf(last) >= (list.capacityRule.months.at(-1) ?? 11) ? 1 : 0)
    : null;
}

/** A history may carry its own degree days. */
function weatherOf({ weather, history }: HistoryValues): TableSource | undefined {
  return (
    weather ??
    (history && !(attempt(() => readWeather(history.rows)) instanceof FjvError) ? history : undefined)
  );
}

/** What is still to be filled in, or else the arguments. */
export function historyInputsOf(values: HistoryValues, list: PriceList): HistoryInputs | string {
  const { history, correction } = values;
  if (!history) return "Klistra in historiken, eller hämta den från bladet.";
  const weather = !isMonthly(history)
    ? null
    : correction === "done"
      ? "korrigerad"
      : correction && weatherOf(values);
  if (weather === "") return "Välj om historiken ska normalårskorrigeras eller redan är korrigerad.";
  if (weather === undefined) return "Klistra in graddagarna, eller hämta dem från bladet eller från Mätdata.";
  return {
    history,
    category: list.capacityRule.method === "kategorital" ? typedCell(values.category) : null,
    year: typedCell(values.year) ?? latestBillingYear(history, list),
    weather,
    options: optionsText({
      varmvattenandel: correction === "table" && typedPercent(values.hotWater),
      "år i underlag": values.years,
      nollor: values.allowZeros && "ja",
    }),
  };
}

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
        {...bind("history")}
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
          placeholder={String(latestBillingYear(values.history, list) ?? "")}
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

export function DerivationSteps({ derived }: { readonly derived: DerivedCapacity }): ReactElement {
  const { list, derivation, baseLoad } = derived;
  const notes = derivationNotes(list, derivation, baseLoad);
  const rows = derivationSteps(derivation).map(({ name, value, unit, explanation }, index, all) => ({
    name,
    detail: explanation,
    values: [`${formatNumber(value, unit === "kW" ? 3 : 1)} ${unit}`],
    isTotal: index === all.length - 1,
  }));
  return (
    <>
      <DataTable label="Härledning" headers={["Steg", "Värde"]} rows={rows} />
      <Notes notes={notes.filter(({ kind }) => kind === "Antagande")} />
      <More title="Anmärkningar och villkor">
        <Notes notes={notes.filter(({ kind }) => kind === "Obs")} />
      </More>
    </>
  );
}
