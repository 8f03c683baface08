import { useMemo, type ReactElement } from "react";
import { readDegreeDayChoices } from "../../input/temperatures/degree-day-choices";
import type { Grid } from "../../input/meter/grid";
import { readTemperatureGrid, type Temperatures } from "../../input/temperatures/read-temperatures";
import { findTemperatureGrid } from "../../input/temperatures/temperature-column";
import type { DateOrder } from "../../input/values/moment";
import { attempt, FjvError } from "../../engine/error";
import { degreeDaysByMonth } from "../../engine/meter/degree-days";
import { counted, formatNumber } from "../../engine/swedish";
import { degreeDayTable } from "../../functions/meter/result";
import { DataTable } from "../ui/data-table";
import { TextField } from "../ui/fields";
import { Columns, Hint, More, Section, Stale } from "../ui/layout";
import { Fault, Message, Working } from "../ui/messages";
import type { TableSource } from "../sheets/sources";
import { useForm } from "../ui/form";
import { useComputation } from "../ui/task";
import { optionsText } from "../ui/typed-cell";
import { DateOrderField } from "./date-order-field";
import { Facts } from "./facts";
import { MonthActions } from "./month-actions";
import { MonthChart } from "./month-chart";
import { coverageOf } from "./month-gaps";
import { monthRows } from "./month-rows";

const APPROXIMATION = "Graddagarna är en approximation av den serie som SMHI säljer, räknad ur dygnsmedel.";
const CREDIT = "SMHI:s öppna temperaturer har licensen CC BY 4.0.";

interface ResultProps {
  readonly temperatures: Temperatures;
  readonly source: TableSource;
  readonly options: string;
  readonly fitsFormula: boolean;
}

function DegreeDayResult({ temperatures, source, options, fitsFormula }: ResultProps): ReactElement {
  const { days, dayHeader, temperatureHeader } = temperatures;
  const months = useMemo(
    () =>
      attempt(() => {
        const { base, normalPeriod } = readDegreeDayChoices(options);
        return degreeDaysByMonth(days, base, normalPeriod);
      }),
    [days, options],
  );
  if (months instanceof FjvError) return <Fault error={months} />;
  const remark = `${APPROXIMATION} ${CREDIT}${options && ` Val: ${options}.`}`;
  return (
    <>
      <Facts
        facts={{
          Dag: dayHeader,
          Temperatur: temperatureHeader,
          Upplösning: `Dygn, ${counted(days.filter(({ celsius }) => celsius).length, "värde", "värden")} i °C`,
          ...coverageOf(months),
        }}
      />
      <Section title="Graddagar">
        <Hint>
          {APPROXIMATION} {CREDIT}
        </Hint>
        {months.some(({ normal }) => !normal) && (
          <Message intent="warning">
            Normalvärde saknas för månader som har färre än tio hela år, och de går inte att
            normalårskorrigera. Använd stationens arkivfil eller en längre normalperiod.
          </Message>
        )}
        <MonthChart title="Graddagar per månad" unit="graddagar" months={months} />
        <MonthActions
          label="Infoga graddagar"
          content={{
            name: "Graddagar",
            call: "GRADDAGAR",
            table: degreeDayTable(months),
            source,
            options: fitsFormula ? options : undefined,
            remark,
          }}
          handoverKey="degreeDays"
        />
        <More title="Visa månaderna">
          <DataTable
            label="Graddagar"
            headers={["Månad", "Graddagar", "Normal"]}
            rows={monthRows(months, ({ value, normal }) =>
              [value, normal].map((figure) => (figure ? formatNumber(figure, 1, 1) : "–")),
            )}
          />
        </More>
      </Section>
    </>
  );
}

function DegreeDayForm({
  source,
  grid,
}: {
  readonly source: TableSource;
  readonly grid: Grid;
}): ReactElement {
  const { values, bind } = useForm<{ base: string; normalPeriod: string; dateOrder: DateOrder | "" }>({
    base: "",
    normalPeriod: "",
    dateOrder: "",
  });
  const { dateOrder } = values;
  const computation = useComputation(
    useMemo(() => () => readTemperatureGrid(grid, dateOrder || undefined), [grid, dateOrder]),
  );
  const { result } = computation;
  const options = optionsText({ bas: values.base, normalperiod: values.normalPeriod });
  return (
    <>
      <Columns>
        <TextField label="Bas" unit="°C" placeholder="17" {...bind("base")} />
        <TextField
          label="Normalperiod"
          placeholder="Alla år"
          hint="T.ex. 1991-2020."
          {...bind("normalPeriod")}
        />
      </Columns>
      <DateOrderField grid={grid} {...bind("dateOrder")} />
      <Working progress={computation} />
      <Stale isStale={computation.isBusy}>
        {result instanceof FjvError ? (
          <Fault error={result} />
        ) : (
          result && (
            <DegreeDayResult
              temperatures={result}
              source={source}
              options={options}
              fitsFormula={!dateOrder}
            />
          )
        )}
      </Stale>
    </>
  );
}

export function DegreeDayPanel({ source }: { readonly source: TableSource }): ReactElement {
  const grid = useMemo(() => attempt(() => findTemperatureGrid(source.rows)), [source]);
  return grid instanceof FjvError ? <Fault error={grid} /> : <DegreeDayForm source={source} grid={grid} />;
}
