import { lastDayOf, monthContaining, monthOfYearOf, yearOf, type Month } from "../../engine/calendar";
import { isDaily, needsTemperatures } from "../../engine/capacity/derivation";
import { describeCategory, type CapacityRule } from "../../engine/capacity/rule";
import { attempt, FjvError } from "../../engine/error";
import { monthLabel } from "../../engine/swedish";
import type { PriceList } from "../../engine/tariff/price-list";
import { readMeterChoices } from "../../input/meter/choices";
import { readHistory } from "../../input/meter/meter-history";
import { readDailyUse } from "../../input/meter/read-daily-use";
import { readWeather } from "../../input/months/weather";
import { vectorOf } from "../../input/values/argument";
import type { TableSource } from "../sheets/sources";
import { optionsText, typedCell, typedPercent } from "../shared/typed-cell";
import { explainMeter } from "../../functions/meter/explain";
import { explainCorrectedHistory, explainHistory } from "../../functions/reading/explain";
import type { Explain } from "../../input/table/reading";
import {
  daysOfSite,
  degreeDaysOf,
  monthsOfSite,
  siteAmong,
  temperaturesOf,
} from "../workbook/derived-tables";
import type { HistoryInputs } from "./history-inputs";
import { joinCorrections } from "../workbook/join-corrections";

export interface HistoryValues {
  /** Months, for the methods that work from them. */
  readonly history?: TableSource;
  /** Days or hours, for the daily methods. */
  readonly meterData?: TableSource;
  /** Among the workbook's meter values, which serve where the form has neither of the above. */
  readonly site: string;
  /** Why the workbook's tables cannot be used as they are. */
  readonly hindrance?: string;
  readonly category: string;
  readonly year: string;
  /** In place of the year, under a rolling revision. */
  readonly month: string;
  readonly correction: "" | "table" | "done";
  readonly weather?: TableSource;
  readonly temperatures?: TableSource;
  readonly hotWater: string;
  readonly years: string;
  readonly allowZeros: boolean;
  readonly allowSpikes: boolean;
}

export const EMPTY_HISTORY: HistoryValues = {
  site: "",
  category: "",
  year: "",
  month: "",
  correction: "",
  hotWater: "",
  years: "",
  allowZeros: false,
  allowSpikes: false,
};

export const isMonthly = (history: TableSource | undefined): boolean =>
  history !== undefined && !vectorOf(history.rows);

/** An hourly file takes a while to read, and the form asks on every keystroke. */
const lastMonths = new WeakMap<TableSource, Month | undefined>();

function lastMonthOfDays(source: TableSource): Month | undefined {
  if (!lastMonths.has(source)) {
    const days = attempt(() => readDailyUse(source.rows, readMeterChoices(source.options)));
    const last = days instanceof FjvError ? undefined : days.findLast(({ kWh }) => kWh)?.day;
    const month = last && monthContaining(last);
    lastMonths.set(source, month && (lastDayOf(month) === last ? month : month - 1));
  }
  return lastMonths.get(source);
}

function lastWholeMonth(
  { history, meterData, correction }: HistoryValues,
  rule: CapacityRule,
): Month | undefined {
  if (isDaily(rule)) return meterData && lastMonthOfDays(meterData);
  if (!history || !isMonthly(history)) return undefined;
  const read = attempt(() =>
    readHistory(history.rows, {
      ...readMeterChoices(history.options),
      prefersCorrected: correction === "done",
    }),
  );
  return read instanceof FjvError || read.use.size === 0 ? undefined : Math.max(...read.use.keys());
}

/** The latest year, or rolling month, whose measuring period the history reaches. */
export function latestBillingTime(values: HistoryValues, rule: CapacityRule): number | string | null {
  const last = lastWholeMonth(values, rule);
  if (last === undefined) return null;
  if (rule.revision === "rullande") return monthLabel(last);
  return yearOf(last) + (monthOfYearOf(last) >= (rule.months.at(-1) ?? 11) ? 1 : 0);
}

/** A history may carry its own degree days. */
export function weatherOf({ weather, history }: HistoryValues): TableSource | undefined {
  return (
    weather ??
    (history && !(attempt(() => readWeather(history.rows)) instanceof FjvError) ? history : undefined)
  );
}

