import type { MonthTotal } from "../../engine/meter/month-total";
import { counted, monthLabel } from "../../engine/swedish";

const MOST_GAPS_LISTED = 6;

export const isIncomplete = ({ completeness }: MonthTotal): boolean => completeness === "Ofullständig";

export const spanOf = (months: readonly MonthTotal[]): string =>
  [...new Set([...months.slice(0, 1), ...months.slice(-1)])]
    .map(({ month }) => monthLabel(month))
    .join(" – ");

export function coverageOf(months: readonly MonthTotal[]): Record<string, string> {
  const incomplete = months.filter(isIncomplete).length;
  const interpolated = months.filter(({ completeness }) => completeness === "Interpolerad").length;
  return {
    Period: `${spanOf(months)}, ${counted(months.length, "månad", "månader")}`,
    Luckor: incomplete ? counted(incomplete, "ofullständig månad", "ofullständiga månader") : "Inga",
    ...(interpolated ? { Interpolerat: counted(interpolated, "månad", "månader") } : {}),
  };
}

/** The latest gaps in words. Months in a row without any value are one gap. */
export function gapsOf(months: readonly MonthTotal[]): string[] {
  const runs: MonthTotal[][] = [];
  for (const month of months.filter(isIncomplete)) {
    const last = runs.at(-1)?.at(-1);
    if (last && !last.value && !month.value && last.month + 1 === month.month) runs.at(-1)?.push(month);
    else runs.push([month]);
  }
  const listed = runs
    .slice(-MOST_GAPS_LISTED)
    .map((run) => `${spanOf(run)}: ${run.length > 1 ? "värden saknas" : run[0]?.reason}.`);
  const earlier = runs.length - listed.length;
  return earlier > 0
    ? [`${counted(earlier, "tidigare lucka", "tidigare luckor")} syns i det infogade bladet.`, ...listed]
    : listed;
}
