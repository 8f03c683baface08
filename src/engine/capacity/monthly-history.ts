import { monthOfYearOf, WINTER_MONTHS, type Month } from "../calendar";
import { refusal, type FjvError } from "../error";
import { Exact } from "../exact";
import { listInWords, monthLabel } from "../swedish";
import type { CapacityRule } from "./rule";
import type { MeasuredPeriod } from "./measured-period";
import { billingTimeLabel, daysInMonths, measuringPeriods, type BillingTime } from "./measuring-periods";
import { normalYearUse } from "./normal-year";

/** Holds complete months only. */
export type MonthlySeries = ReadonlyMap<Month, Exact>;

/** How the use that does not depend on the weather is found. */
export type BaseLoad =
  | { readonly kind: "share"; readonly share: Exact }
  | { readonly kind: "monthly"; readonly use: Exact }
  | { readonly kind: "summer"; readonly dailyUse: Exact; readonly months: number };

export interface Weather {
  readonly actual: MonthlySeries;
  readonly normal: MonthlySeries;
  readonly baseLoad: BaseLoad;
}

export interface MonthlyHistory {
  readonly use: MonthlySeries;
  readonly time: BillingTime;
  /** Absent when the use is already corrected. */
  readonly weather?: Weather;
  readonly allowZeros: boolean;
}

const SUMMER_MONTHS = [5, 6, 7];
const MOST_MONTHS_NAMED = 4;

export function summerBaseLoad(use: MonthlySeries): BaseLoad {
  const summer = [...use].filter(([month]) => SUMMER_MONTHS.includes(monthOfYearOf(month)));
  if (summer.length === 0) {
    throw refusal(
      "Historik saknar juni, juli och augusti, så den väderoberoende delen går inte att skatta. " +
        'Ange varmvattenandel eller baslast i val, till exempel "varmvattenandel=20 %".',
      { problem: "missing", field: "varmvattenandel" },
    );
  }
  const days = daysInMonths(summer.map(([month]) => month));
  return {
    kind: "summer",
    dailyUse: Exact.sum(summer.map(([, kWh]) => kWh)).over(days),
    months: summer.length,
  };
}

function baseOf(baseLoad: BaseLoad, use: Exact, months: readonly Month[]): Exact {
  if (baseLoad.kind === "share") return use.times(baseLoad.share);
  if (baseLoad.kind === "monthly") return baseLoad.use.times(Exact.of(months.length));
  return baseLoad.dailyUse.times(daysInMonths(months));
}

function named(months: readonly Month[]): string {
  const others = months.length - MOST_MONTHS_NAMED;
  const labels = months.slice(0, MOST_MONTHS_NAMED).map(monthLabel);
  return listInWords(others > 0 ? [...labels, `${others} till`] : labels);
}

function requireMonths(
  series: MonthlySeries,
  months: readonly Month[],
  table: string,
  describe: (names: string) => string,
): void {
  const missing = months.filter((month) => !series.has(month));
  if (missing.length > 0) throw refusal(describe(named(missing)), { problem: "missing", table });
}

export function winterZeroError(name: string, month: string): FjvError {
  return refusal(
    `${name} är 0 för ${month}, en vintermånad i mätperioden. Fyll i värdet, eller ange val "nollor=ja" om 0 stämmer.`,
    { problem: "unlikely", option: "nollor=ja" },
  );
}

function refuseWinterZeros(series: MonthlySeries, months: readonly Month[], name: string): void {
  const zeros = months.filter(
    (month) => WINTER_MONTHS.includes(monthOfYearOf(month)) && series.get(month)?.isZero(),
  );
  if (zeros.length > 0) throw winterZeroError(name, named(zeros));
}

const sumOf = (series: MonthlySeries, months: readonly Month[]): Exact =>
  Exact.sum(months.flatMap((month) => series.get(month) ?? []));

function indexOf(series: MonthlySeries, months: readonly Month[], name: string, allowZeros: boolean): Exact {
  requireMonths(
    series,
    months,
    "Graddagar",
    (names) => `${name} saknas för ${names}. Fyll i hela mätperioden.`,
  );
  const sum = sumOf(series, months);
  // An index of 0 for the whole period means "do not correct"; a single 0 is a lost cell.
  if (!allowZeros && !sum.isZero()) refuseWinterZeros(series, months, name);
  return sum;
}

/** The history's measuring periods, each corrected once on its sums. */
export function periodsFromHistory(rule: CapacityRule, history: MonthlyHistory): MeasuredPeriod[] {
  const { weather, allowZeros } = history;
  const periods = measuringPeriods(rule, history.time);
  requireMonths(
    history.use,
    periods.flat(),
    "Historik",
    (names) =>
      `Historik saknar ett komplett värde för ${names}, som behövs för ${billingTimeLabel(history.time)}. ` +
      "Fyll i det som saknas. Utan hel mätperiod gäller avtalets värde.",
  );
  if (!allowZeros) refuseWinterZeros(history.use, periods.flat(), "Historik");
  return periods.map((months) => {
    const use = sumOf(history.use, months);
    if (!weather) return { months, normalUse: use };
    const weathered = {
      use,
      base: baseOf(weather.baseLoad, use, months),
      actualIndex: indexOf(weather.actual, months, "Graddagar", allowZeros),
      normalIndex: indexOf(weather.normal, months, "Normal i graddagar", allowZeros),
    };
    return { months, weather: weathered, normalUse: normalYearUse(weathered) };
  });
}
