import { Button } from "@fluentui/react-components";
import { useMemo, type ReactElement } from "react";
import { FjvError } from "../../engine/error";
import { explainMeter } from "../../functions/meter/explain";
import {
  explainCorrectedHistory,
  explainHistory,
  explainRevisedCustomers,
  explainWeather,
} from "../../functions/reading/explain";
import { PRICE_LIST } from "../../input/fields/identities";
import type { Explain } from "../../input/table/reading";
import { joinCorrections } from "../../jobs/capacity/shared-corrections";
import { TemperatureField } from "../capacity/temperature-field";
import { findColumns } from "../../jobs/networks/customer-columns";
import { ListColumnOffer } from "../ui/list-column-offer";
import { ListPicker } from "../ui/list-field";
import type { TableSource } from "../../jobs/sheets/sources";
import { usePane } from "../ui/pane-context";
import { Answer } from "../ui/answer";
import { CheckField, SelectField, TextField } from "../ui/fields";
import { useForm, type Form } from "../ui/form";
import { HandedTable } from "../ui/handed-table";
import { Columns, Hint, More, Stale } from "../ui/layout";
import { Message, Working } from "../ui/messages";
import { TableField } from "../ui/table-field";
import { joinOptions, settingIn } from "../../jobs/workbook/corrections";
import { TableFault } from "../ui/table-reading-fault";
import { useComputation } from "../ui/task";
import { optionsText, typedCell, typedPercent } from "../../jobs/shared/typed-cell";
import { revisionJob, type RevisionInputs } from "../../jobs/revision/revision-job";
import { RevisionFigure, RevisionResult } from "./revision-result";
import { SAMPLE_REVISION, SAMPLE_YEAR } from "../../jobs/revision/sample-revision";

const WEATHER_CHOICES = {
  degreeDays: "Korrigera med graddagar",
  corrected: "Historiken är redan korrigerad",
  days: "Dygnsmetod, utan korrigering",
};

const explainEveryMeter: Explain = (table, val) =>
  explainMeter(table, joinOptions(typeof val === "string" && val, "anläggning=alla"));
const HISTORY_READINGS = {
  degreeDays: explainHistory,
  corrected: explainCorrectedHistory,
  days: explainEveryMeter,
};

interface RevisionValues {
  readonly customers?: TableSource;
  readonly history?: TableSource;
  readonly year: string;
  /** Empty where each row names its own list. */
  readonly listKey: string;
  readonly weather: keyof typeof WEATHER_CHOICES;
  readonly degreeDays?: TableSource;
  readonly temperatures?: TableSource;
  readonly hotWater: string;
  readonly category: string;
  readonly years: string;
  readonly allowZeros: boolean;
}

const emptyValues = (): RevisionValues => ({
  year: String(new Date().getFullYear() + 1),
  listKey: "",
  weather: "degreeDays",
  hotWater: "",
  category: "",
  years: "",
  allowZeros: false,
});

/** `enhet` in `val` is the unit of every energy column that states none, in both tables. */
function hasUnitsInConflict(customers: TableSource, history: TableSource): boolean {
  const [own, theirs] = [customers, history].map(({ options }) => settingIn(options, "enhet") ?? "kWh");
  const hasBareEnergy = ({ rows, options }: TableSource, explain: Explain): boolean =>
    explain(rows, options ?? null).columns.some(
      ({ field, isUnitStated }) => field?.dimensions?.includes("energy") && !isUnitStated,
    );
  return (
    own !== theirs &&
    hasBareEnergy(customers, explainRevisedCustomers) &&
    hasBareEnergy(history, explainHistory)
  );
}

const namesLists = (customers: TableSource): boolean => findColumns(customers, PRICE_LIST).length > 0;

/** What is still to be filled in, or else the arguments. */
function revisionInputs(values: RevisionValues, list: RevisionInputs["list"]): RevisionInputs | string {
  const { customers, history, degreeDays, temperatures } = values;
  const year = typedCell(values.year);
  const weather = { degreeDays, corrected: "korrigerad" as const, days: temperatures ?? null }[
    values.weather
  ];
  if (!customers) return "Hämta en kundtabell eller välj Exempel, så visas revideringen här.";
  if (!history) return "Hämta kundernas historik, så visas revideringen här.";
  if (!values.listKey && !namesLists(customers))
    return "Välj Prislista, eller ge kundtabellen en kolumn med det namnet.";
  if (year === null) return "Fyll i debiteringsåret, så visas revideringen här.";
  if (weather === undefined)
    return "Hämta graddagarna, eller välj ett annat sätt under Normalårskorrigering.";
  const own = optionsText({
    varmvattenandel: values.weather === "degreeDays" && typedPercent(values.hotWater),
    kategori: values.category,
    "år i underlag": values.years,
    nollor: values.allowZeros && "ja",
  });
  if (hasUnitsInConflict(customers, history))
    return "Den enhet som du har valt skulle gälla både kunder och historik. Välj samma enhet i båda, eller skriv den i rubrikerna.";
  const joined = joinCorrections(own, [customers, history, weather]);
  return typeof joined === "string" ? joined : { customers, history, year, weather, list, ...joined };
}

