import type { ReactElement } from "react";
import { deadlineCase, deadlineRows } from "../../../jobs/invoice/deadlines/deadline-case";
import {
  ANSWERS,
  DAY_LABELS,
  DEMAND_KEYS,
  DEMANDS,
  EMPTY_NOTICE,
  NOTICE_DAYS,
  receivedNotice,
} from "../../../jobs/invoice/deadlines/received-notice";
import { today } from "../../../jobs/shared/today";
import { DataTable } from "../../ui/data-table";
import { DateField, SelectField } from "../../ui/fields";
import { useForm } from "../../ui/form";
import { Columns, Hint } from "../../ui/layout";
import { CaseActions } from "../case/case-actions";
import { FormOutcome } from "../case/form-outcome";

export function DeadlineMatter(): ReactElement {
  const { values, bind } = useForm(EMPTY_NOTICE);
  return (
    <>
      <Columns>
        {NOTICE_DAYS.map((key) => (
          <DateField key={key} label={DAY_LABELS[key]} {...bind(key)} />
        ))}
      </Columns>
      <Hint>
        Bara det första datumet krävs. Förhandlingen är avslutad när kunden får besked om det, och medlingen
        även när ansökan avslås.
      </Hint>
      {DEMAND_KEYS.map((key) => (
        <SelectField key={key} label={DEMANDS[key].question} choices={ANSWERS} {...bind(key)} />
      ))}
      <FormOutcome outcome={receivedNotice(values, today())}>
        {(received) => (
          <CaseActions matter={deadlineCase(received)}>
            <DataTable label="Frister" headers={["Frist", "Datum"]} rows={deadlineRows(received)} />
            <Hint>
              Lagen är följd med ändringar till och med 2022:334. Senare ändringar är inte kontrollerade.
            </Hint>
          </CaseActions>
        )}
      </FormOutcome>
    </>
  );
}
