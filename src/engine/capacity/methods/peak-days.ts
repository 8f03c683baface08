import { Exact } from "../../exact";
import { isoDate } from "../../swedish";
import { dailyPower, requireDays, type DailyPeriod, type MeasuredDay } from "../daily-history";
import { dailyNotes, dayCountStep, describeDays, formatDegrees } from "../daily-steps";
import { monthSpanLabel } from "../measuring-periods";
import type { DailyMethod, DailyResult } from "../method";
import type { CapacityRule } from "../rule";
import { computed, meanFormula, meanSteps, shown, type Step } from "../step";

/** The highest first; of equal days, the earlier. */
export function highestDays(rule: CapacityRule, period: DailyPeriod): DailyResult {
  requireDays(period, rule.peakDays, "Antal dygn i prislistan är");
  const peaks = period.counted.toSorted((a, b) => b.use.compare(a.use)).slice(0, rule.peakDays);
  return { period, peaks, power: Exact.mean(peaks.map(dailyPower)) };
}

function peakStep(peak: MeasuredDay): Step {
  const weather = peak.temperature ? ` (${formatDegrees(peak.temperature)})` : "";
  return computed(
    `Dygn ${isoDate(peak.day)}${weather}`,
    dailyPower(peak),
    "kW",
    `${shown(peak.use)} kWh / 24 timmar`,
  );
}

export function highestDaySteps({ period, peaks = [], power }: DailyResult): Step[] {
  const mean = computed(
    `Toppdygn ${monthSpanLabel(period.months)}`,
    power,
    "kW",
    meanFormula(peaks.map(dailyPower)),
  );
  return [...peaks.map(peakStep), ...(peaks.length > 1 ? [mean] : [])];
}

export const describeHighestDays = ({ peakDays: count }: CapacityRule): string =>
  count === 1 ? "det högsta dygnets medeleffekt" : `medelvärdet av de ${count} högsta dygnens medeleffekt`;

/** The mean power of each period's highest days. */
export const peakDays: DailyMethod = {
  basis: "days",
  readsTemperature: false,
  describe: (rule) => [`Effekten är ${describeHighestDays(rule)}.`, ...describeDays(rule)],
  find(rule, periods) {
    const results = periods.map((period) => highestDays(rule, period));
    const powers = results.map((result) => result.power);
    const power = Exact.mean(powers);
    return {
      power,
      results,
      steps: () => [
        ...results.flatMap((result) => [dayCountStep(rule, result.period), ...highestDaySteps(result)]),
        ...meanSteps(powers, power, "kW"),
      ],
      notes: () => dailyNotes(rule, results),
    };
  },
};
