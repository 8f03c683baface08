import type { Day } from "../calendar";
import { Exact } from "../exact";
import { assumption, warning, type Note } from "../note";
import { formatNumber, isoDate, listInWords } from "../swedish";
import type { DailyPeriod, MeasuredDay } from "./daily-history";
import { describeMeasuringPeriod, monthSpanLabel } from "./measuring-periods";
import type { DailyResult } from "./method";
import type { CapacityRule } from "./rule";
import { stated, type Step } from "./step";

export const formatDegrees = (temperature: Exact): string => `${formatNumber(temperature, 2)} °C`;

/** `kallare än -16 °C eller varmare än 15 °C`; empty without limits. */
const beyondLimits = ({ lowestTemperature: lowest, highestTemperature: highest }: CapacityRule): string =>
  [lowest && `kallare än ${formatDegrees(lowest)}`, highest && `varmare än ${formatDegrees(highest)}`]
    .filter(Boolean)
    .join(" eller ");

export function describeDays(rule: CapacityRule): string[] {
  const limits = beyondLimits(rule);
  return [
    describeMeasuringPeriod(rule),
    ...(rule.days === "vardagar" ? ["Bara måndag–fredag räknas."] : []),
    ...(limits ? [`Dygn som är ${limits} räknas inte.`] : []),
  ];
}

export function dayCountStep(rule: CapacityRule, period: DailyPeriod): Step {
  const groups = [
    [period.withoutUse.length, "utan värde"],
    [period.withoutTemperature.length, "utan temperatur"],
    [period.weekends.length, "på lördag eller söndag"],
    [period.outsideLimits.length, beyondLimits(rule)],
  ] as const;
  const leftOut = groups.filter(([count]) => count > 0).map((group) => group.join(" "));
  return stated(
    `Dygn som räknas ${monthSpanLabel(period.months)}`,
    Exact.of(period.counted.length),
    "dygn",
    leftOut.length > 0
      ? `Av ${period.length} dygn. Utelämnade: ${listInWords(leftOut)}.`
      : "Alla dygn i mätperioden.",
  );
}

/** What the capacity rests on without being sure of it: days that are lost, estimated or suspect. */
export function doubtNotes({ period, peaks, line }: DailyResult): Note[] {
  const { counted } = period;
  const daysWith = (among: readonly MeasuredDay[], test: (day: MeasuredDay, at: number) => unknown): Day[] =>
    among.filter(test).map(({ day }) => day);
  const high =
    2 *
    (Float64Array.from(counted, ({ use }) => use.toNumber()).sort()[Math.floor(0.9 * counted.length)] ?? 0);
  const isAtZero = (at: number): unknown => counted[at]?.temperature?.isZero();
  const groups = [
    [period.withoutUse, "saknar värde och räknas inte"],
    [period.withoutTemperature, "saknar temperatur och räknas inte"],
    [period.winterZeros, "står på 0 i november–mars"],
    [daysWith(peaks ?? counted, (day) => day.isEstimate), "som effekten bygger på har uppskattade mätvärden"],
    [
      daysWith(peaks ?? counted, ({ use }) => use.toNumber() > high),
      "som effekten bygger på har över dubbelt så hög förbrukning som nio av tio dygn",
    ],
    [
      daysWith(line ? counted : [], (_, at) => isAtZero(at) && (isAtZero(at - 1) || isAtZero(at + 1))),
      "i följd har exakt 0 °C, vilket kan vara tomma celler",
    ],
  ] as const;
  return groups.flatMap(([days, fault]) =>
    days.length === 0
      ? []
      : [
          warning(
            `${days.length} dygn i ${monthSpanLabel(period.months)} ${fault} (först ${isoDate(Math.min(...days))}).`,
          ),
        ],
  );
}

export function dailyNotes(rule: CapacityRule, results: readonly DailyResult[]): Note[] {
  return [
    assumption("Ett dygns effekt är dess kWh / 24, utan normalårskorrigering."),
    ...(rule.days === "vardagar" ? [assumption("Vardagar är måndag–fredag, även när de är helgdagar.")] : []),
    ...results.flatMap(doubtNotes),
    warning(
      "Leverantörer rensar också mätdata efter regler som de inte publicerar, så det debiterade värdet kan avvika.",
    ),
  ];
}