type Tables = Pick<HistoryInputs, "history" | "weather">;

function monthlyTables(values: HistoryValues): Tables | string {
  const { history, correction } = values;
  if (!history) return values.hindrance ?? "Klistra in historiken, eller hämta den från bladet.";
  if (!isMonthly(history)) return { history, weather: null };
  if (!correction) return "Välj om historiken ska normalårskorrigeras eller redan är korrigerad.";
  const weather = correction === "done" ? "korrigerad" : weatherOf(values);
  return weather
    ? { history, weather }
    : (values.hindrance ?? "Hämta vädret, så visas distributionstalet här.");
}

function dailyTables(
  { meterData, temperatures, hindrance }: HistoryValues,
  rule: CapacityRule,
): Tables | string {
  if (!meterData) return hindrance ?? "Öppna en fil med dygns- eller timvärden, eller hämta dem från bladet.";
  if (!temperatures && needsTemperatures(rule))
    return "Hämta dygnens temperaturer under Väder, så visas distributionstalet här.";
  return { history: meterData, weather: temperatures ?? null };
}

/** What is still to be filled in, or else the arguments. */
export function historyInputsOf(
  values: HistoryValues,
  { capacityRule: rule }: PriceList,
): HistoryInputs | string {
  const tables = isDaily(rule) ? dailyTables(values, rule) : monthlyTables(values);
  if (typeof tables === "string") return tables;
  const isRolling = rule.revision === "rullande";
  const isCorrecting = !isDaily(rule) && isMonthly(values.history) && values.correction === "table";
  const own = optionsText({
    varmvattenandel: isCorrecting && typedPercent(values.hotWater),
    "år i underlag": !isRolling && values.years,
    nollor: values.allowZeros && "ja",
    spikar: values.allowSpikes && "ja",
  });
  const joined = joinCorrections(own, [
    tables.history,
    tables.weather === tables.history ? null : tables.weather,
  ]);
  if (typeof joined === "string") return joined;
  return {
    ...tables,
    category: rule.method === "kategorital" ? typedCell(values.category) : null,
    year: typedCell(isRolling ? values.month : values.year) ?? latestBillingTime(values, rule),
    options: joined.options,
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

/** What the form must ask for on this list, and how a table that is given to it is read. */
export function historyNeeds(
  { capacityRule: rule }: PriceList,
  { correction }: HistoryValues,
): { readonly isDaily: boolean; readonly needsTemperatures: boolean; readonly explain: Explain } {
  const explainMonths = correction === "done" ? explainCorrectedHistory : explainHistory;
  return {
    isDaily: isDaily(rule),
    needsTemperatures: needsTemperatures(rule),
    explain: isDaily(rule) ? explainMeter : explainMonths,
  };
}

/** Fills in what the form has no table of its own for. */
export function withWorkbookTables(
  values: HistoryValues,
  meters: TableSource | undefined,
  weather: TableSource | undefined,
): HistoryValues {
  const faults: FjvError[] = [];
  const tried = <Found>(find: () => Found): Found | undefined => {
    const found = attempt(find);
    return found instanceof FjvError ? void faults.push(found) : found;
  };
  const site = meters && tried(() => siteAmong(meters, values.site));
  const hasSite = meters && site !== undefined;
  const hasOwnWeather = !!weatherOf(values);
  const filled = {
    history: values.history ?? (hasSite ? tried(() => monthsOfSite(meters, site)) : undefined),
    meterData: values.meterData ?? (hasSite ? daysOfSite(meters, site) : undefined),
    weather: hasOwnWeather || !weather ? values.weather : tried(() => degreeDaysOf(weather)),
    temperatures: values.temperatures ?? (weather && temperaturesOf(weather)),
  };
  return { ...values, ...filled, hindrance: faults[0]?.reason };
}

/** The list's categories in words; `hours` on a daily list, which needs them only for an estimate; or no choice. */
export function categoriesToChoose({
  capacityRule: rule,
}: PriceList): readonly string[] | "hours" | undefined {
  if (isDaily(rule)) return "hours";
  return rule.method === "kategorital" && rule.categories.length !== 1
    ? rule.categories.map(describeCategory)
    : undefined;
}
