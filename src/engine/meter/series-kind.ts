import type { Exact } from "../exact";

/** Whether values are the use in each period or a meter's running total. */
export type SeriesKind = "förbrukning" | "ställning";

/** How a series moves from one value to the next. */
export interface Trend {
  readonly values: number;
  readonly rises: number;
  readonly falls: number;
}

/** What the table's headers suggest: `periods` is a table labelled by month, or with a start and an end. */
export type KindHint = SeriesKind | "periods" | undefined;

export const LEAST_VALUES_TO_PROVE = 24;
/** Heating use rises for about half a year at a time. */
const LONGEST_SEASONAL_RISE = 6;

export function trendOf(values: readonly Exact[]): Trend {
  let [rises, falls] = [0, 0];
  for (let index = 1; index < values.length; index++) {
    const change = (values[index] as Exact).compare(values[index - 1] as Exact);
    if (change > 0) rises++;
    if (change < 0) falls++;
  }
  return { values: values.length, rises, falls };
}

/** `undefined` where both readings are likely, as for a few rising values or a rise with a meter change. */
export function kindOf({ values, rises, falls }: Trend, hint: KindHint): SeriesKind | undefined {
  // "Avläst värde" can be either, and a register does not fall every other month.
  if (hint === "ställning") return falls > 1 && falls * 4 > values ? undefined : hint;
  // A flat series, or one flat level after another, never falls either.
  const climbs = rises > (hint === "förbrukning" ? values / 2 : 2);
  if (values >= LEAST_VALUES_TO_PROVE && falls === 0 && climbs) return "ställning";
  const fitsSeason = values < LONGEST_SEASONAL_RISE * (falls === 0 ? 1 : 2);
  if (hint === "förbrukning" || (hint === "periods" && fitsSeason)) return "förbrukning";
  const fallsRarely = falls <= Math.min(values / 6, 3 + values / 200) && rises > 2 * falls;
  return fallsRarely ? undefined : "förbrukning";
}
