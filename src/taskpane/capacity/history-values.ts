import { vectorOf } from "../../input/values/argument";
import { readMonthlyUse, readWeather } from "../../input/months/history";
import { monthOfYearOf, yearOf } from "../../engine/calendar";
import { attempt, FjvError } from "../../engine/error";
import type { PriceList } from "../../engine/tariff/price-list";
import type { HistoryInputs } from "./history-inputs";
import type { TableSource } from "../sheets/sources";
import { optionsText, typedCell, typedPercent } from "../ui/typed-cell";

export interface HistoryValues {
  readonly history?: TableSource;
  readonly category: string;
  readonly year: string;
  readonly correction: "" | "table" | "done";
  readonly weather?: TableSource;
  readonly hotWater: string;
  readonly years: string;
  readonly allowZeros: boolean;
}

export const EMPTY_HISTORY: HistoryValues = {
  category: "",
  year: "",
  correction: "",
  hotWater: "",
  years: "",
  allowZeros: false,
};

export const isMonthly = (history: TableSource | undefined): boolean =>
  history !== undefined && !vectorOf(history.rows);

/** The latest year whose measuring period the history reaches. */
export function latestBillingYear({ history, correction }: HistoryValues, list: PriceList): number | null {
  const read =
    history && isMonthly(history)
      ? attempt(() => readMonthlyUse(history.rows, correction === "done"))
      : undefined;
  const months = !read || read instanceof FjvError ? [] : [...read.use.keys()];
  const last = months.reduce((latest, month) => Math.max(latest, month), 0);
  return last
    ? yearOf(last) + (monthOfYearOf(last) >= (list.capacityRule.months.at(-1) ?? 11) ? 1 : 0)
    : null;
}

/** A history may carry its own degree days. */
export function weatherOf({ weather, history }: HistoryValues): TableSource | undefined {
  return (
    weather ??
    (history && !(attempt(() => readWeather(history.rows)) instanceof FjvError) ? history : undefined)
  );
}

/** What is still to be filled in, or else the arguments. */
export function historyInputsOf(values: HistoryValues, list: PriceList): HistoryInputs | string {
  const { history, correction } = values;
  if (!history) return "Klistra in historiken, eller hämta den från bladet.";
  const weather = !isMonthly(history)
    ? null
    : correction === "done"
      ? "korrigerad"
      : correction && weatherOf(values);
  if (weather === "") return "Välj om historiken ska normalårskorrigeras eller redan är korrigerad.";
  if (weather === undefined) return "Klistra in graddagarna, eller hämta dem från bladet eller från Mätdata.";
  return {
    history,
    category: list.capacityRule.method === "kategorital" ? typedCell(values.category) : null,
    year: typedCell(values.year) ?? latestBillingYear(values, list),
    weather,
    options: optionsText({
      varmvattenandel: correction === "table" && typedPercent(values.hotWater),
      "år i underlag": values.years,
      nollor: values.allowZeros && "ja",
    }),
  };
}

/** That one history was already corrected says nothing about the next. */
export const withHistory = (
  { correction }: HistoryValues,
  history: TableSource | undefined,
): Partial<HistoryValues> => ({
  history,
  correction: correction === "done" ? "" : correction,
});
