import type { ReactElement } from "react";
import { listInWords } from "../../../engine/swedish";
import { explainMonths, explainWeather } from "../../../functions/reading/explain";
import type { TableSource } from "../../sheets/sources";
import { TextField } from "../../ui/fields";
import type { Bound, Form } from "../../ui/form";
import { Columns, Hint, More } from "../../ui/layout";
import { TableField } from "../../ui/table-field";
import { settingIn, withSetting } from "../../ui/table-reading-corrections";
import { FigureField } from "../../ui/figure-fields";
import type { Asked } from "../../ui/needs";
import { hasCapacityColumn, SIDES, type ChangeValues, type SideName, type SideValues } from "./change-form";

interface FieldsProps {
  readonly form: Form<ChangeValues>;
  /** For each period. */
  readonly asked: readonly Asked[];
}

const bindSide = <Key extends keyof SideValues>(
  { values, set }: Form<ChangeValues>,
  side: SideName,
  key: Key,
): Bound<SideValues[Key]> => ({
  value: values[side][key],
  onChange: (value) => set({ [side]: { ...values[side], [key]: value } }),
});

const figureField = (form: Form<ChangeValues>, figure: Asked, side: SideName): ReactElement => (
  <FigureField
    key={`${figure.name} ${side}`}
    figure={figure}
    label={`${figure.label} ${side}`}
    {...bindSide(form, side, "figures")}
  />
);

export const InvoiceFields = ({ form, asked }: FieldsProps): ReactElement => (
  <Columns>
    {SIDES.map((side) => (
      <TextField
        key={side}
        label={`Månad ${side}`}
        placeholder="åååå-mm"
        {...bindSide(form, side, "month")}
      />
    ))}
    {SIDES.map((side) => (
      <TextField key={side} label={`Förbrukning ${side}`} unit="kWh" {...bindSide(form, side, "energy")} />
    ))}
    {asked.flatMap((figure) => SIDES.map((side) => figureField(form, figure, side)))}
  </Columns>
);

export function YearFields({ form, asked }: FieldsProps): ReactElement {
  const { values, set } = form;
  const capacity = asked.find(({ name }) => name === "effekt");
  const columns = [
    "Månad",
    "kWh",
    ...asked.filter((figure) => figure !== capacity).map(({ label }) => label),
  ];
  // One `val` serves both tables, so a unit that is chosen for one is shown on the other too.
  const takeTable = (side: SideName, table: TableSource | undefined): void => {
    const other = side === "före" ? "efter" : "före";
    const kept = values[other].table;
    const isCorrection = table?.rows === values[side].table?.rows;
    const unit = settingIn((isCorrection ? table : kept)?.options, "enhet") ?? "";
    const withUnit = (source?: TableSource): TableSource | undefined =>
      source && { ...source, options: withSetting(source.options, "enhet", unit) };
    set({
      [side]: { ...values[side], table: withUnit(table) },
      [other]: { ...values[other], table: withUnit(kept) },
    });
  };
  return (
    <>
      {SIDES.map((side) => (
        <TableField
          key={side}
          label={`Månader ${side}`}
          hint={`${listInWords(columns)}, för högst tolv månader.`}
          header={["Månad", "kWh"]}
          explain={explainMonths}
          value={values[side].table}
          onChange={(table) => takeTable(side, table)}
        />
      ))}
      {capacity && (
        <Columns>
          {SIDES.filter((side) => !hasCapacityColumn(values[side].table)).map((side) =>
            figureField(form, capacity, side),
          )}
        </Columns>
      )}
    </>
  );
}

export function WeatherFields({ form }: Pick<FieldsProps, "form">): ReactElement {
  return (
    <More title="Skilj ut vädret">
      {form.values.compared === "invoices" ? (
        <Columns>
          {SIDES.map((side) => (
            <TextField key={side} label={`Graddagar ${side}`} {...bindSide(form, side, "degreeDays")} />
          ))}
        </Columns>
      ) : (
        <TableField
          label="Graddagar"
          hint="Månad, Graddagar och Normal för båda perioderna."
          header={["Månad", "Graddagar", "Normal"]}
          explain={explainWeather}
          {...form.bind("weather")}
        />
      )}
      <TextField
        label="Varmvattenandel"
        unit="%"
        hint="Den del av förbrukningen som inte beror på vädret."
        {...form.bind("hotWater")}
      />
      <Hint>Mätdata kan göra graddagar av en temperaturfil från SMHI.</Hint>
    </More>
  );
}
