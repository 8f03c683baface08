import type { ReactElement } from "react";
import { attempt, FjvError } from "../../../engine/error";
import { deadlinesAfter, isNoticeLate, listDeadlines } from "../../../engine/law/deadlines";
import { capitalised, dateInWords, isoDate } from "../../../engine/swedish";
import { readPriceNotice } from "../../../functions/law/arguments";
import { DataTable } from "../../ui/data-table";
import { DateField } from "../../ui/fields";
import { useForm } from "../../ui/form";
import { Columns, Hint, KeyFigure } from "../../ui/layout";
import { typedCell } from "../../../jobs/shared/typed-cell";
import { Answer, Missing, Refused } from "../../ui/answer";
import { CaseActions } from "../case/case-actions";
import {
  DAY_LABELS,
  deadlineCase,
  NOTICE_DAYS,
  shownDay,
} from "../../../jobs/invoice/deadlines/deadline-case";

const EMPTY = { notified: "", change: "", negotiationEnded: "", mediationEnded: "" };

function Result({ values }: { readonly values: typeof EMPTY }): ReactElement {
  const [notified, change, negotiationEnded, mediationEnded] = NOTICE_DAYS.map((key) =>
    typedCell(values[key]),
  );
  if (notified === null) return <Missing labels={[DAY_LABELS.notified]} />;
  const found = attempt(() => {
    const notice = readPriceNotice(notified, change, negotiationEnded, mediationEnded);
    return { notice, deadlines: deadlinesAfter(notice) };
  });
  if (found instanceof FjvError) return <Refused error={found} />;
  const { notice, deadlines } = found;
  const rows = listDeadlines(deadlines).map((deadline) => {
    const day = shownDay(deadline, notice, deadlines);
    return {
      name: deadline.name,
      detail: `${capitalised(deadline.explanation)} ${deadline.statute}.`,
      values: [day ? isoDate(day) : "–"],
    };
  });
  return (
    <>
      <Answer>
        {isNoticeLate(notice) ? (
          <KeyFigure label="Underrättelsen kom för sent" value="Skicka en ny">
            De nya villkoren får inte tillämpas på den här underrättelsen.
          </KeyFigure>
        ) : (
          <KeyFigure label="Ändringen får gälla tidigast" value={dateInWords(deadlines.earliestChange.day)} />
        )}
      </Answer>
      <DataTable label="Frister" headers={["Frist", "Datum"]} rows={rows} />
      <Hint>Lagen är följd med ändringar till och med 2022:334. Senare ändringar är inte kontrollerade.</Hint>
      <CaseActions matter={deadlineCase(notice, deadlines)} />
    </>
  );
}

export function DeadlineMatter(): ReactElement {
  const { values, bind } = useForm(EMPTY);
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
      <Result values={values} />
    </>
  );
}
