import { useMemo, useState, type ReactElement } from "react";
import { canDerive } from "../../engine/capacity/derivation";
import { FjvError } from "../../engine/error";
import { explainMonths } from "../../functions/reading/explain";
import { namedFields } from "../../input/measures/read-measures";
import { CategoryField } from "../capacity/category-field";
import { DerivationSteps } from "../capacity/derivation-steps";
import { HistoryForm } from "../capacity/history-form";
import { EMPTY_HISTORY, withHistory, type HistoryValues } from "../../jobs/capacity/history-values";
import { useDerivedCapacity } from "../capacity/use-derived-capacity";
import { ownLists, readChoices } from "../../jobs/networks/customer-rows";
import { FigureField } from "../ui/figure-fields";
import type { ChosenList } from "../../jobs/price-lists/list-shelf";
import { ListField } from "../ui/list-field";
import type { TableSource } from "../../jobs/sheets/sources";
import { usePane, type Handover } from "../ui/pane-context";
import { CheckField, RadioField, TextField, VatField } from "../ui/fields";
import { useForm, type Form } from "../ui/form";
import { InsertSheets } from "../ui/insert-buttons";
import { Columns, Hint, More, Section } from "../ui/layout";
import { Message } from "../ui/messages";
import { TableField } from "../ui/table-field";
import { TableFault } from "../ui/table-reading-fault";
import { derivationSheet } from "../../jobs/calculate/calculation-sheet";
import { latestYearOf } from "../../jobs/calculate/latest-year";
import {
  capacityModeOf,
  EMPTY_YEAR,
  figuresAsked,
  yearInputsOf,
  type YearValues,
} from "../../jobs/calculate/year-form";
import { YearResult } from "./year-result";

interface Forms {
  readonly form: Form<YearValues>;
  readonly historyForm: Form<HistoryValues>;
}

function Options({ values, bind }: Form<YearValues>): ReactElement {
  return (
    <More title="Fler val">
      {values.useMode === "year" && (
        <TextField
          label="Vinterandel"
          unit="%"
          placeholder="65"
          hint="Andel av året i november–mars."
          {...bind("winterShare")}
        />
      )}
      <CheckField label="Nollor i förbrukning och flöde stämmer" {...bind("allowZeros")} />
    </More>
  );
}

function Calculation({ form, historyForm, chosen }: Forms & { readonly chosen: ChosenList }): ReactElement {
  const { choice } = usePane();
  const { values, bind, set } = form;
  const { months } = values;
  const { list, source } = chosen;
  const mode = capacityModeOf(values, list);
  const year = useMemo(
    () => months && latestYearOf(months, () => readChoices(months, choice), namedFields(ownLists(choice))),
    [months, choice],
  );
  const outcome = useDerivedCapacity(historyForm.values, chosen);
  const derivation = mode === "history" && typeof outcome !== "string" ? outcome : undefined;
  const asked = figuresAsked(values, chosen);
  // Another table is another building, which has its own effekt.
  const takeMonths = (table: TableSource | undefined): void =>
    set(({ months: earlier }) => ({
      months: table,
      ...(earlier && table?.rows !== earlier.rows && { figures: {} }),
    }));

  return (
    <>
      <RadioField
        label="Förbrukning"
        choices={{ year: "Årsvärde", months: "Per månad" }}
        {...bind("useMode")}
      />
      {values.useMode === "months" && (
        <TableField
          label="Månadsvärden"
          hint="Tolv värden från januari, eller Månad och kWh. Ett tomt fält nedan hämtas ur tabellen."
          header={["Månad", "kWh"]}
          explain={explainMonths}
          value={months}
          onChange={takeMonths}
        />
      )}
      {values.useMode === "months" && year !== months && (
        <Hint>Årskostnaden räknas på de senaste tolv hela månaderna, {year?.origin}.</Hint>
      )}
      {canDerive(list) && (
        <RadioField
          label="Distributionstal"
          choices={{ given: "Känt", estimate: "Uppskatta", history: "Ur historik" }}
          {...bind("capacityMode")}
        />
      )}
      <Columns>
        {values.useMode === "year" && <TextField label="Årsförbrukning" unit="kWh" {...bind("use")} />}
        {asked.map((figure) => (
          <FigureField key={figure.name} figure={figure} {...bind("figures")} />
        ))}
        <TextField label="År" placeholder="Valfritt" {...bind("year")} />
      </Columns>
      {mode === "estimate" && <CategoryField list={list} placeholder="bostäder" {...bind("category")} />}
      {mode === "history" && <HistoryForm form={historyForm} list={list} />}
      {derivation?.derived instanceof FjvError ? (
        <TableFault error={derivation.derived} sources={{ Historik: derivation.inputs.history }} />
      ) : (
        derivation && (
          <Section title="Distributionstal">
            <DerivationSteps derived={derivation.derived} />
            <InsertSheets
              label="Infoga härledningen"
              plans={() => [derivationSheet(source, derivation.inputs)]}
            />
          </Section>
        )
      )}
      <YearResult inputs={yearInputsOf(values, year, outcome, chosen)} asked={asked}>
        <VatField {...bind("basis")} />
        <Options {...form} />
      </YearResult>
    </>
  );
}

/** Fills the forms with what Mätdata has newly handed over. Nothing of the last meter's stays. */
function useHandover({ form, historyForm }: Forms): void {
  const { handover } = usePane();
  const [taken, setTaken] = useState<Handover>({});
  const { months, meterData, degreeDays, temperatures } = handover;
  if (months === taken.months && degreeDays === taken.degreeDays) return;
  setTaken(handover);
  form.set({ capacityMode: "history" });
  if (months !== taken.months) {
    form.set({ useMode: "months", months, use: "", figures: {} });
    historyForm.set({ ...withHistory(historyForm.values, months), meterData });
  }
  if (degreeDays !== taken.degreeDays)
    historyForm.set({ correction: "table", weather: degreeDays, temperatures });
}

/** One building's year. */
export function YearCalculation(): ReactElement {
  const { chosen } = usePane().choice;
  const forms = { form: useForm(EMPTY_YEAR), historyForm: useForm(EMPTY_HISTORY) };
  useHandover(forms);
  return (
    <>
      <ListField />
      {chosen ? (
        <Calculation {...forms} chosen={chosen} />
      ) : (
        <Message intent="info">Välj en prislista för att räkna ut årskostnaden.</Message>
      )}
    </>
  );
}
