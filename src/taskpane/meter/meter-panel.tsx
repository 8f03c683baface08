import { useMemo, type ReactElement } from "react";
import { readMeterChoices } from "../../input/meter/choices";
import type { Grid } from "../../input/meter/grid";
import { metersIn } from "../../input/meter/meters";
import { findMeterGrid, readMeterGrid } from "../../input/meter/read-meter";
import { selectableColumns } from "../../input/meter/value-columns";
import type { DateOrder } from "../../input/values/moment";
import { attempt, FjvError } from "../../engine/error";
import { SelectField } from "../ui/fields";
import { Columns, Stale } from "../ui/layout";
import { Fault, Message, Working } from "../ui/messages";
import type { TableSource } from "../sheets/sources";
import { useForm } from "../ui/form";
import { useComputation } from "../ui/task";
import { optionsText } from "../ui/typed-cell";
import { DateOrderField } from "./date-order-field";
import { MeterResult } from "./meter-result";

const AUTOMATIC = { "": "Automatiskt" };
const KINDS = { ...AUTOMATIC, förbrukning: "Förbrukning", ställning: "Mätarställning" };
const UNITS = { ...AUTOMATIC, kWh: "kWh", MWh: "MWh", Wh: "Wh", GJ: "GJ", MJ: "MJ" };

interface Corrections {
  readonly column: string;
  readonly meter: string;
  readonly kind: keyof typeof KINDS;
  readonly unit: keyof typeof UNITS;
  readonly dateOrder: DateOrder | "";
}

const MOST_METERS_LISTED = 2000;
/** The pane has a field where a formula has `val`. */
const REMEDY_BY_VAL = /(Välj( en| en annan)? med|Ange) val ".*$/;

/** An object lists keys that are numbers first; the trailing space keeps ids in their order, after the first choice. */
const keyOf = (value: string | number): string => `${value} `;

function MeterForm({ source, grid }: { readonly source: TableSource; readonly grid: Grid }): ReactElement {
  const { values, bind } = useForm<Corrections>({ column: "", meter: "", kind: "", unit: "", dateOrder: "" });
  const columns = useMemo(() => selectableColumns(grid), [grid]);
  const meters = useMemo(() => metersIn(grid).slice(0, MOST_METERS_LISTED), [grid]);
  const work = useMemo(() => {
    const { column, meter, kind, unit, dateOrder } = values;
    const choices = {
      ...readMeterChoices(optionsText({ typ: kind, enhet: unit })),
      column: column.trim() || undefined,
      meter: meter.trim() || undefined,
      dateOrder: dateOrder || undefined,
    };
    return () => readMeterGrid(grid, choices);
  }, [grid, values]);
  const computation = useComputation(work);
  const { result } = computation;
  const options = optionsText({
    typ: values.kind,
    enhet: values.unit,
    kolumn: values.column,
    anläggning: values.meter,
  });
  const fitsFormula = !values.dateOrder && !/[;=]/.test(values.meter);

  return (
    <>
      {meters.length > 0 && (
        <SelectField
          label="Anläggning"
          choices={{ "": "Välj …", ...Object.fromEntries(meters.map((id) => [keyOf(id), id])) }}
          {...bind("meter")}
        />
      )}
      {columns.length > 1 && (
        <SelectField
          label="Kolumn med energi"
          choices={{
            ...AUTOMATIC,
            ...Object.fromEntries(columns.map(({ index, text }) => [keyOf(index + 1), text])),
          }}
          {...bind("column")}
        />
      )}
      <Columns>
        <SelectField label="Typ" choices={KINDS} {...bind("kind")} />
        <SelectField label="Enhet" choices={UNITS} {...bind("unit")} />
      </Columns>
      <DateOrderField grid={grid} {...bind("dateOrder")} />
      <Working progress={computation} />
      <Stale isStale={computation.isBusy}>
        {result instanceof FjvError ? (
          <Message intent="error">{result.reason.replace(REMEDY_BY_VAL, "Välj i fälten ovan.")}</Message>
        ) : (
          result && (
            <MeterResult
              data={result}
              source={source}
              meter={values.meter.trim()}
              options={fitsFormula ? options : undefined}
            />
          )
        )}
      </Stale>
    </>
  );
}

export function MeterPanel({ source }: { readonly source: TableSource }): ReactElement {
  const grid = useMemo(() => attempt(() => findMeterGrid(source.rows)), [source]);
  return grid instanceof FjvError ? <Fault error={grid} /> : <MeterForm source={source} grid={grid} />;
}
