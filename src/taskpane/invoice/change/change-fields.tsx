import type { ReactElement } from "react";
import { listInWords } from "../../../engine/swedish";
import { explainMonths, explainWeather } from "../../../functions/reading/explain";
import type { TableSource } from "../../../jobs/sheets/sources";
import { TextField } from "../../ui/fields";
import type { Bound, Form } from "../../ui/form";
import { HandedTable } from "../../ui/handed-table";
import { Columns, Hint, More } from "../../ui/layout";
import { TableField } from "../../ui/table-field";
import { sharingUnit } from "../../../jobs/invoice/case/table-pair";
import { FigureField } from "../../ui/figure-fields";
import type { Asked } from "../../../jobs/shared/needs";
import {
  hasCapacityColumn,
  SIDES,
  type ChangeValues,
  type SideName,
  type SideValues,
} from "../../../jobs/invoice/change/change-form";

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
  onChange: (value) => set((current) => ({ [side]: { ...current[side], [key]: value } })),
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
  const takeTable = (side: SideName, table: TableSource | undefined): void => {
    const otherSide = side === "före" ? "efter" : "före";
    set(({ [side]: own, [otherSide]: opposite }) => {
      const [changed, other] = sharingUnit(table, own.table, opposite.table);
      return { [side]: { ...own, table: changed }, [otherSide]: { ...opposite, table: other } };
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
        >
          <HandedTable kind="degreeDays" {...form.bind("weather")} />
        </TableField>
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
