import type { ReactElement } from "react";
import type { Completeness, MonthTotal } from "../../engine/meter/month-total";
import { monthLabel } from "../../engine/swedish";
import { BarChart } from "../ui/bar-chart";
import { Hint } from "../ui/layout";
import { Notes } from "../ui/messages";
import { listGaps, isIncomplete, describeSpan } from "../../jobs/meter/month-gaps";

const MOST_BARS = 36;
const IN_ORDER_OF_COLOUR: readonly Completeness[] = ["Komplett", "Ofullständig", "Interpolerad"];

interface MonthChartProps {
  readonly title: string;
  readonly unit: string;
  readonly months: readonly MonthTotal[];
}

/** The latest months, with the incomplete ones in their own colour and explained below. */
export function MonthChart({ title, unit, months }: MonthChartProps): ReactElement {
  const shown = months.slice(-MOST_BARS);
  // A series keeps its place, and so its colour, even when one before it is empty.
  const count = 1 + Math.max(...shown.map(({ completeness }) => IN_ORDER_OF_COLOUR.indexOf(completeness)));
  const series = IN_ORDER_OF_COLOUR.slice(0, count).map((name) => ({
    name,
    values: shown.map(({ value, completeness }) => (value && completeness === name ? value.toNumber() : 0)),
  }));
  const labels = shown.map((total) => `${monthLabel(total.month)}${isIncomplete(total) ? "*" : ""}`);
  return (
    <>
      <BarChart title={title} unit={unit} labels={labels} series={series} />
      {shown.length < months.length && <Hint>Diagrammet visar {describeSpan(shown)}.</Hint>}
      {months.some(isIncomplete) && <Hint>* Ofullständiga månader räknas som saknade i Beräkna:</Hint>}
      <Notes notes={listGaps(months)} />
    </>
  );
}
