import { useMemo, useState, type ReactElement } from "react";
import { today } from "../../../jobs/shared/today";
import { sharingUnit } from "../../../jobs/invoice/case/table-pair";
import { settlementCase } from "../../../jobs/invoice/settlement/settlement-case";
import {
  explainEstimates,
  explainReadings,
  settleForm,
  SETTLEMENT_LABELS as LABELS,
  settlementFormFor,
} from "../../../jobs/invoice/settlement/settlement-form";
import type { TableSource } from "../../../jobs/sheets/sources";
import { CheckField, RadioField, TextField, VatField } from "../../ui/fields";
import { FigureFields } from "../../ui/figure-fields";
import { useForm } from "../../ui/form";
import { TableField } from "../../ui/table-field";
import { useTable } from "../../ui/use-table";
import { CaseActions } from "../case/case-actions";
import { useCall } from "../case/customer";
import { FormOutcome } from "../case/form-outcome";
import { WithList, type ListProps } from "../case/with-list";

const TABLE = {
  hint: "En rad per månad, som 2026-01; 3000. Med rubriker kan den också ha m³.",
  header: ["Månad", "kWh"],
};

export const SettlementMatter = (): ReactElement => <WithList form={SettlementForm} />;

function SettlementForm({ lists }: ListProps): ReactElement {
  const [{ known }, meters] = [useCall(), useTable("meters")];
  const [filledIn] = useState(() => settlementFormFor(known, meters));
  const { values, bind, set } = useForm(filledIn);
  const { estimates, readings } = values;
  const explain = useMemo(() => estimates && explainReadings(estimates), [estimates]);
  const isSum = values.readAs === "sum";
  const { outcome, asked, asksAboutZeros } = settleForm(values, lists);

  const takeTable = (key: "estimates" | "readings") => (table: TableSource | undefined) => {
    const otherKey = key === "estimates" ? "readings" : "estimates";
    set((current) => {
      const [changed, other] = sharingUnit(table, current[key], current[otherKey]);
      return { [key]: changed, [otherKey]: other };
    });
  };

  return (
    <>
      <TableField
        label={LABELS.estimates}
        {...TABLE}
        explain={explainEstimates}
        value={estimates}
        onChange={takeTable("estimates")}
      />
      <RadioField
        label="Avläsningen är"
        choices={{ sum: "En summa", table: "En tabell" }}
        {...bind("readAs")}
      />
      {isSum ? (
        <TextField
          label={LABELS.sum}
          unit="kWh"
          hint="Inte mätarställningen. För månaderna tillsammans, eller en per månad med semikolon emellan."
          {...bind("sum")}
        />
      ) : (
        <TableField
          label={LABELS.readings}
          {...TABLE}
          explain={explain}
          value={readings}
          onChange={takeTable("readings")}
        />
      )}
      <FigureFields asked={asked} {...bind("figures")} />
      {asksAboutZeros && <CheckField label="Nollorna stämmer" {...bind("allowZeros")} />}
      <VatField {...bind("basis")} />
      <FormOutcome outcome={outcome} asked={asked} sources={{ Preliminärt: estimates, Verkligt: readings }}>
        {(settlement) => <CaseActions matter={settlementCase(settlement, today(), known?.account)} />}
      </FormOutcome>
    </>
  );
}
