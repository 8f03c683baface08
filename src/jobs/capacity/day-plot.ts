import type { Day } from "../../engine/calendar";
import { dailyPower, type MeasuredDay } from "../../engine/capacity/daily-history";
import { formatDegrees } from "../../engine/capacity/daily-steps";
import type { Derivation } from "../../engine/capacity/derivation";
import type { DailyResult } from "../../engine/capacity/method";
import { powerOnLine } from "../../engine/capacity/methods/signature";
import { formatCapacity, fromKilowatts } from "../../engine/capacity/rule";
import { Exact } from "../../engine/exact";
import { isoDate } from "../../engine/swedish";

export interface PlotPoint {
  readonly x: number;
  readonly y: number;
  readonly label: string;
}

/** The days of a daily method as a chart draws them, in the list's unit. */
export interface DayPlot {
  /** Days stand by date where their temperatures are not known. */
  readonly across: "temperature" | "date";
  readonly unit: string;
  readonly counted: readonly PlotPoint[];
  readonly leftOut: readonly PlotPoint[];
  readonly peaks: readonly PlotPoint[];
  /** Two ends for each period's line. */
  readonly lines: readonly (readonly PlotPoint[])[];
  /** One point at the design temperature, or else the two ends of a level. */
  readonly billed: readonly PlotPoint[];
}

export function plotDays({ rule, finding, value }: Derivation): DayPlot | undefined {
  if (!("results" in finding)) return undefined;
  const { results } = finding;
  const { unit, designTemperature } = rule;
  const hasTemperatures = results.every(({ period }) => period.counted.every((day) => day.temperature));
  const place = (day: Day, temperature?: Exact): number | undefined =>
    hasTemperatures ? temperature?.toNumber() : day;
  const points = (pick: (result: DailyResult) => readonly MeasuredDay[]): PlotPoint[] =>
    results.flatMap(pick).flatMap((measured) => {
      const { day, temperature } = measured;
      const [x, power] = [place(day, temperature), fromKilowatts(dailyPower(measured), unit)];
      const weather = temperature ? `, ${formatDegrees(temperature)}` : "";
      const label = `${isoDate(day)}${weather}: ${formatCapacity(power.round(1), unit)}`;
      return x === undefined ? [] : [{ x, y: power.toNumber(), label }];
    });
  const counted = points(({ period, peaks }) => period.counted.filter((day) => !peaks?.includes(day)));
  const peaks = points((result) => result.peaks ?? []);
  const leftOut = points(({ period }) => [...period.weekends, ...period.outsideLimits]);

  const lines = results.flatMap(({ period, line, peaks: fallback }) => {
    if (!line || fallback || !designTemperature) return [];
    const reach = [designTemperature, ...period.counted.flatMap((day) => day.temperature ?? [])];
    const ends = [reach.reduce((a, b) => Exact.min(a, b)), reach.reduce((a, b) => Exact.max(a, b))];
    return [
      ends.map((end) => ({
        x: end.toNumber(),
        y: fromKilowatts(powerOnLine(line, end), unit).toNumber(),
        label: "",
      })),
    ];
  });
  const places = [...counted, ...peaks, ...leftOut].map(({ x }) => x);
  const billedAt =
    designTemperature && lines.length > 0
      ? [designTemperature.toNumber()]
      : [Math.min(...places), Math.max(...places)];
  const billed = billedAt.map((x) => ({
    x,
    y: value.toNumber(),
    label: `Debiteras: ${formatCapacity(value, unit)}`,
  }));
  return { across: hasTemperatures ? "temperature" : "date", unit, counted, leftOut, peaks, lines, billed };
}
