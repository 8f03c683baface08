import { useMemo, type ReactElement, type ReactNode } from "react";
import { FjvError } from "../../engine/error";
import type { Field } from "../../input/fields/field";
import { METER_USE, REGISTER } from "../../input/fields/meter";
import type { TableSource } from "../../jobs/sheets/sources";
import { SelectField } from "../ui/fields";
import { useForm } from "../ui/form";
import { Section, Stale } from "../ui/layout";
import { Working } from "../ui/messages";
import { TableReadingPanel } from "../ui/table-reading";
import { settingIn } from "../../jobs/workbook/corrections";
import { useComputation } from "../ui/task";
import { DateOrderField } from "./date-order-field";
import { readMeterRequest, type MeterOutcome, type MeterRequest } from "../../jobs/meter/meter-job";
import { MeterResult } from "./meter-result";
import { MetersResult } from "./meters-result";
import { ReadingFault } from "./reading-fault";

export interface PanelProps {
  readonly source: TableSource;
  /** The choice between meter data and temperatures. */
  readonly children: ReactNode;
}

const KINDS = { "": "Automatiskt", förbrukning: "Förbrukning", ställning: "Mätarställning" };
const MOST_METERS_LISTED = 2000;

/** An object lists keys that are numbers first; the trailing space keeps ids in their order, after the first choice. */
const choiceKey = (id: string): string => id && `${id} `;

function Answer({
  source,
  outcome,
}: {
  readonly source: TableSource;
  readonly outcome: MeterOutcome;
}): ReactElement {
  const { meters, meter, options } = outcome;
  if (meters instanceof FjvError) return <ReadingFault error={meters} source={source} />;
  const only = meters.length === 1 ? meters[0]?.data : undefined;
  return only && !(only instanceof FjvError) ? (
    <MeterResult data={only} meter={meter} source={source} options={options} />
  ) : (
    <MetersResult meters={meters} source={source} options={options} />
  );
}

export function MeterPanel({ source, children }: PanelProps): ReactElement {
  const { values, bind, set } = useForm<MeterRequest>({
    corrections: "",
    kind: "",
    meter: "",
    dateOrder: "",
  });
  const computation = useComputation(
    useMemo(() => () => readMeterRequest(source.rows, values), [source, values]),
  );
  const { result } = computation;
  const outcome = result instanceof FjvError ? undefined : result;
  const ids = outcome?.ids.slice(0, MOST_METERS_LISTED) ?? [];
  /** A change of role between use and register is a choice of Typ too. */
  const correct = ({ options: corrections }: TableSource): void => {
    const newlyGiven = ({ name }: Field): string | undefined => {
      const [before, after] = [values.corrections, corrections].map((text) =>
        settingIn(text, `kolumn ${name}`),
      );
      return after === before ? undefined : after;
    };
    const register = outcome?.reading.columns.find(({ field }) => field === REGISTER);
    const isUse = !!register && newlyGiven(METER_USE) === register.reference;
    set({ corrections, kind: isUse ? "förbrukning" : newlyGiven(REGISTER) ? "" : values.kind });
  };
  return (
    <>
      {" "}
      {ids.length > 0 && (
        <SelectField
          label="Anläggning"
          choices={{ "": "Alla", ...Object.fromEntries(ids.map((id) => [choiceKey(id), id])) }}
          value={choiceKey(values.meter)}
          onChange={(key) => set({ meter: key.trim() })}
        />
      )}
      <Working progress={computation} />
      <Stale isStale={computation.isBusy}>
        {result instanceof FjvError && <ReadingFault error={result} source={source} />}
        {outcome && <Answer source={source} outcome={outcome} />}
      </Stale>
      <Section title="Tolkning">
        {outcome?.asksForDateOrder && <DateOrderField {...bind("dateOrder")} />}
        {outcome && (
          <TableReadingPanel
            source={{ ...source, options: values.corrections }}
            reading={outcome.reading}
            onChange={correct}
          />
        )}
        <SelectField label="Typ" choices={KINDS} {...bind("kind")} />
        {children}
      </Section>
    </>
  );
}
