import { Exact } from "../../engine/exact";
import type { MonthTotal } from "../../engine/meter/month-total";
import { counted, listInWords, monthLabel } from "../../engine/swedish";

const MOST_GAPS_LISTED = 6;

export const isIncomplete = ({ completeness }: MonthTotal): boolean => completeness === "Ofullständig";

export const describeSpan = (months: readonly Pick<MonthTotal, "month">[]): string =>
  [...new Set([...months.slice(0, 1), ...months.slice(-1)])]
    .map(({ month }) => monthLabel(month))
    .join(" – ");

/** `2024-01 – 2025-12, 24 månader, varav 1 ofullständig` */
export function describeCoverage(months: readonly MonthTotal[]): string {
  const incomplete = months.filter(isIncomplete).length;
  const interpolated = months.filter(({ completeness }) => completeness === "Interpolerad").length;
  const flaws = [
    ...(incomplete ? [counted(incomplete, "ofullständig", "ofullständiga")] : []),
    ...(interpolated ? [counted(interpolated, "interpolerad", "interpolerade")] : []),
  ];
  const length = counted(months.length, "månad", "månader");
  return `${describeSpan(months)}, ${length}${flaws.length > 0 ? `, varav ${listInWords(flaws)}` : " utan luckor"}`;
}

/** The latest twelve whole months in a row or, failing that, all that is measured. */
export function headlineSum(months: readonly MonthTotal[]): {
  label: string;
  sum: Exact;
  hasGap: boolean;
  summed: readonly MonthTotal[];
} {
  const last = months.findLastIndex((_, at) => at >= 11 && !months.slice(at - 11, at + 1).some(isIncomplete));
  const summed = last < 0 ? months : months.slice(last - 11, last + 1);
  const hasGap = summed.some(isIncomplete);
  return {
    hasGap,
    summed,
    label: `${describeSpan(summed)}${hasGap ? ", med luckor" : ""}`,
    sum: Exact.sum(summed.flatMap(({ value }) => value ?? [])),
  };
}

/** The latest gaps in words. Months in a row without any value are one gap. */
export function listGaps(months: readonly MonthTotal[]): string[] {
  const runs: MonthTotal[][] = [];
  for (const month of months.filter(isIncomplete)) {
    const last = runs.at(-1)?.at(-1);
    if (last && !last.value && !month.value && last.month + 1 === month.month) runs.at(-1)?.push(month);
    else runs.push([month]);
  }
  const listed = runs
    .slice(-MOST_GAPS_LISTED)
    .map((run) => `${describeSpan(run)}: ${run.length > 1 ? "värden saknas" : run[0]?.reason}.`);
  const earlier = runs.length - listed.length;
  return earlier > 0
    ? [`${counted(earlier, "tidigare lucka", "tidigare luckor")} syns i det infogade bladet.`, ...listed]
    : listed;
}