function RevisionFields({ values, bind, set }: Form<RevisionValues>): ReactElement {
  const takeSample = (): void => set({ ...emptyValues(), ...SAMPLE_REVISION, year: SAMPLE_YEAR });
  return (
    <>
      <TableField
        label="Kunder"
        hint="Kund eller Anläggning, nuvarande Effekt, och gärna Prislista och Kategori."
        explain={explainRevisedCustomers}
        {...bind("customers")}
      >
        <Button onClick={takeSample}>Exempel</Button>
      </TableField>
      <ListColumnOffer {...bind("customers")} />
      <TableField
        label="Historik"
        hint={`Kund eller Anläggning, och kWh per ${values.weather === "days" ? "dygn eller timme" : "månad"}.`}
        explain={HISTORY_READINGS[values.weather]}
        {...bind("history")}
      >
        {/* Mätdata hands over months, which a daily method cannot use. */}
        {values.weather !== "days" && <HandedTable kind="meters" {...bind("history")} />}
      </TableField>
      <Columns>
        <TextField label="Debiteringsår" {...bind("year")} />
        <ListPicker label="Prislista" others={{ "": "Enligt tabellen" }} {...bind("listKey")} />
      </Columns>
      {values.listKey && values.customers && namesLists(values.customers) && (
        <Hint>Den valda listan gäller alla kunder, oavsett kolumnen Prislista.</Hint>
      )}
      <SelectField label="Normalårskorrigering" choices={WEATHER_CHOICES} {...bind("weather")} />
      {values.weather === "degreeDays" && (
        <TableField
          label="Graddagar"
          hint="Månad, Graddagar och Normal, och Ort om näten har olika väder."
          header={["Månad", "Graddagar", "Normal"]}
          explain={explainWeather}
          {...bind("degreeDays")}
        >
          <HandedTable kind="degreeDays" {...bind("degreeDays")} />
        </TableField>
      )}
      {values.weather === "days" && <TemperatureField {...bind("temperatures")} />}
    </>
  );
}

function RevisionOptions({ values, bind }: Form<RevisionValues>): ReactElement {
  return (
    <More title="Fler val">
      {values.weather === "degreeDays" && (
        <TextField
          label="Varmvattenandel"
          unit="%"
          hint="Tomt: skattas ur juni–augusti."
          {...bind("hotWater")}
        />
      )}
      <TextField label="Kategori för kunder som saknar en" {...bind("category")} />
      <TextField label="År i underlag" placeholder="Enligt prislistan" {...bind("years")} />
      <CheckField label="Nollor i historiken stämmer" {...bind("allowZeros")} />
    </More>
  );
}

/** Every customer's new capacity. */
export function RevisionView(): ReactElement {
  const { find, allOwn } = usePane().choice;
  const form = useForm(emptyValues());
  const { values } = form;
  const picked = values.listKey ? find(values.listKey) : undefined;
  const inputs = useMemo(
    () =>
      picked instanceof FjvError
        ? "Välj en annan prislista."
        : revisionInputs(values, picked ? picked.history : allOwn),
    [values, picked, allOwn],
  );
  const work = useMemo(() => (typeof inputs === "string" ? undefined : () => revisionJob(inputs)), [inputs]);
  const computation = useComputation(work);
  const { result, isBusy } = computation;
  const sources = {
    Kunder: values.customers,
    Historik: values.history,
    Graddagar: values.weather === "days" ? values.temperatures : values.degreeDays,
  };
  const summary = result instanceof FjvError ? undefined : result;
  return (
    <>
      <RevisionFields {...form} />
      <Answer>
        {typeof inputs === "string" && <Message intent="info">{inputs}</Message>}
        {result instanceof FjvError && <TableFault error={result} sources={sources} />}
        <Working progress={computation} />
        {summary && (
          <Stale isStale={isBusy}>
            <RevisionFigure summary={summary} />
          </Stale>
        )}
      </Answer>
      <RevisionOptions {...form} />
      <Stale isStale={isBusy}>{summary && <RevisionResult summary={summary} />}</Stale>
    </>
  );
}
