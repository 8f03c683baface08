import { FjvError } from "../../error";
import { Exact } from "../../exact";
import { warning, type Note } from "../../note";
import { formatNumber } from "../../swedish";
import { refuseWinterZeros, requireDays, type DailyPeriod } from "../daily-history";
import { dailyNotes, dayCountStep, describeDays, formatDegrees } from "../daily-steps";
import { monthSpanLabel } from "../measuring-periods";
import type { DailyMethod, DailyResult, Line } from "../method";
import { HOURS_PER_DAY, type CapacityRule } from "../rule";
import { computed, meanSteps, stated, type Step } from "../step";
import { describeHighestDays, highestDays, highestDaySteps } from "./peak-days";

const LEAST_DAYS_FOR_A_LINE = 10;

/** The price-list reader refuses a signature without one. */
const designTemperature = (rule: CapacityRule): Exact => rule.designTemperature as Exact;

export const powerOnLine = ({ intercept, slope }: Line, temperature: Exact): Exact =>
  intercept.plus(slope.times(temperature));

/** Least squares, fitted to the days' kWh and divided by 24 last. */
function fitLine({ counted, months }: DailyPeriod): Line {
  const count = Exact.of(counted.length);
  const temperatures = counted.map(({ temperature }) => temperature as Exact);
  const uses = counted.map(({ use }) => use);
  const spread = (a: readonly Exact[], b: readonly Exact[]): Exact =>
    Exact.sum(a.map((value, index) => value.times(b[index] as Exact)))
      .times(count)
      .minus(Exact.sum(a).times(Exact.sum(b)));
  const [ofTemperature, ofUse, shared] = [
    spread(temperatures, temperatures),
    spread(uses, uses),
    spread(temperatures, uses),
  ];
  if (ofTemperature.isZero()) {
    throw new FjvError(
      `Alla dygn som räknas i ${monthSpanLabel(months)} har samma temperatur, så ingen linje går att dra. Kontrollera temperaturerna i graddagar.`,
    );
  }
  const slope = shared.over(ofTemperature);
  return {
    slope: slope.over(HOURS_PER_DAY),
    intercept: Exact.mean(uses)
      .minus(slope.times(Exact.mean(temperatures)))
      .over(HOURS_PER_DAY),
    // A level line through equal days misses none of them.
    fit: ofUse.isZero() ? Exact.ONE : slope.times(shared).over(ofUse),
  };
}

function readPeriod(rule: CapacityRule, period: DailyPeriod): DailyResult {
  requireDays(period, LEAST_DAYS_FOR_A_LINE, "en effektsignatur kräver minst");
  // One lost day tilts the line, where it would leave the highest days alone.
  refuseWinterZeros(period, 0);
  const line = fitLine(period);
  if (rule.leastFit && line.fit.isBelow(rule.leastFit)) return { ...highestDays(rule, period), line };
  const power = powerOnLine(line, designTemperature(rule));
  if (!power.isNegative()) return { period, line, power };
  throw new FjvError(
    `Linjen för ${monthSpanLabel(period.months)} ger en effekt under noll vid ${formatDegrees(designTemperature(rule))}. Kontrollera att historik är värme och att temperaturerna är utomhus.`,
  );
}

function fitRemark({ leastFit }: CapacityRule, { peaks }: DailyResult): string {
  if (!leastFit) return "Hur väl linjen följer dygnen, från 0 till 1.";
  const limit = `prislistans lägsta, ${formatNumber(leastFit)}`;
  return peaks ? `Under ${limit}, så perioden räknas på toppdygn.` : `Når ${limit}.`;
}

const bracketed = (value: Exact): string =>
  value.isNegative() ? `(${formatNumber(value, 4)})` : formatNumber(value, 4);

function lineSteps(rule: CapacityRule, result: DailyResult): Step[] {
  const { intercept, slope, fit } = result.line as Line;
  const name = monthSpanLabel(result.period.months);
  const at = designTemperature(rule);
  const formula = `${formatNumber(intercept, 4)} + ${bracketed(slope)} × ${bracketed(at)}`;
  return [
    dayCountStep(rule, result.period),
    stated(
      `Linjen vid 0 °C ${name}`,
      intercept,
      "kW",
      "Dygnens medeleffekt mot utetemperaturen, med minsta kvadratmetoden.",
    ),
    stated(`Lutning ${name}`, slope, "kW/°C", "Effektens ändring för varje grad varmare."),
    stated(`R² ${name}`, fit, "", fitRemark(rule, result)),
    ...(result.peaks
      ? highestDaySteps(result)
      : [computed(`Effekt vid ${formatDegrees(at)} ${name}`, result.power, "kW", formula)]),
  ];
}

const slopeNotes = ({ period, line, peaks }: DailyResult): Note[] =>
  peaks || line?.slope.isNegative()
    ? []
    : [
        warning(
          `Effekten stiger inte med kylan i ${monthSpanLabel(period.months)}. Kontrollera mätvärdena och temperaturerna.`,
        ),
      ];

/** Each period's line of power on outdoor temperature, read at the design temperature. */
export const signature: DailyMethod = {
  basis: "days",
  readsTemperature: true,
  describe: (rule) => [
    `Effekten läses av vid ${formatDegrees(designTemperature(rule))} på en rät linje genom dygnens medeleffekt och utetemperatur.`,
    ...(rule.leastFit
      ? [`Är R² under ${formatNumber(rule.leastFit)} gäller i stället ${describeHighestDays(rule)}.`]
      : []),
    ...describeDays(rule),
  ],
  find(rule, periods) {
    const results = periods.map((period) => readPeriod(rule, period));
    const powers = results.map((result) => result.power);
    const power = Exact.mean(powers);
    return {
      power,
      results,
      steps: () => [
        ...results.flatMap((result) => lineSteps(rule, result)),
        ...meanSteps(powers, power, "kW"),
      ],
      notes: () => [...dailyNotes(rule, results), ...results.flatMap(slopeNotes)],
    };
  },
};
