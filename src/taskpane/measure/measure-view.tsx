import { useMemo, type ReactElement } from "react";
import { describeRises } from "../../jobs/buildings/assumptions";
import {
  EXAMPLE_FORM,
  figuresToChange,
  MEASURE_FIELDS,
  measureInput,
  PARTS,
  pricesCooling,
} from "../../jobs/measure/measure-input";
import { MEASURE_JOB } from "../../jobs/measure/measure-job";
import { comingYear } from "../../jobs/shared/today";
import { AssumptionFields, RiseFields } from "../buildings/assumption-fields";
import { BuildingPicker, chosenBuilding } from "../buildings/building-fields";
import { BuildingsCard } from "../buildings/buildings-card";
import { useBuildings } from "../buildings/use-buildings";
import { JobAnswer } from "../ui/answer";
import { SelectField, TextField } from "../ui/fields";
import { FigureField } from "../ui/figure-fields";
import { Columns, Hint, More, Stale } from "../ui/layout";
import { Fault } from "../ui/messages";
import { useJob } from "../ui/task";
import { useKeptForm } from "../ui/use-kept-form";
import { MeasureDetails, MeasureFigure } from "./measure-result";

/** What a measure in one building saves, and when it has paid for itself. */
export function MeasureView(): ReactElement {
  const form = useKeptForm(MEASURE_FIELDS, EXAMPLE_FORM);
  const { values, bind } = form;
  const rises = describeRises({ ...values, networkRises: {} });
  const read = useBuildings();
  const { buildings } = read;
  const all = buildings?.all ?? [];
  const building = all.length === 1 ? all[0] : chosenBuilding(all, values.building);
  const input = useMemo(() => measureInput(values, buildings, building), [values, buildings, building]);
  const run = useJob(MEASURE_JOB, typeof input === "string" ? undefined : input);
  const asked = figuresToChange(building);
  const chosen = useMemo(() => building && [building], [building]);
  return (
    <>
      <BuildingsCard {...read} estimates={values.estimates} />
      {all.length > 1 && <BuildingPicker all={all} {...bind("building")} />}
      <SelectField label="Åtgärden minskar" choices={PARTS} {...bind("part")} />
      <Columns>
        <TextField label="Minskning" unit="%" {...bind("reduction")} />
        {asked.map((figure) => (
          <FigureField
            key={figure.name}
            figure={figure}
            label={`${figure.label} efter`}
            placeholder={figure.measure ? "Som i dag" : "Beräknas"}
            {...bind("after")}
          />
        ))}
        <TextField label="Investering" unit="kr" {...bind("investment")} />
      </Columns>
      {asked.length > 0 && !pricesCooling(asked) && (
        <Hint>
          Prislistan har inget pris på flöde eller returtemperatur, så bättre avkylning sparar inget.
        </Hint>
      )}
      {rises && <Hint>{rises}</Hint>}
      {form.fault && <Fault error={form.fault} />}
      <JobAnswer
        run={run}
        missing={typeof input === "string" ? input : undefined}
        sources={{ Kunder: buildings?.source }}
      >
        {(result) => <MeasureFigure result={result} />}
      </JobAnswer>
      <More title="Fler val">
        <Columns>
          <TextField label="Första året" {...bind("year")} />
          <TextField label="Kalkyltid" unit="år" {...bind("years")} />
        </Columns>
        <TextField label="Kalkylränta" unit="%" {...bind("rate")} />
        <RiseFields {...form} buildings={chosen} year={Number(values.year) || comingYear()} />
        <AssumptionFields {...form} />
      </More>
      <Stale isStale={run.isBusy}>{run.result && <MeasureDetails result={run.result} />}</Stale>
    </>
  );
}
