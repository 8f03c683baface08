import type { ReactElement } from "react";
import { monthInWords } from "../../../jobs/invoice/case/letter";
import { sharingUnit } from "../../../jobs/invoice/case/table-pair";
import {
  explainMonths,
  hasCapacityColumn,
  sideFrom,
  SIDES,
  type ChangeValues,
  type SideName,
  type SideValues,
} from "../../../jobs/invoice/change/change-form";
import type { InvoicedMonth } from "../../../jobs/invoice/customer/known-figures";
import type { Asked } from "../../../jobs/shared/needs";
import { capitalised, listInWords, monthLabel } from "../../../jobs/shared/wording";
import type { TableSource } from "../../../jobs/sheets/sources";
import { CheckField, SelectField, TextField } from "../../ui/fields";
import { FigureField } from "../../ui/figure-fields";
import type { Bound, Form } from "../../ui/form";
import { Columns } from "../../ui/layout";
import { TableField } from "../../ui/table-field";
import { useTable } from "../../ui/use-table";
import { WorkbookTable } from "../../ui/workbook-table";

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
  const { values, bind } = form;
  const hasWeather = !!useTable("weather");
  const isTyped = values.compared === "invoices" && !hasWeather;
  return (
    <>
      <CheckField label="Skilj ut vädrets del" {...bind("separatesWeather")} />
      {values.separatesWeather && (
        <>
          <WorkbookTable kind="weather" isOptional={isTyped} />
          {isTyped && (
            <Columns>
              {SIDES.map((side) => (
                <TextField key={side} label={`Graddagar ${side}`} {...bindSide(form, side, "degreeDays")} />
              ))}
            </Columns>
          )}
          <TextField
            label="Varmvattenandel"
            unit="%"
            hint="Den del av förbrukningen som inte beror på vädret."
            {...bind("hotWater")}
          />
        </>
      )}
    </>
  );
}

/** Fills in a side from one of the known customer's invoices. */
export function InvoicePickers({
  form,
  months,
}: Pick<FieldsProps, "form"> & { readonly months: readonly InvoicedMonth[] }): ReactElement {
  const choices = Object.fromEntries(
    months.toReversed().map(({ month }) => [monthLabel(month), capitalised(monthInWords(month))]),
  );
  const pick = (side: SideName, label: string): void => {
    const invoiced = months.find(({ month }) => monthLabel(month) === label);
    if (invoiced) form.set((current) => ({ [side]: { ...sideFrom(invoiced), table: current[side].table } }));
  };
  return (
    <Columns>
      {SIDES.map((side) => {
        const { month } = form.values[side];
        return (
          <SelectField
            key={side}
            label={`Faktura ${side}`}
            choices={month in choices ? choices : { [month]: "En annan", ...choices }}
            value={month}
            onChange={(label) => pick(side, label)}
          />
        );
      })}
    </Columns>
  );
}
