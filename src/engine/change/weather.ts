import type { Month } from "../calendar";
import type { MonthlySeries } from "../capacity/monthly-history";
import { isCorrectable, normalYearUse, type Weathered } from "../capacity/normal-year";
import { refusal } from "../error";
import { Exact } from "../exact";
import { monthLabel } from "../swedish";
import { totalUse, type Side } from "./side";

export interface ChangeWeather {
  readonly actual: MonthlySeries;
  readonly normal: MonthlySeries;
  /** The use that does not depend on the weather: a share of it, or kWh a month. */
  readonly baseLoad: { readonly share: Exact } | { readonly use: Exact };
}

/** `actualIndex` is the first side's weather and `normalIndex` the second's. */
export interface WeatherShift extends Weathered {
  /** Both sides are the same months, so the first is a budget for normal weather. */
  readonly isAgainstNormal: boolean;
  readonly factor: Exact;
}

const monthsOf = ({ months }: Side): Month[] => months.map(({ month }) => month);

function sumIndex(series: MonthlySeries, months: readonly Month[], name: string): Exact {
  const values = months.map((month) => {
    const value = series.get(month);
    if (value) return value;
    throw refusal(`${name} saknas för ${monthLabel(month)}. Fyll i månaden, eller utelämna graddagar.`, {
      problem: "missing",
      field: "graddagar",
    });
  });
  return Exact.sum(values);
}

/** What the first side's use would be multiplied by in the second side's weather. */
export function weatherShift(
  before: Side,
  after: Side,
  { actual, normal, baseLoad }: ChangeWeather,
): WeatherShift {
  const [first, second] = [monthsOf(before), monthsOf(after)];
  const isAgainstNormal = first.every((month, at) => month === second[at]);
  const use = totalUse(before);
  const weathered = {
    use,
    base: "share" in baseLoad ? use.times(baseLoad.share) : baseLoad.use.times(Exact.of(first.length)),
    actualIndex: isAgainstNormal
      ? sumIndex(normal, first, "Normal i graddagar")
      : sumIndex(actual, first, "Graddagar"),
    normalIndex: sumIndex(actual, second, "Graddagar"),
  };
  const factor = isCorrectable(weathered) && !use.isZero() ? normalYearUse(weathered).over(use) : Exact.ONE;
  return { ...weathered, isAgainstNormal, factor };
}
