import { useMemo, type ReactElement } from "react";
import { attempt, FjvError } from "../../engine/error";
import type { DailyMean } from "../../engine/meter/degree-days";
import { hasAmbiguousDates } from "../../input/meter/time-columns";
import { attemptSteps, type Steps } from "../../input/steps";
import { ReadingLog, type TableReading } from "../../input/table/reading";
import { readDegreeDayChoices } from "../../input/temperatures/degree-day-choices";
import { readTemperatures } from "../../input/temperatures/read-temperatures";
import { openTemperatureTable } from "../../input/temperatures/temperature-column";
import type { Range } from "../../input/values/cell";
import type { DateOrder } from "../../input/values/moment";
import { CheckField, TextField } from "../ui/fields";
import { useForm } from "../ui/form";
import { Columns, Section, Stale } from "../ui/layout";
import { Working } from "../ui/messages";
import { TableReadingPanel } from "../ui/table-reading";
import { joinOptions } from "../../jobs/workbook/corrections";
import { useComputation } from "../ui/task";
import { optionsText } from "../../jobs/shared/typed-cell";
import { DateOrderField } from "./date-order-field";
import { DegreeDayResult } from "./degree-day-result";

import type { PanelProps } from "./meter-panel";
import { ReadingFault } from "./reading-fault";

const NAME = "Temperaturer";

interface Outcome {
  readonly days: readonly DailyMean[] | FjvError;
  readonly reading: TableReading;
  readonly asksForDateOrder: boolean;
}

function* readDays(rows: Range, options: string, dateOrder: DateOrder | undefined): Steps<Outcome> {
  const choices = readDegreeDayChoices(options);
  const log = new ReadingLog();
  const days = yield* attemptSteps(readTemperatures(rows, NAME, { ...choices, log, dateOrder }));
  const refusal = days instanceof FjvError ? days : undefined;
  const isAmbiguous = (): boolean => hasAmbiguousDates(openTemperatureTable(rows, NAME, choices));
  return {
    days,
    reading: log.reading(refusal),
    asksForDateOrder: !!dateOrder || (!!refusal && attempt(isAmbiguous) === true),
  };
}

interface DegreeDayValues {
  readonly base: string;
  readonly normalPeriod: string;
  readonly corrections: string;
  readonly believesZeros: boolean;
  readonly dateOrder: DateOrder | "";
}

export function DegreeDayPanel({ source, children }: PanelProps): ReactElement {
  const { values, bind, set } = useForm<DegreeDayValues>({
    base: "",
    normalPeriod: "",
    corrections: "",
    believesZeros: false,
    dateOrder: "",
  });
  const { dateOrder, believesZeros } = values;
  const reading = joinOptions(values.corrections, optionsText({ nollor: believesZeros && "ja" }));
  const settings = optionsText({ bas: values.base, normalperiod: values.normalPeriod });
  const computation = useComputation(
    useMemo(() => () => readDays(source.rows, reading, dateOrder || undefined), [source, reading, dateOrder]),
  );
  const { result } = computation;
  const outcome = result instanceof FjvError ? undefined : result;
  const days = result instanceof FjvError ? result : result?.days;
  const hasDoubtedZeros = !(days instanceof FjvError) && days?.some(({ isDoubtfulZero }) => isDoubtfulZero);
  return (
    <>
      <Working progress={computation} />
      <Stale isStale={computation.isBusy}>
        {days instanceof FjvError ? (
          <ReadingFault error={days} source={source} />
        ) : (
          days && (
            <DegreeDayResult
              days={days}
              settings={settings}
              source={source}
              options={dateOrder ? undefined : joinOptions(reading, settings)}
            />
          )
        )}
      </Stale>
      <Section title="Tolkning">
        {outcome && (
          <TableReadingPanel
            source={{ ...source, options: values.corrections }}
            reading={outcome.reading}
            onChange={({ options = "" }) => set({ corrections: options })}
          />
        )}
        {outcome?.asksForDateOrder && <DateOrderField {...bind("dateOrder")} />}
        <Columns>
          <TextField label="Bas" unit="°C" placeholder="17" {...bind("base")} />
          <TextField
            label="Normalperiod"
            placeholder="Alla år"
            hint="T.ex. 1991-2020."
            {...bind("normalPeriod")}
          />
        </Columns>
        {(believesZeros || hasDoubtedZeros) && (
          <CheckField label="Dygnen med 0 °C är uppmätta" {...bind("believesZeros")} />
        )}
        {children}
      </Section>
    </>
  );
}
