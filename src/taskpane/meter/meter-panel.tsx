import { useMemo, type ReactElement, type ReactNode } from "react";
import { FjvError } from "../../engine/error";
import type { TableSource } from "../sheets/sources";
import { SelectField } from "../ui/fields";
import { useForm } from "../ui/form";
import { Section, Stale } from "../ui/layout";
import { Working } from "../ui/messages";
import { useComputation } from "../ui/task";
import { DateOrderField } from "./date-order-field";
import { readMeterRequest, type MeterOutcome, type MeterRequest } from "./meter-job";
import { MeterResult } from "./meter-result";
import { MetersResult } from "./meters-result";
import { ReadingFault } from "./reading-fault";
import { Roles } from "./roles";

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
  if (meters instanceof FjvError) return <ReadingFault error={meters} />;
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
  return (
    <>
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
        {result instanceof FjvError && <ReadingFault error={result} />}
        {outcome && <Answer source={source} outcome={outcome} />}
      </Stale>
      <Section title="Tolkning">
        {children}
        {outcome?.asksForDateOrder && <DateOrderField {...bind("dateOrder")} />}
        <SelectField label="Typ" choices={KINDS} {...bind("kind")} />
        {outcome && <Roles source={source} reading={outcome.reading} {...bind("corrections")} />}
      </Section>
    </>
  );
}
