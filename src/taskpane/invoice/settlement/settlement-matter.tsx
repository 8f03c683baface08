import { useMemo, type ReactElement } from "react";
import { FjvError } from "../../../engine/error";
import type { ChosenList } from "../../../jobs/price-lists/list-shelf";
import { listArgument, type TableSource } from "../../../jobs/sheets/sources";
import { emptyFields, Missing, Refused } from "../../ui/answer";
import { CheckField, RadioField, TextField, VatField } from "../../ui/fields";
import { FigureFields } from "../../ui/figure-fields";
import { useForm } from "../../ui/form";
import { typedFigures } from "../../../jobs/shared/needs";
import { TableField } from "../../ui/table-field";
import { ALLOW_ZEROS } from "../../../jobs/shared/faults";
import { sharingUnit } from "../../../jobs/invoice/case/table-pair";
import { WithList } from "../case/with-list";
import {
  EMPTY_SETTLEMENT,
  explainEstimates,
  explainReadings,
  settleTyped,
  typedReadings,
} from "../../../jobs/invoice/settlement/settlement-form";
import { SettlementResult } from "./settlement-result";

const LABELS = {
  estimates: "Preliminärt fakturerat",
  sum: "Avläst förbrukning",
  readings: "Avlästa månader",
};
const TABLE = {
  hint: "En rad per månad, som 2026-01; 3000. Med rubriker kan den också ha m³.",
  header: ["Månad", "kWh"],
};

export const SettlementMatter = (): ReactElement => <WithList form={SettlementForm} />;

function SettlementForm({ chosen }: { readonly chosen: ChosenList }): ReactElement {
  const { values, bind, set } = useForm(EMPTY_SETTLEMENT);
  const { estimates, readings } = values;
  const explain = useMemo(() => estimates && explainReadings(estimates), [estimates]);
  const lists = chosen.history;
  const isSum = values.readAs === "sum";
  const lacking = emptyFields({
    [LABELS.estimates]: estimates,
    ...(isSum ? { [LABELS.sum]: values.sum } : { [LABELS.readings]: readings }),
  });
  const { asked = [], months } = lacking.length === 0 ? settleTyped(values, listArgument(lists)) : {};
  const missing = [...lacking, ...emptyFields(typedFigures(asked, values.figures, "label"))];

  const takeTable = (key: "estimates" | "readings") => (table: TableSource | undefined) => {
    const otherKey = key === "estimates" ? "readings" : "estimates";
    set((current) => {
      const [changed, other] = sharingUnit(table, current[key], current[otherKey]);
      return { [key]: changed, [otherKey]: other };
    });
  };

  function result(): ReactElement {
    if (!months || missing.length > 0) return <Missing labels={missing} asked={asked} />;
    if (months instanceof FjvError)
      return <Refused error={months} sources={{ Preliminärt: estimates, Verkligt: readings }} />;
    const isSpread = isSum && typedReadings(values).length < months.length;
    return <SettlementResult settlement={{ months, basis: values.basis, isSpread }} lists={lists} />;
  }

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
          hint="För månaderna tillsammans, eller en per månad med semikolon emellan."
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
      {(values.allowZeros || (months instanceof FjvError && months.fields.option === ALLOW_ZEROS)) && (
        <CheckField label="Flöden som är 0 stämmer" {...bind("allowZeros")} />
      )}
      <VatField {...bind("basis")} />
      {result()}
    </>
  );
}
