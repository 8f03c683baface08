import { useMemo, useState, type ReactElement } from "react";
import { canDerive } from "../../engine/capacity/derivation";
import { FjvError } from "../../engine/error";
import type { DerivedCapacity } from "../../functions/capacity/calculation";
import { CheckField, RadioField, TextField, VatField } from "../ui/fields";
import { DerivationSteps } from "../capacity/derivation-steps";
import { EMPTY_HISTORY, withHistory, type HistoryValues } from "../capacity/history-values";
import { CategoryField } from "../capacity/category-field";
import { HistoryForm } from "../capacity/history-form";
import { useDerivedCapacity } from "../capacity/use-derived-capacity";
import { InsertSheets } from "../ui/insert-buttons";
import { Hint, More, Section, Stack } from "../ui/layout";
import { ListField } from "../price-lists/list-field";
import { Fault } from "../ui/messages";
import { TableField } from "../ui/table-field";
import type { HistoryInputs } from "../capacity/history-inputs";
import { derivationSheet } from "./calculation-sheet";
import type { ListSource } from "../sheets/sources";
import { useForm, type Form } from "../ui/form";
import type { ChosenList } from "../price-lists/list-choice";
import { usePane, type Handover } from "../shell/pane-context";
import { YearResult } from "./year-result";
import {
  capacityModeOf,
  EMPTY_YEAR,
  latestYearOf,
  pricesFlow,
  yearInputsOf,
  type YearValues,
} from "./year-form";

interface Forms {
  readonly form: Form<YearValues>;
  readonly historyForm: Form<HistoryValues>;
}

function Derivation({
  source,
  inputs,
  derived,
}: {
  readonly source: ListSource;
  readonly inputs: HistoryInputs;
  readonly derived: DerivedCapacity | FjvError;
}): ReactElement {
  if (derived instanceof FjvError) return <Fault error={derived} />;
  return (
    <Section title="Distributionstal">
      <DerivationSteps derived={derived} />
      <InsertSheets label="Infoga härledningen" plans={() => [derivationSheet(source, inputs)]} />
    </Section>
  );
}

function Calculation({ form, historyForm, chosen }: Forms & { readonly chosen: ChosenList }): ReactElement {
  const { values, bind } = form;
  const { list, source } = chosen;
  const mode = capacityModeOf(values, list);
  const year = useMemo(() => values.months && latestYearOf(values.months), [values.months]);
  const outcome = useDerivedCapacity(historyForm.values, chosen);
  const history = typeof outcome === "string" ? outcome : outcome.inputs;
  const derivation = mode === "history" && typeof outcome !== "string" ? outcome : undefined;
  const inputs = yearInputsOf(values, year, derivation?.derived instanceof FjvError ? "" : history, chosen);

  return (
    <>
      <RadioField
        label="Förbrukning"
        choices={{ year: "Årsvärde", months: "Per månad" }}
        {...bind("useMode")}
      />
      {values.useMode === "year" ? (
        <TextField label="Årsförbrukning" unit="kWh" {...bind("use")} />
      ) : (
        <TableField
          label="Månadsvärden"
          hint="Tolv värden från januari, eller Månad och kWh."
          header={["Månad", "kWh"]}
          {...bind("months")}
        />
      )}
      {values.useMode === "months" && year !== values.months && (
        <Hint>Årskostnaden räknas på de senaste tolv hela månaderna, {year?.origin}.</Hint>
      )}
      {canDerive(list) && (
        <RadioField
          label="Distributionstal"
          choices={{ given: "Känt", estimate: "Uppskatta", history: "Ur historik" }}
          {...bind("capacityMode")}
        />
      )}
      {mode === "given" && list.needsCapacity && (
        <TextField
          label="Effekt"
          unit="kW"
          hint="Distributionstal eller E-värde på fakturan."
          {...bind("capacity")}
        />
      )}
      {mode === "estimate" && <CategoryField list={list} placeholder="bostäder" {...bind("category")} />}
      {mode === "history" && <HistoryForm form={historyForm} list={list} />}
      {mode === "history" && typeof history === "string" && <Hint>{history}</Hint>}
      {derivation && <Derivation source={source} {...derivation} />}
      {pricesFlow(list) && (
        <TextField
          label="Årets flöde"
          unit="m³"
          hint={values.useMode === "months" ? "Tomt: månadsvärdenas kolumn m³." : undefined}
          {...bind("flow")}
        />
      )}
      <VatField {...bind("basis")} />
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
      {typeof inputs === "string" ? <Hint>{inputs}</Hint> : <YearResult inputs={inputs} />}
    </>
  );
}

/** Fills the forms with what Mätdata has newly handed over. */
function useHandover({ form, historyForm }: Forms): void {
  const { handover } = usePane();
  const [taken, setTaken] = useState<Handover>({});
  if (handover.months === taken.months && handover.degreeDays === taken.degreeDays) return;
  setTaken(handover);
  form.set({ capacityMode: "history" });
  if (handover.months !== taken.months) {
    form.set({ useMode: "months", months: handover.months });
    historyForm.set({ ...withHistory(historyForm.values, handover.months), meterData: handover.meterData });
  }
  if (handover.degreeDays !== taken.degreeDays)
    historyForm.set({
      correction: "table",
      weather: handover.degreeDays,
      temperatures: handover.temperatures,
    });
}

export function CalculateView(): ReactElement {
  const { chosen } = usePane().choice;
  const forms = { form: useForm(EMPTY_YEAR), historyForm: useForm(EMPTY_HISTORY) };
  useHandover(forms);
  return (
    <Stack>
      <ListField />
      {chosen ? (
        <Calculation {...forms} chosen={chosen} />
      ) : (
        <Hint>Välj en prislista för att räkna ut årskostnaden.</Hint>
      )}
    </Stack>
  );
}
