import { monthOfYearOf, WINTER_MONTHS, type Month } from "../calendar";
import { refusal, type FjvError } from "../error";
import { Exact } from "../exact";
import { monthLabel, someInWords } from "../swedish";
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
  readonly allowZeros: boolean;
}

const SUMMER_MONTHS = [5, 6, 7];
const MOST_MONTHS_NAMED = 4;

function sumOf(series: MonthlySeries, months: readonly Month[]): Exact {
  let sum = Exact.ZERO;
  for (const month of months) sum = sum.plus(series.get(month) ?? Exact.ZERO);
  return sum;
}

export const summerMonthsIn = (use: MonthlySeries): Month[] =>
  [...use.keys()].filter((month) => SUMMER_MONTHS.includes(monthOfYearOf(month)));

export function summerBaseLoad(use: MonthlySeries): BaseLoad {
  const summer = summerMonthsIn(use);
  if (summer.length === 0) {
    throw refusal(
      "Historik saknar juni, juli och augusti, så den väderoberoende delen går inte att skatta. " +
        'Ange varmvattenandel eller baslast i val, till exempel "varmvattenandel=20 %".',
      { problem: "missing", field: "varmvattenandel" },
    );
  }
  return { kind: "summer", dailyUse: sumOf(use, summer).over(daysInMonths(summer)), months: summer.length };
}

function baseOf(baseLoad: BaseLoad, use: Exact, months: readonly Month[]): Exact {
  if (baseLoad.kind === "share") return use.times(baseLoad.share);
  if (baseLoad.kind === "monthly") return baseLoad.use.times(Exact.of(months.length));
  return baseLoad.dailyUse.times(daysInMonths(months));
}

const named = (months: readonly Month[]): string => someInWords(months, MOST_MONTHS_NAMED, monthLabel);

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

/** The history's measuring periods, as they were used. */
export function periodsFromHistory(
  rule: CapacityRule,
  { use, time, allowZeros }: MonthlyHistory,
): Required<Omit<MeasuredPeriod, "weather">>[] {
  const periods = measuringPeriods(rule, time);
  const all = ([] as Month[]).concat(...periods);
  requireMonths(
    use,
    all,
    "Historik",
    (names) =>
      `Historik saknar ett komplett värde för ${names}, som behövs för ${billingTimeLabel(time)}. ` +
      "Fyll i det som saknas. Utan hel mätperiod gäller avtalets värde.",
  );
  if (!allowZeros) refuseWinterZeros(use, all, "Historik");
  return periods.map((months) => ({ months, normalUse: sumOf(use, months) }));
}

/** A period is corrected once, on its sums. */
export function correctPeriod(
  months: readonly Month[],
  use: Exact,
  { actual, normal, baseLoad }: Weather,
  allowZeros: boolean,
): MeasuredPeriod {
  const weather = {
    use,
    base: baseOf(baseLoad, use, months),
    actualIndex: indexOf(actual, months, "Graddagar", allowZeros),
    normalIndex: indexOf(normal, months, "Normal i graddagar", allowZeros),
  };
  return { months, weather, normalUse: normalYearUse(weather) };
}
