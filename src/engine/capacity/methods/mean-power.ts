import { daysInCommonYear } from "../../calendar";
import { Exact } from "../../exact";
import { assumption } from "../../note";
import { formatNumber } from "../../swedish";
import {
  describeCorrectedUse,
  describeMeanUse,
  periodName,
  consumptionSteps,
  type MeasuredPeriod,
} from "../measured-period";
import { daysInMonths } from "../measuring-periods";
import type { MonthlyMethod } from "../method";
import { HOURS_PER_DAY, type CapacityRule } from "../rule";
import { computed, meanSteps, shown } from "../step";

const FEBRUARY = 1;

function hoursIn({ months }: MeasuredPeriod, rule: CapacityRule): Exact {
  const days = months
    ? daysInMonths(months)
    : Exact.of(rule.months.reduce((sum, month) => sum + daysInCommonYear(month), 0));
  return days.times(HOURS_PER_DAY);
}

/** Each period's use over its own hours. */
export const meanPower: MonthlyMethod = {
  basis: "months",
  describe: (rule) => describeCorrectedUse(rule, "periodens timmar"),
  find(rule, periods) {
    const powerIn = (period: MeasuredPeriod): Exact => period.normalUse.over(hoursIn(period, rule));
    const powers = periods.map(powerIn);
    const power = Exact.mean(powers);
    return {
      power,
      steps: () => [
        ...periods.flatMap((period, index) => {
          const name = periodName(rule, periods, index);
          const division = `${shown(period.normalUse)} kWh / ${shown(hoursIn(period, rule))} timmar`;
          return [
            ...consumptionSteps(rule, period, name),
            computed(`Medeleffekt ${name}`, powerIn(period), "kW", division),
          ];
        }),
        ...meanSteps(powers, power, "kW"),
      ],
      notes: () =>
        !periods[0]?.months && rule.months.includes(FEBRUARY)
          ? [assumption("Inget år är angivet, så februari har 28 dagar.")]
          : [],
      division: () => {
        const hours = Exact.mean(periods.map((period) => hoursIn(period, rule)));
        return `${describeMeanUse(rule, periods)} / ${formatNumber(hours)} timmar`;
      },
    };
  },
};
