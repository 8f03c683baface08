import { warning, type Note } from "../../note";
import { formatNumber } from "../../swedish";
import {
  describeCorrectedUse,
  describeMeanUse,
  meanUse,
  periodName,
  consumptionSteps,
} from "../measured-period";
import type { MonthlyMethod } from "../method";
import { describeCategory, type CapacityRule, type Category } from "../rule";
import { computed, meanSteps, shown, stated } from "../step";

const listCategories = ({ categories }: CapacityRule): string => categories.map(describeCategory).join(", ");

function unlistedNotes(rule: CapacityRule, { hours }: Category): Note[] {
  const isListed = rule.categories.some(
    (own) => !hours.isBelow(own.hours) && !hours.isAbove(own.mostHours ?? own.hours),
  );
  if (isListed || rule.categories.length === 0) return [];
  return [warning(`Kategoritalet ${shown(hours)} finns inte i prislistan: ${listCategories(rule)}.`)];
}

/** The periods' mean use over the hours of the building's category. */
export const categoryHours: MonthlyMethod = {
  basis: "months",
  describe: (rule) => [
    ...describeCorrectedUse(rule, "fastighetens kategorital"),
    ...(rule.categories.length > 0 ? [`Kategorital: ${listCategories(rule)}.`] : []),
  ],
  find(rule, periods, chooseCategory) {
    const category = chooseCategory(rule);
    const { name, hours } = category;
    const use = meanUse(periods);
    const power = use.over(hours);
    return {
      power,
      category,
      steps: () => [
        ...periods.flatMap((period, index) =>
          consumptionSteps(rule, period, periodName(rule, periods, index)),
        ),
        ...meanSteps(
          periods.map((period) => period.normalUse),
          use,
          "kWh",
        ),
        stated("Kategorital", hours, "timmar", name ? `För ${name}.` : ""),
        computed("Beräknad effekt", power, "kW", `${shown(use)} kWh / ${shown(hours)} timmar`),
      ],
      notes: () => unlistedNotes(rule, category),
      division: () =>
        `${describeMeanUse(rule, periods)} / ${formatNumber(hours)} timmar (kategorital${name && ` för ${name}`})`,
    };
  },
};
