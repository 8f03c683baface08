import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { isDaily, needsTemperatures } from "../../engine/capacity/derivation";
import type { PriceList } from "../../engine/tariff/price-list";
import { explainMeter } from "../../functions/meter/explain";
import { explainCorrectedHistory, explainHistory, explainWeather } from "../../functions/reading/explain";
import type { TableSource } from "../../jobs/sheets/sources";
import { CheckField, RadioField, TextField } from "../ui/fields";
import type { Form } from "../ui/form";
import { HandedTable } from "../ui/handed-table";
import { Columns, Hint, More } from "../ui/layout";
import { TableField } from "../ui/table-field";
import { CategoryField } from "./category-field";
import {
  isMonthly,
  latestBillingTime,
  weatherOf,
  withHistory,
  type HistoryValues,
} from "../../jobs/capacity/history-values";
import { sampleDays, SAMPLE_HISTORY } from "../../jobs/capacity/sample-history";
import { TemperatureField } from "./temperature-field";

interface HistoryFormProps {
  readonly form: Form<HistoryValues>;
  readonly list: PriceList;
  /** The year or month to derive for is decided elsewhere, so it is not asked. */
  readonly isTimeGiven?: boolean;
}

function MonthlyFields({ form, list }: HistoryFormProps): ReactElement {
  const { values, bind } = form;
  const history = {
    value: values.history,
    onChange: (table: TableSource | undefined) => form.set((current) => withHistory(current, table)),
  };
  return (
    <>
      <TableField
        label="Historik"
        hint="Månad och kWh, helst 24 månader eller fler. Mätdata gör månader av timmar, dygn och mätarställningar."
        header={["Månad", "kWh"]}
        explain={values.correction === "done" ? explainCorrectedHistory : explainHistory}
        {...history}
      >
        <Button onClick={() => form.set({ history: SAMPLE_HISTORY, correction: "table" })}>Exempel</Button>
        <HandedTable kind="months" {...history} />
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
            explain={explainWeather}
            {...bind("weather")}
          >
            <HandedTable kind="degreeDays" {...bind("weather")} />
          </TableField>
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
    </>
  );
}

function DailyFields({ form, list }: HistoryFormProps): ReactElement {
  const temperatures = <TemperatureField {...form.bind("temperatures")} />;
  return (
    <>
      <TableField
        label="Dygnsvärden"
        hint="Förbrukning eller mätarställning för varje dygn eller timme."
        header={["Datum", "kWh"]}
        explain={explainMeter}
        {...form.bind("meterData")}
      >
        <Button onClick={() => form.set(sampleDays())}>Exempel</Button>
        <HandedTable kind="meterData" {...form.bind("meterData")} />
      </TableField>
      {needsTemperatures(list.capacityRule) ? (
        temperatures
      ) : (
        <More title="Rita dygnen mot utetemperaturen">{temperatures}</More>
      )}
    </>
  );
}

/** Asks for what the list's method works from. */
export function HistoryForm({ form, list, isTimeGiven }: HistoryFormProps): ReactElement {
  const { values, bind } = form;
  const { capacityRule: rule } = list;
  const latest = String(latestBillingTime(values, rule) ?? "");
  return (
    <>
      {isDaily(rule) ? <DailyFields form={form} list={list} /> : <MonthlyFields form={form} list={list} />}
      {rule.revision === "rullande" ? (
        !isTimeGiven && (
          <TextField
            label="Debiteringsmånad"
            placeholder={latest || "åååå-mm"}
            hint="Underlaget är tolv månader, till och med denna."
            {...bind("month")}
          />
        )
      ) : (
        <Columns>
          {!isTimeGiven && <TextField label="Debiteringsår" placeholder={latest} {...bind("year")} />}
          <TextField label="År i underlag" placeholder={String(rule.years)} {...bind("years")} />
        </Columns>
      )}
      {(isDaily(rule) ? values.meterData : isMonthly(values.history)) && (
        <CheckField label="Nollor i historiken stämmer" {...bind("allowZeros")} />
      )}
    </>
  );
}
