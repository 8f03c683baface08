import { monthContaining, type Month } from "../calendar";
import { counted, formatNumber } from "../swedish";
import { SECONDS_PER_DAY } from "../swedish-time";
import { clockLabel, monthAt } from "./clock";
import { totalsByDay } from "./daily-use";
import { aFewInWords, monthsFrom, spanLabel } from "./month-total";
import { usualStep, type Use, type UseSeries } from "./use";

function usesByMonth({ uses, clock }: UseSeries, test: (use: Use) => unknown): Map<Month, Use[]> {
  const found = new Map<Month, Use[]>();
  for (const use of uses.filter(test)) {
    for (const month of monthsFrom(monthAt(use.start, clock), monthAt(use.end - 1, clock))) {
      if (!found.get(month)?.push(use)) found.set(month, [use]);
    }
  }
  return found;
}

function outliersInWords(uses: readonly Use[], { kind, clock }: UseSeries): string {
  const named = aFewInWords(uses, ({ start, end, outlier }) => {
    const [from, to] = [start, end].map((at) => clockLabel(clock.wallTime(at)));
    const when = kind === "ställning" ? `mellan ${from} och ${to}` : spanLabel({ start, end }, clock);
    return `${when} (${outlier && formatNumber(outlier, 0)} kWh)`;
  });
  return kind === "ställning"
    ? `språng i mätarställningen ${named}`
    : `spik ${named}, långt över omgivande värden`;
}

function estimatesInWords(uses: readonly Use[], { kind, clock }: UseSeries): string {
  const runs: Use[] = [];
  for (const use of uses) {
    const last = runs.at(-1);
    if (last?.end === use.start) runs[runs.length - 1] = { ...last, end: use.end };
    else runs.push(use);
  }
  const what =
    kind === "ställning"
      ? "bygger på en mätarställning som är beräknad"
      : counted(uses.length, "värde är beräknat", "värden är beräknade");
  return `${what} enligt källan (${aFewInWords(runs, (run) => spanLabel(run, clock))})`;
}

/** An hour without use is normal, but a day at 0 may be a dead meter or an empty cell. */
function zerosInWords(series: UseSeries): [Month, string][] {
  if (series.kind === "förbrukning" && usualStep(series.uses) >= SECONDS_PER_DAY) {
    const zeros = usesByMonth(series, ({ value }) => value?.isZero());
    return [...zeros].map(([month, { length }]) => [month, counted(length, "värde är 0", "värden är 0")]);
  }
  if (!series.uses.some(({ value }) => value?.isZero())) return [];
  const counts = new Map<Month, number>();
  for (const { day, kWh } of totalsByDay(series)) {
    if (kWh?.isZero()) counts.set(monthContaining(day), (counts.get(monthContaining(day)) ?? 0) + 1);
  }
  return [...counts].map(([month, count]) => [month, `${count} dygn är 0`]);
}

/** What a month's sum hides: spikes and leaps, estimates, and days at zero. */
export function remarksByMonth(series: UseSeries): Map<Month, string[]> {
  const remarks = new Map<Month, string[]>();
  const add = (month: Month, text: string): unknown =>
    remarks.set(month, [...(remarks.get(month) ?? []), text]);
  for (const [month, uses] of usesByMonth(series, ({ outlier }) => outlier))
    add(month, outliersInWords(uses, series));
  for (const [month, text] of zerosInWords(series)) add(month, text);
  for (const [month, uses] of usesByMonth(series, ({ isEstimate }) => isEstimate))
    add(month, estimatesInWords(uses, series));
  return remarks;
}
