import type { ReactElement } from "react";
import type { PriceList } from "../../engine/tariff/price-list";
import {
  historyNeeds,
  isMonthly,
  latestBillingTime,
  weatherOf,
  withHistory,
  type HistoryValues,
} from "../../jobs/capacity/history-values";
import type { TableSource } from "../../jobs/sheets/sources";
import { CheckField, RadioField, TextField } from "../ui/fields";
import type { Form } from "../ui/form";
import { Columns, Hint, More } from "../ui/layout";
import { SiteField } from "../ui/site-field";
import { TableField } from "../ui/table-field";
import { useTable } from "../ui/use-table";
import { WorkbookTable } from "../ui/workbook-table";
import { CategoryField } from "./category-field";
import { useHistoryValues } from "./use-history";

interface HistoryFormProps {
  readonly form: Form<HistoryValues>;
  readonly list: PriceList;
  /** The year or month to derive for is decided elsewhere, so it is not asked. */
  readonly isTimeGiven?: boolean;
  /** The site is picked elsewhere in the form. */
  readonly isSiteGiven?: boolean;
}

/** The workbook's meter values, or a history that is given for this case alone. */
function HistorySource({ form, list, isSiteGiven }: HistoryFormProps): ReactElement {
  const { values, bind, set } = form;
  const meters = useTable("meters");
  const { isDaily, explain } = historyNeeds(list, values);
  const own = isDaily ? (
    <TableField
      label="Dygnsvärden"
      hint="Förbrukning eller mätarställning för varje dygn eller timme."
      header={["Datum", "kWh"]}
      explain={explain}
      {...bind("meterData")}
    />
  ) : (
    <TableField
      label="Historik"
      hint="Månad och kWh, helst 24 månader eller fler."
      header={["Månad", "kWh"]}
      explain={explain}
      value={values.history}
      onChange={(table: TableSource | undefined) => set((current) => withHistory(current, table))}
    />
  );
  if (!meters) return own;
  const hasOwn = isDaily ? values.meterData : values.history;
  return (
    <>
      {!hasOwn && !isSiteGiven && <WorkbookTable kind="meters" />}
      {!hasOwn && !isSiteGiven && <SiteField {...bind("site")} />}
      <More title={hasOwn ? "En annan historik används" : "Använd en annan historik"}>{own}</More>
    </>
  );
}

function Correction({ form, list }: HistoryFormProps): ReactElement {
  const values = useHistoryValues(form.values);
  const hasOwnWeather = !values.weather && weatherOf(values);
  return (
    <>
      <RadioField
        label="Normalårskorrigering"
        choices={{ table: "Korrigera efter vädret", done: "Redan korrigerad" }}
        {...form.bind("correction")}
      />
      {values.correction === "table" && (
        <>
          {hasOwnWeather ? (
            <Hint>Historikens egna kolumner med graddagar används.</Hint>
          ) : (
            <WorkbookTable
              kind="weather"
              hint={
                list.capacityRule.weatherIndex === "energiindex"
                  ? "Månad, Energi-Index och normalår."
                  : undefined
              }
            />
          )}
          <TextField
            label="Varmvattenandel"
            unit="%"
            hint="Tomt: skattas ur juni–augusti."
            {...form.bind("hotWater")}
          />
        </>
      )}
    </>
  );
}

/** Asks for what the list's method works from. */
export function HistoryForm(props: HistoryFormProps): ReactElement {
  const { form, list, isTimeGiven } = props;
  const { bind } = form;
  const values = useHistoryValues(form.values);
  const { capacityRule: rule } = list;
  const { isDaily, needsTemperatures } = historyNeeds(list, values);
  const latest = String(latestBillingTime(values, rule) ?? "");
  return (
    <>
      <HistorySource {...props} />
      {isDaily && (
        <WorkbookTable
          kind="weather"
          hint="Dygnens medeltemperatur, till exempel från SMHI."
          isOptional={!needsTemperatures}
        />
      )}
      {!isDaily && <CategoryField list={list} {...bind("category")} />}
      {!isDaily && isMonthly(values.history) && <Correction {...props} />}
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
      {(isDaily ? values.meterData : isMonthly(values.history)) && (
        <Columns>
          <CheckField label="Nollorna stämmer" {...bind("allowZeros")} />
          <CheckField label="Topparna stämmer" {...bind("allowSpikes")} />
        </Columns>
      )}
    </>
  );
}
