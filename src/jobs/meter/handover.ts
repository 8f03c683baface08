import { hasDays, totalsByDay } from "../../engine/meter/daily-use";
import type { DailyMean } from "../../engine/meter/degree-days";
import { isoDate } from "../../engine/swedish";
import type { MeterData } from "../../input/meter/read-meter";
import { isTooLargeForFormulas, type TableSource } from "../sheets/sources";

/** A missing day is a dash, since an empty cell can arrive as 0. */
const NO_VALUE = "-";

/** The table with the `val` that reads it as the pane did. Without `options`, no formula can. */
export interface ReadSource {
  readonly source: TableSource;
  readonly options: string | undefined;
}

/** Formulas can follow the table where it stands. */
export const isLive = ({ source, options }: ReadSource): boolean =>
  options !== undefined && !!source.place && !isTooLargeForFormulas(source);

/** The meter's own table where it can be followed, or where its leaps would be lost; otherwise a row a day. */
export function dailyUseSource({ energy }: MeterData, read: ReadSource): TableSource | undefined {
  if (!hasDays(energy)) return undefined;
  const { source, options } = read;
  const days = totalsByDay(energy);
  if (isLive(read) || (options !== undefined && days.some(({ fault }) => fault)))
    return { ...source, options };
  const rows = days.map(({ day, kWh, isEstimate }) => [
    isoDate(day),
    kWh?.toNumber() ?? NO_VALUE,
    isEstimate ? "Beräknad" : "",
  ]);
  return { rows: [["Datum", "Förbrukning (kWh)", "Status"], ...rows], origin: source.origin };
}

/** The years that a capacity can be derived from; an archive's other decades would only fill the sheet. */
const MOST_DAYS_HANDED_OVER = 4500;

export const dailyMeanSource = (days: readonly DailyMean[], { origin }: TableSource): TableSource => ({
  rows: [
    ["Datum", "Temperatur (°C)"],
    ...days
      .slice(-MOST_DAYS_HANDED_OVER)
      .map(({ day, celsius }) => [isoDate(day), celsius?.toNumber() ?? NO_VALUE]),
  ],
  origin,
});
