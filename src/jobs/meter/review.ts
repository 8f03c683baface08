import type { Month } from "../../engine/calendar";
import { FjvError } from "../../engine/error";
import type { Completeness, MonthTotal } from "../../engine/meter/month-total";
import { counted, monthLabel } from "../../engine/swedish";
import type { Range } from "../../input/values/cell";
import type { ChartData } from "../shared/chart";
import type { TableSource } from "../sheets/sources";
import { describeSpan, isIncomplete, listGaps } from "./month-gaps";

export interface ReviewRow {
  readonly name: string;
  readonly detail?: string;
  readonly values: readonly string[];
}

/** Meter values or temperatures as months, with what is missing or odd in them. */
export interface Review {
  readonly name: "Månadsvärden" | "Graddagar";
  readonly label: string;
  readonly value: string;
  readonly about: string;
  /** The months that the sheet adds up. For several meters, `whole` is how many of them have all of the month. */
  readonly summed?: readonly (Pick<MonthTotal, "month" | "value"> & { readonly whole?: number })[];
  /** What a sum hides. */
  readonly warnings: readonly string[];
  /** Absent for several meters at once. */
  readonly chart?: ChartData & { readonly title: string; readonly notes: readonly string[] };
  readonly headers: readonly string[];
  readonly rows: readonly ReviewRow[];
  readonly remark?: string;
  /** The formula that gives `table`. */
  readonly call: {
    readonly name: "MANADSVARDEN" | "GRADDAGAR";
    readonly source: TableSource;
    readonly options: string;
  };
  readonly table: Range;
}

const MOST_FINDINGS = 3;
const MOST_BARS = 36;
const IN_ORDER_OF_COLOUR: readonly Completeness[] = ["Komplett", "Ofullständig", "Interpolerad"];

/** The latest first. */
export function listFindings(months: readonly (readonly [Month, readonly string[]])[]): string[] {
  const texts = months
    .flatMap(([month, found]) => found.map((text) => `${monthLabel(month)}: ${text}.`))
    .reverse();
  const more = texts.length - MOST_FINDINGS;
  return more > 0
    ? [
        ...texts.slice(0, MOST_FINDINGS),
        `${counted(more, "anmärkning", "anmärkningar")} till syns i det infogade bladet.`,
      ]
    : texts;
}

/** The latest months, with the incomplete ones in their own colour and explained. */
export function monthChart(title: string, unit: string, months: readonly MonthTotal[]): Review["chart"] {
  const shown = months.slice(-MOST_BARS);
  // A series keeps its place, and so its colour, even when one before it is empty.
  const count = 1 + Math.max(...shown.map(({ completeness }) => IN_ORDER_OF_COLOUR.indexOf(completeness)));
  const series = IN_ORDER_OF_COLOUR.slice(0, count).map((name) => ({
    name,
    values: shown.map(({ value, completeness }) => (value && completeness === name ? value.toNumber() : 0)),
  }));
  const labels = shown.map((total) => `${monthLabel(total.month)}${isIncomplete(total) ? "*" : ""}`);
  const notes = [
    ...(shown.length < months.length ? [`Diagrammet visar ${describeSpan(shown)}.`] : []),
    ...(months.some(isIncomplete) ? ["Ofullständiga månader (*) räknas som saknade i alla uppgifter."] : []),
    ...listGaps(months),
  ];
  return { title, unit, labels, series, notes };
}

/** Months without a value are listed among the gaps instead. */
export const monthRows = <Total extends MonthTotal>(
  months: readonly Total[],
  valuesOf: (month: Total) => string[],
): ReviewRow[] =>
  months
    .filter(({ value }) => value)
    .map((total) => ({
      name: monthLabel(total.month),
      detail: total.completeness === "Komplett" ? undefined : total.completeness,
      values: valuesOf(total),
    }));

const IN_COLUMN_LIST = "i listan över tabellens kolumner";

/** The pane has a field where a formula has `val`. By field and problem. */
const REMEDIES: Readonly<Record<string, string>> = {
  "typ ambiguous": "Värdena kan vara antingen förbrukning eller mätarställningar. Välj under Värdena är.",
  "enhet unlikely": `Tabellen anger ingen enhet, och som kWh blir värdena orimligt små. Välj enhet ${IN_COLUMN_LIST}.`,
  "förbrukning missing": `Rubrikerna visar inte var energin står. Välj förbrukning, mätarställning eller medeleffekt ${IN_COLUMN_LIST}.`,
  "tid missing": `Ingen kolumn har datum eller månad. Välj tiden ${IN_COLUMN_LIST}.`,
  "tid ambiguous": `Flera kolumner kan vara tiden. Välj den som gäller ${IN_COLUMN_LIST}.`,
  "temperatur missing": `Rubrikerna visar inte var temperaturen står. Välj den ${IN_COLUMN_LIST}.`,
  "temperatur ambiguous": `Flera kolumner kan vara temperaturen. Välj den som gäller ${IN_COLUMN_LIST}.`,
};

export function withPaneRemedy(error: FjvError): FjvError {
  const remedy = REMEDIES[`${error.fields.field} ${error.fields.problem}`];
  return remedy ? new FjvError(remedy) : error;
}
