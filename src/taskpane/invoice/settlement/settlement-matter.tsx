import type { ReactElement } from "react";
import { wholeMonth } from "../../../engine/calendar";
import { sumOfLines } from "../../../engine/billing/statement";
import { attempt, FjvError } from "../../../engine/error";
import { distinctNotes } from "../../../engine/note";
import { formatKronor, listInWords, monthLabel } from "../../../engine/swedish";
import { ageNotes, describeList } from "../../../engine/tariff/list-notes";
import { segmentsOf } from "../../../engine/tariff/price-history";
import { pricesOf } from "../../../engine/tariff/price-list";
import { vatLabel, type VatBasis } from "../../../engine/vat";
import { readPriceHistory } from "../../../functions/shared/price-list";
import { calculateSettlement } from "../../../functions/settlement/calculation";
import { describeSettledMonth, settlementCase } from "./settlement-case";
import { DataTable } from "../../ui/data-table";
import { TextField, VatField } from "../../ui/fields";
import { Hint, KeyFigure } from "../../ui/layout";
import { ListField } from "../../price-lists/list-field";
import { Fault, Notes } from "../../ui/messages";
import { TableField } from "../../ui/table-field";
import { listArgument, type TableSource } from "../../sheets/sources";
import { useForm } from "../../ui/form";
import type { ChosenList } from "../../price-lists/list-choice";
import { usePane } from "../../shell/pane-context";
import { optionsText, typedCell } from "../../ui/typed-cell";
import { amountText } from "../../ui/wording";
import { CaseActions } from "../case/case-actions";

const EMPTY = {
  estimates: undefined as TableSource | undefined,
  actual: "",
  level: "",
  basis: "inkl" as VatBasis,
};

const levelMeasureOf = ({ list }: ChosenList): string | undefined =>
  pricesOf(list, "energy").some((price) => price.levelFrom) ? list.levelBy : undefined;

function Result({
  values,
  chosen,
}: {
  readonly values: typeof EMPTY;
  readonly chosen: ChosenList;
}): ReactElement {
  const { estimates, basis } = values;
  if (!estimates || !values.actual.trim())
    return <Hint>Fyll i de preliminära månaderna och det avlästa, så visas avräkningen här.</Hint>;
  const list = listArgument(chosen.source);
  const measure = levelMeasureOf(chosen);
  const actual = values.actual.split(";").map(typedCell);
  const options = measure && optionsText({ [measure]: values.level });
  const months = attempt(() => calculateSettlement(list, estimates.rows, [actual], basis, options));
  if (months instanceof FjvError) return <Fault error={months} />;
  const used = months.flatMap(({ month }) => segmentsOf(readPriceHistory(list), wholeMonth(month)));
  const lists = listInWords([...new Set(used.map((segment) => describeList(segment.list)))]);
  const notes = distinctNotes(used.flatMap((segment) => ageNotes(segment.list, segment.period.last)));
  const total = sumOfLines(months);
  const rows = months.map((month) => ({
    name: monthLabel(month.month),
    detail: describeSettledMonth(month),
    values: [amountText(month.amount)],
  }));
  return (
    <>
      <KeyFigure
        label={`${total.isNegative() ? "Att kreditera" : "Att tilläggsdebitera"} ${vatLabel(basis)}`}
        value={formatKronor(total.abs())}
      />
      <DataTable label="Avräkning" headers={["Månad", "Kronor"]} rows={rows} />
      <Notes notes={notes} />
      <CaseActions
        matter={settlementCase({ months, lists, basis, notes, isSpread: actual.length < months.length })}
      />
    </>
  );
}

export function SettlementMatter(): ReactElement {
  const { chosen } = usePane().choice;
  const { values, bind } = useForm(EMPTY);
  if (!chosen) return <ListField />;
  const measure = levelMeasureOf(chosen);
  return (
    <>
      <ListField />
      <TableField
        label="Preliminärt fakturerat"
        hint="En rad per månad, som 2026-01; 3000."
        header={["Månad", "kWh"]}
        {...bind("estimates")}
      />
      <TextField
        label="Avläst förbrukning"
        unit="kWh"
        hint="För månaderna tillsammans, eller en per månad med semikolon emellan."
        {...bind("actual")}
      />
      {measure && (
        <TextField
          label={measure === "effekt" ? "Effekt" : "Årsförbrukning"}
          unit={measure === "effekt" ? "kW" : "kWh"}
          {...bind("level")}
        />
      )}
      <VatField {...bind("basis")} />
      <Result values={values} chosen={chosen} />
    </>
  );
}
