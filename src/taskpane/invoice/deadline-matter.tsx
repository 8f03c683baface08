import type { ReactElement } from "react";
import { attempt, FjvError } from "../../engine/error";
import { deadlinesAfter } from "../../engine/law/deadlines";
import { capitalised, isoDate } from "../../engine/swedish";
import { readPriceNotice } from "../../functions/law/arguments";
import { deadlineCase } from "./deadline-case";
import { DataTable } from "../ui/data-table";
import { DateField } from "../ui/fields";
import { Hint } from "../ui/layout";
import { Fault } from "../ui/messages";
import { useForm } from "../ui/form";
import { typedCell } from "../ui/typed-cell";
import { CaseActions } from "./case-actions";

const EMPTY = { notified: "", change: "", ended: "" };
const LABELS = {
  notified: "Kunden underrättades",
  change: "Ändringen ska gälla från",
  ended: "Besked om avslutad förhandling",
};
const KEYS = ["notified", "change", "ended"] as const;

function Result({ values }: { readonly values: typeof EMPTY }): ReactElement {
  const [notified, change, ended] = KEYS.map((key) => typedCell(values[key]));
  if (notified === null)
    return (
      <Hint>Fyll i när kunden underrättades, så visas fristerna här. De andra datumen är frivilliga.</Hint>
    );
  const found = attempt(() => {
    const notice = readPriceNotice(notified, change, ended);
    return { notice, deadlines: deadlinesAfter(notice) };
  });
  if (found instanceof FjvError) return <Fault error={found} />;
  const rows = found.deadlines.map(({ name, day, statute, explanation }) => ({
    name,
    detail: `${capitalised(explanation)} ${statute}.`,
    values: [day ? isoDate(day) : "–"],
  }));
  return (
    <>
      <DataTable label="Frister" headers={["Frist", "Datum"]} rows={rows} />
      <Hint>Lagen är följd med ändringar till och med 2022:334. Senare ändringar är inte kontrollerade.</Hint>
      <CaseActions matter={deadlineCase(found.notice, found.deadlines)} />
    </>
  );
}

export function DeadlineMatter(): ReactElement {
  const { values, bind } = useForm(EMPTY);
  return (
    <>
      {KEYS.map((key) => (
        <DateField key={key} label={LABELS[key]} {...bind(key)} />
      ))}
      <Result values={values} />
    </>
  );
}
