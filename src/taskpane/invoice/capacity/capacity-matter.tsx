import type { ReactElement } from "react";
import { readYearlyTotal } from "../../../input/months/year-use";
import { readQuantity } from "../../../input/values/numbers";
import { attempt, FjvError } from "../../../engine/error";
import { formatNumber } from "../../../engine/swedish";
import { vatLabel, type VatBasis } from "../../../engine/vat";
import { calculateCapacity, type DerivedCapacity } from "../../../functions/capacity/calculation";
import { capacityCase } from "./capacity-case";
import { DataTable } from "../../ui/data-table";
import { TextField, VatField } from "../../ui/fields";
import { DerivationSteps } from "../../capacity/derivation-steps";
import { EMPTY_HISTORY, historyInputsOf } from "../../capacity/history-values";
import { HistoryForm } from "../../capacity/history-form";
import { Columns, Hint, KeyFigure, Section } from "../../ui/layout";
import { ListField } from "../../price-lists/list-field";
import { Fault } from "../../ui/messages";
import { historyArguments } from "../../capacity/history-inputs";
import { listArgument } from "../../sheets/sources";
import { useForm } from "../../ui/form";
import { usePane } from "../../shell/pane-context";
import { typedCell } from "../../ui/typed-cell";
import { amountText, signedAmount } from "../../ui/wording";
import { CaseActions } from "../case/case-actions";

const EMPTY = { billed: "", yearlyUse: "", basis: "inkl" as VatBasis };

function Comparison({
  derived,
  values,
}: {
  readonly derived: DerivedCapacity;
  readonly values: typeof EMPTY;
}): ReactElement {
  const { basis } = values;
  const needsUse = derived.list.levelBy === "årsförbrukning";
  const steps = (
    <Section title="Härledning">
      <DerivationSteps derived={derived} />
    </Section>
  );
  if (!values.billed.trim() || (needsUse && !values.yearlyUse.trim())) {
    return (
      <>
        <Hint>
          Fyll i debiterad effekt{needsUse && " och årsförbrukning"}, så visas vad skillnaden kostar.
        </Hint>
        {steps}
      </>
    );
  }
  const compared = attempt(() => {
    const billed = readQuantity(typedCell(values.billed), "Debiterad effekt", "power").value;
    const yearlyUse = needsUse
      ? readYearlyTotal(typedCell(values.yearlyUse), "Årsförbrukning", billed, false)
      : undefined;
    return { billed, matter: capacityCase({ derived, billed, yearlyUse, basis }) };
  });
  if (compared instanceof FjvError) return <Fault error={compared} />;
  const { billed, matter } = compared;
  const rows = [
    { name: "Effekt (kW)", values: [billed, derived.derivation.value].map((value) => formatNumber(value)) },
    { name: "Avgifter per år (kr)", values: [matter.billedFees, matter.derivedFees].map(amountText) },
  ];
  return (
    <>
      <KeyFigure
        label={`Skillnad per år ${vatLabel(basis)}`}
        value={`${signedAmount(matter.billedFees.minus(matter.derivedFees))} kr`}
      >
        {matter.verdict}
      </KeyFigure>
      <DataTable label="Debiterat och beräknat" headers={["Mått", "Debiterat", "Beräknat"]} rows={rows} />
      {steps}
      <CaseActions matter={matter} />
    </>
  );
}

export function CapacityMatter(): ReactElement {
  const { chosen } = usePane().choice;
  const { values, bind } = useForm(EMPTY);
  const historyForm = useForm(EMPTY_HISTORY);
  if (!chosen) return <ListField />;
  const { list, source } = chosen;
  const inputs = historyInputsOf(historyForm.values, list);
  const derived =
    typeof inputs === "string"
      ? inputs
      : attempt(() => calculateCapacity(listArgument(source), ...historyArguments(inputs)));
  return (
    <>
      <ListField />
      <Columns>
        <TextField label="Debiterad effekt" unit="kW" {...bind("billed")} />
        {list.levelBy === "årsförbrukning" && (
          <TextField label="Årsförbrukning" unit="kWh" {...bind("yearlyUse")} />
        )}
      </Columns>
      <HistoryForm form={historyForm} list={list} />
      <VatField {...bind("basis")} />
      {typeof derived === "string" ? (
        <Hint>{derived}</Hint>
      ) : derived instanceof FjvError ? (
        <Fault error={derived} />
      ) : (
        <Comparison derived={derived} values={values} />
      )}
    </>
  );
}
