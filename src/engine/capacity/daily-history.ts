import {
  firstDayOf,
  lastDayOf,
  monthOfYearOf,
  weekdayOf,
  WINTER_MONTHS,
  type Day,
  type Month,
} from "../calendar";
import { FjvError, refusal } from "../error";
import type { Exact } from "../exact";
import type { DayUse } from "../meter/daily-use";
import { isoDate } from "../swedish";
import { measuringPeriods, monthSpanLabel, type BillingTime } from "./measuring-periods";
import { HOURS_PER_DAY, type CapacityRule } from "./rule";
import { SPIKES_ARE_REAL } from "./spikes";

export interface DailyHistory {
  readonly days: ReadonlyMap<Day, DayUse>;
  /** Daily means in °C. */
  readonly temperatures?: ReadonlyMap<Day, Exact>;
  readonly allowZeros: boolean;
  readonly allowSpikes: boolean;
}

export interface MeasuredDay {
  readonly day: Day;
  /** kWh */
  readonly use: Exact;
  readonly temperature?: Exact;
  readonly isEstimate: boolean;
}

/** A measuring period's days, each in exactly one of the first five groups. */
export interface DailyPeriod {
  readonly counted: readonly MeasuredDay[];
  readonly weekends: readonly MeasuredDay[];
  readonly outsideLimits: readonly MeasuredDay[];
  readonly withoutUse: readonly Day[];
  readonly withoutTemperature: readonly Day[];
  readonly months: readonly Month[];
  readonly length: number;
  /** Counted days at 0 in November to March, unless the user has vouched for them. */
  readonly winterZeros: readonly Day[];
}

const SATURDAY = 6;
const SUNDAY = 0;

export const dailyPower = ({ use }: MeasuredDay): Exact => use.over(HOURS_PER_DAY);

const isWeekend = (day: Day): boolean => weekdayOf(day) === SATURDAY || weekdayOf(day) === SUNDAY;

const isOutsideLimits = (
  { lowestTemperature, highestTemperature }: CapacityRule,
  temperature: Exact,
): boolean => Boolean(lowestTemperature?.isAbove(temperature) || highestTemperature?.isBelow(temperature));

function sortDays(
  rule: CapacityRule,
  history: DailyHistory,
  months: readonly Month[],
  needsTemperature: boolean,
): DailyPeriod {
  const [counted, weekends, outsideLimits]: [MeasuredDay[], MeasuredDay[], MeasuredDay[]] = [[], [], []];
  const [withoutUse, withoutTemperature, winterZeros]: [Day[], Day[], Day[]] = [[], [], []];
  let length = 0;
  for (const month of months) {
    const doubtsZeros = !history.allowZeros && WINTER_MONTHS.includes(monthOfYearOf(month));
    for (let day = firstDayOf(month); day <= lastDayOf(month); day++, length++) {
      const { kWh: use, fault, isEstimate = false } = history.days.get(day) ?? {};
      if (fault && !history.allowSpikes) throw faultError(day, fault);
      const temperature = history.temperatures?.get(day);
      if (!use) withoutUse.push(day);
      else if (needsTemperature && !temperature) withoutTemperature.push(day);
      else {
        const measured = { day, use, temperature, isEstimate };
        if (rule.days === "vardagar" && isWeekend(day)) weekends.push(measured);
        else if (temperature && isOutsideLimits(rule, temperature)) outsideLimits.push(measured);
        else {
          counted.push(measured);
          if (doubtsZeros && use.isZero()) winterZeros.push(day);
        }
      }
    }
  }
  return { months, length, counted, weekends, outsideLimits, withoutUse, withoutTemperature, winterZeros };
}

const FAULTS = { spike: "en spik i förbrukningen", leap: "ett språng i mätarställningen" };

const faultError = (day: Day, fault: keyof typeof FAULTS): FjvError =>
  refusal(
    `Historik har ${FAULTS[fault]} ${isoDate(day)}, som skulle styra effekten. Rätta värdet, töm cellen så utelämnas dygnet, eller ange val "${SPIKES_ARE_REAL}" om det stämmer.`,
    { problem: "unlikely", table: "Historik", option: SPIKES_ARE_REAL },
  );

/** How many more days the period can lose before over a tenth of it is missing. */
const daysToSpare = ({ length, withoutUse, withoutTemperature }: DailyPeriod): number =>
  Math.floor(length / 10) - withoutUse.length - withoutTemperature.length;

function refuseGaps(period: DailyPeriod): void {
  if (daysToSpare(period) >= 0) return;
  const { withoutUse, withoutTemperature, length, months } = period;
  const lacking = (days: readonly Day[], what: string): string[] =>
    days[0] === undefined ? [] : [`${days.length} saknar ${what} (först ${isoDate(days[0])})`];
  const gaps = [
    ...lacking(withoutUse, "värde i historik"),
    ...lacking(withoutTemperature, "temperatur i graddagar"),
  ];
  throw refusal(
    `Av ${length} dygn i ${monthSpanLabel(months)} får högst en tiondel saknas, men ${gaps.join(" och ")}. Fyll i dem; annars gäller avtalets värde.`,
    { problem: "missing", table: withoutUse.length < withoutTemperature.length ? "Graddagar" : "Historik" },
  );
}

/** An empty cell may arrive as 0. `tolerated` is how many such days the method can do without. */
export function refuseWinterZeros({ winterZeros }: DailyPeriod, tolerated: number): void {
  const [first] = winterZeros;
  if (first === undefined || winterZeros.length <= tolerated) return;
  throw refusal(
    `Historik är 0 för ${winterZeros.length} vinterdygn i mätperioden (först ${isoDate(first)}). Fyll i eller ta bort värdena, eller ange val "nollor=ja" om 0 stämmer.`,
    { problem: "unlikely", table: "Historik", option: "nollor=ja" },
  );
}

/** `demand` leads up to the number: "en effektsignatur kräver minst". */
export function requireDays({ counted, months }: DailyPeriod, least: number, demand: string): void {
  if (counted.length >= least) return;
  throw refusal(
    `I ${monthSpanLabel(months)} räknas ${counted.length} dygn, men ${demand} ${least}. Kontrollera prislistans mätperiod och temperaturgränser; annars gäller avtalets värde.`,
    { problem: "missing", table: "Historik" },
  );
}

export function periodsFromDays(
  rule: CapacityRule,
  history: DailyHistory,
  time: BillingTime,
  needsTemperature: boolean,
): DailyPeriod[] {
  return measuringPeriods(rule, time).map((months) => {
    const period = sortDays(rule, history, months, needsTemperature);
    refuseGaps(period);
    refuseWinterZeros(period, daysToSpare(period));
    return period;
  });
}
